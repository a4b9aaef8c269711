//! DC on the line, by the potential Φ = k·Σ|xᵢ − yᵢ| + Σ(xⱼ − xᵢ).
//!
//! An adversary with h < k servers is one with k, of which the others never leave the start.

use std::rc::Rc;

use super::Chain;
use crate::algorithm::dc;
use crate::simulation::{ServerProblem, ServerReplay};
use crate::space::number::to_f64;
use crate::space::{Length, Place, Total};

pub struct PotentialProof {
    dc: ServerReplay,
    opt: Rc<ServerReplay>,
    /// Φ₀.
    initial: Total,
    /// The most that Φ is ever allowed to be.
    pub peak: Total,
    /// The least and the greatest point in play.
    #[cfg_attr(not(feature = "web"), expect(dead_code, reason = "only the app draws it"))]
    pub span: [Place; 2],
}

/// Each request is served by the adversary, and then by DC.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Half {
    Adversary,
    Dc,
}

/// Where both sides stand, from left to right, which is also how they are matched.
#[derive(Clone, Debug, PartialEq)]
pub struct Potential {
    pub dc: Vec<Length>,
    pub opt: Vec<Length>,
    /// Which of DC's servers each of `dc` is.
    pub servers: Vec<usize>,
    /// k·Σ|xᵢ − yᵢ|.
    pub matching: Total,
    /// Σ(xⱼ − xᵢ) over i < j.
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
    pub request: Option<Length>,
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
        let mut proof =
            Self { dc: ServerReplay::record(problem, fleet), opt, initial: 0, peak: 0, span };
        proof.initial = proof.round(0).after.total();
        let allowed = |round: Round| round.before.allowance(&round.between);
        proof.peak = proof.rounds_after(0).map(allowed).fold(proof.initial, Total::max);
        proof
    }

    /// Φ with DC on `dc` after `served.0` requests, and OPT on `opt` after `served.1`.
    fn potential(&self, dc: &[Place], opt: &[Place], served: (usize, usize)) -> Potential {
        let sorted = |places: &[Place]| -> (Vec<Length>, Vec<usize>) {
            let mut numbered: Vec<_> = places.iter().map(|place| place.offset).zip(0..).collect();
            numbered.sort_unstable();
            numbered.into_iter().unzip()
        };
        let ((dc, servers), (opt, _), k) = (sorted(dc), sorted(opt), dc.len() as Total);
        let apart: Total = dc.iter().zip(&opt).map(|(x, y)| Total::from((x - y).abs())).sum();
        let spread = (0..).zip(&dc).map(|(rank, &x)| (2 * rank + 1 - k) * Total::from(x)).sum();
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
            Round { request: Some(self.dc.steps[index].request.offset), before, between, after }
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
                "DC is k-competitive",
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
