//! Finding the list in the words around it: titles, labels and the rest of an exam question.

use std::ops::Range;

use super::lexer::{Lexer, Token};
use super::line_shape::{Shape, is_setting};
use super::style::{Kind, Style};
use super::words::{is_among, is_cue, is_digits, is_glue, is_number, is_term, is_wordy};

const MAX_TITLE_LINES: usize = 8;
const LINES_SAMPLED: usize = 200;

/// Each line's bytes from `start` on, without its line feed.
pub(super) fn lines(text: &str, mut start: usize) -> impl Iterator<Item = Range<usize>> {
    text[start..].split('\n').map(move |line| {
        start += line.len() + 1;
        start - line.len() - 1..start - 1
    })
}

pub(super) fn first_token(text: &str) -> usize {
    Lexer::list(text, 0).next().and_then(Result::ok).map_or(0, |(_, span)| span.start)
}

/// Where the list begins after a title or a label, or 0 if it has none.
pub fn list_start(text: &str, style: &Style) -> usize {
    if style.is_literal {
        return 0;
    }
    // A first line that is said again at once must not pass for its own title.
    let line = text.split_inclusive('\n').next().filter(|line| !line.trim().is_empty());
    if let Some(line) = line.filter(|line| text[line.len()..].starts_with(line)) {
        let last_copy = text.len() - text.trim_start_matches(line).len() - line.len();
        let start = list_start(&text[last_copy..], style);
        return if start < line.len() { start } else { last_copy + start };
    }
    let start = first_token(text);
    let label = after_colon(text, start, style);
    if !style.interprets() {
        return label.unwrap_or(0);
    }
    let found = match (label, after_prose(text, start, style)) {
        // The dash of `:-` is no minus.
        (Some(label), Some(prose)) if label == prose + 1 => Some(label),
        (Some(label), Some(prose)) if label <= prose => {
            let between = Shape::of(text, label..prose, style);
            let is_prose = between.has_cue
                || between.has_colon
                || (between.words > 0 && is_capitalised(&text[label..]))
                || (is_setting(&text[start..label]) && between.items > 0);
            Some(if is_prose { prose } else { label })
        }
        (label, prose) => prose.or(label),
    };
    found.or_else(|| after_cues(text, start, style)).filter(|&end| end > start).unwrap_or(0)
}

/// Past `Reference string:` or `pages =`, whatever follows.
fn after_colon(text: &str, start: usize, style: &Style) -> Option<usize> {
    let is_colon = |c: char| matches!(c, ':' | '=');
    let line = text[start..].lines().next()?;
    let end = line.find(|c| is_colon(c) || (c == '：' && style.interprets()))?;
    let sign = line[end..].chars().next()?;
    let (label, rest) = (&line[..end], &text[start + end + sign.len_utf8()..]);
    let is_wording = |c: char| c.is_alphanumeric() || " _-.()".contains(c);
    let is_list =
        || Shape::of(rest, 0..rest.find('\n').unwrap_or(rest.len()), style).is_bare_list();
    let stands_apart = sign != '='
        || label.ends_with(' ')
        || rest.starts_with([' ', '[', '('])
        || (style.interprets() && is_list());
    let comes_once =
        rest.starts_with(char::is_whitespace) || !rest.contains(|c| is_colon(c) || c == sign);
    let is_label = label.starts_with(char::is_alphabetic)
        && label.chars().all(is_wording)
        && !(rest.starts_with('>') && style.interprets())
        && !style.knows(line.split(' ').next()?);
    // Some papers end a label with `:-`.
    let has_dash = sign == ':' && style.kind == Kind::Pages && rest.starts_with('-');
    (is_label && stands_apart && comes_once)
        .then(|| text.len() - rest.len() + usize::from(has_dash))
}

