//! What stands under the verdict's table. It claims nothing that was not worked out.

use super::spaces::name;
use super::{ALWAYS_UP_TO, SEARCH_LENGTH, Solved};
use crate::adversary::{Arena, Ratio};
use crate::error::Error;
use crate::wording::listed;

/// How the spaces differ for k = 2.
pub fn comparison(by_k: &[Vec<Solved>], count: usize) -> Option<String> {
    let first = by_k.first().filter(|_| count > 1)?;
    let figure = |one: &Solved| format!("{} on {}", one.solution.ratio, name(&one.arena));
    let figures = first.iter().map(figure).collect::<Vec<_>>().join("; ");
    Some(format!(
        "Each row is the worst of {count} spaces, and another may be worse. For k = 2 the ratio is {figures}."
    ))
}

/// What was not solved, and why. The first `solved` rows are exact.
pub fn gaps(unsolved: &[(Arena, Error)], solved: usize) -> Option<String> {
    let (arena, error) = unsolved.first()?;
    let rule = &arena.algorithm;
    // The solver's other remedies are for where k and the space can be changed.
    let cause = match error.field() {
        _ if rule.takes_predictions() => {
            "A rule that reads predictions cannot be solved exactly.".into()
        }
        _ if rule.is_randomised() => "A randomised rule cannot be solved exactly.".into(),
        "algorithm" if solved == 0 => error.clone().without_field().to_string(),
        _ => {
            let game =
                |(arena, _): &(Arena, Error)| format!("from k = {} on {}", arena.k, name(arena));
            format!(
                "The game is too large to solve here {}.",
                listed(&Vec::from_iter(unsolved.iter().map(game)))
            )
        }
    };
    if solved + 1 >= ALWAYS_UP_TO {
        return Some(cause);
    }
    let mean = if rule.is_randomised() { ", as a mean of many runs" } else { "" };
    Some(format!(
        "≥ marks the worst that a search found in {SEARCH_LENGTH} requests{mean}: a lower bound \
         for that length. {cause}"
    ))
}

/// The line through the ratios for k = 2, 3, 4 and on, if all `count` spaces were solved and agree.
pub fn pattern(by_k: &[Vec<Solved>], count: usize) -> Option<String> {
    if by_k.iter().flatten().any(|one| one.solution.ratio == Ratio::Unbounded) {
        return Some(
            "Unbounded: on some loop the rule pays for ever, and OPT pays nothing.".into(),
        );
    }
    let common = |solved: &Vec<Solved>| match solved[0].solution.ratio {
        ratio @ Ratio::Fraction(whole, 1)
            if solved.iter().filter(|one| one.solution.ratio == ratio).count() == count =>
        {
            Some(whole as i64)
        }
        _ => None,
    };
    let ratios: Vec<i64> = by_k.iter().map(common).collect::<Option<_>>()?;
    let slope = ratios.get(2)? - ratios[1];
    if slope < 1 || ratios.windows(2).any(|pair| pair[1] - pair[0] != slope) {
        return None;
    }
    let times = if slope == 1 { String::new() } else { slope.to_string() };
    let rest = match ratios[0] - 2 * slope {
        0 => String::new(),
        rest => format!(" {} {}", if rest < 0 { '−' } else { '+' }, rest.abs()),
    };
    let last = ratios.len() + 1;
    Some(format!(
        "That is {times}k{rest} for k = 2 to {last}, on these spaces. No other was checked."
    ))
}
