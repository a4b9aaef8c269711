//! GreedyDual's certificate: a feasible solution of the dual of the matching that defines OPT.
//!
//! A *drain* lowers every credit by δ. It raises bⱼ for each request so far, and aᵢ for each
//! that has lost its slot. So each value is the sum of the drains since some request, and a
//! running sum gives them all.
//!
//! The h pages of a given start that OPT also holds count as requests 1 … h.

use super::{Chain, Comparison, theorem};
use crate::algorithm::Event;
use crate::simulation::CacheProblem;
use crate::space::number::to_f64;
use crate::space::{Length, Page, Total};

const NEVER: usize = usize::MAX;

pub struct DualProof {
    pub comparison: Comparison,
    /// How many pages of the start are numbered as requests.
    pub preloaded: usize,
    /// By request number; the first is the dummy.
    requests: Vec<Request>,
}

#[derive(Clone, Copy, Default)]
struct Request {
    page: Page,
    weight: Length,
    /// The request that takes over its slot.
    successor: usize,
    /// Σδ, up to and including this request, as are the two below.
    drained: Total,
    cost: Total,
    /// The credit drained from starting pages that OPT never had.
    head_start: Total,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DualValue {
    /// i, from 1.
    pub number: usize,
    pub page: Page,
    pub a: Total,
    pub b: Total,
    /// bᵢ₊₁ − aᵢ, the greatest bⱼ − aᵢ over j > i, which must not exceed the `weight`.
    pub used: Total,
    pub weight: Length,
    /// The request that has taken over its slot, if any has yet.
    pub successor: Option<usize>,
}

impl DualValue {
    pub fn is_tight(&self) -> bool {
        self.used == Total::from(self.weight)
    }
}

impl DualProof {
    pub(super) fn new(problem: &CacheProblem, comparison: Comparison) -> Self {
        let preloaded = problem.start.len().min(comparison.h);
        let request = |page| Request {
            page,
            weight: problem.weights.of(page),
            successor: NEVER,
            ..Request::default()
        };
        let mut requests = vec![Request::default()];
        requests.extend(problem.start[..preloaded].iter().map(|&page| request(page)));
        // The request that holds each slot; the dummy stands for none.
        let mut holders: Vec<usize> = (1..=preloaded).collect();
        holders.resize(comparison.k.min(problem.names.len()), 0);
        let mut spare = problem.start.len() - preloaded;
        let mut cache = comparison.cache(problem);
        for &page in problem.requests.iter() {
            let served = cache.serve(page);
            let (number, before) = (requests.len(), requests[requests.len() - 1]);
            let drained = cache.policy().drained();
            let head_start = before.head_start + (drained - before.drained) * spare as Total;
            requests.push(Request {
                drained,
                cost: cache.tally().cost,
                head_start,
                ..request(page)
            });
            match std::mem::replace(&mut holders[served.slot], number) {
                0 => spare -= usize::from(served.event != Event::Fill),
                holder => requests[holder].successor = number,
            }
        }
        Self { comparison, preloaded, requests }
    }

    /// Σδ after `served` requests, which is also a₀.
    pub fn drained(&self, served: usize) -> Total {
        self.requests[self.preloaded + served].drained
    }

    /// The values after `served` requests, in order.
    pub fn values(&self, served: usize) -> impl DoubleEndedIterator<Item = DualValue> {
        let (now, drained) = (self.preloaded + served, self.drained(served));
        (1..=now).map(move |number| {
            let Request { page, weight, successor, drained: then, .. } = self.requests[number];
            let successor = (successor <= now).then_some(successor);
            let a = successor.map_or(0, |successor| drained - self.requests[successor].drained);
            let b = drained - self.requests[number - 1].drained;
            DualValue { number, page, a, b, used: drained - then - a, weight, successor }
        })
    }

    /// ‖(a,b)‖ₕ after `served` requests.
    pub fn norm(&self, served: usize) -> Total {
        let Request { drained, head_start, .. } = self.requests[self.preloaded + served];
        (self.comparison.k - self.comparison.h + 1) as Total * drained - head_start
    }

    pub(super) fn chains(&self, served: usize) -> Vec<Chain> {
        let Comparison { algorithm, k, h, bound, opt } = &self.comparison;
        let Request { drained, cost, head_start, .. } = self.requests[self.preloaded + served];
        let (norm, opt) = (self.norm(served), opt[served]);
        let (plus, why) = if self.preloaded > 0 && h < k {
            let why = format!(
                "Each drain raises ‖(a,b)‖ₕ + e by (k − h + 1)·δ. Here e = {} is the credit \
                 drained from the starting pages that OPT lacks, at most their weight.",
                crate::space::number::brief(head_start),
            );
            (" + e", why)
        } else {
            let why = "Each drain raises ‖(a,b)‖ₕ = Σb − h·a₀ − Σa by (k − h + 1)·δ, and while \
                       every constraint holds, no schedule costs less than that.";
            ("", why.to_owned())
        };
        vec![
            Chain::new(
                "Drained credit pays for evictions",
                &[("cost", to_f64(cost)), ("k·Σδ", to_f64(*k as Total * drained))],
                "A page goes only after its whole weight has drained, and a drain takes δ from k pages.",
            ),
            Chain::new(
                &theorem(algorithm.name(), bound.formula, plus.is_empty()),
                &[
                    ("cost·(k−h+1)/k", to_f64(cost * (k - h + 1) as Total) / *k as f64),
                    (&format!("‖(a,b)‖ₕ{plus}"), to_f64(norm + head_start)),
                    (&format!("OPTₕ{plus}"), to_f64(opt + head_start)),
                ],
                &why,
            ),
        ]
    }
}
