//! The work function as a table, over the sites met so far. A request takes the same time however
//! many came before it.
//!
//! A *configuration* puts the k servers on sites. Only servers that started together share a site,
//! as in any schedule that moves only to serve. A *rest* is a configuration less one
//! server. By the triangle inequality, for any rest Z and any place p,
//!
//! w(Z + p) = the least w(Z + x) + d(x, p), over the configurations Z + x.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::space::{Distance, Length, Place, Total};

/// A site, and the configuration or rest that goes with it.
#[derive(Clone, Copy)]
struct Link {
    site: u32,
    to: u32,
}

#[derive(Clone)]
struct Rest {
    /// An index into `Layout::parts` that links to this rest.
    part: u32,
    /// Each site where the missing server may stand, and the configuration that results.
    completions: Vec<Link>,
}

/// How configurations and rests are linked. It changes only when a new site is requested.
#[derive(Clone)]
struct Layout {
    k: usize,
    sites: Vec<Place>,
    /// k entries for each configuration, in order of site: a server's site, and the rest without it.
    parts: Vec<Link>,
    rests: Vec<Rest>,
    /// For each site, the rests that it completes and the configurations that they become.
    completed: Vec<Vec<(u32, u32)>>,
}

impl Layout {
    fn parts_of(&self, configuration: usize) -> &[Link] {
        &self.parts[configuration * self.k..][..self.k]
    }

    /// Adds a part to the last configuration, with a new rest unless one is `known`.
    fn push_part(&mut self, site: u32, known: Option<u32>) -> u32 {
        let (part, configuration) = (self.parts.len(), (self.parts.len() / self.k) as u32);
        if part % self.k > 0 && self.parts[part - 1].site == site {
            self.parts.push(self.parts[part - 1]);
            return self.parts[part].to;
        }
        let rest = known.unwrap_or_else(|| {
            self.rests.push(Rest { part: part as u32, completions: Vec::new() });
            self.rests.len() as u32 - 1
        });
        self.parts.push(Link { site, to: rest });
        self.rests[rest as usize].completions.push(Link { site, to: configuration });
        self.completed[site as usize].push((rest, configuration));
        rest
    }

    /// Adds one configuration for each rest, in order, which completes it with `place`.
    fn push_site(&mut self, place: Place) {
        let new = self.sites.len() as u32;
        self.sites.push(place);
        self.completed.push(Vec::new());
        // The new rests all hold the new site, so their other sites identify them.
        let mut known: FxHashMap<Vec<u32>, u32> = FxHashMap::default();
        let (mut sites, mut others) = (Vec::new(), Vec::new());
        for rest in 0..self.rests.len() {
            let part = self.rests[rest].part as usize;
            sites.clear();
            sites.extend(self.parts_of(part / self.k).iter().map(|link| link.site));
            sites.remove(part % self.k);
            for (index, &site) in sites.iter().enumerate() {
                others.clone_from(&sites);
                others.remove(index);
                let found = known.get(&others).copied();
                let without = self.push_part(site, found);
                if found.is_none() {
                    known.insert(others.clone(), without);
                }
            }
            self.push_part(new, Some(rest as u32));
        }
    }
}

/// The work function at every configuration, and the configuration X that the servers are in.
#[derive(Clone)]
pub struct Configurations {
    layout: Rc<Layout>,
    work: Vec<Total>,
    current: usize,
    site_of_server: Vec<u32>,
    /// From each site to the latest request r, and from r to each site.
    to_request: Vec<Length>,
    from_request: Vec<Length>,
    /// Scratch space: w(Z + r) for each rest, whether each configuration covers r, and X without
    /// each of its sites.
    completed_work: Vec<Total>,
    covers: Vec<bool>,
    rest_without: Vec<u32>,
}

impl Configurations {
    pub fn new(start: &[Place]) -> Self {
        let mut sites = Vec::new();
        let site_of_server: Vec<u32> =
            start.iter().map(|&place| index_or_push(&mut sites, place) as u32).collect();
        let completed = vec![Vec::new(); sites.len()];
        let mut layout =
            Layout { k: start.len(), sites, parts: Vec::new(), rests: Vec::new(), completed };
        for site in 0..layout.sites.len() as u32 {
            for _ in site_of_server.iter().filter(|&&own| own == site) {
                layout.push_part(site, None);
            }
        }
        Self {
            layout: Rc::new(layout),
            work: vec![0],
            current: 0,
            site_of_server,
            to_request: Vec::new(),
            from_request: Vec::new(),
            completed_work: Vec::new(),
            covers: Vec::new(),
            rest_without: Vec::new(),
        }
    }

