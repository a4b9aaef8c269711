//! The tables behind a cache's inequalities: requests, phases and dual values.

use yew::prelude::*;

use crate::analysis::Class;
use crate::analysis::proof::{ConservativeProof, DualProof, DualValue, MarkerProof};
use crate::simulation::CacheProblem;
use crate::space::number::{brief, rounded, to_f64};
use crate::ui::parts::widgets::math;

const REQUESTS_SHOWN: usize = 7;
const PHASES_SHOWN: usize = 4;
const RECENT_DUALS: usize = 4;

fn table(caption: &str, headings: &[&str], rows: Vec<Html>) -> Html {
    let heading = |text: &&str| html! { <th scope="col">{ math(text) }</th> };
    html! {
        if !rows.is_empty() {
            <table>
                <caption>{ math(caption) }</caption>
                <thead><tr>{ for headings.iter().map(heading) }</tr></thead>
                <tbody>{ for rows }</tbody>
            </table>
        }
    }
}

fn row(name: u32, cells: &[String]) -> Html {
    html! { <tr><th scope="row">{ name }</th>{ for cells.iter().map(|cell| html! { <td>{ cell }</td> }) }</tr> }
}

/// The latest requests, each with its class and Marker's chance of evicting for it.
pub fn classes(proof: &MarkerProof, problem: &CacheProblem, served: usize) -> Html {
    let request = |index: usize| {
        let own = proof.requests[index];
        let chance = match own.class {
            Class::Old { new, waiting } => format!("{new}/{waiting}"),
            class => rounded(class.expected_cost()),
        };
        let opens_phase = index > 0 && proof.requests[index - 1].phase != own.phase;
        html! {
            <li class={classes!(own.class.name(), opens_phase.then_some("opens-phase"))}>
                <b>{ problem.names.name(problem.requests[index]) }</b>{ " " }<small>{ own.class.name() }</small>{ " " }<span>{ chance }</span>
            </li>
        }
    };
    let sentence = match proof.requests[..served].last().map(|request| request.class) {
        None => {
            "Step forward to see each request’s class, and its chance of an eviction.".to_owned()
        }
        Some(Class::Fill) => "It fills an empty frame, which is free.".to_owned(),
        Some(Class::Repeat) => "A repeat is marked, so it never misses.".to_owned(),
        Some(Class::New) => "A new page is not in the cache, so it always misses.".to_owned(),
        Some(Class::Old { new, waiting }) => {
            format!("Of s = {waiting} old pages waiting, c = {new} had gone.")
        }
    };
    html! {
        <div>
            <ol class="classes" aria-label="Requests, with their class and chance of an eviction">
                { for (served.saturating_sub(REQUESTS_SHOWN)..served).map(request) }
            </ol>
            <p class="hint">{ sentence }</p>
        </div>
    }
}

pub fn marker_phases(proof: &MarkerProof, served: usize) -> Html {
    let rows = proof.phases_back(served).take(PHASES_SHOWN).map(|phase| {
        let cost =
            format!("{} ≤ {}", rounded(phase.expected.min(phase.bound)), rounded(phase.bound));
        row(
            phase.number,
            &[phase.new.to_string(), cost, format!("{} ≥ {}", phase.opt, phase.forced)],
        )
    });
    table(
        "Latest phases",
        &["Phase", "m", "Expected ≤ bound", "OPT pays, with the phase before"],
        rows.collect(),
    )
}

pub fn phases(proof: &ConservativeProof, served: usize) -> Html {
    let rows = proof.phases_back(served).take(2 * PHASES_SHOWN).map(|phase| {
        row(
            phase.number,
            &[
                format!("{} ≤ {}", phase.cost, phase.bound),
                format!("{} ≤ {}", phase.share, phase.opt),
            ],
        )
    });
    table("Latest phases", &["Phase", "Cost ≤ bound", "Share ≤ OPT’s evictions"], rows.collect())
}

/// The requests that hold a slot or have just lost it, and the latest few.
pub fn duals(proof: &DualProof, problem: &CacheProblem, served: usize) -> Html {
    let now = proof.preloaded + served;
    let is_shown = |value: &DualValue| {
        value.number + RECENT_DUALS > now
            || value.successor.is_none_or(|successor| successor == now)
    };
    let line = |value: DualValue| {
        let filled = format!("--filled:{:.0}%", 100.0 * to_f64(value.used) / to_f64(value.weight));
        let name = match value.number.checked_sub(proof.preloaded + 1) {
            Some(index) => (index + 1).to_string(),
            None => "start".to_owned(),
        };
        html! {
            <tr class={classes!(value.successor.map(|_| "released"))}>
                <th scope="row">{ name }</th>
                <td class="page-cell">{ problem.names.name(value.page) }</td>
                <td>{ brief(value.a) }</td>
                <td>{ brief(value.b) }</td>
                <td class="gauge" style={filled}>
                    if value.is_tight() { <b>{ "tight " }</b> }
                    { format!("{} {} {}", brief(value.used), if value.is_tight() { "=" } else { "≤" }, brief(value.weight)) }
                </td>
            </tr>
        }
    };
    let caption = format!("Dual values, with a₀ = Σδ = {}", brief(proof.drained(served)));
    let rows = proof.values(served).rev().filter(is_shown).map(line).collect();
    html! {
        <>
            { table(&caption, &["Request i", "Page", "aᵢ", "bᵢ", "bᵢ₊₁ − aᵢ ≤ weight"], rows) }
            <p class="hint">
                { math("A drain raises every b, and the a of each request that has lost its slot (grey). \
                        Of the constraints bⱼ − aᵢ ≤ weight, the one with j = i + 1 is the first to become tight.") }
            </p>
        </>
    }
}
