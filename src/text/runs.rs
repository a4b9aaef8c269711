//! Finding lists among words: runs of like items with one kind of separator.

use std::ops::Range;

use super::english::{JOINERS, SIZES, is_among, starts_with_counted};
use super::items::{Item, Items};
use super::lexer::is_separator;
use super::shape::{
    CLOSERS, OPENERS, Shape, bracket_balance, commonest, has_word, is_dash, is_punctuated, words,
};

/// So many requests in a row are a list, and not numbers in a sentence.
pub const SHORTEST: usize = 3;

/// The indices of some items in a row.
pub type Run = Range<usize>;

impl Items<'_> {
    /// Each run, and what else it could be if an item at one of its ends is in doubt.
    pub fn runs(&self) -> Vec<(Run, Vec<Run>)> {
        let mut runs: Vec<Run> = Vec::new();
        for at in 0..self.items.len() {
            match runs.last_mut() {
                Some(run) if self.continues(run) => run.end += 1,
                _ => runs.push(at..at + 1),
            }
        }
        let settle = |(at, whole): (usize, &Run)| {
            let mut run = whole.clone();
            let (at_start, at_end) = (self.trim(&mut run, true), self.trim(&mut run, false));
            let next = runs.get(at + 1).filter(|_| run.end == whole.end);
            let beyond = next.and_then(|next| self.look_ahead(&mut run, next));
            let others = [at_start.map(|other| other.start..run.end), at_end, beyond];
            (run, others.into_iter().flatten().collect())
        };
        runs.iter().enumerate().map(settle).collect()
    }

    /// Drops what only looks like an item: the `y` of `4, 1 y 2`, and the number in `(1) Find…`.
    pub fn drop_words(&mut self) {
        let is_word = |at: usize| {
            let Some([before, letter, last]) = self.items.get(at.wrapping_sub(1)..at + 2) else {
                return false;
            };
            (letter.shape == Shape::Letter && letter.is_bare() && !self.style.has_name(letter.name))
                && (last.shape == before.shape
                    && self.gap(at + 1) == " "
                    && !has_word(self.gap(at)))
                && (before.shape != Shape::Letter
                    || (self.gap(at) == " " && self.gap(at - 1).contains(',')))
                && (at + 2 == self.items.len() || !is_plain(self.gap(at + 2)))
        };
        let is_numbering = |at: usize| {
            let before = self.gap(at);
            let starts_line =
                (at == 0 && before.is_empty()) || (before.ends_with('\n') && !is_plain(before));
            let is_bracketed = self.is_boxed(at);
            let after = self.gap(at + 1).strip_prefix(['.', '．', '、']).filter(|_| starts_line);
            let after = after.or(Some(self.gap(at + 1)).filter(|_| is_bracketed));
            after.is_some_and(|after| after.trim_start().starts_with(char::is_alphabetic))
        };
        let are_words = (0..self.items.len()).map(|at| is_word(at) || is_numbering(at));
        let mut are_words = Vec::from_iter(are_words).into_iter();
        self.items.retain(|_| are_words.next() == Some(false));
    }

    /// Whether an item is alone in brackets, as in `(1)` or `[10]`.
    fn is_boxed(&self, at: usize) -> bool {
        let Item { name, span, .. } = &self.items[at];
        self.text[span.clone()].strip_prefix(OPENERS).and_then(|it| it.strip_suffix(CLOSERS))
            == Some(name)
    }

    /// Whether the item after a run is part of it.
    fn continues(&self, run: &Run) -> bool {
        let (gap, before, after) =
            (self.gap(run.end), self.gap(run.end - 1), self.gap(run.end + 1));
        if !has_word(gap) && !is_punctuated(gap) && !gap.contains([':', '=']) {
            return true;
        }
        // Any separator will do if it comes again, as in `page 7, page 0` or `7. 0. 1`.
        let is_repeated = (run.len() > 1 && is_same(gap, before))
            || (run.end + 1 < self.items.len() && is_same(gap, after));
        let is_label = gap.starts_with('\n')
            && gap.contains(':')
            && self.gap(run.start).ends_with(gap.trim_start())
            && is_plain(after)
            && run.end + 1 < self.items.len();
        let ends_clause = match after.trim_start_matches(' ').chars().next() {
            _ if is_plain(after) => run.end + 1 == self.items.len(),
            next => next.is_some_and(|c| !c.is_alphabetic() && !is_dash(c)),
        };
        let is_last = is_short_word(gap) && run.len() > 1 && kind(before) != ' ' && ends_clause;
        let is_joiner = |word| is_among(word, JOINERS);
        let is_known = words(gap).any(is_joiner)
            && words(gap).all(|word| is_joiner(word) || words(before).eq([word]))
            && !is_punctuated(gap)
            && !starts_with_counted(after);
        let is_like = self.items[run.end].shape.family() == self.items[run.end - 1].shape.family();
        is_label || (words(gap).nth(2).is_none() && is_like && (is_repeated || is_last || is_known))
    }

    /// An item at an end may belong to the sentence around the list, as in `k = 3; 7 0 1` or
    /// `7, 0, 1 (3 frames)`. It is dropped if it does not fit. Returns the run that was decided
    /// against, if that is possible too.
    fn trim(&self, run: &mut Run, at_start: bool) -> Option<Run> {
        let (end, gap, outer, without) = match at_start {
            _ if run.len() < SHORTEST => return None,
            true => {
                (run.start, self.gap(run.start + 1), self.gap(run.start), run.start + 1..run.end)
            }
            false => {
                (run.end - 1, self.gap(run.end - 1), self.gap(run.end), run.start..run.end - 1)
            }
        };
        let (item, usual) = (&self.items[end], self.separator(run));
        let is_apart = kind(gap) != usual
            && !(is_tie(gap) || has_word(gap) || gap.is_empty())
            && (!matches!(kind(gap), ' ' | ',')
                || self.items[without.clone()].iter().take(2).all(Item::is_bare));
        let is_unlike = self.items[without.clone()]
            .iter()
            .take(4)
            .all(|it| it.shape.family() != item.shape.family());
        let outside = outer.trim_matches(' ');
        let beside = if at_start { outside.chars().next_back() } else { outside.chars().next() };
        let is_labelled = beside.is_some_and(|c| ":：=".contains(c));
        let is_setting = at_start && is_labelled && kind(gap) == '\n';
        let is_size = match at_start {
            true => is_setting && words(outer).last().is_some_and(|label| is_among(label, SIZES)),
            false => starts_with_counted(outer),
        };
        // Its bracket holds words, and not the list.
        let is_aside = has_word(outer)
            && bracket_balance(&self.text[item.span.clone()]) == if at_start { -1 } else { 1 };
        let (is_dropped, is_doubtful) = match (is_apart, is_unlike) {
            _ if is_aside => (true, false),
            _ if self.is_boxed(end) => (false, true),
            // A number on a line of its own may be k.
            _ if !is_labelled && !beside.is_some_and(char::is_alphabetic) => {
                (false, is_apart && kind(gap) == '\n')
            }
            (true, true) => (true, false),
            (true, false) if is_labelled && kind(gap) != ' ' => (true, kind(gap) == ','),
            (true, false) => (kind(gap) != ' ' || is_size, true),
            _ if is_size || is_setting => (is_size, true),
            (false, true) => (usual == ' ' && !(is_labelled && at_start), usual == ' '),
            // A question must give its k somewhere, perhaps as in `7, 0, 1, 3 frames`.
            _ => (false, !at_start && words(outer).count() == 1 && run.len() == self.items.len()),
        };
        let other = if is_dropped { std::mem::replace(run, without) } else { without };
        is_doubtful.then_some(other)
    }

    /// The `next` run may be the rest of this list, as in `4, 1 und 2 an` but not `4, 1 mit 3 Rahmen`.
    fn look_ahead(&self, run: &mut Run, next: &Run) -> Option<Run> {
        let (gap, joined) = (self.gap(next.start), run.start..next.end);
        let is_number = |item: &Item| item.shape == Shape::Number;
        let has_k = self.items[..run.start].iter().rev().take(20).any(is_number);
        let is_only_k = !has_k && !self.items[next.end..].iter().take(20).any(is_number);
        let is_near = words(gap).nth(2).is_none()
            && (next.len() > 1 || self.items[next.start].shape != Shape::Letter)
            && self.items[next.start].shape.family() == self.items[run.end - 1].shape.family()
            && (next.len() > 1
                || !(is_punctuated(gap) || gap.contains('\n'))
                    && (is_short_word(gap) || !is_only_k));
        let is_joined = run.len() > 1
            && next.len() == 1
            && has_k
            && is_short_word(gap)
            && !starts_with_counted(self.gap(next.end));
        is_near.then(|| if is_joined { std::mem::replace(run, joined) } else { joined })
    }

    /// The usual kind of gap in a run. A list may be wrapped over lines.
    pub fn separator(&self, run: &Run) -> char {
        let kinds = || (run.start + 1..run.end).map(|at| kind(self.gap(at)));
        let usual = commonest(kinds().filter(|&kind| kind != '\n'))
            .filter(|(_, count)| count * 4 >= run.len());
        usual.or(commonest(kinds())).map_or(' ', |(kind, _)| kind)
    }

    /// About how many requests a run has.
    pub fn length(&self, run: &Run) -> usize {
        let is_chain = self.is_chain(run);
        let names = run.clone().filter(|&at| is_chain || at == run.start || !is_tie(self.gap(at)));
        names
            .map(|at| 1 + usize::from(self.items[at].span.len() > self.items[at].name.len() + 1))
            .sum()
    }

    /// Whether the ties of a run are its separators, as in `7-0-1-2-0`. Dates, paths, IP addresses
    /// and other names have fewer parts, or longer ones.
    pub fn is_chain(&self, run: &Run) -> bool {
        let is_joint = |c: char| is_dash(c) || "/|>&".contains(c);
        let ties = (run.start + 1..run.end)
            .map(|at| self.gap(at))
            .take_while(|gap| is_tie(gap.trim_end()));
        let links = &self.items[run.start..=run.start + ties.clone().count()];
        let fit = |width| {
            links.iter().all(|it| {
                it.name.len() == 1 || (it.name.len() <= width && !it.name.starts_with('0'))
            })
        };
        let is_date =
            matches!(links, [first, _, last] if (first.name.len() == 4) != (last.name.len() == 4));
        let has_joints = ties.clone().all(|gap| gap.starts_with(is_joint));
        !self.gap(run.start).ends_with(['/', '.'])
            && match links.len() {
                ..SHORTEST => false,
                all if all == run.len() && !has_joints => {
                    all > 4 && ties.clone().all(|gap| gap == ".")
                }
                all if all == run.len() => !is_date,
                count => has_joints && (fit(1) || fit(3) && count > 4) && count > SHORTEST,
            }
    }
}

/// Whether a gap holds nothing but the lab's own separators.
pub fn is_plain(gap: &str) -> bool {
    gap.chars().all(|c| is_separator(c) || c == '،')
}

/// Whether a gap is only signs, which may make one name of two items, as in `A-1`.
pub fn is_tie(gap: &str) -> bool {
    !gap.is_empty()
        && gap.chars().all(|c| (c.is_ascii_punctuation() || is_dash(c)) && !is_separator(c))
}

/// A gap's first sign, or else whether it is a line break or a space.
fn kind(gap: &str) -> char {
    let sign = gap.chars().find(|c| !c.is_whitespace()).map(|c| if c == '，' { ',' } else { c });
    sign.unwrap_or(if gap.contains('\n') { '\n' } else { ' ' })
}

fn is_same(gap: &str, other: &str) -> bool {
    gap.split_whitespace().eq(other.split_whitespace())
}

/// Words that join two items are short in most languages.
fn is_short_word(gap: &str) -> bool {
    let word = gap.trim_matches(' ');
    words(word).eq([word]) && word.chars().nth(3).is_none()
}
