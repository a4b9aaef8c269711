//! Scenarios worth a look. Each is a link, so each can be copied and varied.

use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::metrics;
use crate::space::SpaceKind;

/// Titles and links. The first opens by default. Each kind of metric space lists its own.
const CACHE_EXAMPLES: &[(&str, &str)] = &[
    (
        "The textbook string",
        "paging?k=3&requests=7 0 1 2 0 3 0 4 2 3 0 3 2 1 2 0 1 7 0 1&algorithms=marker,lru,opt&seed=1",
    ),
    (
        "Marker from a marked cache",
        "paging?k=3&start=1 3 4&marked=1&requests=2 5 2 1 3&algorithms=marker,opt&seed=13",
    ),
    (
        "A loop one page too long",
        "paging?k=4&requests=(1..5)x8&algorithms=marker,lru,mru,opt&seed=1",
    ),
    (
        "Belady’s anomaly: now try k = 4",
        "paging?k=3&requests=1 2 3 4 1 2 5 1 2 3 4 5&algorithms=fifo,lru,opt&seed=1",
    ),
    (
        "Marker’s worst case",
        "paging?k=4&requests=(a b x y c d x y b a x y d c x y)x3&algorithms=marker,online-min,opt&seed=1",
    ),
    (
        "Clock’s second chance",
        "paging?k=4&requests=1 2 3 4 5 2 6 2 3 7 2 6 1 2&algorithms=clock,fifo,lru,opt&seed=1",
    ),
    (
        "LFU clings to the past",
        "paging?k=3&requests=(a b)x4 (c d)x8&algorithms=lfu,lifo,lru,opt&seed=1",
    ),
    (
        "OPT with half the cache",
        "paging?k=6&h=3&requests=(1..7)x5&algorithms=lru,marker,opt&seed=1",
    ),
    (
        "Weights: one dear page",
        "paging?space=weighted&k=3&weights=a:8, b:1, c:2, d:1, e:3&requests=a b c d e (a b c d)x3 e a b&algorithms=greedy-dual,balance,lru,opt&seed=1",
    ),
    (
        "Weights: a dear page goes stale",
        "paging?space=weighted&k=2&weights=a:6, b:1, c:1&requests=a (b c)x8&algorithms=greedy-dual,balance,fifo,opt&seed=1",
    ),
];

/// The examples of a page, by title.
pub fn all_for(page: &str) -> Vec<(&'static str, Draft)> {
    let draft = |link: &str| Draft::from_link(&Link::parse(&link.replace(';', "\n")));
    CACHE_EXAMPLES
        .iter()
        .chain(metrics::REGISTRY.iter().flat_map(|definition| definition.examples))
        .filter(|(_, link)| link.starts_with(page))
        .map(|&(title, link)| (title, draft(link)))
        .collect()
}

pub fn first_for(page: &str) -> Draft {
    all_for(page).into_iter().next().map(|(_, draft)| draft).unwrap_or_default()
}

/// The scenario for a link that sets only a step or a panel.
pub fn implied_for(page: &str) -> Draft {
    let mut draft = first_for(page);
    if page == "paging" {
        // Links that are already shared may explain any of the usual algorithms.
        draft.algorithms.clear();
    }
    draft
}

pub fn first_in(kind: SpaceKind) -> Draft {
    all_for("")
        .into_iter()
        .map(|(_, draft)| draft)
        .find(|draft| draft.kind() == Ok(kind))
        .unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::Event;
    use crate::simulation::Problem;

    #[test]
    fn every_space_has_an_example_and_every_example_runs() {
        for (title, draft) in all_for("") {
            assert_eq!(draft.to_scenario().err(), None, "{title}");
        }
        for kind in SpaceKind::ALL {
            assert_eq!(first_in(kind).kind(), Ok(kind));
        }
    }

    #[test]
    fn the_classroom_coins_evict_3_then_4_then_5() {
        let scenario = all_for("paging")[1].1.to_scenario().unwrap();
        let Problem::Cache(problem) = &scenario.problem else { panic!("not paging") };
        let mut cache = problem.cache(&scenario.algorithms[0], scenario.k, scenario.seed);
        let evicted = problem.requests.iter().filter_map(|&page| match cache.serve(page).event {
            Event::Evict(page) => Some(problem.names.name(page)),
            _ => None,
        });
        assert_eq!(evicted.collect::<Vec<_>>(), ["3", "4", "5"]);
    }
}
