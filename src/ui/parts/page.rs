//! What a page is, and what the shell hands to it.

use yew::prelude::*;

use super::excerpt::Excerpt;
use super::widgets::{Field, alert_in, offer};
use crate::document::link::Link;
use crate::document::settings::{Key, Value};
use crate::error::{Error, Suggestion};

pub struct Page {
    /// Its route, as in `#/paging`.
    pub id: &'static str,
    pub title: &'static str,
    /// The parameters that the menu opens it with, until the user has work there.
    pub opening: &'static str,
    /// The link parameters that it knows. The shell reports any other.
    pub keys: fn() -> Vec<&'static str>,
    pub view: fn(PageProps) -> Html,
}

impl Page {
    pub fn opening_link(&self) -> Link {
        Link::parse(&format!("#/{}?{}", self.id, self.opening))
    }
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// A page's whole state is its link: it draws that, and asks for a new one to change anything.
#[derive(Clone, PartialEq, Properties)]
pub struct PageProps {
    /// Without the shell's own parameters, which `navigate` carries over.
    pub link: Link,
    pub navigate: Navigate,
    /// In a lesson, the only pieces to draw.
    pub excerpt: Option<Excerpt>,
}

/// What a new link does to the browser's history.
#[derive(Clone, Copy, PartialEq)]
pub enum Entry {
    New,
    Same,
    /// New for the first keystroke in this field, and the same for those that follow.
    Typing(&'static str),
}

#[derive(Clone, PartialEq)]
pub struct Navigate(pub Callback<(Link, Entry)>);

impl Navigate {
    /// A change that Back should undo.
    pub fn push(&self, link: Link) {
        self.0.emit((link, Entry::New));
    }

    /// A passing change, such as a step.
    pub fn replace(&self, link: Link) {
        self.0.emit((link, Entry::Same));
    }
}

impl PageProps {
    /// Sets one setting to whatever a control reports.
    pub fn set<T: Value + 'static>(&self, key: Key<T>, entry: Entry) -> Callback<T> {
        let link = self.link.clone();
        self.navigate.0.reform(move |value: T| (link.clone().having(key, value), entry))
    }

    /// The same for a field, whose keystrokes Back undoes together.
    pub fn typing<T: Value + 'static>(&self, key: Key<T>) -> Callback<T> {
        self.set(key, Entry::Typing(key.name))
    }

    /// Sets a choice to the word that a menu or a tab reports.
    pub fn choose<T>(&self, key: Key<T>, entry: Entry) -> Callback<String> {
        self.set(Key::named(key.name), entry)
    }

    /// The field in which a setting is typed.
    pub fn field(&self, label: &'static str, key: Key<String>) -> Field {
        Field::new(label, &self.link.value(key), self.typing(key))
    }

    /// An error, with the part of the setting's text that is wrong.
    pub fn alert(&self, error: &Error) -> Html {
        self.alert_for(error, error.field())
    }

    /// The same, where the offending setting has this `name` in the link. An offer takes one click.
    pub fn alert_for(&self, error: &Error, name: &str) -> Html {
        let accept = |name: &str, value: &str| {
            let mut link = self.link.clone();
            link.set(name, value);
            self.navigate.0.reform(move |()| (link.clone(), Entry::New))
        };
        let suggested = error.suggestion().map(|Suggestion { label, key, value }| {
            html! { <div><button onclick={accept(key, value).reform(|_| ())}>{ label }</button></div> }
        });
        let alert = alert_in(error, self.link.get(name));
        html! { <>{ alert }{ for error.offer().map(|value| offer(value, accept(name, value))) }{ for suggested }</> }
    }
}
