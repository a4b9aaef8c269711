//! One algorithm's servers in their space, sliding through the latest step.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::geometry::gap;
use super::slide::use_slide;
use super::svg::{self, circle, path, text, through};
use super::{Map, Point, rem, scenery};
use crate::algorithm::{Algorithm, Move, ServerNote};
use crate::simulation::ServerStep;
use crate::space::{Distance, Metric, Place, number};
use crate::ui::parts::widgets::colour_style;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Request(Place),
    /// A server was dragged to a place.
    Drag(usize, Place),
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub algorithm: Algorithm,
    pub map: Rc<Map>,
    /// Where the servers stand before `step`.
    pub servers: Vec<Place>,
    pub step: Option<ServerStep>,
    /// The step plays whenever this changes. With None it is shown finished.
    pub motion: Option<usize>,
    #[prop_or(700.0)]
    pub slide_ms: f64,
    #[prop_or_default]
    pub gesture: Option<Callback<Gesture>>,
    /// Whether the servers can be dragged.
    #[prop_or_default]
    pub has_grips: bool,
}

/// The pointer, in the pixels of the drawing that `node` is.
pub fn pointer_in(node: &NodeRef, event: &MouseEvent) -> Point {
    let corner = node.cast::<Element>().map(|svg| svg.get_bounding_client_rect());
    let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.left(), corner.top()));
    (f64::from(event.client_x()) - left, f64::from(event.client_y()) - top)
}

#[component]
pub fn SpaceLane(props: &Props) -> Html {
    let Props { algorithm, map, servers, step, .. } = props;
    let node = use_node_ref();
    let progress = use_slide(props.motion, props.slide_ms);
    let scenery = use_memo(Rc::clone(map), |map| scenery::view(map));
    // The server being dragged, where it would land, and where it is drawn.
    let held = use_state_eq(|| None::<(usize, Place, Point)>);
    let was_dragged = use_mut_ref(|| false);
    let pressed_at = use_mut_ref(|| None::<Point>);

    let mut after = servers.clone();
    step.iter().for_each(|step| step.apply(&mut after));
    let mut points = positions(map, servers, step.as_ref(), progress);
    if let Some((server, _, point)) = *held {
        points[server] = point;
    }
    let points = spread_apart(points, map);
    let is_draggable = props.has_grips && props.gesture.is_some();
    let server = |(server, &point): (usize, &Point)| {
        let (held, place, pressed_at, node) =
            (held.clone(), after[server], pressed_at.clone(), node.clone());
        let onpointerdown = is_draggable.then(|| {
            Callback::from(move |event: PointerEvent| {
                let _ = event
                    .target_unchecked_into::<Element>()
                    .set_pointer_capture(event.pointer_id());
                pressed_at.replace(Some(pointer_in(&node, &event)));
                held.set(Some((server, place, point)));
            })
        });
        html! {
            <g class={classes!("server", is_draggable.then_some("draggable"))} data-name={format!("server-{}", server + 1)} {onpointerdown}>
                if is_draggable { { circle("grip", point, 1.3 * map.em) } }
                { body(map, server, point) }
            </g>
        }
    };
    let locate = {
        let (node, map) = (node.clone(), Rc::clone(map));
        move |event: &MouseEvent| map.locate(pointer_in(&node, event))
    };
    let gesture = props.gesture.clone().unwrap_or_default();
    let onpointermove = held.map(|(server, ..)| {
        let (held, node, map, pressed_at) =
            (held.clone(), node.clone(), Rc::clone(map), pressed_at.clone());
        Callback::from(move |event: PointerEvent| {
            let pointer = pointer_in(&node, &event);
            // A finger that moves only a little has tapped, not dragged.
            if pressed_at.borrow().is_some_and(|pressed| gap(pressed, pointer) < 0.4 * rem()) {
                return;
            }
            pressed_at.replace(None);
            // Between named points it follows the finger, and lands on the nearest.
            let landing = match map.metric.names() {
                Some(_) => map.nearest_site(pointer).map(|(_, site)| (server, site, pointer)),
                None => map.locate(pointer).map(|place| (server, place, map.point(place))),
            };
            held.set(landing);
        })
    });
    let onpointerup = {
        let (held, gesture, was_dragged, servers) =
            (held.clone(), gesture.clone(), was_dragged.clone(), after.clone());
        let pressed_at = pressed_at.clone();
        move |_| {
            let moved = held.filter(|&(server, place, _)| servers[server] != place);
            *was_dragged.borrow_mut() = held.is_some() && pressed_at.take().is_none();
            held.set(None);
            moved
                .into_iter()
                .for_each(|(server, place, _)| gesture.emit(Gesture::Drag(server, place)));
        }
    };
    let onpointercancel = {
        let held = held.clone();
        move |_| held.set(None)
    };
    let onclick = {
        let node = node.clone();
        move |event: MouseEvent| {
            let is_request =
                !was_dragged.take() && pointer_in(&node, &event).1 > svg::heading_height();
            locate(&event)
                .filter(|_| is_request)
                .into_iter()
                .for_each(|place| gesture.emit(Gesture::Request(place)));
        }
    };

    let places: Vec<_> = after.iter().map(|&place| map.metric.label(place)).collect();
    html! {
        <svg ref={node.clone()} class={classes!("drawing", props.gesture.as_ref().map(|_| "clickable"), is_draggable.then_some("holds-still"))}
            style={colour_style(algorithm)} role="img" aria-label={format!("{} has servers on {}", algorithm.name(), places.join(", "))}
            width={svg::px(map.size.width)} height={svg::px(map.size.height)} viewBox={svg::view_box(map.size)}
            {onclick} {onpointermove} {onpointerup} {onpointercancel}>
            { heading(props) }
            <g>{ for step.iter().map(|step| trails(map, servers, step, progress)) }</g>
            <g>{ (*scenery).clone() }</g>
            <g>{ for step.iter().map(|step| marks(map, servers, step)) }</g>
            <g>{ for points.iter().enumerate().map(server) }</g>
        </svg>
    }
}

