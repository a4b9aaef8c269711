//! Filling the requests from a workload.

use std::rc::Rc;

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::model::Action;
use crate::adversary::Workload;
use crate::document::draft::Draft;
use crate::error::Error;
use crate::task::generate::Generate;
use crate::ui::parts::widgets::{Field, alert, button, offer, progress};
use crate::ui::parts::worker::{self, Progress};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub draft: Rc<Draft>,
    pub focus: usize,
    pub send: Callback<Action>,
}

#[component]
pub fn Generator(Props { draft, focus, send }: &Props) -> Html {
    let workload = use_state(|| Workload::Uniform.id().to_owned());
    let length = use_state(|| "40".to_owned());
    let error = use_state(|| None::<Error>);
    let task = use_state(|| None::<Rc<Generate>>);
    // An edit made meanwhile cancels the task, whose result would overwrite it.
    let current = (*task).clone().filter(|task| task.draft == **draft);
    let (send, set_error, set_task) = (send.clone(), error.setter(), task.setter());
    use_effect_with(current.clone(), move |current| {
        let running = current.as_deref().map(|current| {
            worker::spawn(current, &JsValue::NULL, move |progress| {
                set_task.set(None);
                match progress {
                    Progress::Update(Ok(draft)) => send.emit(Action::Open(draft.into(), None)),
                    Progress::Update(Err(error)) | Progress::Failed(error) => {
                        set_error.set(Some(error))
                    }
                    Progress::Done => {}
                }
            })
        });
        move || drop(running)
    });
    let generate = {
        let (draft, victim, task, error) =
            (Rc::clone(draft), *focus, task.setter(), error.setter());
        let (workload, shown) = (workload.to_string(), length.setter());
        Callback::from(move |length: String| {
            let (draft, workload) = (Draft::clone(&draft), workload.clone());
            error.set(None);
            shown.set(length.clone());
            task.set(Some(Rc::new(Generate { draft, workload, length, victim })));
        })
    };
    let accept = |length: &str| {
        let length = length.to_owned();
        generate.reform(move |()| length.clone())
    };
    let setter = |state: &UseStateHandle<String>| {
        let state = state.setter();
        Callback::from(move |text| state.set(text))
    };
    let workloads = Workload::ALL.map(|workload| (workload.id(), workload.name()));
    html! {
        <>
            { Field::new("Workload", &workload, setter(&workload)).select(workloads) }
            <div class="fields">
                { Field::new("Length", &length, setter(&length)).text() }
                { button("Generate", accept(&length)) }
            </div>
            if current.is_some() {
                { progress("Generating".to_owned(), None, Callback::from(move |()| task.set(None))) }
            }
            { for error.iter().map(alert) }
            { for error.iter().filter_map(Error::offer).map(|value| offer(value, accept(value))) }
        </>
    }
}
