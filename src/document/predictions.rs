//! Reading and checking predictions, for files, links and commands alike.

use crate::algorithm::Algorithm;
use crate::error::{Error, Result};
use crate::simulation::{Predictions, Predictor};
use crate::space::{Length, SpaceKind, UNIT, number};
use crate::text::field::within;
use crate::text::sequence::Sequence;
use crate::wording::{counted, quoted};

/// The fields, each empty or None where it is not given.
#[derive(Default)]
pub struct UncheckedPredictions<'a> {
    pub listed: Option<Sequence<'a>>,
    pub predictor: String,
    /// Whether λ is given, which asks for predictions too.
    pub has_lambda: bool,
}

impl UncheckedPredictions<'_> {
    pub fn is_given(&self) -> bool {
        self.listed.is_some() || !self.predictor.trim().is_empty() || self.has_lambda
    }

    /// For a scenario with `k` servers and so many `requests`.
    pub fn check(&self, space: SpaceKind, k: usize, requests: usize) -> Result<Predictions> {
        let predictions = self.over(Predictions::default(), space)?;
        let Some(listed) = &self.listed else { return Ok(predictions) };
        if !self.predictor.trim().is_empty() {
            let cause = "both a list of predictions and a predictor are given";
            return Err(Error::new(cause, "Remove one of them").at("predictor"));
        }
        if listed.len() != requests {
            let [given, wanted] = [(listed.len(), "prediction"), (requests, "request")]
                .map(|(count, noun)| counted(count, noun));
            let remedy = "Give exactly one for each request, or use a predictor instead";
            return Err(
                Error::new(format!("the list has {given} for {wanted}"), remedy).at("predictions")
            );
        }
        let listed = listed
            .resolve(|word| parse_prediction(word, space, k))
            .map_err(within("predictions"))?;
        Ok(Predictions::Listed(listed.into()))
    }

    /// `predictions` unless a predictor is given.
    pub fn over(&self, predictions: Predictions, space: SpaceKind) -> Result<Predictions> {
        if self.is_given() && !space.is_cache() && space != SpaceKind::Line {
            let field = match self.listed {
                Some(_) => "predictions",
                None if self.predictor.trim().is_empty() => "lambda",
                None => "predictor",
            };
            let cause = format!("no algorithm takes predictions on the space “{}”", space.id());
            return Err(Error::new(cause, "Leave it out, or use paging or a line").at(field));
        }
        let predictor = Some(self.predictor.trim()).filter(|id| !id.is_empty());
        let predictor = predictor
            .map(|id| Predictor::find(id, space))
            .transpose()
            .map_err(within("predictor"))?;
        Ok(predictor.map_or(predictions, Predictions::By))
    }
}

/// Reads one prediction.
pub fn parse_prediction(word: &str, space: SpaceKind, k: usize) -> Result<Length> {
    match number::parse(word) {
        Ok(prediction) if space.is_cache() => Ok(prediction),
        Ok(server) if server % UNIT == 0 && (1..=k as Length).contains(&(server / UNIT)) => {
            Ok(server)
        }
        Err(error) if space.is_cache() && word.parse::<f64>().is_ok_and(f64::is_finite) => {
            Err(error)
        }
        _ if space.is_cache() => Err(Error::new(
            format!("{} is no prediction of when the page returns", quoted(word)),
            "Write the number of its next request, or one past the last for never",
        )),
        _ => Err(Error::new(
            format!("{} is no server", quoted(word)),
            format!(
                "On a line, a prediction is a server counted from the left: write a whole number from 1 to {k}"
            ),
        )),
    }
}

/// What to compare where no algorithm is named.
pub fn usual_algorithms(space: SpaceKind, has_predictions: bool) -> Vec<Algorithm> {
    let predicted = Algorithm::all_for(space)
        .filter(|algorithm| has_predictions && algorithm.takes_predictions());
    let (predicted, mut usual) =
        (Vec::from_iter(predicted.cloned()), Algorithm::defaults_for(space));
    if !predicted.is_empty() {
        usual.drain(if space.is_cache() { 2 } else { 1 }..usual.len() - 1);
    }
    [predicted, usual].concat()
}

/// A list of predictions, as it is typed.
pub fn written(predictions: &[Length]) -> String {
    predictions.iter().map(|&prediction| number::exact(prediction)).collect::<Vec<_>>().join(" ")
}

/// A typed list is plain words. Shorthand could only put a prediction under the wrong request.
pub fn words(text: &str) -> Vec<std::borrow::Cow<'_, str>> {
    let words = text.split(|c: char| c.is_whitespace() || ",;[]".contains(c));
    words.filter(|word| !word.is_empty()).map(Into::into).collect()
}

#[cfg(test)]
mod tests {
    use crate::document::draft::Draft;
    use crate::simulation::Scenario;

    fn read(kind: &str, fields: &str) -> Result<Scenario, String> {
        let file = format!(
            r#"{{"space": {{"kind": {kind}}}, "k": 2, "requests": [1, 2, 3, 1], {fields}}}"#
        );
        Scenario::from_json(&file).map_err(|error| error.to_string())
    }

    #[test]
    fn predictions_of_the_wrong_length_or_kind_are_refused() {
        let (paging, line) = (r#""paging""#, r#""line""#);
        for (kind, fields, wanted) in [
            (
                paging,
                r#""predictions": [4, 5]"#,
                "predictions: the list has 2 predictions for 4 requests",
            ),
            (paging, r#""predictions": [4, 5, "x", 5]"#, "item 3: “x” is no prediction"),
            (line, r#""predictions": [1, 2, 3, 1]"#, "item 3: “3” is no server"),
            (line, r#""predictions": [1, 1.5, 1, 1]"#, "a whole number from 1 to 2"),
            (line, r#""predictor": "popu""#, "a prediction on a line is a server"),
            (line, r#""predictor": "noisy:2""#, "the noise is a chance"),
            (line, r#""lambda": 1.5"#, "lambda: 1.5 is not from 0 to 1"),
            (paging, r#""predictor": "perfet""#, "Did you mean “perfect”?"),
            (paging, r#""predictor": "popu", "predictions": [1, 1, 1, 1]"#, "Remove one of them"),
            (
                r#""circle", "length": 9"#,
                r#""predictor": "perfect""#,
                "no algorithm takes predictions",
            ),
        ] {
            let message = read(kind, fields).unwrap_err();
            assert!(message.contains(wanted), "{message}");
        }
    }

    #[test]
    fn predictions_survives_a_file_and_a_link() {
        for (kind, fields) in [
            (r#""paging""#, r#""predictions": [-4, 5.25, 1e9, 0]"#),
            (r#""paging""#, r#""predictor": "noisy:1.5""#),
            (r#""line""#, r#""predictions": [1, 2, 2, 1], "lambda": 0.125"#),
        ] {
            let scenario = read(kind, fields).unwrap();
            assert!(scenario.takes_predictions());
            assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(&scenario));
            assert_eq!(
                Draft::from_link(&Draft::from_scenario(&scenario).to_link()).to_scenario(),
                Ok(scenario)
            );
        }
    }
}
