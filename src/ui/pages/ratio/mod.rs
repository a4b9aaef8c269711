//! The Ratio page: measured ratios against k or h, over the curves that theory gives.

mod caption;
mod controls;
mod exact;
mod numbers;
mod predictions;
mod results;
mod settings;

use std::rc::Rc;

use wasm_bindgen::JsValue;
use yew::prelude::*;

use self::results::{Action, Results, Status};
use self::settings::{Settings, task_of};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::error::{Error, Result};
use crate::plot::{Chart, Style, ratio_chart};
use crate::report::sweep::sweep_table;
use crate::sweep::{Against, Sweep};
use crate::task::exact::{Exact, ExactTask};
use crate::task::open_point::OpenPoint;
use crate::task::sweep::SweepTask;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::excerpt::Piece;
use crate::ui::parts::measure::measure;
use crate::ui::parts::page::{Page, PageProps};
use crate::ui::parts::widgets::{DoubtOnStage, alert, button, progress};
use crate::ui::parts::worker::{self, Progress, Running};
use crate::wording::counted;

pub const PAGE: Page = Page {
    id: "ratio",
    title: "Ratio",
    opening: settings::EXAMPLES[0].1,
    keys: || [Settings::keys(), Draft::keys()].concat(),
    view: |props| html! { <RatioPage ..props /> },
};

struct RatioPage {
    task: SweepTask,
    /// What is wrong with `task`. The fields below then still show the last valid one.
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
    Measured(Action),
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
        let PageProps { link, navigate, .. } = context.props();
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
            Message::Measured(action) => self.results.apply(action),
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
        let is_outdated = self.task != self.shown_task;
        let (open, status) = (
            context.link().callback(Message::Open),
            sweep.map(|sweep| self.status(context, sweep)),
        );
        if let Some(excerpt) = props.excerpt {
            let status = status.filter(|_| self.results.status != Status::Complete);
            let pieces =
                excerpt.view(|piece| (piece.name() == "plot").then(|| self.plot_for(piece)));
            return html! { <>{ pieces }<>{ for status }</><>{ for mistake.iter().map(alert) }</></> };
        }
        let rows = self.results.rows.clone();
        let csv = Callback::from(move |()| sweep_table(&rows).to_csv());
        html! {
            <div class="page ratio">
                <div class="work card">
                    <div class="on-stage">{ for mistake.iter().map(alert) }</div>
                    if let Some(own) = &self.task.own { <DoubtOnStage draft={Rc::new(own.clone())} /> }
                    <figure class={is_outdated.then_some("outdated")}>
                        <h2>{ sweep.map_or("Nothing to plot yet", |_| &self.chart.title) }</h2>
                        <ChartView chart={Rc::clone(&self.chart)} file_name="ratio" {csv} {open}>
                            if is_outdated && !self.results.is_running() { <span class="hint">{ "Out of date: a setting needs mending" }</span> } else { { for status } }
                        </ChartView>
                    </figure>
                    { caption::key() }
                    { for sweep.map(|sweep| caption::view(sweep, &self.results, self.solving.is_some(), &self.exact)) }
                </div>
                { controls::view(props, &self.task, sweep, mistake.as_ref()) }
                <div class="more">{ for sweep.map(|sweep| if sweep.against == Against::Size { numbers::view(sweep, &self.results.rows, &self.exact) } else { predictions::numbers(&self.chart) }) }</div>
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
            page.send_message(Message::Measured(match progress {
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
            if sweep.against == Against::Size {
                chart.series.extend(exact::series(sweep, &self.exact));
            }
            self.chart = Rc::new(chart);
        }
    }

    /// The plot in a lesson, with only the curves of theory that `piece` names.
    fn plot_for(&self, piece: Piece) -> Html {
        let mut chart = Chart::clone(&self.chart);
        chart.series.retain(|series| series.style != Style::Reference || piece.has(&series.id()));
        html! { <ChartView chart={Rc::new(chart)} file_name="ratio" /> }
    }

    fn open(&self, context: &Context<Self>, series: usize, point: usize) -> Option<Running> {
        let (sweep, series) = (self.results.sweep.as_ref()?, self.chart.series.get(series)?);
        let algorithm = sweep.algorithms.iter().find(|one| Some(one.colour()) == series.colour)?;
        let x = series.points.get(point)?.x;
        let (k, h, level) =
            match predictions::row_at(sweep, &self.results.rows, algorithm, &series.name, x) {
                Some(row) => (row.k, row.h, row.level),
                None => {
                    let is_there = |&(k, h): &(usize, usize)| {
                        x as usize == if sweep.is_over_h() { h } else { k }
                    };
                    sweep.sizes().into_iter().find(is_there).map(|(k, h)| (k, h, None))?
                }
            };
        let task = OpenPoint {
            sweep: self.shown_task.clone(),
            k,
            h,
            level,
            algorithm: algorithm.id().to_owned(),
        };
        let page = context.link().clone();
        Some(worker::spawn(&task, &JsValue::NULL, move |progress| match progress {
            Progress::Update(link) => page.send_message(Message::Opened(link)),
            Progress::Failed(error) => page.send_message(Message::Opened(Err(error))),
            Progress::Done => {}
        }))
    }

    fn status(&self, context: &Context<Self>, sweep: &Sweep) -> Html {
        let cancel = context.link().callback(|()| Message::Cancel);
        let restart = button("Start again", context.link().callback(|()| Message::Restart));
        let (done, all) = (
            self.results.rows.len(),
            sweep.sizes().len() * sweep.levels().len() * sweep.algorithms.len(),
        );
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
        html! { <div class="row ratio-status"><span class="hint" role="status">{ words }</span>{ control }</div> }
    }
}
