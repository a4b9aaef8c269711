//! The Ratio page: measured ratios against k or h, over the curves that theory gives.

mod controls;
mod exact;
mod numbers;
mod results;
mod settings;

use std::rc::Rc;

use wasm_bindgen::JsValue;
use yew::prelude::*;

use self::results::{Action, Results, Status};
use self::settings::{Settings, Vertical, task_of};
use crate::document::draft::{Draft, MAX_TYPED_REQUESTS};
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::error::{Error, Result, counted, grouped};
use crate::plot::{Chart, Scale, ratio_chart};
use crate::report::sweep::sweep_table;
use crate::sweep::Sweep;
use crate::task::exact::{Exact, ExactTask, solvable};
use crate::task::open_point::OpenPoint;
use crate::task::sweep::SweepTask;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::measure::measure;
use crate::ui::parts::page::{Entry, Page, PageProps};
use crate::ui::parts::widgets::{alert, button, checkbox, math, progress, tabs};
use crate::ui::parts::worker::{self, Progress, Running};

pub const PAGE: Page = Page {
    id: "ratio",
    title: "Ratio",
    keys: &[Settings::KEYS, Draft::KEYS],
    view: |props| html! { <RatioPage ..props /> },
};

const SCALES: [(&str, &str); 2] =
    [(Vertical::Log.word(), "Log scale"), (Vertical::Linear.word(), "Linear")];

struct RatioPage {
    task: SweepTask,
    /// What is wrong with `task`, in which case the rest is from the last that were right.
    mistake: Option<Error>,
    shown_task: SweepTask,
    results: Results,
    chart: Rc<Chart>,
    measuring: Option<Running>,
    opening: Option<Running>,
    /// The solver at work on the overlay, if that is on, and what it has found.
    solving: Option<Running>,
    exact: Vec<Exact>,
}

enum Message {
    Heard(Action),
    Solved(Exact),
    Cancel,
    Restart,
    /// A series and a point of the chart.
    Open((usize, usize)),
    Opened(Result<String>),
}

impl Component for RatioPage {
    type Message = Message;
    type Properties = PageProps;

    fn create(context: &Context<Self>) -> Self {
        let link = &context.props().link;
        let task = task_of(settings::widened(link).as_ref().unwrap_or(link));
        let mut page = Self {
            shown_task: task.clone(),
            task,
            mistake: None,
            results: Results::default(),
            chart: Rc::default(),
            measuring: None,
            opening: None,
            solving: None,
            exact: Vec::new(),
        };
        page.start(context);
        page.plot(context);
        page
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let PageProps { link, navigate } = context.props();
        if is_first && let Some(link) = settings::widened(link) {
            navigate.replace(link);
        }
    }

    fn changed(&mut self, context: &Context<Self>, _: &PageProps) -> bool {
        let task = task_of(&context.props().link);
        if task != self.task {
            self.task = task;
            self.start(context);
        }
        self.solve(context);
        self.plot(context);
        true
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        match message {
            Message::Heard(action) => self.results.apply(action),
            Message::Solved(exact) => self.exact.push(exact),
            Message::Cancel => {
                (self.measuring, self.opening, self.solving) = (None, None, None);
                self.results.apply(Action::End(Status::Cancelled));
            }
            Message::Restart => self.start(context),
            Message::Open((series, point)) => self.opening = self.open(context, series, point),
            Message::Opened(link) => {
                self.opening = None;
                match link {
                    Ok(link) => context.props().navigate.push(Link::parse(&link)),
                    Err(error) => self.mistake = Some(error),
                }
            }
        }
        self.plot(context);
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let mistake = self.mistake.clone().or(props.link.value(Settings::scale).get().err());
        let sweep = self.results.sweep.as_deref();
        html! {
            <div class="page ratio">
                { controls::view(props, &self.task, mistake.as_ref()) }
                <div class="work">
                    { for mistake.iter().map(|error| props.alert_for(error, settings::name_of(&self.task, error))) }
                    { for sweep.map(|sweep| self.figure(context, sweep)) }
                </div>
                <div class="more">{ for sweep.map(|sweep| numbers::view(sweep, &self.results.rows)) }</div>
            </div>
        }
    }
}

impl RatioPage {
    fn start(&mut self, context: &Context<Self>) {
        let sweep = self.task.to_sweep();
        self.mistake = sweep.as_ref().err().cloned();
        let Ok(sweep) = sweep else { return };
        self.shown_task = self.task.clone();
        let sweep = Rc::new(sweep);
        self.results.apply(Action::Start(Rc::clone(&sweep)));
        let page = context.link().clone();
        let listen = move |progress| {
            page.send_message(Message::Heard(match progress {
                Progress::Update(Ok(measured)) => Action::Add(measured),
                Progress::Done => Action::End(Status::Complete),
                Progress::Update(Err(error)) | Progress::Failed(error) => {
                    Action::End(Status::Failed(error))
                }
            }));
        };
        self.opening = None;
        self.measuring = Some(measure(&self.task, sweep, listen));
        self.solving = None;
        self.solve(context);
    }

