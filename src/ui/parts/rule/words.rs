//! The language's words, as keys that type them.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

/// Each line is a word, a tab, and its meaning. A blank line starts a new group.
const FOR_CACHES: &str = "\
evict\tOn a miss with a full cache, this line picks the victim.
least\tPicks the least of what follows. Ties go to the least recently requested.
most\tPicks the most of what follows. Ties go to the least recently requested.
recent\t“least recent” is the page requested longest ago, and “most recent” the latest.
oldest\t“evict oldest” picks the page that was loaded first.
newest\t“evict newest” picks the page that was loaded last.
, then\tBreaks ties: “, then oldest”.

on load:\tSets a variable of the page just loaded: “on load: x = 1”.
on hit:\tSets a variable of the page just hit: “on hit: x = x + 1”.
on request:\tSets a variable on a load and on a hit. Variables start at 0.
on evict:\tSets a variable of each page that stays, once the victim is chosen.

recency\t1 for the page requested most recently, up to k.
age\t1 for the page loaded most recently, up to k.
weight\tWhat evicting the page costs: 1 in plain paging.
predicted\tWhen the page is predicted to be requested next.
k\tThe number of frames.
victim.\tIn “on evict:”, victim.x is the x of the page that leaves.";

const FOR_SERVERS: &str = "\
move\tThis line picks the server that goes to the request.
least\tPicks the least of what follows. Ties go to the lowest-numbered.
most\tPicks the most of what follows. Ties go to the lowest-numbered.
, then\tBreaks ties: “, then least distance”.

distance\tFrom this server to the request.
travelled\tHow much further it has moved than the server that has moved least.
work\tWFA’s w(X − s + r), less the least of those over the servers.
k\tThe number of servers.";

const FOR_BOTH: &str = "

random\tA fair draw; or with “by”, one in proportion to a value.
by\t“random by x” draws in proportion to x.
min(\tThe least of two or more values: min(x + 1, 3) caps a count.
max(\tThe greatest of two or more values.
abs(\tA value without its sign.
floor(\tA value rounded down to a whole number.
if(\tif(test, a, b) is a unless the test is 0. Tests are < <= == != >= >.";

const SIGNS: &str = ") , = + - * / < > 0 1 2 3 ⌫";

/// `variables` are the user's own names. `show_meaning` gets the meaning of a key that is pointed at.
pub fn keys(
    is_for_caches: bool,
    variables: &[String],
    press: &Callback<String>,
    show_meaning: &Callback<String>,
) -> Html {
    let mut all = [if is_for_caches { FOR_CACHES } else { FOR_SERVERS }, FOR_BOTH].concat();
    let signs = SIGNS.split(' ').filter(|&sign| is_for_caches || sign != "=");
    for word in variables.iter().map(String::as_str).chain([""]).chain(signs) {
        all.extend(["\n", word]);
    }
    let key = |line: &str| {
        let (word, meaning) = line.split_once('\t').unwrap_or((line, ""));
        let (typed, meaning) = (word.to_owned(), meaning.to_owned());
        let label = (word == "⌫").then_some("Delete the last word");
        let (press, show_meaning) = (press.clone(), show_meaning.clone());
        let title = meaning.clone();
        // Pointing at a key or pressing it tells its meaning. Focus stays in the text.
        let handle = Callback::from(move |event: MouseEvent| match &*event.type_() {
            "click" => press.emit(typed.clone()),
            "mousedown" => event.prevent_default(),
            _ => show_meaning.emit(meaning.clone()),
        });
        html! {
            <button aria-label={label} {title} onclick={&handle} onmousedown={&handle} onmouseover={&handle}>{ word }</button>
        }
    };
    let group = |lines: &str| html! { <div>{ for lines.lines().map(key) }</div> };
    html! { <div class="rule-keys" role="group" aria-label="Words">{ for all.split("\n\n").map(group) }</div> }
}

/// Types `word` at the caret, and returns the whole text.
pub fn type_into(area: &HtmlTextAreaElement, word: &str) -> String {
    let units: Vec<u16> = area.value().encode_utf16().collect();
    let at =
        |end: Result<Option<u32>, _>| units.len().min(end.ok().flatten().unwrap_or(0) as usize);
    let (start, end) = (at(area.selection_start()), at(area.selection_end()));
    let before = String::from_utf16_lossy(&units[..start]);
    let before = if word == "⌫" && start < end { before } else { followed_by(&before, word) };
    let text = before.clone() + &String::from_utf16_lossy(&units[end..]);
    let caret = before.encode_utf16().count() as u32;
    area.set_value(&text);
    let _ = area.set_selection_range(caret, caret);
    text
}

/// A statement starts a line, and other words are spaced as one would type them.
fn followed_by(before: &str, word: &str) -> String {
    let is_in_word = |c: char| c.is_alphanumeric() || c == '_';
    let is_number = |c: char| c.is_ascii_digit();
    let trimmed = before.trim_end_matches(' ');
    if word == "⌫" {
        let is_word = trimmed.ends_with(is_in_word);
        let mut rest =
            if is_word { trimmed.trim_end_matches(is_in_word) } else { trimmed }.to_owned();
        if !is_word {
            rest.pop();
        }
        return rest;
    }
    let gap = if trimmed.is_empty() || trimmed.ends_with('\n') {
        ""
    } else if word.starts_with("on ") || word == "evict" || word == "move" {
        "\n"
    } else if word.starts_with([')', ','])
        || trimmed.ends_with(['(', '.'])
        || (word == "=" && before.ends_with(['<', '>', '=']))
        || (word.starts_with(is_number) && before.ends_with(is_number))
    {
        ""
    } else {
        " "
    };
    [trimmed, gap, word].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tapped_words_read_as_typed() {
        let taps = "on hit:|x|=|min(|x|+|1|,|1|2|)|evict|most|⌫|least|x|<|=|1|, then|most|age|+|⌫";
        let text = taps.split('|').fold(String::new(), |text, word| followed_by(&text, word));
        assert_eq!(text, "on hit: x = min(x + 1, 12)\nevict least x <= 1, then most age ");
    }
}
