//! A function of k as a person would type it: `2`, `1 + ln k`, `2 ln ln (k + 2)`, `k^0.5`.

use crate::algorithm::harmonic_number;
use crate::error::{Error, Result};
use crate::space::number;
use crate::wording::quoted;

const MAX_CHARACTERS: usize = 200;
type Function = fn(f64) -> f64;
const FUNCTIONS: [(&str, Function); 6] = [
    ("ln", libm::log),
    ("log2", libm::log2),
    ("lg", libm::log2),
    ("log", libm::log),
    ("sqrt", libm::sqrt),
    ("√", libm::sqrt),
];

/// The value at `k`. It may be infinite or undefined, as `ln ln k` is at 1.
pub fn evaluate(text: &str, k: usize) -> Result<f64> {
    if text.len() > MAX_CHARACTERS {
        return Err(Error::new("the formula is over 200 characters long", "Shorten it"));
    }
    let lower = text.to_ascii_lowercase();
    let mut parser = Parser { rest: lower.trim(), k };
    let value = parser.sum().filter(|_| parser.rest.is_empty());
    value.ok_or_else(|| {
        let cause = match parser.rest {
            "" => "the formula stops short".to_owned(),
            rest => format!("the formula cannot be read from {}", quoted(rest)),
        };
        Error::new(cause, "Use numbers, k, Hk, ln, log2, sqrt, brackets and + − * / ^")
    })
}

/// In constant time, since a formula is worked out for thousands of sizes on each keystroke.
fn harmonic(k: usize) -> f64 {
    const EULER: f64 = 0.577_215_664_901_532_9;
    let x = k as f64;
    if k < 1_000 {
        harmonic_number(k)
    } else {
        libm::log(x) + EULER + 0.5 / x - 1.0 / (12.0 * x * x)
    }
}

struct Parser<'a> {
    rest: &'a str,
    k: usize,
}

impl Parser<'_> {
    fn take(&mut self, spellings: &[&str]) -> bool {
        let rest = spellings.iter().find_map(|spelling| self.rest.strip_prefix(spelling));
        self.rest = rest.map_or(self.rest, str::trim_start);
        rest.is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut sum = self.product()?;
        loop {
            if self.take(&["+"]) {
                sum += self.product()?;
            } else if self.take(&["-", "−"]) {
                sum -= self.product()?;
            } else {
                return Some(sum);
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.power()?;
        loop {
            if self.take(&["/"]) {
                product /= self.power()?;
            } else if self.take(&["*", "×", "·"])
                || self.rest.starts_with(['(', 'k', 'h', 'l', 's', '√'])
            {
                product *= self.power()?;
            } else {
                return Some(product);
            }
        }
    }

    fn power(&mut self) -> Option<f64> {
        if self.take(&["-", "−"]) {
            return Some(-self.power()?);
        }
        let base = self.atom()?;
        Some(if self.take(&["^"]) { libm::pow(base, self.power()?) } else { base })
    }

    fn atom(&mut self) -> Option<f64> {
        if let Some((_, function)) = FUNCTIONS.iter().find(|(name, _)| self.take(&[name])) {
            // ln(k)^2 squares the logarithm, and ln k^2 squares k.
            return if self.rest.starts_with('(') { self.atom() } else { self.power() }
                .map(function);
        }
        if self.take(&["("]) {
            return self.sum().filter(|_| self.take(&[")"]));
        }
        if self.take(&["hk", "h_k", "hₖ", "h(k)"]) {
            return Some(harmonic(self.k));
        }
        if self.take(&["k"]) {
            return Some(self.k as f64);
        }
        let after = self.rest.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
        let digits = &self.rest[..self.rest.len() - after.len()];
        let value = number::parse(digits).ok()?;
        self.rest = after.trim_start();
        Some(number::to_f64(value))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formulas_follow_the_usual_precedence() {
        let cases = [
            ("1.5", 1.5),
            ("1 + 2 log2 k", 5.0),
            ("2(K − 1)/3", 2.0),
            ("-k^0.5 + log2(k)^3", 6.0),
            ("lg lg k^2 * sqrt k", 4.0),
            ("12 Hk", 25.0),
        ];
        for (text, value) in cases {
            assert!((evaluate(text, 4).unwrap() - value).abs() < 1e-12, "{text}");
        }
    }

    #[test]
    fn a_mistake_is_pointed_at() {
        assert!(evaluate("1 + n", 4).unwrap_err().to_string().contains("from “n”"));
        for text in ["", "ln", "(1", "1,5", "2 3", &"(".repeat(9_999)] {
            assert!(evaluate(text, 4).is_err(), "{text}");
        }
    }
}
