//! Predictions in the lab: choosing them, and showing them on the timeline.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::form::Form;
use super::model::Action;
use super::run::Run;
use crate::algorithm::Algorithm;
use crate::document::draft::Draft;
use crate::document::options::LAMBDA;
use crate::document::predictions::{parse_prediction, written};
use crate::error::Error;
use crate::space::{Length, SpaceKind, UNIT, number};
use crate::ui::parts::widgets::{Field, option_controls, prediction_label, predictor_fields};

pub fn holds(error: &Error) -> bool {
    [Draft::predictions.name, Draft::predictor.name, LAMBDA.name].contains(&error.field())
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
    let readers = Algorithm::all_for(space).filter(|algorithm| algorithm.takes_predictions());
    let otherwise = if draft.predictions.is_empty() { "perfect" } else { "" };
    html! {
        <div class="prediction-bar">
            { predictor_fields(space, &draft.predictor, otherwise, &choose) }
            { option_controls(readers, &draft.options, |key| send.reform(move |text| Action::Type(key, text))) }
        </div>
    }
}

/// Under the requests: the list of predictions if there is one, and any mistake in the predictions.
pub fn fields(form: &Form) -> Html {
    let (draft, is_wrong) = (&form.draft, form.error.as_ref().is_some_and(holds));
    let is_in_use = form.run.as_ref().is_some_and(|run| !run.predictions.is_empty());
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
            if is_wrong && !is_in_use { { bar(draft, form.kind(), &form.send) } }
            if (is_wrong || is_in_use) && !draft.predictions.is_empty() { { list.explained("predictor").text() } }
            { form.message(Draft::predictions, &draft.predictions) }
            { form.message(Draft::predictor, "") }
        </>
    }
}

/// The prediction under a request, as a field. Editing one turns a predictor's into a list.
pub fn cell(run: &Rc<Run>, index: usize, send: &Callback<Action>) -> Html {
    let Some(&[prediction, truth]) = run.predictions.get(index) else { return Html::default() };
    let (space, k) = (run.setting.space, run.scenario.k);
    let truth_text = match space.is_cache() {
        true if truth > run.len() as Length * UNIT => {
            format!("it never returns, which counts as {}", prediction_label(truth))
        }
        true => format!("it returns at request {}", prediction_label(truth)),
        false => format!("OPT uses server {} from the left", prediction_label(truth)),
    };
    let title = format!("{}: {truth_text}", if prediction == truth { "Right" } else { "Wrong" });
    let own = Rc::clone(run);
    let onchange = send.reform(move |event: Event| {
        let typed = event.target_unchecked_into::<HtmlInputElement>().value();
        let mut listed: Vec<Length> =
            own.predictions.iter().map(|&[prediction, _]| prediction).collect();
        match parse_prediction(typed.trim(), space, k) {
            Ok(prediction) => listed[index] = prediction,
            Err(error) => return Action::Refuse(error.at(format!("prediction {}", index + 1))),
        }
        Action::Predict(written(&listed))
    });
    html! {
        <span class={classes!("prediction", (prediction != truth).then_some("wrong"))}>
            <input type="text" value={prediction_label(prediction)} {title} {onchange} aria-label={format!("Prediction {}", index + 1)} autocomplete="off" />
        </span>
    }
}

/// What the row of predictions means, and how far off it is.
pub fn key(run: &Run) -> String {
    let wrong = run.predictions.iter().filter(|[prediction, truth]| prediction != truth).count();
    let error: f64 = run
        .predictions
        .iter()
        .map(|[prediction, truth]| number::to_f64((prediction - truth).abs()))
        .sum();
    let what = match run.setting.space.is_cache() {
        true => "the request at which its page is predicted to return",
        false => "the server predicted, counted from the left",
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
