//! The textbook table of frames by time, and its forms for LaTeX, Markdown and CSV.

use std::ops::Range;

use super::latex;
use super::table::{Cell, Table};
use crate::algorithm::Event;
use crate::simulation::{CacheReplay, CacheStep};
use crate::space::{Names, Page};

/// The most requests that fit across a page of Markdown.
const COLUMNS_A_BLOCK: usize = 20;

pub struct Column {
    pub step: CacheStep,
    /// The occupied frames after the request.
    pub frames: Vec<Page>,
}

pub struct Frames<'a> {
    pub size: usize,
    pub columns: Vec<Column>,
    names: &'a Names,
}

impl Column {
    pub fn is_fault(&self) -> bool {
        self.step.event != Event::Hit
    }
}

impl<'a> Frames<'a> {
    pub fn of(replay: &CacheReplay, names: &'a Names, requests: Range<usize>) -> Self {
        let mut cache = replay.cache_after(requests.start);
        let column = |&step: &CacheStep| {
            cache.serve(step.page);
            Column { step, frames: cache.pages().to_vec() }
        };
        let columns = replay.steps[requests].iter().map(column).collect();
        Self { size: cache.size(), columns, names }
    }

    /// The requests, each frame, and the faults, as rows with a heading in front.
    fn rows(&self, columns: &[Column], escape: fn(&str) -> String) -> Vec<Vec<String>> {
        let row = |heading: String, cell: &dyn Fn(&Column) -> String| {
            [heading].into_iter().chain(columns.iter().map(cell)).collect()
        };
        let name = |page: Page| escape(self.names.name(page));
        let mut rows = vec![row("Request".to_owned(), &|column| name(column.step.page))];
        for frame in 0..self.size {
            rows.push(row(format!("Frame {}", frame + 1), &|column| {
                column.frames.get(frame).copied().map_or_else(String::new, name)
            }));
        }
        rows.push(row("Fault".to_owned(), &|column| {
            if column.is_fault() { "F" } else { "" }.to_owned()
        }));
        rows
    }

    pub fn to_markdown(&self) -> String {
        let block = |columns: &[Column]| {
            let mut rows = self.rows(columns, markdown_text);
            rows.insert(1, vec![":-:".to_owned(); columns.len() + 1]);
            rows.iter().map(|row| format!("| {} |\n", row.join(" | "))).collect::<String>()
        };
        self.columns.chunks(COLUMNS_A_BLOCK).map(block).collect::<Vec<_>>().join("\n")
    }

    pub fn to_latex(&self) -> String {
        latex::tables(&self.rows(&self.columns, str::to_owned))
    }

    /// A request to a line, since spreadsheets allow far more rows than columns.
    pub fn to_csv(&self) -> String {
        let rows = self.rows(&self.columns, str::to_owned);
        let line = |column: usize| rows.iter().map(|row| Cell::from(&*row[column])).collect();
        let columns = rows.iter().map(|row| row[0].clone()).collect();
        Table { columns, rows: (1..=self.columns.len()).map(line).collect() }.to_csv()
    }
}

fn markdown_text(text: &str) -> String {
    let escape = |c: char| match c {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '^' | '@' | ':' => format!("\\{c}"),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simulation::{Problem, Scenario};

    #[test]
    fn names_stay_text_in_every_form() {
        let file = r#"{"space": {"kind": "paging"}, "k": 1, "requests": ["<b>=1+1&_%", "=a|", "=a|"], "algorithms": ["lru"]}"#;
        let scenario = Scenario::from_json(file).unwrap();
        let Problem::Cache(problem) = &scenario.problem else { panic!("not paging") };
        let lru = &scenario.algorithms[0];
        let replay = CacheReplay::record(problem, lru, problem.cache(lru, 1, 1));
        let frames = Frames::of(&replay, &problem.names, 0..3);
        assert!(
            frames
                .to_markdown()
                .starts_with("| Request | &lt;b&gt;=1+1&amp;\\_% | =a\\| | =a\\| |\n| :-:")
        );
        assert!(
            frames
                .to_latex()
                .contains("Frame 1 & \\textless{}b\\textgreater{}=1+1\\&\\_\\% & =a\\textbar{}")
        );
        assert_eq!(
            frames.to_csv(),
            "Request,Frame 1,Fault\n<b>=1+1&_%,<b>=1+1&_%,F\n'=a|,'=a|,F\n'=a|,'=a|,\n"
        );
    }
}
