use super::*;
use crate::adversary::Workload;
use crate::algorithm::{Algorithm, harmonic_number, opt};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::sweep_draft::{SweepDraft, sizes};
use crate::simulation::Scenario;
use crate::space::{SpaceKind, number};

fn draft(workload: &str, algorithms: &str, k: &str) -> SweepDraft {
    let [workload, algorithms, k] = [workload, algorithms, k].map(str::to_owned);
    SweepDraft { workload, algorithms, k, ..SweepDraft::default() }
}

fn own(link: &str) -> Option<Scenario> {
    Some(Draft::from_link(&Link::parse(link)).to_scenario().unwrap())
}

fn rows_of(sweep: &Sweep) -> Vec<Row> {
    let (mut rows, mut done) = (Vec::new(), 0.0);
    let mut report = |share: f64, row| {
        assert!(share >= done - 1e-12, "progress went back from {done} to {share}");
        done = share;
        rows.extend(row);
    };
    sweep.run(1, &mut report).unwrap();
    assert_eq!(rows.len(), sweep.sizes().len() * sweep.algorithms.len());
    rows
}

fn assert_lies_on(workload: &str, algorithm: &str, curve: fn(usize) -> f64, tolerance: f64) {
    for row in rows_of(&draft(workload, algorithm, "2..32").to_sweep(None).unwrap()) {
        let error = row.ratio.unwrap() / curve(row.k) - 1.0;
        assert!(error.abs() < tolerance, "{workload}: {row:?}");
    }
}

#[test]
fn marker_lies_on_the_harmonic_numbers_with_one_extra_page() {
    assert_lies_on("uniform", "marker", harmonic_number, 0.005);
    assert_lies_on("cyclic", "marker", harmonic_number, 0.005);
}

#[test]
fn markers_worst_sequence_parts_it_from_online_min() {
    assert_lies_on("marker-worst", "marker", |k| 2.0 * harmonic_number(k) - 1.0, 0.005);
    assert_lies_on("marker-worst", "online-min", harmonic_number, 0.03);
}

#[test]
fn deterministic_algorithms_lie_on_k_at_their_worst() {
    assert_lies_on("cyclic", "lru", |k| k as f64, 0.005);
    assert_lies_on("cruel", "dc", |k| k as f64, 0.005);
}

#[test]
fn an_adaptive_adversary_takes_marker_to_k() {
    assert_lies_on("cruel", "marker", |k| k as f64, 0.005);
}

#[test]
fn lru_meets_its_bound_against_a_smaller_cache() {
    let draft = SweepDraft { h: "1..16".into(), ..draft("cyclic", "lru", "16") };
    for row in rows_of(&draft.to_sweep(None).unwrap()) {
        let bound = 16.0 / (17 - row.h) as f64;
        assert!((row.ratio.unwrap() / bound - 1.0).abs() < 0.005, "{row:?}");
    }
}

/// Shared flows and the one-hole shortcut must give what a run from scratch gives.
fn assert_points_open_as_measured(sweep: &Sweep) {
    for row in rows_of(sweep) {
        let algorithm = &Algorithm::find(&row.algorithm).unwrap();
        let opened = Draft::from_scenario(&sweep.scenario(row.k, row.h, algorithm).unwrap());
        let scenario = opened.to_scenario().unwrap();
        let cost = |algorithm| number::to_f64(scenario.tally(algorithm).cost);
        let expected =
            crate::run(&scenario).to_value()["results"]["marker"]["expected_cost"].as_f64();
        let paid = expected.filter(|_| sweep.uses_expectation(algorithm));
        let wanted = (paid.unwrap_or_else(|| cost(algorithm)), cost(&opt::ALGORITHM));
        assert_eq!((row.cost, row.opt_cost), wanted, "{row:?} of {opened:?}");
    }
}

#[test]
fn every_point_of_every_workload_and_space_opens_as_the_run_measured() {
    for (space, workload) in SpaceKind::ALL.into_iter().flat_map(|s| Workload::ALL.map(|w| (s, w)))
    {
        let ids: Vec<_> = Algorithm::all_for(space).map(|algorithm| algorithm.id()).collect();
        for (k, h, requests) in [("1..4", "", "40"), ("4", "1..4", "40"), ("5", "", "3")] {
            let [space, h, requests, trials, pages] =
                [space.id(), h, requests, "1", "6"].map(str::to_owned);
            let base = draft(workload.id(), &ids.join(","), k);
            let mut draft = SweepDraft { space, h, requests, trials, pages, ..base };
            draft.options.set("delta", "0.5");
            assert_points_open_as_measured(&draft.to_sweep(None).unwrap());
        }
    }
}

#[test]
fn an_own_sequence_runs_below_and_above_the_size_of_its_start() {
    for link in [
        "#/paging?start=a,b,c&marked=1&requests=d,a,e,b,c,d,f,a,b,e",
        "#/paging?space=weighted&weights=a:5,d:3&start=a,b,c&requests=d,a,e,b,c,d,f,a,b,e",
        "#/servers?start=0,10&requests=1,0,1,7,3,9,0,4",
    ] {
        let draft = SweepDraft { trials: "1".into(), ..draft("", "", "1..7") };
        let sweep = draft.to_sweep(own(link)).unwrap();
        assert_points_open_as_measured(&sweep);
        assert!(sweep.notes(&[]).iter().any(|note| note.starts_with("The start has")));
    }
}

