//! What an ellipsis stands for: `1, 2, …, 100`, `2, 4, …, 10`, `a1, …, a20`, `a, …, e`.

use super::shape::{is_digits, is_number};
use crate::error::{Error, Result};
use crate::space::{UNIT, number};
use crate::wording::quoted;

/// How the terms are written.
#[derive(Clone, Copy)]
enum Form<'a> {
    Number,
    /// A letter of the alphabet that starts with this one.
    Letter(char),
    /// A stem and at least `width` digits, which may be subscripts.
    Numbered {
        stem: &'a str,
        width: usize,
        zero: char,
    },
}

impl<'a> Form<'a> {
    fn of(word: &'a str) -> Option<Self> {
        let zero = if word.ends_with(|c| matches!(c, '₀'..='₉')) { '₀' } else { '0' };
        let stem = word.trim_end_matches(|c| digit(c, zero).is_some());
        let digits = &word[stem.len()..];
        let width = if digits.starts_with('0') { digits.len() } else { 1 };
        if is_number(word) && !(is_digits(word) && (width > 1 || word.len() > 9)) {
            Some(Self::Number)
        } else if digits.is_empty() {
            ['a', 'A'].into_iter().map(Self::Letter).find(|form| form.value(word).is_some())
        } else {
            // In 0x10 the digits are not decimal.
            (!stem.contains(char::is_numeric)).then_some(Self::Numbered { stem, width, zero })
        }
    }

    fn value(self, word: &str) -> Option<i64> {
        match self {
            Self::Number => number::parse(word).ok(),
            Self::Letter(first) => match word.as_bytes() {
                &[letter] => {
                    Some(i64::from(letter) - first as i64).filter(|at| (0..26).contains(at))
                }
                _ => None,
            },
            Self::Numbered { stem, zero, .. } => {
                let digits =
                    word.strip_prefix(stem).filter(|rest| (1..19).contains(&rest.len()))?;
                digits.chars().try_fold(0, |value, c| Some(value * 10 + digit(c, zero)?))
            }
        }
    }

    fn name(self, value: i64) -> String {
        match self {
            Self::Number => number::exact(value),
            Self::Letter(first) => char::from(first as u8 + value as u8).into(),
            Self::Numbered { stem, width, zero } => {
                let digits = value.to_string();
                let padded = "0".repeat(width.saturating_sub(digits.len())) + &digits;
                let shifted = |digit| char::from_u32(zero as u32 + u32::from(digit - b'0'));
                stem.chars().chain(padded.bytes().filter_map(shifted)).collect()
            }
        }
    }
}

fn digit(c: char, zero: char) -> Option<i64> {
    Some(c as i64 - zero as i64).filter(|digit| (0..10).contains(digit))
}

/// The terms that follow a first one.
pub struct Series<'a> {
    form: Form<'a>,
    first: i64,
    step: i64,
    pub count: u64,
}

impl<'a> Series<'a> {
    /// From the last of the terms `before` an ellipsis to the one after it. Empty terms are ignored.
    /// With `after_series`, the last but one was the end of another series.
    pub fn between(before: [&'a str; 3], last: &'a str, after_series: bool) -> Result<Self> {
        let [earlier, previous, first] = before;
        let refuse = |cause: &str, remedy: &str| {
            Error::new(format!("{} {cause}", quoted(&format!("{first} … {last}"))), remedy)
        };
        let ends = Form::of(if last.starts_with('0') && last.len() > 1 { last } else { first })
            .and_then(|form| Some((form, form.value(first)?, form.value(last)?)));
        let Some((form, from, to)) = ends.filter(|(_, from, to)| from != to) else {
            return Err(refuse("is not a range", REMEDY));
        };
        let direction = (to - from).signum();
        let unit = direction * if matches!(form, Form::Number) { UNIT } else { 1 };
        let step_from = |word: &str, to: i64| {
            form.value(word).map(|value| to - value).filter(|step| step.signum() == direction)
        };
        let lands = |step: &i64| (to - from) % step == 0;
        let step = step_from(previous, from).filter(|step| !after_series || lands(step));
        let step = step.unwrap_or(unit);
        let is_uneven = step_from(earlier, from - step).is_some_and(|other| other != step);
        if !lands(&step) || (step != unit && (after_series || is_uneven)) {
            let remedy = "Give three evenly spaced terms, as in 2, 4, 6, …, 10, or write 1..5";
            return Err(refuse("has no clear step", remedy));
        }
        Ok(Self { form, first: from, step, count: ((to - from) / step) as u64 })
    }

    /// Counted from 1.
    pub fn term(&self, number: u64) -> String {
        self.form.name(self.first + self.step * number as i64)
    }
}

pub fn open_ended() -> Error {
    Error::new("“…” is not a range, as nothing ends it", REMEDY)
}

pub const REMEDY: &str = "Give both ends, alike in form, as in 1..5, a..e or p1, …, p20";

/// `1..5` or `a..e`, the lab's own notation, whose step is always 1.
pub struct OwnRange {
    pub from: i64,
    pub to: i64,
    pub is_letters: bool,
}

pub fn own_range(word: &str) -> Option<OwnRange> {
    let (from, to) = word.split_once("..")?;
    match (from.as_bytes(), to.as_bytes()) {
        (&[from @ b'a'..=b'z'], &[to @ b'a'..=b'z'])
        | (&[from @ b'A'..=b'Z'], &[to @ b'A'..=b'Z']) => {
            Some(OwnRange { from: from.into(), to: to.into(), is_letters: true })
        }
        _ => Some(OwnRange { from: from.parse().ok()?, to: to.parse().ok()?, is_letters: false }),
    }
}
