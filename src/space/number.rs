//! Fixed-point numbers, so that 0.7 − 0.2 is exactly 0.5.

use std::num::NonZeroU32;

use crate::error::{Error, Result};
use crate::wording::quoted;

/// A coordinate, distance or weight, in billionths.
pub type Length = i64;
/// A sum of lengths. No run within the limits can overflow it.
pub type Total = i128;

const DECIMALS: u32 = 9;
pub const UNIT: Length = 10_i64.pow(DECIMALS);
/// The largest magnitude allowed. Four of these, the widest L1 distance, still fit a `Length`.
pub const LARGEST: Length = UNIT * UNIT;

/// Reads a decimal such as `-1.5` or `2e3`, or a fraction such as `1/4`, rounded to nine places.
pub fn parse(text: &str) -> Result<Length> {
    let fraction = text.split_once('/').and_then(|(above, below)| {
        Some((above.replace('−', "-").parse::<i32>().ok()?, below.parse::<NonZeroU32>().ok()?))
    });
    let Some((above, below)) = fraction else { return decimal(text) };
    let (size, below) = (Length::from(above).abs() * UNIT, Length::from(below.get()));
    decimal(&exact(Length::from(above.signum()) * ((size + below / 2) / below)))
}

fn decimal(text: &str) -> Result<Length> {
    let refuse =
        |cause: &str, remedy: &str| Error::new(format!("{} {cause}", quoted(text)), remedy);
    let not_a_number = || refuse("is not a number", "Write a number such as 3, -1 or 2.5");
    let negative = text.starts_with(['-', '−']);
    let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
    let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, exponent.parse().map_err(|_| not_a_number())?),
        None => (unsigned, 0_i16),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = || whole.bytes().chain(fraction.bytes());
    if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
        return Err(not_a_number());
    }
    // One digit past the last place kept, to round by.
    let wanted = whole.len() as i64 + i64::from(exponent) + i64::from(DECIMALS) + 1;
    let padded = digits().chain(std::iter::repeat(b'0'));
    let tenths = padded
        .take(wanted.max(0) as usize)
        .fold(0_u64, |sum, digit| sum.saturating_mul(10).saturating_add(u64::from(digit - b'0')));
    let magnitude = (tenths.saturating_add(5) / 10) as Length;
    if magnitude > LARGEST {
        return Err(refuse("is beyond ±1,000,000,000", "Use a larger unit"));
    }
    if magnitude == 0 && digits().any(|digit| digit != b'0') {
        return Err(refuse(
            "is finer than the nine decimal places that are kept",
            "Write 0, or use a smaller unit",
        ));
    }
    Ok(if negative { -magnitude } else { magnitude })
}

/// Reads a weight or a length.
pub fn parse_positive(text: &str) -> Result<Length> {
    match parse(text)? {
        length if length > 0 => Ok(length),
        _ => Err(Error::new(format!("{} is not positive", quoted(text)), "Use a number above 0")),
    }
}

/// Every digit, with no trailing zeros; `parse` reads it back.
pub fn exact(value: impl Into<Total>) -> String {
    let value: Total = value.into();
    let sign = if value < 0 { "-" } else { "" };
    let (whole, fraction) = (value.abs() / Total::from(UNIT), value.abs() % Total::from(UNIT));
    let text = format!("{sign}{whole}.{fraction:09}");
    text.trim_end_matches('0').trim_end_matches('.').to_owned()
}

pub fn gcd(a: Total, b: Total) -> Total {
    if b == 0 { a } else { gcd(b, a % b) }
}

pub fn to_f64(value: impl Into<Total>) -> f64 {
    value.into() as f64 / UNIT as f64
}

/// A fixed-point value rounded for reading.
pub fn brief(value: impl Into<Total>) -> String {
    rounded(to_f64(value))
}

/// "a + b = c" rounded for reading, with ≈ where rounding hides digits.
pub fn brief_sum(a: Total, b: Total) -> String {
    let is_exact =
        [a, b].into_iter().all(|term| brief(term) == exact(term)) && brief(a + b) == exact(a + b);
    format!("{} + {} {} {}", brief(a), brief(b), if is_exact { '=' } else { '≈' }, brief(a + b))
}

/// Two decimals, or three significant digits below 1, with no trailing zeros.
pub fn rounded(value: f64) -> String {
    let places = match value.abs() {
        size if size >= 1.0 || size == 0.0 => 2,
        size => (2.0 - libm::floor(libm::log10(size))).min(9.0) as usize,
    };
    let text = format!("{value:.places$}");
    match text.trim_end_matches('0').trim_end_matches('.') {
        "-0" => "0".to_owned(),
        trimmed => trimmed.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn decimals_are_exact() {
        assert_eq!(parse("0.7").unwrap() - parse(".2").unwrap(), parse("5e-1").unwrap());
        assert_eq!(parse("0.30000000000000004"), parse("0.3"));
        for text in ["0", "-12.5", "1000000000", "0.000000001", "100"] {
            assert_eq!(exact(parse(text).unwrap()), text);
        }
    }

    #[test]
    fn a_fraction_is_its_decimal() {
        for (fraction, decimal) in [("1/4", "0.25"), ("−7/2", "-3.5"), ("2/3", "0.666666667")] {
            assert_eq!(parse(fraction), parse(decimal));
        }
        assert!(
            ["1/0", "1/-2", "1/2/3", "/2", "2000000000/1"].iter().all(|text| parse(text).is_err())
        );
    }

    #[test]
    fn what_cannot_be_held_is_refused() {
        for text in ["", ".", "-", "1e", "NaN", "inf", "1.2.3", "1e10", "1e-12", "9e999", "١"] {
            assert!(parse(text).is_err(), "{text}");
        }
    }

    #[test]
    fn small_values_keep_their_digits_when_rounded() {
        let shown = [9.666, 20.0, 0.000_123_4, -0.5, -1e-15].map(rounded);
        assert_eq!(shown, ["9.67", "20", "0.000123", "-0.5", "0"]);
    }
}
