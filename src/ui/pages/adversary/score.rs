//! How the adversary is doing: figures, a meter and a plot.

use yew::prelude::*;

use super::board::{explained, proven, short_form, two_places};
use super::solver_status::SolverStatus;
use crate::adversary::{Arena, Score};
use crate::algorithm::{Basis, Bound, adaptive_note};
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation::ratio;
use crate::space::number::rounded;
use crate::ui::parts::widgets::math;

const MOST_PLOTTED: usize = 80;

/// The exact best ratio, if it is known and finite, with its name.
fn best(status: SolverStatus) -> Option<(String, f64)> {
    let SolverStatus::Solved(ratio, _) = status else { return None };
    Some((short_form(ratio).unwrap_or_default(), ratio.value()?))
}

/// A bar up to the player's ratio, with a mark at the exact best, or else at the proven bound.
pub fn meter(
    arena: &Arena,
    Score { cost, opt }: Score,
    is_oblivious: bool,
    status: SolverStatus,
) -> Html {
    let (ratio, bound, best) = (ratio(cost, opt), arena.bound().value, best(status));
    let goal = best.as_ref().map(|&(_, value)| value).or(bound);
    let most = [goal, ratio].into_iter().flatten().fold(arena.k as f64, f64::max) * 1.1;
    let style = format!(
        "--ratio:{:.3};--bound:{:.3}",
        ratio.unwrap_or(0.0) / most,
        goal.unwrap_or(0.0) / most
    );
    let (label, value) = match (best, status) {
        (Some((name, value)), _) if name.contains('/') => {
            (format!("Worst case: {name}"), two_places(Some(value)))
        }
        (Some((_, value)), _) => ("Worst case".to_owned(), two_places(Some(value))),
        (None, SolverStatus::Solved(..)) => ("Worst case: no limit".to_owned(), two_places(None)),
        (None, SolverStatus::Solving) => ("Worst case".to_owned(), "…".to_owned()),
        (None, SolverStatus::Unsolved) => ("Worst case: unknown".to_owned(), two_places(None)),
    };
    let paid = if is_oblivious { ("expected", "Expected cost") } else { ("cost", "Cost") };
    html! {
        <>
            <dl class="figures score">
                { explained("ratio", "Your ratio", two_places(ratio)) }
                if !arena.algorithm.is_best() { { explained("worst-case", &label, value) } }
                { proven(arena) }
                { explained(paid.0, paid.1, rounded(cost)) }
                { explained("opt", "OPT", rounded(opt)) }
            </dl>
            <div class={classes!("meter", goal.map(|_| "bounded"))} {style} />
            <p class="hint standing">{ math(&standing(arena, Score { cost, opt }, is_oblivious, status)) }</p>
        </>
    }
}

/// What the score is, and why it is above the proven bound or the worst case, if it is.
fn standing(
    arena: &Arena,
    Score { cost, opt }: Score,
    is_oblivious: bool,
    status: SolverStatus,
) -> String {
    let sees_coins = arena.algorithm.is_randomised() && !is_oblivious;
    let basis = if sees_coins { Basis::CoinsSeen } else { Basis::Certain };
    let worst = best(status).map(|(_, value)| Bound::new("the worst case", value));
    let mut bounds = [arena.bound()].into_iter().chain(worst);
    let why = bounds.find_map(|bound| bound.why_exceeded(cost, opt, basis));
    let one_run = sees_coins.then(|| "This is one run.".to_owned());
    Vec::from_iter(one_run.into_iter().chain(why)).join(" ")
}

pub fn chart(arena: &Arena, scores: &[Score], status: SolverStatus) -> Chart {
    let stride = scores.len().div_ceil(MOST_PLOTTED).max(1);
    let point = |(index, score): (usize, &Score)| {
        Some(Point::new((index + 1) as f64, ratio(score.cost, score.opt)?))
    };
    let points = scores
        .iter()
        .enumerate()
        .skip(scores.len().saturating_sub(1) % stride)
        .step_by(stride)
        .filter_map(point);
    let (end, bound, k) = (scores.len().max(12) as f64, arena.bound(), arena.k as f64);
    let level = |name, value| Series::reference(name, [(0.0, value), (end, value)]);
    let mut series: Vec<_> =
        bound.value.map(|value| level(bound.formula, value)).into_iter().collect();
    if bound.value != Some(k) && !arena.space.empty().is_one_way() {
        series.push(level("k", k));
    }
    let is_new = |value: f64| {
        arena.space.empty().is_one_way()
            || [Some(k), bound.value].into_iter().flatten().all(|own| (own - value).abs() > 1e-9)
    };
    if let Some((_, value)) = best(status).filter(|&(_, value)| is_new(value)) {
        series.push(level("worst-case", value));
    }
    series.push(Series::measured("you", Some(arena.algorithm.colour()), points.collect()));
    let y = Axis::new("cost / OPT", Scale::Linear)
        .including(0.0)
        .including(k.max(bound.value.unwrap_or(k)));
    Chart {
        title: "Your ratio, request by request".to_owned(),
        x: Axis::whole("requests", Scale::Linear),
        y,
        series,
    }
}

pub fn remarks(arena: &Arena, Score { opt, .. }: Score, is_oblivious: bool) -> String {
    let setting = match arena.algorithm.is_randomised() {
        true if is_oblivious => {
            "You cannot see the coins, so your score is the exact expected cost, and the proven bound applies. "
        }
        true if arena.space.empty().is_one_way() => "You can see the coins. ",
        true => &format!(
            "You can see the coins, so you can always ask for what is missing. {} ",
            adaptive_note(arena.kind())
        ),
        false => "",
    };
    let score = if opt == 0.0 { "OPT has paid nothing yet, so there is no ratio." } else { "" };
    format!("{setting}{score}")
}
