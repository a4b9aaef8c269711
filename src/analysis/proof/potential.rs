//! DC on a line or tree, by the potential Φ = k·Σd(xᵢ, yᵢ) + Σd(xᵢ, xⱼ), where DC's servers x are
//! matched with the adversary's y at the least cost.
//!
//! An adversary with h < k servers is one with k, of which the others never leave the start.

use std::rc::Rc;

use super::matching::Matching;
use super::{Chain, theorem};
use crate::algorithm::dc;
use crate::simulation::{ServerProblem, ServerReplay};
use crate::space::number::to_f64;
use crate::space::{Distance, Metric, Place, Total};

pub struct PotentialProof {
    pub metric: Rc<Metric>,
    dc: ServerReplay,
    opt: Rc<ServerReplay>,
    /// Φ₀.
    initial: Total,
    /// The most that Φ may be at any step.
    pub peak: Total,
    /// The least and the greatest point in play, on a line.
    pub span: [Place; 2],
}

/// Each request is served by the adversary, and then by DC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Adversary,
    Dc,
}

/// Where both sides stand, in the order of their matching, which on a line is from left to right.
#[derive(Clone, Debug, PartialEq)]
pub struct Potential {
    pub dc: Vec<Place>,
    pub opt: Vec<Place>,
    /// Which of its side's servers each of `dc` and of `opt` is.
    pub servers: Vec<(usize, usize)>,
    /// k·Σd(xᵢ, yᵢ).
    pub matching: Total,
    /// Σd(xᵢ, xⱼ) over i < j.
    pub spread: Total,
    pub dc_cost: Total,
    pub opt_cost: Total,
}

impl Potential {
    pub fn total(&self) -> Total {
        self.matching + self.spread
    }

    /// The most that Φ may be at a `later` moment.
    pub fn allowance(&self, later: &Self) -> Total {
        let paid_in = self.dc.len() as Total * (later.opt_cost - self.opt_cost);
        self.total() + paid_in - (later.dc_cost - self.dc_cost)
    }
}

/// One request. Before the first, the three moments are the same.
#[derive(Clone, Debug, PartialEq)]
pub struct Round {
    pub request: Option<Place>,
    pub before: Potential,
    pub between: Potential,
    pub after: Potential,
}

impl Round {
    pub fn at(&self, half: Half) -> &Potential {
        match half {
            Half::Adversary => &self.between,
            Half::Dc => &self.after,
        }
    }
}

impl PotentialProof {
    pub(super) fn new(problem: &ServerProblem, opt: Rc<ServerReplay>) -> Self {
        let fleet = problem.fleet(&dc::ALGORITHM, problem.start.len(), 0);
        let places = || problem.start.iter().chain(&problem.requests).copied();
        let span = [places().min(), places().max()].map(|end| end.unwrap_or(Place::coordinate(0)));
        let mut proof = Self {
            metric: Rc::clone(&problem.metric),
            dc: ServerReplay::record(problem, fleet),
            opt,
            initial: 0,
            peak: 0,
            span,
        };
        proof.initial = proof.round(0).after.total();
        let allowed = |round: Round| round.before.allowance(&round.between);
        proof.peak = proof.rounds_after(0).map(allowed).fold(proof.initial, Total::max);
        proof
    }

    /// Φ with DC on `dc` after `served.0` requests, and OPT on `opt` after `served.1`.
    fn potential(&self, dc: &[Place], opt: &[Place], served: (usize, usize)) -> Potential {
        let Matching { pairs: servers, spread } = Matching::of(&self.metric, dc, opt);
        let (dc, opt): (Vec<_>, Vec<_>) = servers.iter().map(|&(x, y)| (dc[x], opt[y])).unzip();
        let k = dc.len() as Total;
        let apart: Total =
            dc.iter().zip(&opt).map(|(&x, &y)| Total::from(self.metric.distance(x, y))).sum();
        let (dc_cost, opt_cost) =
            (self.dc.tally_after(served.0).cost, self.opt.tally_after(served.1).cost);
        Potential { dc, opt, servers, matching: k * apart, spread, dc_cost, opt_cost }
    }

    /// The round of each request after the first `served`.
    pub fn rounds_after(&self, served: usize) -> impl Iterator<Item = Round> {
        let (mut dc, mut opt) = (self.dc.servers_after(served), self.opt.servers_after(served));
        opt.extend(&self.dc.start[opt.len()..]);
        (served..self.dc.steps.len()).map(move |index| {
            let before = self.potential(&dc, &opt, (index, index));
            self.opt.steps[index].apply(&mut opt);
            let between = self.potential(&dc, &opt, (index, index + 1));
            self.dc.steps[index].apply(&mut dc);
            let after = self.potential(&dc, &opt, (index + 1, index + 1));
            Round { request: Some(self.dc.steps[index].request), before, between, after }
        })
    }

    /// The round of the latest of `served` requests.
    pub fn round(&self, served: usize) -> Round {
        let latest = served.checked_sub(1).and_then(|earlier| self.rounds_after(earlier).next());
        latest.unwrap_or_else(|| {
            let start = self.potential(&self.dc.start, &self.dc.start, (0, 0));
            Round { request: None, before: start.clone(), between: start.clone(), after: start }
        })
    }

    /// The inequalities once `half` of `round` has been played. DC's has no terms until it moves.
    pub fn chains(&self, round: &Round, half: Half) -> Vec<Chain> {
        let Round { before, between, after, .. } = round;
        let (now, k) = (round.at(half), before.dc.len() as Total);
        let moved = to_f64(after.dc_cost - between.dc_cost);
        let paid = [("DC’s move", moved), ("fall in Φ", to_f64(between.total() - after.total()))];
        let is_outside = |request| {
            before.dc.iter().all(|&x| x < request) || before.dc.iter().all(|&x| x > request)
        };
        let why = match round.request {
            _ if half == Half::Adversary => "DC is still to move.",
            None => "Whenever DC moves, Φ falls by at least as much.",
            _ if moved == 0.0 => "DC is on the request already, so nothing changes.",
            _ if *self.metric != Metric::Line => {
                "While m servers move by d, one nears its partner on the request, so the matching \
                 term rises by at most k(m − 2)·d. The spread falls by (k(m − 2) + m)·d, which \
                 leaves the m·d that DC pays."
            }
            Some(request) if is_outside(request) => {
                "The outermost server moves d towards its partner: the matching term falls by \
                 k·d, and the spread rises by only (k − 1)·d."
            }
            _ => {
                "Two servers close in by d each: the spread falls by 2d. One of them nears its \
                 partner, so the matching term cannot rise."
            }
        };
        vec![
            Chain::new(
                "The adversary moves",
                &[
                    ("rise in Φ", to_f64(between.total() - before.total())),
                    ("k·OPT’s move", to_f64(k * (between.opt_cost - before.opt_cost))),
                ],
                "A move of d lengthens the matching by at most d, which Φ counts k times.",
            ),
            Chain::new("DC moves", if half == Half::Dc { &paid } else { &[] }, why),
            Chain::new(
                &theorem("DC", "k", self.initial == 0),
                &[
                    ("DC", to_f64(now.dc_cost)),
                    ("DC + Φ", to_f64(now.dc_cost + now.total())),
                    ("k·OPT + Φ₀", to_f64(k * now.opt_cost + self.initial)),
                ],
                "Add up the half-steps. Φ is never negative, and Φ₀ is the spread of the start.",
            ),
        ]
    }
}
