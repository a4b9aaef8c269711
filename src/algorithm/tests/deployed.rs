//! SIEVE, ARC and S3-FIFO. Their faults are checked against the reference in `tests/reference.rs`.

use std::rc::Rc;

use proptest::prelude::*;

use crate::algorithm::{Algorithm, QueuePicture, arc, opt, s3_fifo, sieve};
use crate::simulation::{CacheProblem, CacheReplay, Problem};
use crate::space::{Names, Page, Total, UNIT};
use crate::testing::{brute_force_optimum, paging_problem, seeded};

fn paging(requests: Vec<Page>) -> CacheProblem {
    let pages = requests.iter().max().map_or(0, |&page| page as usize + 1);
    CacheProblem::paging(Rc::new(Names::numbered(pages)), Rc::new(requests))
}

/// The sentence and the queues after these requests, to pages numbered from 1.
fn shown(algorithm: &Algorithm, k: usize, requests: &[Page]) -> (String, QueuePicture) {
    let problem = paging(requests.iter().map(|page| page - 1).collect());
    let replay = CacheReplay::record(&problem, algorithm, problem.cache(algorithm, k, 0));
    let picture = replay.cache_after(requests.len()).policy().queues();
    (replay.frame(requests.len()).reason, picture.unwrap())
}

#[test]
fn sieve_misses_for_ever_on_three_pages_whatever_its_size() {
    for k in 3..40 {
        let stuck = k as Page - 2;
        let opening = (0..stuck).flat_map(|page| [page, page]).chain([stuck, stuck + 1]);
        let problem = paging(opening.chain([stuck + 2, stuck, stuck + 1].repeat(100)).collect());
        let faults =
            |algorithm, size| problem.cache(algorithm, size, 0).serve_all(&problem.requests).faults;
        assert_eq!(faults(&sieve::ALGORITHM, k), k as u32 + 300);
        assert_eq!(faults(&opt::ALGORITHM, 3), k as u32 + 1);
    }
}

#[test]
fn each_says_what_it_did_and_shows_its_queues() {
    for (algorithm, requests, reason, pages, pointer) in [
        (
            &sieve::ALGORITHM,
            &[1, 1, 2, 3, 4][..],
            "evicts 2, the first with a clear bit, after the hand clears 1 bit.",
            "1 3 4|||",
            1.5,
        ),
        (
            &arc::ALGORITHM,
            &[1, 1, 2, 3, 4],
            "evicts 2, the least recent of T1, as T1 has 2 pages for a target of 0.",
            "3 4|1|2|",
            0.0,
        ),
        (
            &arc::ALGORITHM,
            &[1, 1, 2, 3, 4, 2],
            "Still remembered in B1, 2 pushed the target up, and it joins T2.",
            "4|1 2|3|",
            1.0,
        ),
        (
            &s3_fifo::ALGORITHM,
            &[1, 2, 3, 4, 1],
            "fewer than two hits. As it was evicted only lately, 1 joins the main queue.",
            "|2 3 1|4|",
            1.0,
        ),
        (
            &s3_fifo::ALGORITHM,
            &[1, 1, 1, 2, 3, 2, 4],
            "evicts 3, the first in the main queue to run out of count, once the small queue has moved there.",
            "4|1 2||",
            1.0,
        ),
    ] {
        let (told, picture) = shown(algorithm, 3, requests);
        assert!(told.ends_with(reason), "{told}");
        let written = |queue: Vec<(Page, u8)>| {
            Vec::from_iter(queue.iter().map(|(page, _)| (page + 1).to_string())).join(" ")
        };
        assert_eq!((&*picture.pages.map(written).join("|"), picture.pointer.1), (pages, pointer));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_queues_hold_the_cache_and_the_ghosts_do_not((k, problem) in paging_problem()) {
        for algorithm in [&sieve::ALGORITHM, &arc::ALGORITHM, &s3_fifo::ALGORITHM] {
            let replay = CacheReplay::record(&problem, algorithm, problem.cache(algorithm, k, 0));
            for cache in (0..=problem.requests.len()).map(|served| replay.cache_after(served)) {
                let pages = cache.policy().queues().unwrap().pages;
                let is_cached = |&(page, _): &(Page, u8)| cache.slot_of(page).is_some();
                let (held, ghosts) = (pages[..2].concat(), pages[2..].concat());
                prop_assert!(held.len() == cache.pages().len() && held.iter().all(is_cached));
                prop_assert!(ghosts.len() <= k && !ghosts.iter().any(is_cached));
            }
        }
    }

    #[test]
    fn arc_keeps_its_proven_bound((k, problem) in paging_problem()) {
        let (problem, bound) = (Problem::Cache(problem), 4 * k as Total);
        let cost = problem.tally(&arc::ALGORITHM, k, 0).cost;
        prop_assert!(cost <= bound * (brute_force_optimum(&problem, k) + Total::from(UNIT)));
    }
}
