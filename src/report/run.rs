//! The results of a run, for people and for scripts.

use std::panic::{AssertUnwindSafe, UnwindSafe};
use std::sync::{Arc, LazyLock};

use serde_json::{Map, Value, json};

use super::table::{Cell, Table};
use crate::algorithm::{Algorithm, Bound, opt};
use crate::analysis::{Average, Averages, Detail, averages};
use crate::best::{points_note, prepared_scenario};
use crate::error::{Error, Result};
use crate::simulation::{Scenario, Tally, ratio};
use crate::space::{SpaceKind, number};
use crate::wording::{counted, grouped, listed};

const COLUMNS: [&str; 12] = [
    "algorithm",
    "cost",
    "faults",
    "ratio",
    "expected_cost",
    "expected_faults",
    "expected_ratio",
    "mean_cost",
    "mean_low",
    "mean_high",
    "mean_ratio",
    "trials",
];
const COLUMNS_WITHOUT_MEANS: usize = 7;

/// What each algorithm of a scenario paid.
#[derive(Clone, Debug)]
pub struct Report {
    space: SpaceKind,
    k: usize,
    h: usize,
    seed: u64,
    requests: usize,
    optimum: Tally,
    outcomes: Vec<Outcome>,
    error: Option<Error>,
    remarks: Vec<String>,
}

#[derive(Clone, Debug)]
struct Outcome {
    algorithm: Algorithm,
    tally: Tally,
    /// None if it is deterministic.
    averages: Option<Arc<LazyAverages>>,
    bound: Bound,
}

/// They can take a thousand runs, which a caller who wants only this run's cost should not wait for.
type LazyAverages =
    LazyLock<Result<Averages>, Box<dyn FnOnce() -> Result<Averages> + Send + UnwindSafe>>;

fn lazy_averages(scenario: &Scenario, algorithm: &Algorithm) -> LazyAverages {
    let (Scenario { k, seed, problem, .. }, algorithm) = (scenario, algorithm.clone());
    if algorithm.has_exact_expectation(problem.kind()) {
        // One pass is quicker than copying the problem.
        let known = averages(problem, &algorithm, *k, *seed, Detail::Total);
        return LazyLock::new(Box::new(move || known));
    }
    let (copy, k, seed) = (problem.copier(), *k, *seed);
    LazyLock::new(Box::new(AssertUnwindSafe(move || {
        averages(&copy(), &algorithm, k, seed, Detail::Total)
    })))
}

impl Outcome {
    fn averages(&self) -> Option<&Result<Averages>> {
        self.averages.as_deref().map(LazyLock::force)
    }
}

/// Runs each of the scenario's algorithms, and the optimum to compare them with.
///
/// A scenario file's rule can stop the run, as by dividing by 0, and so can a space that is too
/// large for `best`. The report then has an
/// [`error`](Report::error), and no costs.
pub fn run(scenario: &Scenario) -> Report {
    run_against(scenario, scenario.tally(&opt::ALGORITHM))
}

/// As `run`, for a caller who knows what OPT pays.
pub fn run_against(scenario: &Scenario, optimum: Tally) -> Report {
    let ready = prepared_scenario(scenario);
    let scenario = ready.as_deref().unwrap_or(scenario);
    let Scenario { k, h, seed, .. } = *scenario;
    let setting = scenario.setting();
    let outcome = |algorithm: &Algorithm| {
        Ok(Outcome {
            algorithm: algorithm.clone(),
            tally: if algorithm.is_opt() {
                optimum
            } else {
                scenario.problem.checked_tally(algorithm, k, seed)?
            },
            averages: algorithm
                .is_randomised()
                .then(|| Arc::new(lazy_averages(scenario, algorithm))),
            bound: scenario.problem.bound(algorithm, setting),
        })
    };
    let outcomes = ready
        .as_ref()
        .map_err(Error::clone)
        .and_then(|_| scenario.algorithms.iter().map(outcome).collect());
    let (outcomes, error) = match outcomes {
        Ok(outcomes) => (outcomes, None),
        Err(error) => (Vec::new(), Some(error)),
    };
    let requests = scenario.problem.request_count();
    Report {
        space: setting.space,
        k,
        h,
        seed,
        requests,
        optimum,
        outcomes,
        error,
        remarks: remarks(scenario),
    }
}

/// Notes on the defaults that the scenario relies on.
fn remarks(scenario: &Scenario) -> Vec<String> {
    let omission = crate::simulation::limits::omission(scenario).map(str::to_owned);
    let predictions = scenario.problem.predictions().note(scenario.problem.kind());
    omission
        .into_iter()
        .chain(scenario.takes_predictions().then_some(predictions))
        .chain(points_note(scenario))
        .collect()
}

impl Report {
    /// Why the run stopped, if a rule stopped it: the line, the request and the values.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }

    /// What the algorithm with this id paid, if the scenario lists it. For a randomised one that is
    /// one run, and [`to_json`](Self::to_json) has its expected cost.
    pub fn cost(&self, algorithm: &str) -> Option<f64> {
        let found = self.outcomes.iter().find(|outcome| outcome.algorithm.id() == algorithm);
        found.map(|outcome| number::to_f64(outcome.tally.cost))
    }

