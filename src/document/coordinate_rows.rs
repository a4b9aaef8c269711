//! Requests in the plane that are given as rows of bare coordinates, and not by name.

use rustc_hash::FxHashMap;

use super::draft::Draft;
use crate::space::{Length, Names, SpaceKind, number};
use crate::text::lexer::{Lexer, Token};
use crate::text::sequence;
use crate::text::space::{parse_points, write_points};

/// The points of a text whose every row is two numbers, under a heading `x, y` or none.
fn rows(text: &str) -> Option<Vec<[Length; 2]>> {
    let mut points = Vec::new();
    // A semicolon ends a row in a link, and a cell in a table of several lines.
    let row_ends: &[char] =
        if text.trim().contains(['\n', '\r']) { &['\n', '\r', ')', ']'] } else { &[';', ')', ']'] };
    for row in text.split(row_ends) {
        let mut words = Vec::new();
        for token in Lexer::list(row, 0) {
            match token.ok()?.0 {
                Token::Bare(word) => words.push(word),
                Token::Quoted(_) => return None,
                Token::Open | Token::Close => {}
            }
        }
        match words[..] {
            [] => {}
            ["x", "y"] | ["X", "Y"] if points.is_empty() => {}
            [x, y] => points.push([number::parse(x).ok()?, number::parse(y).ok()?]),
            _ => return None,
        }
    }
    Some(points).filter(|points| !points.is_empty())
}

impl Draft {
    /// If the requests are rows of coordinates, the same requests by name. A point that the plane
    /// lacks is added, as P1, P2 and so on. Numbers that all name points are taken as those names.
    pub fn with_coordinates_named(&self) -> Option<Self> {
        if self.kind() != Ok(SpaceKind::Plane) {
            return None;
        }
        let requests = rows(&self.requests)?;
        let known = parse_points(&self.metric.points).ok()?;
        let taken = Names::distinct(known.iter().map(|(name, _)| name.as_str())).ok()?;
        let is_name = |&number: &Length| taken.find(&number::exact(number)).is_some();
        if requests.iter().flatten().all(is_name) || self.to_scenario().is_ok() {
            return None;
        }
        let mut unused =
            (1..).map(|index| format!("P{index}")).filter(|name| taken.find(name).is_none());
        let mut names: FxHashMap<_, _> =
            known.iter().map(|(name, at)| (*at, name.clone())).collect();
        let mut added = Vec::new();
        for &at in &requests {
            names.entry(at).or_insert_with(|| {
                let name = unused.next().unwrap_or_default();
                added.push((name.clone(), at));
                name
            });
        }
        let mut draft = Self {
            requests: sequence::write(requests.iter().map(|at| &names[at])),
            ..self.clone()
        };
        draft.metric.points =
            format!("{}\n{}", self.metric.points.trim(), write_points(&added)).trim().to_owned();
        Some(draft)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn named(points: &str, requests: &str) -> Option<[String; 2]> {
        let mut draft = Draft {
            space: "plane".into(),
            k: "1".into(),
            requests: requests.into(),
            ..Draft::default()
        };
        draft.metric.points = points.into();
        let draft = draft.with_coordinates_named()?;
        assert_eq!(draft.to_scenario().err(), None);
        Some([draft.metric.points, draft.requests])
    }

    #[test]
    fn each_new_point_gets_one_unused_name() {
        for text in [
            "3,4.5\n0,0\n3,4.5\n-1,2",
            "x\ty\r\n3\t4.5\r\n0\t0\r\n3.0\t4.50\r\n-1\t2\r\n",
            "3,4.5;0,0;3,4.5;-1,2",
            "3;4.5\n0;0\n3;4.5\n-1;2",
            "[(3, 4.5), (0, 0), (3, 4.5), (-1, 2)]",
        ] {
            assert_eq!(
                named("P1 0 0", text).unwrap(),
                ["P1 0 0\nP2 3 4.5\nP3 -1 2", "P2 P1 P2 P3"],
                "{text}"
            );
        }
        assert_eq!(named("", "1,2").unwrap(), ["P1 1 2", "P1"]);
    }

    #[test]
    fn names_and_other_rows_are_left_alone() {
        assert_eq!(named("1 0 0\n2 5 5", "1,2\n2,1"), None);
        for text in ["", "A A", "1,2\n3", "1,2,3\n4,5,6", "1,5;2,5;x"] {
            assert_eq!(named("A 0 0", text), None, "{text}");
        }
    }
}
