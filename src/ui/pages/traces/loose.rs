//! The view of loose competitiveness: which sizes are violators.

use yew::prelude::*;

use super::figures::{Shown, figure_of};
use super::model::Outcome;
use super::settings::{self, DEFAULT_C, DEFAULT_D, Settings};
use crate::algorithm::Algorithm;
use crate::document::link::Link;
use crate::plot::{TraceCharts, figure};
use crate::sweep::Looseness;
use crate::ui::parts::page::PageProps;
use crate::ui::parts::widgets::{alert, algorithm_name};
use crate::wording::{grouped, listed};

/// A half-typed c(k) or d keeps the picture that `last_good` gave.
pub fn view(
    page: &PageProps,
    outcome: &Outcome,
    charts: &TraceCharts,
    last_good: &mut Link,
) -> Shown {
    let test_of =
        |link: &_| settings::looseness(link, &outcome.sweep.ks, outcome.opt_with_one_slot);
    let error = test_of(&page.link).err();
    if error.is_none() {
        *last_good = page.link.clone();
    }
    let test = test_of(last_good).ok();
    let chart = test.as_ref().map(|test| charts.violators(test)).unwrap_or_default();
    let is_at = |name| error.as_ref().is_some_and(|error| error.field() == name);
    let scales = (chart.x.scale, chart.y.scale);
    let body = html! {
        <div class={classes!("trace-pair", "trace-loose", error.as_ref().map(|_| "outdated"))}>
            { figure_of("Ratio, with violators ticked on the axis".into(), "violators", chart, None) }
            <div class="stack">
                <div class="fields">
                    { page.field("c(k)", Settings::c).placeholder(DEFAULT_C).invalid(is_at("c(k)")).text() }
                    { page.field("d", Settings::d).placeholder(DEFAULT_D).invalid(is_at("d")).text() }
                </div>
                { for error.as_ref().map(alert) }
                { for test.as_ref().map(|test| violators(outcome, test)) }
            </div>
        </div>
    };
    Shown { scales, body }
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
