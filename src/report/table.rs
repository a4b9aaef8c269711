//! Figures in rows and columns, as aligned text, CSV and JSON.

use serde_json::{Map, Value};

use crate::space::{Total, number};

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Text(String),
    /// A fixed-point cost.
    Exact(Total),
    Real(f64),
    /// No value: null in JSON.
    Missing,
    /// The column does not apply to this row: left out of JSON.
    Absent,
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        Self::Real(value)
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::Real(count as f64)
    }
}

impl From<Option<f64>> for Cell {
    fn from(value: Option<f64>) -> Self {
        value.map_or(Self::Missing, Self::Real)
    }
}

impl Cell {
    /// Rounded for reading.
    pub fn brief(&self) -> String {
        match self {
            Self::Text(text) => text.clone(),
            Self::Exact(total) => number::exact(*total),
            Self::Real(value) if value.abs() < 1.0 => number::rounded(*value),
            Self::Real(value) => {
                format!("{value:.3}").trim_end_matches('0').trim_end_matches('.').to_owned()
            }
            Self::Missing => "–".to_owned(),
            Self::Absent => String::new(),
        }
    }

    /// Every digit of a number.
    fn digits(&self) -> String {
        match self {
            Self::Exact(total) => number::exact(*total),
            Self::Real(value) => value.to_string(),
            _ => String::new(),
        }
    }

    /// Whole numbers have no decimal point.
    pub fn to_json(&self) -> Value {
        match self {
            Self::Text(text) => text.as_str().into(),
            _ => self.digits().parse().map_or(Value::Null, Value::Number),
        }
    }
}

/// A CSV field that a spreadsheet will not take for a formula. A negative number is none.
pub fn csv_text(text: &str) -> String {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = text.strip_prefix('-').is_some_and(|rest| rest.splitn(2, '.').all(is_digits));
    let is_formula = !is_number && text.trim_start().starts_with(['=', '+', '-', '@']);
    let guarded = format!("{}{text}", if is_formula { "'" } else { "" });
    if guarded.contains([',', ';', '"', '\n', '\r', '\t']) {
        format!("\"{}\"", guarded.replace('"', "\"\""))
    } else {
        guarded
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub columns: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Table {
    pub fn new(columns: &[&str], rows: Vec<Vec<Cell>>) -> Self {
        Self { columns: columns.iter().map(|&name| name.to_owned()).collect(), rows }
    }

    /// Aligned columns, without those that apply to no row, and then the `notes`.
    pub fn to_text(&self, notes: &[String]) -> String {
        let mut lines = vec![String::new(); self.rows.len() + 1];
        for (column, name) in self.columns.iter().enumerate() {
            let cells = || self.rows.iter().map(|row| &row[column]);
            if !self.rows.is_empty() && cells().all(|cell| *cell == Cell::Absent) {
                continue;
            }
            let is_text = cells().any(|cell| matches!(cell, Cell::Text(_)));
            let texts: Vec<_> =
                [name.clone()].into_iter().chain(cells().map(Cell::brief)).collect();
            let width = texts.iter().map(|text| text.chars().count()).max().unwrap_or(0);
            for (line, text) in lines.iter_mut().zip(texts) {
                *line +=
                    &if is_text { format!("{text:width$}  ") } else { format!("{text:>width$}  ") };
            }
        }
        if !notes.is_empty() {
            lines.push(String::new());
        }
        lines.iter().chain(notes).flat_map(|line| [line.trim_end(), "\n"]).collect()
    }

    pub fn to_csv(&self) -> String {
        let field = |cell: &Cell| match cell {
            Cell::Text(text) => csv_text(text),
            _ => cell.digits(),
        };
        let header: Vec<_> = self.columns.iter().map(|name| csv_text(name)).collect();
        let rows = self.rows.iter().map(|row| row.iter().map(field).collect());
        [header].into_iter().chain(rows).map(|fields| fields.join(",") + "\n").collect()
    }

    /// An object for each row.
    pub fn to_objects(&self) -> Vec<Map<String, Value>> {
        let object = |row: &Vec<Cell>| {
            let cells = self.columns.iter().zip(row).filter(|(_, cell)| **cell != Cell::Absent);
            cells.map(|(name, cell)| (name.clone(), cell.to_json())).collect()
        };
        self.rows.iter().map(object).collect()
    }

    /// `{"rows": […]}`, a row to a line.
    pub fn to_json(&self) -> String {
        let line = |object| format!("\n  {}", Value::Object(object));
        let lines: Vec<_> = self.to_objects().into_iter().map(line).collect();
        format!("{{\"rows\": [{}\n]}}\n", lines.join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text_in_a_spreadsheet() {
        let row = vec!["=1+1".into(), "a,\"b\"".into(), "<b>=1".into(), Cell::Real(-2.0)];
        let csv = Table::new(&["@a", "b", "c", "d"], vec![row]).to_csv();
        assert_eq!(csv, "'@a,b,c,d\n'=1+1,\"a,\"\"b\"\"\",<b>=1,-2\n");
    }

    #[test]
    fn a_negative_coordinate_stays_a_number() {
        let fields = ["-3", "-0.25", "-3+1", "-", "-1.2.3", "-A1"].map(csv_text);
        assert_eq!(fields, ["-3", "-0.25", "'-3+1", "'-", "'-1.2.3", "'-A1"]);
    }
}
