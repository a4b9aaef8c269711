//! What the plot shows, in words.

use yew::prelude::*;

use super::exact::comparison;
use super::results::Results;
use crate::document::draft::MAX_TYPED_REQUESTS;
use crate::sweep::Sweep;
use crate::task::exact::{Exact, solvable};
use crate::ui::parts::widgets::{math, prose, term};
use crate::wording::grouped;

/// How to read any such plot.
pub fn key() -> Html {
    html! {
        <p class="hint ratio-key not-on-stage">
            { "Each line is an algorithm’s " }{ term("cost", "cost") }{ " over " }{ term("opt", "OPT") }{ "’s. Grey bands are " }
            { term("proven", "proven") }{ " ratios, and bars the " }{ term("interval", "spread") }{ " of trials." }
        </p>
    }
}

pub fn view(sweep: &Sweep, results: &Results, is_exact: bool, exact: &[Exact]) -> Html {
    let rows = if results.is_running() { &[] } else { &results.rows[..] };
    // Reductions, and the reason for a line above its bound, must show in Present too.
    let (mut notes, above) = (sweep.notes(rows), sweep.above_bound(rows));
    notes.retain(|note| !sweep.reductions.contains(note) && Some(note) != above.as_ref());
    let is_sampled = results.rows.iter().any(|row| row.trials > 1);
    let trial = if is_sampled { "its first trial" } else { "that run" };
    notes.push(match sweep.length() > MAX_TYPED_REQUESTS {
        true => format!(
            "Choose a point to watch the first {} requests of {trial}.",
            grouped(MAX_TYPED_REQUESTS)
        ),
        false => format!("Choose a point to watch {trial}."),
    });
    if is_exact && solvable(sweep).is_some() {
        notes.push("Rings are exact worst cases on the workload’s pages or points, where they are finite and the game is small enough to solve.".to_owned());
    }
    html! {
        <div class="ratio-caption">
            { for sweep.reductions.iter().map(|note| html! { <p class="notice">{ note }</p> }) }
            { for comparison(exact).map(|text| html! { <p>{ prose(&text, true) }</p> }) }
            <p>{ prose(&sweep.about_predictions().map_or_else(|| sweep.what_to_expect().into(), String::from), true) }</p>
            { for above.map(|why| html! { <p class="hint">{ math(&why) }</p> }) }
            <p class="hint not-on-stage">{ notes.join(" ") }</p>
        </div>
    }
}
