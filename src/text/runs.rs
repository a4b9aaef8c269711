//! Several requests written as one word: `7-0-1`, `a->b`, `70120`, `ABCA`.

use super::words::{ellipsis, is_digits, is_number, is_term};

pub fn is_dash(c: char) -> bool {
    matches!(c, '-' | '‐'..='―' | '−')
}

fn is_arrowhead(c: char) -> bool {
    matches!(c, '←'..='⇿' | '➔'..='➾' | '⟵'..='⟿' | '⮕' | '▶' | '►' | '»')
}

fn is_joint_sign(c: char) -> bool {
    is_dash(c) || is_arrowhead(c) || matches!(c, '>' | '=' | '|' | '/' | '&' | '•' | '·')
}

/// A word that is nothing but a dash, an arrow, a bar or the like.
pub fn is_joint(word: &str) -> bool {
    (word.chars().all(is_joint_sign) && word != "=" && ellipsis(word).is_none())
        || matches!(word, "\\to" | "\\rightarrow" | "\\Rightarrow")
}

pub fn has_arrow(word: &str) -> bool {
    let mut previous = ' ';
    word.chars().any(|c| {
        let has_shaft = is_dash(previous) || previous == '=';
        previous = c;
        is_arrowhead(c) || (c == '>' && has_shaft)
    })
}

/// What stands between the joints of `word`, or between its arrows if it has any. A hyphen
/// after an arrow is a minus, and with `has_signs` so is one at the start or after another joint.
pub fn links(word: &str, has_signs: bool) -> Vec<&str> {
    let by_arrows = has_arrow(word);
    let (mut links, mut start, mut end) = (Vec::new(), 0, 0);
    while let Some(offset) = word[end..].find(is_joint_sign) {
        let at = end + offset;
        let rest = word[at..].trim_start_matches(is_joint_sign);
        end = word.len() - rest.len();
        let mut joint = &word[at..end];
        if (has_signs || by_arrows) && rest.starts_with(|c: char| c.is_ascii_digit()) {
            let unsigned = joint.strip_suffix(['-', '−']);
            joint = unsigned.filter(|joint| at == 0 || !joint.is_empty()).unwrap_or(joint);
        }
        if !by_arrows || has_arrow(joint) {
            links.push(&word[start..at]);
            start = at + joint.len();
        }
    }
    links.push(&word[start..]);
    links.retain(|link| !link.is_empty());
    links
}

/// Whether a list that begins with `word` surely has joints between its requests. Dates,
/// addresses and other names with hyphens have fewer `links`, or longer ones.
pub fn opens_chain(word: &str, links: &[&str]) -> bool {
    let fit = |width| {
        links.iter().all(|link| link.len() <= width && (link.len() == 1 || !link.starts_with('0')))
    };
    (links.len() >= 5 && fit(3))
        || (links.len() == 4 && fit(1))
        || (links.len() > 1 && ellipsis(word).is_some())
        || (word.ends_with(is_dash) && links.iter().all(|link| is_number(link)))
}

pub fn is_run_of_letters(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic())
}

pub fn characters(word: &str) -> Vec<&str> {
    (0..word.len()).map(|at| &word[at..=at]).collect()
}

/// The requests in a word that is all there is to a list, if it holds several.
pub fn of_lone_word(word: &str, has_signs: bool) -> Option<Vec<&str>> {
    if word.len() >= 5 && is_digits(word) {
        return Some(characters(word));
    }
    // Four numbers with dots are an IP address.
    let dotted: Vec<&str> = word.split('.').collect();
    if dotted.len() >= 5 && dotted.iter().all(|part| is_digits(part)) {
        return Some(dotted);
    }
    let links = links(word, has_signs);
    if let [first, .., last] = links[..] {
        let is_date = links.len() == 3 && (first.len() == 4) != (last.len() == 4);
        let is_list = match links.iter().all(|link| is_term(link)) {
            true => !is_date || !is_digits(first),
            false => links[1..].contains(&first) || links[..links.len() - 1].contains(&last),
        };
        return (links.len() >= 3 && is_list && !word.starts_with('/')).then_some(links);
    }
    // As in P1P2P3.
    let letter = word.chars().next().filter(char::is_ascii_alphabetic)?;
    let (mut names, mut rest) = (Vec::new(), word);
    while let Some(number) = rest.strip_prefix(letter) {
        let digits = number.bytes().take_while(u8::is_ascii_digit).count();
        let name;
        (name, rest) = rest.split_at(1 + digits);
        names.push(name);
    }
    (rest.is_empty() && names.len() >= 3 && names.iter().all(|name| name.len() > 1))
        .then_some(names)
}
