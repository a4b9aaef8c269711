//! Guided tours of the pages. Each is a data file in `lessons/`; docs/lessons.md has the format.

#[cfg(all(test, not(target_arch = "wasm32")))]
mod measure;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use serde::Deserialize;

use crate::document::link::Link;
use crate::document::settings::{Linked, settings};
use crate::error::{Error, Result};

macro_rules! files {
    ($($id:literal,)*) => {
        /// In the order of a course.
        const FILES: &[(&str, &str)] = &[$(($id, include_str!(concat!("../../lessons/", $id, ".json")))),*];
    };
}

files! {
    "hindsight",
    "belady",
    "deterministic",
    "marker",
    "yao",
    "greedy",
    "potential",
    "work-functions",
    "weights",
    "practice",
    "design",
    "trust",
    "deployed",
}

settings! {
    /// The place in a lesson that a link names.
    #[derive(PartialEq)]
    pub struct Bookmark {
        pub lesson: String,
        /// Counts from 1. It stays text, as only the lesson knows which numbers are valid.
        pub part: String,
    }
}

/// Every lesson, given a way to read JSON. The page uses the browser's, which costs no download.
pub fn read_all(read: fn(&str) -> Lesson) -> Vec<Lesson> {
    FILES.iter().map(|&(id, text)| Lesson { id: id.to_owned(), ..read(text) }).collect()
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Lesson {
    #[serde(skip)]
    pub id: String,
    pub title: Prose,
    pub summary: Prose,
    pub parts: Vec<Part>,
    /// Where to go on alone, and the words on the link.
    pub explore: Part,
}

/// One screen of a lesson. If it asks a question, the next part explains the answer.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Part {
    link: String,
    pub text: Prose,
    #[serde(default)]
    pub choices: Vec<Prose>,
    /// The right choice, from 1.
    answer: Option<u8>,
}

/// Text in which each number is written `{shown|measure}`, for the tests to check.
#[derive(Deserialize)]
pub struct Prose(String);

impl Prose {
    /// Each stretch of plain text, then the fact that follows it: what is shown, and its measure.
    fn pieces(&self) -> impl Iterator<Item = (&str, Option<(&str, &str)>)> {
        self.0.split('}').map(|piece| match piece.split_once('{') {
            Some((plain, fact)) => (plain, Some(fact.split_once('|').unwrap_or((fact, "")))),
            None => (piece, None),
        })
    }

    pub fn shown(&self) -> String {
        self.pieces().flat_map(|(plain, fact)| [plain, fact.unwrap_or_default().0]).collect()
    }
}

impl Part {
    /// The index of the right choice.
    pub fn answer(&self) -> Option<usize> {
        self.answer.map(|number| usize::from(number).wrapping_sub(1))
    }

    /// The page that it speaks of, with no guide.
    pub fn link(&self) -> Link {
        Link::parse(&self.link)
    }
}

impl Lesson {
    /// The lesson that `link` names, and the index of its part.
    pub fn locate<'a>(lessons: &'a [Self], link: &Link) -> Result<(&'a Self, usize)> {
        let Bookmark { lesson: id, part } = Bookmark::read(link);
        let Some(lesson) = lessons.iter().find(|lesson| lesson.id == id) else {
            let ids: Vec<_> = lessons.iter().map(|lesson| &*lesson.id).collect();
            return Err(Error::unknown("lesson", &id, &ids).at("link"));
        };
        let count = lesson.parts.len();
        match (part.as_str(), part.parse()) {
            ("", _) => Ok((lesson, 0)),
            (_, Ok(number)) if (1..=count).contains(&number) => Ok((lesson, number - 1)),
            (part, _) => {
                let cause = format!("this lesson has no part {}", crate::wording::quoted(part));
                Err(Error::new(cause, format!("Use a whole number from 1 to {count}")).at("link"))
            }
        }
    }

    /// The page of the part with this index, under the guide.
    pub fn link(&self, index: usize) -> Link {
        let mut link = self.parts[index].link();
        Bookmark { lesson: self.id.clone(), part: (index + 1).to_string() }.write(&mut link);
        link
    }
}
