//! The bar above a page while its link names a lesson.

use web_sys::HtmlElement;
use yew::prelude::*;

use super::LESSONS;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::lesson::{Bookmark, Lesson, Prose};
use crate::ui::parts::widgets::{Icon, alert, button, icon_button, math, prose};

#[derive(PartialEq, Properties)]
pub struct GuideProps {
    /// With its bookmark.
    pub link: Link,
    pub go: Callback<Link>,
}

#[function_component]
pub fn Guide(GuideProps { link, go }: &GuideProps) -> Html {
    let here = Bookmark::read(link);
    let text = use_node_ref();
    // The latest reply, and the link that it led to.
    let replied = use_mut_ref(|| None);
    // The button that was pressed may be gone, and a screen reader should hear the new part.
    use_effect_with((here, text.clone()), |(_, text)| {
        let _ = text.cast::<HtmlElement>().map(|text| text.focus());
    });
    let to = |link: Link| go.reform(move |()| link.clone());
    let leave = to(link.clone().without(Bookmark::lesson).without(Bookmark::part));
    let leave = icon_button(Icon::Close, "Leave the lesson", true, leave);
    let (lesson, index) = match Lesson::locate(&LESSONS, link) {
        Ok(found) => found,
        Err(error) => return html! { <div class="row">{ alert(&error) }{ leave }</div> },
    };
    let (part, own) = (&lesson.parts[index], lesson.link(index));
    let choice = |(number, choice): (usize, &Prose)| {
        let (reveal, replied) = (lesson.link(index + 1), replied.clone());
        let onclick = go.reform(move |_| {
            replied.replace(Some((number, reveal.clone())));
            reveal.clone()
        });
        html! { <button class="choice" {onclick}>{ math(&choice.shown()) }</button> }
    };
    let onward = |label: String, link: Link, class: &'static str| {
        html! { <button {class} onclick={to(link).reform(|_| ())}>{ label }</button> }
    };
    let reply = replied.borrow().as_ref().filter(|(_, link)| *link == own).map(|(reply, _)| *reply);
    let has_strayed = link.page != own.page
        || link
            .keys()
            .chain(own.keys())
            .any(|key| key != Bookmark::part.name && link.get(key) != own.get(key));
    html! {
        <section class={classes!("guide", part.answer().map(|_| "asking"))} aria-label="Lesson">
            <div class="guide-head">
                <h2>{ math(&lesson.title.shown()) }</h2>
                <span class="hint">{ format!("{} of {}", index + 1, lesson.parts.len()) }</span>
                if has_strayed {
                    { button("Restore this part", to(own)) }
                }
                <span class="push" />
                { icon_button(Icon::Back, "Previous part", index > 0, to(lesson.link(index.saturating_sub(1)))) }
                { leave }
            </div>
            <p class="guide-text" ref={text} tabindex="-1">
                { for index.checked_sub(1).and_then(|asked| verdict(lesson, asked, reply)) }
                { prose(&part.text.shown(), false) }
            </p>
            if part.answer().is_some() {
                <div class="guide-actions" role="group" aria-label="Your prediction">
                    { for part.choices.iter().enumerate().map(choice) }
                </div>
            } else {
                <div class="guide-actions">
                    if index + 1 < lesson.parts.len() {
                        { onward("Next".to_owned(), lesson.link(index + 1), "primary") }
                    } else {
                        { onward(format!("Explore: {}", lesson.explore.text.shown()), lesson.explore.link(), "") }
                        { match LESSONS.iter().skip_while(|other| other.id != lesson.id).nth(1) {
                            Some(next) => onward("Next lesson".to_owned(), next.link(0), "primary"),
                            None => onward("All lessons".to_owned(), Link::to("lessons"), "primary"),
                        } }
                    }
                </div>
            }
        </section>
    }
}

/// How the `reply` fared, if the part with index `asked` is a question.
fn verdict(lesson: &Lesson, asked: usize, reply: Option<usize>) -> Option<Html> {
    let part = &lesson.parts[asked];
    let answer = part.choices[part.answer()?].shown();
    let (class, lead) = match reply.map(|choice| Some(choice) == part.answer()) {
        Some(true) => ("right", "Right"),
        Some(false) => ("wrong", "Not quite. The answer"),
        None => ("", "The answer"),
    };
    Some(
        html! { <><strong class={classes!("verdict", class)}>{ math(&format!("{lead}: {answer}.")) }</strong>{ " " }</> },
    )
}
