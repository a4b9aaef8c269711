//! Predictions in the lab: choosing them, and showing them on the tape.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::Form;
use super::model::Action;
use super::run::Run;
use crate::document::advice::{prediction, written};
use crate::document::draft::Draft;
use crate::error::Error;
use crate::space::{Length, SpaceKind, UNIT, number};
use crate::ui::parts::widgets::{Field, guess_label, lambda_slider, predictor_fields};

pub fn holds(error: &Error) -> bool {
    [Draft::predictions.name, Draft::predictor.name, Draft::lambda.name].contains(&error.field())
}

/// The predictor and λ. They stand by the stage, where their effect is seen.
pub fn bar(draft: &Rc<Draft>, space: SpaceKind, send: &Callback<Action>) -> Html {
    let own = Rc::clone(draft);
    let choose = send.reform(move |predictor| match own.predictions.is_empty() {
        true => Action::Type(Draft::predictor, predictor),
        false => Action::Edit(
            Draft { predictor, predictions: String::new(), ..Draft::clone(&own) }.into(),
        ),
    });
    let otherwise = if draft.predictions.is_empty() { "perfect" } else { "" };
    html! {
        <div class="advice-bar">
            { predictor_fields(space, &draft.predictor, otherwise, &choose) }
            if !space.is_cache() { { lambda_slider(&draft.lambda, &send.reform(|text| Action::Type(Draft::lambda, text))) } }
        </div>
    }
}

/// Under the requests: the list of predictions if there is one, and any mistake in the advice.
pub fn fields(form: &Form) -> Html {
    let (draft, is_at_fault) = (&form.draft, form.error.as_ref().is_some_and(holds));
    let is_in_use = form.run.as_ref().is_some_and(|run| !run.guesses.is_empty());
    let own = Rc::clone(draft);
    let type_list = form.send.reform(move |predictions| match own.predictor.is_empty() {
        true => Action::Type(Draft::predictions, predictions),
        false => Action::Edit(
            Draft { predictions, predictor: String::new(), ..Draft::clone(&own) }.into(),
        ),
    });
    let list = Field::new("Predictions", &draft.predictions, type_list);
    html! {
        <>
            if is_at_fault && !is_in_use { { bar(draft, form.kind(), &form.send) } }
            if (is_at_fault || is_in_use) && !draft.predictions.is_empty() { { list.explained("predictor").text() } }
            { form.message(Draft::predictions, &draft.predictions) }
            { form.message(Draft::predictor, "") }
            { form.message(Draft::lambda, "") }
        </>
    }
}

/// The prediction under a request, as a field. Editing one turns a predictor's into a list.
pub fn cell(run: &Rc<Run>, index: usize, send: &Callback<Action>) -> Html {
    let Some(&[guess, truth]) = run.guesses.get(index) else { return Html::default() };
    let (space, k) = (run.setting.space, run.scenario.k);
    let truth_text = match space.is_cache() {
        true if truth > run.len() as Length * UNIT => {
            format!("it never returns, which counts as {}", guess_label(truth))
        }
        true => format!("it returns at request {}", guess_label(truth)),
        false => format!("OPT uses server {} from the left", guess_label(truth)),
    };
    let title = format!("{}: {truth_text}", if guess == truth { "Right" } else { "Wrong" });
    let own = Rc::clone(run);
    let onchange = send.reform(move |event: Event| {
        let typed = event.target_unchecked_into::<HtmlInputElement>().value();
        let mut listed: Vec<Length> = own.guesses.iter().map(|&[guess, _]| guess).collect();
        match prediction(typed.trim(), space, k) {
            Ok(guess) => listed[index] = guess,
            Err(error) => return Action::Refuse(error.at(format!("prediction {}", index + 1))),
        }
        Action::Predict(written(&listed))
    });
    html! {
        <span class={classes!("guess", (guess != truth).then_some("wrong"))}>
            <input type="text" value={guess_label(guess)} {title} {onchange} aria-label={format!("Prediction {}", index + 1)} autocomplete="off" />
        </span>
    }
}

/// What the row of predictions means, and how far off it is.
pub fn key(run: &Run) -> String {
    let wrong = run.guesses.iter().filter(|[guess, truth]| guess != truth).count();
    let error: f64 =
        run.guesses.iter().map(|[guess, truth]| number::to_f64((guess - truth).abs())).sum();
    let what = match run.setting.space.is_cache() {
        true => "a guess of when its page is next requested",
        false => "the server advised, counted from the left",
    };
    let verdict = match wrong {
        0 => "All are right".to_owned(),
        _ if run.setting.space.is_cache() => {
            format!("✗ marks the {wrong} wrong, by η = {} in all", number::rounded(error))
        }
        _ => format!("✗ marks the {wrong} unlike OPT’s"),
    };
    format!("Under each request is {what}. {verdict}.")
}
