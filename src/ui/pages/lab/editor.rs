//! Editing a space by hand: adding, dragging and deleting its points.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::lanes::SLIDING;
use super::model::Action;
use super::moment::{Moment, Picture};
use super::player::Player;
use super::run::Run;
use super::space_edits::{edited, with_moved_site};
use super::{Scene, inspector, node_edits};
use crate::document::draft::Draft;
use crate::document::edits::fresh_name;
use crate::document::metrics::{self, plane::set_point};
use crate::simulation::Problem;
use crate::space::{Metric, Place};
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::{
    Map, Point, Size, fleet, gap, pointer_in, rem, scenery, svg, use_slide,
};
use crate::ui::parts::widgets::colour_style;

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    draft: Rc<Draft>,
    moment: Rc<Moment>,
    /// The lane whose servers are drawn.
    focus: usize,
    player: Player,
    send: Callback<Action>,
}

pub fn view(scene: &Scene) -> Html {
    let Scene { model, run, moment, send } = *scene;
    html! {
        <Editor run={run.clone()} draft={model.draft.clone()} moment={moment.clone()} focus={model.focus()}
            player={model.player} send={send.clone()} />
    }
}

#[component]
fn Editor(Props { run, draft, moment, focus, player, send }: &Props) -> Html {
    let (room, drawing) = (use_node_ref(), use_node_ref());
    let size = Size::measured(use_size(&room));
    let chosen = use_state_eq(|| None::<Place>);
    // The point being dragged, and where the pointer is.
    let held = use_state_eq(|| None::<(Place, Point)>);
    let was_on_site = use_mut_ref(|| false);
    let earlier = use_mut_ref(|| None::<Rc<Map>>);
    let progress = use_slide(player.motion, player.beat_ms() * SLIDING);
    let lane = &moment.lanes[*focus];
    let Picture::Servers(servers, step) = &lane.picture else { return Html::default() };
    let Problem::Servers(problem) = &run.scenario.problem else { return Html::default() };
    let in_use = problem.start.iter().chain(&problem.requests).copied();
    let map = Map::laid_out(Rc::clone(&problem.metric), in_use, size, &draft.layout);
    let map = Rc::new(map.roomy(earlier.take().as_deref()));
    earlier.replace(Some(Rc::clone(&map)));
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
    let instructions =
        metrics::definition(problem.metric.kind()).map_or("", |kind| kind.instructions);
    html! {
        <div class="playing editor">
            <div class="stage">
                <div class="room" ref={room} />
                <div class="lane" style={colour_style(&lane.algorithm)}>
                    if size.width > 0.0 {
                        <svg ref={drawing} class="drawing clickable" role="img" aria-label="The space being edited"
                            width={svg::px(size.width)} height={svg::px(size.height)} viewBox={svg::view_box(size)}
                            {onpointerdown} {onpointermove} {onpointerup} {onclick}>
                            { scenery::view(&map) }
                            { fleet(&map, servers, step.as_ref(), progress) }
                            { svg::circle("picked", held.map_or_else(|| map.point(picked), |(_, point)| point), 1.05 * rem()) }
                        </svg>
                    }
                </div>
            </div>
            <p class="hint">{ instructions }{ format!(" The servers are {}’s.", lane.algorithm.name()) }</p>
            { inspector::view(draft, problem, &map, picked, &choose, send) }
        </div>
    }
}

fn dragged(draft: &Draft, map: &Map, site: Place, point: Point) -> Option<Action> {
    let name = map.metric.label(site);
    Some(match &*map.metric {
        Metric::Plane(_) => {
            edited(draft, |text| set_point(text, &name, map.coordinates(point))).into()
        }
        Metric::Tree(tree) => node_edits::dragged_in_tree(draft, tree, map, site, point).into(),
        Metric::Graph(graph) => node_edits::dragged_in_graph(draft, graph, map, site, point).into(),
        metric if metric.names().is_some() => return None,
        metric => with_moved_site(draft, metric, site, map.locate(point)?).into(),
    })
}

fn added(draft: &Draft, map: &Map, picked: Place, point: Point) -> Option<Action> {
    let Some(names) = map.metric.names() else {
        return Some(Action::Request(map.metric.label(map.locate(point)?)));
    };
    let (name, named) = (fresh_name(names), metrics::named_points(map.metric.kind())?);
    Some(Action::from(match &*map.metric {
        Metric::Plane(_) => edited(draft, |text| set_point(text, &name, map.coordinates(point))),
        Metric::Tree(_) | Metric::Graph(_) => node_edits::added(draft, map, picked, point),
        _ => edited(draft, |text| (named.add)(text, &name, names)),
    }))
}
