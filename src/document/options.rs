//! The algorithms' options as text, for links, files and flags alike.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::link::Link;
use super::settings::{Key, Linked};
use crate::algorithm::{Algorithm, OPTIONS, OptionDefinition, OptionKind, Options};
use crate::error::{Error, Result};
use crate::space::{Length, UNIT, number};
use crate::text::field::{flag, within};

/// λ is the one option that also chooses the space and the algorithms, where those are left out.
pub const LAMBDA: Key<String> = Key::named("lambda");

/// The text of each option that is given, by its key.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct OptionsDraft(BTreeMap<String, String>);

impl OptionsDraft {
    /// An empty text leaves the option out.
    pub fn set(&mut self, key: &str, text: &str) {
        match text {
            "" => self.0.remove(key),
            _ => self.0.insert(key.to_owned(), text.to_owned()),
        };
    }

    /// Asks for the text of each option.
    pub fn gather(text: impl Fn(&OptionDefinition) -> String) -> Self {
        let mut draft = Self::default();
        OPTIONS.iter().for_each(|option| draft.set(option.key, &text(option)));
        draft
    }

    /// The options that differ from the defaults.
    pub fn of(options: Options) -> Self {
        Self::gather(|option| match written(option, options) {
            text if text == written(option, Options::default()) => String::new(),
            text => text,
        })
    }

    pub fn text(&self, key: &str) -> &str {
        self.0.get(key).map_or("", |text| text.trim())
    }

    pub fn has_lambda(&self) -> bool {
        !self.text(LAMBDA.name).is_empty()
    }

    /// `usual`, with the values that are given. A mistake is an error only in an option of one of
    /// the `readers`, as a page shows no control with which to correct another.
    pub fn over<'a>(
        &self,
        mut usual: Options,
        readers: impl IntoIterator<Item = &'a Algorithm>,
    ) -> Result<Options> {
        let ids: Vec<&str> = readers.into_iter().map(Algorithm::id).collect();
        for option in OPTIONS.iter().filter(|option| !self.text(option.key).is_empty()) {
            let text = self.text(option.key);
            let read = match option.kind {
                OptionKind::Switch(field) => flag(text).map(|on| *field(&mut usual) = on),
                OptionKind::Fraction(field, ends) => {
                    fraction(text, ends).map(|value| *field(&mut usual) = value)
                }
            };
            if ids.contains(&option.algorithm) {
                read.map_err(within(option.key))?;
            }
        }
        Ok(usual)
    }
}

/// One option's value in `options`. It is also valid JSON.
pub fn written(option: &OptionDefinition, mut options: Options) -> String {
    match option.kind {
        OptionKind::Switch(field) => field(&mut options).to_string(),
        OptionKind::Fraction(field, _) => number::exact(*field(&mut options)),
    }
}

fn fraction(text: &str, [low, high]: [&str; 2]) -> Result<Length> {
    match number::parse(text)? {
        value @ 0..=UNIT => Ok(value),
        value => Err(Error::new(
            format!("{} is not from 0 to 1", number::exact(value)),
            format!("Use 0 for {low}, 1 for {high}, or a fraction in between"),
        )),
    }
}

impl Linked for OptionsDraft {
    fn keys() -> Vec<&'static str> {
        OPTIONS.iter().map(|option| option.key).collect()
    }

    fn read(link: &Link) -> Self {
        Self::gather(|option| link.get(option.key).to_owned())
    }

    fn write(&self, link: &mut Link) {
        for option in &OPTIONS {
            link.set(option.key, self.0.get(option.key).map_or("", String::as_str));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithm::REGISTRY;
    use crate::document::arena_draft::ArenaDraft;
    use crate::document::draft::Draft;
    use crate::document::sweep_draft::SweepDraft;
    use crate::simulation::Scenario;

    #[test]
    fn every_option_reaches_a_scenario_a_file_a_sweep_and_a_game() {
        for option in &OPTIONS {
            let algorithm = Algorithm::find(option.algorithm).unwrap();
            let space = if algorithm.runs_a_cache() { "paging" } else { "line" };
            let OptionDefinition { key, algorithm: id, .. } = option;
            let link = Link::parse(&format!(
                "#/page?space={space}&k=2&requests=1,2&algorithms={id}&algorithm={id}&{key}=0"
            ));
            let options = OptionsDraft::read(&link);
            let wanted = options.over(Options::default(), REGISTRY.iter().copied()).unwrap();
            assert_ne!(wanted, Options::default());

            let scenario = Draft::read(&link).to_scenario().unwrap();
            let saved = Scenario::from_json(&scenario.to_json()).unwrap();
            let linked = Draft::from_scenario(&saved).to_scenario().unwrap();
            assert_eq!(linked.problem.options(), wanted);
            let sweep = SweepDraft { algorithms: (*id).into(), options, ..SweepDraft::default() };
            assert_eq!(sweep.to_sweep(None).unwrap().options, wanted);
            assert_eq!(ArenaDraft::read(&link).to_arena().unwrap().space.empty().options(), wanted);
        }
    }

    #[test]
    fn a_mistake_waits_until_its_algorithm_runs() {
        let open = |id| {
            Draft::read(&Link::parse(&format!("#/paging?delta=2&algorithms={id}"))).to_scenario()
        };
        assert!(open("lru").is_ok());
        let message = open("greedy-dual").unwrap_err().to_string();
        assert!(message.starts_with("delta: 2 is not from 0 to 1"), "{message}");
    }
}
