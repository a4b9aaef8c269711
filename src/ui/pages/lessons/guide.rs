//! One part of a lesson: its words and buttons, beside the pieces of the page that it is about.

use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::text::Text;
use super::{LESSONS, finished};
use crate::document::link::Link;
use crate::lesson::{Bookmark, Lesson, Prose};
use crate::ui::parts::browser::{is_inside, window};
use crate::ui::parts::widgets::{alert, math};

#[derive(PartialEq, Properties)]
pub struct GuideProps {
    /// With its bookmark.
    pub link: Link,
    pub go: Callback<Link>,
    /// The page: an excerpt if the link is on its part's page, and otherwise all of it.
    pub children: Html,
}

#[component]
pub fn Guide(GuideProps { link, go, children }: &GuideProps) -> Html {
    let found = Lesson::locate(&LESSONS, link);
    let place = found.as_ref().ok().map(|&(lesson, index)| (lesson.id.as_str(), index));
    let neighbours = found.as_ref().map_or([None, None], |&(lesson, index)| {
        let next = Some(index + 1).filter(|&next| next < lesson.parts.len());
        [index.checked_sub(1), next].map(|index| Some(lesson.link(index?)))
    });
    let text = use_node_ref();
    // The latest reply, and the part that it led to.
    let replied = use_mut_ref(|| None);
    use_effect_with((place, text.clone(), neighbours[1].is_none()), |(place, text, is_last)| {
        // The button that was pressed may be gone, and a screen reader should hear the new part.
        let _ = text.cast::<HtmlElement>().map(|text| text.focus());
        place.iter().filter(|_| *is_last).for_each(|(id, _)| finished::add(id));
    });
    use_clicker(neighbours.clone(), go.clone());

    let button = |label: &str, class: &'static str, link: Link| {
        html! { <button {class} onclick={go.reform(move |_| link.clone())}>{ math(label) }</button> }
    };
    let full_lab = link.clone().without(Bookmark::lesson).without(Bookmark::part);
    let (lesson, index) = match found {
        Ok((lesson, index)) if lesson.link(index).page == link.page => (lesson, index),
        elsewhere => {
            let notice = elsewhere.map_or_else(
                |error| alert(&error),
                |(lesson, index)| button("Back to the lesson", "", lesson.link(index)),
            );
            let leave = button("Leave the lesson", "", full_lab);
            return html! { <><div class="row">{ notice }{ leave }</div>{ children.clone() }</> };
        }
    };
    let (part, own) = (&lesson.parts[index], lesson.link(index));
    let choice = |(number, choice): (usize, &Prose)| {
        let (reveal, replied) = (lesson.link(index + 1), replied.clone());
        let onclick = go.reform(move |_| {
            replied.replace(Some((number, (lesson.id.as_str(), index + 1))));
            reveal.clone()
        });
        html! { <button {onclick}><span>{ math(&choice.shown()) }</span></button> }
    };
    let reply =
        replied.borrow().filter(|&(_, led_to)| Some(led_to) == place).map(|(reply, _)| reply);
    let is_changed = (link.keys().chain(own.keys()))
        .any(|key| key != Bookmark::part.name && link.get(key) != own.get(key));
    let [previous, next] = neighbours;
    let onward = match (&next, LESSONS.iter().skip_while(|other| other.id != lesson.id).nth(1)) {
        _ if part.answer().is_some() => Html::default(),
        (Some(next), _) => button("Next", "primary", next.clone()),
        (None, Some(following)) => button("Next lesson", "primary", following.link(0)),
        (None, None) => button("All lessons", "primary", Link::to("lessons")),
    };
    html! {
        <section class="card guide" aria-label="Lesson">
            <div class="guide-head">
                <h2>{ math(&lesson.title.shown()) }</h2>
                if is_changed { { button("Reset", "quiet", own) } }
                <span class="hint">{ format!("{} of {}", index + 1, lesson.parts.len()) }</span>
            </div>
            <div class="guide-text" ref={text} tabindex="-1">
                { verdict(lesson, index, reply).unwrap_or_default() }
                <>{ for [html! { <Text key={format!("{} {index}", lesson.id)} {part} /> }] }</>
            </div>
            <div class="excerpt">{ children.clone() }</div>
            <div class="guide-choices" role={part.answer().map(|_| "group")} aria-label={part.answer().map(|_| "Your answer")}>
                { for part.choices.iter().enumerate().map(choice) }
                if next.is_none() { { button(&format!("Explore: {}", lesson.explore.text.shown()), "", lesson.explore.link()) } }
            </div>
            <div class="guide-foot">
                { previous.map(|link| button("Back", "", link)).unwrap_or_default() }
                { button("Open in the full lab", "quiet", full_lab) }
                { onward }
            </div>
        </section>
    }
}

/// A clicker's keys turn to the previous or next part, unless the picture has used them to step.
#[hook]
fn use_clicker(neighbours: [Option<Link>; 2], go: Callback<Link>) {
    use_effect_with((neighbours, go), |(neighbours, go)| {
        let ([previous, next], go) = (neighbours.clone(), go.clone());
        let options = EventListenerOptions::enable_prevent_default();
        // The window hears a key after the picture, which listens on the document.
        let listener =
            EventListener::new_with_options(&window(), "keydown", options, move |event| {
                let event: &KeyboardEvent = event.unchecked_ref();
                let link = match event.key().as_str() {
                    _ if event.default_prevented() || is_inside(event, "dialog, textarea") => &None,
                    "PageUp" => &previous,
                    "PageDown" => &next,
                    _ => &None,
                };
                if let Some(link) = link {
                    event.prevent_default();
                    go.emit(link.clone());
                }
            });
        move || drop(listener)
    });
}

/// The answer to the question before the part with this `index`, and whether `reply` was right.
fn verdict(lesson: &Lesson, index: usize, reply: Option<usize>) -> Option<Html> {
    let question = &lesson.parts[index.checked_sub(1)?];
    let answer = question.choices[question.answer()?].shown();
    let (class, lead) = match reply.map(|choice| Some(choice) == question.answer()) {
        Some(true) => ("right", "Right"),
        Some(false) => ("wrong", "Not quite. The answer"),
        None => ("", "The answer"),
    };
    Some(
        html! { <p class={classes!("verdict", class)}>{ math(&format!("{lead}: {answer}.")) }</p> },
    )
}