#[test]
fn intervals_cover_the_true_ratio_95_times_in_100() {
    // On a fixed sequence Random's expected cost is known: with 2 slots on 3 pages in a cycle, a
    // miss is followed by a miss or by a hit and a miss, so it misses 2 in 3 where OPT misses 1 in 2.
    let covers = |seed: &u32| {
        let (seed, requests) = (seed.to_string(), "6000".to_owned());
        let draft = SweepDraft { seed, requests, ..draft("cyclic", "random", "2") };
        let (low, high) = rows_of(&draft.to_sweep(None).unwrap())[0].interval.unwrap();
        (low..high).contains(&(4.0 / 3.0))
    };
    let covered = (0..400).filter(covers).count();
    assert!((368..=392).contains(&covered), "{covered} of 400");
}

#[test]
fn only_sampled_rows_have_intervals() {
    let rows = rows_of(&draft("cyclic", "marker,lru,random,opt", "3").to_sweep(None).unwrap());
    let sampled: Vec<_> = rows.iter().filter(|row| row.interval.is_some()).collect();
    assert!(matches!(sampled[..], [row] if row.algorithm == "random" && row.trials == 5));
}

#[test]
fn a_row_does_not_depend_on_what_else_is_swept() {
    for workload in ["uniform", "zipf", "cruel"] {
        let alone = rows_of(&draft(workload, "random", "5").to_sweep(None).unwrap());
        let among = rows_of(&draft(workload, "lru,random", "3..6").to_sweep(None).unwrap());
        assert!(among.contains(&alone[0]), "{workload}");
    }
}

#[test]
fn sizes_are_numbers_ranges_and_lists() {
    assert_eq!(sizes("16, 2..4,3,"), Ok(vec![2, 3, 4, 16]));
    for text in
        [",", "2..", "8..2", "2-8", "2.5", "-1", "1..99999999999", "0..18446744073709551615"]
    {
        assert!(sizes(text).is_err(), "{text}");
    }
}

#[test]
fn rows_are_the_same_on_any_number_of_threads() {
    let sorted = |sweep: &Sweep, threads| {
        let (mut rows, mut done) = (Vec::new(), 0.0);
        let mut report = |share, row| {
            rows.extend(row);
            done = share;
        };
        sweep.run(threads, &mut report).unwrap();
        assert!(done > 0.999, "{done}");
        sweep.sort(&mut rows);
        rows
    };
    let sized = |workload, space: &str, algorithms, k, h: &str| {
        let requests = if space == "paging" { "" } else { "3000" };
        let [space, h, requests] = [space, h, requests].map(str::to_owned);
        SweepDraft { space, h, requests, ..draft(workload, algorithms, k) }.to_sweep(None)
    };
    for sweep in [
        sized("zipf", "weighted", "random,opt,lru", "2..9", ""),
        sized("cyclic", "paging", "marker,random,opt", "40", "1..k"),
        sized("cruel", "line", "harmonic,wfa,opt", "2..6", ""),
        draft("", "harmonic,dc", "1..6").to_sweep(own("#/servers?requests=(1,9,4,0,7,3,5,2)x900")),
    ] {
        let sweep = sweep.unwrap();
        let alone = sorted(&sweep, 1);
        assert!(sweep.pieces().len() > 1);
        assert_eq!(alone.len(), sweep.sizes().len() * sweep.algorithms.len());
        for threads in [2, 7] {
            assert_eq!(sorted(&sweep, threads), alone);
        }
    }
}

#[test]
fn each_level_of_predictions_gives_the_row_of_a_sweep_with_that_predictions() {
    for (space, against) in [("paging", "noise"), ("line", "noise"), ("line", "lambda")] {
        let [space, requests] = [space, "200"].map(str::to_owned);
        let plain = SweepDraft { space, requests, ..draft("uniform", "", "3") };
        let sweep = SweepDraft { against: against.into(), ..plain.clone() }.to_sweep(None).unwrap();
        let mut rows = Vec::new();
        sweep.run(2, &mut |_, row| rows.extend(row)).unwrap();
        assert_eq!(rows.len(), sweep.levels().len() * sweep.algorithms.len());
        for row in rows {
            let Level { predictor, lambda } = row.level.unwrap();
            let (predictor, algorithms) = (predictor.to_string(), row.algorithm.clone());
            let mut alone = SweepDraft { predictor, algorithms, ..plain.clone() };
            alone.options.set("lambda", &number::exact(lambda));
            assert_eq!(rows_of(&alone.to_sweep(None).unwrap()), [Row { level: None, ..row }]);
        }
    }
}

#[test]
fn a_trace_is_given_the_same_predictions_as_a_scenario() {
    let scenario = own("#/paging?requests=(1+2+3+1+4+5+2+1+6+3)x20").unwrap();
    let crate::simulation::Problem::Cache(problem) = scenario.problem.clone() else {
        unreachable!()
    };
    for predictor in ["perfect", "noisy:3", "popu", "reversed"] {
        let draft = SweepDraft { predictor: predictor.into(), ..draft("", "", "2..4") };
        let (sweep, mut rows) = (draft.to_trace_sweep().unwrap(), Vec::new());
        Curves::new(&problem.requests, 6, &sweep).run(&mut |_, more| rows.extend(more)).unwrap();
        let simulated = rows_of(&draft.to_sweep(Some(scenario.clone())).unwrap());
        assert!(rows.len() == 18 && rows.iter().all(|row| simulated.contains(row)), "{predictor}");
    }
}
