//! What a reading did to the text, for the user to check.

use crate::wording::grouped;

#[derive(Clone, Copy)]
pub(super) enum Change {
    Label,
    Prose,
    Comment,
    Filler,
    FullStop,
    Joint,
    Run,
    Series,
    Form,
    /// A word that was kept as one name, and may not be meant as one.
    Doubt,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notes {
    /// For each kind of change, its first instance in words, and how many there were.
    changes: [(String, usize); Change::Doubt as usize + 1],
    /// Whole lines of title, prose or comment.
    pub skipped_lines: usize,
}

impl Notes {
    pub(super) fn add(&mut self, change: Change, clause: &dyn Fn() -> String) {
        let (first, count) = &mut self.changes[change as usize];
        if *count == 0 {
            *first = clause();
        }
        *count += 1;
    }

    pub(super) fn forget(&mut self, change: Change) {
        self.changes[change as usize].1 = 0;
    }

    pub fn is_empty(&self) -> bool {
        self.changes.iter().all(|&(_, count)| count == 0)
    }

    /// Such as: Skipped the label “Pages”; split “3141532413” into 10 requests.
    pub fn sentence(&self) -> Option<String> {
        let mut text = String::new();
        for (clause, count) in self.changes.iter().filter(|(_, count)| *count > 0) {
            text += if text.is_empty() { "" } else { "; " };
            text += clause;
            if *count > 1 {
                text += &format!(" (and {} more)", grouped(count - 1));
            }
        }
        text.get_mut(..1)?.make_ascii_uppercase();
        Some(text + ".")
    }
}
