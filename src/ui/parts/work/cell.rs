//! One configuration of the work function, with its marks.

use yew::prelude::*;

use crate::simulation::work::Candidate;
use crate::space::number::brief;
use crate::space::{Metric, Place, Total};
use crate::ui::parts::routes::server_badge;

#[derive(Clone, PartialEq)]
pub struct Cell {
    /// In order.
    pub places: Vec<Place>,
    pub work: Total,
    /// From 0 for the dearest configuration to 1 for the cheapest.
    pub heat: f64,
    pub is_minimum: bool,
    pub is_in_support: bool,
    /// Whether WFA's servers stand here.
    pub is_own: bool,
    /// The moves that WFA compared and that lead here.
    pub candidates: Vec<Candidate>,
    pub is_selected: bool,
}

/// Such as "A, C".
pub fn name(metric: &Metric, places: &[Place]) -> String {
    places.iter().map(|&place| metric.label(place)).collect::<Vec<_>>().join(", ")
}

impl Cell {
    /// A button that holds the value and marks, after `lead`.
    pub fn button(&self, metric: &Metric, lead: Html, select: &Callback<Vec<Place>>) -> Html {
        let class = classes!(
            "work-cell",
            self.is_own.then_some("own"),
            (!self.candidates.is_empty()).then_some("candidate"),
        );
        let places = self.places.clone();
        // Lessons point at a cell by this name.
        let key = format!("w-{}", name(metric, &places).replace(", ", "-"));
        html! {
            <button {class} data-name={key} style={format!("--heat:{:.2}", self.heat)} aria-label={self.describe(metric)}
                aria-pressed={self.is_selected.to_string()} onclick={select.reform(move |_| places.clone())}>
                { lead }
                <span class="value">
                    <i class={classes!(self.is_in_support.then_some("support"), self.is_minimum.then_some("minimum"))} />
                    { brief(self.work) }
                </span>
                <span class="plus">
                    { for self.candidates.iter().take(2).map(|own| server_badge(own.server)) }
                    { for self.candidates.first().map(|own| format!("+{}", brief(own.distance))) }
                </span>
            </button>
        }
    }

    fn describe(&self, metric: &Metric) -> String {
        let mut text = format!("w({}) = {}", name(metric, &self.places), brief(self.work));
        for (holds, words) in [
            (self.is_minimum, ", the minimum"),
            (self.is_in_support, ", in the support"),
            (self.is_own, ", where WFA stands"),
        ] {
            text += if holds { words } else { "" };
        }
        for Candidate { server, distance, .. } in &self.candidates {
            text += &format!(", compared for server {} plus {}", server + 1, brief(*distance));
        }
        text
    }
}
