//! Lists of requests as people type them: `7, 0, 1`, `[a b c]`, `ABCABD`, `(1 2 3)x10`, `1..5`.

use std::borrow::Cow;
use std::ops::Range;

#[cfg(feature = "front-end")]
use super::lexer::spelled;
use super::lexer::{Lexer, Token, located};
use crate::error::{Error, Result, grouped, quoted};

#[derive(Clone, Debug, PartialEq)]
pub struct Word<'a> {
    pub text: Cow<'a, str>,
    /// Its bytes in the typed text, if it came from one.
    pub span: Option<Range<usize>>,
}

/// A list with its repeats expanded, which stores each word once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sequence<'a> {
    words: Vec<Word<'a>>,
    order: Vec<u32>,
}

impl<'a> Sequence<'a> {
    /// Refuses a list of more than `limit` items before expanding it.
    pub fn parse(text: &'a str, limit: usize) -> Result<Self> {
        let (text, start) = without_wrapping(text);
        let mut list = Self::default();
        let mut reader = Reader { text, limit, list: &mut list };
        let mut groups = Vec::new();
        let bare_words = reader.read(start, &mut groups)?;
        if let Some((_, span)) = groups.pop() {
            return Err(located(unclosed_bracket(), text, span));
        }
        match &list.words[..] {
            [Word { text: word, span: Some(span) }]
                if bare_words == 1 && is_run_of_letters(word) =>
            {
                let mut letters = Self::default();
                Reader { text, limit, list: &mut letters }
                    .split_letters(span.clone(), list.len())?;
                Ok(letters)
            }
            _ => Ok(list),
        }
    }

    /// As `parse`, for coordinates, where `0,5 1,5` could be two numbers or four.
    pub fn parse_numbers(text: &'a str, limit: usize) -> Result<Self> {
        check_decimal_commas(text)?;
        Self::parse(text, limit)
    }

    pub fn of_words(words: Vec<Cow<'a, str>>) -> Self {
        let order = (0..words.len() as u32).collect();
        Self { words: words.into_iter().map(|text| Word { text, span: None }).collect(), order }
    }

    pub fn len(&self) -> usize {
        self.order.len()
    }

    #[cfg(feature = "web")]
    pub fn is_empty(&self) -> bool {
        self.order.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.order.iter().map(|&word| &*self.words[word as usize].text)
    }

    /// Reads each word once, and places any error at its first item.
    pub fn resolve<T: Copy>(&self, mut read: impl FnMut(&str) -> Result<T>) -> Result<Vec<T>> {
        let mut values = vec![None; self.words.len()];
        let mut items = Vec::with_capacity(self.len());
        for (index, &number) in self.order.iter().enumerate() {
            let word = &self.words[number as usize];
            let place = |error: Error| match word.span.clone() {
                Some(span) => error.spanning(span).at(format!("item {}", index + 1)),
                None => error.at(format!("item {}", index + 1)),
            };
            let value = match values[number as usize] {
                Some(value) => value,
                None => read(&word.text).map_err(place)?,
            };
            values[number as usize] = Some(value);
            items.push(value);
        }
        Ok(items)
    }
}

/// The text that `Sequence::parse` reads back as exactly these names.
#[cfg(feature = "front-end")]
pub fn write<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    let mut text = String::new();
    let mut count = 0;
    for name in names {
        if count > 0 {
            text.push(' ');
        }
        text += &spelled(name.as_ref());
        count += 1;
    }
    match count {
        // Alone, these would be read as a list of their own.
        1 if is_run_of_letters(&text) => format!("\"{text}\""),
        1 if text.starts_with('"') => format!("({text})"),
        _ => text,
    }
}

/// Where a `Reader` puts a list: a `Sequence`, or a trace that is read a line at a time.
pub trait Items<'a> {
    /// A number for each item so far.
    fn order(&mut self) -> &mut Vec<u32>;

    fn add(&mut self, text: Cow<'a, str>, span: Range<usize>) -> Result<()>;
}

