//! What every field beside the stage needs: the draft, its mistake and a way to change it.

use std::rc::Rc;

use yew::prelude::*;

use super::edits;
use super::model::Action;
use super::run::Run;
use crate::document::draft::Draft;
use crate::document::settings::{Key, Linked};
use crate::error::{Error, Suggestion};
use crate::space::SpaceKind;
use crate::ui::parts::widgets::{Field, alert_in, button};

/// These do not change with the step, so playback does not redraw the fields.
#[derive(Clone, PartialEq, Properties)]
pub struct Form {
    pub page: String,
    pub draft: Rc<Draft>,
    pub error: Option<Error>,
    /// The last good run.
    pub run: Option<Rc<Run>>,
    pub is_current: bool,
    /// The totals would give its answers away.
    pub is_quiz: bool,
    pub focus: usize,
    pub send: Callback<Action>,
}

impl Form {
    pub fn setter(&self, key: Key<String>) -> Callback<String> {
        self.send.reform(move |text| Action::Type(key, text))
    }

    fn error_in(&self, key: Key<String>) -> Option<&Error> {
        self.error.as_ref().filter(|error| error.field() == key.name)
    }

    pub fn field(&self, label: &'static str, key: Key<String>, value: &str) -> Field {
        Field::new(label, value, self.setter(key)).invalid(self.error_in(key).is_some())
    }

    /// The message for a field, if the mistake is in it.
    pub fn message(&self, key: Key<String>, text: &str) -> Html {
        let Some(error) = self.error_in(key) else { return Html::default() };
        // A new space or k can leave behind a start that the user never typed.
        let clear = (key.name == Draft::start.name)
            .then(|| button("Use the usual start", self.setter(key).reform(|()| String::new())));
        let named =
            (key.name == Draft::requests.name).then(|| edits::with_coordinates_named(&self.draft));
        let name_them = named.flatten().map(|named| {
            button(
                "Read the rows as x, y",
                self.send.reform(move |()| Action::Edit(named.clone().into())),
            )
        });
        let suggested = error.suggestion().and_then(|Suggestion { label, key, value }| {
            let (key, value) = (Draft::keys().into_iter().find(|own| own == key)?, value.clone());
            let onclick = self.setter(Key::named(key)).reform(move |_| value.clone());
            Some(html! { <button {onclick}>{ label }</button> })
        });
        html! { <>{ alert_in(error, text) }{ for clear }{ for name_them }{ for suggested }</> }
    }

    pub fn kind(&self) -> SpaceKind {
        self.draft.kind().unwrap_or(if self.page == "paging" {
            SpaceKind::Paging
        } else {
            SpaceKind::Line
        })
    }

    /// The run, if it is that of the draft.
    pub fn current(&self) -> Option<&Rc<Run>> {
        self.run.as_ref().filter(|_| self.is_current)
    }
}
