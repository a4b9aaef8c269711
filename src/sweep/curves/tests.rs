use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::document::sweep_draft::SweepDraft;
use crate::random::Coin;
use crate::simulation::{CacheProblem, Problem};
use crate::space::{Names, SpaceKind};
use crate::sweep::Source;

/// An ordinary sweep of `pages`, which runs a `Cache` for each row.
fn sweep_of(pages: &[u32], k: &str, algorithms: &str) -> (Sweep, CacheProblem) {
    let mut names = Names::default();
    let requests = pages.iter().map(|page| names.intern(&page.to_string())).collect();
    let problem = CacheProblem::paging(Rc::new(names), Rc::new(requests));
    let draft = SweepDraft { k: k.into(), algorithms: algorithms.into(), ..SweepDraft::default() };
    let source = Source::Own(Problem::Cache(problem.clone()));
    (Sweep { source, ..draft.to_sweep(None).unwrap() }, problem)
}

fn curves(sweep: &Sweep, problem: &CacheProblem) -> Vec<Row> {
    let (mut rows, mut done) = (Vec::new(), 0.0);
    Curves::new(&problem.requests, problem.names.len(), sweep)
        .run(&mut |share, more| {
            assert!(share >= done - 1e-9 && share <= 1.0 + 1e-9, "{share} after {done}");
            done = share;
            rows.extend(more);
        })
        .unwrap();
    rows
}

fn assert_same_as_simulation(sweep: &Sweep, problem: &CacheProblem) {
    let (rows, mut count) = (curves(sweep, problem), 0);
    let mut check = |_, row: Option<Row>| {
        count += usize::from(row.is_some());
        assert!(row.as_ref().is_none_or(|row| rows.contains(row)), "{row:?}");
    };
    sweep.run(1, &mut check).unwrap();
    assert_eq!(rows.len(), count);
    let mut threaded = Vec::new();
    let curves = Curves::new(&problem.requests, problem.names.len(), sweep);
    curves.on_threads(3).run(&mut |_, more| threaded.extend(more)).unwrap();
    assert!(threaded.len() == count && threaded.iter().all(|row| rows.contains(row)));
}

proptest! {
    #![proptest_config(crate::testing::seeded(100))]

    #[test]
    fn every_curve_is_that_of_the_simulation(pages in prop::collection::vec(0..9_u32, 1..80), k in "1\\.\\.10|[1-9](,[1-9]){0,2}") {
        let ids: Vec<_> = Algorithm::all_for(SpaceKind::Paging).map(|algorithm| algorithm.id()).collect();
        let (sweep, problem) = sweep_of(&pages, &k, &ids.join(","));
        assert_same_as_simulation(&sweep, &problem);
        assert_same_as_simulation(&Sweep { hs: vec![1], ..sweep }, &problem);
    }
}

#[test]
fn the_shortcuts_hold_over_many_passes_and_renumberings() {
    let mut coin = Coin::new(1, "test");
    let mut skewed = |_| {
        let pool = 1 + coin.below(700);
        coin.below(pool)
    };
    let pages: Vec<u32> = (0..3 * CHUNK + 999).map(&mut skewed).collect();
    let (sweep, problem) = sweep_of(&pages, "1..70,200,400,650,5000", "lru,fifo,opt");
    assert_same_as_simulation(&sweep, &problem);
    for k in [1, 64, 400] {
        assert_same_as_simulation(&Sweep { ks: vec![k], ..sweep.clone() }, &problem);
    }
}

const BELADY: [u32; 12] = [1, 2, 3, 4, 1, 2, 5, 1, 2, 3, 4, 5];

#[test]
fn the_textbook_anomaly_is_found_for_fifo_alone() {
    let (sweep, problem) = sweep_of(&BELADY, "1..5", "lru,fifo,random,opt");
    let notes = anomaly_notes(&curves(&sweep, &problem), &sweep.algorithms);
    assert_eq!(notes, ["Belady’s anomaly: FIFO’s faults rise from 9 at k = 3 to 10 at k = 4."]);
}

#[test]
fn phases_are_counted() {
    // With k = 3 they are 123, 412, 512, 345; with k = 4, 123412, 5123, 45.
    let (sweep, problem) = sweep_of(&BELADY, "3..6", "lru");
    let counts = Curves::new(&problem.requests, 5, &sweep).phase_counts(&mut |_| {});
    let figures: Vec<_> =
        counts.iter().map(|count| (count.later_phases, count.mean_new_pages)).collect();
    assert_eq!(figures, [(3, Some(4.0 / 3.0)), (2, Some(1.0)), (0, None), (0, None)]);
}

#[test]
fn a_violator_has_both_a_high_ratio_and_a_cost_that_matters() {
    // FIFO pays 11, 10, 6, 6, 0 and OPT 11, 7, 4, 2, 0.
    let (sweep, problem) = sweep_of(&BELADY, "1..5", "fifo");
    let rows = curves(&sweep, &problem);
    let violators = |c, d| -> Vec<usize> {
        let test = Looseness::new((1..=5).map(|k| (k, c)).collect(), 11, d);
        rows.iter().filter(|row| test.is_violator(row)).map(|row| row.k).collect()
    };
    assert_eq!(violators(1.5, 1.0), [3, 4]);
    assert_eq!(violators(1.2, 0.2), [2]);
}
