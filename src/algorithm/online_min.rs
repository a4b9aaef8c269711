//! OnlineMin (Brodal, Moruz and Negoescu, 2011). O(k) time a request.
//!
//! Layers only ever merge with their neighbours, and a request goes on top. So each layer is a
//! span of time, and a page lies in the layer that covers its latest request.

use super::{
    Algorithm, Bound, CacheSetup, CacheStory, Coins, Definition, Event, Family, Policy, Slot,
    SlotNote, Victim, harmonic_number,
};
use crate::random::Coin;
use crate::space::Page;

pub static ALGORITHM: Algorithm = Algorithm::built_in(&Definition {
    id: "online-min",
    name: "OnlineMin",
    full_name: "Online form of Belady’s MIN",
    family: Family::Randomised,
    summary: "tracks what OPT could hold, in layers, and evicts by random priority",
    colour: 0x8F6BDB,
    coins: Coins::Sampled,
    bound: |setting| Bound::new("Hₖ", harmonic_number(setting.k)).without_weights(setting),
    policy: Some(|setup| Box::new(OnlineMin::new(setup))),
    servers: None,
});

#[derive(Clone, Copy)]
struct Layer {
    /// The earliest time that it covers.
    since: u32,
    pages: u32,
    cached: u32,
}

#[derive(Clone, Copy)]
struct Resident {
    page: Page,
    priority: u64,
}

#[derive(Clone)]
struct OnlineMin {
    k: usize,
    /// L₁ … Lₖ, from when the cache first fills.
    layers: Vec<Layer>,
    pages_in_layers: usize,
    requested_at: Vec<u32>,
    residents: Vec<Resident>,
    now: u32,
    coin: Coin,
}

impl OnlineMin {
    fn new(setup: CacheSetup) -> Self {
        Self {
            k: setup.k,
            layers: Vec::with_capacity(setup.k),
            pages_in_layers: 0,
            requested_at: vec![0; setup.page_count],
            residents: Vec::with_capacity(setup.k),
            now: 0,
            coin: setup.coin,
        }
    }

    fn time_in(&self, slot: Slot) -> u32 {
        self.requested_at[self.residents[slot].page as usize]
    }

    /// From 1 to k, or 0 for a page in no layer.
    fn layer_of(&self, page: Page) -> usize {
        let time = self.requested_at[page as usize];
        self.layers.partition_point(|layer| layer.since <= time)
    }

    /// Whether `page` is to be treated as lying in L₁, which keeps the layers small.
    fn is_forgiven(&self, page: Page) -> bool {
        self.pages_in_layers == 3 * self.k && self.layer_of(page) == 0
    }

    /// The highest layer that the victim may come from when `page` misses.
    fn top_candidate_layer(&self, page: Page) -> usize {
        let own = if self.is_forgiven(page) { 1 } else { self.layer_of(page) };
        if own == 0 {
            return self.k;
        }
        let mut cached = 0;
        let is_full = |(index, layer): (usize, &Layer)| {
            cached += layer.cached as usize;
            index + 1 >= own && cached == index + 1
        };
        self.layers.iter().enumerate().position(is_full).map_or(self.k, |index| index + 1)
    }

    fn candidate_slots(&self, page: Page) -> impl Iterator<Item = Slot> {
        let above = self.layers.get(self.top_candidate_layer(page));
        let cutoff = above.map_or(u32::MAX, |layer| layer.since);
        (0..self.residents.len()).filter(move |&slot| self.time_in(slot) < cutoff)
    }

    /// Takes a requested page out of the layers and puts it alone on top.
    fn lift(&mut self, page: Page, was_cached: bool) {
        let merged = match self.layer_of(page) {
            0 => {
                self.pages_in_layers += 1;
                self.k
            }
            own => {
                self.layers[own - 1].pages -= 1;
                self.layers[own - 1].cached -= u32::from(was_cached);
                own
            }
        };
        let Layer { pages, cached, .. } = self.layers.remove(merged - 1);
        if merged == 1 {
            self.pages_in_layers -= pages as usize;
        } else {
            self.layers[merged - 2].pages += pages;
            self.layers[merged - 2].cached += cached;
        }
        self.layers.push(Layer { since: self.now, pages: 1, cached: 1 });
    }

