//! The charts of the Traces page that a lesson can show.

use std::rc::Rc;

use yew::prelude::*;

use super::model::Model;
use super::settings::{self, Settings};
use crate::document::link::Link;
use crate::plot::TraceCharts;
use crate::ui::parts::chart::ChartView;
use crate::ui::parts::excerpt::Excerpt;
use crate::ui::parts::widgets::{alert, progress};

pub fn view(excerpt: Excerpt, link: &Link, model: &Model, cancel: Callback<()>) -> Html {
    let pieces = excerpt.view(|piece| {
        let outcome = model.shown.as_ref()?;
        let (sweep, rows, requests) = (&outcome.sweep, &outcome.rows, outcome.requests);
        let [x, y] = [Settings::k_scale, Settings::y_scale].map(|key| link.value(key).0);
        let charts = TraceCharts { rows, algorithms: &sweep.algorithms, requests, x, y };
        let chart = match piece.name() {
            "fault-rates" => charts.fault_rates(),
            "ratios" => charts.ratios(),
            "violators" => charts
                .violators(&settings::looseness(link, &sweep.ks, outcome.opt_with_one_slot).ok()?),
            _ => return None,
        };
        Some(html! { <ChartView chart={Rc::new(chart)} file_name="trace" /> })
    });
    html! {
        <>
            { pieces }
            if model.is_busy() { { progress("Measuring".to_owned(), None, cancel) } }
            <>{ for model.refusal.iter().map(alert) }</>
        </>
    }
}
