//! The two sums in DC's potential, on a line or a tree, in O(k log k) time.

use crate::space::{Distance, Metric, Place, Total};

pub struct Matching {
    /// Each of DC's servers with its partner among OPT's, so that the distances' sum is least.
    /// On a line they go from left to right.
    pub pairs: Vec<(usize, usize)>,
    /// The sum of the distances between every two of DC's servers.
    pub spread: Total,
}

impl Matching {
    pub fn of(metric: &Metric, dc: &[Place], opt: &[Place]) -> Self {
        if *metric != Metric::Line {
            return on_tree(metric, dc, opt);
        }
        let (ours, theirs) = (in_order(metric, dc), in_order(metric, opt));
        let k = dc.len() as Total;
        let share =
            |(rank, &server): (Total, &usize)| (2 * rank + 1 - k) * Total::from(dc[server].offset);
        let spread = (0..).zip(&ours).map(share).sum();
        Self { pairs: ours.into_iter().zip(theirs).collect(), spread }
    }
}

/// The indices of `places`: from left to right on a line, and depth first on a tree.
fn in_order(metric: &Metric, places: &[Place]) -> Vec<usize> {
    let key = |place: &Place| match metric {
        Metric::Tree(tree) => {
            ((tree.preorder(place.node) as Total) << 64) - Total::from(place.offset)
        }
        _ => place.offset.into(),
    };
    let mut keyed: Vec<(Total, usize)> = places.iter().map(key).zip(0..).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, index)| index).collect()
}

/// DC's and OPT's servers below some point of the tree.
struct Branch {
    /// Twice the depth at which it joins the branch before it.
    joins_at: Total,
    /// How many are DC's.
    ours: Total,
    /// Those with no partner yet, all of one side.
    single: Vec<usize>,
}

/// Joins branches from the leaves up, and pairs servers as soon as they share one. No edge is then
/// crossed in both directions, which makes the matching least.
fn on_tree(metric: &Metric, dc: &[Place], opt: &[Place]) -> Matching {
    let (k, places) = (dc.len(), [dc, opt].concat());
    let depth = |place| Total::from(metric.distance(Place::node(0), place));
    let spread = (k as Total - 1) * dc.iter().copied().map(depth).sum::<Total>();
    let mut matching = Matching { pairs: Vec::with_capacity(k), spread };
    let mut join_below = |branches: &mut Vec<Branch>, level: Total| {
        while let Some(mut lower) = branches.pop_if(|branch| branch.joins_at >= level) {
            let Some(upper) = branches.last_mut() else { return };
            matching.spread -= lower.joins_at * lower.ours * upper.ours;
            upper.ours += lower.ours;
            while let (Some(&a), Some(&b)) = (lower.single.last(), upper.single.last())
                && (a < k) != (b < k)
            {
                matching.pairs.push((a.min(b), a.max(b) - k));
                lower.single.pop();
                upper.single.pop();
            }
            upper.single.append(&mut lower.single);
        }
    };
    let (mut branches, mut previous) = (Vec::new(), None);
    for index in in_order(metric, &places) {
        let place = places[index];
        let joins_at = previous.replace(place).map_or(-1, |other| {
            depth(other) + depth(place) - Total::from(metric.distance(other, place))
        });
        join_below(&mut branches, joins_at.max(0));
        branches.push(Branch { joins_at, ours: (index < k).into(), single: vec![index] });
    }
    join_below(&mut branches, 0);
    matching
}
