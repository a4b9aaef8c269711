//! The main card: the timeline, the stage, the sentence and the playback controls.

use yew::prelude::*;

use super::model::{Action, Model};
use super::moment::{Lane, Picture};
use super::settings::{Panel, Settings};
use super::{Scene, editor, lanes, panel, timeline, transport, work};
use crate::algorithm::ServerNote;
use crate::analysis::proof::Half;
use crate::simulation::Problem;
use crate::space::{Distance, SpaceKind, number};
use crate::ui::parts::stage::shortened;
use crate::ui::parts::widgets::colour_style;

/// In place of the stage, while there has never been a good picture.
pub fn placeholder(model: &Model) -> Html {
    let message = match &model.error {
        Some(error) if crate::rule::is_in_rule(error) => {
            "Nothing to play yet: edit the rule from “Algorithms”, or pick an example.".to_owned()
        }
        Some(error) => format!(
            "Nothing to play yet: see the message under “{}”, or pick an example.",
            error.field()
        ),
        None => String::new(),
    };
    html! {
        <div class="card no-stage muted">
            <p class="not-on-stage">{ message }</p>
            <p class="on-stage-only">{ for model.error.iter().map(ToString::to_string) }</p>
        </div>
    }
}

pub fn view(scene: &Scene) -> Html {
    let model = scene.model;
    let is_editing = model.panel() == Panel::Space && !scene.run.scenario.problem.kind().is_cache();
    html! {
        <section class={classes!("card", "animation", (!model.is_current()).then_some("stale"))} aria-label="Animation"
            style={format!("--beat:{}ms", model.player.beat_ms())}>
            { timeline::view(scene) }
            <div class="scene">
                if is_editing {
                    { editor::view(scene) }
                } else {
                    <div class="playing">{ panel::stage(scene).unwrap_or_else(|| lanes::view(scene)) }{ why(scene) }</div>
                }
                { for panel::view(scene) }
            </div>
            { transport::view(scene) }
        </section>
    }
}

fn why(scene: &Scene) -> Html {
    let Scene { model, run, moment, .. } = scene;
    let (problem, lane) = (&run.scenario.problem, &moment.lanes[model.focus()]);
    let sentence = match model.player.half {
        Half::Adversary => format!(
            "The adversary serves {} first, and DC has yet to move.",
            problem.request_label(model.player.step - 1),
        ),
        Half::Dc => lane.reason().unwrap_or_else(|| opening(lane, problem)),
    };
    html! {
        <div class="why" style={colour_style(&lane.algorithm)}>
            { reason(scene, &sentence) }
            { explain_tabs(scene) }
        </div>
    }
}

/// The explained algorithm's `sentence`, over the figures that it compared.
pub fn reason(scene: &Scene, sentence: &str) -> Html {
    let Scene { model, run, moment, .. } = scene;
    let plain =
        || (sentence.into(), comparison(&moment.lanes[model.focus()], &run.scenario.problem));
    let (sentence, figures) = work::tied_to_cells(scene, sentence).unwrap_or_else(plain);
    // Speech cannot keep up with fast playback, and would fall ever further behind.
    let is_hurried = model.player.is_playing && model.player.beat_ms() < 1_000.0;
    html! {
        <div class="reason">
            <p class="sentence" role="status" aria-live={if is_hurried { "off" } else { "polite" }}>{ sentence }</p>
            { figures }
        </div>
    }
}

/// A button for each algorithm. A phone's stage draws only one, so there they show the others too.
pub fn explain_tabs(scene: &Scene) -> Html {
    let Scene { model, run, moment, send } = scene;
    let tab = |(index, lane): (usize, &Lane)| {
        let (algorithm, id) = (&lane.algorithm, lane.algorithm.id().to_owned());
        let glance = match run.setting.space.is_cache() {
            true => {
                let held = lane.holdings(&run.scenario.problem);
                shortened(&held.iter().take(8).map(String::as_str).collect::<Vec<_>>(), 4).join(" ")
                    + if held.len() > 8 { " …" } else { "" }
            }
            false if moment.lanes.len() > 3 => format!("cost {}", number::brief(lane.tally.cost)),
            false if algorithm.is_randomised() => {
                format!("cost {} this run", number::brief(lane.tally.cost))
            }
            false => format!("cost {} so far", number::brief(lane.tally.cost)),
        };
        html! {
            <button style={colour_style(algorithm)} aria-pressed={(index == model.focus()).to_string()}
                aria-label={format!("Explain {}", algorithm.name())} onclick={send.reform(move |_| Action::Show(Settings::explain.to(id.as_str())))}>
                { algorithm.name() }<span class="glance">{ glance }</span>
            </button>
        }
    };
    html! {
        <div class={classes!("tabs", "whose", (moment.lanes.len() == 1).then_some("alone"))} role="group" aria-label="Whose steps are explained">
            { for moment.lanes.iter().enumerate().map(tab) }
        </div>
    }
}

fn opening(lane: &Lane, problem: &Problem) -> String {
    let next = match (problem.request_count(), problem.kind()) {
        (0, SpaceKind::Paging | SpaceKind::Weighted) => {
            "There are no requests yet: type some, or choose Build."
        }
        (0, _) => "There are no requests yet: type some, or tap the picture.",
        (_, SpaceKind::Paging | SpaceKind::Weighted) => "Press Play.",
        _ => "Press Play, tap to add a request, or drag a server.",
    };
    format!("{} {}. {next}", lane.algorithm.name(), lane.algorithm.summary())
}

/// The figures that the algorithm compared for each server.
fn comparison(lane: &Lane, problem: &Problem) -> Html {
    let (Picture::Servers(servers, Some(step)), Problem::Servers(problem)) =
        (&lane.picture, problem)
    else {
        return Html::default();
    };
    let title = match step.notes.first() {
        Some(ServerNote::Work(_)) => "Work + distance",
        Some(ServerNote::Travelled(_)) => "Travelled + distance",
        Some(ServerNote::Speed { .. }) => "Speeds",
        Some(ServerNote::Chance(_) | ServerNote::Odds(_)) => "Chances",
        Some(ServerNote::Compared(_)) => "Compared",
        Some(ServerNote::Imagined(_)) => {
            return html! { <p class="compared">{ "The dashed circles are DC’s servers." }</p> };
        }
        None => return Html::default(),
    };
    let figure = |(server, note): (usize, &ServerNote)| {
        let distance = problem.metric.distance(servers[server], step.request);
        let text = match *note {
            ServerNote::Work(base) | ServerNote::Travelled(base) => {
                number::brief_sum(base, distance.into())
            }
            ServerNote::Compared(own) => number::brief(own.first),
            ServerNote::Speed { speed, .. } => number::brief(speed.unwrap_or(0)),
            ServerNote::Chance(chance) => number::rounded(chance),
            ServerNote::Odds(odds) => odds.to_string(),
            ServerNote::Imagined(_) => String::new(),
        };
        let is_chosen = step.moves.iter().any(|step| step.server == server);
        html! { <span class={classes!(is_chosen.then_some("chosen"))}>{ format!("server {}: {text}", server + 1) }</span> }
    };
    html! { <p class="compared">{ title }{ for step.notes.iter().enumerate().map(figure) }</p> }
}
