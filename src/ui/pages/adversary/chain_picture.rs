//! A chain of requests as a column of states, with an arrow and a line of words for each exit.

use yew::prelude::*;

use crate::adversary::Arena;
use crate::algorithm::Odds;
use crate::best::{Chain, ChainNode};
use crate::space::Place;
use crate::wording::counted;

const MOST_DRAWN: usize = 40;
/// In tenths of an em. The style sheet gives each line this height.
const LINE: f64 = 16.0;
const WIDTH: f64 = 60.0;
const RADIUS: f64 = 7.0;
const CENTRE: f64 = WIDTH - RADIUS - 1.0;

pub fn view(arena: &Arena, chain: &Chain) -> Html {
    let nodes = chain.nodes(arena.space.empty().server_start(), MOST_DRAWN);
    let label =
        |place: Place| arena.site_at(place).map(|site| arena.label(site)).unwrap_or_default();
    let repeats = |node: &ChainNode| node.free.len() > 1;
    let (mut heights, mut bottom) = (Vec::new(), 0.0);
    for node in &nodes {
        heights.push(bottom + LINE / 2.0);
        bottom += LINE * (node.exits.len() + usize::from(repeats(node))) as f64;
    }
    let arrows = nodes.iter().zip(&heights).flat_map(|(node, &from)| {
        let heights = &heights;
        node.exits.iter().filter_map(move |&(_, odds, to)| Some(arrow(from, heights[to?], odds)))
    });
    let circle = |(number, y): (usize, &f64)| {
        html! { <><circle cx={CENTRE.to_string()} cy={y.to_string()} r={RADIUS.to_string()} /><text x={CENTRE.to_string()} y={y.to_string()}>{ number }</text></> }
    };
    let exit = |&(request, odds, to): &(Place, Odds, Option<usize>)| {
        html! {
            <p style={format!("--chance:{:.3}", odds.value())}>
                <span>{ "request " }<b>{ label(request) }</b>{ if odds.is_certain() { String::new() } else { format!(", chance {odds}") } }</span>
                <span class="hint">{ to.map_or(" to …".to_owned(), |to| format!(" to {}", to + 1)) }</span>
            </p>
        }
    };
    let state = |node: &ChainNode| {
        let free: Vec<_> = node.free.iter().copied().map(label).collect();
        html! {
            <li>
                if repeats(node) { <p class="hint"><span>{ format!("repeat {}", free.join(", ")) }</span></p> }
                { for node.exits.iter().map(exit) }
            </li>
        }
    };
    let is_cut = nodes.iter().flat_map(|node| &node.exits).any(|exit| exit.2.is_none());
    html! {
        <div class="request-chain" tabindex="0" role="region" aria-label="The chain of requests">
            <p class="hint">{ format!("The chain’s {}{}", if is_cut { "first " } else { "" }, counted(nodes.len(), "state")) }</p>
            <div>
                <svg aria-hidden="true" viewBox={format!("0 0 {WIDTH} {bottom}")} style={format!("width:{}em;height:{}em", WIDTH / 10.0, bottom / 10.0)}>
                    { for arrows }{ for (1..).zip(&heights).map(circle) }
                </svg>
                <ol>{ for nodes.iter().map(state) }</ol>
            </div>
        </div>
    }
}

/// It leaves below the centre and arrives above it, so that an arrow and its reverse stay apart.
/// Longer ones bow out further, and likelier ones are thicker.
fn arrow(from: f64, to: f64, odds: Odds) -> Html {
    let (edge, (from, to)) = (CENTRE - RADIUS, (from + 2.5, to - 2.5));
    let bow = edge - 12.0 - (3.0 * (to - from).abs().sqrt()).min(44.0);
    html! {
        <>
            <path d={format!("M{edge} {from}C{bow:.1} {from} {bow:.1} {to} {} {to}", edge - 3.0)} stroke-width={format!("{:.2}", 0.4 + odds.value())} />
            <path class="head" d={format!("M{edge} {to}l-4.5 -2.2v4.4z")} />
        </>
    }
}
