//! "Solve": the exact ratio, and the sequence that attains it.

use std::rc::Rc;

use yew::prelude::*;

use super::board::{explained, figure, proven, short_form, two_places, written};
use crate::adversary::{Arena, Ratio, Solution};
use crate::document::draft::Draft;
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation;
use crate::space::number::rounded;
use crate::ui::parts::chart::ChartView;
use crate::wording::counted;

const MOST_LISTED: usize = 120;

/// `costs` are the algorithm's and OPT's after each lap, from none.
pub fn view(arena: &Arena, solution: &Solution, costs: &[(f64, f64)]) -> Html {
    let Solution { ratio, prefix, cycle, states } = solution;
    let laps = costs.len().max(2) - 1;
    let requests = format!("{} ({})x{laps}", written(arena, prefix), written(arena, cycle));
    let scenario = Draft::from_scenario(&arena.scenario(Vec::new()));
    let play = Draft { requests: requests.trim().to_owned(), ..scenario }.to_link().to_string();
    let (who, short) = (arena.algorithm.name(), short_form(*ratio));
    let sites =
        counted(arena.sites().len(), if arena.kind().is_cache() { "page" } else { "point" });
    let against = if arena.h < arena.k {
        format!(", against OPT with h = {}", arena.h)
    } else {
        String::new()
    };
    let on_average = if arena.algorithm.is_randomised() { " on average" } else { "" };
    let lap = match costs {
        [before, after, ..] => {
            let (cost, opt) = (rounded(after.0 - before.0), rounded(after.1 - before.1));
            format!("Each time round this cycle, {who} pays {cost}{on_average} and OPT pays {opt}.")
        }
        _ => format!("The cycle has {}.", counted(cycle.len(), "request")),
    };
    let conclusion = match ratio {
        Ratio::Unbounded => "So no ratio holds.",
        _ => "No sequence does better in the long run.",
    };
    let listed = |sites: &[u32]| {
        written(arena, &sites[..sites.len().min(MOST_LISTED)])
            + if sites.len() > MOST_LISTED { " …" } else { "" }
    };
    html! {
        <>
            <h2>{ format!("{who} with k = {} on {sites}{against}", arena.k) }</h2>
            <dl class="figures large">
                if let Some(short) = &short { { explained("best", "Exact ratio", short.clone()) } }
                if matches!(ratio, Ratio::Fraction(_, 2..)) {
                    { figure(if short.is_some() { "That is about" } else { "Ratio, rounded" }, two_places(ratio.value())) }
                }
                if arena.bound().value.is_some() { { proven(arena) } }
            </dl>
            <p class="sentence" role="status">{ format!("{lap} {conclusion}") }</p>
            <div class="row">
                <a class="button primary" href={play}>{ "Play it" }</a>
                <p class="sequence">
                    if !prefix.is_empty() { <span class="label">{ "First" }</span>{ listed(prefix) }<br />{ " " } }
                    <span class="label">{ "Repeat" }</span>{ listed(cycle) }
                </p>
            </div>
            if !costs.is_empty() { <ChartView chart={Rc::new(chart(arena, *ratio, costs))} file_name="solution" /> }
            <p class="hint">
                if short.is_none() { { format!("The ratio is exactly {ratio}. ") } }
                { format!("Found among all {} of the game.", counted(*states, "state")) }
            </p>
        </>
    }
}

fn chart(arena: &Arena, ratio: Ratio, costs: &[(f64, f64)]) -> Chart {
    let point = |(lap, &(cost, opt)): (usize, &(f64, f64))| {
        Some(Point::new(lap as f64, simulation::ratio(cost, opt)?))
    };
    let name = short_form(ratio).unwrap_or("exact".to_owned());
    let level = |value| Series::reference(&name, [(1.0, value), ((costs.len() - 1) as f64, value)]);
    let mut series: Vec<_> = ratio.value().map(level).into_iter().collect();
    series.push(Series::of(
        &arena.algorithm,
        costs.iter().enumerate().skip(1).filter_map(point).collect(),
    ));
    let y = Axis::new("cost / OPT, by simulation", Scale::Linear);
    Chart {
        title: "The ratio as the cycle repeats".to_owned(),
        x: Axis::whole("times round the cycle", Scale::Linear),
        y: y.including(0.0).including(ratio.value().unwrap_or(1.0)),
        series,
    }
}
