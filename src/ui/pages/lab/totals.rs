//! What the whole sequence comes to for each algorithm, whatever step is shown.

use std::rc::Rc;

use yew::prelude::*;

use super::costs::{heading, ratio_text, row_heading};
use super::form::Form;
use super::model::Action;
use super::moment::{Lane, Moment};
use super::remarks::{self, Figure, use_averages};
use super::run::Run;
use crate::simulation::Problem;
use crate::space::{SpaceKind, number};
use crate::wording::counted;

pub fn view(form: &Form, run: &Rc<Run>) -> Html {
    html! { <Totals run={Rc::clone(run)} focus={form.focus} is_current={form.is_current} send={form.send.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    focus: usize,
    is_current: bool,
    send: Callback<Action>,
}

#[component]
fn Totals(Props { run, focus, is_current, send }: &Props) -> Html {
    use_averages(run);
    let (end, kind, count) = (Moment::of(run, run.len()), run.setting.space, run.len());
    let mut columns = match kind.is_cache() {
        true => {
            vec![("fault", "Faults"), ("hit", "Hits"), ("fault", "Fault rate"), ("hit", "Hit rate")]
        }
        false => vec![("ratio", "Cost ÷ OPT")],
    };
    if kind != SpaceKind::Paging {
        columns.insert(0, ("cost", "Cost"));
    }
    let width = columns.len() + 1;
    let row = |(index, lane): (usize, &Lane)| {
        let faults = lane.tally.faults as usize;
        let hits = count - faults;
        let mut cells = match kind.is_cache() {
            true => vec![
                faults.to_string(),
                hits.to_string(),
                percentage(faults, count),
                percentage(hits, count),
            ],
            false => vec![ratio_text(lane, &end)],
        };
        if kind != SpaceKind::Paging {
            cells.insert(0, number::brief(lane.tally.cost));
        }
        // A cache's totals have no ratio to set beside a bound.
        let said = [
            remarks::one_run(run, &end, index, count, Figure::usual_for(kind)),
            remarks::above_bound(run, &end, index, count).filter(|_| !kind.is_cache()),
        ];
        html! {
            <>
                <tr class={(index == *focus).then_some("explained")}>
                    { row_heading(&lane.algorithm, kind, send) }
                    { for cells.into_iter().map(|cell| html! { <td>{ cell }</td> }) }
                </tr>
                { remarks::row(width, said) }
            </>
        }
    };
    // A start's pages and points are counted too, though they may never be requested.
    let sites = match &run.scenario.problem {
        Problem::Cache(problem) if problem.start.is_empty() => {
            format!(" to {}", counted(run.setting.points, "page"))
        }
        _ => String::new(),
    };
    html! {
        <div class={classes!("totals", "scrolls", (!is_current).then_some("stale"))}>
            <table>
                <caption>
                    { if *is_current { "In all " } else { "Out of date " } }
                    <span class="hint">{ format!("{}{sites}", counted(count, "request")) }</span>
                </caption>
                <thead><tr>{ heading(("", "Algorithm")) }{ for columns.into_iter().map(heading) }</tr></thead>
                <tbody>{ for end.lanes.iter().enumerate().map(row) }</tbody>
            </table>
        </div>
    }
}

/// To two decimals, and never 0% or 100% unless it is exactly that.
fn percentage(part: usize, whole: usize) -> String {
    if whole == 0 {
        return "–".to_owned();
    }
    match (1e4 * part as f64 / whole as f64).round() {
        0.0 if part > 0 => "<0.01%".to_owned(),
        1e4 if part < whole => ">99.99%".to_owned(),
        hundredths => format!("{}%", number::rounded(hundredths / 100.0)),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_rate_is_rounded_but_never_to_all_or_nothing() {
        let cases = [(8, 20), (2, 3), (0, 5), (5, 5), (1, 100_000), (99_999, 100_000), (0, 0)];
        assert_eq!(
            cases.map(|(part, whole)| super::percentage(part, whole)),
            ["40%", "66.67%", "0%", "100%", "<0.01%", ">99.99%", "–"]
        );
    }
}
