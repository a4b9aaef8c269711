//! Reading a row of hits and misses in whichever notation a student's course uses.

use crate::error::{Error, Result};
use crate::wording::{counted, quoted};

#[derive(Clone, Debug, PartialEq)]
pub struct Marks {
    /// Whether each of the first requests is claimed to miss.
    pub misses: Vec<bool>,
    /// How signs that could mean either were taken, in a sentence. Empty if there were none.
    pub reading: String,
}

/// The order matters: where a row has two signs such as 0 and 1, the later one here means "yes".
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Sign {
    Blank,
    No,
    Cross,
    Yes,
    Star,
    Tick,
    Hit,
    Miss,
}

fn sign(word: &str) -> Option<Sign> {
    Some(match word.to_ascii_lowercase().as_str() {
        "h" | "hit" | "ph" => Sign::Hit,
        "m" | "miss" | "f" | "fault" | "pf" => Sign::Miss,
        "✓" | "✔" | "☑" | "✅" | "√" => Sign::Tick,
        "*" | "∗" | "•" => Sign::Star,
        "1" | "y" | "yes" | "t" | "true" => Sign::Yes,
        "x" | "×" | "✗" | "✘" | "✕" | "❌" => Sign::Cross,
        "0" | "n" | "no" | "false" => Sign::No,
        "" | "-" | "–" | "—" | "." | "_" | "·" => Sign::Blank,
        _ => return None,
    })
}

/// Whether a label such as "Page fault?" asks about misses, or about hits.
fn asks_for_misses(label: &str) -> Option<bool> {
    let label = label.to_ascii_lowercase();
    let misses = ["miss", "fault", "pf"].iter().any(|word| label.contains(word));
    (misses != label.contains("hit")).then_some(misses)
}

fn split_label(text: &str) -> (&str, &str) {
    if let Some(end) = text.rfind([':', '?', '=']) {
        return (
            &text[..end],
            text[end + 1..]
                .trim_start_matches(' ')
                .strip_prefix(['\t', '|', ','])
                .unwrap_or(&text[end + 1..]),
        );
    }
    // A table's first cell may be a heading, unless the row goes on in such words.
    let is_worded = |text: &str| {
        ["hit", "miss", "fault"].iter().any(|word| text.to_ascii_lowercase().contains(word))
    };
    let heading = text.split_once(['\t', '|']).filter(|(cell, rest)| {
        is_worded(cell) && (!is_worded(rest) || sign(cell.trim()).is_none())
    });
    heading.unwrap_or(("", text))
}

fn entries(row: &str) -> Result<Vec<(Sign, &str)>> {
    let mut entries = Vec::new();
    for cell in row.split(['\t', '|', ',', ';']) {
        let is_padding = |c: char| c.is_whitespace() || "[](){}\"'\u{fe0f}\u{feff}".contains(c);
        let before = entries.len();
        for word in cell
            .split(is_padding)
            .filter(|word| !word.is_empty() && !word.eq_ignore_ascii_case("page"))
        {
            let letters =
                word.split_inclusive(|_| true).map(|letter| Some((sign(letter)?, letter)));
            match (sign(word), letters.collect::<Option<Vec<_>>>()) {
                (Some(sign), _) => entries.push((sign, word)),
                (None, Some(run_together)) => entries.extend(run_together),
                (None, None) => {
                    let cause = format!("{} is neither a hit nor a miss", quoted(word));
                    let remedy = "Write H for a hit and M for a miss, and end a label with a colon";
                    return Err(
                        Error::new(cause, remedy).at(format!("entry {}", entries.len() + 1))
                    );
                }
            }
        }
        if entries.len() == before {
            entries.push((Sign::Blank, ""));
        }
    }
    // Beside T, an F is false and not a fault.
    if entries.iter().any(|(_, word)| word.eq_ignore_ascii_case("t")) {
        entries
            .iter_mut()
            .filter(|(_, word)| word.eq_ignore_ascii_case("f"))
            .for_each(|entry| entry.0 = Sign::No);
    }
    Ok(entries)
}

