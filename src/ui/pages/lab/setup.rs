//! The example, the space, and the folds for all that few people need.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::form::Form;
use super::generator::Generator;
use super::model::Action;
use super::{addresses, examples, files, space_fields};
use crate::document::addresses::AddressText;
use crate::document::draft::{Draft, flag};
use crate::document::options::OptionsDraft;
use crate::document::settings::Linked;
use crate::error::Error;
use crate::simulation::DEFAULT_SEED;
use crate::space::SpaceKind;
use crate::ui::parts::browser::new_seed;
use crate::ui::parts::widgets::{Field, Icon, checkbox, fold, icon_button};
use crate::ui::parts::worker::Running;

/// Whether the mistake is in one of the setup's fields.
pub fn holds(error: &Error) -> bool {
    ![Draft::requests.name, Draft::k.name, Draft::algorithms.name].contains(&error.field())
        && !AddressText::keys().contains(&error.field())
        && !OptionsDraft::keys().contains(&error.field())
        && !super::predictions::holds(error)
        && !crate::rule::is_in_rule(error)
}

/// `opening` keeps the reading of a chosen file alive.
pub fn view(form: &Form, opening: Rc<RefCell<Option<Running>>>) -> Html {
    let (draft, kind) = (&form.draft, form.kind());
    let space = space_fields::view(form);
    // Plain paging has no space to speak of.
    let (shown, folded) = if kind.is_cache() { (None, Some(space)) } else { (Some(space), None) };
    let generator =
        html! { <Generator draft={draft.clone()} focus={form.focus} send={form.send.clone()} /> };
    html! {
        <div class="setup stack">
            { example_menu(form) }
            <>{ for shown }</>
            <div>
                { fold("More settings", uses_more(form), html! { <><>{ for folded }</>{ more(form) }</> }) }
                { fold("Generate requests", false, generator) }
                { fold("Save, open and export", false, files::view(form, opening)) }
            </div>
        </div>
    }
}

/// Whether a folded setting is in use. Every example of Servers has a start, which the stage shows.
fn uses_more(form: &Form) -> bool {
    let (draft, kind) = (&form.draft, form.kind());
    let has_own_start = !draft.start.is_empty()
        && (kind.is_cache()
            || examples::all_for(&form.page)
                .iter()
                .all(|(_, example)| example.start != draft.start));
    has_own_start
        || kind == SpaceKind::Weighted
        || [&draft.h, &draft.marked].iter().any(|text| !text.is_empty())
        || !(draft.seed.is_empty() || draft.seed == DEFAULT_SEED.to_string())
        || form.error.as_ref().is_some_and(holds)
}

fn more(form: &Form) -> Html {
    let (draft, kind) = (&form.draft, form.kind());
    let k = form.run.as_ref().map_or(3, |run| run.scenario.k);
    let start_hint = match kind {
        SpaceKind::Paging | SpaceKind::Weighted => "empty",
        SpaceKind::Line | SpaceKind::Circle => "all at 0",
        _ => "the first points",
    };
    let mark = form.setter(Draft::marked).reform(|on| if on { "1" } else { "" }.to_owned());
    html! {
        <>
            <div class="fields">
                { form.field("Start", Draft::start, &draft.start).explained("start").placeholder(start_hint).text() }
                if kind.is_cache() { { checkbox("Marked", flag(&draft.marked) == Ok(true), mark) } }
            </div>
            { form.message(Draft::start, &draft.start) }
            { form.message(Draft::marked, "") }
            <div class="fields">
                { form.field("OPT’s size (h)", Draft::h, &draft.h).explained("h").placeholder(k.to_string()).stepper(k) }
                { form.field("Seed", Draft::seed, &draft.seed).explained("seed").placeholder(DEFAULT_SEED.to_string()).text() }
                { icon_button(Icon::Dice, "Re-roll", true, form.setter(Draft::seed).reform(|()| new_seed().to_string())) }
            </div>
            { form.message(Draft::h, "") }
            { form.message(Draft::seed, "") }
            if kind.is_cache() { { checkbox("The requests are addresses", draft.has_addresses(), addresses::switch(form)) } }
        </>
    }
}

fn example_menu(form: &Form) -> Html {
    let examples = examples::all_for(&form.page);
    let chosen =
        examples.iter().find(|(_, draft)| *draft == *form.draft).map_or("", |(title, _)| title);
    let titles: Vec<_> = examples.iter().map(|&(title, _)| (title, title)).collect();
    let send = form.send.clone();
    let open = Callback::from(move |wanted: String| {
        let found = examples.iter().find(|(title, _)| *title == wanted);
        found
            .into_iter()
            .for_each(|(_, draft)| send.emit(Action::Open(draft.clone().into(), None)));
    });
    Field::new("Example", chosen, open).placeholder("Your own scenario").select(titles)
}
