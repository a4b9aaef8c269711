use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;

use super::quiz::{Answer, Reply};
use super::row::{RowCheck, RowVerdict};
use crate::algorithm::{Algorithm, Event};
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::simulation::{CacheProblem, CacheReplay, Problem, Scenario, ServerReplay};
use crate::space::Page;
use crate::testing::{cache_problem, paging_problem, seeded};
use crate::text::hit_row;

fn scenario(link: &str) -> Scenario {
    Draft::from_link(&Link::parse(link)).to_scenario().unwrap()
}

/// The answer for the last request of the link's first algorithm.
fn last_answer(link: &str) -> Answer {
    let Scenario { k, seed, algorithms, problem, .. } = scenario(link);
    let (algorithm, count) = (&algorithms[0], problem.request_count());
    match problem {
        Problem::Cache(problem) => {
            let replay =
                CacheReplay::record(&problem, algorithm, problem.cache(algorithm, k, seed));
            Answer::of_cache(algorithm, &problem.names, &replay.frame(count)).unwrap()
        }
        Problem::Servers(problem) => {
            let replay = ServerReplay::record(&problem, problem.fleet(algorithm, k, seed));
            Answer::of_servers(
                algorithm,
                &problem.metric,
                &replay.servers_after(count - 1),
                &replay.steps[count - 1],
            )
        }
    }
}

#[test]
fn exactly_the_legal_choices_are_right() {
    use Reply::*;
    let cases: [(&str, &[Reply]); 12] = [
        ("#/paging?requests=a,b,a&algorithms=lru", &[Hit]),
        ("#/paging?requests=a,b,c&algorithms=lru", &[Fill]),
        ("#/paging?requests=a,b,c,a,d&algorithms=lru", &[Choose(1)]),
        ("#/paging?requests=a,b,c,d&algorithms=fwf", &[Flush]),
        ("#/paging?requests=a,b&k=1&algorithms=fwf", &[Choose(0)]),
        ("#/paging?requests=a,b,c,b,d&algorithms=lfu", &[Choose(0), Choose(2)]),
        ("#/paging?start=a,b,c&requests=a,d&algorithms=marker", &[Choose(1), Choose(2)]),
        ("#/paging?requests=a,b,c,d&algorithms=opt", &[Choose(0), Choose(1), Choose(2)]),
        ("#/servers?start=0,4,9&requests=2&algorithms=dc", &[Choose(0), Choose(1)]),
        ("#/servers?start=0,4,9&requests=7&algorithms=greedy", &[Choose(2)]),
        ("#/servers?start=0,4,9&requests=3,2&algorithms=balance", &[Choose(0), Choose(1)]),
        (
            "#/servers?start=0,4,9&requests=1&algorithms=harmonic",
            &[Choose(0), Choose(1), Choose(2)],
        ),
    ];
    for (link, legal) in cases {
        let answer = last_answer(link);
        let mut replies = vec![Hit, Fill, Flush, Choose(0), Choose(1), Choose(2)];
        replies.retain(|&reply| answer.mark(reply).is_right);
        assert_eq!(replies, legal, "{link}");
    }
}

#[test]
fn a_wrong_row_is_told_where_and_why() {
    let verdict = |id: &str, row: &str| {
        let Problem::Cache(problem) = scenario("#/paging?requests=a,b,c,a,d,b,a").problem else {
            panic!()
        };
        let algorithm = &Algorithm::find(id).unwrap();
        let check =
            RowCheck { problem: &problem, algorithm, cache: problem.cache(algorithm, 3, 1) };
        let misses = hit_row::parse(row, 7, true).unwrap().misses;
        check.describe(&misses, &check.check(&misses))
    };
    assert_eq!(verdict("lru", "MMMHMMH"), "Right, for all 7 requests.");
    assert_eq!(verdict("lru", "MMMH"), "Right so far, for 4 of 7 requests.");
    assert_eq!(
        verdict("lru", "MMMHMHM"),
        "The first difference is at request 6: you have a hit, and for LRU it is a miss. \
         b left the cache at request 5: d is missing, so LRU evicts b, the page requested least recently."
    );
    assert!(verdict("fifo", "MMMHMMH").ends_with("b is still cached: FIFO holds d, b and c."));
    assert_eq!(verdict("sieve", "MMMHMMH"), "Right, for all 7 requests.");
    assert!(verdict("arc", "MMMHMH").contains("ARC evicts b, the least recent of T1"));
    assert!(verdict("s3-fifo", "MMMHMHH").contains("a left the cache at request 5"));
    assert!(verdict("marker", "MMMM").ends_with("no coin evicts a marked page."));
    assert!(verdict("online-min", "MMMHH").ends_with("so it cannot be in the cache."));
}

