use std::sync::LazyLock;

use super::measure::{Measured, measure};
use super::*;

static LESSONS: LazyLock<Vec<Lesson>> =
    LazyLock::new(|| read_all(|text| serde_json::from_str(text).unwrap()));

/// The only places where a digit may stand unchecked: the statements of theorems.
const FORMULAS: &[&str] = &[
    "4k",
    "1 + 1/λ",
    "1 + λ",
    "2Hₖ − 1",
    "2Hₖ",
    "2k − 1",
    "k − 1",
    "1/(k + 1)",
    "k + 1",
    "k + 2",
    "m/2",
    "e/(e − 1)",
    "1 + 1/2 + … + 1/k",
    "the 2",
    "two phases",
    "counted twice",
];
/// Dates and a preprint's number, which no simulation can check.
const CITED: &[&str] =
    &["1988", "1990", "1991", "1994", "1995", "2011", "2023", "2026", "2609.15979"];
/// "One" is left out, as it is mostly a pronoun.
const NUMBER_WORDS: &[&str] = &[
    "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve",
    "twenty", "dozen", "hundred", "thousand", "million", "twice", "half", "third", "quarter",
];

fn unchecked_number(plain: &str) -> Option<String> {
    let text = FORMULAS.iter().fold(plain.to_owned(), |text, formula| text.replace(formula, " "));
    let is_number = |word: &&str| {
        word.contains(|c: char| c.is_ascii_digit()) || NUMBER_WORDS.contains(&&*word.to_lowercase())
    };
    text.split(|c: char| !c.is_alphanumeric()).find(is_number).map(str::to_owned)
}

/// A decimal must be the value rounded to its places. A whole number or a fraction must be exact.
fn agrees(shown: &str, measured: &Measured) -> bool {
    let value = match measured {
        Measured::Text(text) => return shown == text,
        Measured::Number(value) => *value,
    };
    let number = |text: &str| text.replace(',', "").parse().unwrap_or(f64::NAN);
    let word = NUMBER_WORDS[..11].iter().position(|word| *word == shown);
    match (word, shown.split_once('/'), shown.split_once('.')) {
        (Some(index), ..) => value == (index + 2) as f64,
        (_, Some((top, bottom)), _) => (number(top) / number(bottom) - value).abs() < 1e-9,
        (.., Some((_, places))) => format!("{value:.*}", places.len()) == shown,
        _ => (number(shown) - value).abs() < 1e-9,
    }
}

fn mistakes(prose: &Prose, link: &Link) -> Vec<String> {
    let (mut mistakes, spans) = (Vec::new(), Vec::from_iter(prose.paragraphs().flatten()));
    for (plain, fact) in spans.iter().flat_map(Span::numbers) {
        mistakes.extend(unchecked_number(plain).map(|word| format!("“{word}” is not checked")));
        let Some((shown, what)) = fact else { continue };
        if what == "cited" && CITED.contains(&shown) {
            continue;
        }
        let mut words = what.split(' ');
        let name = words.next().unwrap();
        let link = words.fold(link.clone(), |mut link, change| {
            let (key, value) = change.split_once('=').expect("a change is key=value");
            match key {
                "page" => value.clone_into(&mut link.page),
                _ => link.set(key, value),
            }
            link
        });
        let measured = measure(&link, name);
        if !agrees(shown, &measured) {
            mistakes.push(format!("{what} is {measured:?}, not {shown}"));
        }
    }
    mistakes
}

#[test]
fn every_number_is_what_the_simulation_gives() {
    let mut all = Vec::new();
    for lesson in LESSONS.iter() {
        for (index, part) in lesson.parts.iter().chain([&lesson.explore]).enumerate() {
            let right = part.answer().map(|answer| &part.choices[answer]);
            let headings = [&lesson.title, &lesson.summary].into_iter().filter(|_| index == 0);
            for prose in headings.chain([&part.text]).chain(right) {
                let place = |failure| format!("{}, part {}: {failure}", lesson.id, index + 1);
                all.extend(mistakes(prose, &part.link()).into_iter().map(place));
            }
        }
    }
    assert!(all.is_empty(), "\n{}", all.join("\n"));
}

