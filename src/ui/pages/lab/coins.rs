//! The panel that shows Marker over all its coins, beside the one run on the stage.

use yew::prelude::*;

use super::Scene;
use super::moment::Picture;
use super::run::Run;
use crate::analysis::Phases;
use crate::simulation::Problem;
use crate::space::{Page, number};
use crate::ui::parts::chances;
use crate::wording::counted;

/// With more pages than this, those that cannot be cached have no bar.
const FEW_PAGES: usize = 12;
const MOST_BARS: usize = 64;

/// Marker's lane, where it runs on plain paging.
pub fn lane(run: &Run) -> Option<usize> {
    let kind = run.scenario.problem.kind();
    run.scenario.algorithms.iter().position(|algorithm| algorithm.has_exact_expectation(kind))
}

pub fn view(scene: &Scene, lane: usize) -> Html {
    let Scene { model, run, moment, .. } = *scene;
    let (Problem::Cache(problem), Picture::Cache(frame)) =
        (&run.scenario.problem, &moment.lanes[lane].picture)
    else {
        return Html::default();
    };
    let (served, count) = (model.player.served(), problem.names.len());
    let mut phases = Phases::new(problem, run.scenario.k);
    for &page in &problem.requests[..served] {
        phases.request(page);
    }
    let pages: Vec<Page> = (0..count as Page)
        .filter(|&page| count <= FEW_PAGES || phases.chance_cached(page) > 0.0)
        .collect();
    let bar = |&page: &Page| {
        let is_held = frame.slots.iter().any(|&(held, _)| held == page);
        chances::bar(problem.names.name(page), phases.chance_cached(page), is_held)
    };
    let rest = match pages.len() {
        shown if shown > MOST_BARS => {
            format!(" Not drawn: {} with a chance.", counted(shown - MOST_BARS, "more page"))
        }
        shown if shown < count => " No other page has a chance.".to_owned(),
        _ => String::new(),
    };
    let costs = format!(
        "Expected cost so far: {}. This run has paid {}, and holds the boxed pages.{rest}",
        number::rounded(run.expected[served]),
        number::brief(frame.tally.cost),
    );
    html! { <>{ chances::view(pages.iter().take(MOST_BARS).map(bar).collect()) }<p>{ costs }</p></> }
}