/// The longest prefix of `row` that some choice of victims gives, by trying them all. Each held
/// page comes with its uses: since the phase began for Marker, and since it was loaded for LFU.
fn brute_force_reach(
    id: &str,
    k: usize,
    mut held: Vec<(Page, u32)>,
    row: &[(Page, bool)],
) -> usize {
    let Some((&(page, miss), rest)) = row.split_first() else { return 0 };
    match held.iter().position(|entry| entry.0 == page) {
        slot if slot.is_none() != miss => return 0,
        Some(slot) => held[slot].1 += 1,
        None if held.len() < k => held.push((page, 1)),
        None => {
            if id == "marker" && held.iter().all(|entry| entry.1 > 0) {
                held.iter_mut().for_each(|entry| entry.1 = 0);
            }
            let least = held.iter().map(|entry| entry.1).min().unwrap();
            let evicting = |slot: usize| {
                let mut held = held.clone();
                held[slot] = (page, 1);
                1 + brute_force_reach(id, k, held, rest)
            };
            return (0..k)
                .filter(|&slot| id == "random" || held[slot].1 == least)
                .map(evicting)
                .max()
                .unwrap();
        }
    }
    1 + brute_force_reach(id, k, held, rest)
}

fn row_of(problem: &CacheProblem, algorithm: &Algorithm, k: usize, seed: u64) -> Vec<bool> {
    let mut cache = problem.cache(algorithm, k, seed);
    problem.requests.iter().map(|&page| cache.serve(page).event != Event::Hit).collect()
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn a_row_is_right_as_far_as_some_coins_or_ties_give_it((k, mut problem) in paging_problem(), flips in vec(0..30_usize, 0..3)) {
        Rc::make_mut(&mut problem.requests).truncate(14);
        for id in ["marker", "random", "lfu"] {
            let algorithm = &Algorithm::find(id).unwrap();
            let mut misses = row_of(&problem, algorithm, k, 2);
            flips.iter().for_each(|&flip| misses.iter_mut().skip(flip).take(1).for_each(|miss| *miss ^= true));
            let uses = u32::from(id != "marker" || problem.start_marked);
            let held = problem.start.iter().map(|&page| (page, uses)).collect();
            let row: Vec<_> = problem.requests.iter().copied().zip(misses.iter().copied()).collect();
            let reach = match (RowCheck { problem: &problem, algorithm, cache: problem.cache(algorithm, k, 1) }).check(&misses) {
                RowVerdict::Same | RowVerdict::Possible { .. } => Some(misses.len()),
                RowVerdict::Wrong { at, .. } => Some(at),
                RowVerdict::Undecided { .. } => None,
            };
            prop_assert_eq!(reach, Some(brute_force_reach(id, k, held, &row)), "{}", id);
        }
    }

    #[test]
    fn the_row_of_another_seed_is_never_called_wrong((k, problem) in cache_problem(), seed in 100_000..200_000_u64) {
        for algorithm in Algorithm::all_for(Problem::Cache(problem.clone()).kind()) {
            let check = RowCheck { problem: &problem, algorithm, cache: problem.cache(algorithm, k, 1) };
            let verdict = check.check(&row_of(&problem, algorithm, k, seed));
            prop_assert!(!matches!(verdict, RowVerdict::Wrong { .. }), "{}: {verdict:?}", algorithm.id());
        }
    }

    #[test]
    fn any_text_gives_a_row_that_fits_or_a_message(text in "[HMFTx01*✓é?:=|,\t \n-]{0,12}", first_misses: bool) {
        match hit_row::parse(&text, 6, first_misses) {
            Ok(marks) => prop_assert!((1..=6).contains(&marks.misses.len())),
            Err(error) => prop_assert!(error.to_string().ends_with('.')),
        }
    }
}

#[test]
fn a_row_that_follows_the_other_convention_is_recognised() {
    let verdict = |setting: &str, row: &str| {
        let link =
            format!("#/paging?requests=1,2,3,4,2,5,2,6,4,5&algorithms=second-chance{setting}");
        let Scenario { algorithms, problem: Problem::Cache(problem), .. } = &scenario(&link) else {
            panic!()
        };
        let check = RowCheck {
            problem,
            algorithm: &algorithms[0],
            cache: problem.cache(&algorithms[0], 3, 1),
        };
        let misses: Vec<_> = row.chars().map(|mark| mark == 'M').collect();
        check.describe(&misses, &check.check(&misses))
    };
    let (set, clear) = ("MMMMHMHMMH", "MMMMHMHMMM");
    assert_eq!(verdict("", set), "Right, for all 10 requests.");
    assert_eq!(verdict("&load_sets_bit=0", clear), "Right, for all 10 requests.");
    assert!(
        verdict("", clear)
            .starts_with("Your row is right if a load leaves the reference bit clear")
    );
    assert!(verdict("&load_sets_bit=0", set).starts_with("Your row is right if a load sets"));
    assert!(verdict("", "MMMMMM").starts_with("The first difference"));
}
