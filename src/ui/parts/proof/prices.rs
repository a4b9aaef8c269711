//! OPT's proof on servers: the sums of the prices, and the pairs that they make tight.

use std::ops::Range;

use yew::prelude::*;

use crate::analysis::proof::{Giver, OptimalProof, Pair};
use crate::space::Total;
use crate::space::number::{brief, exact};
use crate::ui::parts::routes::server_badge;
use crate::ui::parts::widgets::{prose, term};
use crate::wording::grouped;

const REQUESTS_SHOWN: usize = 40;

/// Σb − Σa = OPT's cost, with its reason.
pub fn theorem(proof: &OptimalProof) -> Html {
    let ((b, a), chain) = (proof.prices.sums(), proof.chain());
    let equals = if are_rounded([a, b]) { " ≈ " } else { " = " };
    let term = |relation: &'static str, formula: &'static str, value: Total| {
        html! {
            <span class="link">
                <span class="relation">{ relation }</span>
                <span class="term"><small>{ formula }</small>{ " " }<b>{ brief(value) }</b></span>
            </span>
        }
    };
    html! {
        <ol class="chains">
            <li>
                <details>
                    <summary><span>{ chain.title }</span>{ " " }<span>{ "why?" }</span></summary>
                    <p>{ prose(&chain.why, true) }</p>
                </details>
                <p class="terms">{ term("", "Σb", b) }{ term(" − ", "Σa", a) }{ term(equals, "OPT in all", proof.cost()) }</p>
            </li>
        </ol>
    }
}

/// A row for each server that could take a request. `hand` gives the request to one.
pub fn choices(
    proof: &OptimalProof,
    request: usize,
    handed: Option<usize>,
    hand: &Callback<usize>,
) -> Html {
    let row = |(server, pair): (usize, Pair)| {
        let name = format!("Hand request {} to server {}", grouped(request + 1), server + 1);
        html! {
            <tr>
                <th scope="row">{ server_badge(server) }{ format!(" on {}", proof.metric.label(pair.from)) }</th>
                <td>{ constraint(pair) }</td>
                <td>
                    if server == proof.servers[request] {
                        <b>{ "OPT’s" }</b>
                    } else {
                        <button aria-label={name} aria-pressed={(handed == Some(server)).to_string()} onclick={hand.reform(move |_| server)}>{ "Try it" }</button>
                    }
                </td>
            </tr>
        }
    };
    let point = proof.metric.label(proof.opt.steps[request].request);
    html! {
        <table class="choices small">
            <caption>{ format!("Who could take request {}, at {point}?", grouped(request + 1)) }</caption>
            <thead><tr><th scope="col">{ "Server" }</th><th scope="col">{ "b − a ≤ distance" }</th><th scope="col">{ "Choice" }</th></tr></thead>
            <tbody>{ for proof.choices(request).into_iter().enumerate().map(row) }</tbody>
        </table>
    }
}

fn are_rounded(prices: [Total; 2]) -> bool {
    prices.into_iter().any(|price| brief(price) != exact(price))
}

fn constraint(pair: Pair) -> Html {
    let Pair { a, b, distance, .. } = pair;
    let relation = match pair.slack() {
        0 if a != b && are_rounded([a, b]) => '≈',
        0 => '=',
        _ => '<',
    };
    html! {
        <>
            if pair.slack() == 0 { <b class="tight">{ "tight " }</b> }
            { format!("{} − {} {relation} {}", brief(b), brief(a), brief(distance)) }
        </>
    }
}

/// The prices of the starts and of the requests near the latest of `served`.
pub fn table(proof: &OptimalProof, served: usize) -> Html {
    let ((of_starts, of_requests), count) = (proof.a(), proof.opt.steps.len());
    let first = served.saturating_sub(3).min(count.saturating_sub(REQUESTS_SHOWN));
    let shown: Range<usize> = first..count.min(first + REQUESTS_SHOWN);
    let giver = |giver: Giver| match giver {
        Giver::Start(server) => html! { <>{ "start " }{ server_badge(server) }</> },
        Giver::Request(index) => grouped(index + 1).into(),
    };
    let start = |(server, &a): (usize, &Total)| {
        html! {
            <tr>
                <th scope="row">{ giver(Giver::Start(server)) }</th>
                <td class="page-cell">{ proof.metric.label(proof.opt.start[server]) }</td>
                <td>{ brief(a) }</td><td /><td /><td />
            </tr>
        }
    };
    let request = |index: usize| {
        let pair = proof.matched(index);
        html! {
            <tr aria-current={(index + 1 == served).then_some("step")}>
                <th scope="row">{ giver(Giver::Request(index)) }</th>
                <td class="page-cell">{ proof.metric.label(proof.opt.steps[index].request) }</td>
                <td>{ brief(of_requests[index]) }</td>
                <td>{ brief(pair.b) }</td>
                <td>{ giver(pair.giver) }</td>
                <td>{ brief(pair.distance) }</td>
            </tr>
        }
    };
    let headings = ["Request", "Point", "a", "b", "From", "d"];
    html! {
        <>
            <table class="prices">
                <caption>{ term("prices", "Prices") }{ ", and OPT’s " }{ term("tight", "tight pairs") }</caption>
                <thead><tr>{ for headings.map(|text| html! { <th scope="col">{ text }</th> }) }</tr></thead>
                <tbody>{ for of_starts.iter().enumerate().filter(|_| first == 0).map(start) }{ for shown.clone().map(request) }</tbody>
            </table>
            <p class="hint">{ "A request’s b, less the a of where its server comes from, is the distance d." }</p>
            if shown.len() < count {
                <p class="hint">{ format!("Requests {} to {} of {}. The sums are over all of them.", grouped(first + 1), grouped(shown.end), grouped(count)) }</p>
            }
        </>
    }
}
