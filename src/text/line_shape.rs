//! One line, seen as words and runs of simple requests.

use std::ops::Range;

use super::lexer::{Lexer, Token};
use super::runs::{is_joint, is_run_of_letters, links};
use super::style::Style;
use super::unicode::{is_east_asian, narrowed};
use super::words::{
    ellipsis, is_among, is_conjunction, is_cue, is_digits, is_number, is_simple, is_term, is_wordy,
};

/// So many requests in a row are a list, and not numbers in a sentence.
const LIST: usize = 3;
/// A line is judged by its start, as no question is longer.
const MAX_PIECES: usize = 400;
const MAX_WORDS: usize = 100;

#[derive(Clone, Copy, PartialEq)]
enum Class {
    /// It stands for about so many requests.
    Item(usize),
    /// A conjunction or a joint.
    Link,
    Word,
    /// The end of a label.
    Colon,
    Open,
    Close,
}

struct Piece<'a> {
    class: Class,
    text: &'a str,
    span: Range<usize>,
}

pub struct Run {
    pub span: Range<usize>,
    pub items: usize,
    pub follows_colon: bool,
    pub ends_line: bool,
}

#[derive(Default)]
pub struct Shape {
    pub words: usize,
    pub items: usize,
    pub has_cue: bool,
    pub has_colon: bool,
    pub lists: Vec<Run>,
    /// Where the requests that begin the line end, however few they are.
    pub opening: Option<usize>,
}

impl Shape {
    pub fn of(text: &str, line: Range<usize>, style: &Style) -> Self {
        let pieces = pieces(text, line.clone(), style);
        let mut shape = Self::default();
        for piece in &pieces {
            match piece.class {
                Class::Item(items) => shape.items += items,
                Class::Word | Class::Colon => {
                    shape.words += 1;
                    shape.has_cue |= is_cue(piece.text);
                    shape.has_colon |= piece.class == Class::Colon;
                    if piece.text.ends_with('=') && is_setting(&text[line.start..piece.span.end]) {
                        (shape.has_cue, shape.words) = (true, shape.words + 1);
                    }
                }
                _ => {}
            }
        }
        let mut at = 0;
        while at < pieces.len() && shape.words <= MAX_WORDS {
            let (mut run, next) = run_from(&pieces, at);
            let before = pieces[..at].last().map_or("", |piece| piece.text);
            let goes_on = run.ends_line
                && (text[run.span.end..line.end].contains(',')
                    || (is_among(before, "is are") && !pieces.iter().any(|p| is_setting(p.text))));
            if run.ends_line {
                run.span.end = line.end;
            }
            if at == 0 && run.items > 0 {
                shape.opening = Some(run.span.end);
            }
            if run.items >= LIST || (run.items > 0 && goes_on) {
                shape.lists.push(run);
            }
            at = next;
        }
        shape
    }

    pub fn is_bare_list(&self) -> bool {
        self.words == 0 && self.items >= LIST
    }
}

/// Whether a label, such as `Frames:` or `k =`, announces a size.
pub fn is_setting(label: &str) -> bool {
    let mut words = label.rsplit(|c: char| !c.is_alphabetic());
    let last = words.find(|word| !word.is_empty()).unwrap_or_default();
    is_among(last, "k h frame frames size capacity slots servers")
}

/// The run that starts at a piece, with its brackets balanced, and the piece after it.
fn run_from(pieces: &[Piece], first: usize) -> (Run, usize) {
    let start = pieces[first].span.start;
    let follows_colon = pieces[..first].last().is_some_and(|piece| piece.class == Class::Colon);
    let mut run = Run { span: start..start, items: 0, follows_colon, ends_line: false };
    let (mut depth, mut items) = (0, 0);
    for (at, piece) in pieces.iter().enumerate().skip(first) {
        match piece.class {
            Class::Item(count) => items += count,
            // `1 to 5` is a list by itself.
            Class::Link if at > first && is_among(piece.text, "to through") => items += 1,
            Class::Link if at > first => continue,
            Class::Open => depth += 1,
            Class::Close if depth > 0 => depth -= 1,
            // A bracket that holds words may hold the list too.
            _ if run.items == 0 => return (run, first + 1),
            _ => return (run, at + 1),
        }
        if depth == 0 {
            (run.span.end, run.items) = (piece.span.end, items);
        }
        let ends_sentence = piece.text.ends_with(['.', '?', '。']) && piece.text != ".";
        if ends_sentence && ellipsis(piece.text).is_none() && at + 1 < pieces.len() {
            return (run, at + 1);
        }
    }
    (Run { items, ends_line: true, ..run }, pieces.len())
}

