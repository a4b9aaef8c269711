//! Cache policies against slow versions written straight from their definitions, and their bounds.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use proptest::prelude::*;

use crate::adversary::Workload;
use crate::algorithm::{Algorithm, Event, SlotNote};
use crate::analysis::{Phases, marker_expectation};
use crate::random::Coin;
use crate::simulation::{CacheProblem, Problem};
use crate::space::{Names, Page, Total, UNIT, Weights};
use crate::testing::{brute_force_optimum, paging_problem, seeded, weighted_problem};

const SEED: u64 = 3;

/// The page that each request evicts. A full start counts as the first requests.
type Victims = Vec<Option<Page>>;

fn victims(id: &str, k: usize, problem: &CacheProblem) -> Victims {
    let mut cache = problem.cache(&Algorithm::find(id).unwrap(), k, SEED);
    let evicted = problem.requests.iter().map(|&page| match cache.serve(page).event {
        Event::Evict(victim) => Some(victim),
        _ => None,
    });
    problem.start.iter().map(|_| None).chain(evicted).collect()
}

fn all_requests(problem: &CacheProblem) -> impl Iterator<Item = Page> {
    problem.start.iter().chain(problem.requests.iter()).copied()
}

#[derive(Clone, Copy)]
struct Entry {
    loaded: i64,
    used: i64,
    count: i64,
}

fn evicting_least(rank: fn(Entry) -> (i64, i64), k: usize, problem: &CacheProblem) -> Victims {
    let mut cache: BTreeMap<Page, Entry> = BTreeMap::new();
    let serve = |(page, now)| {
        let least = cache.keys().copied().min_by_key(|page| rank(cache[page]));
        let victim = least.filter(|_| cache.len() == k && !cache.contains_key(&page));
        cache.retain(|&held, _| Some(held) != victim);
        let entry = cache.entry(page).or_insert(Entry { loaded: now, used: now, count: 0 });
        (entry.used, entry.count) = (now, entry.count + 1);
        victim
    };
    all_requests(problem).zip(0..).map(serve).collect()
}

/// Clock as a queue, in which a page with its bit set goes to the back.
fn second_chance(k: usize, problem: &CacheProblem) -> Victims {
    let mut queue: Vec<(Page, bool)> = Vec::new();
    let serve = |page| {
        if let Some((_, bit)) = queue.iter_mut().find(|(held, _)| *held == page) {
            *bit = true;
            return None;
        }
        let mut victim = None;
        while queue.len() == k {
            match queue.remove(0) {
                (front, true) => queue.push((front, false)),
                (front, false) => victim = Some(front),
            }
        }
        queue.push((page, problem.options.load_sets_bit));
        victim
    };
    all_requests(problem).map(serve).collect()
}

/// Also counts the requests that were forgiven, to show that a test got that far.
fn online_min_with_explicit_layers(k: usize, problem: &CacheProblem) -> (Victims, usize) {
    let mut coin = Coin::new(SEED, "online-min");
    let mut layers: Vec<BTreeSet<Page>> = Vec::new();
    let mut priorities: BTreeMap<Page, u64> = BTreeMap::new();
    let mut forgiven = 0;
    let serve = |page| {
        let mut victim = None;
        if priorities.len() < k {
            layers.retain(|layer| !layer.contains(&page));
        } else {
            let mut i = layers.iter().position(|layer| layer.contains(&page)).map_or(0, |i| i + 1);
            if i == 0 && layers.iter().flatten().count() == 3 * k {
                layers[0].insert(page);
                i = 1;
                forgiven += 1;
            }
            if !priorities.contains_key(&page) {
                let cached_up_to = |j: usize| {
                    layers[..j].iter().flatten().filter(|page| priorities.contains_key(page))
                };
                let is_full = |&j: &usize| cached_up_to(j).count() == j;
                let j = if i == 0 { k } else { (i..=k).find(is_full).unwrap() };
                victim = cached_up_to(j).copied().min_by_key(|page| priorities[page]);
                priorities.remove(&victim.unwrap());
            }
            let index = if i == 0 { k - 1 } else { i - 1 };
            let merged = layers.remove(index);
            if index > 0 {
                layers[index - 1].extend(merged.into_iter().filter(|&other| other != page));
            }
        }
        layers.push(BTreeSet::from([page]));
        priorities.insert(page, coin.bits());
        victim
    };
    let victims = all_requests(problem).map(serve).collect();
    (victims, forgiven)
}

/// Marker's expected cost, by following every outcome of every coin.
fn marker_over_all_coins(k: usize, problem: &CacheProblem) -> f64 {
    let start: BTreeMap<Page, bool> =
        problem.start.iter().map(|&page| (page, problem.start_marked)).collect();
    let mut chances = BTreeMap::from([(start, 1.0)]);
    let mut cost = 0.0;
    for &page in problem.requests.iter() {
        for (mut marks, chance) in std::mem::take(&mut chances) {
            if marks.contains_key(&page) || marks.len() < k {
                marks.insert(page, true);
                *chances.entry(marks).or_default() += chance;
                continue;
            }
            cost += chance;
            if marks.values().all(|&marked| marked) {
                marks.values_mut().for_each(|marked| *marked = false);
            }
            let unmarked: Vec<Page> = marks.keys().copied().filter(|page| !marks[page]).collect();
            for victim in &unmarked {
                let mut next = marks.clone();
                next.remove(victim);
                next.insert(page, true);
                *chances.entry(next).or_default() += chance / unmarked.len() as f64;
            }
        }
    }
    cost
}

