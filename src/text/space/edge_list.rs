//! An edge list as people type or paste it: two nodes, perhaps with a sign between, and perhaps a length.

use std::borrow::Cow;
use std::ops::Range;

use crate::error::{Error, Result};
use crate::space::{Edge, Length, UNIT, number};
use crate::text::lexer::{Lexer, Token};

/// Which way the sign between an edge's nodes says that it goes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Forward,
    Backward,
    Both,
}

/// Each stands before any other that is a part of it.
const SIGNS: [(&str, Sign); 10] = [
    ("<->", Sign::Both),
    ("-->", Sign::Forward),
    ("->", Sign::Forward),
    ("<-", Sign::Backward),
    ("--", Sign::Both),
    ("→", Sign::Forward),
    ("←", Sign::Backward),
    ("↔", Sign::Both),
    ("–", Sign::Both),
    ("—", Sign::Both),
];
const HEADINGS: [[&str; 2]; 4] =
    [["source", "target"], ["from", "to"], ["src", "dst"], ["node1", "node2"]];

#[derive(Clone, Debug, PartialEq)]
pub struct Listed {
    pub edge: Edge,
    pub sign: Option<Sign>,
    /// Its bytes in the text.
    pub span: Range<usize>,
}

/// What stands between two words. Several edges on a line are divided at the strongest gaps in it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    Space,
    Comma,
    OpeningBracket,
    LineEnd,
}

struct Word<'a> {
    text: Cow<'a, str>,
    is_quoted: bool,
    span: Range<usize>,
    /// The gap and the sign before it.
    gap: Gap,
    sign: Option<Sign>,
}

/// A missing length is 1.
pub fn parse(text: &str) -> Result<Vec<Listed>> {
    let words = words(text)?;
    let mut records = Vec::new();
    for line in words.chunk_by(|_, next| next.gap < Gap::LineEnd) {
        let strongest = line[1..].iter().map(|word| word.gap).max().unwrap_or(Gap::Space);
        let pieces: Vec<_> = line.chunk_by(|_, next| next.gap < strongest).collect();
        let has_several_edges = match pieces.iter().all(|piece| hyphenated(piece).is_some()) {
            // Among other lines, `n-1,n-2` is a row of a table.
            true => line.len() > 2 || line.len() == words.len(),
            false => line.len() > 3 && pieces.len() < line.len(),
        };
        match has_several_edges && strongest > Gap::Space {
            true => records.extend(pieces),
            false => records.push(line),
        }
    }
    let is_heading = |record: &&[Word]| {
        let matches = |heading: &[&str; 2]| {
            record.iter().zip(heading).all(|(word, name)| word.text.eq_ignore_ascii_case(name))
        };
        record.len() >= 2
            && length_of(&record[2..]).is_none_or(|length| length.is_err())
            && HEADINGS.iter().any(matches)
    };
    let records = &records[usize::from(records.first().is_some_and(is_heading))..];
    // A hyphen may be part of a name, so it joins two nodes only if every edge is written so.
    let uses_hyphens = records.iter().all(|record| hyphenated(record).is_some());
    let read = |(index, record): (usize, &&[Word])| {
        let span = record[0].span.start..record[record.len() - 1].span.end;
        match edge(record, uses_hyphens) {
            Ok((edge, sign)) => Ok(Listed { edge, sign, span }),
            Err(error) => Err(error.spanning(span).at(format!("edge {}", index + 1))),
        }
    };
    records.iter().enumerate().map(read).collect()
}

fn edge(record: &[Word], uses_hyphens: bool) -> Result<(Edge, Option<Sign>)> {
    let remedy = "Write two nodes on each line, and then the length unless it is 1, as in A B 3";
    let (from, to, sign, rest) = match (hyphenated(record).filter(|_| uses_hyphens), record) {
        (Some((from, to)), _) => (from, to, None, &record[1..]),
        (None, [from, to, rest @ ..]) => (&*from.text, &*to.text, to.sign, rest),
        (None, _) => return Err(Error::new("it has only one node", remedy)),
    };
    if rest.len() > 1 || record[0].sign.is_some() || rest.iter().any(|word| word.sign.is_some()) {
        return Err(Error::new("it is not just two nodes and a length", remedy));
    }
    let length = length_of(rest).unwrap_or(Ok(UNIT))?;
    let (from, to) = if sign == Some(Sign::Backward) { (to, from) } else { (from, to) };
    Ok((Edge::new(from, to, length), sign))
}

fn length_of(rest: &[Word]) -> Option<Result<Length>> {
    rest.first().map(|word| number::parse_positive(&word.text))
}

