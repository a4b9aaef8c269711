//! "Solve": the exact ratio, and the sequence that attains it.

use std::rc::Rc;

use yew::prelude::*;

use super::board::{explained, figure, proven, two_places, written};
use crate::adversary::{Arena, MAX_STATES, Ratio, Solution};
use crate::algorithm::opt;
use crate::document::draft::Draft;
use crate::error::{counted, grouped};
use crate::plot::{Axis, Chart, Point, Scale, Series};
use crate::simulation;
use crate::space::number;
use crate::ui::parts::chart::ChartView;

/// The plot and the replay repeat the cycle about this far.
const SHOWN_REQUESTS: usize = 240;
const MOST_LAPS: usize = 12;

pub fn view(arena: &Arena, Solution { ratio, prefix, cycle, states }: &Solution) -> Html {
    let laps = (SHOWN_REQUESTS / cycle.len()).clamp(2, MOST_LAPS);
    let costs = |laps: usize| {
        let problem = arena.space.problem([prefix.clone(), cycle.repeat(laps)].concat());
        (
            arena.mean_cost(&problem, 0..1),
            number::to_f64(problem.tally(&opt::ALGORITHM, arena.k, 0).cost),
        )
    };
    let costs: Vec<_> = (0..=laps).map(costs).collect();
    let point = |(lap, &(cost, opt)): (usize, &(f64, f64))| {
        Some(Point::new(lap as f64, simulation::ratio(cost, opt)?))
    };
    let mut series: Vec<_> = ratio
        .value()
        .map(|value| Series::reference(&ratio.to_string(), [(1.0, value), (laps as f64, value)]))
        .into_iter()
        .collect();
    series.push(Series::of(
        &arena.algorithm,
        costs.iter().enumerate().skip(1).filter_map(point).collect(),
    ));
    let y = Axis::new("cost / OPT, by simulation", Scale::Linear)
        .including(0.0)
        .including(ratio.value().unwrap_or(1.0));
    let chart = Chart {
        title: "The ratio as the cycle repeats".to_owned(),
        x: Axis::whole("times round the cycle", Scale::Linear),
        y,
        series,
    };

    let requests =
        format!("{} ({})x{laps}", written(arena, prefix), written(arena, cycle)).trim().to_owned();
    let play = Draft { requests, ..Draft::from_scenario(&arena.scenario(Vec::new())) }
        .to_link()
        .to_string();
    let (who, bound) = (arena.algorithm.name(), arena.bound());
    let sites =
        counted(arena.sites().len(), if arena.kind().is_cache() { "page" } else { "point" });
    let (cost, opt) =
        (number::rounded(costs[1].0 - costs[0].0), number::rounded(costs[1].1 - costs[0].1));
    let on_average = if arena.algorithm.is_randomised() { " on average" } else { "" };
    let moral = if *ratio == Ratio::Unbounded {
        "So no ratio holds."
    } else {
        "No sequence does better in the long run."
    };
    html! {
        <>
            <h2>{ format!("{who} with k = {} on {sites}", arena.k) }</h2>
            <dl class="figures large">
                { explained("best", "Exact ratio", ratio.to_string()) }
                if matches!(ratio, Ratio::Fraction(_, 2..)) { { figure("That is about", two_places(ratio.value())) } }
                if bound.value.is_some() { { proven(arena) } }
            </dl>
            <p class="sentence" role="status">{ format!("Each time round this cycle, {who} pays {cost}{on_average} and OPT pays {opt}. {moral}") }</p>
            <div class="row">
                <a class="button primary" href={play}>{ "Play it" }</a>
                <p class="sequence">
                    if !prefix.is_empty() { <span class="label">{ "First" }</span>{ written(arena, prefix) }{ " " } }
                    <span class="label">{ "Repeat" }</span>{ written(arena, cycle) }
                </p>
            </div>
            <ChartView chart={Rc::new(chart)} file_name="solution" />
            <p class="hint">{ format!("Found among all {} of the game. The solver stops at {}.", counted(*states, "state"), grouped(MAX_STATES)) }</p>
        </>
    }
}
