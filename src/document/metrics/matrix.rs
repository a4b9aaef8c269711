//! A space defined by the table of its distances.

use super::definition::{
    Control, Definition, Input, MetricText, NamedPoints, Number, ONE_WAY, Writable,
};
use crate::document::json::{self, Fields};
use crate::document::json_text;
use crate::error::Result;
use crate::space::{Matrix, Metric, Names, SpaceKind, UNIT};
use crate::text::field::within;
use crate::text::matrix::Grid;

pub const DEFINITION: Definition = Definition {
    kind: SpaceKind::Matrix,
    inputs: &[
        Input {
            label: "Matrix",
            key: MetricText::matrix,
            control: Control::Lines(
                "Paste from a spreadsheet, with or without headings. A server goes from row to column.",
            ),
        },
        ONE_WAY,
    ],
    read,
    json_fields: &["points", "distances", "directed"],
    read_json,
    in_words: |text| {
        let one_way =
            if text.is_directed() == Ok(true) { ", from each row to each column" } else { "" };
        format!("Distances{one_way}: {}", text.matrix.trim())
    },
    instructions: "Tap a point to set its distances, or empty space to add one.",
    examples: &[(
        "Matrix: five points",
        "servers?space=matrix&k=2&matrix=,A,B,C,D,E;A,0,2,5,7,6;B,2,0,4,6,7;C,5,4,0,3,5;D,7,6,3,0,3;E,6,7,5,3,0&start=A D&requests=(B A)x4 C E C D E B&algorithms=wfa,balance,opt&seed=1",
    )],
    named_points: Some(NamedPoints {
        key: MetricText::matrix,
        game_label: "Distances",
        game_default: "random, from 5 to 10",
        game_example: "0 2 3\n2 0 4\n3 4 0",
        fewest: 1,
        add,
        remove,
        numbers,
    }),
};

fn read(text: &MetricText) -> Result<Metric> {
    grid(text)?.to_matrix(text.is_directed()?).map(Metric::Matrix).map_err(within("matrix"))
}

fn grid(text: &MetricText) -> Result<Grid> {
    Grid::parse(&text.matrix, text.is_directed()?).map_err(within("matrix"))
}

fn read_json(fields: &Fields) -> Result<Metric> {
    let names = fields
        .required("points", |names| json::list(names, |name| json::word(name).map(String::from)))?;
    let rows = fields
        .required("distances", |rows| json::list(rows, |row| json::list(row, json::length)))?;
    let is_directed = fields.optional("directed", json::boolean)?.unwrap_or(false);
    Grid { names, rows }.to_matrix(is_directed).map(Metric::Matrix)
}

impl Writable for Matrix {
    fn write(&self, text: &mut MetricText) {
        text.matrix = Grid::of(self).write();
        text.set_directed(self.is_directed());
    }

    fn json(&self) -> Vec<(&'static str, String)> {
        let Grid { names, rows } = Grid::of(self);
        let mut fields = vec![
            ("points", json_text::list(names.iter().map(|name| json_text::string(name)))),
            ("distances", json_text::list(rows.iter().map(|row| json_text::lengths(row)))),
        ];
        fields.extend(self.is_directed().then(|| ("directed", true.to_string())));
        fields
    }
}

fn edit(text: &mut MetricText, change: impl FnOnce(&mut Grid)) -> Result<()> {
    let mut grid = grid(text)?;
    change(&mut grid);
    text.matrix = grid.write();
    Ok(())
}

/// The new point is as far from all others as any two are apart, which keeps the triangle inequality.
fn add(text: &mut MetricText, name: &str, _: &Names) -> Result<()> {
    edit(text, |grid| {
        let far = grid.rows.iter().flatten().copied().max().filter(|&far| far > 0).unwrap_or(UNIT);
        grid.rows.iter_mut().for_each(|row| row.push(far));
        grid.rows.push(grid.names.iter().map(|_| far).chain([0]).collect());
        grid.names.push(name.to_owned());
    })
}

fn remove(text: &mut MetricText, name: &str) -> Result<()> {
    edit(text, |grid| {
        let Some(index) = grid.names.iter().position(|own| own == name) else { return };
        grid.names.remove(index);
        grid.rows.remove(index);
        for row in &mut grid.rows {
            row.remove(index);
        }
    })
}

fn numbers(text: &MetricText, name: &str) -> Vec<Number> {
    let Ok(Grid { names, rows }) = grid(text) else { return Vec::new() };
    let Some(own) = names.iter().position(|own| own == name) else { return Vec::new() };
    let distance = |other: usize| Number {
        label: format!("to {}", names[other]),
        value: rows[own][other],
        is_positive: true,
        set: Box::new(move |text, new| {
            let is_directed = text.is_directed()?;
            edit(text, |grid| {
                grid.rows[own][other] = new;
                if !is_directed {
                    grid.rows[other][own] = new;
                }
            })
        }),
    };
    (0..names.len()).filter(|&other| other != own).map(distance).collect()
}
