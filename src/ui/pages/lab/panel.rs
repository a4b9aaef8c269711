//! What can stand beside the animation, as the link's `panel` chooses.
//!
//! The proof and the quiz are those of the algorithm being explained.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Action;
use super::practice::Practice;
use super::settings::{Panel, Settings};
use super::{Scene, coins, lanes, optimal, work};
use crate::algorithm::Algorithm;
use crate::analysis::proof::Proof;
use crate::analysis::quiz::has_rule;
use crate::document::draft::Draft;
use crate::ui::parts::proof::{self, PotentialStage};
use crate::ui::parts::widgets::{button, colour_style};

/// The buttons that open and close each panel.
pub fn toggles(scene: &Scene) -> Html {
    let open = scene.model.panel();
    let toggle = |(id, label): (Panel, &'static str)| {
        let next = match if open == id { Panel::None } else { id } {
            Panel::None if open == Panel::Work => Panel::Watch,
            next => next,
        };
        // The bars are one algorithm's, so the stage and the sentence turn to it.
        let randomised = coins::lane(scene).filter(|_| next == Panel::Coins);
        let randomised = randomised.map(|lane| scene.run.scenario.algorithms[lane].id().to_owned());
        // At the end a quiz would have nothing to ask.
        let rewinds = next == Panel::Quiz && scene.model.player.is_at_end();
        let send = scene.send.clone();
        let onclick = scene.send.reform(move |_| {
            if rewinds {
                send.emit(Action::Seek(0));
            }
            randomised
                .iter()
                .for_each(|id| send.emit(Action::Show(Settings::explain.to(id.clone()))));
            Action::Show(Settings::panel.to(next))
        });
        let class = match id {
            Panel::None => "phone-only",
            Panel::Table | Panel::Setup => "phone-only not-on-stage",
            _ => "",
        };
        html! { <button {class} aria-label={(id == Panel::Work).then_some("Work function")} aria-pressed={(open == id).to_string()} {onclick}>{ label }</button> }
    };
    let editor =
        (!scene.run.scenario.problem.kind().is_cache()).then_some((Panel::Space, "Edit space"));
    let has_coins = open == Panel::Coins || coins::lane(scene).is_some();
    let coins = has_coins.then_some((Panel::Coins, "All coins"));
    let first = [(Panel::None, "Watch"), (Panel::Table, "Table")];
    let work = scene.model.explains_wfa().then_some((Panel::Work, "Work"));
    let first =
        first.into_iter().chain(work).chain([(Panel::Proof, "Proof"), (Panel::Quiz, "Quiz")]);
    let panels = first.chain(coins).chain(editor).chain([(Panel::Setup, "Setup")]);
    html! { <div class="tabs views" role="group" aria-label="View">{ for panels.map(toggle) }</div> }
}

pub fn view(scene: &Scene) -> Option<Html> {
    let Scene { model, run, moment, send } = *scene;
    let (lane, player, problem) = (model.focus(), model.player, &run.scenario.problem);
    let randomised = coins::lane(scene).filter(|_| model.panel() == Panel::Coins);
    let algorithm = &run.scenario.algorithms[randomised.unwrap_or(lane)];
    let (class, name, content) = match model.panel() {
        Panel::Proof => (
            "proof",
            "Proof",
            match run.proof(lane) {
                Some(own) => match own.optimal() {
                    Some(own) => optimal::view(scene, own),
                    None => proof::view(&own, problem, player.served(), player.half),
                },
                None => {
                    let obstacle = Proof::obstacle(algorithm, &run.scenario).unwrap_or_default();
                    instead(scene, obstacle, &|other| {
                        Proof::obstacle(other, &run.scenario).is_none()
                    })
                }
            },
        ),
        Panel::Work => ("work-function", "Work function", work::view(scene)),
        Panel::Quiz if has_rule(algorithm, problem) => (
            "quiz",
            "Quiz",
            html! {
                <Practice run={Rc::clone(run)} moment={Rc::clone(moment)} {lane} step={player.step} send={send.clone()}
                    answers={model.link.value(Settings::answers)} row={model.link.value(Settings::row)}
                    exercise={model.link.value(Settings::exercise)} />
            },
        ),
        Panel::Quiz => {
            let obstacle =
                "Here OPT follows a plan for the whole sequence, so there is no rule to practise.";
            ("quiz", "Quiz", instead(scene, obstacle.to_owned(), &|other| has_rule(other, problem)))
        }
        Panel::Coins => (
            "coins",
            "All coins",
            match randomised {
                Some(lane) => coins::view(scene, lane),
                None => {
                    html! { <p>{ "This view needs a randomised algorithm, such as Marker or Harmonic." }</p> }
                }
            },
        ),
        _ => return None,
    };
    Some(html! {
        <div class="beside">
            <section class={classes!("panel", class)} aria-label={name} tabindex="0" style={colour_style(algorithm)}>
                <h2 class="unseen">{ format!("{name} for {}", algorithm.name()) }</h2>
                { content }
            </section>
        </div>
    })
}

/// Says why the panel is empty, and offers the algorithms for which it is not.
fn instead(scene: &Scene, obstacle: String, suits: &dyn Fn(&Algorithm) -> bool) -> Html {
    let scenario = &scene.run.scenario;
    let offer = |algorithm: &'static Algorithm| {
        let ids: Vec<_> = scenario.algorithms.iter().map(|listed| listed.id()).collect();
        let added = (!ids.contains(&algorithm.id()))
            .then(|| format!("{},{}", algorithm.id(), ids.join(",")));
        let send = scene.send.clone();
        let onclick = scene.send.reform(move |_| {
            added.iter().for_each(|ids| send.emit(Action::Type(Draft::algorithms, ids.clone())));
            Action::Show(Settings::explain.to(algorithm.id().to_owned()))
        });
        html! { <button {onclick}>{ algorithm.name() }</button> }
    };
    let offers: Vec<_> = Algorithm::all_for(scenario.problem.kind())
        .filter(|other| suits(other))
        .map(offer)
        .collect();
    html! {
        <>
            <p>{ obstacle }</p>
            if scene.model.explains_wfa() {
                <div>{ button("Show its work function", scene.send.reform(|()| Action::Show(Settings::panel.to(Panel::Work)))) }</div>
            }
            <div class="row"><span class="hint">{ "Switch to" }</span>{ for offers }</div>
        </>
    }
}

/// DC's proof takes the stage over, to draw OPT's servers among DC's.
pub fn stage(scene: &Scene) -> Option<Html> {
    let Scene { model, run, send, .. } = *scene;
    let player = model.player;
    let own = player.plays_halves.then(|| run.proof(model.focus()))??;
    let Proof::Potential(own) = &*own else { return None };
    let metric = Rc::clone(&own.metric);
    let request = send.reform(move |place| Action::Request(metric.label(place)));
    Some(html! {
        <PotentialStage metric={Rc::clone(&own.metric)} layout={model.draft.layout.clone()} span={own.span} round={own.round(player.step)} half={player.half} peak={own.peak}
            motion={player.motion} slide_ms={player.beat_ms() * lanes::SLIDING} {request} />
    })
}