fn generated(workload: Workload, pages: usize, length: usize) -> CacheProblem {
    let requests = workload.generate(pages, length, SEED).unwrap();
    CacheProblem::paging(Rc::new(Names::numbered(pages)), Rc::new(requests))
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn simple_policies_follow_their_definitions((k, problem) in paging_problem()) {
        let by = |rank| evicting_least(rank, k, &problem);
        prop_assert_eq!(victims("lru", k, &problem), by(|page| (page.used, 0)));
        prop_assert_eq!(victims("mru", k, &problem), by(|page| (-page.used, 0)));
        prop_assert_eq!(victims("fifo", k, &problem), by(|page| (page.loaded, 0)));
        prop_assert_eq!(victims("lifo", k, &problem), by(|page| (-page.loaded, 0)));
        prop_assert_eq!(victims("lfu", k, &problem), by(|page| (page.count, page.used)));
        prop_assert_eq!(victims("mfu", k, &problem), by(|page| (-page.count, page.loaded)));
        let mut clear = problem.clone();
        clear.options.load_sets_bit = false;
        prop_assert_eq!(victims("clock", k, &clear), second_chance(k, &clear));
        prop_assert_eq!(victims("clock", k, &problem), second_chance(k, &problem));
        let (by_layers, _) = online_min_with_explicit_layers(k, &problem);
        prop_assert_eq!(victims("online-min", k, &problem), by_layers);
    }

    #[test]
    fn unit_weights_turn_greedy_dual_into_lru_and_balance_into_fifo((k, paging) in paging_problem()) {
        let weights = Weights::new(vec![UNIT; paging.names.len()]);
        let weighted = CacheProblem { weights, ..paging.clone() };
        prop_assert_eq!(victims("greedy-dual", k, &weighted), victims("lru", k, &paging));
        prop_assert_eq!(victims("balance", k, &weighted), victims("fifo", k, &paging));
    }

    /// The additive term is the weight of a cache, which a full start may hold and OPT may keep.
    #[test]
    fn greedy_dual_is_within_its_bound_for_any_delta((k, problem) in weighted_problem()) {
        let heaviest = (0..problem.names.len()).map(|page| problem.weights.of(page as Page)).max();
        let allowance = k as Total * Total::from(heaviest.unwrap());
        let problem = Problem::Cache(problem);
        let cost = problem.tally(&Algorithm::find("greedy-dual").unwrap(), k, SEED).cost;
        for h in 1..=k {
            let optimum = brute_force_optimum(&problem, h);
            prop_assert!((k - h + 1) as Total * (cost - allowance) <= k as Total * optimum);
        }
    }

    #[test]
    fn greedy_dual_drains_all_credits_alike_and_evicts_a_spent_page((k, problem) in weighted_problem()) {
        let mut cache = problem.cache(&Algorithm::find("greedy-dual").unwrap(), k, SEED);
        for &page in problem.requests.iter() {
            let before = cache.clone();
            let served = cache.serve(page);
            let Event::Evict(_) = served.event else { continue };
            let [old, new] = [&before, &cache].map(|cache| {
                Vec::from_iter((0..k).map(|slot| match cache.policy().note(slot) {
                    SlotNote::Credit { low, high, .. } => (low, high),
                    other => panic!("{other:?} is no credit"),
                }))
            });
            let least = old.iter().map(|&(low, _)| low).min().unwrap();
            let most = old.iter().map(|&(_, high)| high).min().unwrap();
            let delta = least + (most - least) / UNIT * problem.options.delta
                + (most - least) % UNIT * problem.options.delta / UNIT;
            prop_assert!(old[served.slot].0 <= delta);
            for slot in (0..k).filter(|&slot| slot != served.slot) {
                prop_assert_eq!(new[slot], ((old[slot].0 - delta).max(0), old[slot].1 - delta));
            }
        }
    }

    #[test]
    fn markers_expectation_equals_the_mean_over_all_coins((k, problem) in paging_problem()) {
        let exact = marker_expectation(Phases::new(&problem, k), k, &problem.requests).cost;
        prop_assert!((exact - marker_over_all_coins(k, &problem)).abs() < 1e-9);
    }
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn markers_runs_average_to_its_expectation((k, problem) in paging_problem()) {
        const RUNS: u64 = 4_000;
        let exact = marker_over_all_coins(k, &problem);
        let (problem, marker) = (Problem::Cache(problem), Algorithm::find("marker").unwrap());
        let total: Total = (0..RUNS).map(|seed| problem.tally(&marker, k, seed).cost).sum();
        prop_assert!((total as f64 / UNIT as f64 / RUNS as f64 - exact).abs() < 0.1);
    }
}

#[test]
fn online_min_follows_its_definition_once_the_layers_are_full() {
    for (k, pages) in [(2, 12), (3, 40), (7, 60)] {
        let problem = generated(Workload::Zipf, pages, 2_000);
        let (by_layers, forgiven) = online_min_with_explicit_layers(k, &problem);
        assert!(forgiven > 0);
        assert_eq!(victims("online-min", k, &problem), by_layers);
    }
}

#[test]
fn markers_worst_sequence_separates_it_from_online_min() {
    let (k, harmonic) = (4, 25.0 / 12.0);
    let problem = Problem::Cache(generated(Workload::MarkerWorst, k + 2, 200_000));
    let cost = |id| problem.tally(&Algorithm::find(id).unwrap(), k, SEED).cost as f64;
    assert!((cost("marker") / cost("opt") - (2.0 * harmonic - 1.0)).abs() < 0.02);
    assert!((cost("online-min") / cost("opt") - harmonic).abs() < 0.02);
}
