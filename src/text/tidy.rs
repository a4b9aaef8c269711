//! Blanking what is never a request: comments, the numbers of lines, arrows and lone dashes.

use super::lexer::{Span, Token, span_of};
use super::shape::{Shape, is_dash, is_digits, is_term};
use super::style::{Kind, Style};
use super::tokens::Tokens;

/// Every other byte keeps its place, so that a span of the result is a span of `text`.
pub fn tidy(text: &str, style: Style) -> String {
    let (mut bytes, mut depth) = (text.as_bytes().to_vec(), 0);
    let mut blank = |span: Span, sign: u8| {
        bytes[span.clone()].fill(b' ');
        bytes[span.start] = sign;
    };
    for mut line in text.split('\n') {
        let goes_on = || depth > 0 || text[..span_of(line, text).start].trim_end().ends_with(',');
        if let Some(rest) = after_numbering(line, style).filter(|_| !goes_on()) {
            // Each numbered line may have a list of its own.
            let sign = if rest.trim().contains([' ', ',']) { b'.' } else { b' ' };
            blank(span_of(&line[..line.len() - rest.len()], text), sign);
            line = rest;
        }
        // In `Page # 7 0 1`, the `#` starts no comment.
        if let Some((label, list)) = line.split_once('#').filter(|_| style.interprets())
            && label.ends_with(' ')
            && !label.trim().is_empty()
            && !label.split([' ', ',']).any(is_term)
            && list
                .split([' ', ','])
                .filter(|word| !word.is_empty())
                .map(is_term)
                .take(3)
                .eq([true; 3])
        {
            blank(span_of(&line[label.len() - 1..=label.len()], text), b':');
            line = list;
        }
        let mut tokens = Tokens::new(text, span_of(line, text), style);
        for (token, span, _) in tokens.by_ref().flatten() {
            depth += i32::from(token == Token::Open) - i32::from(token == Token::Close);
            let Token::Bare(word) = token else { continue };
            let is_minus = style.kind == Kind::Numbers
                && !text[..span.start].trim_end_matches(' ').ends_with(char::is_numeric);
            let is_joint =
                |c| (is_dash(c) && !is_minus) || matches!(c, '>' | '|' | '/' | '&' | '•' | '·');
            if word.is_empty() || style.knows(word) || !(style.interprets() || word == "->") {
                continue;
            } else if word.starts_with("\\to")
                || word.ends_with("ightarrow")
                || (word.chars().all(is_joint) && word != line.trim() && !word.contains("··"))
            {
                blank(span, if word.ends_with(is_dash) { b';' } else { b',' });
            } else {
                arrows(word).for_each(|arrow| blank(span_of(arrow, text), b','));
            }
        }
        tokens.lexer.comment.into_iter().for_each(|comment| blank(span_of(comment, text), b' '));
    }
    String::from_utf8(bytes).expect("whole characters were blanked")
}

/// Past a line's own number, such as `1.`, `Q2)` or `(a)`.
fn after_numbering<'a>(line: &'a str, style: Style) -> Option<&'a str> {
    let (mark, rest) = line.trim_start().split_once([' ', '\t'])?;
    let next = rest.trim_start().split([' ', ',']).next().filter(|next| !next.is_empty())?;
    let name = mark.strip_suffix(['.', ')']).filter(|_| style.interprets())?;
    let is_numbering = match name.trim_start_matches('(') {
        part @ ("a" | "b" | "c" | "d" | "e" | "f" | "i" | "ii" | "iii" | "iv") => {
            !style.has_name(part) && (part == name || Shape::of(next) != Shape::Letter)
        }
        _ => {
            is_digits(name.trim_start_matches(['Q', '.']))
                && !(style.knows(mark) && style.knows(next))
        }
    };
    // In `7. 0. 1.` the dots are separators.
    let is_listed = next.starts_with('.') || (next.ends_with('.') && rest.trim() != next);
    (is_numbering && !is_listed).then_some(rest)
}

fn arrows(word: &str) -> impl Iterator<Item = &str> {
    let is_head = |c| matches!(c, '>' | '←'..='⇿' | '➔'..='➾' | '⟵'..='⟿' | '⮕' | '▶' | '►');
    word.match_indices(is_head).filter_map(|(at, head)| {
        let start = word[..at].trim_end_matches(|c| is_dash(c) || c == '=').len();
        (head != ">" || start < at).then_some(&word[start..at + head.len()])
    })
}
