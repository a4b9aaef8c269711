//! The stage: a lane for each algorithm, fitted to the room there is.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::moment::{Lane, Moment, Picture};
use super::player::Player;
use super::run::{Replays, Run};
use super::settings::Settings;
use super::{Scene, edits};
use crate::document::draft::Draft;
use crate::simulation::Problem;
use crate::space::SpaceKind;
use crate::ui::parts::browser::is_phone;
use crate::ui::parts::hooks::{is_for_hall, use_size};
use crate::ui::parts::stage::{
    Beat, CacheLane, Gesture, Map, QueueLane, Size, SlotLayout, SpaceLane, rem, space_lane_size,
    space_time,
};
use crate::ui::parts::widgets::colour_style;

/// The share of a beat that servers spend sliding.
pub const SLIDING: f64 = 0.75;

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    moment: Rc<Moment>,
    player: Player,
    focus: usize,
    /// None while the picture is not the draft's.
    draft: Option<Rc<Draft>>,
    /// Where a tree's nodes were put.
    layout: String,
    send: Callback<Action>,
    is_for_lesson: bool,
}

pub fn view(scene: &Scene) -> Html {
    stage(scene, false)
}

/// Every lane, with none singled out and no space-time diagram.
pub fn for_lesson(scene: &Scene) -> Html {
    stage(scene, true)
}

fn stage(scene: &Scene, is_for_lesson: bool) -> Html {
    let Scene { model, run, moment, send } = *scene;
    let draft = (model.is_current() && !is_for_lesson).then(|| Rc::clone(&model.draft));
    html! { <Stage run={run.clone()} moment={moment.clone()} player={model.player} focus={model.focus()} {draft} {is_for_lesson}
    layout={model.draft.layout.clone()} send={send.clone()} /> }
}

/// A phone draws only the algorithm that is explained, unless all can be large. So does a
/// projector, where a panel leaves no room for a third cache. Otherwise a projector draws as many
/// as fit, since a clicker cannot scroll.
fn lanes_drawn(run: &Run, moment: &Moment, room: Size) -> usize {
    let count = run.scenario.algorithms.len();
    let needed = match run.setting.space {
        SpaceKind::Paging | SpaceKind::Weighted if run.scenario.k <= 6 => 8.5,
        SpaceKind::Line => 6.5,
        _ => 16.0,
    };
    let is_cramped = room.width < 36.0 * rem() && room.height < count as f64 * needed * rem();
    let is_crowded =
        is_for_hall() && run.setting.space.is_cache() && count > 2 && room.width < 32.0 * rem();
    let is_alone = if is_phone() { is_cramped } else { is_crowded };
    let fits = |&lanes: &usize| {
        let lane = match run.setting.space {
            kind if kind.is_cache() => tallest_cache(moment, room, lanes, run.scenario.k),
            kind => space_lane_size(room, lanes, kind),
        };
        lane.height_of(lanes, room.width) <= room.height + 0.5 * rem()
    };
    match is_alone {
        true => 1,
        false if is_for_hall() && !is_phone() => (2..=count).rev().find(fits).unwrap_or(1),
        false => count,
    }
}

/// A lane of queues grows to hold its labels and ghosts.
fn tallest_cache(moment: &Moment, room: Size, lanes: usize, k: usize) -> Size {
    let grown = |layout: SlotLayout, lane: &Lane| match &lane.picture {
        Picture::Cache(frame) => {
            frame.queues.as_ref().map_or(layout, |queues| QueueLane::fit(layout, k, queues).layout)
        }
        Picture::Servers(..) => layout,
    };
    moment.lanes.iter().fold(SlotLayout::fit(room, lanes, k), grown).lane
}

/// The sizes of a lane's picture and, on a line, of its space-time diagram.
fn picture_sizes(run: &Run, room: Size, lanes: usize, is_for_lesson: bool) -> (Size, Option<Size>) {
    let kind = run.scenario.problem.kind();
    let lane = space_lane_size(room, lanes, kind);
    match kind {
        _ if is_for_lesson => (lane, None),
        SpaceKind::Line if lane.width >= 36.0 * rem() => {
            let width = (lane.width * 0.64).floor();
            (Size { width, ..lane }, Some(Size { width: lane.width - width, ..lane }))
        }
        SpaceKind::Line if lane.height < 9.0 * rem() => (lane, None),
        SpaceKind::Line => {
            let height = (lane.height / 2.0).floor().max(5.4 * rem());
            (Size { height, ..lane }, Some(Size { height: lane.height - height, ..lane }))
        }
        _ => (lane, None),
    }
}

