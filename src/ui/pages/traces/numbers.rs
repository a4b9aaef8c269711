//! The figures behind the charts, a few sizes at a time.

use yew::prelude::*;

use super::figures::OutcomeProps;
use super::settings::PerTrace;
use crate::algorithm::Algorithm;
use crate::document::settings::Value;
use crate::plot::figure;
use crate::sweep::Row;
use crate::ui::parts::page::Entry;
use crate::ui::parts::widgets::{Field, algorithm_name};
use crate::wording::grouped;

const ROWS: usize = 32;

#[component]
pub fn Numbers(OutcomeProps { page, outcome, .. }: &OutcomeProps) -> Html {
    let (ks, algorithms) = (&outcome.sweep.ks, &outcome.sweep.algorithms);
    let wanted = page.link.value(PerTrace::rows);
    let choose = page.choose(PerTrace::rows, Entry::Typing(PerTrace::rows.name));
    let first = ks.iter().position(|&k| k == wanted).unwrap_or(0);
    let curves: Vec<Vec<&Row>> = algorithms
        .iter()
        .map(|algorithm| {
            outcome.rows.iter().filter(|row| row.algorithm == algorithm.id()).collect()
        })
        .collect();
    let line = |(index, &k): (usize, &usize)| {
        let phases = outcome.phases.get(index);
        let counts = [
            phases.map(|count| count.later_phases.into()),
            phases.and_then(|count| count.mean_new_pages),
        ];
        html! {
            <tr>
                <th scope="row">{ grouped(k) }</th>
                { for curves.iter().map(|curve| html! { <td>{ for curve.get(index).map(|row| faults_and_ratio(row)) }</td> }) }
                { for counts.map(|count| html! { <td>{ count.map_or("–".to_owned(), figure) }</td> }) }
            </tr>
        }
    };
    let heading =
        |algorithm: &Algorithm| html! { <th scope="col">{ algorithm_name(algorithm) }</th> };
    let part = |part: &[usize]| {
        let value = if part[0] == ks[0] { String::new() } else { part[0].to_string() };
        (value, format!("k = {} to {}", grouped(part[0]), grouped(part[part.len() - 1])))
    };
    html! {
        <div class="card stack trace-numbers">
            if ks.len() > ROWS { { Field::new("Rows", &wanted.text(), choose).select(ks.chunks(ROWS).map(part)) } }
            <div class="scrolls" tabindex="0" role="group" aria-label="Numbers">
                <table>
                    <caption>{ "Faults, and the ratio of cost to OPT’s" }</caption>
                    <thead><tr>
                        <th scope="col">{ "k" }</th>{ for algorithms.iter().map(heading) }
                        <th scope="col">{ "P(k)" }</th><th scope="col">{ "N(k)" }</th>
                    </tr></thead>
                    <tbody>{ for ks.iter().enumerate().skip(first).take(ROWS).map(line) }</tbody>
                </table>
            </div>
        </div>
    }
}

fn faults_and_ratio(row: &Row) -> Html {
    let ratio = match row.ratio.zip(row.interval) {
        Some((ratio, (_, high))) => Some(format!("{ratio:.2} ± {:.2}", high - ratio)),
        None => row.ratio.map(|ratio| format!("{ratio:.2}")),
    };
    let ratio = ratio
        .filter(|_| row.algorithm != "opt")
        .map(|ratio| html! { <span class="muted">{ format!(" ({ratio})") }</span> });
    html! { <>{ figure(row.faults) }{ for ratio }</> }
}