#[test]
fn a_wrong_or_unchecked_number_is_caught() {
    let link = Link::parse("#/paging?k=2&requests=a,b,c,a&step=end");
    let count = |text: &str| mistakes(&Prose(text.to_owned()), &link).len();
    assert_eq!(
        count("{4|lru.faults}, {three|lru.faults step=3}, {1.5|marker.expected}, 2k − 1"),
        0
    );
    for text in
        ["LRU pays 2", "Two slots", "{3|lru.faults}", "{2|marker.expected}", "{c|lru.victim}"]
    {
        assert_eq!(count(text), 1, "{text}");
    }
}

#[test]
fn every_lesson_asks_before_it_reveals() {
    for lesson in LESSONS.iter() {
        assert!(lesson.parts.iter().any(|part| part.answer().is_some()), "{}", lesson.id);
        assert!(lesson.parts.last().unwrap().answer().is_none(), "{}", lesson.id);
        for part in &lesson.parts {
            assert!(!part.shows.is_empty(), "{}", lesson.id);
            assert_eq!(part.answer().is_some(), part.choices.len() > 1, "{}", lesson.id);
            let shown: Vec<_> = part.choices.iter().map(Prose::shown).collect();
            assert!((1..shown.len()).all(|index| !shown[..index].contains(&shown[index])));
        }
    }
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/lessons")).unwrap();
    assert_eq!(files.count(), LESSONS.len(), "a file is missing from the list");
}

#[test]
fn a_link_finds_its_part_or_says_what_is_wrong() {
    let locate =
        |link: &Link| Lesson::locate(&LESSONS, link).map(|(lesson, index)| (&*lesson.id, index));
    assert_eq!(locate(&LESSONS[1].link(2)), Ok(("belady", 2)));
    let refusal = |link| locate(&Link::parse(link)).unwrap_err().to_string();
    assert!(refusal("#/paging?lesson=beladi").contains("Did you mean “belady”?"));
    assert!(refusal("#/paging?lesson=belady&part=0").contains("one of 1, 2, 3, 4, 5"));
}

#[test]
fn every_released_part_keeps_its_number_and_its_page() {
    // The first letter of each part's page.
    let released = [
        ("hindsight", "ppppp"),
        ("belady", "ppppp"),
        ("deterministic", "pppppp"),
        ("marker", "pppppr"),
        ("yao", "ppprr"),
        ("greedy", "ssssss"),
        ("potential", "sssss"),
        ("work-functions", "sssss"),
        ("weights", "ppppp"),
        ("practice", "rtpptssr"),
        ("design", "pttppp"),
        ("trust", "ppprssr"),
        ("deployed", "pprapa"),
    ];
    for (id, pages) in released {
        for (number, page) in (1..).zip(pages.chars()) {
            let link = Link::parse(&format!("#/paging?lesson={id}&part={number}"));
            let (lesson, index) = Lesson::locate(&LESSONS, &link).unwrap();
            assert!(lesson.link(index).page.starts_with(page), "{link}");
        }
    }
}

#[test]
fn every_lesson_defines_its_terms_where_it_first_uses_them() {
    let mut undefined = Vec::new();
    for lesson in LESSONS.iter() {
        for word in ["competitive", "OPT", "ratio", "phase", "Hₖ", "oblivious", "fault"] {
            let uses = |text: String| {
                text.split(|c: char| !c.is_alphabetic()).any(|own| own.starts_with(word))
            };
            let Some(part) = lesson.parts.iter().find(|part| uses(part.text.shown())) else {
                continue;
            };
            if !part
                .text
                .paragraphs()
                .flatten()
                .any(|span| span.is_definition && uses(span.shown()))
            {
                undefined.push(format!("{}: {word}", lesson.id));
            }
        }
    }
    assert_eq!(undefined, [""; 0]);
}

#[test]
fn markup_nests_and_leaves_only_the_words() {
    let prose = Prose("A [*new* page {4|next}|lru page-4, next] comes.\n*OPT* knows.".to_owned());
    assert_eq!(prose.shown(), "A new page 4 comes.\nOPT knows.");
    let spans = prose.paragraphs().next().unwrap();
    let styles: Vec<_> = spans.iter().map(|span| (span.names, span.is_definition)).collect();
    let names = "lru page-4, next";
    assert_eq!(styles, [("", false), (names, true), (names, false), ("", false)]);
}
