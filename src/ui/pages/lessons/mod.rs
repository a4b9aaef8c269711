//! The list of lessons, and the guide that leads through one.

mod finished;
mod guide;
mod text;

pub use guide::Guide;

use std::sync::LazyLock;

use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::document::link::Link;
use crate::lesson::{self, Lesson};
use crate::ui::parts::excerpt::Excerpt;
use crate::ui::parts::page::{Page, PageProps};
use crate::ui::parts::widgets::math;
use crate::wording::counted;

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    lesson::read_all(|text| {
        serde_wasm_bindgen::from_value(js_sys::JSON::parse(text).unwrap_throw()).unwrap_throw()
    })
});

pub const PAGE: Page = Page { id: "lessons", title: "Lessons", opening: "", keys: Vec::new, view };

/// The pieces of its page to show, if `link` is at a part of a lesson.
pub fn excerpt(link: &Link) -> Option<Excerpt> {
    let (lesson, index) = Lesson::locate(&LESSONS, link).ok()?;
    let part = &lesson.parts[index];
    (part.link().page == link.page).then(|| Excerpt(&part.shows))
}

fn view(_: PageProps) -> Html {
    let entry = |(index, lesson): (usize, &Lesson)| {
        let questions = lesson.parts.iter().filter(|part| part.answer().is_some()).count();
        let is_finished = finished::contains(&lesson.id);
        let status = match is_finished {
            true => "✓ Finished".to_owned(),
            false => format!("{} parts, {}", lesson.parts.len(), counted(questions, "question")),
        };
        html! {
            <li class={classes!("card", is_finished.then_some("finished"))}>
                <span class="lesson-number" aria-hidden="true">{ index + 1 }</span>
                <h2><a href={lesson.link(0).to_string()}>{ math(&lesson.title.shown()) }</a></h2>
                <p>{ math(&lesson.summary.shown()) }</p>
                <p class="hint">{ status }</p>
            </li>
        }
    };
    html! {
        <div class="lessons stack">
            <p>
                { "Short explanations, from a first cache to the k-server conjecture. Each asks what you \
                   expect before it shows you. Tap an underlined word to see it in the picture." }
            </p>
            <ol>{ for LESSONS.iter().enumerate().map(entry) }</ol>
        </div>
    }
}