/// At a run of simple requests, if what comes before it reads as prose.
fn after_prose(text: &str, start: usize, style: &Style) -> Option<usize> {
    let mut shapes = lines(text, start).take(LINES_SAMPLED).map(|line| {
        let start = after_numbering(text, line.clone(), style);
        (line.start, Shape::of(text, start..line.end, style))
    });
    let (mut has_cue, mut words) = (false, 0);
    for _ in 0..=MAX_TITLE_LINES {
        let (line, shape) = shapes.find(|(_, shape)| shape.words + shape.items > 0)?;
        has_cue |= shape.has_cue;
        let (at, mut items, mut is_pure) = match shape.lists.first() {
            _ if shape.words == 0 && words == 0 => return None,
            _ if shape.words == 0 => (line, shape.items, true),
            Some(list) if has_cue || list.follows_colon => return Some(list.span.start),
            Some(list) => (list.span.start, list.items, list.ends_line),
            None => {
                let labelled = after_colon(text, line, style)
                    .filter(|&end| words > 0 && shape.has_cue && !is_setting(&text[line..end]));
                if labelled.is_some() && shape.items == 0 && shape.words > 2 {
                    return labelled.filter(|_| !shapes.any(|(_, shape)| shape.is_bare_list()));
                }
                words += shape.words;
                continue;
            }
        };
        for (_, shape) in shapes {
            is_pure &= shape.words == 0;
            items += if is_pure { shape.items } else { 0 };
        }
        let is_title = is_capitalised(&text[start..]) && is_pure && items >= 4;
        return (is_title || (has_cue && items >= 3)).then_some(at);
    }
    None
}

fn is_capitalised(text: &str) -> bool {
    let mut letters = text.trim_start().chars();
    let first = letters.next();
    first.is_some_and(|c| c.is_alphabetic() && !c.is_lowercase())
        && text.split_whitespace().next().is_some_and(is_wordy)
}

/// Past words that can only be a label, as in `The reference string is cat dog cat`.
fn after_cues(text: &str, start: usize, style: &Style) -> Option<usize> {
    let line = lines(text, start).next()?;
    let (mut end, mut has_cue, mut is_leading) = (None, false, true);
    for (index, token) in Lexer::part(text, line).take(20).enumerate() {
        let (Token::Bare(word), span) = token.ok()? else { continue };
        if style.knows(word) {
            break;
        }
        has_cue |= is_cue(word);
        if word.ends_with([':', '：']) && has_cue {
            return Some(span.end);
        }
        is_leading &= is_cue(word) || is_glue(word);
        if is_leading && has_cue && index > 0 && is_among(word, "is are follows string sequence") {
            end = Some(span.end);
        }
    }
    end.filter(|&end| !text[end..].trim().is_empty())
}

/// Past a line's own number, such as `1.`, `Q2)` or `(a)`.
pub(super) fn after_numbering(text: &str, line: Range<usize>, style: &Style) -> usize {
    let is_numbering = |(mark, rest): &(&str, &str)| {
        let next = rest.trim_start().split([' ', ',']).next().unwrap_or_default();
        let is_part = |name: &str| is_among(name, "a b c d e f i ii iii iv") && !style.knows(name);
        let is_question = |name: &str| is_digits(name.trim_start_matches(['Q', '.']));
        let is_numbering = match (mark.strip_suffix('.'), mark.strip_suffix(')')) {
            (Some(name), _) => {
                (is_question(name) || (is_part(name) && is_number(next)))
                    && !(next.ends_with('.') && rest.trim() != next)
            }
            (_, Some(name)) => match name.strip_prefix('(') {
                Some(name) => is_part(name) && (is_number(next) || is_wordy(next)),
                None => is_question(name) || is_part(name),
            },
            _ => false,
        };
        is_numbering
            && (is_term(next.trim_end_matches('.')) || !next.starts_with('.'))
            && !next.is_empty()
            && !(style.knows(mark) && style.knows(next))
    };
    let split = text[line.clone()].trim_start().split_once([' ', '\t']);
    split.filter(is_numbering).map_or(line.start, |(_, rest)| line.end - rest.len())
}
