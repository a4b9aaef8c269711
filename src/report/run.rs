//! The results of a run, for people and for scripts.

use serde_json::{Map, Value, json};

use super::table::{Cell, Table};
use crate::algorithm::{Algorithm, Bound, opt};
use crate::analysis::{MarkerExpectation, Phases, marker_expectation};
use crate::error::Error;
use crate::simulation::{Problem, Scenario, Tally, ratio};
use crate::space::{SpaceKind, number};
use crate::wording::{counted, listed};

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
    expected: Option<MarkerExpectation>,
    bound: Bound,
}

/// Runs each of the scenario's algorithms, and the optimum to compare them with.
///
/// A scenario file's rule can stop the run, as by dividing by 0. The report then has an
/// [`error`](Report::error), and no costs.
pub fn run(scenario: &Scenario) -> Report {
    let Scenario { k, h, seed, .. } = *scenario;
    let setting = scenario.setting();
    let optimum = scenario.tally(&opt::ALGORITHM);
    let outcome = |algorithm: &Algorithm| {
        Ok(Outcome {
            algorithm: algorithm.clone(),
            tally: if algorithm.is_opt() {
                optimum
            } else {
                scenario.problem.checked_tally(algorithm, k, seed)?
            },
            expected: match &scenario.problem {
                Problem::Cache(pages) if algorithm.has_exact_expectation(setting.space) => {
                    Some(marker_expectation(Phases::new(pages, k), k, &pages.requests))
                }
                _ => None,
            },
            bound: scenario.problem.bound(algorithm, setting),
        })
    };
    let (outcomes, error) = match scenario.algorithms.iter().map(outcome).collect() {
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
    omission.into_iter().chain(scenario.takes_predictions().then_some(predictions)).collect()
}

impl Report {
    /// Why the run stopped, if a rule stopped it: the line, the request and the values.
    pub fn error(&self) -> Option<&Error> {
        self.error.as_ref()
    }

    /// What the algorithm with this id paid, if the scenario lists it.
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
        let row = |Outcome { algorithm, tally, expected, .. }: &Outcome| {
            let expected = expected.map_or([const { Cell::Absent }; 3], |expected| {
                [
                    expected.cost.into(),
                    expected.faults.into(),
                    self.over_optimum(expected.cost).into(),
                ]
            });
            let ratio = self.over_optimum(number::to_f64(tally.cost));
            let faults = Cell::Real(tally.faults.into());
            [algorithm.id().into(), Cell::Exact(tally.cost), faults, ratio.into()]
                .into_iter()
                .chain(expected)
                .collect()
        };
        let columns = [
            "algorithm",
            "cost",
            "faults",
            "ratio",
            "expected_cost",
            "expected_faults",
            "expected_ratio",
        ];
        Table::new(&columns, self.outcomes.iter().map(row).collect())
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
        let above = |randomised: bool| {
            let name = |Outcome { algorithm, tally, bound, .. }: &Outcome| {
                let (ratio, limit) = (self.over_optimum(number::to_f64(tally.cost))?, bound.value?);
                (algorithm.is_randomised() == randomised && ratio > limit * (1.0 + 1e-9)).then(
                    || {
                        format!(
                            "{} ({} = {})",
                            algorithm.name(),
                            bound.formula,
                            number::rounded(limit)
                        )
                    },
                )
            };
            listed(&self.outcomes.iter().filter_map(name).collect::<Vec<_>>())
        };
        let constant = "allows an additive constant, which a short sequence does not outweigh";
        let luck = "is on the expected cost, and allows an additive constant";
        for (who, why) in [(above(false), constant), (above(true), luck)] {
            if !who.is_empty() {
                notes
                    .push(format!("The ratio is above the proven one for {who}: the bound {why}."));
            }
        }
        notes
    }
}
