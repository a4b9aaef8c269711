//! How the typed requests were read, and the question where they could be read otherwise.

use std::rc::Rc;

use yew::prelude::*;

use crate::document::draft::Draft;
use crate::document::lists::Lists;
use crate::document::settings::Key;
use crate::text::lexer::{Span, is_separator, spelled};
use crate::text::sequence::{Sequence, write_settled};
use crate::wording::counted;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Rc<Draft>,
    /// Gives a field of the draft another text.
    pub change: Callback<(Key<String>, String)>,
    /// The k of the run, if the text may offer another.
    #[prop_or_default]
    pub k: Option<u32>,
}

impl Props {
    fn setter(&self, label: &str, key: Key<String>, text: String) -> Html {
        html! { <button onclick={self.change.reform(move |_| (key, text.clone()))}>{ label }</button> }
    }

    /// Replaces the text with the list of one reading, counted from the one that runs.
    fn settle(&self, index: usize) -> Callback<MouseEvent> {
        let (draft, change) = (Rc::clone(&self.draft), self.change.clone());
        Callback::from(move |_| {
            let Some(Lists { requests, account, .. }) = lists(&draft) else { return };
            let (reading, list) = match account.others.get(index.wrapping_sub(1)) {
                Some((reading, list)) => (reading, list),
                None => (&account.found.readings[0], &requests),
            };
            change.emit((
                Draft::requests,
                write_settled(&draft.requests, reading, list, account.kind),
            ));
        })
    }
}

fn lists(draft: &Draft) -> Option<Lists<'_>> {
    draft.lists(&draft.to_space().ok()?).ok()
}

/// The part of the text that was taken, what was done to it, and any k that the rest gives.
#[component]
pub fn Reading(props: &Props) -> Html {
    let shown = use_memo((Rc::clone(&props.draft), props.k), |_| how_it_was_read(props));
    Html::clone(&shown)
}

fn how_it_was_read(props: &Props) -> Html {
    let Props { draft, k, .. } = props;
    let line = |content: Html| html! { <p class="hint reading" role="status" aria-label="Reading">{ content }</p> };
    let literally = props.setter("Take it literally", Draft::literal, "1".to_owned());
    if draft.is_literal() {
        let as_usual = props.setter("Read it as usual", Draft::literal, String::new());
        return line(html! { <>{ "Each word is one request. " }{ as_usual }</> });
    }
    let Some(Lists { account, .. }) = lists(draft) else {
        let literal = Draft { literal: "1".to_owned(), ..Draft::clone(draft) };
        return html! { if literal.to_scenario().is_ok() { { line(literally) } } };
    };
    let parts = &account.found.readings[0].parts;
    let (all, rest) = (account.notes.sentence(), account.notes.clone().without_skips().sentence());
    let sizes = &account.found.sizes;
    let others = sizes.iter().filter(|&size| k.is_some_and(|k| k != *size)).take(3);
    let offer = |size: &u32| {
        let label =
            if sizes.len() == 1 { "Use its k".to_owned() } else { format!("Use k = {size}") };
        props.setter(&label, Draft::k, size.to_string())
    };
    let offers = Vec::from_iter(others.map(offer));
    html! {
        <>
            if all.is_some() {
                { line(html! {
                    <>
                        if all != rest { <span class="taken" dir="auto">{ marked(&draft.requests, parts) }</span> }
                        { for rest.iter().map(|sentence| format!("{sentence} ")) }
                        if all != rest || parts.len() > 1 { <button onclick={props.settle(0)}>{ "Keep only the list" }</button> }
                        { literally }
                    </>
                }) }
            }
            if let Some(k) = k.filter(|_| !offers.is_empty()) {
                <p class={classes!("reading", if sizes.contains(&k) { "hint" } else { "notice" })} role="status" aria-label="Doubt">
                    { match sizes.first().filter(|_| sizes.len() == 1) {
                        Some(size) => format!("The text may give k = {size}, but k is {k}. "),
                        None => format!("k is {k}, but the text may give another. "),
                    } }
                    { for offers }
                </p>
            }
        </>
    }
}

