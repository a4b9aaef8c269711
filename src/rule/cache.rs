//! A rule as the policy of a cache. A miss takes O(k) time for each term, and a hit O(1) unless
//! the rule reads `recency`.

use std::sync::Arc;

use super::machine::{Choice, Failure, Row, Table, Watch};
use super::program::{AGE, Column, PREDICTED, Program, RECENCY, WEIGHT};
use super::reason::{self, Round};
use super::stop::{self, Stop};
use crate::algorithm::{
    CacheSetup, CacheStory, Event, Memory, Policy, Slot, Unsolvable, Variable, Victim,
};
use crate::error::Error;
use crate::random::Coin;
use crate::space::{Length, Names, Page, Total, UNIT, Weights, number};
use crate::wording::{listed, quoted};

#[derive(Clone)]
pub struct CacheRule {
    program: Arc<Program>,
    table: Table,
    /// For each occupied slot, its page and the time of its latest request.
    slots: Vec<(Page, u64)>,
    /// Scratch space for the rows that are being worked on.
    rows: Vec<Row>,
    keeps_recency: bool,
    keeps_age: bool,
    weights: Weights,
    /// The prediction that comes with the request at hand.
    predicted: Length,
    coin: Coin,
    /// The requests served, and how many of them only loaded the starting pages.
    time: u64,
    start: u64,
    /// The first failure, the page requested then, and the page whose value failed.
    stop: Option<Box<(Stop, Page, Page)>>,
}

impl CacheRule {
    pub fn new(program: &Arc<Program>, setup: CacheSetup) -> Self {
        let rows = setup.k.min(setup.page_count);
        Self {
            program: Arc::clone(program),
            table: Table::new(program, rows, setup.k),
            slots: Vec::with_capacity(rows),
            rows: Vec::with_capacity(rows),
            keeps_recency: program.reads(RECENCY),
            keeps_age: program.reads(AGE),
            weights: setup.weights,
            predicted: 0,
            coin: setup.coin,
            time: 0,
            start: 0,
            stop: None,
        }
    }

    fn select_all(&mut self) {
        self.rows.clear();
        self.rows.extend(0..self.slots.len() as Row);
    }

    fn choose(&mut self, watch: Watch) -> Result<Choice, Failure> {
        self.select_all();
        self.table.choose(&self.program, &mut self.rows, &mut self.coin, watch)
    }

    fn halt(&mut self, failure: Failure, requested: Page) {
        let request = (self.time + 1 - self.start) as usize;
        let stop = Stop::new(&self.program, &self.table, failure, request);
        self.stop = Some(Box::new((stop, requested, self.slots[failure.2 as usize].0)));
    }

    /// Gives `slot` the rank 1. It had the rank `was`, or 0 if it was empty.
    fn promote(&mut self, column: Column, slot: Slot, was: Length) {
        let was = if was == 0 { Length::MAX } else { was };
        let passed = if was == UNIT { 0 } else { self.slots.len() };
        let ranks = self.table.column(column);
        for rank in &mut ranks[..passed] {
            // The sign of a difference is a mask, which lets the loop use vector instructions.
            *rank += UNIT & ((*rank - was) >> 63);
        }
        ranks[slot] = UNIT;
    }

    fn finish_request(&mut self, slot: Slot, recency: Length) {
        if self.keeps_recency {
            self.promote(RECENCY, slot, recency);
        }
        self.time += 1;
        self.slots[slot].1 = self.time;
    }

    /// `on evict` waits until here, as the quiz may break a tie in favour of another slot.
    fn try_load(&mut self, slot: Slot, page: Page) -> Result<(), Failure> {
        if slot == self.slots.len() {
            self.slots.push((page, 0));
        } else if !self.program.on_evict.is_empty() {
            self.select_all();
            self.rows.swap_remove(slot);
            self.table.victim = slot;
            self.table.assign(&self.program, &self.program.on_evict, &mut self.rows)?;
        }
        let (recency, age) = (self.table[(RECENCY, slot)], self.table[(AGE, slot)]);
        for column in RECENCY..self.program.names.len() {
            self.table[(column, slot)] = 0;
        }
        self.table[(WEIGHT, slot)] = self.weights.of(page);
        self.table[(PREDICTED, slot)] = self.predicted;
        self.slots[slot].0 = page;
        self.table.assign(&self.program, &self.program.on_load, &mut [slot as Row])?;
        if self.keeps_age {
            self.promote(AGE, slot, age);
        }
        self.finish_request(slot, recency);
        Ok(())
    }

    fn explain_hit(&self, story: &CacheStory) -> String {
        let mut after = self.clone();
        after.hit(story.slot);
        let is_set = |&column: &Column| self.program.on_hit.iter().any(|one| one.to == column);
        let described = |column: Column| {
            let value = number::brief(after.table[(column, story.slot)]);
            format!("{} to {value}", self.program.names[column])
        };
        match self.program.variables().filter(is_set).map(described).collect::<Vec<_>>() {
            changes if changes.is_empty() => story.sentence("evicts nothing", ""),
            changes => story.sentence(&format!("sets its {}", listed(&changes)), ""),
        }
    }
}

