//! OPT's matching over the timeline: an arc from each request back to where its server stood last.

use std::ops::Range;

use yew::prelude::*;

use crate::analysis::proof::{Giver, OptimalProof};
use crate::ui::parts::stage::svg::{path, px};

/// The drawing has one column for each request, and one before them for all that is earlier.
/// It is stretched over the row, so these only set the shape of the arcs.
const COLUMN: f64 = 10.0;
const HEIGHT: f64 = 10.0;

/// The arcs of the `shown` requests. Those of the server that took the latest of `served` stand
/// out, as they show what its move was for.
pub fn view(proof: &OptimalProof, shown: Range<usize>, served: usize) -> Html {
    let current = served.checked_sub(1).map(|latest| proof.servers[latest]);
    let arc = |request: usize| {
        let (pair, to) = (proof.matched(request), request - shown.start + 1);
        let from = match pair.giver {
            Giver::Request(index) => (index + 1).saturating_sub(shown.start),
            Giver::Start(_) => 0,
        };
        let (left, right) = ((from as f64 + 0.62) * COLUMN, (to as f64 + 0.38) * COLUMN);
        // A longer arc is higher. The curve reaches three quarters of the way to its handles.
        let rise = 1.0 - 0.62 / ((to - from) as f64).sqrt();
        let handle = px(HEIGHT - HEIGHT * rise * 4.0 / 3.0);
        let (left, right, foot) = (px(left), px(right), px(HEIGHT));
        let class = match current {
            _ if request + 1 == served => "now",
            Some(server) if server == proof.servers[request] => "same-server",
            _ => "other-server",
        };
        html! {
            <g class={(pair.distance == 0).then_some("stays")}>
                { path(class, format!("M{left} {foot}C{left} {handle} {right} {handle} {right} {foot}")) }
            </g>
        }
    };
    let view_box = format!("0 0 {} {HEIGHT}", (shown.len() + 1) as f64 * COLUMN);
    html! {
        <>
            <small>{ if shown.start == 0 { "start" } else { "…" } }</small>
            <svg class="arcs" viewBox={view_box} preserveAspectRatio="none" role="img" aria-label={describe(proof, served)}>
                { for shown.clone().map(arc) }
            </svg>
        </>
    }
}

fn describe(proof: &OptimalProof, served: usize) -> String {
    let latest = served.checked_sub(1).map(|latest| match proof.matched(latest).giver {
        Giver::Start(server) => {
            format!(" Request {served} takes server {} from its start.", server + 1)
        }
        Giver::Request(index) => {
            format!(" Request {served} takes the server of request {}.", index + 1)
        }
    });
    format!("OPT’s matching.{}", latest.unwrap_or_default())
}