/// The text with its first and last `parts` marked, and its long stretches cut short.
fn marked(text: &str, parts: &[Span]) -> Html {
    const SHOWN_PARTS: usize = 24;
    let (mut pieces, mut end) = (Vec::new(), 0);
    for (index, part) in parts.iter().enumerate() {
        if index < SHOWN_PARTS || index + 2 >= parts.len() {
            let skipped = shortened(&text[end..part.start], if index == 0 { 0 } else { 10 }, 18);
            pieces.push(
                html! { <>{ skipped }<mark>{ shortened(&text[part.clone()], 44, 14) }</mark></> },
            );
        } else if index == SHOWN_PARTS {
            pieces.push(" … ".into());
        }
        end = part.end;
    }
    html! { <>{ for pieces }{ shortened(text[end..].trim_end_matches(is_separator), 18, 0) }</> }
}

/// The first `head` and the last `tail` characters. A number is never cut, as it would look like another.
fn shortened(text: &str, head: usize, tail: usize) -> String {
    let from = text.char_indices().nth(head).map_or(text.len(), |(at, _)| at);
    let to = text.char_indices().rev().take(tail).last().map_or(text.len(), |(at, _)| at);
    let whole = |c: char| c.is_ascii_alphanumeric();
    match from + 6 < to {
        true => format!(
            "{}…{}",
            text[..from].trim_end_matches(whole),
            text[to..].trim_start_matches(whole)
        ),
        false => text.to_owned(),
    }
}

/// Each likely reading as a button, with its first requests and its length.
#[component]
pub fn Readings(props: &Props) -> Html {
    let shown = use_memo(Rc::clone(&props.draft), |_| question(props));
    Option::clone(&shown).unwrap_or_default()
}

fn question(props: &Props) -> Option<Html> {
    let Lists { requests, account, .. } = lists(&props.draft)?;
    if account.others.is_empty() {
        let text =
            "No list stands out in this text, so each word is a request. Keep only the requests.";
        return account
            .found
            .is_prose
            .then(|| html! { <p class="notice" role="status" aria-label="Doubt">{ text }</p> });
    }
    let others = account.others.iter().map(|(reading, list)| (reading.label.as_str(), list));
    let choice = |(index, (label, list)): (usize, (&str, &Sequence))| {
        html! {
            <button onclick={props.settle(index)}>
                <span>{ label }</span>
                <strong>{ counted(list.len(), "request") }</strong>
                <code>{ first_requests(list) }</code>
            </button>
        }
    };
    let name = "Which requests did you mean?";
    Some(html! {
        <div class="notice readings" role="group" aria-label={name}>
            <p role="status">{ name }</p>
            { for [("As in the totals", &requests)].into_iter().chain(others).enumerate().map(choice) }
        </div>
    })
}

#[derive(PartialEq, Properties)]
pub struct StageProps {
    pub draft: Rc<Draft>,
}

/// Present and an embedded page hide the question, so they say that there is one.
#[component]
pub fn DoubtOnStage(StageProps { draft }: &StageProps) -> Html {
    let count = use_memo(Rc::clone(draft), |draft| {
        let Lists { requests, account, .. } = lists(draft)?;
        (account.found.is_prose || !account.others.is_empty()).then_some(requests.len())
    });
    count.map(doubt_on_stage).unwrap_or_default()
}

pub fn doubt_on_stage(count: usize) -> Html {
    let text =
        format!("Read as {}. The full page asks if that was meant.", counted(count, "request"));
    html! { <p class="notice doubt on-stage">{ text }</p> }
}

/// With the last two, since readings often differ only there.
fn first_requests(list: &Sequence) -> String {
    const FIRST: usize = 8;
    let shown = list.iter().enumerate().filter_map(|(at, name)| match at {
        _ if at < FIRST || at + 2 >= list.len() || list.len() <= FIRST + 4 => {
            Some(shortened(&spelled(name), 20, 0))
        }
        FIRST => Some("…".to_owned()),
        _ => None,
    });
    Vec::from_iter(shown).join(" ")
}
