//! The Paging and Servers pages: one scenario, played a step at a time.
//!
//! This file ties the model to the browser's clock, keys, worker and address.

mod addresses;
mod animation;
mod arcs;
mod averaging;
mod builder;
mod coins;
mod controls;
mod costs;
mod editor;
mod edits;
mod examples;
mod excerpt;
mod exercise;
mod export;
mod files;
mod follow_up;
mod form;
mod frames;
mod generator;
mod gif_export;
mod inspector;
mod lanes;
mod lesson_player;
mod lesson_requests;
mod lesson_rule;
mod lesson_sizes;
mod model;
#[cfg(test)]
mod model_tests;
mod moment;
mod node_edits;
mod optimal;
mod panel;
mod player;
mod practice;
mod prediction_edits;
mod predictions;
mod remarks;
mod run;
mod settings;
mod setup;
mod shortcuts;
mod space_edits;
mod space_fields;
mod timeline;
mod totals;
mod transport;
mod work;
mod worksheet;

use std::rc::Rc;

use gloo_timers::callback::Interval;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::document::draft::Draft;
use crate::document::settings::Linked;
use crate::rule::is_in_rule;
use crate::space::SpaceKind;
use crate::task::record::{Record, recorded};
use crate::ui::parts::browser::{is_phone, is_presenting};
use crate::ui::parts::page::{Page, PageProps};
use crate::ui::parts::widgets::{DoubtOnStage, alert, fold, progress};
use crate::ui::parts::worker::{self, Progress, Running};
use model::{Action, Model};
use moment::Moment;
use run::Run;
use settings::{Panel, Settings};

pub const PAGING: Page = Page {
    id: "paging",
    title: "Paging",
    opening: "",
    keys: || [Draft::keys(), Settings::keys()].concat(),
    view,
};
pub const SERVERS: Page = Page { id: "servers", title: "Servers", ..PAGING };

/// What each part of the page draws from.
struct Scene<'a> {
    model: &'a Model,
    run: &'a Rc<Run>,
    moment: &'a Rc<Moment>,
    send: &'a Callback<Action>,
}

struct Lab {
    model: Model,
    send: Callback<Action>,
    /// Ticks during playback, every so many milliseconds.
    clock: Option<(u32, Interval)>,
    recording: Option<(Rc<Draft>, Running)>,
}

fn view(props: PageProps) -> Html {
    html! { <Lab ..props /> }
}

impl Component for Lab {
    type Message = Action;
    type Properties = PageProps;

    fn create(context: &Context<Self>) -> Self {
        let send = context.link().callback(|action| action);
        let mut lab = Self { model: Model::default(), send, clock: None, recording: None };
        lab.arrive(context.props());
        lab
    }

    fn changed(&mut self, context: &Context<Self>, earlier: &PageProps) -> bool {
        let has_changed = context.props().link != self.model.link;
        if has_changed {
            self.arrive(context.props());
        }
        has_changed || context.props().excerpt != earlier.excerpt
    }

