//! The Quiz panel: say what the next step will be, or have a finished row checked.

pub mod sheet;

use yew::prelude::*;

use crate::analysis::quiz::{Reply, Verdict};
use crate::analysis::row::{RowCheck, RowVerdict};
use crate::error::Result;
use crate::text::hit_row;
use crate::ui::parts::stage::shortened;
use crate::ui::parts::widgets::{Field, alert, button};
use crate::wording::grouped;

/// What the student knows of the next request.
pub struct Question<'a> {
    pub who: &'a str,
    /// From 1.
    pub number: usize,
    pub request: String,
    pub options: Options<'a>,
}

pub enum Options<'a> {
    /// The cache has an empty slot.
    Room,
    Pages {
        pages: Vec<&'a str>,
        can_flush: bool,
    },
    Servers(usize),
}

pub fn question(question: &Question, answer: &Callback<Reply>) -> Html {
    let Question { who, number, request, options } = question;
    let option = |label: String, name: Option<String>, reply: Reply| {
        html! { <button aria-label={name} onclick={answer.reform(move |_| reply)}>{ label }</button> }
    };
    let (lead, misses): (_, Vec<_>) = match options {
        Options::Room => ("or", vec![option("Miss".to_owned(), None, Reply::Fill)]),
        Options::Pages { pages, can_flush } => {
            let short = shortened(pages, 10);
            let evict = |(slot, page): (usize, &&str)| {
                option(
                    short[slot].clone(),
                    Some(format!("Miss: evict {page}")),
                    Reply::Choose(slot),
                )
            };
            let all = (*can_flush && pages.len() > 1).then(|| {
                option(
                    "all pages".to_owned(),
                    Some("Miss: evict all pages".to_owned()),
                    Reply::Flush,
                )
            });
            ("Miss, evicting", pages.iter().enumerate().map(evict).chain(all).collect())
        }
        Options::Servers(count) => {
            let send = |server: usize| {
                option(
                    (server + 1).to_string(),
                    Some(format!("Miss: send server {}", server + 1)),
                    Reply::Choose(server),
                )
            };
            ("Miss, sending server", (0..*count).map(send).collect())
        }
    };
    html! {
        <div class="stack" role="group" aria-label="Your answer">
            <p class="asked">{ format!("Request {} is ", grouped(number)) }<b>{ request }</b>{ format!(". What does {who} do?") }</p>
            <div class="row options">
                { option("Hit".to_owned(), None, Reply::Hit) }
                <span class="row"><span class="hint">{ lead }</span>{ for misses }</span>
            </div>
        </div>
    }
}

/// The element is always present, so that a screen reader announces what appears in it.
pub fn verdict(verdict: Option<&(usize, Verdict)>) -> Html {
    let marked = verdict.map(|(request, Verdict { is_right, why })| {
        let (class, word) =
            if *is_right { ("marked right", "right") } else { ("marked wrong", "not quite") };
        html! { <p {class}><b>{ format!("Request {}: {word}. ", grouped(request)) }</b>{ why }</p> }
    });
    html! { <div role="status" aria-label="Verdict">{ for marked }</div> }
}

/// A pasted row, marked.
pub struct CheckedRow {
    words: String,
    verdict: RowVerdict,
}

impl CheckedRow {
    pub fn new(check: &RowCheck, row: &str) -> Result<Self> {
        let (count, first_misses) = (check.problem.requests.len(), check.problem.start.is_empty());
        let marks = hit_row::parse(row, count, first_misses)?;
        let verdict = check.check(&marks.misses);
        Ok(Self {
            words: format!("{} {}", check.describe(&marks.misses, &verdict), marks.reading),
            verdict,
        })
    }
}

pub fn row(
    text: &str,
    checked: Option<&Result<CheckedRow>>,
    change: Callback<String>,
    seek: &Callback<usize>,
) -> Html {
    let error = checked.and_then(|checked| checked.as_ref().err());
    let marked =
        checked.and_then(|checked| checked.as_ref().ok()).map(|CheckedRow { words, verdict }| {
            let (class, at) = match *verdict {
                RowVerdict::Same | RowVerdict::Possible { .. } => ("marked right", None),
                RowVerdict::Wrong { at, .. } => ("marked wrong", Some(at)),
                RowVerdict::Undecided { at } => ("marked", Some(at)),
            };
            html! {
                <p {class}>
                    { words }{ " " }
                    { for at.map(|at| button("Show that step", seek.reform(move |()| at + 1))) }
                </p>
            }
        });
    html! {
        <div class="stack pasted-row">
            { Field::new("Or check a whole row", text, change).placeholder("M M H M …").invalid(error.is_some()).area(1) }
            { for error.map(alert) }
            <div role="status" aria-label="Row">{ for marked }</div>
        </div>
    }
}
