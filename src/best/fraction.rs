//! Small helpers for exact fractions.

use dashu_ratio::RBig;

pub fn float(value: &RBig) -> f64 {
    value.to_f64().value()
}

/// The greatest decimal with this many `places` that is not above `value`.
pub fn rounded_down(value: &RBig, places: usize) -> f64 {
    let scale = RBig::from(10_u64.pow(places as u32));
    float(&(RBig::from((value * &scale).floor()) / scale))
}

pub fn rounded_up(value: &RBig, places: usize) -> f64 {
    // Adding 0 turns −0 into 0.
    -rounded_down(&-value, places) + 0.0
}

pub fn sum(terms: impl Iterator<Item = RBig>) -> RBig {
    terms.fold(RBig::ZERO, |sum, term| sum + term)
}

/// `weights` scaled to sum to 1, with any that rounding made negative taken as 0.
/// None if they are all 0.
pub fn normalised(weights: impl Iterator<Item = RBig>) -> Option<Vec<RBig>> {
    let weights: Vec<_> = weights.map(|weight| weight.max(RBig::ZERO)).collect();
    let total = sum(weights.iter().cloned());
    (!total.is_zero()).then(|| weights.into_iter().map(|weight| weight / &total).collect())
}
