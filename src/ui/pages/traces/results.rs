//! The charts: fault rate and ratio, phases, and loose competitiveness.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Outcome;
use super::settings::{self, DEFAULT_C, DEFAULT_D, Settings, View};
use crate::algorithm::Algorithm;
use crate::document::link::Link;
use crate::error::{grouped, listed};
use crate::plot::{Chart, Scale, TraceCharts, figure};
use crate::report::sweep::sweep_table;
use crate::sweep::{Looseness, anomaly_notes};
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{alert, algorithm_name, checkbox, tabs};

const VIEWS: [(&str, &str); 3] = [
    (View::Faults.word(), "Faults and ratio"),
    (View::Phases.word(), "Phases"),
    (View::Loose.word(), "Loose competitiveness"),
];

#[derive(PartialEq, Properties)]
pub struct OutcomeProps {
    pub page: PageProps,
    pub outcome: Rc<Outcome>,
}

#[component]
pub fn Results(OutcomeProps { page, outcome }: &OutcomeProps) -> Html {
    let scale = |key| if page.link.value(key) { Scale::Log } else { Scale::Linear };
    let toggle = |label, key| checkbox(label, page.link.value(key), page.typing(key));
    let Outcome { sweep, rows, phases, .. } = &**outcome;
    let charts = TraceCharts {
        rows,
        algorithms: &sweep.algorithms,
        requests: outcome.requests,
        x: Some(scale(Settings::is_log_k)),
        y: Some(scale(Settings::is_log_y)),
    };
    let all_rows = Rc::clone(outcome);
    let csv = Callback::from(move |()| sweep_table(&all_rows.rows).to_csv());
    let view = page.link.value(Settings::view);
    // A half-typed c(k) or d keeps the last good picture.
    let last_good = use_mut_ref(|| Link::to("traces"));
    let body = match view {
        View::Phases => html! {
            <>
                <div class="trace-pair">
                    { figure_of("P(k): phases after the first", "phases", charts.later_phases(phases), None) }
                    { figure_of("N(k): new pages in a phase", "new-pages", charts.new_pages(phases), None) }
                </div>
                <p class="hint">{ "A phase is a longest run of at most k distinct pages, and a page is new if the phase before lacked it. \
                    LRU, FIFO, FWF and Marker pay at most k·P(k), and OPT at least N(k)·P(k)/2, so a large N(k) means a small ratio." }</p>
            </>
        },
        View::Loose => {
            let test_of =
                |link: &_| settings::looseness(link, &sweep.ks, outcome.opt_with_one_slot);
            let error = test_of(&page.link).err();
            if error.is_none() {
                last_good.replace(page.link.clone());
            }
            let test = test_of(&last_good.borrow()).ok();
            let is_at = |name| error.as_ref().is_some_and(|error| error.field() == name);
            html! {
                <div class="trace-pair trace-loose">
                    { for test.as_ref().map(|test| figure_of("Ratio, with violators ringed", "violators", charts.violators(test), None)) }
                    <div class="stack">
                        <div class="fields">
                            { page.field("c(k)", Settings::c).placeholder(DEFAULT_C).invalid(is_at("c(k)")).text() }
                            { page.field("d", Settings::d).placeholder(DEFAULT_D).invalid(is_at("d")).text() }
                        </div>
                        { for error.as_ref().map(alert) }
                        { for test.as_ref().map(|test| violators(outcome, test)) }
                    </div>
                </div>
            }
        }
        View::Faults => html! {
            <>
                <div class="trace-pair">
                    { figure_of("Fault rate", "fault-rate", charts.fault_rates(), Some(csv.clone())) }
                    { figure_of("Ratio to OPT", "ratio", charts.ratios(), Some(csv)) }
                </div>
                { for anomaly_notes(rows, &sweep.algorithms).iter().map(|note| html! { <p class="notice">{ note }</p> }) }
                <p class="hint">{ sweep.notes(rows).join(" ") }</p>
            </>
        },
    };
    html! {
        <section class="card stack trace-results" aria-label="Curves">
            <div class="row">
                { tabs("View", &VIEWS, view.word(), &page.choose(Settings::view, Entry::Typing(Settings::view.name))) }
                <div class="row push trace-scales">{ toggle("Logarithmic k", Settings::is_log_k) }{ toggle("Logarithmic values", Settings::is_log_y) }</div>
            </div>
            { body }
        </section>
    }
}

fn figure_of(
    caption: &'static str,
    name: &str,
    chart: Chart,
    csv: Option<Callback<(), String>>,
) -> Html {
    html! {
        <figure>
            <figcaption>{ caption }</figcaption>
            <ChartView chart={Rc::new(chart)} file_name={format!("trace-{name}")} {csv} />
        </figure>
    }
}

fn violators(outcome: &Outcome, test: &Looseness) -> Html {
    let (n, tested) = (outcome.sweep.largest_k(), test.bounds().count());
    let row = |algorithm: &Algorithm| {
        let curve = || outcome.rows.iter().filter(|row| row.algorithm == algorithm.id());
        curve().next().filter(|_| !algorithm.is_opt())?;
        let ks: Vec<usize> = curve().filter(|row| test.is_violator(row)).map(|row| row.k).collect();
        let run = |run: &[usize]| match run {
            [first, .., last] => format!("{first}–{last}"),
            _ => run[0].to_string(),
        };
        let runs: Vec<String> = ks.chunk_by(|k, next| k + 1 == *next).map(run).collect();
        Some(html! {
            <tr>
                <th scope="row">{ algorithm_name(algorithm) }</th>
                <td>{ format!("{} of {tested}", ks.len()) }</td>
                <td>{ if runs.is_empty() { "none".to_owned() } else { listed(&runs) } }</td>
            </tr>
        })
    };
    html! {
        <>
            <table class="trace-violators">
                <caption>{ "Violators" }</caption>
                <thead><tr>{ for ["Algorithm", "Sizes", "k"].map(|name| html! { <th scope="col">{ name }</th> }) }</tr></thead>
                <tbody>{ for outcome.sweep.algorithms.iter().filter_map(row) }</tbody>
            </table>
            <p class="hint">
                { "A size k is a violator if its cost is at least c(k)·OPT(k), and also at least OPT(1)/n" }<sup>{ "d" }</sup>
                { format!(", which is {} for n = {}. ", figure(test.floor), grouped(n)) }
                if tested < n { { "Only the sizes measured, where c(k) has a value, are counted. " } }
                { "Young showed that on any one sequence violators are a vanishing share: for LRU, FIFO and FWF if c(k) outgrows ln k, \
                    and for Marker if it exceeds 2 ln ln k by more and more." }
            </p>
        </>
    }
}
