//! The line, which has nothing to define.

use super::definition::{Definition, MetricText, Writable};
use crate::space::{Metric, SpaceKind};

pub const DEFINITION: Definition = Definition {
    kind: SpaceKind::Line,
    inputs: &[],
    read: |_| Ok(Metric::Line),
    json_fields: &[],
    read_json: |_| Ok(Metric::Line),
    in_words: |_| String::new(),
    instructions: "Drag a point to move it with all its requests. Tap elsewhere to add a request there.",
    examples: &[
        (
            "Line: greedy’s trap",
            "servers?space=line&k=2&start=0 10&requests=(1 0)x20&algorithms=dc,greedy,opt",
        ),
        (
            "Line: three servers",
            "servers?space=line&k=3&start=0 10 20&requests=6 15 2 18 9 13 4 20 11 7 16 0&algorithms=dc,lazy-dc,opt",
        ),
        (
            "Line: the work function",
            "servers?space=line&k=2&start=0 10&requests=(3 0)x6 10 7 10 7&algorithms=wfa,dc,opt",
        ),
    ],
    named_points: None,
};

pub struct Line;

impl Writable for Line {
    fn write(&self, _: &mut MetricText) {}

    fn json(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }
}
