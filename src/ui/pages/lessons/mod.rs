//! The list of lessons, and the guide that leads through one on the real pages.

mod guide;

pub use guide::Guide;

use std::sync::LazyLock;

use wasm_bindgen::UnwrapThrowExt;
use yew::prelude::*;

use crate::lesson::{self, Lesson};
use crate::ui::parts::page::{Page, PageProps};
use crate::ui::parts::widgets::math;

static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    lesson::read_all(|text| {
        serde_wasm_bindgen::from_value(js_sys::JSON::parse(text).unwrap_throw()).unwrap_throw()
    })
});

pub const PAGE: Page = Page { id: "lessons", title: "Lessons", keys: Vec::new, view };

fn view(_: PageProps) -> Html {
    let entry = |(index, lesson): (usize, &Lesson)| {
        let questions = lesson.parts.iter().filter(|part| part.answer().is_some()).count();
        html! {
            <li class="card">
                <span class="lesson-number" aria-hidden="true">{ index + 1 }</span>
                <h2><a href={lesson.link(0).to_string()}>{ math(&lesson.title.shown()) }</a></h2>
                <p>{ math(&lesson.summary.shown()) }</p>
                <p class="hint">{ format!("{} parts, {questions} to predict", lesson.parts.len()) }</p>
            </li>
        }
    };
    html! {
        <div class="lessons stack">
            <p>
                { "Short tours, from a first cache to the k-server conjecture. Each runs on the real \
                   pages and asks you to predict before it shows, and you can stop and try things at any point." }
            </p>
            <ol>{ for LESSONS.iter().enumerate().map(entry) }</ol>
        </div>
    }
}
