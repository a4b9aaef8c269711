//! The page size under Requests. It is out of sight until it is used, or they look like addresses.

use std::rc::Rc;

use yew::prelude::*;

use super::form::Form;
use super::model::Action;
use crate::document::addresses::{AddressText, likely_page_size};
use crate::document::draft::Draft;
use crate::document::lists::Lists;
use crate::trace::address::{BASE_CHOICES, DEFAULT_PAGE_SIZE};
use crate::wording::grouped;

/// The table of frames shows the later ones.
const SHOWN_ADDRESSES: usize = 40;
const OFFERED_PAGES: usize = 6;

pub fn view(form: &Form) -> Html {
    html! { if form.kind().is_cache() { <Addresses ..form.clone() /> } }
}

/// Turning it on shows the page size, under Requests.
pub fn switch(form: &Form) -> Callback<bool> {
    let draft = Rc::clone(&form.draft);
    form.send.reform(move |is_on: bool| {
        let page_size = if is_on { DEFAULT_PAGE_SIZE.to_string() } else { String::new() };
        let addresses = AddressText { page_size, base: String::new() };
        Action::Edit(Draft { addresses, ..Draft::clone(&draft) }.into())
    })
}

/// What the requests come to as addresses, with the page size that is set or else offered.
#[derive(Default)]
struct Preview {
    offer: Option<u64>,
    base: Option<u32>,
    /// The first addresses, and their pages.
    pairs: Vec<(String, String)>,
    /// As when a page size is left over from another exercise.
    is_in_one_page: bool,
}

impl Preview {
    fn of(draft: &Draft) -> Option<Self> {
        let Lists { requests: words, account, .. } = draft.lists(&draft.to_space().ok()?).ok()?;
        let list = account.found.readings[0].extent();
        let around = [&draft.requests[..list.start], &draft.requests[list.end..]];
        let offer = likely_page_size(&words, around).filter(|_| !draft.is_literal());
        let text = match draft.has_addresses() {
            true => draft.addresses.clone(),
            false => AddressText { page_size: offer?.to_string(), base: String::new() },
        };
        let pages = text.pages(&words).unwrap_or_default();
        let is_in_one_page = pages.len() > 2 && pages.iter().all(|page| page == "0");
        let pairs = words.iter().map(str::to_owned).zip(pages).take(SHOWN_ADDRESSES).collect();
        Some(Self {
            offer,
            base: text.addressing(&words).ok().map(|it| it.base),
            pairs,
            is_in_one_page,
        })
    }
}

#[component]
fn Addresses(form: &Form) -> Html {
    // Emptying the field on the way to another size must not take it away.
    let is_typing = use_state_eq(|| false);
    let preview = use_memo(Rc::clone(&form.draft), |draft| Preview::of(draft).unwrap_or_default());
    let (text, is_used) = (&form.draft.addresses, form.draft.has_addresses());
    if !(is_used || *is_typing || preview.offer.is_some()) {
        return Html::default();
    }
    let size_hint = if is_used { DEFAULT_PAGE_SIZE.to_string() } else { "such as 4K".to_owned() };
    let detected = BASE_CHOICES.iter().find(|(base, _)| base.parse().ok() == preview.base);
    let detect = match detected.filter(|_| text.base.is_empty()) {
        Some((_, name)) => format!("{name} (detected)"),
        None => "Detect".to_owned(),
    };
    let bases = [("", detect.as_str())].into_iter().chain(BASE_CHOICES);
    let offer = |size: u64| {
        let pages: Vec<_> =
            preview.pairs.iter().take(OFFERED_PAGES).map(|(_, page)| &**page).collect();
        let more = if preview.pairs.len() > pages.len() { " …" } else { "" };
        html! {
            <button class="offer" onclick={form.setter(AddressText::page_size).reform(move |_| size.to_string())}>
                { format!("Use {}", grouped(size)) }<small>{ pages.join(" ") }{ more }</small>
            </button>
        }
    };
    let set_typing = is_typing.setter();
    let onfocusin = move |_| set_typing.set(true);
    let onfocusout = move |_| is_typing.set(false);
    html! {
        <div class="addresses" role="group" aria-label="Addresses">
            <div class="fields" {onfocusin} {onfocusout}>
                { form.field("Page size", AddressText::page_size, &text.page_size).explained("page-size").placeholder(size_hint).text() }
                if is_used {
                    { form.field("Base", AddressText::base, &text.base).placeholder(text.base.clone()).select(bases) }
                } else {
                    { for preview.offer.map(offer) }
                }
            </div>
            { form.message(AddressText::page_size, "") }
            { form.message(AddressText::base, "") }
            if !is_used {
                <p class="notice reading" role="status">{ "Are these addresses? With no page size, each is a page of its own." }</p>
            } else if preview.is_in_one_page {
                <p class="notice reading" role="status">
                    { "As addresses, all the requests are in page 0. " }
                    <button onclick={switch(form).reform(|_| false)}>{ "They are pages" }</button>
                </p>
            } else if !preview.pairs.is_empty() {
                { pairs(&preview) }
            }
        </div>
    }
}

fn pairs(Preview { pairs, base, .. }: &Preview) -> Html {
    let page = if *base == Some(16) { "Page (hex)" } else { "Page" };
    html! {
        <div class="scrolls" tabindex="0" role="group" aria-label="First addresses">
            <table aria-label="Each address and its page">
                <tr><th scope="row">{ "Address" }</th>{ for pairs.iter().map(|(address, _)| html! { <td>{ address }</td> }) }</tr>
                <tr><th scope="row">{ page }</th>{ for pairs.iter().map(|(_, page)| html! { <td><b>{ page }</b></td> }) }</tr>
            </table>
        </div>
    }
}
