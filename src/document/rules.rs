//! The rules that a file, link or command brings, by name.
//!
//! A draft holds them as one text, `name:rule|name:rule`, in which `\` keeps the next character.

use crate::algorithm::{Algorithm, REGISTRY};
use crate::error::{Error, Result};
use crate::rule::{self, limits::MAX_RULES};

const COLOURS: [u32; 8] =
    [0xA58A00, 0xC2419A, 0x0F9BA8, 0x8457E0, 0x4C9A2A, 0xD9534F, 0x9C7A5B, 0x5C86A8];

/// Names and texts, which can hold any mistake.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rules(pub Vec<(String, String)>);

impl Rules {
    pub fn read(written: &str) -> Self {
        let mut rules = Vec::new();
        let (mut parts, mut part) = ([String::new(), String::new()], 0);
        let mut characters = written.chars();
        loop {
            match characters.next() {
                Some('\\') => parts[part].extend(characters.next()),
                Some(':') if part == 0 => part = 1,
                Some(character) if character != '|' => parts[part].push(character),
                end => {
                    let [name, text] = std::mem::take(&mut parts);
                    if std::mem::take(&mut part) == 1 || !name.is_empty() {
                        rules.push((name, text));
                    }
                    if end.is_none() {
                        return Self(rules);
                    }
                }
            }
        }
    }

    pub fn write(&self) -> String {
        let mut written = String::new();
        for (name, text) in &self.0 {
            for (part, special, end) in [(name, "\\|:", ':'), (text, "\\|", '|')] {
                for character in part.chars() {
                    written.extend(special.contains(character).then_some('\\'));
                    written.push(character);
                }
                written.push(end);
            }
        }
        written.pop();
        written
    }

    /// The rules among `algorithms`.
    pub fn of(algorithms: &[Algorithm]) -> Self {
        let entry = |one: &Algorithm| Some((one.id().to_owned(), one.rule()?.text.clone()));
        Self(algorithms.iter().filter_map(entry).collect())
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.0.iter().position(|(own, _)| own == name)
    }

    /// The ids in a typed list. Spaces separate them as commas do, except in the name of a rule.
    pub fn ids<'a>(&self, list: &'a str) -> std::vec::IntoIter<&'a str> {
        let mut ids = Vec::new();
        for item in list.split(',').map(str::trim).filter(|item| !item.is_empty()) {
            match self.position(item) {
                Some(_) => ids.push(item),
                None => ids.extend(item.split(' ').filter(|id| !id.is_empty())),
            }
        }
        ids.into_iter()
    }

    /// The rule with this name, or else the built-in algorithm.
    pub fn find(&self, id: &str) -> Result<Algorithm> {
        if let Some(index) = self.position(id) {
            return self.compile(index);
        }
        Algorithm::find(id).map_err(|error| {
            let own = self.0.iter().map(|(name, _)| name.as_str());
            let ids: Vec<&str> = own.chain(REGISTRY.iter().map(|one| one.id())).collect();
            if self.0.is_empty() { error } else { Error::unknown("algorithm", id, &ids) }
        })
    }

    pub fn compile_all(&self) -> Result<Vec<Algorithm>> {
        (0..self.0.len()).map(|index| self.compile(index)).collect()
    }

    pub fn compile(&self, index: usize) -> Result<Algorithm> {
        let (name, text) = &self.0[index];
        if self.0.len() > MAX_RULES {
            let error = Error::new(format!("there are more than {MAX_RULES}"), "Remove some");
            return Err(error.at("rules"));
        }
        self.check_name(index)?;
        rule::compile(name, text, self.colour(index))
    }

    pub fn check_name(&self, index: usize) -> Result<()> {
        let (name, _) = &self.0[index];
        let checked = match self.0.iter().filter(|(other, _)| other == name).count() {
            1 => rule::check_name(name),
            _ => Err(Error::new("two rules have this name", "Rename one of them")),
        };
        checked.map_err(|error| error.at(rule::place(name)))
    }

    /// Adds those of `others` whose names it lacks, while there is room.
    pub fn adopt(&mut self, others: Self) {
        for (name, text) in others.0 {
            if self.position(&name).is_none() && self.0.len() < MAX_RULES {
                self.0.push((name, text));
            }
        }
    }

    /// Removes a rule, and returns its text.
    pub fn take(&mut self, name: &str) -> Option<String> {
        Some(self.0.remove(self.position(name)?).1)
    }

    /// It follows from the name, and so is the same on every page, unless an earlier rule has it.
    fn colour(&self, index: usize) -> u32 {
        let (mut taken, mut own) = (0_u8, 0);
        for (name, _) in &self.0[..=index] {
            taken = if taken == u8::MAX { 0 } else { taken };
            own = name.bytes().map(usize::from).sum::<usize>() % COLOURS.len();
            while taken >> own & 1 == 1 {
                own = (own + 1) % COLOURS.len();
            }
            taken |= 1 << own;
        }
        COLOURS[own]
    }
}

/// `Rules::find`, for the rules as a draft holds them.
pub fn find(rules: &str, id: &str) -> Result<Algorithm> {
    Rules::read(rules).find(id)
}

/// The rules among `algorithms`, as a draft holds them.
pub fn of(algorithms: &[Algorithm]) -> String {
    Rules::of(algorithms).write()
}

/// `Rules::ids`, for the rules as a draft holds them.
pub fn ids<'a>(list: &'a str, rules: &str) -> std::vec::IntoIter<&'a str> {
    Rules::read(rules).ids(list)
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn any_names_and_texts_survive_a_draft(parts in vec([0..4_096_usize, 0..4_096], 0..4)) {
            let word = |code: usize| {
                let letter = |place: usize| ["", "a", ":", "|", "\\", "\n", " ", "é"][code >> (3 * place) & 7];
                (0..4).map(letter).collect::<String>()
            };
            let rules = Rules(parts.iter().map(|&[name, text]| (word(name), word(text))).collect());
            prop_assert_eq!(Rules::read(&rules.write()), rules);
        }
    }

    #[test]
    fn rules_side_by_side_have_different_colours() {
        let written = "ab:evict random|ba:evict random|my rule:evict random";
        let colours: Vec<_> =
            ids("ab ba, my rule", written).map(|id| find(written, id).unwrap().colour()).collect();
        assert!(matches!(colours[..], [a, b, c] if a != b && b != c && a != c));
    }
}
