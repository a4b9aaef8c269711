//! One run of an algorithm, whether it holds pages or moves servers.

use std::rc::Rc;

use crate::algorithm::{Algorithm, Memory};
use crate::error::Result;
use crate::simulation::{Cache, Fleet, Problem, Tally, limits};
use crate::space::{Metric, Names, Place, Total};

#[derive(Clone)]
pub enum Runner {
    Cache(Cache, Rc<Names>),
    Servers(Fleet, Rc<Metric>),
}

/// About how many steps one run takes.
pub fn steps_of_a_run(problem: &Problem, algorithm: &Algorithm, k: usize) -> f64 {
    let (setting, requests) = (problem.setting(k, k), problem.request_count());
    let per_request = 8 + k.min(setting.points) * algorithm.rule().map_or(1, |rule| rule.steps);
    let work_function = match limits::uses_work_function(algorithm) {
        true => limits::work_function_steps(setting, problem.server_start(), requests),
        false => 0,
    };
    requests as f64 * per_request as f64 + (setting.points + k) as f64 + work_function as f64
}

impl Runner {
    /// `seed` fixes any noise in the predictions, which is part of the input.
    pub fn new(
        problem: &Problem,
        algorithm: &Algorithm,
        k: usize,
        seed: u64,
        coin_seed: u64,
    ) -> Self {
        match problem {
            Problem::Cache(problem) => Self::Cache(
                problem.cache_with_coins(algorithm, k, seed, coin_seed),
                Rc::clone(&problem.names),
            ),
            Problem::Servers(problem) => {
                Self::Servers(problem.fleet(algorithm, k, coin_seed), Rc::clone(&problem.metric))
            }
        }
    }

    pub fn serve(&mut self, request: Place) {
        match self {
            Self::Cache(cache, _) => _ = cache.serve(request.node),
            Self::Servers(fleet, metric) => _ = fleet.serve(metric, request),
        }
    }

    /// How many frames or servers there are to choose from, or 0 if `request` needs no choice.
    pub fn choices(&self, request: Place) -> usize {
        match self {
            _ if self.covers(request) => 0,
            Self::Cache(cache, _) if cache.pages().len() < cache.size() => 0,
            Self::Cache(cache, _) => cache.size(),
            Self::Servers(fleet, _) => fleet.servers().len(),
        }
    }

    /// Serves `request` by one of its `choices`, and returns the chance of that, if it is known.
    pub fn serve_by(&mut self, request: Place, choice: usize) -> Option<f64> {
        match self {
            Self::Cache(cache, _) => cache.serve_evicting(request.node, choice),
            Self::Servers(fleet, metric) => fleet.serve_with(metric, request, choice),
        }
    }

    pub fn covers(&self, place: Place) -> bool {
        match self {
            Self::Cache(cache, _) => cache.slot_of(place.node).is_some(),
            Self::Servers(fleet, _) => fleet.servers().contains(&place),
        }
    }

    pub fn tally(&self) -> Tally {
        match self {
            Self::Cache(cache, _) => cache.tally(),
            Self::Servers(fleet, _) => fleet.tally(),
        }
    }

    pub fn check(&self) -> Result<()> {
        match self {
            Self::Cache(cache, names) => cache.check_naming(names),
            Self::Servers(fleet, _) => fleet.check(),
        }
    }

    /// Two runs on one sequence behave alike from here if their keys are equal. None if the
    /// algorithm does not describe its state.
    pub fn key(&self, memory: &mut Memory) -> Option<Vec<Total>> {
        match self {
            Self::Cache(cache, names) => {
                memory.reset(names.len(), cache.pages());
                cache.policy().encode_state(memory).ok()?;
                memory.each_slot(|_| Total::MIN);
            }
            Self::Servers(fleet, _) => {
                memory.reset(fleet.servers().len(), &[]);
                fleet.strategy().encode_state(memory).ok()?;
                for (server, place) in fleet.servers().iter().enumerate() {
                    memory.server(server, place.node.into());
                    memory.server(server, place.offset.into());
                }
                if memory.are_servers_alike {
                    memory.lists.sort_unstable();
                }
            }
        }
        let mut key = memory.shared.clone();
        for (index, list) in memory.lists.iter().enumerate().filter(|(_, list)| !list.is_empty()) {
            key.push((index as Total) << 32 | list.len() as Total);
            key.extend(list);
        }
        Some(key)
    }
}