    fn update(&mut self, context: &Context<Self>, action: Action) -> bool {
        let shows_rule =
            context.props().excerpt.is_some_and(|excerpt| excerpt.find("rule").is_some());
        self.model.plays_beats = is_presenting() || shows_rule;
        self.model.is_phone = is_phone();
        if let Some(entry) = self.model.apply(action) {
            context.props().navigate.0.emit((self.model.link.clone(), entry));
        }
        self.start_and_stop();
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Self { model, send, .. } = self;
        if let Some(excerpt) = context.props().excerpt {
            return excerpt::view(excerpt, model, send);
        }
        let moment = model.run.as_ref().map(|run| Rc::new(Moment::shown(run, model)));
        let scene = model.run.as_ref().zip(moment.as_ref()).map(|(run, moment)| Scene {
            model,
            run,
            moment,
            send,
        });
        let recording = model.pending.as_ref().map(|pending| {
            let done = pending.pieces.len() as f64 / recorded(&pending.scenario).len() as f64;
            progress(
                "Working out the moves".to_owned(),
                Some(done),
                send.reform(|()| Action::CancelRecording),
            )
        });
        if let Some(scene) =
            scene.as_ref().filter(|_| model.panel() == Panel::Sheet && model.is_current())
        {
            return worksheet::view(scene);
        }
        html! {
            <div class={classes!("page", "lab", layout(model))} style={format!("--k:{}", model.run.as_ref().map_or(1, |run| run.scenario.k))}>
                <shortcuts::Shortcuts send={send.clone()} speed={model.player.speed} />
                { controls::view(model, send) }
                <div class="work">
                    <div class="stack messages">
                        { for model.refusal.iter().chain(model.error.iter().filter(|error| is_in_rule(error))).map(alert) }
                        { for model.notice.iter().map(|notice| html! { <p class="notice" role="status">{ notice }</p> }) }
                        { for recording }
                    </div>
                    <DoubtOnStage draft={Rc::clone(&model.draft)} />
                    { scene.as_ref().map_or_else(|| animation::placeholder(model), animation::view) }
                </div>
                if let Some(scene) = &scene {
                    <div class="more tables">{ frames::view(scene) }{ costs_or_fold(scene) }</div>
                }
            </div>
        }
    }
}

/// On a phone the costs would stand right under the homework's faults, and be taken for them.
fn costs_or_fold(scene: &Scene) -> Html {
    match scene.model.is_phone && scene.run.setting.space == SpaceKind::Paging {
        true => fold("Evictions and ratios", false, costs::view(scene)),
        false => costs::view(scene),
    }
}

/// What the style sheets arrange the page by: the kind of picture, the open view, and whether
/// the setup must be seen.
fn layout(model: &Model) -> String {
    let picture = match model.run.as_ref().map(|run| run.setting.space) {
        _ if model.player.plays_halves => "of-potential",
        Some(SpaceKind::Paging | SpaceKind::Weighted) | None => "of-caches",
        Some(SpaceKind::Line) => "of-line",
        Some(_) => "of-space",
    };
    let view = match model.panel() {
        Panel::Space if picture == "of-caches" => "watch",
        Panel::None | Panel::Sheet => "watch",
        panel => panel.word(),
    };
    let needs_setup =
        view == "setup" || model.run.is_none() || model.error.as_ref().is_some_and(setup::holds);
    format!("{picture} shows-{view}{}", if needs_setup { " with-setup" } else { "" })
}

impl Lab {
    fn arrive(&mut self, props: &PageProps) {
        self.model.arrive(props.link.clone());
        self.model.is_phone = is_phone();
        if self.model.link != props.link {
            props.navigate.replace(self.model.link.clone());
        }
        self.start_and_stop();
    }

    /// Makes the clock and the worker match the model.
    fn start_and_stop(&mut self) {
        let Model { player, pending, draft, .. } = &self.model;
        let beat = player.is_playing.then(|| player.beat_ms() as u32);
        if beat != self.clock.as_ref().map(|(beat, _)| *beat) {
            let send = self.send.clone();
            self.clock =
                beat.map(|beat| (beat, Interval::new(beat, move || send.emit(Action::Tick))));
        }
        if pending.is_none() {
            self.recording = None;
        } else if !self.recording.as_ref().is_some_and(|(recorded, _)| Rc::ptr_eq(recorded, draft))
        {
            let send = self.send.clone();
            let running =
                worker::spawn(&Record(Draft::clone(draft)), &JsValue::NULL, move |progress| {
                    send.emit(match progress {
                        Progress::Update(piece) => Action::Recorded(piece),
                        Progress::Done => Action::RecordingDone,
                        Progress::Failed(error) => Action::Refuse(error),
                    });
                });
            self.recording = Some((Rc::clone(draft), running));
        }
    }
}
