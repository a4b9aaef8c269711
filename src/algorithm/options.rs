//! The settings that single algorithms take. Links, files, flags and controls are all made from
//! `OPTIONS`, so a new one is a field and an entry here, and is then read by its algorithm.

use crate::space::{Length, UNIT};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    /// Whether Clock sets a page's bit when it loads it.
    pub load_sets_bit: bool,
    /// GreedyDual's δ, from the least allowed (0) to the greatest (`UNIT`).
    pub delta: Length,
    /// λ-DC's λ, from full trust in the predictions (0) to DC (`UNIT`).
    pub lambda: Length,
}

impl Default for Options {
    fn default() -> Self {
        Self { load_sets_bit: true, delta: UNIT, lambda: UNIT / 2 }
    }
}

pub struct OptionDefinition {
    /// Its name in links and files. Its flag has hyphens for the underscores.
    pub key: &'static str,
    /// The id of the algorithm that reads it.
    pub algorithm: &'static str,
    pub label: &'static str,
    /// Its entry in the glossary, if the label needs one.
    pub term: Option<&'static str>,
    pub kind: OptionKind,
}

pub enum OptionKind {
    Switch(fn(&mut Options) -> &mut bool),
    /// A number from 0 to 1, and what each end gives.
    Fraction(fn(&mut Options) -> &mut Length, [&'static str; 2]),
}

pub static OPTIONS: [OptionDefinition; 3] = [
    OptionDefinition {
        key: "load_sets_bit",
        algorithm: "clock",
        label: "A load sets Clock’s bit",
        term: None,
        kind: OptionKind::Switch(|options| &mut options.load_sets_bit),
    },
    OptionDefinition {
        key: "delta",
        algorithm: "greedy-dual",
        label: "GreedyDual’s δ",
        term: Some("delta"),
        kind: OptionKind::Fraction(|options| &mut options.delta, ["Balance", "GreedyDual"]),
    },
    OptionDefinition {
        key: "lambda",
        algorithm: "lambda-dc",
        label: "λ",
        term: None,
        kind: OptionKind::Fraction(|options| &mut options.lambda, ["trust", "DC"]),
    },
];
