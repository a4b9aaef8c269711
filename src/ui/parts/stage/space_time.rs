//! A space-time diagram: each server's position on the line against time.

use yew::prelude::*;

use super::svg::{self, circle, path, text, through};
use super::{Map, Size, rem};
use crate::algorithm::Algorithm;
use crate::simulation::ServerReplay;
use crate::space::{Place, number};
use crate::ui::parts::widgets::colour_style;

/// How many requests the diagram shows at once.
const WINDOW: usize = 48;

/// The paths up to `served` requests, with the requests still to come as faint dots.
pub fn space_time(
    algorithm: &Algorithm,
    replay: &ServerReplay,
    served: usize,
    map: &Map,
    size: Size,
) -> Html {
    let total = replay.steps.len();
    let first = served.saturating_sub(WINDOW * 3 / 4).min(total.saturating_sub(WINDOW));
    let last = (first + WINDOW).min(total);
    let (low, high) = match &map.sites[..] {
        [low, .., high] => (low.offset, high.offset),
        _ => map.span,
    };
    let (rem, ends) = (map.em.min(1.3 * rem()), [low, high].map(number::brief));
    let left = (0.9 + 0.4 * ends[0].len().max(ends[1].len()) as f64) * rem;
    let (right, top, bottom) = (size.width - 0.7 * rem, 0.7 * rem, size.height - 1.3 * rem);
    let x =
        |time: usize| left + (right - left) * (time - first) as f64 / (last - first).max(1) as f64;
    let y =
        |place: Place| bottom + (top - bottom) * (place.offset - low) as f64 / (high - low) as f64;

    let mut servers = replay.servers_after(first);
    let mut paths: Vec<Vec<_>> = servers.iter().map(|&place| vec![(x(first), y(place))]).collect();
    for time in first..served {
        replay.steps[time].apply(&mut servers);
        paths
            .iter_mut()
            .zip(&servers)
            .for_each(|(path, &place)| path.push((x(time + 1), y(place))));
    }
    let request = |time: usize| {
        let class = if time < served { "site" } else { "track" };
        circle(class, (x(time + 1), y(replay.steps[time].request)), 0.13 * rem)
    };
    let small = |class, point, content: String| text(class, point, 0.68 * rem, content);
    let [low_label, high_label] = ends;
    html! {
        <svg class="drawing" style={colour_style(algorithm)} role="img"
            aria-label={format!("Space-time diagram of {}’s servers", algorithm.name())}
            width={svg::px(size.width)} height={svg::px(size.height)} viewBox={svg::view_box(size)}>
            { path("faint", through([(left, top), (left, bottom), (right, bottom)]) + &through([(x(served), top), (x(served), bottom)])) }
            { small("tick", (left - 0.35 * rem, top), high_label) }
            { small("tick", (left - 0.35 * rem, bottom), low_label) }
            { small("note", (left, bottom + 0.75 * rem), first.to_string()) }
            { small("note", ((left + right) / 2.0, bottom + 0.75 * rem), "position against time".to_owned()) }
            { small("tick", (right + 0.3 * rem, bottom + 0.75 * rem), last.to_string()) }
            { path("world-line", paths.into_iter().map(through).collect()) }
            <g>{ for (first..last).map(request) }</g>
            <g>{ for servers.iter().map(|&place| circle("own", (x(served), y(place)), 0.22 * rem)) }</g>
        </svg>
    }
}
