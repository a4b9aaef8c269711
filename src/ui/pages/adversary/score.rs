//! How the adversary is doing: figures, a meter and a plot.

use yew::prelude::*;

use super::board::{explained, proven, two_places};
use crate::adversary::{Arena, Score};
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation::ratio;
use crate::space::number::rounded;

const MOST_PLOTTED: usize = 80;

pub fn meter(arena: &Arena, Score { cost, opt }: Score, is_oblivious: bool) -> Html {
    let (ratio, bound) = (ratio(cost, opt), arena.bound());
    let most = bound.value.unwrap_or(0.0).max(arena.k as f64).max(ratio.unwrap_or(0.0)) * 1.1;
    let style = format!(
        "--ratio:{:.3};--bound:{:.3}",
        ratio.unwrap_or(0.0) / most,
        bound.value.unwrap_or(0.0) / most
    );
    html! {
        <>
            <dl class="figures score">
                { explained("ratio", "Your ratio", two_places(ratio)) }
                { proven(arena) }
                { if is_oblivious { explained("expected", "Expected cost", rounded(cost)) } else { explained("cost", "Cost", rounded(cost)) } }
                { explained("opt", "OPT", rounded(opt)) }
            </dl>
            <div class={classes!("meter", bound.value.map(|_| "bounded"))} {style} />
        </>
    }
}

pub fn chart(arena: &Arena, scores: &[Score]) -> Chart {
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
    if bound.value != Some(k) {
        series.push(level("k", k));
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

pub fn remarks(arena: &Arena, Score { cost, opt }: Score, is_oblivious: bool) -> String {
    let is_above = ratio(cost, opt)
        .zip(arena.bound().value)
        .is_some_and(|(ratio, bound)| ratio > bound + 1e-9);
    let setting = match arena.algorithm.is_randomised() {
        true if is_oblivious => {
            "You cannot see the coins, so your score is the exact expected cost, and the proven bound applies. "
        }
        true => {
            "You can see what the coins did, so you can always ask for what is missing and drive the ratio towards k. \
             That breaks no theorem: a randomised bound is against an adversary who fixes the sequence without seeing the coins. "
        }
        false => "",
    };
    let score = match opt == 0.0 {
        true => "OPT has paid nothing yet, so there is no ratio.",
        false if is_above && (is_oblivious || !arena.algorithm.is_randomised()) => {
            "You are above the proven ratio only by its additive constant, which a longer game wears away."
        }
        false => "",
    };
    format!("{setting}{score}")
}