    /// Starts or stops the overlay, as the link asks.
    fn solve(&mut self, context: &Context<Self>) {
        let is_wanted = context.props().link.value(Settings::is_exact);
        if is_wanted && self.solving.is_some() {
            return;
        }
        self.exact.clear();
        let page = context.link().clone();
        self.solving = is_wanted.then(|| {
            worker::spawn(&ExactTask(self.shown_task.clone()), &JsValue::NULL, move |progress| {
                if let Progress::Update(exact) = progress {
                    page.send_message(Message::Solved(exact));
                }
            })
        });
    }

    fn plot(&mut self, context: &Context<Self>) {
        if let Some(sweep) = &self.results.sweep {
            let scale = Settings::read(&context.props().link).to_scale();
            let mut chart = ratio_chart(sweep, &self.results.rows, scale);
            chart.series.extend(exact::series(sweep, &self.exact));
            self.chart = Rc::new(chart);
        }
    }

    fn open(&self, context: &Context<Self>, series: usize, point: usize) -> Option<Running> {
        let (sweep, series) = (self.results.sweep.as_ref()?, self.chart.series.get(series)?);
        let algorithm = sweep.algorithms.iter().find(|one| Some(one.colour()) == series.colour)?;
        let x = series.points.get(point)?.x as usize;
        let (k, h) =
            sweep.sizes().into_iter().find(|&(k, h)| x == if sweep.is_over_h() { h } else { k })?;
        let task = OpenPoint {
            sweep: self.shown_task.clone(),
            k,
            h,
            algorithm: algorithm.id().to_owned(),
        };
        let page = context.link().clone();
        Some(worker::spawn(&task, &JsValue::NULL, move |progress| match progress {
            Progress::Update(link) => page.send_message(Message::Opened(link)),
            Progress::Failed(error) => page.send_message(Message::Opened(Err(error))),
            Progress::Done => {}
        }))
    }

    fn figure(&self, context: &Context<Self>, sweep: &Sweep) -> Html {
        let (props, rows) = (context.props(), self.results.rows.clone());
        let mut notes = sweep.notes(if self.results.is_running() { &[] } else { &rows });
        let trial =
            if rows.iter().any(|row| row.trials > 1) { "its first trial" } else { "that run" };
        notes.push(match sweep.length() > MAX_TYPED_REQUESTS {
            true => format!(
                "Choose a point to watch the first {} requests of {trial}.",
                grouped(MAX_TYPED_REQUESTS)
            ),
            false => format!("Choose a point to watch {trial}."),
        });
        let scale = if self.chart.y.scale == Scale::Log { Vertical::Log } else { Vertical::Linear };
        let set_scale = props.choose(Settings::scale, Entry::New);
        let is_exact = props.link.value(Settings::is_exact);
        if is_exact && solvable(sweep).is_some() {
            notes.push("Rings are exact worst cases on the workload’s pages or points, where they are finite and the game is small enough to solve.".to_owned());
        }
        let set_exact = props.typing(Settings::is_exact);
        let csv = Callback::from(move |()| sweep_table(&rows).to_csv());
        html! {
            <figure class="card stack">
                <div class="ratio-heading">
                    <h2>{ self.chart.title.clone() }</h2>
                    { self.status(context, sweep) }
                </div>
                <ChartView chart={Rc::clone(&self.chart)} file_name="ratio" {csv} open={context.link().callback(Message::Open)}>
                    { tabs("Vertical axis", &SCALES, scale.word(), &set_scale) }
                    if solvable(sweep).is_some() { { checkbox("Exact worst case", is_exact, set_exact) } }
                </ChartView>
                <figcaption>
                    <p>{ math(sweep.prediction()) }</p>
                    <p class="hint not-on-stage">{ notes.join(" ") }</p>
                </figcaption>
            </figure>
        }
    }

    fn status(&self, context: &Context<Self>, sweep: &Sweep) -> Html {
        let cancel = context.link().callback(|()| Message::Cancel);
        let restart = button("Start again", context.link().callback(|()| Message::Restart));
        let (done, all) = (self.results.rows.len(), sweep.sizes().len() * sweep.algorithms.len());
        let (words, control) = match &self.results.status {
            _ if self.opening.is_some() => {
                (String::new(), progress("Opening".to_owned(), None, cancel))
            }
            Status::Running(share) => {
                (String::new(), progress("Measuring".to_owned(), Some(*share), cancel))
            }
            Status::Complete => ("Complete".to_owned(), Html::default()),
            Status::Cancelled => {
                (format!("Cancelled at {done} of {}", counted(all, "result")), restart)
            }
            Status::Failed(error) => (String::new(), html! { <>{ alert(error) }{ restart }</> }),
        };
        html! { <div class="row"><span class="hint" role="status">{ words }</span>{ control }</div> }
    }
}
