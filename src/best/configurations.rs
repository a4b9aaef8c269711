//! The ways to place k servers on distinct points, and work functions over them.

use crate::space::finite::{FiniteSpace, PointSet, Renaming, contains, members};
use crate::space::number::gcd;
use crate::space::{Length, Total};

pub const MAX_CONFIGURATIONS: usize = 130;
/// Longer distances, in the space's own unit, could overflow a sum.
const MAX_DISTANCE: Length = 1 << 50;

/// A value for each configuration.
pub type WorkFunction = Vec<i64>;

/// Distances here are round trips, divided by the greatest `unit` that leaves them whole.
pub struct Configurations {
    pub k: usize,
    pub unit: Length,
    pub point_distance: Vec<Vec<i64>>,
    pub sets: Vec<PointSet>,
    /// Between configurations.
    pub distance: Vec<Vec<i64>>,
    /// The inverse of `sets`.
    numbers: Vec<u8>,
}

impl Configurations {
    /// None if they are too many.
    pub fn new(space: &FiniteSpace, k: usize) -> Option<Self> {
        let (points, k) = (0..space.size(), k.min(space.size()));
        let all = (0..1_u32 << points.end).map(|set| set as PointSet);
        let sets: Vec<_> = all.filter(|set| set.count_ones() as usize == k).collect();
        let trips = |a| points.clone().map(move |b| space.round_trip(a, b));
        let unit = points.clone().flat_map(trips).map(Total::from).fold(0, gcd).max(1) as Length;
        let point_distance: Vec<Vec<_>> =
            points.clone().map(|a| trips(a).map(|trip| trip / unit).collect()).collect();
        if sets.len() > MAX_CONFIGURATIONS
            || point_distance.iter().flatten().any(|&distance| distance > MAX_DISTANCE)
        {
            return None;
        }
        let mut numbers = vec![0; 1 << points.end];
        (0..).zip(&sets).for_each(|(number, &set)| numbers[usize::from(set)] = number);
        let between = |from: PointSet, to: PointSet| {
            let servers: Vec<_> = members(from).collect();
            (space.cost_to_cover(&servers, to) / Total::from(unit)) as i64
        };
        let row = |&from: &PointSet| sets.iter().map(|&to| between(from, to)).collect();
        let distance = sets.iter().map(row).collect();
        Some(Self { k, unit, point_distance, sets, distance, numbers })
    }

    pub fn points(&self) -> std::ops::Range<usize> {
        0..self.point_distance.len()
    }

    fn number(&self, set: PointSet) -> usize {
        self.numbers[usize::from(set)].into()
    }

    pub fn renamed(&self, configuration: usize, renaming: Renaming) -> usize {
        self.number(renaming.set(self.sets[configuration]))
    }

    pub fn covering(&self, points: PointSet) -> Vec<usize> {
        (0..self.sets.len()).filter(|&number| self.sets[number] & points == points).collect()
    }

    /// The work function after a request, less its minimum, and that minimum, which OPT pays.
    pub fn after_request(&self, work: &[i64], point: usize) -> (WorkFunction, i64) {
        let value = |(&set, &before): (&PointSet, &i64)| {
            let by_way_of = |other: usize| {
                work[self.number(set ^ 1 << other | 1 << point)] + self.point_distance[point][other]
            };
            if contains(set, point) {
                before
            } else {
                members(set).map(by_way_of).min().unwrap_or(0)
            }
        };
        let mut after: Vec<_> = self.sets.iter().zip(work).map(value).collect();
        let least = after.iter().copied().min().unwrap_or(0);
        after.iter_mut().for_each(|value| *value -= least);
        (after, least)
    }

    /// Whether `work` is just the distance from one configuration, so that OPT's place is known.
    pub fn is_cone(&self, work: &[i64]) -> bool {
        work.iter().position(|&value| value == 0).is_some_and(|apex| self.distance[apex] == work)
    }

    /// The moves from `sources` to `targets`, but for those that can be made in two steps by way of
    /// a configuration in both. Leaving these out makes the linear programs several times smaller.
    pub fn direct_moves(&self, sources: &[usize], targets: &[usize]) -> Vec<(usize, usize)> {
        let shared: Vec<_> = sources.iter().filter(|source| targets.contains(source)).collect();
        let is_direct = |&(from, to): &(usize, usize)| {
            let (out, back) = (&self.distance[from], &self.distance[to]);
            let is_between =
                |&&via: &&usize| via != from && via != to && out[via] + back[via] == out[to];
            from != to && !shared.iter().any(is_between)
        };
        let pairs = sources.iter().flat_map(|&from| targets.iter().map(move |&to| (from, to)));
        pairs.filter(is_direct).collect()
    }
}
