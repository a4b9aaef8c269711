//! The predictions that the adversary sends along with its requests.

use yew::prelude::*;

use super::ModeProps;
use crate::adversary::{Arena, MAX_DUEL_REQUESTS};
use crate::document::predictions::{parse_prediction, words};
use crate::error::{Error, Result};
use crate::space::{Length, UNIT};
use crate::text::field::within;
use crate::ui::parts::widgets::{Field, prediction_label, tabs};
use crate::wording::counted;

const PREDICTIONS: [(&str, &str); 2] = [("", "Next"), ("never", "Never")];

/// One for each request `played`, and then the one that is `chosen` for the next. Empty if the
/// algorithm takes none. Those left over by Undo are dropped, and an error says if any are lacking.
pub fn listed(
    arena: &Arena,
    text: &str,
    played: usize,
    chosen: &str,
) -> (Vec<Length>, Option<Error>) {
    if !arena.algorithm.takes_predictions() {
        return (Vec::new(), None);
    }
    let read = |word: &str, index: usize| -> Result<Length> {
        match word.trim() {
            "" if arena.kind().is_cache() => Ok((index + 2) as Length * UNIT),
            "" => Ok(UNIT),
            "never" if arena.kind().is_cache() => Ok((MAX_DUEL_REQUESTS + 1) as Length * UNIT),
            word => parse_prediction(word, arena.kind(), arena.k),
        }
    };
    let (given, mut list, mut mistake) = (words(text), Vec::new(), None);
    for index in 0..=played {
        let word = if index == played { chosen } else { given.get(index).map_or("", |word| word) };
        list.push(read(word, index).map_err(within("predictions")).unwrap_or_else(|error| {
            mistake = Some(error);
            read("", index).unwrap_or(UNIT)
        }));
    }
    if given.len() < played {
        let usual = if arena.kind().is_cache() { "“Next”" } else { "server 1" };
        let cause =
            format!("{} had none, and got {usual}", counted(played - given.len(), "request"));
        mistake =
            Some(Error::new(cause, "Play on, or start again to choose them").at("predictions"));
    }
    (list, mistake)
}

/// `listed` ends with the prediction for the next request.
pub fn controls(
    props: &ModeProps,
    listed: &[Length],
    chosen: &str,
    choose: &Callback<String>,
) -> Html {
    let (arena, Some(&next)) = (&props.arena, listed.last()) else { return Html::default() };
    html! {
        <div class="prediction-bar">
            if arena.kind().is_cache() {
                { Field::new("Predict its return", chosen, choose.clone()).explained("predictor").placeholder(prediction_label(next)).text() }
                { tabs("Quick predictions", &PREDICTIONS, chosen, choose) }
            } else {
                { Field::new("Predict server", chosen, choose.clone()).explained("predictor").placeholder("1").stepper(arena.k) }
            }
        </div>
    }
}