fn pieces<'a>(text: &'a str, line: Range<usize>, style: &Style) -> Vec<Piece<'a>> {
    let mut pieces: Vec<Piece> = Vec::new();
    let mut lexer = Lexer::part(text, line.clone());
    (lexer.is_wide, lexer.has_comments) = (true, false);
    while let Some(Ok((token, mut span))) = lexer.next().filter(|_| pieces.len() < MAX_PIECES) {
        let class = match token {
            Token::Open => Class::Open,
            Token::Close => Class::Close,
            Token::Quoted(list) => {
                let terms = list.split([',', ' ']).filter(|word| is_simple(word)).count();
                Class::Item(terms.max(1))
            }
            Token::Bare(word) if style.knows(word) => Class::Item(1),
            Token::Bare(mut word) => {
                let is_labelled = pieces.last().is_some_and(|last| is_cue(last.text))
                    && pieces.iter().all(|piece| piece.class == Class::Word);
                if word.starts_with('#') && !is_labelled {
                    break;
                }
                let is_first = !pieces.iter().any(|piece| piece.class == Class::Colon);
                let label = label_in(word, lexer.rest(), is_first);
                if label > 0 {
                    let span = span.start..span.start + label;
                    pieces.push(Piece { class: Class::Colon, text: &word[..label], span });
                }
                (word, span.start) = (&word[label..], span.start + label);
                if word.is_empty() {
                    continue;
                }
                classify(&narrowed(word), lexer.rest().trim().is_empty())
            }
        };
        pieces.push(Piece { class, text: &text[span.clone()], span });
    }
    for at in 0..pieces.len() {
        pieces[at].class = in_context(text, &pieces, at, style).unwrap_or(pieces[at].class);
    }
    pieces
}

/// How many bytes of `word` end a label, as in `string:`, `#21` or `σ=7`.
fn label_in(word: &str, rest: &str, is_first: bool) -> usize {
    let is_colon = |c: char| matches!(c, ':' | '=' | '：');
    if word.starts_with('#') {
        return 1;
    }
    if word.trim_end_matches('-').ends_with(is_colon) {
        return word.len();
    }
    let is_end = |c: char| is_colon(c) || is_east_asian(c);
    let tail = word.rsplit(is_end).next().unwrap_or(word);
    let next = rest.split_whitespace().next().unwrap_or_default();
    let is_label = !next.contains(is_end)
        && !tail.starts_with('>')
        && (is_first || word.starts_with(is_colon) || is_cue(&word[..word.len() - tail.len()]))
        && matches!(classify(&narrowed(tail), false), Class::Item(1..));
    if is_label { word.len() - tail.len() } else { 0 }
}

fn classify(word: &str, is_last: bool) -> Class {
    let name = if word.ends_with("..") { word } else { word.trim_end_matches(['.', '?']) };
    let name = name.trim_matches(['<', '$', '`', '«']);
    let repeats = || name.bytes().enumerate().filter(|&(at, c)| name.as_bytes()[..at].contains(&c));
    let is_run = name.len() >= 5
        && (is_digits(name) || (is_run_of_letters(name) && repeats().count() * 3 >= name.len()));
    if is_joint(word) && !name.is_empty() || is_conjunction(word) || is_among(word, "to through") {
        return Class::Link;
    }
    if is_run && (is_last || name.len() >= 8 && is_digits(name)) && !is_cue(name) {
        return Class::Item(LIST);
    }
    let links = links(name, true);
    if links.iter().all(|link| is_term(link)) && !name.contains('=') {
        let is_range = ellipsis(name).is_some_and(|dots| dots.len() < name.len());
        Class::Item(if is_range { LIST } else { links.len() })
    } else if is_wordy(name) || name.contains([':', '=']) {
        Class::Word
    } else {
        Class::Item(0)
    }
}

/// The class of a piece whose neighbours show it to be other than it looks.
fn in_context(text: &str, pieces: &[Piece], at: usize, style: &Style) -> Option<Class> {
    let (piece, next) = (&pieces[at], pieces.get(at + 1)?);
    let before = pieces[..at].last();
    let follows = |class| before.is_some_and(|before| before.class == class);
    let gap = |at: usize| Some(&text[pieces[at].span.end..pieces.get(at + 1)?.span.start]);
    if piece.class == Class::Word {
        let is_filler = is_among(piece.text, "page") && is_number(next.text.trim_end_matches('.'));
        return (is_filler && !follows(Class::Word)).then_some(Class::Link);
    }
    if piece.class != Class::Item(1) {
        return None;
    }
    let precedes_word = next.class == Class::Word && gap(at) == Some(" ");
    let is_article = matches!(piece.text, "a" | "A")
        && !style.knows(piece.text)
        && before.is_none_or(|before| before.text.len() > 1 || is_digits(before.text));
    let is_count = is_digits(piece.text)
        && (follows(Class::Link) && is_among(next.text, "page frame empty free physical")
            || matches!(next.text.trim_end_matches(['.', ':']), "frames" | "slots" | "marks")
                && pieces.get(at + 2).is_none_or(|after| after.class != Class::Colon));
    // As in `k = 3; 1 2 3`.
    let is_size = follows(Class::Colon)
        && is_setting(&text[pieces[0].span.start..piece.span.start])
        && gap(at).is_some_and(|gap| gap.contains([',', ';']))
        && gap(at + 1).is_some_and(|after| after.trim() != gap(at).unwrap_or_default().trim());
    let labels = next.class == Class::Colon
        && gap(at) == Some(" ")
        && (next.text == "=" || next.text.starts_with("frames"));
    if is_size {
        return Some(Class::Colon);
    }
    ((precedes_word && (is_article || is_count)) || labels).then_some(Class::Word)
}
