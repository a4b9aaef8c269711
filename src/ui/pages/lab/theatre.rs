//! The card that a lecture looks at: tape, stage, sentence and transport.

use yew::prelude::*;

use super::model::{Action, Model};
use super::moment::{Lane, Picture};
use super::settings::{Panel, Settings};
use super::{Scene, editor, lanes, panel, tape, transport};
use crate::algorithm::ServerNote;
use crate::analysis::proof::Half;
use crate::simulation::Problem;
use crate::space::{Distance, SpaceKind, number};
use crate::ui::parts::widgets::colour_style;

/// In place of the stage, while there has never been a good picture.
pub fn dark(model: &Model) -> Html {
    let message = match &model.error {
        Some(error) => format!(
            "Nothing to play yet: see the message under “{}”, or pick an example.",
            error.field()
        ),
        None => String::new(),
    };
    html! {
        <div class="card dark-stage muted">
            <p class="not-on-stage">{ message }</p>
            <p class="on-stage-only">{ for model.error.iter().map(ToString::to_string) }</p>
        </div>
    }
}

pub fn view(scene: &Scene) -> Html {
    let model = scene.model;
    let is_editing = model.panel() == Panel::Space && !scene.run.scenario.problem.kind().is_cache();
    let beside = panel::view(scene);
    html! {
        <section class={classes!("card", "theatre", model.is_quiz().then_some("quizzing"), (!model.is_current()).then_some("stale"))} aria-label="Animation"
            style={format!("--beat:{}ms", model.player.beat_ms())}>
            { tape::view(scene) }
            <div class={classes!("scene", beside.is_some().then_some("split"))}>
                if is_editing {
                    { editor::view(scene) }
                } else {
                    <div class="playing">{ panel::stage(scene).unwrap_or_else(|| lanes::view(scene)) }{ why(scene) }</div>
                }
                { for beside }
            </div>
            { transport::view(scene) }
        </section>
    }
}

fn why(scene: &Scene) -> Html {
    let Scene { model, run, moment, send } = scene;
    let (problem, lane) = (&run.scenario.problem, &moment.lanes[model.focus()]);
    let sentence = match model.player.half {
        Half::Adversary => format!(
            "The adversary serves {} first, and DC has yet to move.",
            problem.request_label(model.player.step - 1),
        ),
        Half::Dc => lane.reason(problem).unwrap_or_else(|| opening(lane, problem)),
    };
    let tab = |other: &Lane| {
        let (algorithm, id) = (&other.algorithm, other.algorithm.id().to_owned());
        html! {
            <button style={colour_style(algorithm)} aria-pressed={(*algorithm == lane.algorithm).to_string()}
                aria-label={format!("Explain {}", algorithm.name())} onclick={send.reform(move |_| Action::Show(Settings::explain.to(id.clone())))}>
                { algorithm.name() }
            </button>
        }
    };
    // Speech cannot keep up with fast playback, and would fall ever further behind.
    let is_hurried = model.player.is_playing && model.player.beat_ms() < 1_000.0;
    html! {
        <div class="why" style={colour_style(&lane.algorithm)}>
            <div>
                <p class="sentence" role="status" aria-live={if is_hurried { "off" } else { "polite" }}>{ sentence }</p>
                { comparison(lane, problem) }
            </div>
            if moment.lanes.len() > 1 {
                <div class="tabs" role="group" aria-label="Whose steps are explained">{ for moment.lanes.iter().map(tab) }</div>
            }
        </div>
    }
}

fn opening(lane: &Lane, problem: &Problem) -> String {
    let next = match (problem.request_count(), problem.kind()) {
        (0, SpaceKind::Paging | SpaceKind::Weighted) => {
            "There are no requests yet: type some, or click a page above."
        }
        (0, _) => "There are no requests yet: type some, or click the picture.",
        (_, SpaceKind::Paging | SpaceKind::Weighted) => "Press Play.",
        _ => "Press Play, click the picture to add a request, or drag a server.",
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
        Some(ServerNote::Chance(_)) => "Chances",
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
            ServerNote::Chance(chance) => number::rounded(chance),
            ServerNote::Imagined(_) => String::new(),
        };
        let is_chosen = step.moves.iter().any(|step| step.server == server);
        html! { <span class={classes!(is_chosen.then_some("chosen"))}>{ format!("server {}: {text}", server + 1) }</span> }
    };
    html! { <p class="compared">{ title }{ for step.notes.iter().enumerate().map(figure) }</p> }
}