#[component]
fn Stage(props: &Props) -> Html {
    let Props { run, moment, player, focus, draft, layout, send, is_for_lesson } = props;
    let node = use_node_ref();
    let room = Size::measured(use_size(&node));
    let count = if *is_for_lesson { moment.lanes.len() } else { lanes_drawn(run, moment, room) };
    let map =
        use_memo((Rc::clone(run), room, count), |(run, room, count)| match &run.scenario.problem {
            Problem::Servers(problem) if room.width > 0.0 => {
                let in_use = problem.start.iter().chain(&problem.requests).copied();
                let size = picture_sizes(run, *room, *count, *is_for_lesson).0;
                Some(Rc::new(Map::laid_out(Rc::clone(&problem.metric), in_use, size, layout)))
            }
            _ => None,
        });
    let layout = use_memo((room, count, run.scenario.k), |&(room, lanes, k)| {
        SlotLayout::fit(room, lanes, k)
    });
    let gesture = draft.clone().map(|draft| {
        let (run, send) = (Rc::clone(run), send.clone());
        Callback::from(move |gesture| {
            act(gesture, &run, &draft).into_iter().for_each(|action| send.emit(action))
        })
    });

    let lane = |(index, Lane { algorithm, picture, .. }): (usize, &Lane)| {
        let is_waiting = index != *focus && player.beat.is_midway();
        let (id, motion) = (algorithm.id().to_owned(), player.motion.filter(|_| !is_waiting));
        let drawings = match (picture, &run.scenario.problem, &run.replays, &*map) {
            (Picture::Cache(frame), Problem::Cache(problem), ..) => CacheLane {
                algorithm,
                frame,
                names: &problem.names,
                weights: &problem.weights,
                layout: *layout,
                motion,
                beat: if index == *focus { player.beat } else { Beat::Whole },
            }
            .view(),
            (Picture::Servers(servers, step), _, Replays::Servers(replays), Some(map)) => html! {
                <>
                    <SpaceLane algorithm={algorithm.clone()} map={Rc::clone(map)} servers={servers.clone()} step={step.clone()} {motion}
                        slide_ms={player.beat_ms() * SLIDING} gesture={gesture.clone()} has_grips=true />
                    { for picture_sizes(run, room, count, *is_for_lesson).1.map(|size| space_time(algorithm, &replays[index], player.step, map, size)) }
                </>
            },
            _ => Html::default(),
        };
        // A click on a space is a request, so only a cache's lane also picks what is explained.
        let onclick = map
            .is_none()
            .then(|| send.reform(move |_| Action::Show(Settings::explain.to(id.clone()))));
        let is_explained = index == *focus && count > 1 && !is_for_lesson;
        html! { <div class={classes!("lane", is_explained.then_some("explained"))} data-name={algorithm.id().to_owned()} style={colour_style(algorithm)} {onclick}>{ drawings }</div> }
    };
    // Where there is no room for all, the explained lane comes first, and then OPT.
    let rank = |index: usize| (index != *focus, !moment.lanes[index].algorithm.is_opt(), index);
    let is_drawn = |index: usize| {
        (0..moment.lanes.len()).filter(|&other| rank(other) < rank(index)).count() < count
    };
    html! {
        <div class="stage">
            <div class="room" ref={node} />
            <div class="lanes">{ for moment.lanes.iter().enumerate().filter(|(index, _)| room.width > 0.0 && is_drawn(*index)).map(lane) }</div>
        </div>
    }
}

fn act(gesture: Gesture, run: &Run, draft: &Draft) -> Option<Action> {
    let Problem::Servers(problem) = &run.scenario.problem else { return None };
    Some(match gesture {
        Gesture::Request(place) => Action::Request(problem.metric.label(place)),
        Gesture::Drag(server, place) => {
            let mut start = problem.start.clone();
            start[server] = place;
            Action::Restart(edits::with_start(draft, &problem.metric, &start).into())
        }
    })
}
