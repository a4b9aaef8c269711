//! The lessons. Each is a data file in `lessons/`; docs/lessons.md has the format.

#[cfg(all(test, not(target_arch = "wasm32")))]
mod measure;
mod prose;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use prose::{Prose, Span};

use serde::Deserialize;

use crate::document::link::Link;
use crate::document::settings::{Linked, settings};
use crate::error::{Error, Result};
use crate::wording::quoted;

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
    "rent-or-buy",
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
        /// A part's number or id.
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
    /// For a part added after its lesson's release, so that the others keep their numbers in links.
    id: Option<String>,
    link: String,
    /// The pieces of the link's page that it is about.
    #[serde(default)]
    pub shows: Vec<String>,
    pub text: Prose,
    #[serde(default)]
    pub choices: Vec<Prose>,
    /// The right choice, from 1.
    answer: Option<u8>,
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
        let index = lesson.part_ids().position(|id| part.is_empty() || id == part);
        index.map(|index| (lesson, index)).ok_or_else(|| {
            let ids: Vec<_> = lesson.part_ids().collect();
            let cause = format!("this lesson has no part {}", quoted(&part));
            Error::new(cause, format!("Use one of {}", ids.join(", "))).at("link")
        })
    }

    /// What links call each part: its id, or else its number among those that have none.
    fn part_ids(&self) -> impl Iterator<Item = String> {
        let mut numbers = (1_u32..).map(|number| number.to_string());
        self.parts.iter().filter_map(move |part| part.id.clone().or_else(|| numbers.next()))
    }

    /// The page of the part with this index, under the guide.
    pub fn link(&self, index: usize) -> Link {
        let mut link = self.parts[index].link();
        let part = self.part_ids().nth(index).unwrap_or_default();
        Bookmark { lesson: self.id.clone(), part }.write(&mut link);
        link
    }
}
