//! Blanking what is never a request, so that only the lab's own separators are left.

use super::english;
use super::joints::{is_arrow, is_joint_sign, joints};
use super::lexer::{Lexer, Span, Token, inside_quotes, is_separator, span_of};
use super::shape::{LABEL_ENDS, Shape, has_letter, is_dash, is_digits, is_term, leading};
use super::style::{Kind, Style};
use super::tokens::{Tokens, is_range_word};
use super::unicode::{is_caseless, narrowed};

/// A blank that stands for a line's number. The line may have a list of its own.
pub const NEW_PART: char = '\x0c';
/// A blank that ends the place of a word such as "and".
pub const JOINER: char = '\x0b';
/// What LaTeX puts before a bracket, a space or a line's end.
const MARKUP: [&str; 4] = ["\\left", "\\right", "\\\\", "\\"];

/// Without comments, the numbers of lines, joints, and quotation marks around the list.
/// Every other byte keeps its place, so that a span of the result is a span of `text`.
pub fn tidy(text: &str, style: Style) -> String {
    let mut tidy = text.as_bytes().to_vec();
    if let Some(quotation) = quoted_list(text, style) {
        let inside = inside_quotes(text, &quotation);
        blank(&mut tidy, quotation.start..inside.start, ' ');
        blank(&mut tidy, inside.end..quotation.end, ' ');
    }
    let (text, mut depth, mut above) = (&as_text(tidy.clone()), 0, "");
    let is_latex = text.matches('\\').nth(1).is_some();
    for mut line in text.split('\n') {
        let rest = after_numbering(line, above, style).filter(|_| depth == 0);
        above =
            if rest.is_some() && !line.trim_end().ends_with(',') { "" } else { line.trim_end() };
        if let Some(rest) = rest {
            let sign = if rest.trim().contains([' ', ',']) { NEW_PART } else { ' ' };
            blank(&mut tidy, span_of(&line[..line.len() - rest.len()], text), sign);
            line = rest;
        }
        // In `Page # 7 0 1`, the `#` starts no comment.
        if let Some((label, list)) = line.split_once(" #").filter(|(it, _)| english::is_cue(it)) {
            blank(&mut tidy, span_of(&line[label.len()..label.len() + 2], text), ':');
            line = list;
        }
        let (place, mut tokens) =
            (span_of(line, text), Tokens::new(text, span_of(line, text), style));
        for (token, span, _) in tokens.by_ref().flatten() {
            depth += i32::from(token == Token::Open) - i32::from(token == Token::Close);
            let Token::Bare(word) = token else { continue };
            let (before, after) = (&text[place.start..span.start], &text[span.end..place.end]);
            if is_digits(word) || style.knows(word) || !(style.interprets() || word == "->") {
                continue;
            }
            let may_be_minus = style.kind == Kind::Numbers
                && word.chars().all(is_dash)
                && !before.trim_end().ends_with(char::is_alphanumeric);
            let is_lone_joint = word.chars().all(is_joint_sign) && word != line.trim();
            let is_joiner = (word == "&" && is_lone_joint) || english::joins(before, word, after);
            let markup = MARKUP.into_iter().find(|markup| is_latex && word.ends_with(markup));
            let stem = |markup: &str| word[..word.len() - markup.len()].trim_start_matches('$');
            if word == "\\to" || word.ends_with("ightarrow") {
                blank(&mut tidy, span, ',');
            } else if is_joiner && !is_range_word(text, &span) {
                blank(&mut tidy, span.clone(), ',');
                tidy[span.end - 1] = JOINER as u8;
            } else if let Some(markup) =
                markup.filter(|it| stem(it).is_empty() || is_term(stem(it)))
            {
                blank(&mut tidy, span.end - markup.len()..span.end, ' ');
            } else if !may_be_minus {
                let parts = |it: &&str| is_lone_joint || style.is_chained || is_arrow(it);
                for joint in joints(word, style.kind == Kind::Numbers).filter(parts) {
                    // A dash beside commas sets the list off, and does not part it.
                    let sign = if is_lone_joint && joint.ends_with(is_dash) { ';' } else { ',' };
                    blank(&mut tidy, span_of(joint, text), sign);
                }
            }
        }
        if let Some(comment) = tokens.lexer.comment {
            blank(&mut tidy, span_of(comment, text), ' ');
        }
    }
    as_text(tidy)
}

fn blank(bytes: &mut [u8], span: Span, sign: char) {
    bytes[span.clone()].fill(b' ');
    bytes[span.start] = sign as u8;
}

fn as_text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).expect("whole characters were blanked")
}

/// The only quotation in a text, if it holds the list and is not one name.
fn quoted_list(text: &str, style: Style) -> Option<Span> {
    let first = text.find(['"', '\'', '“', '‘'])?;
    let start = if text[..first].ends_with(LABEL_ENDS) { first } else { 0 };
    let mut quotations =
        Lexer::list(text, start).flatten().filter(|it| matches!(it.0, Token::Quoted(_)));
    let (Some((Token::Quoted(list), span)), None) = (quotations.next(), quotations.next()) else {
        return None;
    };
    let (before, after) = (&text[..span.start], &text[span.end..]);
    let has_no_word = |side| Lexer::list(side, 0).all(|it| matches!(it, Ok((Token::Bare("."), _))));
    let is_all =
        (has_no_word(before) || before.trim_end().ends_with(LABEL_ENDS)) && has_no_word(after);
    let terms = list.split(|c| is_separator(c) || is_dash(c)).filter(|word| is_term(word));
    let is_list = (is_all && list.contains([',', ' ', ';']))
        || (terms.count() > 2 && style.interprets() && (has_letter(before) || has_letter(after)));
    (is_list && !style.has_name(&list)).then_some(span)
}

/// Past a line's own number, such as `1.`, `Q2)` or `(a)`, unless the list `above` may go on with it.
fn after_numbering<'a>(line: &'a str, above: &str, style: Style) -> Option<&'a str> {
    let unopened = line.trim_start().trim_start_matches(['(', '（']);
    let name =
        leading(unopened.trim_start_matches("Q."), |c| c.is_alphanumeric() && !is_caseless(c));
    let rest = line[span_of(name, line).end..].strip_prefix(['.', ')', '．', '）'])?;
    let next = rest.trim_start().split([' ', ',']).next().filter(|next| !next.is_empty())?;
    let is_number = is_digits(narrowed(name).trim_start_matches('Q'));
    let is_letter = matches!(name, "a" | "b" | "c" | "d" | "e" | "f" | "i" | "ii" | "iii" | "iv");
    // `(a) b c` is a group and two names, and in `7. 0. 1.` the dots are separators.
    let is_item = match unopened.len() < line.trim_start().len() {
        true => {
            is_number
                || next.starts_with('×')
                || Shape::of(next.trim_matches(['(', ')'])) == Shape::Letter
        }
        false => next.starts_with('.') || (next.ends_with('.') && rest.trim() != next),
    };
    let is_known = style.has_name(name) || (style.knows(name) && style.knows(next));
    let is_alike = match is_number {
        true => above.ends_with(char::is_numeric) && is_digits(name),
        false => above.rsplit(is_separator).next().map(Shape::of) == Some(Shape::Letter),
    };
    let may_end_list = is_alike && !matches!(name, "1" | "a" | "i");
    let goes_on = (above.ends_with(',') || may_end_list) && line.contains(". ");
    let is_numbering =
        (is_number || is_letter) && !is_item && !goes_on && !is_known && style.interprets();
    (is_numbering && rest.starts_with(|c: char| c.is_whitespace() || is_caseless(c)))
        .then_some(rest)
}
