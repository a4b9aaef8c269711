//! The Traces page: whole curves of the user's own trace, which never leaves the browser.

mod controls;
mod excerpt;
mod figures;
mod intake;
mod loose;
mod model;
mod numbers;
mod phases;
mod reading;
mod results;
mod settings;

use std::cell::RefCell;

use gloo_events::EventListener;
use web_sys::Blob;
use yew::prelude::*;

use self::model::{Action, Activity, Model};
use self::settings::{EXAMPLE, Origin, PerTrace, Settings, Source};
use crate::document::draft::Draft;
use crate::document::settings::Linked;
use crate::error::{Error, Result};
use crate::task::trace::{TraceTask, Update, Work};
use crate::ui::parts::browser;
use crate::ui::parts::download::text_blob;
use crate::ui::parts::page::{Page, PageProps};
use crate::ui::parts::worker::{self, Progress, Running};

const SAMPLE: &str = "sort.lackey.zst";

pub const PAGE: Page = Page {
    id: "traces",
    title: "Traces",
    opening: "",
    keys: || [Origin::keys(), PerTrace::keys(), Settings::keys()].concat(),
    view: |props| html! { <Traces ..props /> },
};

/// What a link cannot hold. It outlives the page, so that Back from a stretch finds the file.
#[derive(Default)]
struct Session {
    /// The files given so far, by name. They are handles, and take no memory.
    files: Vec<(String, Blob)>,
    sample: Option<Blob>,
    /// The source of the latest task and its bytes, which `serial` stands for.
    open: Option<(Source, Blob)>,
    serial: u32,
    task: Option<TraceTask>,
    model: Model,
}

thread_local! {
    static KEPT: RefCell<Session> = RefCell::default();
}

pub enum Message {
    /// A name and its bytes.
    Given(String, Blob),
    Fetched(Result<Blob>),
    Swept(Progress<Update>),
    Cancel,
    Retry,
    OpenStretch,
    Cut(Progress<Update>),
    Hovering(bool),
}

struct Traces {
    session: Session,
    sweeping: Option<Running>,
    /// How many workers the sweep under way may use.
    most_workers: usize,
    cutting: Option<Running>,
    stretch_refusal: Option<Error>,
    is_fetching: bool,
    is_hovering: bool,
    _listeners: Vec<EventListener>,
}

impl Component for Traces {
    type Message = Message;
    type Properties = PageProps;

    fn create(context: &Context<Self>) -> Self {
        let mut page = Self {
            session: KEPT.take(),
            sweeping: None,
            most_workers: 0,
            cutting: None,
            stretch_refusal: None,
            is_fetching: false,
            is_hovering: false,
            _listeners: intake::listen(&context.link().callback(|message| message)),
        };
        page.follow_link(context);
        page
    }

    fn changed(&mut self, context: &Context<Self>, _: &PageProps) -> bool {
        (self.cutting, self.stretch_refusal) = (None, None);
        self.follow_link(context);
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (props, session) = (context.props(), &mut self.session);
        match message {
            Message::Given(name, file) => {
                session.files.retain(|(known, _)| *known != name);
                session.files.push((name.clone(), file));
                // A new paste is another trace, so the settings for the last one are dropped.
                let mut link = props.link.clone();
                if name == intake::PASTED && session.open.is_some() {
                    PerTrace::default().write(&mut link);
                }
                (session.open, self.is_hovering) = (None, false);
                match settings::with_source(&link, Source::File(name)) {
                    link if link == props.link => self.follow_link(context),
                    link => props.navigate.push(link),
                }
            }
            Message::Fetched(fetched) => {
                self.is_fetching = false;
                let is_awaited =
                    Source::of(&props.link) == Source::Sample && session.model.is_busy();
                session.sample = fetched.as_ref().ok().cloned();
                match fetched {
                    Ok(_) if is_awaited => self.follow_link(context),
                    Err(error) if is_awaited => {
                        session.model.reduce(Action::Update(Update::Refused(error)))
                    }
                    _ => {}
                }
            }
            Message::Swept(Progress::Update(Update::Refused(error)) | Progress::Failed(error)) => {
                // Stop the other workers. A lone one is kept, as it still holds the trace.
                if session.model.is_shared() {
                    self.sweeping = None;
                }
                session.model.reduce(Action::Update(Update::Refused(error)));
            }
            Message::Swept(Progress::Update(update)) => {
                if let Update::Planned { most_workers, .. } = update {
                    self.most_workers = most_workers;
                }
                session.model.reduce(Action::Update(update));
            }
            Message::Swept(Progress::Done) => match std::mem::take(&mut self.most_workers) {
                ..=1 => session.model.reduce(Action::Finish),
                most => self.share_out(most.min(worker::cores()), context),
            },
            Message::Cancel => {
                self.sweeping = None;
                session.model.reduce(Action::Cancel);
            }
            Message::Retry => {
                session.task = None;
                self.follow_link(context);
            }
            Message::OpenStretch => self.cut_stretch(context),
            Message::Cut(Progress::Update(Update::Stretch(requests))) => {
                self.open_stretch(props, requests)
            }
            Message::Cut(Progress::Update(Update::Refused(error)) | Progress::Failed(error)) => {
                self.stretch_refusal = Some(error);
            }
            Message::Cut(_) => return false,
            Message::Hovering(is_hovering) => {
                return std::mem::replace(&mut self.is_hovering, is_hovering) != is_hovering;
            }
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, model) = (context.props(), &self.session.model);
        let send = context.link().callback(|message| message);
        if let Some(excerpt) = props.excerpt {
            return excerpt::view(excerpt, &props.link, model, send.reform(|()| Message::Cancel));
        }
        let source = Source::of(&props.link);
        let is_missing = matches!(source, Source::File(_)) && self.session.open.is_none();
        html! {
            <div class={classes!("page", "traces", self.is_hovering.then_some("hovering"))}>
                <div class="work">
                    { intake::view(props, &source, is_missing, model, &send) }
                    if let Some(outcome) = model.shown.clone() {
                        <results::Results page={props.clone()} {outcome} trace={self.idle_trace()} />
                    }
                </div>
                { controls::view(props, model) }
                <div class="more">
                    if let Some(reading) = &model.reading {
                        <div class="trace-pair">
                            { reading::first_rows(reading) }
                            { controls::stretch(props, reading, self.stretch_refusal.as_ref(), send.reform(|()| Message::OpenStretch)) }
                        </div>
                    }
                    if let Some(outcome) = model.shown.clone() {
                        <numbers::Numbers page={props.clone()} {outcome} />
                    }
                </div>
            </div>
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        if self.session.model.is_busy() {
            self.session.task = None;
        }
        KEPT.set(std::mem::take(&mut self.session));
    }
}

impl Traces {
    /// Starts the sweep that the link asks for, unless that is the one under way or shown.
    fn follow_link(&mut self, context: &Context<Self>) {
        let link = &context.props().link;
        let source = Source::of(link);
        let before = self.session.open.as_ref().map(|(source, _)| source);
        let is_typed = |source: &Source| matches!(source, Source::Text(_) | Source::Example);
        let is_typing = before.is_some_and(is_typed) && is_typed(&source);
        if before != Some(&source) {
            self.open(source, is_typing, context);
        }
        let (Ok(options), Ok(sweep)) = (settings::options(link), settings::sweep(link)) else {
            return;
        };
        let session = &mut self.session;
        let work = Work::Curves(Box::new(settings::sweep_draft(link)));
        let task = TraceTask { serial: session.serial, options, work };
        let Some((_, bytes)) =
            session.open.as_ref().filter(|_| session.task.as_ref() != Some(&task))
        else {
            return;
        };
        let is_same_trace = session.task.as_ref().is_none_or(|last| last.options == task.options);
        session.model.reduce(Action::Start { sweep, keeps_picture: is_same_trace });
        let scope = context.link().clone();
        (self.sweeping, self.most_workers) = (None, 0);
        self.sweeping = Some(worker::spawn(&task, bytes, move |progress| {
            scope.send_message(Message::Swept(progress))
        }));
        session.task = Some(task);
    }