    fn request(&mut self, slot: Slot, page: Page, was_cached: bool) {
        self.now += 1;
        if !self.layers.is_empty() {
            self.lift(page, was_cached);
        }
        self.requested_at[page as usize] = self.now;
        let resident = Resident { page, priority: self.coin.bits() };
        match self.residents.get_mut(slot) {
            Some(old) => *old = resident,
            None => self.residents.push(resident),
        }
        if self.layers.is_empty() && self.residents.len() == self.k {
            let mut times: Vec<u32> = (0..self.k).map(|slot| self.time_in(slot)).collect();
            times.sort_unstable();
            self.layers.extend(times.into_iter().map(|since| Layer { since, pages: 1, cached: 1 }));
            self.pages_in_layers = self.k;
        }
    }
}

impl Policy for OnlineMin {
    fn hit(&mut self, slot: Slot) {
        self.request(slot, self.residents[slot].page, true);
    }

    fn load(&mut self, slot: Slot, page: Page) {
        self.request(slot, page, false);
    }

    fn evict(&mut self, page: Page) -> Victim {
        let lowest = self.candidate_slots(page).min_by_key(|&slot| self.residents[slot].priority);
        let victim = lowest.unwrap_or(0);
        let layer = self.layer_of(self.residents[victim].page);
        self.layers[layer - 1].cached -= 1;
        if self.is_forgiven(page) {
            self.requested_at[page as usize] = self.layers[0].since;
            self.layers[0].pages += 1;
            self.pages_in_layers += 1;
        }
        Victim::Slot(victim)
    }

    /// The cache is what remains if, for each j in turn, only the j highest priorities in L₁ … Lⱼ
    /// are kept. The layers follow from the sequence alone, and every order of priorities is as
    /// likely. So this goes through the other pages, and follows how many outrank `page`.
    fn chance_cached(&self, page: Page) -> Option<f64> {
        let own = self.layer_of(page);
        if own == 0 {
            return Some(f64::from(self.residents.iter().any(|resident| resident.page == page)));
        }
        // `chances[above][kept]`: so many outrank it, and so many of those are still kept.
        let mut chances = vec![vec![0.0; self.k + 1]; self.pages_in_layers];
        chances[0][0] = 1.0;
        let mut seen = 0;
        for (room, layer) in (1..).zip(&self.layers) {
            for _ in u32::from(room == own)..layer.pages {
                for above in (0..=seen).rev() {
                    // Laplace's rule of succession.
                    let outranks = (above + 1) as f64 / (seen + 2) as f64;
                    for kept in 0..=room {
                        let moved = chances[above][kept] * outranks;
                        chances[above][kept] -= moved;
                        chances[above + 1][room.min(kept + 1)] += moved;
                    }
                }
                seen += 1;
            }
            if room >= own {
                chances.iter_mut().for_each(|row| row[room] = 0.0);
            }
        }
        Some(chances.iter().flatten().sum::<f64>().min(1.0))
    }

    fn note(&self, slot: Slot) -> SlotNote {
        let own = self.residents[slot];
        match self.layer_of(own.page) {
            0 => SlotNote::None,
            layer => SlotNote::Layer {
                layer,
                priority: self
                    .residents
                    .iter()
                    .filter(|other| other.priority <= own.priority)
                    .count(),
            },
        }
    }

    fn candidates(&self, page: Page) -> Vec<Slot> {
        self.candidate_slots(page).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        let on_hit = "lifts it to the top layer and draws it a new priority";
        if !matches!(story.event, Event::Evict(_)) {
            return story.sentence(on_hit, "");
        }
        let top = self.top_candidate_layer(story.page);
        let victim = match self.layer_of(story.page) {
            0 if self.is_forgiven(story.page) => format!(
                "the lowest priority up to layer {top}, as the layers are full and the request counts as layer 1"
            ),
            0 => "the lowest priority of all, as the request is in no layer".to_owned(),
            own => {
                format!("the lowest priority up to layer {top}, as the request is in layer {own}")
            }
        };
        story.sentence(on_hit, &victim)
    }
}
