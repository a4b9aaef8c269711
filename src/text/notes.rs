//! What a reading did to the text, for the user to check.

use crate::wording::grouped;

#[derive(Clone, Copy)]
pub(super) enum Change {
    Skip,
    Split,
    Series,
    Power,
    Form,
}

/// For each kind of change, its first instance in words, and how many there were.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Notes([(String, usize); Change::Form as usize + 1]);

impl Notes {
    pub(super) fn add(&mut self, change: Change, clause: &dyn Fn() -> String) {
        let (first, count) = &mut self.0[change as usize];
        if *count == 0 {
            *first = clause();
        }
        *count += 1;
    }

    /// For where the text itself shows what was skipped.
    pub fn without_skips(mut self) -> Self {
        self.0[Change::Skip as usize].1 = 0;
        self
    }

    /// Such as: Skipped “Pages”; split “3141532413” into 10 requests.
    pub fn sentence(&self) -> Option<String> {
        let clause = |(clause, count): &(String, usize)| match count {
            0 => None,
            1 => Some(clause.clone()),
            _ => Some(format!("{clause} (and {} more)", grouped(count - 1))),
        };
        let mut text = self.0.iter().filter_map(clause).collect::<Vec<_>>().join("; ");
        text.get_mut(..1)?.make_ascii_uppercase();
        Some(text + ".")
    }
}
