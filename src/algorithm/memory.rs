//! An algorithm's state, encoded for the exact solver.

use std::ops::Range;

use crate::space::{Page, Total};

/// A description of one state, as exact lists of numbers. The solver adds what it can see: the
/// cached pages and their weights, or the servers' places.
///
/// Two states with the same lists must behave alike, whatever the pages are called and whichever
/// slots they are in. So write ranks rather than times, and the credit that is left rather than sums.
#[derive(Default)]
pub struct Memory {
    pub(crate) cached: Vec<Page>,
    /// A list for each page, or for each server.
    pub(crate) lists: Vec<Vec<Total>>,
    pub(crate) shared: Vec<Total>,
    pub(crate) has_work_function: bool,
    pub(crate) are_servers_alike: bool,
}

impl Memory {
    /// Forgets everything, ready for this many pages or servers.
    pub fn reset(&mut self, count: usize, cached: &[Page]) {
        cached.clone_into(&mut self.cached);
        self.lists.resize(count, Vec::new());
        self.lists.iter_mut().for_each(Vec::clear);
        self.shared.clear();
        (self.has_work_function, self.are_servers_alike) = (false, false);
    }

    /// The occupied slots.
    pub fn slots(&self) -> Range<usize> {
        0..self.cached.len()
    }

    pub fn absent_pages(&self) -> Vec<Page> {
        (0..self.lists.len() as Page).filter(|page| !self.cached.contains(page)).collect()
    }

    /// Adds to the list of the page in an occupied slot.
    pub fn slot(&mut self, slot: usize, value: Total) {
        self.page(self.cached[slot], value);
    }

    /// Adds one value to the list of each occupied slot.
    pub fn each_slot(&mut self, value: impl Fn(usize) -> Total) {
        self.slots().for_each(|slot| self.slot(slot, value(slot)));
    }

    /// Adds to the list of a page, which need not be cached.
    pub fn page(&mut self, page: Page, value: Total) {
        self.lists[page as usize].push(value);
    }

    pub fn server(&mut self, server: usize, value: Total) {
        self.lists[server].push(value);
    }

    /// Adds a value that belongs to no page or server.
    pub fn shared(&mut self, value: Total) {
        self.shared.push(value);
    }

    /// The strategy reads the work function, though only differences of its values. The solver
    /// keeps that itself.
    pub fn work_function(&mut self) {
        self.has_work_function = true;
    }

    /// The servers' numbers never change what the strategy pays.
    pub fn servers_are_alike(&mut self) {
        self.are_servers_alike = true;
    }
}

/// Why a state cannot be encoded. The solver stops at the first such state.
#[derive(Debug, PartialEq, Eq)]
pub enum Unsolvable {
    /// The algorithm is randomised, or does not encode its state.
    Silent,
    /// The end of the sentence "… cannot be solved exactly, as".
    Because(&'static str),
}

/// The value to name when there are too many states: "… as `name` takes more than 1,000 values".
pub struct Variable {
    pub name: String,
    /// Empty for the usual one.
    pub remedy: String,
}
