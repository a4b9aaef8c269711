//! A distance matrix as it is pasted from a spreadsheet, with or without its headings.

use super::lexer::{Lexer, Token, spelled};
use crate::error::{Error, Result};
use crate::space::{Length, Matrix, Names, number};
use crate::wording::{counted, quoted};

/// Names and distances that have been read, but need not be a metric.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub names: Vec<String>,
    pub rows: Vec<Vec<Length>>,
}

impl Grid {
    /// Unless it `is_directed`, one triangle is enough: a blank cell takes its mirror image's value.
    pub fn parse(text: &str, is_directed: bool) -> Result<Self> {
        let mut rows = cells(text)?;
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let corner_is_number = rows.first().is_some_and(|row| number::parse(&row[0]).is_ok());
        let lacks_corner = rows.len() == width
            && rows.len() > 1
            && rows[0].len() + 1 == width
            && rows[1].len() == width;
        let has_heading =
            rows.len() == width + 1 || (rows.len() == width && !corner_is_number) || lacks_corner;
        let heading = (has_heading && !rows.is_empty()).then(|| rows.remove(0));
        let size = rows.len();
        let is_labelled = width == size + 1;
        let labels: Option<Vec<String>> =
            is_labelled.then(|| rows.iter_mut().map(|row| row.remove(0)).collect());
        if !is_labelled && width != size {
            let cause = format!("it has {} and {}", counted(size, "row"), counted(width, "column"));
            return Err(Error::new(cause, "Give one row and one column for each point"));
        }
        let heading = heading.map(|row| row[row.len().saturating_sub(size)..].to_vec());
        let names = match (heading, labels) {
            (Some(heading), Some(labels)) if heading != labels => {
                let cause = "the column headings differ from the row headings";
                return Err(Error::new(cause, "List the same points in the same order in both"));
            }
            (Some(names), _) | (_, Some(names)) => names,
            (None, None) => (0..size).map(letter_name).collect(),
        };
        if names.len() != size || names.iter().any(String::is_empty) {
            return Err(Error::new("a heading is missing", "Name every point, or none"));
        }
        let cell =
            |row: usize, column: usize| rows[row].get(column).filter(|cell| !cell.is_empty());
        let distance = |row: usize, column: usize| {
            let distance =
                match cell(row, column).or_else(|| cell(column, row).filter(|_| !is_directed)) {
                    None if row == column => Ok(0),
                    None => Err(Error::new("the distance is missing", "Fill it in")),
                    Some(cell) if cell.contains(',') => Err(Error::new(
                        format!("the comma in {} could mark decimals or thousands", quoted(cell)),
                        "Use a point for decimals, and nothing between thousands",
                    )),
                    Some(cell) => number::parse(cell),
                };
            distance.map_err(|error| {
                error.at(format!("row {}, column {}", quoted(&names[row]), quoted(&names[column])))
            })
        };
        let rows = (0..size)
            .map(|row| (0..size).map(|column| distance(row, column)).collect())
            .collect::<Result<_>>()?;
        Ok(Self { names, rows })
    }

    pub fn of(matrix: &Matrix) -> Self {
        let points = 0..matrix.names().len() as u32;
        Self {
            names: matrix.names().iter().map(str::to_owned).collect(),
            rows: points
                .clone()
                .map(|a| points.clone().map(|b| matrix.between(a, b)).collect())
                .collect(),
        }
    }

    pub fn to_matrix(&self, is_directed: bool) -> Result<Matrix> {
        Matrix::new(
            Names::distinct(self.names.iter().map(String::as_str))?,
            &self.rows,
            is_directed,
        )
    }

    /// Separated by tabs, so that it pastes back into a spreadsheet.
    pub fn write(&self) -> String {
        let mut text = String::new();
        for name in &self.names {
            text += &format!("\t{}", spelled(name));
        }
        for (name, row) in self.names.iter().zip(&self.rows) {
            text += &format!("\n{}", spelled(name));
            row.iter().for_each(|&distance| text += &format!("\t{}", number::exact(distance)));
        }
        text
    }
}

/// A, B, … Z, A2, B2, …
pub fn letter_name(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.to_string() } else { format!("{letter}{}", index / 26 + 1) }
}

/// The rows that are not blank, each without the blank cells at its end.
fn cells(text: &str) -> Result<Vec<Vec<String>>> {
    // In a link, rows are easier to end with semicolons.
    let row_end: &[char] = if text.trim().contains(['\n', '\r']) { &['\n', '\r'] } else { &[';'] };
    let delimiter =
        ['\t', ';', ','].into_iter().find(|c| !row_end.contains(c) && text.contains(*c));
    let mut rows = Vec::new();
    for line in text.trim_start_matches('\u{feff}').split(row_end) {
        let mut row = split(line, delimiter)?;
        while row.last().is_some_and(String::is_empty) {
            row.pop();
        }
        if !row.is_empty() {
            rows.push(row);
        }
    }
    Ok(rows)
}

fn split(line: &str, delimiter: Option<char>) -> Result<Vec<String>> {
    let Some(delimiter) = delimiter else {
        let word = |token: Result<(Token, _)>| match token {
            Ok((Token::Bare(word), _)) => Some(Ok(word.to_owned())),
            Ok((Token::Quoted(word), _)) => Some(Ok(word.into_owned())),
            Ok(_) => None,
            Err(error) => Some(Err(error)),
        };
        return Lexer::list(line, 0).filter_map(word).collect();
    };
    let mut is_quoted = false;
    let ends_cell = |c: char| {
        is_quoted ^= c == '"';
        c == delimiter && !is_quoted
    };
    let unquoted =
        |cell: &str| match cell.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inside) => inside.replace("\"\"", "\""),
            None => cell.trim_matches([' ', '\u{a0}', '[', ']']).to_owned(),
        };
    Ok(line.split(ends_cell).map(unquoted).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::space::UNIT;

    #[test]
    fn every_layout_gives_the_same_matrix() {
        let rows = [[0, 2, 3], [2, 0, 4], [3, 4, 0]].map(|row| row.map(|d| d * UNIT).to_vec());
        let expected =
            Grid { names: ["A", "B", "C"].map(String::from).to_vec(), rows: rows.to_vec() };
        for text in [
            &expected.write(),
            "0 2 3\n2 0 4\n3 4 0",
            "0,2,3;2,0,4;3,4,0",
            "[[0, 2, 3],\n [2, 0, 4],\n [3, 4, 0]]",
            "A;B;C\r\n0;2;3\r\n\r\n2;0;4\r\n3;4;0\r\n",
            "A,0,2,3\nB,2,0,4\nC,3,4,0",
            "  A B C\nA 0 2 3\nB 2 0 4\nC 3 4 0",
            "km\tA\tB\tC\nA\t\t\t\nB\t2\t\t\nC\t3\t4\t",
            "\tA\tB\tC\nA\t0\t2\t3\nB\t\t0\t4\nC\t\t\t0",
        ] {
            assert_eq!(Grid::parse(text, false).as_ref(), Ok(&expected), "{text}");
        }
    }

    #[test]
    fn mistakes_are_placed() {
        let refusal = |text| {
            Grid::parse(text, false).and_then(|grid| grid.to_matrix(false)).unwrap_err().to_string()
        };
        assert!(refusal("0\t1,5\n1,5\t0").starts_with("row “A”, column “B”: the comma"));
        assert!(refusal("\tA\tB\nB\t0\t1\nA\t1\t0").contains("headings differ"));
        assert!(refusal("0 1 2 3\n1 0 2 3").contains("2 rows and 4 columns"));
        assert!(refusal("").contains("no points"));
    }
}