impl<'a> Items<'a> for Sequence<'a> {
    fn order(&mut self) -> &mut Vec<u32> {
        &mut self.order
    }

    fn add(&mut self, text: Cow<'a, str>, span: Range<usize>) -> Result<()> {
        self.order.push(self.words.len() as u32);
        self.words.push(Word { text, span: Some(span) });
        Ok(())
    }
}

/// The index of the first item inside each open bracket, and the bracket's bytes.
pub type OpenGroups = Vec<(usize, Range<usize>)>;

pub fn unclosed_bracket() -> Error {
    Error::new("this bracket is never closed", "Close it, as in (1 2 3)x10")
}

pub struct Reader<'a, 'list> {
    pub text: &'a str,
    pub limit: usize,
    pub list: &'list mut dyn Items<'a>,
}

impl<'a> Reader<'a, '_> {
    /// Reads the text from `start` on, and counts its unquoted words.
    pub fn read(&mut self, start: usize, groups: &mut OpenGroups) -> Result<usize> {
        const MAX_DEPTH: usize = 1_000;
        let mut lexer = Lexer::list(self.text, start);
        let mut bare_words = 0;
        while let Some(token) = lexer.next() {
            let (token, span) = token?;
            match token {
                Token::Quoted(word) => self.push(word, span)?,
                Token::Bare("->") => {}
                Token::Bare(word) => {
                    bare_words += 1;
                    self.bare(word, span)?;
                }
                Token::Open if groups.len() == MAX_DEPTH => {
                    return Err(self.refuse(
                        "1,000 brackets are already open",
                        "Close some",
                        &span,
                    ));
                }
                Token::Open => groups.push((self.list.order().len(), span)),
                Token::Close => {
                    let unopened =
                        || self.refuse("this bracket was never opened", "Remove it", &span);
                    let (first, _) = groups.pop().ok_or_else(unopened)?;
                    let suffix = repeat_suffix(lexer.rest());
                    lexer.advance(suffix.len());
                    self.repeat(first, span.end..span.end + suffix.len())?;
                }
            }
        }
        Ok(bare_words)
    }

    fn refuse(&self, cause: &str, remedy: &str, span: &Range<usize>) -> Error {
        located(Error::new(cause, remedy), self.text, span.clone())
    }

    fn reserve(&mut self, more: u64, span: &Range<usize>) -> Result<()> {
        if more <= (self.limit - self.list.order().len()) as u64 {
            return Ok(());
        }
        let cause = format!(
            "{} takes the list past the limit of {} items",
            quoted(self.text[span.clone()].trim()),
            grouped(self.limit)
        );
        Err(self.refuse(&cause, "Use a smaller count or a shorter list", span))
    }

    fn push(&mut self, text: Cow<'a, str>, span: Range<usize>) -> Result<()> {
        self.reserve(1, &span)?;
        if text.is_empty() || text.contains(char::is_control) {
            let cause = "this name is empty or holds a control character";
            return Err(self.refuse(cause, "Retype it or remove it", &span));
        }
        self.list.add(text, span)
    }

    fn bare(&mut self, word: &'a str, span: Range<usize>) -> Result<()> {
        if !word.contains("..") && word != "…" {
            // A list copied from a sentence may end with its full stop.
            let is_last = word.ends_with('.') && self.text[span.end..].trim_start().is_empty();
            let word = if is_last && word != "." { &word[..word.len() - 1] } else { word };
            return self.push(word.into(), span);
        }
        let (from, to) = word.split_once("..").unwrap_or_default();
        let (from, to, is_letters) = match (from.parse::<i64>(), to.parse::<i64>()) {
            (Ok(from), Ok(to)) => (from, to, false),
            _ => match (from.as_bytes(), to.as_bytes()) {
                (&[from @ b'a'..=b'z'], &[to @ b'a'..=b'z'])
                | (&[from @ b'A'..=b'Z'], &[to @ b'A'..=b'Z']) => (from.into(), to.into(), true),
                _ => {
                    let cause = format!("{} is not a range", quoted(word));
                    let remedy = "Write two whole numbers or two letters, as in 1..5 or a..e";
                    return Err(self.refuse(&cause, remedy, &span));
                }
            },
        };
        self.reserve(from.abs_diff(to).saturating_add(1), &span)?;
        for offset in 0..=(to - from).abs() {
            let value = from + offset * (to - from).signum();
            let text =
                if is_letters { char::from(value as u8).to_string() } else { value.to_string() };
            self.push(text.into(), span.clone())?;
        }
        Ok(())
    }

    /// Repeats the items from `first` on, as the `suffix` such as `x10` says.
    fn repeat(&mut self, first: usize, suffix: Range<usize>) -> Result<()> {
        if suffix.is_empty() {
            return Ok(());
        }
        let digits = self.text[suffix.clone()].trim_start_matches(|c| c == ' ' || is_times(c));
        if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
            let remedy = "Write a whole number of times, as in (1 2 3)x10";
            return Err(self.refuse("this repeat has no count", remedy, &suffix));
        }
        let group = first..self.list.order().len();
        match digits.parse::<u64>().unwrap_or(u64::MAX) {
            0 => self.list.order().truncate(first),
            _ if group.is_empty() => {}
            times => {
                self.reserve((times - 1).saturating_mul(group.len() as u64), &suffix)?;
                (1..times).for_each(|_| self.list.order().extend_from_within(group.clone()));
            }
        }
        Ok(())
    }

    /// `ABCABD`, when it is the only word, is six requests.
    fn split_letters(&mut self, span: Range<usize>, times: usize) -> Result<()> {
        let letters = self.text[span.clone()].trim_end_matches('.').len();
        self.reserve(letters as u64 * times as u64, &span)?;
        for at in (span.start..).take(letters) {
            self.push(self.text[at..=at].into(), at..at + 1)?;
        }
        *self.list.order() = self.list.order().repeat(times);
        Ok(())
    }
}

