//! Scenarios worth a look. Each is a link, so each can be copied and varied.

use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::space::SpaceKind;

/// Titles and links. The first of each page opens by default, and so does the first of each space.
const EXAMPLES: &[(&str, &str)] = &[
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
    (
        "Line: greedy’s trap",
        "servers?space=line&k=2&start=0 10&requests=(1 0)x20&algorithms=dc,greedy,opt",
    ),
    (
        "Line: three servers",
        "servers?space=line&k=3&start=0 10 20&requests=6 15 2 18 9 13 4 20 11 7 16 0&algorithms=dc,lazy-dc,opt",
    ),
    (
        "Line: the work function",
        "servers?space=line&k=2&start=0 10&requests=(3 0)x6 10 7 10 7&algorithms=wfa,dc,opt",
    ),
    (
        "Tree: servers block each other",
        "servers?space=tree&k=3&edges=u v 5;u A 3;u B 4;v C 3;v w 3;w D 3;w E 4&start=A B D&requests=C E A v B D u C A E&algorithms=dc,lazy-dc,opt",
    ),
    (
        "Star: weighted caching as a tree",
        "servers?space=tree&k=2&edges=hub a 5;hub b 2;hub c 2;hub d 3;hub e 4&start=a b&requests=(c b)x4 a d e d a&algorithms=dc,balance,opt",
    ),
    (
        "Circle: a clock face",
        "servers?space=circle&k=2&length=12&start=0 6&requests=2 0 2 0 2 0 2 0 9 7 9 4 11 4&algorithms=wfa,greedy,opt",
    ),
    (
        "Plane: two towns",
        "servers?space=plane&k=2&norm=l2&points=A 0 0;B 3 1;C 1 4;D 9 6;E 11 3&start=A D&requests=(B C A)x4 E D E B&algorithms=wfa,greedy,opt&seed=1",
    ),
    (
        "Plane: city blocks",
        "servers?space=plane&k=3&norm=l1&points=A 0 0;B 4 2;C 1 6;D 8 7;E 10 1;F 6 4&start=A C E&requests=F B D F A D B C F E B D&algorithms=harmonic,balance,opt&seed=1",
    ),
    (
        "Matrix: five points",
        "servers?space=matrix&k=2&matrix=,A,B,C,D,E;A,0,2,5,7,6;B,2,0,4,6,7;C,5,4,0,3,5;D,7,6,3,0,3;E,6,7,5,3,0&start=A D&requests=(B A)x4 C E C D E B&algorithms=wfa,balance,opt&seed=1",
    ),
];

/// The examples of a page, by title.
pub fn all_for(page: &str) -> Vec<(&'static str, Draft)> {
    let draft = |link: &str| {
        let mut draft = Draft::from_link(&Link::parse(link));
        for rows in [&mut draft.edges, &mut draft.points, &mut draft.matrix] {
            *rows = rows.replace(';', "\n");
        }
        draft
    };
    EXAMPLES
        .iter()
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
