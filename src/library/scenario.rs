//! Scenarios made in code.

use std::rc::Rc;

use crate::algorithm::Algorithm;
use crate::document::unchecked::{Space, Unchecked};
use crate::error::{Error, Result};
use crate::simulation::{Scenario, limits};
use crate::space::Metric;
use crate::text::field::within;
use crate::text::sequence::Sequence;
use crate::wording::quoted;

impl Scenario {
    /// Paging with `k` slots, from an empty cache. Requests that print alike are to one page.
    /// [`from_json`](Self::from_json) has every other space and setting.
    ///
    /// # Errors
    /// If k or the number of requests is past a limit.
    pub fn paging(k: usize, requests: impl IntoIterator<Item = impl ToString>) -> Result<Self> {
        Unchecked { k: k as u64, ..Unchecked::of(Space::Paging, words(requests)?) }.into_scenario()
    }

    /// Servers on a line, one at each point of `start`. Numbers are kept to nine decimal places.
    ///
    /// # Errors
    /// If there is no server, a number is beyond ±10⁹, or the run is past a limit.
    pub fn line(start: &[f64], requests: &[f64]) -> Result<Self> {
        let line = Unchecked::of(Space::Metric(Rc::new(Metric::Line)), words(requests)?);
        Unchecked { k: start.len() as u64, start: words(start)?, ..line }.into_scenario()
    }

    /// The same scenario with these algorithms in place of those that it had.
    ///
    /// # Errors
    /// If there are none, two share an id, one cannot run on this space, or the run is past a limit.
    pub fn with_algorithms(mut self, algorithms: &[Algorithm]) -> Result<Self> {
        self.check_algorithms(algorithms).map_err(within("algorithms"))?;
        self.algorithms = algorithms.to_vec();
        limits::check(&self).map_err(within("requests"))?;
        Ok(self)
    }

    fn check_algorithms(&self, algorithms: &[Algorithm]) -> Result<()> {
        if algorithms.is_empty() {
            return Err(Error::new("there are none", "Give at least one"));
        }
        for (index, algorithm) in algorithms.iter().enumerate() {
            algorithm.check_runs_on(self.problem.kind())?;
            if algorithms[..index].iter().any(|earlier| earlier.id() == algorithm.id()) {
                let cause = format!("{} is listed twice", quoted(algorithm.id()));
                return Err(Error::new(cause, "Rename or remove one of them"));
            }
        }
        Ok(())
    }
}

fn words(items: impl IntoIterator<Item = impl ToString>) -> Result<Sequence<'static>> {
    let items = items.into_iter().take(limits::MAX_REQUESTS + 1);
    let words: Vec<_> = items.map(|item| item.to_string().into()).collect();
    if words.len() > limits::MAX_REQUESTS {
        return Err(limits::too_many_requests(limits::MAX_REQUESTS).at("requests"));
    }
    Ok(Sequence::of_words(words))
}