pub fn is_run_of_letters(word: &str) -> bool {
    word.len() > 1 && word.bytes().all(|byte| byte.is_ascii_alphabetic())
}

fn is_times(c: char) -> bool {
    matches!(c, 'x' | 'X' | '×' | '*' | '^')
}

/// The `x10` or ` × 10` at the start of what follows a closing bracket, or nothing.
fn repeat_suffix(rest: &str) -> &str {
    let Some(after_sign) = rest.trim_start_matches(' ').strip_prefix(is_times) else { return "" };
    let count = after_sign.trim_start_matches(' ');
    // After a space, `x` with no number is just a page.
    if rest.starts_with(' ') && !count.starts_with(|c: char| c.is_ascii_digit()) {
        return "";
    }
    let beyond = count.trim_start_matches(|c: char| c.is_alphanumeric() || matches!(c, '.' | '-'));
    &rest[..rest.len() - beyond.len()]
}

/// Passes over a label such as `Reference string:` or `pages =`, and quotes round the whole list.
/// Returns the text to read and where to start.
pub fn without_wrapping(text: &str) -> (&str, usize) {
    let first = Lexer::list(text, 0).next().and_then(Result::ok);
    let mut start = first.map_or(0, |(_, span)| span.start);
    let line = text[start..].lines().next().unwrap_or_default();
    if let Some(end) = line.find([':', '=']) {
        let (label, rest) = (&line[..end], &text[start + end + 1..]);
        let is_wording = |c: char| c.is_alphanumeric() || " _-.()".contains(c);
        let stands_apart = line[end..].starts_with(':')
            || label.ends_with(' ')
            || rest.starts_with([' ', '[', '(']);
        let comes_once = rest.starts_with(char::is_whitespace) || !rest.contains([':', '=']);
        if label.starts_with(char::is_alphabetic)
            && label.chars().all(is_wording)
            && stands_apart
            && comes_once
        {
            start += end + 1;
        }
    }
    let mut tokens = Lexer::list(text, start);
    match (tokens.next(), tokens.next()) {
        (Some(Ok((Token::Quoted(list), span))), None) if list.contains([',', ' ', ';']) => {
            let quote = text[span.start..].chars().next().map_or(0, char::len_utf8);
            (&text[..span.end - quote], span.start + quote)
        }
        _ => (text, start),
    }
}

