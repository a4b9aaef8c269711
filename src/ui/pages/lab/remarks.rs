//! The line under an algorithm's figures, which says what they are.

use std::rc::Rc;

use yew::prelude::*;

use super::moment::Moment;
use super::run::Run;
use crate::analysis::Averages;
use crate::best::points_note;
use crate::simulation::ratio;
use crate::space::{SpaceKind, number};
use crate::ui::parts::widgets::math;
use crate::wording::grouped;

/// Has the run's averages worked out, and redraws the component as they arrive.
#[hook]
pub fn use_averages(run: &Rc<Run>) {
    let redraw = use_force_update();
    use_effect_with(Rc::clone(run), move |run| {
        run.averaging.listen(&run.scenario, Rc::new(move || redraw.force_update()));
    });
}

/// The figure that a table's reader is after.
#[derive(Clone, Copy)]
pub enum Figure {
    Faults,
    Cost,
    Ratio,
}

impl Figure {
    /// Homework counts faults.
    pub fn usual_for(kind: SpaceKind) -> Self {
        if kind == SpaceKind::Paging { Self::Faults } else { Self::Cost }
    }
}

/// How the averages were found.
pub fn method(averages: &Averages) -> String {
    averages.trials.map_or("exact".to_owned(), |trials| format!("mean of {} runs", grouped(trials)))
}

/// That a randomised algorithm's figures after `step` are one run, and what is expected.
pub fn one_run(
    run: &Run,
    moment: &Moment,
    lane: usize,
    step: usize,
    figure: Figure,
) -> Option<String> {
    let expected = match run.averaging.of(lane) {
        None if !run.scenario.algorithms[lane].is_randomised() => return None,
        None => "Expected: …".to_owned(),
        Some(Err(error)) => format!("No expected cost: {error}"),
        Some(Ok(averages)) => {
            let (own, opt) = (averages.after[step], number::to_f64(moment.optimum.cost));
            let ratio = ratio(own.cost, opt).map(|ratio| match averages.trials {
                None => format!("ratio {ratio:.2}"),
                Some(_) => format!("ratio {}", averages.written(ratio, own.cost_margin / opt)),
            });
            let cost = format!("cost {}", averages.written(own.cost, own.cost_margin));
            let figures = match (figure, ratio) {
                (Figure::Faults, _) => {
                    format!("faults {}", averages.written(own.faults, own.faults_margin))
                }
                (_, None) => cost,
                (Figure::Cost, Some(ratio)) => format!("{cost}, {ratio}"),
                (Figure::Ratio, Some(ratio)) => ratio,
            };
            format!("Expected {figures} ({}).", method(averages))
        }
    };
    let told =
        run.scenario.algorithms[lane].is_best().then(|| points_note(&run.scenario)).flatten();
    Some(format!("One run. {expected}{}", told.map(|note| format!(" {note}")).unwrap_or_default()))
}

/// Why a lane's ratio after `step`, or its expected one, is above the proven bound.
pub fn above_bound(run: &Run, moment: &Moment, lane: usize, step: usize) -> Option<String> {
    let algorithm = &run.scenario.algorithms[lane];
    let averages = run.averaging.of(lane).and_then(|averages| averages.as_ref().ok());
    let expected =
        algorithm.is_randomised().then(|| averages.map_or(0.0, |own| own.after[step].cost));
    let [cost, opt] =
        [moment.lanes[lane].tally, moment.optimum].map(|tally| number::to_f64(tally.cost));
    run.scenario.problem.bound(algorithm, run.setting).why_run_exceeds(cost, expected, opt)
}

/// A row across a table of so many `columns`, unless there is nothing to say.
pub fn row(columns: usize, remarks: [Option<String>; 2]) -> Html {
    let text = Vec::from_iter(remarks.into_iter().flatten()).join(" ");
    html! {
        if !text.is_empty() {
            <tr class="remark"><td colspan={columns.to_string()}><p>{ math(&text) }</p></td></tr>
        }
    }
}