fn body(map: &Map, server: usize, point: Point) -> Html {
    html! { <>{ circle("body", point, 0.72 * map.em) }{ text("number", point, 0.82 * map.em, (server + 1).to_string()) }</> }
}

/// The servers part of the way through `step`, for a drawing that is not a lane.
pub fn fleet(map: &Map, servers: &[Place], step: Option<&ServerStep>, progress: f64) -> Html {
    let points = spread_apart(positions(map, servers, step, progress), map);
    html! {
        <>
            <g>{ for step.map(|step| trails(map, servers, step, progress)) }</g>
            <g>{ for step.map(|step| marks(map, servers, step)) }</g>
            <g>{ for points.into_iter().enumerate().map(|(server, point)| body(map, server, point)) }</g>
        </>
    }
}

fn heading(Props { algorithm, map, servers, step, .. }: &Props) -> Html {
    let moves = step.iter().flat_map(|step| &step.moves);
    let paid: i128 =
        moves.map(|step| i128::from(map.metric.distance(servers[step.server], step.to))).sum();
    let outcome = match (step, paid) {
        (None, _) => ("hit", String::new()),
        (Some(step), 0) if !servers.contains(&step.request) => ("miss", "to move".to_owned()),
        (_, 0) => ("hit", "no move".to_owned()),
        _ => ("miss", format!("+{}", number::brief(paid))),
    };
    let cost = number::brief(step.as_ref().map_or(0, |step| step.tally.cost));
    let total =
        format!("cost {cost} {}", if algorithm.is_randomised() { "this run" } else { "so far" });
    svg::heading(algorithm, map.size.width, (outcome.0, &outcome.1), total)
}

/// How much of each move is done. Servers have one speed, so a shorter move ends sooner, unless
/// the algorithm gives them speeds of their own.
fn fractions(map: &Map, servers: &[Place], step: &ServerStep, progress: f64) -> Vec<f64> {
    if matches!(step.notes.first(), Some(ServerNote::Speed { .. })) {
        return vec![progress; step.moves.len()];
    }
    let lengths =
        || step.moves.iter().map(|step| map.metric.distance(servers[step.server], step.to) as f64);
    let gone = lengths().fold(0.0, f64::max) * progress;
    lengths().map(|length| (gone / length).min(1.0)).collect()
}

fn positions(map: &Map, servers: &[Place], step: Option<&ServerStep>, progress: f64) -> Vec<Point> {
    let mut points: Vec<Point> = servers.iter().map(|&place| map.point(place)).collect();
    if let Some(step) = step {
        for (step, fraction) in step.moves.iter().zip(fractions(map, servers, step, progress)) {
            points[step.server] = map.along(servers[step.server], step.to, fraction);
        }
    }
    points
}

/// Shifts servers that stand together, so that each can be seen.
fn spread_apart(points: Vec<Point>, map: &Map) -> Vec<Point> {
    let on_line = *map.metric == Metric::Line;
    let shifted = |(index, &(x, y)): (usize, &Point)| {
        let overlap: f64 = points[..index]
            .iter()
            .map(|&other| (1.0 - gap(other, (x, y)) / (0.9 * map.em)).max(0.0))
            .sum();
        let shift = overlap.min(3.0) * 0.75 * map.em;
        if on_line { (x, y - shift) } else { (x + shift * 0.8, y - shift * 0.6) }
    };
    points.iter().enumerate().map(shifted).collect()
}

fn trails(map: &Map, servers: &[Place], step: &ServerStep, progress: f64) -> Html {
    let trail = |(step, fraction): (&Move, f64)| {
        let from = servers[step.server];
        html! { <>{ path("trail", through(map.trail(from, step.to, fraction))) }{ circle("own", map.point(from), 0.2 * map.em) }</> }
    };
    step.moves.iter().zip(fractions(map, servers, step, progress)).map(trail).collect()
}

/// The request, and any servers that the algorithm imagines.
fn marks(map: &Map, servers: &[Place], step: &ServerStep) -> Html {
    let speeds = step.notes.iter().zip(servers).filter_map(|(note, &from)| {
        let ServerNote::Speed { speed: Some(speed), is_predicted } = *note else { return None };
        let ((x, y), request) = (map.point(from), map.point(step.request).0);
        let words = format!(
            "{}speed {}",
            if is_predicted { "predicted: " } else { "" },
            number::brief(speed)
        );
        // Each stays on its own side of the request, and inside the picture.
        let half = 0.25 * rem() * words.len() as f64;
        let x = if x < request { x.min(request - half) } else { x.max(request + half) };
        let at = (x.min(map.size.width - half).max(half), y - 0.8 * map.em - 0.7 * rem());
        // In a low lane it would lie on the heading. The sentence gives the speeds too.
        (at.1 > 0.95 * svg::heading_height()).then(|| text("speed", at, 0.8 * rem(), words))
    });
    let ghosts = step.notes.iter().filter_map(|note| match *note {
        ServerNote::Imagined(place) => Some(circle("ghost", map.point(place), 0.6 * map.em)),
        _ => None,
    });
    html! { <>{ for ghosts }{ for speeds }{ circle("request", map.point(step.request), 0.98 * map.em) }</> }
}