pub fn check_decimal_commas(text: &str) -> Result<()> {
    if text.contains(['.', '(']) {
        return Ok(());
    }
    let is_gap = |c: char| c.is_whitespace() || ";[]\"".contains(c);
    let chunks = || {
        text.split(is_gap).map(|chunk| chunk.trim_matches(',')).filter(|chunk| !chunk.is_empty())
    };
    let is_list = chunks().nth(1).is_none() || chunks().any(|chunk| chunk.matches(',').count() > 1);
    let is_decimal = |chunk: &&str| {
        chunk.split_once(',').is_some_and(|(whole, part)| {
            whole.parse::<i64>().is_ok() && part.parse::<u64>().is_ok()
        })
    };
    let Some(chunk) = chunks().find(is_decimal).filter(|_| !is_list) else { return Ok(()) };
    let start = chunk.as_ptr() as usize - text.as_ptr() as usize;
    let error = Error::new(
        format!("{} could be one number with a decimal comma, or two numbers", quoted(chunk)),
        format!(
            "Write {} for one, or {} for two",
            chunk.replace(',', "."),
            chunk.replace(',', ", ")
        ),
    );
    Err(located(error, text, start..start + chunk.len()))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> String {
        Sequence::parse(text, 100).unwrap().iter().collect::<Vec<_>>().join("|")
    }

    fn refusal(text: &str) -> String {
        Sequence::parse_numbers(text, 100).unwrap_err().to_string()
    }

    #[test]
    fn every_way_of_typing_a_list_reads_alike() {
        for text in [
            "7,0,1",
            "7 0 1,",
            "7;\t0;\r\n\r\n1;",
            "[7, 0, 1]",
            "['7', \"0\", “1”]",
            "\"7, 0, 1\"",
            "\u{feff}# note: homework\nReference string: 7, 0, 1.",
            "pages = {7 -> 0 → 1} # three",
        ] {
            assert_eq!(read(text), "7|0|1", "{text}");
        }
    }

    #[test]
    fn shorthand_expands() {
        assert_eq!(read("(1 (2)x2) × 2 5..3 a..b (z)x0"), "1|2|2|1|2|2|5|4|3|a|b");
        assert_eq!(read("ABCA"), "A|B|C|A");
        assert_eq!(read("(ab)x2"), "a|b|a|b");
        assert_eq!(read("(a b) x y"), "a|b|x|y");
        assert_eq!(read("cat dog a:1 b:2"), "cat|dog|a:1|b:2");
    }

    #[test]
    fn mistakes_are_placed() {
        assert!(
            refusal("(1 2)x999999999").starts_with("character 6: “x999999999” takes the list past")
        );
        assert!(
            refusal("1 2\n(3").starts_with("line 2, character 1: this bracket is never closed")
        );
        assert!(refusal("(1 2)x").contains("no count"));
        assert!(refusal("1, 2, ...").contains("not a range"));
        assert!(refusal("-9223372036854775808..9223372036854775807").contains("limit"));
        assert!(refusal("0,5; 1,5").contains("Write 0.5 for one"));
    }

    #[cfg(not(target_arch = "wasm32"))]
    proptest::proptest! {
        #![proptest_config(proptest::test_runner::Config {
            rng_seed: proptest::test_runner::RngSeed::Fixed(1),
            failure_persistence: None,
            cases: 2_000,
            ..Default::default()
        })]

        #[test]
        fn written_names_read_back(names in proptest::collection::vec("[abx1.,:=#\"'“”() >-]{1,4}", 0..4)) {
            let text = write(&names);
            let list = Sequence::parse(&text, 100).unwrap();
            assert_eq!(list.iter().collect::<Vec<_>>(), names, "{text}");
        }

        #[test]
        fn any_text_is_read_within_the_limit_or_refused_at_a_place(text in "[aAx×19.,:=#\"“”() \n-]{0,14}") {
            match Sequence::parse_numbers(&text, 50) {
                Ok(list) => assert!(list.len() <= 50),
                Err(error) => assert!(text.get(error.span().unwrap()).is_some()),
            }
        }
    }
}
