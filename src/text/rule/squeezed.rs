//! A text with each run of blanks as one space or line break, so that how it is spaced never counts.

use crate::text::lexer::{Span, is_blank, span_of};

pub struct Squeezed {
    pub text: String,
    /// Where each word starts here, and in the original.
    starts: Vec<(usize, usize)>,
}

impl Squeezed {
    pub fn of(original: &str) -> Self {
        let (mut text, mut starts, mut end) = (String::new(), Vec::new(), 0);
        for word in original.split(is_blank).filter(|word| !word.is_empty()) {
            let place = span_of(word, original);
            if end > 0 {
                text.push(if original[end..place.start].contains(['\n', '\r']) {
                    '\n'
                } else {
                    ' '
                });
            }
            starts.push((text.len(), place.start));
            text.push_str(word);
            end = place.end;
        }
        Self { text, starts }
    }

    /// The same bytes in the original.
    pub fn original(&self, span: &Span) -> Span {
        let place = |at: usize| {
            let words = &self.starts[..self.starts.partition_point(|&(start, _)| start <= at)];
            words.last().map_or(at, |(start, original)| original + at - start)
        };
        place(span.start)..place(span.end)
    }
}