    /// Takes in a request, and returns its site.
    pub fn request(&mut self, space: &impl Distance, request: Place) -> u32 {
        self.measure_to(space, request);
        let site = self.layout.sites.iter().position(|&site| site == request);
        let site = site.unwrap_or_else(|| self.add_site(request));
        let layout = &*self.layout;
        self.from_request.clear();
        self.from_request.extend(layout.sites.iter().map(|&site| space.distance(request, site)));
        self.completed_work.resize(layout.rests.len(), 0);
        self.covers.resize(self.work.len(), false);
        for &(rest, configuration) in &layout.completed[site] {
            self.completed_work[rest as usize] = self.work[configuration as usize];
            self.covers[configuration as usize] = true;
        }
        let by_way_of = |link: &Link| {
            self.completed_work[link.to as usize]
                + Total::from(self.from_request[link.site as usize])
        };
        let all =
            self.work.iter_mut().zip(&mut self.covers).zip(layout.parts.chunks_exact(layout.k));
        for ((work, covers), parts) in all {
            if !std::mem::take(covers) {
                *work = parts.iter().map(by_way_of).fold(Total::MAX, Total::min);
            }
        }
        self.rest_without.resize(layout.sites.len(), 0);
        for link in layout.parts_of(self.current) {
            self.rest_without[link.site as usize] = link.to;
        }
        site as u32
    }

    /// w(X − server + r).
    pub fn work_if_moved(&self, server: usize) -> Total {
        self.work_with_request(self.rest_of(server))
    }

    /// Moves `server` to the latest request's `site`. Fails if that makes no configuration.
    pub fn move_server(&mut self, server: usize, site: u32) -> Option<()> {
        let link = self.rest_of(server).completions.iter().find(|link| link.site == site)?;
        (self.current, self.site_of_server[server]) = (link.to as usize, site);
        Some(())
    }

    fn measure_to(&mut self, space: &impl Distance, request: Place) {
        self.to_request.clear();
        self.to_request.extend(self.layout.sites.iter().map(|&site| space.distance(site, request)));
    }

    fn rest_of(&self, server: usize) -> &Rest {
        &self.layout.rests[self.rest_without[self.site_of_server[server] as usize] as usize]
    }

    fn work_with_request(&self, rest: &Rest) -> Total {
        let by_way_of = |link: &Link| {
            self.work[link.to as usize] + Total::from(self.to_request[link.site as usize])
        };
        rest.completions.iter().map(by_way_of).fold(Total::MAX, Total::min)
    }

    fn add_site(&mut self, request: Place) -> usize {
        for rest in 0..self.layout.rests.len() {
            self.work.push(self.work_with_request(&self.layout.rests[rest]));
        }
        Rc::make_mut(&mut self.layout).push_site(request);
        self.to_request.push(0);
        self.to_request.len() - 1
    }
}

/// The table as a whole, for drawing it. Configurations go by their index in `values`.
impl Configurations {
    /// With all of `sites` from the beginning. None if the configurations times k would pass `most`.
    pub fn over(
        space: &impl Distance,
        start: &[Place],
        sites: &[Place],
        most: usize,
    ) -> Option<Self> {
        let mut table = Self::new(start);
        for &site in sites.iter().filter(|site| !start.contains(site)) {
            if (table.work.len() + table.layout.rests.len()) * start.len() > most {
                return None;
            }
            table.measure_to(space, site);
            table.add_site(site);
        }
        Some(table)
    }

    pub fn values(&self) -> &[Total] {
        &self.work
    }

    /// Takes the `values` that a table with the same sites had.
    pub fn restore(&mut self, values: &[Total]) {
        self.work.copy_from_slice(values);
    }

    /// Where the servers of a configuration stand, in order.
    pub fn places(&self, configuration: usize) -> Vec<Place> {
        let parts = self.layout.parts_of(configuration).iter();
        let mut places: Vec<_> = parts.map(|link| self.layout.sites[link.site as usize]).collect();
        places.sort_unstable();
        places
    }

    /// The configuration with servers on `places`.
    pub fn find(&self, places: &[Place]) -> Option<usize> {
        let site_of = |place| self.layout.sites.iter().position(|site| site == place);
        let mut sites: Vec<usize> = places.iter().map(site_of).collect::<Option<_>>()?;
        sites.sort_unstable();
        let has_them =
            |parts: &[Link]| parts.iter().map(|link| link.site as usize).eq(sites.iter().copied());
        self.layout.parts.chunks_exact(self.layout.k).position(has_them)
    }

    /// Whether no other Y has w(X) = w(Y) + d(Y, X). If any does, so does one a single move away.
    pub fn is_in_support(&self, space: &impl Distance, configuration: usize) -> bool {
        let Layout { sites, rests, .. } = &*self.layout;
        self.layout.parts_of(configuration).iter().all(|part| {
            let others = rests[part.to as usize].completions.iter();
            others.filter(|other| other.site != part.site).all(|other| {
                let step = space.distance(sites[other.site as usize], sites[part.site as usize]);
                self.work[other.to as usize] + Total::from(step) > self.work[configuration]
            })
        })
    }
}

pub fn index_or_push(sites: &mut Vec<Place>, place: Place) -> usize {
    sites.iter().position(|&site| site == place).unwrap_or_else(|| {
        sites.push(place);
        sites.len() - 1
    })
}
