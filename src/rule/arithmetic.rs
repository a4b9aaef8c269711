//! A rule's arithmetic, in the lab's fixed point. Products and quotients round to the nearest
//! billionth, with halves going away from 0.

use crate::space::{Length, UNIT, number::LARGEST};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
    Abs,
    Negate,
    Floor,
    /// 1 if the left is less, equal or greater as bit 0, 1 or 2 is set.
    Compare(u8),
}

const ONE: u64 = UNIT as u64;

/// None if it is out of range.
#[inline]
pub fn in_range(value: Length) -> Option<Length> {
    (-LARGEST..=LARGEST).contains(&value).then_some(value)
}

#[inline]
fn signed(magnitude: u64, a: Length, b: Length) -> Option<Length> {
    let value = magnitude as Length;
    (magnitude <= LARGEST as u64).then(|| if (a < 0) == (b < 0) { value } else { -value })
}

/// Whole and fractional parts are multiplied apart, as dividing 128 bits is slow.
#[inline]
pub fn multiply(a: Length, b: Length) -> Option<Length> {
    let (x, y) = (a.unsigned_abs(), b.unsigned_abs());
    let by_fraction = x / ONE * (y % ONE) + (x % ONE * (y % ONE) + ONE / 2) / ONE;
    signed(x.checked_mul(y / ONE)?.checked_add(by_fraction)?, a, b)
}

#[inline]
pub fn divide(a: Length, b: Length) -> Option<Length> {
    let (x, y) = (a.unsigned_abs(), b.unsigned_abs());
    let estimate = (a as f64 * UNIT as f64 / b as f64).abs();
    let quotient = if estimate < (1_u64 << 48) as f64 && y < 1 << 61 {
        // The estimate is within 1/8, so the exact remainder is small, and settles the rounding.
        let whole = estimate as i64 as u64;
        let remainder = x.wrapping_mul(ONE).wrapping_sub(whole.wrapping_mul(y)) as i64;
        whole + u64::from(2 * remainder >= y as i64)
    } else {
        let (x, y) = (u128::from(x), u128::from(y));
        (x * u128::from(ONE) + y / 2).checked_div(y)?.try_into().ok()?
    };
    signed(quotient, a, b)
}

#[inline]
pub fn compare(accepted: u8, a: Length, b: Length) -> Length {
    Length::from(accepted >> (a.cmp(&b) as i8 + 1) & 1) * UNIT
}
