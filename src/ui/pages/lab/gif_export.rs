//! Saving a run as a GIF.
//!
//! The run is played on a second stage, off the screen and of one size on every device. Each
//! picture of it goes to the worker to be encoded before the next is drawn.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, Element, HtmlCanvasElement};
use yew::prelude::*;

use super::model::{Action, Model};
use super::moment::Moment;
use super::run::Run;
use super::{Scene, export, lanes};
use crate::error::Error;
use crate::report::gif::GifFrame;
use crate::ui::parts::browser::document;
use crate::ui::parts::download::{pixels, rasterise, save_blob};
use crate::ui::parts::stage::hold_slides;
use crate::ui::parts::widgets::progress;
use crate::ui::parts::worker::{self, Progress, Running};
use crate::wording::grouped;

const MOST_REQUESTS: usize = 100;
/// The pictures of a step in which servers slide. The last shows them at rest.
const SLIDE_PICTURES: usize = 7;
/// In hundredths of a second.
const SLIDE_DELAY: u16 = 7;
const STEP_DELAY: u16 = 100;
const END_DELAY: u16 = 300;
/// Pixels of the GIF for each of the stage.
const SCALE: f64 = 1.5;
const MEASURING_MS: u32 = 30;

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub run: Option<Rc<Run>>,
    pub send: Callback<Action>,
}

#[component]
pub fn GifButton(ButtonProps { run, send }: &ButtonProps) -> Html {
    let filmed = use_state(|| None);
    let (start, stop, send) = (filmed.setter(), filmed.setter(), send.clone());
    let onclick = run.clone().map(|run| Callback::from(move |_| start.set(Some(Rc::clone(&run)))));
    let end = move |failure: Option<Error>| {
        stop.set(None);
        failure.into_iter().for_each(|error| send.emit(Action::Refuse(error)));
    };
    let label = match run {
        Some(run) if run.len() > MOST_REQUESTS => format!("GIF of the first {MOST_REQUESTS}"),
        _ => "GIF".to_owned(),
    };
    html! {
        <>
            <button disabled={onclick.is_none()} {onclick}>{ label }</button>
            if let Some(run) = (*filmed).clone() { <GifExport {run} {end} /> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Rc<Run>,
    /// Called once: when the GIF is saved or cancelled, or with the error.
    end: Callback<Option<Error>>,
}

enum Message {
    Redraw,
    Drawn(Option<HtmlCanvasElement>),
    Encoding(Progress<Vec<u8>>),
}

/// It keeps the run that it began with, whatever is edited meanwhile.
struct GifExport {
    run: Rc<Run>,
    model: Model,
    set: NodeRef,
    picture: usize,
    /// Whether `picture` has been taken from the stage.
    is_taken: bool,
    /// The size of the first picture, which all the others keep.
    size: Option<(u32, u32)>,
    pixels_before: JsValue,
    encoded: Array,
    encoding: Option<Running>,
    waiting: Option<Timeout>,
}

impl GifExport {
    fn pictures_a_step(&self) -> usize {
        if self.run.scenario.problem.kind().is_cache() { 1 } else { SLIDE_PICTURES }
    }

    fn last_picture(&self) -> usize {
        self.run.len().min(MOST_REQUESTS) * self.pictures_a_step()
    }

    /// How far the servers have slid.
    fn slid(&self) -> f64 {
        let each = self.pictures_a_step();
        ((self.picture + each - 1) % each + 1) as f64 / each as f64
    }

    fn caption(&self) -> String {
        let (step, problem) = (self.model.player.step, &self.run.scenario.problem);
        match step.checked_sub(1).map(|index| problem.request_label(index)) {
            Some(label) => format!("Request {step} of {}: {label}", grouped(self.run.len())),
            None => "The start".to_owned(),
        }
    }

    fn encode(&mut self, canvas: &HtmlCanvasElement, context: &Context<Self>) -> Option<()> {
        let (width, height) = *self.size.get_or_insert((canvas.width(), canvas.height()));
        let is_last = self.picture == self.last_picture();
        let delay = match self.slid() < 1.0 {
            true => SLIDE_DELAY,
            false if is_last => END_DELAY,
            false => STEP_DELAY,
        };
        let frame = GifFrame {
            width: width.try_into().ok()?,
            height: height.try_into().ok()?,
            delay,
            is_last,
        };
        let pixels = pixels(canvas, width, height)?;
        let both = Array::of2(&self.pixels_before, &pixels);
        self.pixels_before = pixels;
        let scope = context.link().clone();
        let listen = move |progress| scope.send_message(Message::Encoding(progress));
        self.encoding = Some(worker::spawn(&frame, &both, listen));
        Some(())
    }
}

impl Component for GifExport {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let (run, mut model) = (Rc::clone(&context.props().run), Model::default());
        (model.run, model.player.length) = (Some(Rc::clone(&run)), run.len());
        Self {
            run,
            model,
            set: NodeRef::default(),
            picture: 0,
            is_taken: false,
            size: None,
            pixels_before: Array::new().into(),
            encoded: Array::new(),
            encoding: None,
            waiting: None,
        }
    }

    fn changed(&mut self, _: &Context<Self>, _: &Props) -> bool {
        false
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let end = &context.props().end;
        match message {
            Message::Redraw => return true,
            Message::Drawn(canvas) => {
                if canvas.and_then(|canvas| self.encode(&canvas, context)).is_none() {
                    let remedy = "Try fewer algorithms, or a smaller k";
                    end.emit(Some(Error::new("the browser could not draw it", remedy).at("GIF")));
                }
            }
            Message::Encoding(Progress::Update(bytes)) => {
                self.encoded.push(&Uint8Array::from(&bytes[..]));
            }
            Message::Encoding(Progress::Failed(error)) => end.emit(Some(error)),
            Message::Encoding(Progress::Done) if self.picture == self.last_picture() => {
                let file = Blob::new_with_u8_array_sequence(&self.encoded);
                file.iter().for_each(|file| save_blob("run.gif", file));
                end.emit(None);
            }
            Message::Encoding(Progress::Done) => {
                (self.picture, self.is_taken) = (self.picture + 1, false);
                self.model.player.seek(self.picture.div_ceil(self.pictures_a_step()));
                self.model.player.animate();
                hold_slides(Some(self.slid()));
                return true;
            }
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Self { run, model, .. } = self;
        let moment = &Rc::new(Moment::shown(run, model));
        let stage = lanes::view(&Scene { model, run, moment, send: &Callback::noop() });
        let set =
            html! { <div class="gif-stage" aria-hidden="true" ref={&self.set}>{ stage }</div> };
        let done = self.picture as f64 / (self.last_picture() + 1) as f64;
        html! {
            <>
                <div class="gif-progress">{ progress("Making the GIF".to_owned(), Some(done), context.props().end.reform(|()| None)) }</div>
                { for document().body().map(|body| create_portal(set, body.unchecked_into())) }
            </>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        hold_slides(None);
        if self.is_taken {
            return;
        }
        let scope = context.link().clone();
        match self.set.cast::<Element>().and_then(|set| export::stage_in(&set, &self.caption())) {
            Some(svg) => {
                self.is_taken = true;
                rasterise(&svg, SCALE, scope.callback(Message::Drawn));
            }
            // The stage draws nothing until it has been measured.
            None => {
                let redraw = move || scope.send_message(Message::Redraw);
                self.waiting = Some(Timeout::new(MEASURING_MS, redraw));
            }
        }
    }
}
