//! "Search": the worst sequence found so far.

use yew::prelude::*;

use super::board::{explained, figure, proven, written};
use crate::adversary::{Arena, BadSequence};
use crate::algorithm::Basis;
use crate::document::draft::Draft;
use crate::space::number::rounded;
use crate::ui::parts::widgets::math;
use crate::wording::{counted, grouped};

pub fn view(arena: &Arena, rounds: usize, best: &BadSequence) -> Html {
    let Some(ratio) = best.ratio() else {
        return html! { <p>{ "OPT pays nothing on every sequence tried so far, so there is no ratio." }</p> };
    };
    let (who, bound, length) =
        (arena.algorithm.name(), arena.bound(), counted(best.requests.len(), "request"));
    let is_sampled = arena.algorithm.is_randomised() && !arena.has_expectation();
    let play = Draft::from_scenario(&arena.scenario(best.requests.clone())).to_link().to_string();
    html! {
        <>
            <h2>{ format!("The worst {length} found for {who}") }</h2>
            <dl class="figures large">
                { figure(if is_sampled { "Lower bound, estimated" } else { "Lower bound" }, format!("{ratio:.2}")) }
                { figure(who, rounded(best.cost)) }
                { explained("opt", "OPT", rounded(best.opt)) }
                if bound.value.is_some() { { proven(arena) } }
            </dl>
            <p class="sentence">
                { for bound.why_exceeded(best.cost, best.opt, Basis::Certain).map(|why| math(&(why + " "))) }
                { format!("This is a lower bound on the worst case over {length}, not the competitive ratio. \
                    A worse sequence may exist.") }
            </p>
            <div class="row"><a class="button primary" href={play}>{ "Play it" }</a><p class="sequence">{ written(arena, &best.requests) }</p></div>
            <p class="hint">
                { format!("The best after {} random changes, from seed {}.", grouped(rounds), arena.seed) }
                if arena.algorithm.takes_predictions() { { " Its predictions are the truth, reversed." } }
                if is_sampled { { " The cost is a mean over runs with coins that did not guide the changes." } }
            </p>
        </>
    }
}