/// Reads a row for `count` requests. `first_misses` says that the first request must miss, as it
/// does in an empty cache. That shows what a sign such as 1 stands for.
pub fn parse(text: &str, count: usize, first_misses: bool) -> Result<Marks> {
    let text = text.trim_matches([' ', '\r', '\n']);
    let (label, row) = split_label(text.strip_prefix('|').unwrap_or(text));
    let mut entries = entries(row.strip_suffix(['|', ',', ';']).unwrap_or(row))?;
    while entries.len() > count && entries.pop_if(|(_, word)| word.is_empty()).is_some() {}
    if entries.iter().all(|(_, word)| word.is_empty()) {
        return Err(Error::new("the row is empty", "Write H or M for each request"));
    }
    if entries.len() > count {
        let cause = format!(
            "the row has {} for {}",
            counted(entries.len(), "mark"),
            counted(count, "request")
        );
        return Err(Error::new(cause, "Give one mark for each request"));
    }
    let has = |wanted| entries.iter().any(|&(sign, _)| sign == wanted);
    let mut ambiguous: Vec<(Sign, &str)> = Vec::new();
    for &entry in entries.iter().filter(|(sign, _)| *sign < Sign::Hit) {
        if ambiguous.iter().all(|seen| seen.0 != entry.0) {
            ambiguous.push(entry);
        }
    }
    let missing = match (has(Sign::Hit), has(Sign::Miss), &ambiguous[..]) {
        (_, _, []) | (false, true, [_]) => None,
        (true, false, &[(only, _)]) => Some(only),
        (false, false, &[(first, _), ..]) if ambiguous.len() <= 2 => {
            let other = ambiguous.get(1).map(|entry| entry.0);
            let affirms = other.map_or(first > Sign::No, |other| first > other);
            let by_custom = match first.max(other.unwrap_or(first)) {
                Sign::Tick => Some(!affirms),
                Sign::Star | Sign::Cross => Some(affirms),
                _ => None,
            };
            let by_label = asks_for_misses(label).map(|misses| misses == affirms);
            let Some(first_is_miss) = by_label.or(first_misses.then_some(true)).or(by_custom)
            else {
                let cause = format!("{} could mean a hit or a miss", shown(ambiguous[0].1));
                return Err(Error::new(
                    cause,
                    "Put “faults:” or “hits:” in front, or write H and M",
                ));
            };
            if first_is_miss { Some(first) } else { other }
        }
        (.., [.., (_, word)]) => {
            let place = entries.iter().position(|entry| entry.1 == *word).unwrap_or(0) + 1;
            let cause = format!("{} is a third kind of mark", shown(word));
            return Err(Error::new(cause, "Use one mark for hits and one for misses")
                .at(format!("entry {place}")));
        }
    };
    let is_miss = |sign| sign == Sign::Miss || Some(sign) == missing;
    let meaning = |&(sign, word): &(Sign, &str)| {
        format!("{} as a {}", shown(word), if is_miss(sign) { "miss" } else { "hit" })
    };
    let meanings: Vec<_> = ambiguous.iter().map(meaning).collect();
    Ok(Marks {
        misses: entries.iter().map(|&(sign, _)| is_miss(sign)).collect(),
        reading: if ambiguous.is_empty() {
            String::new()
        } else {
            format!("Read {}.", meanings.join(" and "))
        },
    })
}

fn shown(word: &str) -> String {
    if word.is_empty() { "an empty cell".to_owned() } else { quoted(word) }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROW: [bool; 5] = [true, true, false, true, false];

    #[test]
    fn notations_that_speak_for_themselves_need_no_help() {
        let rows = [
            "M M H M H",
            "mmhmh",
            "F,F,H,F,H,",
            "miss; miss; hit; miss; hit",
            "F F * F *",
            "* * H * H",
            "FF-F-",
            "* * - * -",
            "x x . x .",
            "✗ ✗ ✓ ✗ ✓",
            "❌❌✔️❌✔️",
            "F\tF\t\tF\t\r\n",
            "| * | * | | * | |",
            "Page fault, Page fault, Hit, Page fault, Hit",
            "[\"M\", \"M\", \"H\", \"M\", \"H\"]",
            "M\nM\nH\nM\nH\n",
            "faults: 1 1 0 1 0",
            "Hit? N N Y N Y",
            "Fault\t✓\t✓\t\t✓\t",
            "| Hit/Miss | M | M | H | M | H |",
            "Miss\tMiss\tHit\tMiss\tHit",
            "hits: F F T F T",
            "Fault?\tY\tY\t\tY\t",
        ];
        for row in rows {
            assert_eq!(parse(row, 5, false).map(|marks| marks.misses), Ok(ROW.to_vec()), "{row:?}");
        }
    }

    #[test]
    fn an_empty_cache_tells_which_sign_is_the_miss() {
        for row in ["1 1 0 1 0", "00101", "Y Y N Y N", "✓ ✓ ✗ ✓ ✗"] {
            assert_eq!(parse(row, 5, true).unwrap().misses, ROW, "{row}");
        }
        assert_eq!(
            parse("00101", 5, true).unwrap().reading,
            "Read “0” as a miss and “1” as a hit."
        );
    }

    #[test]
    fn what_is_unclear_is_refused_with_its_place() {
        let refusal = |row| parse(row, 5, false).unwrap_err().to_string();
        assert!(refusal("1 1 0 1 0").starts_with("“1” could mean a hit or a miss. Put “faults:”"));
        assert!(refusal("M M maybe").starts_with("entry 3: “maybe” is neither"));
        assert!(refusal("M H * H").starts_with("entry 3: “*” is a third kind"));
        assert!(refusal("M,,H").starts_with("entry 2: an empty cell is a third kind"));
        assert!(refusal("MMHMHM").starts_with("the row has 6 marks for 5 requests"));
        assert!(refusal("faults: ").starts_with("the row is empty"));
    }
}
