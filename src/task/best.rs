//! Finding the best possible ratio, and running algorithms against the adversary that proves it.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::{Pace, Task};
use crate::adversary::Arena;
use crate::algorithm::Algorithm;
use crate::best::{self, Best, BestRatio, Instance};
use crate::document::arena_draft::ArenaDraft;
use crate::document::rules;
use crate::error::{Error, Result};
use crate::sweep::{Row, against_chain};

#[derive(PartialEq, Serialize, Deserialize)]
pub struct FindBest(pub Instance);

#[derive(Serialize, Deserialize)]
pub enum BestUpdate {
    SoFar(BestRatio),
    Found(Box<Best>),
}

impl Task for FindBest {
    const NAME: &str = "best";
    type Update = Result<BestUpdate>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let found = best::solve(&self.0, &mut |so_far| send(Ok(BestUpdate::SoFar(so_far))));
        send(found.map(|best| BestUpdate::Found(Box::new(Best::clone(&best)))));
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct BestRatios(pub Vec<Instance>);

impl Task for BestRatios {
    const NAME: &str = "best-ratios";
    /// All those found so far.
    type Update = Result<Vec<BestRatio>>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let mut ratios = Vec::new();
        for instance in &self.0 {
            match best::solve(instance, &mut |_| {}) {
                Ok(best) => ratios.push(best.ratio.clone()),
                Err(error) => return send(Err(error)),
            }
            send(Ok(ratios.clone()));
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct ChainTrials {
    pub draft: ArenaDraft,
    /// Their ids, with commas between.
    pub algorithms: String,
    pub length: usize,
    pub best: Best,
}

#[derive(Serialize, Deserialize)]
pub enum TrialsUpdate {
    Share(f64),
    /// Each with its number of requests.
    Rows(Vec<(usize, Row)>),
}

/// The draft's own algorithm, if it names one, and those `listed` or else the usual ones.
pub fn chain_algorithms(draft: &ArenaDraft, arena: &Arena, listed: &str) -> Result<Vec<Algorithm>> {
    let mut others: Vec<_> = rules::ids(listed, &draft.rules)
        .map(|id| rules::find(&draft.rules, id))
        .collect::<Result<_>>()?;
    if others.is_empty() {
        others = Algorithm::defaults_for(arena.kind());
        others.retain(|algorithm| !algorithm.is_opt());
    }
    let mut algorithms =
        Vec::from_iter((!draft.algorithm.is_empty()).then(|| arena.algorithm.clone()));
    for algorithm in others {
        algorithms.extend((!algorithms.contains(&algorithm)).then_some(algorithm));
    }
    Ok(algorithms)
}

impl ChainTrials {
    fn rows(&self, report: &mut dyn FnMut(f64)) -> Result<Vec<(usize, Row)>> {
        let arena = self.draft.to_arena()?;
        let ready = |algorithm: Algorithm| {
            algorithm.check_runs_on(arena.kind())?;
            if algorithm.takes_predictions() {
                let cause = format!(
                    "{} is told of the future, so the bound does not apply to it",
                    algorithm.name()
                );
                return Err(Error::new(cause, "Choose algorithms without predictions"));
            }
            Ok(if algorithm.is_best() { self.best.algorithm() } else { algorithm })
        };
        let algorithms: Vec<_> = chain_algorithms(&self.draft, &arena, &self.algorithms)
            .and_then(|all| all.into_iter().map(ready).collect())
            .map_err(|error: Error| error.at("algorithms"))?;
        against_chain(&arena, &self.best.chain, &algorithms, self.length, report)
    }
}

impl Task for ChainTrials {
    const NAME: &str = "chain";
    type Update = Result<TrialsUpdate>;

    fn run(self, _: JsValue, send: &mut dyn FnMut(Self::Update)) {
        let mut pace = Pace::start();
        let rows = self.rows(&mut |share| {
            if pace.is_due() {
                send(Ok(TrialsUpdate::Share(share)));
            }
        });
        send(rows.map(TrialsUpdate::Rows));
    }
}
