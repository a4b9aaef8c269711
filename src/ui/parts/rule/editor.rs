//! The panel in which a rule is written.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::edits::{Editing, OpenRule, opened};
use super::verdict::Verdict;
use super::words;
use crate::document::draft::Draft;
use crate::error::Error;
use crate::rule::{Mistake, gallery};
use crate::ui::parts::browser::{document, is_phone, reveal};
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{
    Field, Icon, Opening, alert, alert_in, button, colour_style, icon_button, on_opening,
};

const HINT: &str = "It runs as you type. Tap a word to type it, and to see what it means.";
/// About as many characters as fit across the editor.
const ROW_LENGTH: usize = 38;

pub enum Message {
    Open(Opening),
    Type(String),
    Tap(String),
    ShowMeaning(String),
    Rename(String),
    StartFrom(String),
    Follow(String),
    Remove,
    Close,
}

/// It shows nothing until the link's `rule` parameter names a rule.
pub struct RuleEditor {
    meaning: String,
    /// The text of the Name field while it differs from the rule's name, and any error in it.
    typed_name: Option<(String, Option<Error>)>,
    has_opened: bool,
}

fn area() -> Option<HtmlTextAreaElement> {
    wasm_bindgen::JsCast::dyn_into(document().query_selector(".rule-editor textarea").ok()??).ok()
}

fn mistake_view(Mistake { error, mended }: Mistake, text: &str, send: &Callback<Message>) -> Html {
    let mend = |text: String| {
        button("Write it for me", send.reform(move |()| Message::Type(text.clone())))
    };
    html! { <>{ alert_in(&error, text) }{ for mended.map(mend) }</> }
}

impl Component for RuleEditor {
    type Message = Message;
    type Properties = PageProps;

    fn create(context: &Context<Self>) -> Self {
        on_opening(context.link().callback(Message::Open));
        Self { meaning: String::new(), typed_name: None, has_opened: false }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let PageProps { link, navigate, .. } = context.props();
        if !matches!(message, Message::ShowMeaning(_)) {
            self.typed_name = None;
        }
        if matches!(message, Message::Type(_)) {
            self.meaning.clear();
        }
        let typing = Entry::Typing(Draft::rules.name);
        let change = match (message, OpenRule::of(link)) {
            (Message::Open(opening), _) => {
                self.has_opened = true;
                (opened(link, &opening), Entry::New)
            }
            (Message::ShowMeaning(meaning), _) => {
                self.meaning = meaning;
                return true;
            }
            (_, None) => return false,
            (Message::Type(text), Some(open)) => (open.typed(&text), typing),
            (Message::Tap(word), Some(open)) => match area() {
                Some(area) => (open.typed(&words::type_into(&area, &word)), typing),
                None => return false,
            },
            (Message::Rename(name), Some(open)) => {
                let renamed = open.renamed(name.trim());
                if renamed.is_err() || name.trim() != name {
                    self.typed_name = Some((name, renamed.clone().err()));
                }
                let Ok(link) = renamed else { return true };
                (link, Entry::Typing(Editing::rule.name))
            }
            (Message::StartFrom(example), Some(open)) => (open.started_from(&example), Entry::New),
            (Message::Follow(link), Some(open)) => (open.taken_to(&link), Entry::New),
            (Message::Remove, Some(open)) => (open.removed(), Entry::New),
            (Message::Close, _) => (link.clone().without(Editing::rule), Entry::Same),
        };
        // A new link redraws the editor. A redraw before that would put the old text back.
        let is_same = change.0 == *link;
        navigate.0.emit(change);
        is_same
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let Some(open) = OpenRule::of(&context.props().link) else { return Html::default() };
        let send = context.link().callback(|message| message);
        let is_for_caches = open.is_for_caches();
        let (running, mistake) =
            (open.running(), crate::rule::mistake_in(&open.text, is_for_caches));
        let examples = gallery::for_kind(is_for_caches).iter().map(|one| (one.text, one.title));
        let (name, name_error) = match &self.typed_name {
            Some((name, error)) => (name.as_str(), error.as_ref()),
            None => (open.name(), None),
        };
        let variables =
            if is_for_caches { crate::rule::assigned_names(&open.text) } else { Vec::new() };
        let rows = open
            .text
            .split('\n')
            .map(|line| 1 + line.len() / ROW_LENGTH)
            .sum::<usize>()
            .clamp(4, 9) as u8;
        let hint = match (&*self.meaning, &mistake, &running) {
            ("", Some(_), Ok(_)) => {
                "The last good rule is still running, and the verdict is on that."
            }
            ("", ..) => HINT,
            (meaning, ..) => meaning,
        };
        if let Some(excerpt) = context.props().excerpt {
            return excerpt.view(|piece| match piece.name() {
                "editor" => Some(html! {
                    <>
                        { Field::new("Rule", &open.text, send.reform(Message::Type)).invalid(mistake.is_some()).area(open.text.lines().count().min(9) as u8) }
                        { for mistake.clone().map(|mistake| mistake_view(mistake, &open.text, &send)) }
                    </>
                }),
                "verdict" => Some(html! { <Verdict rule={running.clone().ok()?} go={send.reform(Message::Follow)} /> }),
                _ => None,
            });
        }
        html! {
            <section class="card rule-editor" aria-label="Your rule" style={running.as_ref().ok().map(colour_style)}>
                <div class="fields">
                    { Field::new("Name", name, send.reform(Message::Rename)).invalid(name_error.is_some()).text() }
                    { Field::new("Start from", &open.text, send.reform(Message::StartFrom)).placeholder("Choose…").select(examples) }
                    { icon_button(Icon::Delete, "Delete this rule", true, send.reform(|()| Message::Remove)) }
                    { icon_button(Icon::Close, "Close the editor", true, send.reform(|()| Message::Close)) }
                </div>
                <>{ for name_error.map(alert) }</>
                { Field::new("Rule", &open.text, send.reform(Message::Type)).invalid(mistake.is_some()).area(rows) }
                { words::keys(is_for_caches, &variables, &send.reform(Message::Tap), &send.reform(Message::ShowMeaning)) }
                <div class={classes!("rule-message", mistake.is_some().then_some("mistaken"))}>
                    <>{ for mistake.map(|mistake| mistake_view(mistake, &open.text, &send)) }</>
                    <p class="hint">{ hint }</p>
                </div>
                if let Ok(rule) = running {
                    <Verdict {rule} go={send.reform(Message::Follow)} />
                }
            </section>
        }
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        if let Some(area) = area().filter(|_| self.has_opened) {
            self.has_opened = false;
            let _ = area.set_selection_range(u32::MAX, u32::MAX);
            // A phone's keyboard would hide the words.
            if is_phone() { reveal(".rule-editor") } else { drop(area.focus()) }
        }
    }
}