    /// Its cost over OPT's, unless OPT paid nothing.
    pub fn ratio(&self, algorithm: &str) -> Option<f64> {
        self.over_optimum(self.cost(algorithm)?)
    }

    /// What `kserver-lab run --format json` prints, or an object with just the `"error"`.
    pub fn to_json(&self) -> String {
        format!("{:#}\n", self.to_value())
    }

    fn over_optimum(&self, cost: f64) -> Option<f64> {
        ratio(cost, number::to_f64(self.optimum.cost))
    }

    pub(crate) fn to_value(&self) -> Value {
        if let Some(error) = &self.error {
            return json!({"error": error.to_string()});
        }
        let entry = |(outcome, mut fields): (&Outcome, Map<String, Value>)| {
            fields.shift_remove("algorithm");
            (outcome.algorithm.id().to_owned(), Value::Object(fields))
        };
        let results: Map<_, _> =
            self.outcomes.iter().zip(self.table().to_objects()).map(entry).collect();
        json!({
            "space": self.space.id(),
            "k": self.k,
            "h": self.h,
            "seed": self.seed,
            "requests": self.requests,
            "opt_cost": Cell::Exact(self.optimum.cost).to_json(),
            "results": results,
        })
    }

    pub(crate) fn table(&self) -> Table {
        let row = |outcome: &Outcome| {
            let Outcome { algorithm, tally, .. } = outcome;
            let ratio = self.over_optimum(number::to_f64(tally.cost));
            let faults = Cell::Real(tally.faults.into());
            let mut cells =
                vec![algorithm.id().into(), Cell::Exact(tally.cost), faults, ratio.into()];
            if let Some(Ok(averages)) = outcome.averages() {
                cells.extend(self.average_cells(averages));
            }
            cells
        };
        let mut rows: Vec<_> = self.outcomes.iter().map(row).collect();
        let width = rows.iter().map(Vec::len).fold(COLUMNS_WITHOUT_MEANS, usize::max);
        rows.iter_mut().for_each(|cells| cells.resize(width, Cell::Absent));
        Table::new(&COLUMNS[..width], rows)
    }

    /// From `expected_cost` on.
    fn average_cells(&self, averages: &Averages) -> Vec<Cell> {
        let Average { cost, faults, cost_margin, .. } = averages.total();
        let ratio = self.over_optimum(cost).into();
        let Some(trials) = averages.trials else { return vec![cost.into(), faults.into(), ratio] };
        let interval = [cost, (cost - cost_margin).max(0.0), cost + cost_margin].map(Cell::Real);
        [[const { Cell::Absent }; 3], interval]
            .concat()
            .into_iter()
            .chain([ratio, Cell::Real(trials.into())])
            .collect()
    }

    pub(crate) fn to_text(&self) -> String {
        let Self { k, h, seed, .. } = self;
        let h = if h == k { String::new() } else { format!(", h = {h}") };
        let requests = counted(self.requests, "request");
        let table = self.table().to_text(&self.notes());
        format!("{}, k = {k}{h}, {requests}, seed {seed}\n\n{table}", self.space.name())
    }

    fn notes(&self) -> Vec<String> {
        if self.requests == 0 {
            return vec!["There are no requests, so nothing is paid and there is no ratio.".into()];
        }
        if self.optimum.cost == 0 {
            return vec!["OPT pays nothing on this sequence, so there is no ratio.".into()];
        }
        let mut notes = self.remarks.clone();
        if !self.outcomes.iter().any(|outcome| outcome.algorithm.is_opt()) {
            notes
                .push(format!("Ratios are to OPT’s cost of {}.", number::exact(self.optimum.cost)));
        }
        let randomised = self.outcomes.iter().filter(|outcome| outcome.averages.is_some());
        let names: Vec<_> = randomised.map(|outcome| outcome.algorithm.name().to_owned()).collect();
        if !names.is_empty() {
            notes.push(format!(
                "For {}, the cost, faults and ratio are those of one run.",
                listed(&names)
            ));
        }
        for outcome in &self.outcomes {
            let remarks = self.remarks_on(outcome).into_iter().flatten();
            notes.extend(remarks.map(|remark| format!("{}: {remark}", outcome.algorithm.name())));
        }
        notes
    }

    /// What its mean is, and why it is above its bound.
    fn remarks_on(&self, outcome: &Outcome) -> [Option<String>; 2] {
        let mean = outcome.averages().and_then(|averages| match averages {
            Ok(averages) => averages.trials.map(|trials| {
                format!("The mean is of {} runs, with its 95% interval.", grouped(trials))
            }),
            Err(error) => Some(format!("It has no expected cost, as it stops {error}")),
        });
        let expected =
            outcome.averages().map(|own| own.as_ref().map_or(0.0, |own| own.total().cost));
        let [cost, opt_cost] =
            [outcome.tally, self.optimum].map(|tally| number::to_f64(tally.cost));
        [mean, outcome.bound.why_run_exceeds(cost, expected, opt_cost)]
    }
}
