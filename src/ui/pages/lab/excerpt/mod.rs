//! The pieces of the Paging and Servers pages that a lesson can show.

mod player;
mod requests;
mod rule;

use std::rc::Rc;

use yew::prelude::*;

use super::model::{Action, Model};
use super::moment::{Lane, Moment};
use super::{Scene, animation, coins, lanes, panel};
use crate::ui::parts::excerpt::{Excerpt, Piece};
use crate::ui::parts::proof;
use crate::ui::parts::widgets::{alert, colour_style, option_controls};

pub fn view(excerpt: Excerpt, model: &Model, send: &Callback<Action>) -> Html {
    let pieces = model.run.as_ref().map(|run| {
        let mut moment = Moment::shown(run, model);
        if !excerpt.find("stage").is_some_and(|stage| stage.has("notes")) {
            moment.lanes.iter_mut().for_each(Lane::hide_next_victim);
        }
        let scene = Scene { model, run, moment: &Rc::new(moment), send };
        excerpt.view(|piece| draw(&scene, piece))
    });
    let colour =
        model.run.as_ref().map(|run| colour_style(&run.scenario.algorithms[model.focus()]));
    html! {
        <div class="pieces" style={format!("--beat:{}ms;{}", model.player.beat_ms(), colour.unwrap_or_default())}>
            <>{ for model.refusal.iter().chain(&model.error).map(alert) }</>
            { pieces.unwrap_or_default() }
        </div>
    }
}

fn draw(scene: &Scene, piece: Piece) -> Option<Html> {
    let Scene { model, run, moment, send } = *scene;
    let (problem, player, lane) =
        (&run.scenario.problem, model.player, &moment.lanes[model.focus()]);
    Some(match piece.name() {
        "sequence" => requests::sequence(scene, piece.has("phases")),
        "phases" => requests::by_phase(scene, piece.has("new"))?,
        "rule" => rule::view(lane, problem, player)?,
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
        "sentence" => html! {
            <div class="why">
                <div class="reason">
                    <p class="sentence" role="status">{ lane.reason(problem).unwrap_or_default() }</p>
                    { animation::comparison(lane, problem) }
                </div>
            </div>
        },
        "options" => option_controls(run.scenario.algorithms.iter(), &model.draft.options, |key| {
            send.reform(move |text| Action::Type(key, text))
        }),
        "player" => html! { <player::Buttons {player} send={send.clone()} /> },
        _ => return None,
    })
}
