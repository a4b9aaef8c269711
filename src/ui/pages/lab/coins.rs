//! The panel that shows a randomised algorithm over all its coins, beside the one run on the stage.

use std::rc::Rc;

use yew::prelude::*;

use super::Scene;
use super::moment::Moment;
use super::remarks::{method, use_averages};
use super::run::Run;
use crate::algorithm::Algorithm;
use crate::analysis::{Averages, Phases};
use crate::simulation::Problem;
use crate::space::{Page, number};
use crate::ui::parts::chances;
use crate::ui::parts::widgets::alert;
use crate::wording::counted;

/// With more pages or points than this, those that have no chance have no bar.
const FEW_SITES: usize = 12;
const MAX_BARS: usize = 64;

/// The explained lane if it is randomised, or else the first that is.
pub fn lane(Scene { model, run, .. }: &Scene) -> Option<usize> {
    let algorithms = &run.scenario.algorithms;
    let explained = Some(model.focus()).filter(|&lane| algorithms[lane].is_randomised());
    explained.or_else(|| algorithms.iter().position(Algorithm::is_randomised))
}

pub fn view(scene: &Scene, lane: usize) -> Html {
    let Scene { model, run, moment, .. } = *scene;
    html! { <AllCoins run={Rc::clone(run)} moment={Rc::clone(moment)} {lane} served={model.player.served()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    moment: Rc<Moment>,
    lane: usize,
    served: usize,
}

#[component]
fn AllCoins(Props { run, moment, lane, served }: &Props) -> Html {
    use_averages(run);
    let averages = match run.averaging.of(*lane) {
        None => return html! { <p aria-busy="true">{ "Working out the chances…" }</p> },
        Some(Err(error)) => return alert(error),
        Some(Ok(averages)) => averages,
    };
    let (problem, own) = (&run.scenario.problem, &moment.lanes[*lane]);
    let mut sites = chances_of(run, &own.algorithm, averages, *served);
    let (count, held) = (sites.len(), own.holdings(problem));
    sites.retain(|&(_, chance)| count <= FEW_SITES || chance > 0.0);
    let noun = if problem.kind().is_cache() { "page" } else { "point" };
    let rest = match sites.len() {
        _ if count == 0 && run.len() > 0 => " Shorten the sequence to see the chances.".to_owned(),
        shown if shown > MAX_BARS => {
            format!(
                " Not drawn: {} with a chance.",
                counted(shown - MAX_BARS, &format!("more {noun}"))
            )
        }
        shown if shown < count && averages.trials.is_some() => {
            format!(" No run holds another {noun}.")
        }
        shown if shown < count => format!(" No other {noun} has a chance."),
        _ => String::new(),
    };
    let expected = averages.after[*served];
    let costs = format!(
        "Expected cost so far: {} ({}). This run has paid {}, and holds the boxed {noun}s.{rest}",
        averages.written(expected.cost, expected.cost_margin),
        method(averages),
        number::brief(own.tally.cost),
    );
    let bar = |(name, chance): &(String, f64)| chances::bar(name, *chance, held.contains(name));
    let bars = sites.iter().take(MAX_BARS).map(bar).collect();
    html! { <>{ chances::view(&own.algorithm, problem.kind(), bars) }<p>{ costs }</p></> }
}

/// Each page's or point's name, and its chance of being covered after `served` requests.
fn chances_of(
    run: &Run,
    algorithm: &Algorithm,
    averages: &Averages,
    served: usize,
) -> Vec<(String, f64)> {
    let kept = averages.chances_at(served);
    match &run.scenario.problem {
        // Marker's formula needs no table, and so has no limit.
        Problem::Cache(problem) if algorithm.has_exact_expectation(run.setting.space) => {
            let mut phases = Phases::new(problem, run.scenario.k);
            problem.requests[..served].iter().for_each(|&page| _ = phases.request(page));
            let chance = |(page, name): (Page, &str)| (name.to_owned(), phases.chance_cached(page));
            (0..).zip(problem.names.iter()).map(chance).collect()
        }
        Problem::Cache(problem) => {
            kept.map(|(page, chance)| (problem.names.name(page.node).to_owned(), chance)).collect()
        }
        Problem::Servers(problem) => {
            kept.map(|(place, chance)| (problem.metric.label(place), chance)).collect()
        }
    }
}
