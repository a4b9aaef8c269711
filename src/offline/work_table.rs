//! The work function of a small space, as a table of all its configurations.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::space::number::gcd;
use crate::space::{Length, Total};

/// Every configuration that moves to uncovered sites can reach. The start is number 0.
struct Configurations {
    sites: usize,
    /// In `unit`s, row by row. It need not be symmetric.
    distances: Vec<Length>,
    unit: Length,
    /// For each configuration and each site that it does not cover: the configurations that one
    /// move there gives, each with the site that the server comes from.
    moves: Vec<(u32, u8)>,
    starts: Vec<u32>,
}

/// The values have their minimum subtracted, and are in the greatest unit that divides every distance.
#[derive(Clone)]
pub struct WorkTable {
    configurations: Rc<Configurations>,
    values: Vec<Total>,
}

impl Configurations {
    fn moves(&self, from: usize, site: usize) -> &[(u32, u8)] {
        let index = from * self.sites + site;
        &self.moves[self.starts[index] as usize..self.starts[index + 1] as usize]
    }

    fn distance(&self, from: usize, to: usize) -> Total {
        self.distances[from * self.sites + to].into()
    }
}

impl WorkTable {
    /// For servers on `start`, among at most 256 sites. None past `most` configurations.
    pub fn new(
        sites: usize,
        distance: &dyn Fn(usize, usize) -> Length,
        start: &[u32],
        most: usize,
    ) -> Option<Self> {
        let mut distances: Vec<Length> =
            (0..sites * sites).map(|index| distance(index / sites, index % sites)).collect();
        let unit = distances.iter().fold(0, |unit, &own| gcd(unit, own.into())).max(1) as Length;
        distances.iter_mut().for_each(|own| *own /= unit);

        let mut found = vec![start.iter().map(|&site| site as u8).collect::<Vec<_>>()];
        found[0].sort_unstable();
        let mut numbers = FxHashMap::from_iter([(found[0].clone(), 0)]);
        let (mut moves, mut starts, mut values) = (Vec::new(), vec![0], vec![0]);
        let mut from = 0;
        while let Some(servers) = found.get(from).cloned() {
            for site in (0..sites).map(|site| site as u8) {
                for server in (0..servers.len()).filter(|_| !servers.contains(&site)) {
                    let mut moved = servers.clone();
                    moved[server] = site;
                    moved.sort_unstable();
                    let to = *numbers.entry(moved).or_insert_with_key(|moved| {
                        found.push(moved.clone());
                        values.push(Total::MAX);
                        values.len() - 1
                    });
                    // Some cheapest way moves no server twice, and breadth first finds such ways.
                    let length =
                        distances[usize::from(servers[server]) * sites + usize::from(site)];
                    values[to] = values[to].min(values[from] + Total::from(length));
                    moves.push((to as u32, servers[server]));
                }
                starts.push(moves.len() as u32);
            }
            if found.len() > most {
                return None;
            }
            from += 1;
        }
        let configurations = Rc::new(Configurations { sites, distances, unit, moves, starts });
        Some(Self { configurations, values })
    }

    /// Each configuration that one move to `site` gives, and its length. None if it is covered.
    pub fn moves(&self, from: usize, site: usize) -> impl Iterator<Item = (u32, Total)> {
        let all = &*self.configurations;
        let length = move |origin: u8| all.distance(origin.into(), site) * Total::from(all.unit);
        all.moves(from, site).iter().map(move |&(to, origin)| (to, length(origin)))
    }

    /// Returns the rise in OPT's cost.
    pub fn request(&mut self, site: usize) -> Total {
        let all = &*self.configurations;
        // Only configurations without the site change, and they read only those with it.
        for index in 0..self.values.len() {
            let back = |&(other, origin): &(u32, u8)| {
                self.values[other as usize] + all.distance(site, origin.into())
            };
            if let Some(least) = all.moves(index, site).iter().map(back).min() {
                self.values[index] = least;
            }
        }
        let rise = self.values.iter().copied().min().unwrap_or(0);
        self.values.iter_mut().for_each(|value| *value -= rise);
        rise * Total::from(all.unit)
    }

    pub fn values(&self) -> &[Total] {
        &self.values
    }

    /// Goes back to `values` that it had before.
    pub fn restore(&mut self, values: impl Iterator<Item = Total>) {
        self.values.iter_mut().zip(values).for_each(|(own, value)| *own = value);
    }
}
