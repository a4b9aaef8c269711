//! A circle, defined by its circumference.

use super::definition::{Control, Definition, Input, MetricText, Writable};
use super::line;
use crate::document::json::{self, Fields};
use crate::error::Result;
use crate::space::{Circle, Metric, SpaceKind, number};
use crate::text::field::within;

pub const DEFINITION: Definition = Definition {
    kind: SpaceKind::Circle,
    inputs: &[Input { label: "Circumference", key: MetricText::length, control: Control::Text }],
    read,
    json_fields: &["length"],
    read_json,
    in_words: |text| format!("Circumference: {}", text.length.trim()),
    instructions: line::DEFINITION.instructions,
    examples: &[(
        "Circle: a clock face",
        "servers?space=circle&k=2&length=12&start=0 6&requests=2 0 2 0 2 0 2 0 9 7 9 4 11 4&algorithms=wfa,greedy,opt",
    )],
    named_points: None,
};

fn read(text: &MetricText) -> Result<Metric> {
    let length = number::parse_positive(text.length.trim()).map_err(within("length"))?;
    Ok(Metric::Circle(Circle { length }))
}

fn read_json(fields: &Fields) -> Result<Metric> {
    Ok(Metric::Circle(Circle { length: fields.required("length", json::positive)? }))
}

impl Writable for Circle {
    fn write(&self, text: &mut MetricText) {
        text.length = number::exact(self.length);
    }

    fn json(&self) -> Vec<(&'static str, String)> {
        vec![("length", json::write_length(self.length))]
    }
}
