//! Several requests written as one word: `a->b`, `7-0-1`, `70120`, `ABCA`.

use super::lexer::{is_bracket, is_separator, span_of};
use super::shape::{ellipsis, is_dash, is_digits, is_letters, is_number, is_term};
use super::unicode::{is_caseless, narrowed};

/// The head of an arrow, or the Arabic comma.
fn always_joins(c: char) -> bool {
    matches!(c, '←'..='⇿' | '➔'..='➾' | '⟵'..='⟿' | '⮕' | '▶' | '►' | '،')
}

pub fn is_joint_sign(c: char) -> bool {
    is_dash(c)
        || always_joins(c)
        || matches!(c, '>' | '=' | '|' | '/' | '&' | '•' | '·' | '・' | '»')
}

/// Whether a joint is never part of a name.
pub fn is_arrow(joint: &str) -> bool {
    let has_shaft = |rest: &str| rest.ends_with(|c| is_dash(c) || c == '=');
    joint.contains(always_joins) || joint.strip_suffix('>').is_some_and(has_shaft)
}

/// The runs of signs in a word that could part requests. A dash before a digit is a minus after an
/// arrow, and `with_minus` also at the start, in `-3..-1`, or after any other joint.
pub fn joints(word: &str, with_minus: bool) -> impl Iterator<Item = &str> {
    let runs = word.split(|c| !is_joint_sign(c)).map(move |run| {
        let place = span_of(run, word);
        let before = &word[..place.start];
        let ends_range = || {
            before
                .strip_suffix(['.', '…'])
                .is_some_and(|it| it.trim_end_matches('.').ends_with(char::is_numeric))
        };
        let is_minus = |rest: &&str| {
            word[place.end..].starts_with(|c: char| c.is_ascii_digit())
                && (is_arrow(rest)
                    || (with_minus && (before.is_empty() || ends_range() || !rest.is_empty())))
        };
        run.strip_suffix(is_dash).filter(is_minus).unwrap_or(run)
    });
    runs.filter(|run| !matches!(*run, "" | "=") && ellipsis(run).is_none())
}

/// What stands between the joints of a word.
pub fn links(word: &str) -> Vec<&str> {
    let mut start = 0;
    let joints =
        joints(word, true).map(|joint| span_of(joint, word)).chain(Some(word.len()..word.len()));
    let links = joints.map(|joint| &word[std::mem::replace(&mut start, joint.end)..joint.start]);
    links.filter(|link| !link.is_empty()).collect()
}

/// Whether joints part most of a text's requests, from the first word that has any. Dates, addresses
/// and other names with hyphens have fewer links, or longer ones.
pub fn is_chained(text: &str) -> bool {
    let (mut linked, mut alone) = (0, 0);
    let ends_word =
        |c| is_separator(c) || is_caseless(c) || is_bracket(c) || "<:=。\"“”«»$".contains(c);
    for word in text.split(ends_word) {
        let links = links(word.trim_end_matches('.'));
        let fit = |width| {
            links.iter().all(|it| it.len() == 1 || (it.len() <= width && !it.starts_with('0')))
        };
        let is_chain = (links.len() > 4 && fit(3))
            || (links.len() == 4 && fit(1))
            || (links.len() > 1 && ellipsis(word).is_some())
            || (word.ends_with(is_dash) && links.iter().all(|link| is_number(link)));
        match links.iter().all(|link| is_term(link)) {
            true if is_chain => linked += links.len(),
            true if links.len() > 1 && linked == 0 => return false,
            true => alone += usize::from(!links.is_empty()),
            false => {}
        }
    }
    linked > 0 && linked * 2 > alone
}

/// The requests in a word, if it is all there is to a list.
pub fn run_together(word: &str) -> Option<Vec<&str>> {
    if is_letters(word) || (word.chars().nth(4).is_some() && is_digits(&narrowed(word))) {
        return Some(word.split_inclusive(|_| true).collect());
    }
    // Four numbers with dots are an IP address.
    if word.split('.').nth(4).is_some() && word.split('.').all(is_digits) {
        return Some(word.split('.').collect());
    }
    let mut names = links(word);
    if let [name] = names[..] {
        let letter = name.chars().next().filter(char::is_ascii_alphabetic)?;
        let numbers = name.match_indices(letter).zip(name[1..].split(letter));
        let name = |((at, _), number): ((usize, _), &str)| {
            is_digits(number).then(|| &name[at..=at + number.len()])
        };
        names = numbers.map(name).collect::<Option<_>>()?;
    }
    let [first, ref inner @ .., last] = names[..] else { return None };
    let is_date = names.len() == 3 && is_digits(first) && (first.len() == 4) != (last.len() == 4);
    let is_list = names.iter().all(|name| is_term(name))
        || names[1..].contains(&first)
        || inner.contains(&last);
    (is_list && !inner.is_empty() && !is_date && !word.starts_with('/')).then_some(names)
}