/// The nodes of a record such as `A-B` or `A-B 3`.
fn hyphenated<'a>(record: &'a [Word]) -> Option<(&'a str, &'a str)> {
    let (first, rest) = record.split_first().filter(|(first, _)| !first.is_quoted)?;
    let (from, to) = first.text.split_once('-')?;
    let is_name = |name: &str| !name.is_empty() && !name.contains('-');
    let ends_well = rest.len() <= 1 && length_of(rest).is_none_or(|length| length.is_ok());
    (is_name(from) && is_name(to) && ends_well).then_some((from, to))
}

fn words(text: &str) -> Result<Vec<Word<'_>>> {
    let mut words: Vec<Word> = Vec::new();
    let (mut end, mut gap, mut sign) = (0, Gap::LineEnd, None);
    for token in Lexer::pairs(text) {
        let (token, span) = token?;
        let skipped = &text[std::mem::replace(&mut end, span.end)..span.start];
        if skipped.contains(['\n', '\r', ';']) {
            gap = Gap::LineEnd;
        } else if skipped.contains('→') {
            sign = Some(Sign::Forward);
        } else if skipped.contains(',') {
            gap = gap.max(Gap::Comma);
        }
        let mut push = |text, is_quoted, gap: &mut Gap, sign: &mut Option<Sign>| {
            let (gap, sign) = (std::mem::replace(gap, Gap::Space), sign.take());
            words.push(Word { text, is_quoted, span: span.clone(), gap, sign });
        };
        match token {
            // NetworkX writes a length as {'weight': 3}.
            Token::Quoted(word) if word == "weight" && gap == Gap::OpeningBracket => {
                gap = Gap::Space
            }
            Token::Quoted(word) => push(word, true, &mut gap, &mut sign),
            Token::Bare("-") => sign = Some(Sign::Both),
            Token::Bare(mut word) => {
                while let Some((before, found, after)) = split_at_sign(word) {
                    if !before.is_empty() {
                        push(before.into(), false, &mut gap, &mut sign);
                    }
                    (word, sign) = (after, Some(found));
                }
                if !word.is_empty() {
                    push(word.into(), false, &mut gap, &mut sign);
                }
            }
            Token::Open => gap = gap.max(Gap::OpeningBracket),
            Token::Close => {}
        }
    }
    Ok(words)
}

fn split_at_sign(word: &str) -> Option<(&str, Sign, &str)> {
    word.char_indices().filter(|(_, letter)| !letter.is_alphanumeric()).find_map(|(at, _)| {
        let (text, sign) = SIGNS.iter().find(|(text, _)| word[at..].starts_with(text))?;
        Some((&word[..at], *sign, &word[at + text.len()..]))
    })
}

/// Whether `name` must be put in quotes to be read as one node.
pub fn needs_quotes(name: &str) -> bool {
    name == "-" || split_at_sign(name).is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::space::write_edges;

    fn read(text: &str) -> String {
        match parse(text) {
            Ok(listed) => write_edges(&Vec::from_iter(listed.into_iter().map(|one| one.edge))),
            Err(error) => error.to_string(),
        }
    }

    #[test]
    fn every_usual_form_gives_the_same_edges() {
        for text in [
            "A B 3\nB C",
            "A B 3; B C",
            "A B 3, B C",
            "# roads\r\nA\tB\t3\r\n\r\nB\tC\r\n",
            "source,target,weight\nA,B,3\nB,C,",
            "[('A', 'B', 3), ('B', 'C')]",
            "{A,B}: 3, {B,C}",
            "A B {'weight': 3}\nB C {}",
            "A-B 3\nB-C",
            "A-B:3, B-C",
            "A - B 3\nB -- C",
            "A->B 3\nC <- B",
            "A→B 3, B→C",
        ] {
            assert_eq!(read(text), "A B 3\nB C 1", "{text}");
        }
        assert_eq!(read("A-B, B-C, C-A"), "A B 1\nB C 1\nC A 1");
    }

    #[test]
    fn names_that_look_like_signs_are_read_back() {
        let edges = [Edge::new("a->b", "-", UNIT), Edge::new("n-1", "2", 2 * UNIT)];
        for edges in [&edges[..], &edges[1..]] {
            let listed = parse(&write_edges(edges)).unwrap();
            assert!(listed.iter().map(|one| &one.edge).eq(edges));
        }
        assert_eq!(read("n-1 n-2\nn-2,n-3"), "n-1 n-2 1\nn-2 n-3 1");
    }

    #[test]
    fn a_mistake_names_its_edge() {
        for (text, expected) in [
            ("A B\nC", "edge 2: it has only one node"),
            ("A B\nB C D", "edge 2: “D” is not a number"),
            ("A B 0", "edge 1: “0” is not positive"),
            ("1 2 2 3 3 1", "edge 1: it is not just two nodes and a length"),
            ("A,B,1,5", "edge 1: it is not just two nodes and a length"),
            ("1 -> 2 -> 3", "edge 1: it is not just two nodes and a length"),
        ] {
            assert!(read(text).starts_with(expected), "{text}: {}", read(text));
        }
    }
}
