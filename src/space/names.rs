//! The names of pages and points, and the number that stands for each.

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::wording::quoted;

/// Names numbered from 0 in order of first appearance.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Names {
    names: Vec<String>,
    numbers: FxHashMap<String, u32>,
}

impl Names {
    /// Refuses a name that comes twice.
    pub fn distinct<'a>(names: impl IntoIterator<Item = &'a str>) -> Result<Self> {
        let mut distinct = Self::default();
        for name in names {
            if distinct.find(name).is_some() {
                let cause = format!("{} is listed twice", quoted(name));
                return Err(Error::new(cause, "Rename or remove one of them"));
            }
            distinct.intern(name);
        }
        Ok(distinct)
    }

    /// "1", "2", … up to `count`.
    pub fn numbered(count: usize) -> Self {
        let mut names = Self::default();
        for number in 1..=count {
            names.intern(&number.to_string());
        }
        names
    }

    pub fn intern(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| {
            let number = self.names.len() as u32;
            self.names.push(name.to_owned());
            self.numbers.insert(name.to_owned(), number);
            number
        })
    }

    pub fn find(&self, name: &str) -> Option<u32> {
        self.numbers.get(name).copied()
    }

    pub fn name(&self, number: u32) -> &str {
        &self.names[number as usize]
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }
}