impl Policy for CacheRule {
    fn predict(&mut self, prediction: Length) {
        self.predicted = prediction.min(number::LARGEST);
    }

    fn hit(&mut self, slot: Slot) {
        if self.stop.is_none() {
            self.table[(PREDICTED, slot)] = self.predicted;
            match self.table.assign(&self.program, &self.program.on_hit, &mut [slot as Row]) {
                Ok(()) => self.finish_request(slot, self.table[(RECENCY, slot)]),
                Err(failure) => self.halt(failure, self.slots[slot].0),
            }
        }
    }

    fn load(&mut self, slot: Slot, page: Page) {
        if self.stop.is_none()
            && let Err(failure) = self.try_load(slot, page)
        {
            self.halt(failure, page);
        }
    }

    fn evict(&mut self, page: Page) -> Victim {
        if self.stop.is_some() {
            return Victim::Slot(0);
        }
        let victim = match self.choose(&mut |_, _, _| {}) {
            Ok(Choice { finalists, drawn }) => drawn.or_else(|| {
                let tied = self.rows[..finalists].iter().copied();
                tied.min_by_key(|&row| self.slots[row as usize].1)
            }),
            Err(failure) => {
                self.halt(failure, page);
                None
            }
        };
        Victim::Slot(victim.unwrap_or(0) as Slot)
    }

    fn evict_slot(&mut self, _: Page, slot: Slot) -> Option<f64> {
        self.select_all();
        self.table.chance_of(&self.program, &mut self.rows, &mut self.coin, slot as Row).ok()
    }

    fn started_full(&mut self) {
        self.start = self.time;
        if let Some(stop) = &mut self.stop {
            stop.0.request = 0;
        }
    }

    fn failure(&self, names: Option<&Names>) -> Option<Error> {
        let (stop, requested, page) = self.stop.as_deref()?;
        let row = match names {
            Some(names) => format!("page {}", quoted(names.name(*page))),
            None => format!("the page in frame {}", stop.failure.2 + 1),
        };
        Some(stop.error(&self.program, names.map(|names| names.name(*requested)), &row))
    }

    fn values(&self, slot: Slot) -> Vec<(&str, Length)> {
        let program = &*self.program;
        let is_shown = |&column: &Column| match program.variables() {
            variables if variables.is_empty() => program.reads(column),
            variables => variables.contains(&column),
        };
        let shown = (RECENCY..program.names.len()).filter(is_shown);
        shown.map(|column| (&*program.names[column], self.table[(column, slot)])).collect()
    }

    fn encode_state(&self, memory: &mut Memory) -> Result<(), Unsolvable> {
        let program = &*self.program;
        for column in program.remembered() {
            memory.each_slot(|slot| self.table[(column, slot)].into());
        }
        if self.keeps_age {
            memory.each_slot(|slot| self.table[(AGE, slot)].into());
        }
        // No two pages have one age, so a key that is just that leaves no tie for recency to break.
        if self.keeps_recency || !program.chooses_by(AGE) {
            let newer =
                |slot: Slot| self.slots.iter().filter(|one| one.1 > self.slots[slot].1).count();
            memory.each_slot(|slot| newer(slot) as Total);
        }
        Ok(())
    }

    fn variable(&self, index: usize) -> Option<Variable> {
        Some(stop::blame(&self.program, self.program.remembered().nth(index)?))
    }

    fn candidates(&self, _: Page) -> Vec<Slot> {
        let mut trial = self.clone();
        let finalists = match self.stop {
            None => trial.choose(&mut |_, _, _| {}).map_or(0, |choice| choice.finalists),
            Some(_) => 0,
        };
        let is_finalist = |&slot: &Slot| trial.rows[..finalists].contains(&(slot as Row));
        (0..self.slots.len()).filter(|slot| finalists > 1 && is_finalist(slot)).collect()
    }

    fn explain(&self, story: &CacheStory) -> String {
        if story.event == Event::Hit {
            return self.explain_hit(story);
        }
        let mut rounds: Vec<Round> = Vec::new();
        if story.event != Event::Fill && self.stop.is_none() {
            // A failure is reported by whoever made the run.
            let _ = self.clone().choose(&mut |key, rows, value| {
                let tied = (0..self.slots.len() as Row).filter(|row| rows.contains(row));
                rounds.push((key, tied.map(|row| (row as usize, value(row))).collect()));
            });
        }
        let label = |slot| format!("page {}", story.name_in(slot));
        let last_resort = "the least recently requested";
        let why = reason::why(&self.program, &rounds, story.slot, &label, last_resort);
        story.sentence("", &format!("which has {why}"))
    }
}
