//! Which earlier requests a server may have come from.
//!
//! By the triangle inequality, some optimal schedule leaves each site only from the latest request
//! to it. So a request has one arc for each site, and this finds them without storing them.

use rustc_hash::FxHashMap;

use crate::space::Place;

/// With few sites, closer snapshots would cost more in allocations than they save.
const MIN_SPACING: usize = 8;

#[derive(Clone, Default)]
pub struct History {
    sites: FxHashMap<Place, usize>,
    /// The latest request to each site.
    latest: Vec<u32>,
    site_of_request: Vec<u32>,
    /// Copies of `latest` and when they were taken, far enough apart to take O(n) space in all.
    snapshots: Vec<(usize, Vec<u32>)>,
    snapshot_before: Vec<u32>,
}

impl History {
    pub fn push(&mut self, place: Place) {
        let now = self.len();
        let spacing = self.latest.len() / 4;
        if self.snapshots.last().is_none_or(|(taken, _)| now - taken > spacing.max(MIN_SPACING)) {
            self.snapshots.push((now, self.latest.clone()));
        }
        self.snapshot_before.push(self.snapshots.len() as u32 - 1);
        let site = *self.sites.entry(place).or_insert(self.latest.len());
        self.site_of_request.push(site as u32);
        set_latest(&mut self.latest, site, now);
    }

    pub fn len(&self) -> usize {
        self.site_of_request.len()
    }

    /// Sets `latest` to the latest request to each site before request `time`.
    pub fn latest_before(&self, time: usize, latest: &mut Vec<u32>) {
        let Some(&index) = self.snapshot_before.get(time) else {
            return latest.clone_from(&self.latest);
        };
        let (taken, snapshot) = &self.snapshots[index as usize];
        latest.clone_from(snapshot);
        for request in *taken..time {
            set_latest(latest, self.site_of_request[request] as usize, request);
        }
    }
}

/// Sites are numbered in order of first request, so a new one goes at the end.
#[inline]
fn set_latest(latest: &mut Vec<u32>, site: usize, request: usize) {
    match latest.get_mut(site) {
        Some(known) => *known = request as u32,
        None => latest.push(request as u32),
    }
}
