//! A schedule written out: each server's moves with their lengths, and what they add up to.

use yew::prelude::*;

use crate::simulation::schedule::{Hop, Route, length_of};
use crate::space::Metric;
use crate::space::number::brief;
use crate::wording::counted;

const HOPS_SHOWN: usize = 7;

/// Which moves of a long route are written out. The others are summed.
#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    First,
    Last,
}

/// A server's number in a ring, as on the stage.
pub fn server_badge(server: usize) -> Html {
    html! { <span class="server-badge"><span class="unseen">{ "server " }</span>{ server + 1 }</span> }
}

pub fn view(metric: &Metric, routes: &[Route], part: Part) -> Html {
    let stop = |class: Classes, title: String, length: String, hop: &Hop| {
        html! {
            <span class={classes!("hop", class)} {title}>
                <span class="unseen">{ " moves " }</span><small>{ length }</small>
                <span class="unseen">{ " to " }</span><b>{ metric.label(hop.to) }</b>
            </span>
        }
    };
    let single = |hop: &Hop| {
        let title = match hop.request {
            Some(index) => format!("for request {}", index + 1),
            None => "only to end there".to_owned(),
        };
        stop(classes!(hop.request.is_none().then_some("final")), title, brief(hop.length), hop)
    };
    let summed = |hops: &[Hop]| {
        let moves = counted(hops.len(), "move");
        let length = format!("{} in {moves}", brief(length_of(hops)));
        hops.last().map(|last| stop(Classes::new(), moves, length, last))
    };
    let route = |(server, Route { start, hops }): (usize, &Route)| {
        let shown = match hops.len().saturating_sub(HOPS_SHOWN) {
            0 => 0..hops.len(),
            _ if part == Part::First => 0..HOPS_SHOWN - 3,
            hidden => hidden + 3..hops.len(),
        };
        html! {
            <li>
                { server_badge(server) }<span class="unseen">{ " from " }</span><b>{ metric.label(*start) }</b>
                { for summed(&hops[..shown.start]) }
                { for hops[shown.clone()].iter().map(single) }
                { for summed(&hops[shown.end..]) }
                <span class="push">{ if hops.is_empty() { " stays".to_owned() } else { format!(" = {}", brief(length_of(hops))) } }</span>
            </li>
        }
    };
    html! { <ul class="routes" aria-label="Schedule">{ for routes.iter().enumerate().map(route) }</ul> }
}
