//! One algorithm's frames at several cache sizes, one above the other, to compare them.

use yew::prelude::*;

use super::Scene;
use crate::algorithm::Event;
use crate::simulation::{CacheReplay, Problem};
use crate::wording::counted;

/// More requests than this would not fit across a phone.
const MAX_COLUMNS: usize = 14;

pub fn view(scene: &Scene, sizes: impl Iterator<Item = usize>) -> Option<Html> {
    let Scene { model, run, .. } = *scene;
    let Problem::Cache(problem) = &run.scenario.problem else { return None };
    // A given start fits only one size.
    problem.start.is_empty().then_some(())?;
    let (algorithm, served) = (&run.scenario.algorithms[model.focus()], model.player.served());
    let columns = 0..run.len().min(MAX_COLUMNS);
    let column_name = |index: usize| format!("request-{}", index + 1);
    let table = |size: usize| {
        let cache = problem.cache(algorithm, size, run.scenario.seed);
        let replay = CacheReplay::record(problem, algorithm, cache);
        let is_fault = |index: usize| index < served && replay.steps[index].event != Event::Hit;
        let heading = |index: usize| {
            let class = (index >= served).then_some("ahead");
            html! { <th scope="col" {class} data-name={column_name(index)}>{ problem.names.name(problem.requests[index]) }</th> }
        };
        let cell = |slot: usize, index: usize| {
            let page =
                (index < served).then(|| replay.cache_after(index + 1).pages().get(slot).copied());
            let name = page.flatten().map_or("", |page| problem.names.name(page));
            let class = (is_fault(index) && replay.steps[index].slot == slot).then_some("loaded");
            html! { <td {class} data-name={format!("after-{0} {name}-after-{0}", index + 1)}>{ name }</td> }
        };
        let row =
            |slot: usize| html! { <tr>{ for columns.clone().map(|index| cell(slot, index)) }</tr> };
        let faults = counted(replay.cache_after(served).tally().faults as usize, "fault");
        html! {
            <table class="at-size" data-name={format!("k-{size}")}>
                <caption>{ format!("{} with {}: ", algorithm.name(), counted(size, "frame")) }<span class="total">{ faults }</span></caption>
                <thead><tr>{ for columns.clone().map(heading) }</tr></thead>
                <tbody>{ for (0..size).map(row) }</tbody>
            </table>
        }
    };
    Some(sizes.map(table).collect())
}