    fn share_out(&mut self, count: usize, context: &Context<Self>) {
        let Session { open: Some((_, bytes)), task: Some(task), model, .. } = &mut self.session
        else {
            return;
        };
        let (task, scope) = (task.clone(), context.link().clone());
        let Work::Curves(draft) = task.work.clone() else { return };
        let share = move |index| TraceTask {
            work: Work::Share { draft: draft.clone(), index, count },
            ..task.clone()
        };
        model.reduce(Action::Share(count));
        let listen = move |progress| scope.send_message(Message::Swept(progress));
        self.sweeping = Some(worker::spawn_all(count, count, share, bytes, listen));
    }

    /// The trace that a worker holds, once it has nothing else to do.
    fn idle_trace(&self) -> Option<(TraceTask, Blob)> {
        let Session { open, task, model, .. } = &self.session;
        let is_idle = !model.is_busy() && model.refusal.is_none();
        Some((task.clone().filter(|_| is_idle)?, open.as_ref()?.1.clone()))
    }

    fn open(&mut self, source: Source, is_typing: bool, context: &Context<Self>) {
        let session = &mut self.session;
        let bytes = match &source {
            Source::Example => text_blob("text/plain", EXAMPLE),
            Source::Text(text) => text_blob("text/plain", text),
            Source::Sample => session.sample.clone(),
            Source::File(name) => {
                session.files.iter().find(|(known, _)| known == name).map(|(_, file)| file.clone())
            }
        };
        (self.sweeping, session.task) = (None, None);
        session.serial += 1;
        session.model.reduce(Action::Finish);
        if !is_typing {
            session.model = Model::default();
        }
        if source == Source::Sample && bytes.is_none() {
            session.model.activity = Activity::Reading(None);
            if !std::mem::replace(&mut self.is_fetching, true) {
                context
                    .link()
                    .send_future(async { Message::Fetched(browser::asset(SAMPLE).await) });
            }
        }
        session.open = bytes.map(|bytes| (source, bytes));
    }

    fn cut_stretch(&mut self, context: &Context<Self>) {
        let Session { open: Some((_, bytes)), task: Some(task), model, .. } = &self.session else {
            return;
        };
        let requests = model.reading.as_ref().map_or(0, |reading| reading.requests);
        let Ok((range, _)) = settings::stretch(&context.props().link, requests) else { return };
        let (task, scope) =
            (TraceTask { work: Work::Stretch(range), ..task.clone() }, context.link().clone());
        self.cutting = Some(worker::spawn(&task, bytes, move |progress| {
            scope.send_message(Message::Cut(progress))
        }));
    }

    fn open_stretch(&self, props: &PageProps, requests: String) {
        let Ok((_, slots)) = settings::stretch(&props.link, usize::MAX) else { return };
        let sweep = settings::sweep_draft(&props.link);
        let draft = Draft {
            k: slots.to_string(),
            requests,
            algorithms: sweep.algorithms,
            seed: sweep.seed,
            rules: sweep.rules,
            predictor: sweep.predictor,
            options: sweep.options,
            ..Draft::default()
        };
        props.navigate.push(draft.to_link());
    }
}
