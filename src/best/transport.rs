//! The cheapest way to turn one distribution into another, by successive shortest paths.

use dashu_ratio::RBig;

/// How much goes from each source to each target. `supply` and `demand` have the same sum.
/// Among the cheapest plans, it finds one that moves the least.
pub fn cheapest(
    supply: &[RBig],
    demand: &[RBig],
    distance: impl Fn(usize, usize) -> i64,
) -> Vec<Vec<RBig>> {
    let cost = |source, target| {
        let distance = i128::from(distance(source, target));
        (distance << 16) + distance.signum()
    };
    let positive = |amounts: &[RBig]| -> Vec<usize> {
        (0..amounts.len()).filter(|&index| !amounts[index].is_zero()).collect()
    };
    let (sources, targets) = (positive(supply), positive(demand));
    let (mut supply, mut demand) = (supply.to_vec(), demand.to_vec());
    let mut plan = vec![vec![RBig::ZERO; demand.len()]; supply.len()];
    while !demand.iter().all(RBig::is_zero) {
        // Each node's distance from the unsent supply, with the node before it on the way.
        const FAR: i128 = i128::MAX / 2;
        let mut to_source: Vec<_> =
            supply.iter().map(|left| (if left.is_zero() { FAR } else { 0 }, None)).collect();
        let mut to_target = vec![(FAR, 0); demand.len()];
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for &source in &sources {
                for &target in &targets {
                    let (cost, reached) = (cost(source, target), to_target[target].0);
                    if to_source[source].0 + cost < reached {
                        (to_target[target], has_changed) =
                            ((to_source[source].0 + cost, source), true);
                    } else if !plan[source][target].is_zero()
                        && reached - cost < to_source[source].0
                    {
                        (to_source[source], has_changed) = ((reached - cost, Some(target)), true);
                    }
                }
            }
        }
        let waiting = targets.iter().copied().filter(|&target| !demand[target].is_zero());
        let last = waiting.min_by_key(|&target| to_target[target].0).unwrap_or(0);
        let (mut first, mut amount) = (to_target[last].1, demand[last].clone());
        let (mut added, mut undone) = (vec![(first, last)], Vec::new());
        while let Some(target) = to_source[first].1 {
            undone.push((first, target));
            amount = amount.min(plan[first][target].clone());
            first = to_target[target].1;
            added.push((first, target));
        }
        amount = amount.min(supply[first].clone());
        added.into_iter().for_each(|(source, target)| plan[source][target] += &amount);
        undone.into_iter().for_each(|(source, target)| plan[source][target] -= &amount);
        supply[first] -= &amount;
        demand[last] -= amount;
    }
    plan
}
