//! What a list that reads well may still have got wrong.

use super::sequence::Sequence;

const NUMBER_WORDS: [&str; 10] =
    ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

/// The k that a pasted question gives, as in "with 4 page frames", "k = 4" or "a cache size of 4".
pub fn stated_k(text: &str) -> Option<usize> {
    let text = text.to_ascii_lowercase();
    let words: Vec<&str> =
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let number = |word: &str| {
        word.parse().ok().or_else(|| Some(NUMBER_WORDS.iter().position(|own| *own == word)? + 1))
    };
    let before_its_noun = |words: &[&str]| match *words {
        [count, "frames" | "frame" | "slots" | "servers", ..]
        | [count, "page" | "memory" | "physical" | "free" | "empty", "frames", ..] => number(count),
        _ => None,
    };
    let after_its_noun = |words: &[&str]| match *words {
        ["size" | "capacity", "of" | "is", count, ..]
        | ["frame" | "cache" | "memory", "size", count, ..]
        | ["of", "frames" | "servers", "is", count, ..]
        | ["of", "frames" | "servers", count, ..] => number(count),
        ["k", count, ..] if text.contains('=') => number(count),
        _ => None,
    };
    let tails = || (0..words.len()).map(|at| &words[at..]);
    // In "1 2 3, frame size 4", the 3 is a request.
    tails().find_map(after_its_noun).or_else(|| tails().find_map(before_its_noun))
}

/// The first item, counted from 1, that is no plain whole number where nearly all are: O for 0, or 2.3.
pub fn odd_item<'a>(list: &'a Sequence) -> Option<(usize, &'a str)> {
    let is_plain = |item: &str| {
        item.bytes().all(|byte| byte.is_ascii_digit()) && (item == "0" || !item.starts_with('0'))
    };
    let odd = || (1..).zip(list.iter()).filter(|(_, item)| !is_plain(item));
    odd().next().filter(|_| odd().count() * 4 <= list.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_question_gives_its_k() {
        for (text, k) in [
            ("Consider the reference string 7,0,1,2 with 4 frames.", Some(4)),
            ("Three page frames: 1 2 3", Some(3)),
            ("1 2 3 (k = 5)", Some(5)),
            ("A cache size of 6 on 1 2 3", Some(6)),
            ("The number of frames is 2: 7 0 1", Some(2)),
            ("1 2 3, frame size 4", Some(4)),
            ("Frames: 7 0 1", None),
            ("j k 4 5", None),
        ] {
            assert_eq!(stated_k(text), k, "{text}");
        }
    }

    #[test]
    fn only_a_rare_item_among_plain_numbers_is_odd() {
        for (text, odd) in [
            ("7 0 1 2 O 3", Some((5, "O"))),
            ("3 0 04 2 3", Some((3, "04"))),
            ("1 2 3 2.3", Some((4, "2.3"))),
            ("7 0 10 2", None),
            ("a b 1 2 c", None),
            ("01 02 03 10", None),
        ] {
            let list = Sequence::of_words(text.split(' ').map(Into::into).collect());
            assert_eq!(odd_item(&list), odd, "{text}");
        }
    }
}
