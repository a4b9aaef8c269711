//! Following the graph's edges with real pages, whose names the graph has forgotten.

use super::graph::Graph;
use super::key::positions;
use super::limits::LISTED_REQUESTS;
use super::moves::group_of;

#[derive(Clone)]
pub struct Walk {
    pub state: usize,
    /// The site at each position.
    order: Vec<u32>,
    /// A bit for each page that the adversary caches.
    held: u64,
}

impl Walk {
    /// `order` is that of the machine's state. Of each group, the adversary has the first pages.
    pub fn new(graph: &Graph, state: usize, order: Vec<u32>, is_cache: bool) -> Self {
        let held = positions(if is_cache { graph.states[state].adversary } else { 0 });
        Self { state, held: held.fold(0, |held, position| held | 1 << order[position]), order }
    }

    fn groups(&self, graph: &Graph) -> u64 {
        graph.machine.groups[graph.states[self.state].machine as usize]
    }

    fn holds(&self, site: u32) -> bool {
        self.held >> site & 1 == 1
    }

    /// For each site, the first position that the algorithm and the adversary both treat alike.
    fn classes(&self, graph: &Graph) -> Vec<usize> {
        let (groups, mut classes, mut class) = (self.groups(graph), vec![0; self.order.len()], 0);
        for (position, &site) in self.order.iter().enumerate() {
            if groups >> position & 1 == 1 || self.holds(site) != self.holds(self.order[class]) {
                class = position;
            }
            classes[site as usize] = class;
        }
        classes
    }

    /// The graph's edges request only the first site of each class. Swaps `site` there, and returns
    /// that position.
    pub fn present(&mut self, graph: &Graph, site: u32) -> usize {
        let class = self.classes(graph)[site as usize];
        let own = self.order.iter().position(|&other| other == site).unwrap_or(class);
        self.order.swap(class, own);
        class
    }

    /// Returns the site requested.
    pub fn take(&mut self, graph: &Graph, edge: usize) -> u32 {
        let (_, step) = graph.moves(self.state)[edge - graph.edges_of(self.state).start];
        let site = self.order[step.position];
        self.order.swap(step.first, step.position);
        let permutation = &graph.machine.permutations[step.transition.permutation as usize];
        for (&new, site) in permutation.iter().zip(self.order.clone()) {
            self.order[usize::from(new)] = site;
        }
        self.state = graph.target(edge);
        let (groups, sites) = (self.groups(graph), self.order.len());
        if let Some(evicted) = step.evicted {
            let group =
                positions(group_of(evicted, groups, sites)).map(|position| self.order[position]);
            let victim = group.filter(|&page| self.holds(page)).max().unwrap_or(site);
            self.held ^= 1 << victim;
        }
        self.held |= 1 << site;
        let held = self.held;
        for first in positions(groups) {
            let size = group_of(first, groups, sites).count_ones() as usize;
            self.order[first..first + size].sort_by_key(|&site| (held >> site & 1 == 0, site));
        }
        site
    }

    pub fn take_all(&mut self, graph: &Graph, edges: &[u32]) -> Vec<u32> {
        edges.iter().map(|&edge| self.take(graph, edge as usize)).collect()
    }

    /// The requests that go round a `cycle` from here. A lap ends where it began only up to the
    /// pages' names, so it is renamed until it repeats. None if that is too long to list.
    pub fn unrolled(&self, graph: &Graph, cycle: &[u32]) -> Option<Vec<u32>> {
        let mut end = self.clone();
        let first = end.take_all(graph, cycle);
        let renaming = renaming(&self.classes(graph), &end.classes(graph));
        let (mut requests, mut lap) = (Vec::new(), first.clone());
        while requests.is_empty() || lap != first {
            requests.extend(&lap);
            lap.iter_mut().for_each(|site| *site = renaming[*site as usize]);
            if requests.len() > LISTED_REQUESTS {
                return None;
            }
        }
        Some(requests)
    }
}

/// A permutation that takes each site to one whose class `after` is its own class `before`. Its
/// cycles are kept short, so that the renamed laps repeat soon.
fn renaming(before: &[usize], after: &[usize]) -> Vec<u32> {
    let mut renaming: Vec<u32> = (0..before.len() as u32).collect();
    let mut changed: Vec<usize> =
        (0..before.len()).filter(|&site| before[site] != after[site]).collect();
    while let Some(first) = changed.pop() {
        let mut site = first;
        while before[site] != after[first] {
            let fitting = (0..changed.len()).filter(|&index| after[changed[index]] == before[site]);
            let index = fitting.min_by_key(|&index| before[changed[index]] != after[first]);
            let renamed = changed.remove(index.expect("a class is as large after a lap as before"));
            (renaming[site], site) = (renamed as u32, renamed);
        }
        renaming[site] = first as u32;
    }
    renaming
}
