//! Saved links name only a seed, so what a seed gives must never change, natively or in wasm.

#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::Algorithm;
use crate::best::{Instance, prepared};
use crate::random::Coin;
use crate::space::SpaceKind;

#[test]
fn coins_are_pinned() {
    let mut coin = Coin::new(1, "marker");
    assert_eq!(coin.bits(), 14_281_357_350_818_116_261);
    assert_eq!(
        [2, 7, 1_000, 3_000_000_000].map(|bound| coin.below(bound)),
        [0, 5, 270, 1_493_618_996]
    );
    assert_eq!(coin.fraction(), 0.5150307124271055);
}

#[test]
fn random_workloads_are_pinned() {
    assert_eq!(Workload::Uniform.generate(5, 12, 1).unwrap(), [4, 2, 1, 1, 1, 0, 4, 4, 0, 1, 2, 1]);
    assert_eq!(
        Workload::Zipf.generate(1_000, 12, 1).unwrap(),
        [467, 31, 9, 5, 2, 1, 412, 769, 1, 3, 16, 5]
    );
}

#[test]
fn randomised_runs_are_pinned() {
    let run = |id, kind| {
        let (algorithm, k, seed) = (Algorithm::find(id).unwrap(), 5, u64::MAX - 6);
        let space = StandardSpace::new(kind, 20, k).unwrap();
        let requests = space.requests(Workload::Zipf, 20_000, &algorithm, k, seed);
        space.problem(requests).tally(&algorithm, k, seed)
    };
    let faults = ["marker", "random", "online-min"].map(|id| run(id, SpaceKind::Paging).faults);
    assert_eq!(
        (faults, run("harmonic", SpaceKind::Plane).cost),
        ([10_778, 11_240, 11_110], 493_154_996_097_321)
    );
}

/// Several tables can be optimal, so this also pins the vertex that the linear solver picks.
#[test]
fn runs_of_best_are_pinned() {
    let run = |kind| {
        let (space, k) = (StandardSpace::new(kind, 5, 3).unwrap(), 3);
        let instance = || Instance::new(space.empty(), space.points(), k);
        let best = prepared(&Algorithm::find("best").unwrap(), instance).unwrap();
        space
            .problem(space.requests(Workload::MarkerWorst, 1_000, &best, k, 1))
            .tally(&best, k, 1)
            .faults
    };
    assert_eq!([SpaceKind::Line, SpaceKind::Paging, SpaceKind::Circle].map(run), [434, 610, 482]);
}
