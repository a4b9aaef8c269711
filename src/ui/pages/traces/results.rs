//! The charts: fault rate and ratio, phases, and loose competitiveness.

use std::rc::Rc;

use yew::prelude::*;

use super::figures::{OutcomeProps, Shown, figure_of};
use super::model::Outcome;
use super::phases::PhasesView;
use super::settings::{ScaleChoice, Settings, View};
use crate::document::link::Link;
use crate::plot::{Chart, Scale, TraceCharts};
use crate::report::sweep::sweep_table;
use crate::sweep::anomaly_notes;
use crate::ui::parts::page::Entry;
use crate::ui::parts::widgets::{checkbox, prose, tabs};

const VIEWS: [(&str, &str); 3] = [
    (View::Faults.word(), "Faults and ratio"),
    (View::Phases.word(), "Phases"),
    (View::Loose.word(), "Loose competitiveness"),
];

#[component]
pub fn Results(props: &OutcomeProps) -> Html {
    let (OutcomeProps { page, outcome, .. }, charts) = (props, props.charts());
    let view = page.link.value(Settings::view);
    let last_good = use_mut_ref(Link::default);
    let Shown { scales, body } = match view {
        View::Faults => faults(outcome, &charts),
        View::Phases => {
            let Chart { x, y, .. } = charts.later_phases(&outcome.phases, None);
            Shown { scales: (x.scale, y.scale), body: html! { <PhasesView ..props.clone() /> } }
        }
        View::Loose => super::loose::view(page, outcome, &charts, &mut last_good.borrow_mut()),
    };
    let toggle = |label, key, now| {
        let wanted = |is_log| ScaleChoice(Some(if is_log { Scale::Log } else { Scale::Linear }));
        checkbox(label, now == Scale::Log, page.typing(key).reform(wanted))
    };
    html! {
        <section class="card stack trace-results" aria-label="Curves">
            <div class="row trace-views">
                { tabs("View", &VIEWS, view.word(), &page.choose(Settings::view, Entry::New)) }
                <div class="row trace-scales not-on-stage">
                    { toggle("Logarithmic k", Settings::k_scale, scales.0) }
                    { toggle("Logarithmic values", Settings::y_scale, scales.1) }
                </div>
            </div>
            { body }
        </section>
    }
}

fn faults(outcome: &Rc<Outcome>, charts: &TraceCharts) -> Shown {
    let (Outcome { sweep, rows, .. }, all) = (&**outcome, Rc::clone(outcome));
    let csv = Callback::from(move |()| sweep_table(&all.rows).to_csv());
    let (rates, mut anomalies) = (charts.fault_rates(), anomaly_notes(rows, &sweep.algorithms));
    if !anomalies.is_empty() {
        anomalies.push("Ticks on the axis mark where more frames bring more faults.".to_owned());
    }
    let scales = (rates.x.scale, rates.y.scale);
    let body = html! {
        <>
            <div class="trace-pair trace-faults">
                { figure_of("Fault rate".into(), "fault-rate", rates, Some(csv.clone())) }
                { figure_of(prose("Ratio to OPT", true), "ratio", charts.ratios(), Some(csv)) }
            </div>
            <p class="hint not-on-stage">{ [anomalies, sweep.notes(rows)].concat().join(" ") }</p>
        </>
    };
    Shown { scales, body }
}
