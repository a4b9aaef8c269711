//! The pieces of the Paging and Servers pages that a lesson can show.

use std::rc::Rc;

use yew::prelude::*;

use super::model::{Action, Model};
use super::moment::{Lane, Moment, Picture};
use super::run::Run;
use super::{
    Scene, animation, coins, lanes, lesson_player, lesson_requests, lesson_rule, lesson_sizes,
    panel,
};
use crate::space::SpaceKind;
use crate::ui::parts::excerpt::{Excerpt, Piece};
use crate::ui::parts::proof;
use crate::ui::parts::widgets::{alert, colour_style, option_controls};

pub fn view(excerpt: Excerpt, model: &Model, send: &Callback<Action>) -> Html {
    // While the worker runs this part's algorithms, the last part's must not stand in for them.
    let is_this_part = |run: &&Rc<Run>| {
        let pending = model.pending.as_ref();
        pending.is_none_or(|pending| pending.scenario.algorithms == run.scenario.algorithms)
    };
    let pieces = model.run.as_ref().filter(is_this_part).map(|run| {
        let mut moment = Moment::shown(run, model);
        if !excerpt.find("stage").is_some_and(|stage| stage.has("notes")) {
            moment.lanes.iter_mut().for_each(hide_notes);
        }
        let scene = Scene { model, run, moment: &Rc::new(moment), send };
        excerpt.view(|piece| draw(&scene, piece))
    });
    html! {
        <div class="pieces" style={model.run.as_ref().map(|run| style(run, model))}>
            <>{ for model.refusal.iter().chain(&model.error).map(alert) }</>
            if pieces.is_none() && model.pending.is_some() {
                <p class="muted" role="status">{ "Working out the moves…" }</p>
            }
            { pieces.unwrap_or_default() }
        </div>
    }
}

/// Leaves out what shows how a victim is chosen, which would need explaining or give an answer away.
fn hide_notes(lane: &mut Lane) {
    lane.hide_next_victim();
    if let Picture::Cache(frame) = &mut lane.picture {
        frame.candidates.clear();
    }
}

/// What the style sheet sizes and colours the pieces by.
fn style(run: &Run, model: &Model) -> String {
    let (space, algorithms) = (run.setting.space, &run.scenario.algorithms);
    let [least, most] =
        if space.is_cache() || space == SpaceKind::Line { [7.5, 14.0] } else { [11.0, 26.0] }
            .map(|rems| rems * algorithms.len() as f64);
    let (beat, colour) = (model.player.beat_ms(), colour_style(&algorithms[model.focus()]));
    format!("--stage-height:{least}rem;--stage-max-height:{most}rem;--beat:{beat}ms;{colour}")
}

fn draw(scene: &Scene, piece: Piece) -> Option<Html> {
    let Scene { model, run, moment, send } = *scene;
    let (problem, player, lane) =
        (&run.scenario.problem, model.player, &moment.lanes[model.focus()]);
    Some(match piece.name() {
        "sequence" => lesson_requests::sequence(scene, piece.has("phases")),
        "phases" => lesson_requests::by_phase(scene, piece.has("new"))?,
        "sizes" => lesson_sizes::view(scene, piece.extras().filter_map(|size| size.parse().ok()))?,
        "rule" => lesson_rule::view(lane, problem, player)?,
        "stage" => lanes::for_lesson(scene),
        "potential" => panel::stage(scene)?,
        "panel" => panel::view(scene)?,
        "chances" => html! { <div class="coins">{ coins::view(scene, coins::lane(scene)?) }</div> },
        "inequality" => {
            let number: usize = piece.extras().next()?.parse().ok()?;
            proof::inequality(
                &*run.proof(model.focus())?,
                player.served(),
                player.half,
                number - 1,
            )?
        }
        "sentence" => {
            html! { <div class="why">{ animation::reason(scene, &lane.reason().unwrap_or_default()) }</div> }
        }
        "options" => option_controls(run.scenario.algorithms.iter(), &model.draft.options, |key| {
            send.reform(move |text| Action::Type(key, text))
        }),
        "player" => html! { <lesson_player::Buttons {player} send={send.clone()} /> },
        _ => return None,
    })
}
