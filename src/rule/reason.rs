//! The values that a rule compared, in words.

use super::program::{Key, Program};
use crate::space::{Length, number};
use crate::wording::listed;

/// One key's index, and its value for each row that was still in the running.
pub type Round = (usize, Vec<(usize, Length)>);

/// What set `chosen` apart, such as "the most age (3, against 1 for page a)". `last_resort` is
/// what breaks a tie that outlasts every key.
pub fn why(
    program: &Program,
    rounds: &[Round],
    chosen: usize,
    label: &dyn Fn(usize) -> String,
    last_resort: &str,
) -> String {
    let mut parts = Vec::new();
    let mut is_tied = false;
    for (key, values) in rounds {
        let own = values.iter().find(|&&(row, _)| row == chosen).map_or(0, |&(_, own)| own);
        let others = || values.iter().filter(|&&(row, _)| row != chosen);
        // Rounding must not make a tie of what was none.
        let is_close =
            others().any(|&(_, one)| one != own && number::brief(one) == number::brief(own));
        let shown =
            |value: Length| if is_close { number::exact(value) } else { number::brief(value) };
        let against =
            |&(row, value): &(usize, Length)| format!("{} for {}", shown(value), label(row));
        let (lead, node) = match program.keys[*key] {
            Key::Least(node) => ("the least", node),
            Key::Most(node) => ("the most", node),
            Key::Random(Some(node)) => ("the luck of a draw by", node),
            Key::Random(None) => {
                let all: Vec<_> = values.iter().map(|&(row, _)| label(row)).collect();
                parts.push(format!("the luck of an even draw among {}", listed(&all)));
                is_tied = false;
                continue;
            }
        };
        is_tied = program.coin_key() != Some(*key) && others().any(|&(_, one)| one == own);
        let others = listed(&others().map(against).collect::<Vec<_>>());
        let joint = if others.is_empty() { "" } else { ", against " };
        let what = match program.phrases[*key] {
            Some(phrase) => format!("{phrase} (rank "),
            None => format!("{lead} {} (", program.source(node)),
        };
        parts.push(format!("{what}{}{joint}{others})", shown(own)));
    }
    let tie = if is_tied { format!(", and of those tied is {last_resort}") } else { String::new() };
    parts.join(", then ") + &tie
}
