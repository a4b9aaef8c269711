//! Checking a finished row of hits and misses, which is right if any coins or ties produce it.

use super::{Class, Phases};
use crate::algorithm::{Algorithm, Event, Slot, clock, online_min, random};
use crate::offline::{NEVER, next_uses};
use crate::simulation::{Cache, CacheFrame, CacheProblem};
use crate::space::Page;
use crate::wording::{counted, grouped};

/// About how many slots and pages a search may touch, which keeps it to a few frames.
const SEARCH_BUDGET: usize = 2_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum RowVerdict {
    /// It is the row of this run.
    Same,
    /// Other coins or tie-breaks give it. It leaves this run at the request with this index.
    Possible { leaves_at: usize },
    /// No run agrees with it up to and including the request with this index.
    Wrong { at: usize, why: String },
    /// Some run agrees with it before this index, and the search found none that goes further.
    Undecided { at: usize },
}

/// One algorithm's run, to check rows against.
pub struct RowCheck<'a> {
    pub problem: &'a CacheProblem,
    pub algorithm: &'a Algorithm,
    /// Its cache, which has served nothing.
    pub cache: Cache,
}

/// How many entries of a row some run agrees with, and whether it is certain that none does better.
type Agreement = (usize, bool);

impl RowCheck<'_> {
    /// `misses` has an entry for each of the first requests.
    pub fn check(&self, misses: &[bool]) -> RowVerdict {
        let leaves_at = self.agreement(self.cache.clone(), misses);
        if leaves_at == misses.len() {
            return RowVerdict::Same;
        }
        let (at, is_certain) = match self.algorithm {
            algorithm if algorithm.evicts_any_unmarked_page() => {
                (self.longest_for_marker(misses), true)
            }
            algorithm if *algorithm == random::ALGORITHM => (self.longest_for_random(misses), true),
            algorithm if *algorithm == online_min::ALGORITHM || algorithm.is_best() => {
                self.longest_by_sampling(misses)
            }
            // Its ties are among pages that never return, which no row can tell apart.
            algorithm if algorithm.is_opt() => (leaves_at, true),
            _ => self.longest_by_ties(misses),
        };
        match at.max(leaves_at) {
            at if at == misses.len() => RowVerdict::Possible { leaves_at },
            at if is_certain => RowVerdict::Wrong { at, why: self.why(at, misses[at], leaves_at) },
            at => RowVerdict::Undecided { at },
        }
    }

    fn row<'a>(&'a self, misses: &'a [bool]) -> impl Iterator<Item = (Page, bool)> {
        self.problem.requests.iter().copied().zip(misses.iter().copied())
    }

    fn agreement(&self, mut cache: Cache, misses: &[bool]) -> usize {
        self.row(misses)
            .take_while(|&(page, miss)| (cache.serve(page).event != Event::Hit) == miss)
            .count()
    }

    /// By symmetry, whatever has hit or missed so far, any old page may be among those evicted.
    fn longest_for_marker(&self, misses: &[bool]) -> usize {
        let mut phases = Phases::new(self.problem, self.cache.size());
        let is_possible = |&(page, miss): &(Page, bool)| match phases.request(page) {
            Class::Repeat | Class::Old { new: 0, .. } => !miss,
            Class::Old { .. } => true,
            Class::New | Class::Fill => miss,
        };
        self.row(misses).take_while(is_possible).count()
    }

    /// Any victim is legal, so evict the page that the row has missing soonest, or else the one
    /// that it has hitting latest. That is best for every prefix at once.
    fn longest_for_random(&self, misses: &[bool]) -> usize {
        let (start, page_count) = (&self.problem.start, self.problem.names.len());
        let requests = [start, &self.problem.requests[..misses.len()]].concat();
        let urgency = |next: u32| match next {
            NEVER => 0,
            next if misses[next as usize - start.len()] => i64::from(next) - i64::from(NEVER),
            next => i64::from(NEVER) - i64::from(next),
        };
        let mut held = std::collections::BTreeSet::new();
        let mut keys: Vec<Option<i64>> = vec![None; page_count];
        for (index, (&page, next)) in
            requests.iter().zip(next_uses(&requests, page_count)).enumerate()
        {
            let key = keys[page as usize];
            let was_held = key.is_some_and(|key| held.remove(&(key, page)));
            match index.checked_sub(start.len()) {
                Some(at) if misses[at] == was_held => return at,
                _ if held.len() == self.cache.size() => drop(held.pop_first()),
                _ => {}
            }
            keys[page as usize] = Some(urgency(next));
            held.insert((urgency(next), page));
        }
        misses.len()
    }

    /// The search budget, reduced for a rule, which takes each of its steps on each of `slots`.
    fn budget(&self, slots: usize) -> usize {
        SEARCH_BUDGET / self.algorithm.rule().map_or(1, |rule| rule.steps * slots)
    }

    /// The choices of OnlineMin and Best depend on earlier coins, so this only tries other seeds.
    fn longest_by_sampling(&self, misses: &[bool]) -> Agreement {
        let (problem, k) = (self.problem, self.cache.size());
        let seeds = self.budget(1) / (misses.len() * k + problem.names.len());
        let mut best = self.agreement(self.cache.clone(), misses);
        for seed in 0..seeds as u64 {
            best = best.max(self.agreement(problem.cache(self.algorithm, k, seed), misses));
            if best == misses.len() {
                return (best, true);
            }
        }
        let (page, earlier) = (problem.requests[best], &problem.requests[..best]);
        let is_first = !earlier.contains(&page) && !problem.start.contains(&page);
        let is_before_any_coin = self.cache.clone().serve_all(earlier).cost == 0;
        (best, k == 1 || is_first || is_before_any_coin || earlier.last() == Some(&page))
    }

    /// Depth first through the ties.
    fn longest_by_ties(&self, misses: &[bool]) -> Agreement {
        let (requests, k) = (&self.problem.requests, self.cache.size());
        let (mut best, mut work) = (0, 0);
        let mut forks: Vec<(usize, Cache, Vec<Slot>)> = Vec::new();
        let (mut at, mut cache) = (0, self.cache.clone());
        loop {
            while at < misses.len() && cache.slot_of(requests[at]).is_none() == misses[at] {
                let is_eviction = misses[at] && cache.pages().len() == k;
                let ties =
                    if is_eviction { cache.policy().candidates(requests[at]) } else { Vec::new() };
                work += 1 + ties.len();
                if ties.len() > 1 {
                    work += k + self.problem.names.len();
                    forks.push((at, cache.clone(), ties));
                    break;
                }
                cache.serve(requests[at]);
                at += 1;
            }
            best = best.max(at);
            let Some((fork, before, ties)) = forks.last_mut() else { return (best, true) };
            if best == misses.len() || work > self.budget(k) {
                return (best, false);
            }
            (at, cache) = (*fork + 1, before.clone());
            cache.serve_breaking_tie(requests[*fork], ties.remove(0));
            work += k + self.problem.names.len();
            forks.pop_if(|(.., ties)| ties.is_empty());
        }
    }

    /// Why the request with index `at` cannot be what the row claims.
    fn why(&self, at: usize, claims_miss: bool, leaves_at: usize) -> String {
        let CacheProblem { names, requests, start, .. } = self.problem;
        let (who, page) = (self.algorithm.name(), requests[at]);
        let (name, earlier) = (names.name(page), &requests[..at]);
        if !earlier.contains(&page) && !start.contains(&page) {
            return format!("{name} has not been requested before, so it cannot be in the cache.");
        }
        if self.algorithm.evicts_any_unmarked_page() {
            let mut phases = Phases::new(self.problem, self.cache.size());
            earlier.iter().for_each(|&page| _ = phases.request(page));
            return match phases.class_of(page) {
                Class::Repeat => {
                    format!("{name} is marked in this phase, and no coin evicts a marked page.")
                }
                Class::Old { .. } => {
                    format!("{name} is in the starting cache, and nothing has been evicted yet.")
                }
                _ => format!(
                    "{name} is not among the pages that the last full phase left in the cache, whatever the coins did."
                ),
            };
        }
        if self.algorithm.is_randomised() || leaves_at < at {
            let (state, choice) = (
                if claims_miss { "still in" } else { "out of" },
                if self.algorithm.is_randomised() { "coins" } else { "tie-breaks" },
            );
            return format!(
                "With any {choice} that give your earlier entries, {name} is {state} the cache."
            );
        }
        let mut cache = self.cache.clone();
        if claims_miss {
            cache.serve_all(earlier);
            let held: Vec<_> =
                cache.pages().iter().map(|&page| names.name(page).to_owned()).collect();
            return format!(
                "{name} is still cached: {who} holds {}.",
                crate::wording::listed(&held)
            );
        }
        let mut last_held = 0;
        for (index, &request) in earlier.iter().enumerate() {
            if cache.slot_of(page).is_some() {
                last_held = index;
            }
            cache.serve(request);
        }
        let mut cache = self.cache.clone();
        cache.serve_all(&earlier[..last_held]);
        let reason =
            CacheFrame::serving(&mut cache, who, names, earlier.get(last_held).copied()).reason;
        format!("{name} left the cache at request {}: {reason}", grouped(last_held + 1))
    }

    /// Whether `misses` is right where texts differ from this run: on Clock's bit at a load, or
    /// on Marker's marks at a given start. If so, says how.
    fn other_convention(&self, misses: &[bool]) -> Option<&'static str> {
        let mut other = self.problem.clone();
        let convention = if *self.algorithm == clock::ALGORITHM {
            other.options.load_sets_bit ^= true;
            match other.options.load_sets_bit {
                true => "a load sets the reference bit",
                false => "a load leaves the reference bit clear",
            }
        } else if self.algorithm.evicts_any_unmarked_page() {
            other.start_marked ^= true;
            if other.start_marked { "the start is marked" } else { "the start is unmarked" }
        } else {
            return None;
        };
        let cache = other.cache(self.algorithm, self.cache.size(), 0);
        let verdict = RowCheck { problem: &other, algorithm: self.algorithm, cache }.check(misses);
        matches!(verdict, RowVerdict::Same | RowVerdict::Possible { .. }).then_some(convention)
    }

    /// The verdict on `misses` in words.
    pub fn describe(&self, misses: &[bool], verdict: &RowVerdict) -> String {
        let (who, total) = (self.algorithm.name(), self.problem.requests.len());
        let extent = match misses.len() {
            given if given < total => {
                format!("Right so far, for {given} of {}", counted(total, "request"))
            }
            _ => format!("Right, for all {}", counted(total, "request")),
        };
        let choices = if self.algorithm.is_randomised() { "coins" } else { "tie-breaks" };
        match *verdict {
            RowVerdict::Same => format!("{extent}."),
            RowVerdict::Possible { leaves_at } => format!(
                "{extent}, with other {choices} than this run’s, which differs from yours at request {}.",
                grouped(leaves_at + 1),
            ),
            RowVerdict::Wrong { at, ref why } => {
                let (claimed, truth) = if misses[at] { ("miss", "hit") } else { ("hit", "miss") };
                let other = self.other_convention(misses).map_or(String::new(), |convention| {
                    format!("Your row is right if {convention}, as in some courses; the lab has the other setting. ")
                });
                format!(
                    "{other}The first difference is at request {}: you have a {claimed}, and for {who} it is a {truth}. {why}",
                    grouped(at + 1),
                )
            }
            RowVerdict::Undecided { at } => format!(
                "Right up to request {}. No {choices} that were tried give your next entry, but there are too many to try them all.",
                grouped(at),
            ),
        }
    }
}
