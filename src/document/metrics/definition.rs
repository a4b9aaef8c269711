//! What a kind of metric space tells the files, the links and the pages about itself.

use serde::{Deserialize, Serialize};

use crate::document::json::Fields;
use crate::document::settings::{Key, Linked, settings};
use crate::error::Result;
use crate::space::{Length, Metric, Names, SpaceKind};
use crate::text::field::{flag, optional};

settings! {
    /// The typed fields that define a metric space. Each kind reads only its own.
    #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
    pub struct MetricText {
        pub length: String,
        pub edges: String,
        pub norm: String,
        pub points: String,
        pub matrix: String,
        pub directed: String,
    }
}

impl MetricText {
    pub fn is_directed(&self) -> Result<bool> {
        Ok(optional(&self.directed, "directed", flag)?.unwrap_or(false))
    }

    pub fn set_directed(&mut self, is_directed: bool) {
        self.directed = if is_directed { "1" } else { "" }.to_owned();
    }

    pub fn get(&self, key: Key<String>) -> &str {
        let Self { length, edges, norm, points, matrix, directed } = self;
        let mut fields =
            Self::keys().into_iter().zip([length, edges, norm, points, matrix, directed]);
        fields.find(|(name, _)| *name == key.name).map_or("", |(_, text)| text)
    }
}

pub struct Definition {
    pub kind: SpaceKind,
    /// Its fields on the Servers page.
    pub inputs: &'static [Input],
    /// An error is placed at the key of its field.
    pub read: fn(&MetricText) -> Result<Metric>,
    /// The fields of `space` in a scenario file, apart from `kind`.
    pub json_fields: &'static [&'static str],
    pub read_json: fn(&Fields) -> Result<Metric>,
    /// The space on a printed worksheet, such as "Circumference: 12". It may be empty.
    pub in_words: fn(&MetricText) -> String,
    /// How to use the space editor.
    pub instructions: &'static str,
    /// Titles and links. Choosing the kind opens the first.
    pub examples: &'static [(&'static str, &'static str)],
    /// None if the points are coordinates.
    pub named_points: Option<NamedPoints>,
}

/// The inverse of a definition's `read` and `read_json`.
pub trait Writable {
    fn write(&self, text: &mut MetricText);

    /// Each field's name and its JSON.
    fn json(&self) -> Vec<(&'static str, String)>;
}

pub struct Input {
    pub label: &'static str,
    pub key: Key<String>,
    pub control: Control,
}

pub const ONE_WAY: Input =
    Input { label: "One-way", key: MetricText::directed, control: Control::Checkbox };

pub enum Control {
    Checkbox,
    Text,
    /// Several lines, with a hint below them.
    Lines(&'static str),
    /// Values and their labels. The first is the default.
    Menu(&'static [(&'static str, &'static str)]),
}

/// How the games and the space editor change the points of a space.
///
/// The functions work on the text, so they still work while it has a mistake that makes it no metric.
pub struct NamedPoints {
    /// The field that lists the points.
    pub key: Key<String>,
    /// That field's label on the Adversary page.
    pub game_label: &'static str,
    /// What a game uses while the field is empty, in words.
    pub game_default: &'static str,
    /// What the field starts as. Its distances are small and whole, so that the solver finishes.
    pub game_example: &'static str,
    /// The editor deletes no point from a space of this size.
    pub fewest: usize,
    /// Adds the named point to a space that has at least `Names`.
    pub add: fn(&mut MetricText, &str, &Names) -> Result<()>,
    pub remove: fn(&mut MetricText, &str) -> Result<()>,
    /// The numbers that the editor shows for the named point.
    pub numbers: fn(&MetricText, &str) -> Vec<Number>,
}

type SetNumber = dyn Fn(&mut MetricText, Length) -> Result<()>;

/// A coordinate of a point, or its distance to another.
pub struct Number {
    pub label: String,
    pub value: Length,
    pub is_positive: bool,
    pub set: Box<SetNumber>,
}
