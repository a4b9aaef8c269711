//! Keeping a list of predictions with its requests while those are edited.

use super::run::Run;
use crate::document::draft::Draft;
use crate::document::edits::request_labels;
use crate::document::predictions::written;
use crate::simulation::Predictions;
use crate::space::UNIT;
use crate::task::record::predictions;
use crate::wording::counted;

/// Where `edited` has other requests than `run` but the same list of predictions, moves each
/// prediction with its request, and says so.
pub fn kept_with_requests(run: &Run, before: &Draft, edited: &mut Draft) -> Option<String> {
    let Predictions::Listed(listed) = run.scenario.problem.predictions() else {
        return None;
    };
    let unlisted = |draft: &Draft| Draft { predictions: String::new(), ..draft.clone() };
    if edited.requests == before.requests || edited.predictions != before.predictions {
        return None;
    }
    // The list may have been typed in since that run.
    let old = request_labels(&run.scenario.problem);
    let then =
        Draft { predictions: before.predictions.clone(), ..Draft::from_scenario(&run.scenario) };
    let scenario = unlisted(edited).to_scenario().ok()?;
    let new = request_labels(&scenario.problem);
    if new == old
        || then.to_scenario().ok()?.problem.predictions() != run.scenario.problem.predictions()
    {
        return None;
    }
    let head = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
    let tails = old[head..].iter().rev().zip(new[head..].iter().rev());
    let tail = tails.take_while(|(old, new)| old == new).count();
    let (dropped, added) = (old.len() - head - tail, new.len() - head - tail);
    if (dropped, added) == (1, 1) {
        return Some(format!("Request {} has changed, and keeps its prediction.", head + 1));
    }
    let fresh = match scenario.problem.kind().is_cache() {
        true => {
            predictions(&scenario)[head..head + added].iter().map(|&[_, truth]| truth).collect()
        }
        // Finding the right prediction would mean solving OPT, which is too slow here.
        false => vec![UNIT; added],
    };
    edited.predictions = written(&[&listed[..head], &fresh, &listed[old.len() - tail..]].concat());
    let mut notice = "The predictions stay with their requests, and keep their values.".to_owned();
    if dropped > 0 {
        notice += &format!(" {} went with what was removed.", counted(dropped, "prediction"));
    }
    if added > 0 {
        let fresh = if scenario.problem.kind().is_cache() { "the truth" } else { "server 1" };
        notice += &format!(" {} got {fresh}.", counted(added, "new request"));
    }
    if scenario.problem.kind().is_cache() && added != dropped && tail > 0 {
        notice += " Later requests have new numbers, so predictions of them may now be wrong.";
    }
    Some(notice)
}
