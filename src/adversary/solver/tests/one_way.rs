//! The solver on one-way graphs, against the plain game of configurations and work functions.

use std::collections::BTreeMap;
use std::rc::Rc;

use proptest::prelude::*;

use super::*;
use crate::adversary::standard_space::StandardSpace;
use crate::algorithm::Algorithm;
use crate::space::{Distance, Metric, Place, Total};
use crate::testing::{WorkTable, one_way_graph, seeded};

/// From a state to a state, with what the algorithm and OPT pay.
type Step = (usize, usize, Total, Total);

/// Every step of greedy or WFA with two servers. A state is where they are, and the work function
/// less its minimum.
fn game(metric: &Metric, points: &[Place], is_wfa: bool) -> Vec<Step> {
    let pairs: Vec<_> = points.iter().flat_map(|&a| points.iter().map(move |&b| [a, b])).collect();
    let summary = |table: &WorkTable| {
        let values: Vec<_> = pairs.iter().map(|pair| table.work(pair)).collect();
        let least = *values.iter().min().unwrap();
        (least, values.iter().map(|value| value - least).collect::<Vec<_>>())
    };
    let start = [points[0], points[1]];
    let mut states = vec![(start, WorkTable::new(metric, &start))];
    let mut numbers = BTreeMap::from([((start, summary(&states[0].1).1), 0)]);
    let (mut steps, mut from) = (Vec::new(), 0);
    while let Some((servers, table)) = states.get(from).cloned() {
        for &request in points {
            let mut next = table.clone();
            next.request(request);
            let option = |server: usize| {
                let mut after = servers;
                after[server] = request;
                let length = Total::from(metric.distance(servers[server], request));
                (
                    length > 0,
                    length + if is_wfa { next.work(&after) } else { 0 },
                    server,
                    after,
                    length,
                )
            };
            let (.., after, length) = option(0).min(option(1));
            let (least, values) = summary(&next);
            let to = *numbers.entry((after, values)).or_insert_with(|| {
                states.push((after, next));
                states.len() - 1
            });
            steps.push((from, to, length, least - summary(&table).0));
        }
        from += 1;
    }
    steps
}

/// Whether the algorithm pays more than `above / below` times OPT round some cycle, by Bellman and Ford.
fn some_cycle_beats(steps: &[Step], above: Total, below: Total) -> bool {
    let mut gains = vec![0; steps.last().unwrap().0 + 1];
    (0..=gains.len()).all(|_| {
        let before = gains.clone();
        for &(from, to, cost, opt) in steps {
            gains[to] = gains[to].max(gains[from] + below * cost - above * opt);
        }
        gains != before
    })
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_ratio_is_that_of_the_best_cycle(metric in one_way_graph(3..=4, 3), is_wfa in any::<bool>()) {
        let points: Vec<_> = (0..metric.names().unwrap().len() as u32).map(Place::node).collect();
        let steps = game(&metric, &points, is_wfa);
        let space = StandardSpace::of_points(Rc::new(metric), points.clone(), points[..2].to_vec());
        let algorithm = Algorithm::find(if is_wfa { "wfa" } else { "greedy" }).unwrap();
        let arena = Arena { algorithm, k: 2, h: 2, seed: 1, space };
        let solution = solve(&arena, MAX_STATES, &mut |_| {}).unwrap();
        replay(&arena, &solution);
        match solution.ratio {
            Ratio::Unbounded => prop_assert!(some_cycle_beats(&steps, 1_000_000, 1)),
            Ratio::Fraction(above, below) => {
                let (above, below) = (above as Total, below as Total);
                prop_assert!(!some_cycle_beats(&steps, above, below));
                prop_assert!(some_cycle_beats(&steps, above * 1_000_000 - 1, below * 1_000_000));
            }
        }
    }
}
