//! Sparse linear equations, solved in exact fractions.

use std::collections::{BTreeMap, BTreeSet};

use dashu_ratio::RBig;

use super::fraction::sum;

/// The sum of each coefficient times its variable, and the value that it is compared with.
#[derive(Clone)]
pub struct Linear {
    pub terms: BTreeMap<usize, RBig>,
    pub right: RBig,
}

impl Linear {
    pub fn add(&mut self, variable: usize, coefficient: RBig) {
        let sum = self.terms.remove(&variable).unwrap_or_default() + coefficient;
        if !sum.is_zero() {
            self.terms.insert(variable, sum);
        }
    }

    pub fn left(&self, values: &[RBig]) -> RBig {
        let used = self.terms.iter().filter(|&(&variable, _)| !values[variable].is_zero());
        sum(used.map(|(&variable, coefficient)| coefficient * &values[variable]))
    }
}

/// Changes `values` so that they satisfy `equations`, by Gaussian elimination. A variable that they
/// leave open keeps its value, and an equation that contradicts the others is ignored.
/// None if the fractions grow so long that it takes more than `max_work`, in bytes of factors.
pub fn satisfy(
    mut equations: Vec<Linear>,
    mut values: Vec<RBig>,
    max_work: u64,
) -> Option<Vec<RBig>> {
    let mut rows_with = vec![BTreeSet::new(); values.len()];
    let mut by_length = BTreeSet::new();
    for (row, equation) in equations.iter().enumerate() {
        equation.terms.keys().for_each(|&variable| _ = rows_with[variable].insert(row));
        by_length.insert((equation.terms.len(), row));
    }
    let (mut pivots, mut work) = (Vec::new(), 0);
    // The shortest row and its rarest variable keep the other rows short.
    while let Some((_, row)) = by_length.pop_first() {
        let mut pivot = equations[row].clone();
        pivot.terms.keys().for_each(|&variable| _ = rows_with[variable].remove(&row));
        let rarest = pivot.terms.keys().copied().min_by_key(|&variable| rows_with[variable].len());
        let Some((variable, coefficient)) = rarest.and_then(|own| pivot.terms.remove_entry(&own))
        else {
            continue;
        };
        for other in std::mem::take(&mut rows_with[variable]) {
            let equation = &mut equations[other];
            by_length.remove(&(equation.terms.len(), other));
            let factor = -equation.terms.remove(&variable).unwrap_or_default() / &coefficient;
            for (&kept, own) in &pivot.terms {
                equation.add(kept, &factor * own);
                match equation.terms.contains_key(&kept) {
                    true => rows_with[kept].insert(other),
                    false => rows_with[kept].remove(&other),
                };
            }
            equation.right += &factor * &pivot.right;
            by_length.insert((equation.terms.len(), other));
            work += (pivot.terms.len() as u64 + 1)
                * (16 + factor.denominator().to_le_bytes().len() as u64);
        }
        if work > max_work {
            return None;
        }
        pivots.push((variable, coefficient, pivot));
    }
    for (variable, coefficient, rest) in pivots.into_iter().rev() {
        values[variable] = (&rest.right - rest.left(&values)) / coefficient;
    }
    Some(values)
}
