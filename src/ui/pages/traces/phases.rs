//! The Phases view: P(k), N(k), and why few sizes are bad.

use yew::prelude::*;

use super::figures::{OutcomeProps, figure_of};
use super::settings::PerTrace;
use crate::analysis::fewer_phases::FewerPhases;
use crate::error::{Error, Result};
use crate::plot::figure;
use crate::simulation::limits::{self, MAX_SLOTS};
use crate::space::SpaceKind;
use crate::task::trace::{TraceTask, Update, Work};
use crate::text::field::{optional, whole_number, within};
use crate::ui::parts::widgets::{alert, prose};
use crate::ui::parts::worker::{self, Progress, Running};
use crate::wording::grouped;

#[derive(Default)]
pub struct PhasesView {
    /// The latest question. The next waits for it, as cancelling would make the worker forget the trace.
    asked: Option<TraceTask>,
    running: Option<Running>,
    answer: Option<FewerPhases>,
    failure: Option<Error>,
}

/// An early size, where there are still many phases.
fn default_k(props: &OutcomeProps) -> usize {
    let ks = &props.outcome.sweep.ks;
    ks[ks.len().div_ceil(10).min(ks.len() - 1)]
}

fn chosen_k(props: &OutcomeProps) -> Result<usize> {
    let typed = optional(&props.page.link.value(PerTrace::lemma_k), "k", whole_number)?;
    limits::check_k(SpaceKind::Paging, typed.unwrap_or(default_k(props) as u64))
        .map_err(within("k"))
}

impl Component for PhasesView {
    type Message = Progress<Update>;
    type Properties = OutcomeProps;

    fn create(context: &Context<Self>) -> Self {
        let mut view = Self::default();
        view.ask(context);
        view
    }

    fn changed(&mut self, context: &Context<Self>, before: &OutcomeProps) -> bool {
        if context.props().trace != before.trace {
            *self = Self::default();
        }
        self.ask(context);
        true
    }

    fn update(&mut self, context: &Context<Self>, progress: Progress<Update>) -> bool {
        match progress {
            Progress::Update(Update::FewerPhases(answer)) => self.answer = Some(answer),
            Progress::Update(Update::Refused(error)) => self.failure = Some(error),
            Progress::Update(_) => return false,
            Progress::Failed(error) => (self.running, self.failure) = (None, Some(error)),
            Progress::Done => self.running = None,
        }
        self.ask(context);
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let (charts, counts, k) = (props.charts(), &props.outcome.phases, chosen_k(props));
        let field = props
            .page
            .field("Choose k", PerTrace::lemma_k)
            .placeholder(default_k(props).to_string());
        let is_outdated = self.answer.map(|answer| answer.k) != k.clone().ok();
        html! {
            <>
                <section class="trace-lemma" aria-label="Why few sizes are bad">
                    { field.invalid(k.is_err()).stepper(MAX_SLOTS) }
                    <p role="status" class={is_outdated.then_some("outdated")}>{ for self.answer.map(working) }</p>
                    { for k.as_ref().err().or(self.failure.as_ref()).map(alert) }
                </section>
                <div class="trace-pair">
                    { figure_of("P(k): phases after the first".into(), "phases", charts.later_phases(counts, self.answer), None) }
                    { figure_of("N(k): new pages in a phase".into(), "new-pages", charts.new_pages(counts), None) }
                </div>
                <p class="hint not-on-stage">{ prose("A phase is a longest run of at most k distinct pages, and a page is new if the phase before lacked it. \
                    LRU, FIFO, FWF and Marker pay at most k·P(k), and OPT at least N(k)·P(k)/2, so a size can be bad only if N(k) is small. \
                    But then a few more slots remove a quarter of the phases, and that cannot happen often before the cost is negligible. \
                    So few sizes are bad.", true) }</p>
            </>
        }
    }
}

impl PhasesView {
    fn ask(&mut self, context: &Context<Self>) {
        let props = context.props();
        let (Some((task, bytes)), Ok(k), None) = (&props.trace, chosen_k(props), &self.running)
        else {
            return;
        };
        let task = TraceTask { work: Work::FewerPhases(k), ..task.clone() };
        if self.asked.as_ref() != Some(&task) {
            let view = context.link().clone();
            self.running =
                Some(worker::spawn(&task, bytes, move |progress| view.send_message(progress)));
            (self.asked, self.failure) = (Some(task), None);
        }
    }
}

fn working(lemma: FewerPhases) -> Html {
    let (k, larger) = (grouped(lemma.k), grouped(lemma.larger_k));
    if lemma.phases == 0 {
        return format!("With k = {k} every page fits, so P(k) = 0 and no phase is left to lose.")
            .into();
    }
    let mean = figure(f64::from(lemma.new_pages) / f64::from(lemma.phases));
    let is_whole = (2 * u64::from(lemma.new_pages)).is_multiple_of(lemma.phases.into());
    let rounding = if is_whole { " = " } else { ", rounded up: " };
    let (phases, fewer) = (grouped(lemma.phases), grouped(lemma.larger_phases));
    html! {
        <>
            <span>{ format!("k′ = k + 2N(k) = {k} + 2 × {mean}{rounding}") }<strong>{ larger }</strong></span>{ " " }
            <span>{ "P(k′) = " }<strong>{ fewer }</strong>{ format!(" ≤ ¾·P(k) = ¾ × {phases} = {}", figure(lemma.bound())) }</span>
        </>
    }
}
