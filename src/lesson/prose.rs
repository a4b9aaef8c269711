//! A lesson's text, and its markup.

use serde::Deserialize;

/// Text with `{shown|measure}` for each number, `[words|names]` for words that light things up in
/// the picture, and `*word*` where a word is defined.
#[derive(Deserialize)]
pub struct Prose(pub(super) String);

/// A stretch of text in one style.
#[derive(Debug, PartialEq)]
pub struct Span<'a> {
    /// With its numbers still marked up.
    text: &'a str,
    /// What it lights up, or nothing.
    pub names: &'a str,
    pub is_definition: bool,
}

/// Cuts `text` into pairs of plain text and what stands between the next `open` and `close`.
fn enclosed(text: &str, open: char, close: char) -> impl Iterator<Item = (&str, Option<&str>)> {
    text.split(close).map(move |piece| match piece.split_once(open) {
        Some((plain, inside)) => (plain, Some(inside)),
        None => (piece, None),
    })
}

impl Span<'_> {
    /// Each stretch of plain text, then the number that follows it: what is shown, and its measure.
    pub(super) fn numbers(&self) -> impl Iterator<Item = (&str, Option<(&str, &str)>)> {
        enclosed(self.text, '{', '}').map(|(plain, number)| {
            (plain, number.map(|number| number.split_once('|').unwrap_or((number, ""))))
        })
    }

    pub fn shown(&self) -> String {
        self.numbers().flat_map(|(plain, number)| [plain, number.unwrap_or_default().0]).collect()
    }
}

fn spans(paragraph: &str) -> Vec<Span<'_>> {
    let mut spans = Vec::new();
    for (plain, term) in enclosed(paragraph, '[', ']') {
        for (text, names) in [(plain, "")].into_iter().chain(term.and_then(|t| t.rsplit_once('|')))
        {
            let styled = text.split('*').enumerate().filter(|(_, text)| !text.is_empty());
            spans.extend(styled.map(|(index, text)| Span {
                text,
                names,
                is_definition: index % 2 == 1,
            }));
        }
    }
    spans
}

impl Prose {
    pub fn paragraphs(&self) -> impl Iterator<Item = Vec<Span<'_>>> {
        self.0.lines().map(spans)
    }

    /// The text as it reads, with no markup.
    pub fn shown(&self) -> String {
        let line = |spans: Vec<Span>| spans.iter().map(Span::shown).collect::<String>();
        self.paragraphs().map(line).collect::<Vec<_>>().join("\n")
    }
}
