//! Editing a space by hand: adding, dragging and deleting its points.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::model::Action;
use super::run::Run;
use super::{Scene, inspector, space_edits};
use crate::document::draft::Draft;
use crate::document::edits::fresh_name;
use crate::simulation::Problem;
use crate::space::{Metric, Place, SpaceKind};
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::{Map, Point, Size, gap, pointer_in, rem, scenery, svg};

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    draft: Rc<Draft>,
    send: Callback<Action>,
}

pub fn view(scene: &Scene) -> Html {
    html! { <Editor run={scene.run.clone()} draft={scene.model.draft.clone()} send={scene.send.clone()} /> }
}

fn instructions(kind: SpaceKind) -> &'static str {
    match kind {
        SpaceKind::Tree => {
            "Click a node to pick it, or empty space to hang a new one from it. Drag a node to stretch its edge."
        }
        SpaceKind::Plane => {
            "Click empty space to add a point. Drag a point to move it, or click it to pick it."
        }
        SpaceKind::Matrix => "Click a point to set its distances, or empty space to add one.",
        _ => {
            "Drag a point to move it with all its requests. Click elsewhere to add a request there."
        }
    }
}

#[component]
fn Editor(Props { run, draft, send }: &Props) -> Html {
    let (room, drawing) = (use_node_ref(), use_node_ref());
    let size = Size::measured(use_size(&room));
    let chosen = use_state_eq(|| None::<Place>);
    // The point in hand, and where the pointer is.
    let held = use_state_eq(|| None::<(Place, Point)>);
    let was_on_site = use_mut_ref(|| false);
    let Problem::Servers(problem) = &run.scenario.problem else { return Html::default() };
    let in_use = problem.start.iter().chain(&problem.requests).copied();
    let map = Rc::new(Map::roomy(Rc::clone(&problem.metric), in_use, size));
    let picked = chosen.filter(|place| map.sites.contains(place)).unwrap_or(map.sites[0]);

    let onpointerdown = {
        let (map, drawing, chosen, held, was_on_site) =
            (map.clone(), drawing.clone(), chosen.clone(), held.clone(), was_on_site.clone());
        move |event: PointerEvent| {
            let site = map.site_near(pointer_in(&drawing, &event));
            *was_on_site.borrow_mut() = site.is_some();
            if let (Some(site), Some(drawing)) = (site, drawing.cast::<Element>()) {
                let _ = drawing.set_pointer_capture(event.pointer_id());
                chosen.set(Some(site));
                held.set(Some((site, map.point(site))));
            }
        }
    };
    let onpointermove = held.map(|(site, _)| {
        let (held, drawing) = (held.clone(), drawing.clone());
        Callback::from(move |event: PointerEvent| {
            held.set(Some((site, pointer_in(&drawing, &event))))
        })
    });
    let onpointerup = {
        let (map, draft, send, held) = (map.clone(), draft.clone(), send.clone(), held.clone());
        move |_| {
            let dropped = held.filter(|&(site, point)| gap(map.point(site), point) > 0.5 * rem());
            held.set(None);
            dropped
                .and_then(|(site, point)| dragged(&draft, &map, site, point))
                .into_iter()
                .for_each(|action| send.emit(action));
        }
    };
    let onclick = {
        let (map, draft, send, drawing) =
            (map.clone(), draft.clone(), send.clone(), drawing.clone());
        move |event: MouseEvent| {
            if !was_on_site.take() {
                added(&draft, &map, picked, pointer_in(&drawing, &event))
                    .into_iter()
                    .for_each(|action| send.emit(action));
            }
        }
    };
    let choose = Callback::from(move |place| chosen.set(Some(place)));
    html! {
        <div class="playing editor">
            <div class="stage">
                <div class="room" ref={room} />
                <div class="lane">
                    if size.width > 0.0 {
                        <svg ref={drawing} class="drawing clickable" role="img" aria-label="The space being edited"
                            width={svg::px(size.width)} height={svg::px(size.height)} viewBox={svg::view_box(size)}
                            {onpointerdown} {onpointermove} {onpointerup} {onclick}>
                            { scenery::view(&map) }
                            { svg::circle("picked", held.map_or_else(|| map.point(picked), |(_, point)| point), 0.7 * rem()) }
                        </svg>
                    }
                </div>
            </div>
            <p class="hint">{ instructions(problem.metric.kind()) }</p>
            { inspector::view(draft, problem, &map.sites, picked, &choose, send) }
        </div>
    }
}

fn dragged(draft: &Draft, map: &Map, site: Place, point: Point) -> Option<Action> {
    let name = map.metric.label(site);
    Some(match &*map.metric {
        Metric::Plane(_) => space_edits::with_point(draft, &name, map.coordinates(point)).into(),
        Metric::Tree(tree) => {
            // The root has no parent, and its first edge leads to node 1.
            let anchor = Place::node(tree.up(site.node).map_or(1, |(parent, _)| parent));
            let length = map.snapped(gap(map.point(anchor), point).max(rem()));
            space_edits::with_edge(draft, &map.metric.label(anchor), &name, length).into()
        }
        Metric::Matrix(_) => return None,
        metric => space_edits::with_moved_site(draft, metric, site, map.locate(point)?).into(),
    })
}

fn added(draft: &Draft, map: &Map, picked: Place, point: Point) -> Option<Action> {
    let Some(names) = map.metric.names() else {
        return Some(Action::Request(map.metric.label(map.locate(point)?)));
    };
    Some(Action::from(match &*map.metric {
        Metric::Plane(_) => {
            space_edits::with_point(draft, &fresh_name(names), map.coordinates(point))
        }
        Metric::Tree(_) => {
            let length = map.snapped(gap(map.point(picked), point));
            space_edits::with_edge(draft, names.name(picked.node), &fresh_name(names), length)
        }
        _ => space_edits::with_far_point(draft, names),
    }))
}
