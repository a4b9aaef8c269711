use super::*;
use crate::adversary::{StandardSpace, Workload};
use crate::algorithm::{Algorithm, opt};
use crate::document::draft::Draft;
use crate::document::sweep_draft::{DEFAULT_LENGTH, SweepDraft};
use crate::simulation::{Scenario, limits};
use crate::space::SpaceKind;

fn draft(workload: Workload, space: SpaceKind, algorithms: &str) -> SweepDraft {
    let [workload, space, algorithms] = [workload.id(), space.id(), algorithms].map(str::to_owned);
    SweepDraft { workload, space, algorithms, ..SweepDraft::default() }
}

/// Each default is accepted whole, and then run at its own length for the first and last k.
#[test]
fn every_workload_space_and_algorithm_of_the_menus_runs_by_default() {
    for (space, workload) in SpaceKind::ALL.into_iter().flat_map(|s| Workload::ALL.map(|w| (s, w)))
    {
        let online = Algorithm::all_for(space).filter(|algorithm| !algorithm.is_opt());
        let ids: Vec<&str> = online.map(Algorithm::id).collect();
        let accepted = |ids: &str| {
            let sweep = draft(workload, space, ids).to_sweep(None);
            let sweep =
                sweep.unwrap_or_else(|error| panic!("{workload:?} {space:?} {ids}: {error}"));
            assert!(sweep.length() >= 100 && sweep.ks.len() == 31, "{sweep:?}");
            let says_so = sweep.notes(&[]).iter().any(|note| note.contains("would take too long"));
            assert_eq!(says_so, sweep.length() < DEFAULT_LENGTH);
            sweep
        };
        accepted("");
        accepted(&ids.join(","));
        // Those of one length share OPT.
        let mut sweeps: Vec<Sweep> = Vec::new();
        for sweep in ids.iter().map(|id| accepted(id)) {
            match sweeps.iter_mut().find(|other| other.source == sweep.source) {
                Some(other) => other.algorithms.extend(sweep.algorithms),
                None => sweeps.push(Sweep { ks: vec![2, 32], trials: 1, ..sweep }),
            }
        }
        for sweep in sweeps {
            let mut rows = Vec::new();
            sweep.run(2, &mut |_, row| rows.extend(row)).unwrap();
            assert_eq!(rows.len(), 2 * sweep.algorithms.len());
            assert!(
                rows.iter().all(|row| row.cost >= row.opt_cost && row.opt_cost > 0.0),
                "{rows:?}"
            );
        }
    }
}

#[test]
fn wfa_keeps_the_whole_length_where_configurations_are_few() {
    for workload in [Workload::Uniform, Workload::Cyclic, Workload::MarkerWorst, Workload::Cruel] {
        let sweep = draft(workload, SpaceKind::Plane, "wfa").to_sweep(None).unwrap();
        assert_eq!(sweep.length(), DEFAULT_LENGTH, "{workload:?}");
    }
}

#[test]
fn a_refusal_offers_the_largest_value_that_runs() {
    type Set = fn(&mut SweepDraft, String);
    let cases: [(&str, &str, &str, Set); 6] = [
        ("requests", "wfa", "20000", |draft, value| draft.requests = value),
        ("requests", "greedy", "99999999999", |draft, value| draft.requests = value),
        ("k", "greedy", "2..300", |draft, value| draft.k = value),
        ("trials", "greedy", "5000", |draft, value| draft.trials = value),
        ("pages", "greedy", "5000", |draft, value| draft.pages = value),
        ("requests", "wfa", "900", |draft, value| {
            (draft.requests, draft.trials) = (value, "1000".into());
        }),
    ];
    for (field, algorithms, typed, set) in cases {
        let with = |value: &str| {
            let mut draft = draft(Workload::Zipf, SpaceKind::Plane, algorithms);
            set(&mut draft, value.to_owned());
            draft.to_sweep(None)
        };
        let error = with(typed).unwrap_err();
        let offer = error.offer().unwrap();
        assert!(error.field() == field && error.to_string().contains(offer), "{error}");
        assert!(with(offer).is_ok(), "{error}");
        let (head, last) = offer.split_at(offer.rfind('.').map_or(0, |dot| dot + 1));
        assert!(with(&format!("{head}{}", last.parse::<u64>().unwrap() + 1)).is_err(), "{error}");
    }
}

fn long_scenario(space: SpaceKind, sites: usize, length: usize) -> Scenario {
    let requests = Workload::Uniform.generate(sites, length, 1).unwrap();
    let problem = StandardSpace::new(space, sites, 2).unwrap().problem(requests);
    Scenario { k: 2, h: 2, seed: 1, algorithms: Algorithm::defaults_for(space), problem }
}

#[test]
fn on_an_own_sequence_the_default_sizes_are_reduced_and_then_wfa_is_dropped() {
    let sweep = |own| SweepDraft::default().to_sweep(Some(own)).unwrap();
    let line = sweep(long_scenario(SpaceKind::Line, 5_000, 30_000));
    assert!(line.length() == 30_000 && (4..32).contains(&line.largest_k()), "{:?}", line.ks);
    assert!(line.notes(&[])[0].starts_with("k stops at"));
    let plane = sweep(long_scenario(SpaceKind::Plane, 900, 20_000));
    assert!(plane.algorithms.len() == 2 && plane.notes(&[])[0] == limits::WITHOUT_WFA);
}

#[test]
fn a_scenario_loses_wfa_only_if_it_was_not_asked_for() {
    let draft = Draft::from_scenario(&long_scenario(SpaceKind::Circle, 900, 5_000));
    let with = |ids: &str| Draft { algorithms: ids.into(), ..draft.clone() }.to_scenario();
    let unasked = with("").unwrap();
    assert!(unasked.algorithms.ends_with(std::slice::from_ref(&opt::ALGORITHM)));
    assert_eq!(limits::omission(&unasked), Some(limits::WITHOUT_WFA));
    assert!(with("wfa").unwrap_err().to_string().contains("requests would run"));
}
