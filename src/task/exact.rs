//! Solving the games that lie under a ratio plot.

use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::contract::Task;
use super::sweep::SweepTask;
use crate::adversary::{Arena, Ratio, StandardSpace, Workload, solve};
use crate::best::{self, BestRatio};
use crate::document::arena_draft::{MAX_ARENA_K, MAX_ARENA_SITES};
use crate::space::SpaceKind;
use crate::sweep::Sweep;

/// Lower than the Solve page's limit, since a plot needs many games.
const MOST_STATES: usize = 60_000;

#[derive(Clone, Serialize, Deserialize)]
pub enum Exact {
    /// `algorithm` is an index into the sweep's, and `size` is k, or h in a sweep over that.
    Worst { algorithm: usize, size: usize, ratio: Ratio },
    /// The least worst case of any algorithm with this k.
    Best(usize, BestRatio),
}

#[derive(Serialize, Deserialize)]
pub struct ExactTask(pub SweepTask);

/// The sweep's workload, if it has a fixed few sites for each k.
pub fn solvable(sweep: &Sweep) -> Option<Workload> {
    sweep.workload().filter(|&workload| workload != Workload::Zipf)
}

impl Task for ExactTask {
    const NAME: &str = "exact";
    type Update = Exact;

    /// Each algorithm goes up in size until its game is too large, or turns out to have no end.
    fn run(self, _: JsValue, send: &mut dyn FnMut(Exact)) {
        let Ok(sweep) = self.0.to_sweep() else { return };
        let Some(workload) = solvable(&sweep) else { return };
        let mut left: Vec<_> = sweep
            .algorithms
            .iter()
            .enumerate()
            .filter(|(_, algorithm)| !algorithm.is_opt())
            .collect();
        // In paging it is Hₖ, which is drawn anyway.
        let mut wants_best = sweep.hs.is_empty() && sweep.space() != SpaceKind::Paging;
        for (k, h) in sweep.sizes().into_iter().take_while(|&(k, _)| k <= MAX_ARENA_K) {
            let size = if sweep.is_over_h() { h } else { k };
            if wants_best {
                match sweep.best_instance(k).and_then(|own| best::solve(&own, &mut |_| {})) {
                    Ok(best) => send(Exact::Best(k, best.ratio.clone())),
                    Err(_) => wants_best = false,
                }
            }
            let sites = workload.site_count(k, 0).min(MAX_ARENA_SITES);
            let Ok(space) = StandardSpace::new(sweep.space(), sites, k) else { return };
            let space = space.with_options(sweep.options);
            left.retain(|&(index, algorithm)| {
                let arena = Arena {
                    algorithm: algorithm.clone(),
                    k,
                    h,
                    seed: sweep.seed,
                    space: space.clone(),
                };
                solve(&arena, MOST_STATES, &mut |_| {})
                    .map(|solved| {
                        send(Exact::Worst { algorithm: index, size, ratio: solved.ratio })
                    })
                    .is_ok()
            });
        }
    }
}
