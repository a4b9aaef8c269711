//! Named points in the plane, and the norm that measures between them.

use serde_json::Value;

use super::definition::{Control, Definition, Input, MetricText, NamedPoints, Number, Writable};
use crate::document::json::{self, Fields};
use crate::document::json_text;
use crate::error::Result;
use crate::space::{Length, Metric, Names, Norm, Plane, SpaceKind, UNIT, number};
use crate::text::field::{optional, within};
use crate::text::space::{parse_points, write_points};

pub const DEFINITION: Definition = Definition {
    kind: SpaceKind::Plane,
    inputs: &[
        Input {
            label: "Distance",
            key: MetricText::norm,
            control: Control::Menu(&[("l2", "L2: straight line"), ("l1", "L1: city blocks")]),
        },
        Input {
            label: "Points",
            key: MetricText::points,
            control: Control::Lines("A name, x and y on each line."),
        },
    ],
    read,
    json_fields: &["norm", "points"],
    read_json,
    in_words: |text| {
        let norm = if norm(text) == Ok(Norm::L1) { ", with L1 distance" } else { "" };
        format!("Points{norm}: {}", text.points.trim())
    },
    instructions: "Tap empty space to add a point. Drag a point to move it, or tap it to pick it.",
    examples: &[
        (
            "Plane: two towns",
            "servers?space=plane&k=2&norm=l2&points=A 0 0;B 3 1;C 1 4;D 9 6;E 11 3&start=A D&requests=(B C A)x4 E D E B&algorithms=wfa,greedy,opt&seed=1",
        ),
        (
            "Plane: city blocks",
            "servers?space=plane&k=3&norm=l1&points=A 0 0;B 4 2;C 1 6;D 8 7;E 10 1;F 6 4&start=A C E&requests=F B D F A D B C F E B D&algorithms=harmonic,balance,opt&seed=1",
        ),
    ],
    named_points: Some(NamedPoints {
        key: MetricText::points,
        game_label: "Points in the plane",
        game_default: "spread evenly",
        game_example: "A 0 0\nB 4 0\nC 0 3",
        fewest: 1,
        add,
        remove,
        numbers,
    }),
};

fn read(text: &MetricText) -> Result<Metric> {
    Plane::new(norm(text)?, &points(text)?).map(Metric::Plane).map_err(within("points"))
}

fn norm(text: &MetricText) -> Result<Norm> {
    Ok(optional(&text.norm, "norm", Norm::find)?.unwrap_or(Norm::L2))
}

fn points(text: &MetricText) -> Result<Vec<(String, [Length; 2])>> {
    parse_points(&text.points).map_err(within("points"))
}

fn read_json(fields: &Fields) -> Result<Metric> {
    let norm = fields.optional("norm", |norm| Norm::find(&json::word(norm)?))?.unwrap_or(Norm::L2);
    let read = |points: &Value| Plane::new(norm, &json::by_name(points, read_point)?);
    fields.required("points", read).map(Metric::Plane)
}

fn read_point(value: &Value) -> Result<[Length; 2]> {
    json::list(value, json::length)?
        .try_into()
        .map_err(|_| json::mismatch(value, "a point such as [0, 2.5]"))
}

impl Writable for Plane {
    fn write(&self, text: &mut MetricText) {
        text.norm = self.norm().id().to_owned();
        text.points = write_points(&self.named_points());
    }

    fn json(&self) -> Vec<(&'static str, String)> {
        let entry = |(name, point): &(String, [Length; 2])| {
            json_text::field(name, json_text::lengths(point))
        };
        let points = json_text::object(self.named_points().iter().map(entry).collect());
        vec![("norm", json_text::string(self.norm().id())), ("points", points)]
    }
}

/// Moves a point, or adds it.
pub fn set_point(text: &mut MetricText, name: &str, at: [Length; 2]) -> Result<()> {
    let mut points = points(text)?;
    match points.iter_mut().find(|(own, _)| own == name) {
        Some(point) => point.1 = at,
        None => points.push((name.to_owned(), at)),
    }
    text.points = write_points(&points);
    Ok(())
}

/// Takes the first free corner of a grid of 4 by 3 rectangles, whose diagonals are whole too.
fn add(text: &mut MetricText, name: &str, _: &Names) -> Result<()> {
    let taken = points(text)?;
    let corners = (0..).flat_map(|far| (0..=far).flat_map(move |near| [[far, near], [near, far]]));
    let is_free = |corner: &[Length; 2]| taken.iter().all(|(_, at)| at != corner);
    let free = corners.map(|[x, y]| [4 * x * UNIT, 3 * y * UNIT]).find(is_free);
    let [x, y] = free.unwrap_or_default().map(number::exact);
    text.points += &format!("\n{name} {x} {y}");
    Ok(())
}

fn remove(text: &mut MetricText, name: &str) -> Result<()> {
    let mut points = points(text)?;
    points.retain(|(own, _)| own != name);
    text.points = write_points(&points);
    Ok(())
}

fn numbers(text: &MetricText, name: &str) -> Vec<Number> {
    let found = points(text).unwrap_or_default().into_iter().find(|(own, _)| own == name);
    let Some((name, at)) = found else { return Vec::new() };
    let coordinate = |axis: usize| {
        let name = name.clone();
        let moved = move |new| if axis == 0 { [new, at[1]] } else { [at[0], new] };
        Number {
            label: ["x", "y"][axis].to_owned(),
            value: at[axis],
            is_positive: false,
            set: Box::new(move |text, new| set_point(text, &name, moved(new))),
        }
    };
    vec![coordinate(0), coordinate(1)]
}
