//! Words that explain themselves. The glossary is in `static/help.html`, and `help.js` shows it.

use yew::prelude::*;

use super::math;

/// Words of running text, and their entries.
const WORDS: [(&str, &str); 7] = [
    ("OPT", "opt"),
    ("FWF", "fwf"),
    ("phase", "phase"),
    ("oblivious", "oblivious"),
    ("spread", "spread"),
    ("competitive", "competitive"),
    ("Hₖ", "harmonic"),
];

/// Our own `text`, which shows the glossary's `entry` on a tap, a hover or the keyboard's focus.
pub fn term(entry: &str, text: &str) -> Html {
    defined(entry, text, Some("0"))
}

fn defined(entry: &str, text: &str, tabindex: Option<&'static str>) -> Html {
    html! { <span class="defined" {tabindex} aria-describedby={format!("about-{entry}")}>{ math(text) }</span> }
}

/// As `math`, and the first use of each of the glossary's harder words is a term.
///
/// Without `are_stops`, Tab passes the terms by.
pub fn prose(text: &str, are_stops: bool) -> Html {
    prose_after("", text, are_stops)
}

/// The same for text that goes on from `earlier`.
pub fn prose_after(earlier: &str, text: &str, are_stops: bool) -> Html {
    let (mut parts, mut done) = (Vec::new(), 0);
    for (start, _) in text.char_indices() {
        let is_first_use = |(word, _): &&(&str, &str)| {
            text[start..].starts_with(word)
                && !text[..start].contains(word)
                && !earlier.contains(word)
        };
        if let Some((word, entry)) = WORDS.iter().find(is_first_use) {
            parts.push(math(&text[done..start]));
            done = start + word.len();
            done += text[done..].bytes().take_while(u8::is_ascii_lowercase).count();
            parts.push(defined(entry, &text[start..done], are_stops.then_some("0")));
        }
    }
    parts.push(math(&text[done..]));
    parts.into_iter().collect()
}
