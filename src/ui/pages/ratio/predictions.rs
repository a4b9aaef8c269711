//! The Ratio page's part in predictions: its controls, and the plots against noise and λ.

use yew::prelude::*;

use super::settings::Settings;
use crate::algorithm::Algorithm;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::sweep_draft::SweepDraft;
use crate::plot::{Chart, Series, Style, level_x, series_name};
use crate::simulation::Predictor;
use crate::space::{SpaceKind, number};
use crate::sweep::{Row, Sweep};
use crate::ui::parts::page::{Entry, PageProps};
use crate::ui::parts::widgets::{option_controls, predictor_fields, tabs};

const AXES: [(&str, &str); 3] =
    [("", "Against size"), ("noise", "Against noise"), ("lambda", "Against λ")];

/// Nothing, unless predictions are in play.
pub fn controls(
    props: &PageProps,
    draft: &SweepDraft,
    space: SpaceKind,
    algorithms: &[Algorithm],
) -> Html {
    let against = if draft.against == "k" { "" } else { draft.against.as_str() };
    if against.is_empty() && !algorithms.iter().any(Algorithm::takes_predictions) {
        return Html::default();
    }
    let (link, ids) =
        (props.link.clone(), algorithms.iter().map(Algorithm::id).collect::<Vec<_>>().join(","));
    let choose =
        props.navigate.0.reform(move |axis: String| (with_axis(&link, &axis, &ids), Entry::New));
    let otherwise = match draft.workload.as_str() {
        "cruel" => Predictor::online(space).to_string(),
        "own" if !props.link.value(Draft::predictions).is_empty() => String::new(),
        _ => Predictor::Perfect.to_string(),
    };
    let readers = algorithms.iter().filter(|algorithm| algorithm.takes_predictions());
    html! {
        <>
            { tabs("What varies", &AXES[..if space.is_cache() { 2 } else { 3 }], against, &choose) }
            <div class="prediction-bar">
                if against.is_empty() { { predictor_fields(space, &draft.predictor, &otherwise, &props.typing(Draft::predictor)) } }
                if against != "lambda" { { option_controls(readers, &draft.options, |key| props.typing(key)) } }
            </div>
        </>
    }
}

/// Drops a k that does not suit the new axis, and keeps the algorithms that are shown.
fn with_axis(link: &Link, axis: &str, ids: &str) -> Link {
    let keeps_k = !axis.is_empty() && link.value(Draft::k).trim().parse::<u64>().is_ok();
    let link = link
        .clone()
        .having(Settings::against, axis)
        .having(Draft::algorithms, ids)
        .without(Draft::h);
    if keeps_k { link } else { link.without(Draft::k) }
}

/// The row that a point of the series called `name` shows.
pub fn row_at<'a>(
    sweep: &Sweep,
    rows: &'a [Row],
    algorithm: &Algorithm,
    name: &str,
    x: f64,
) -> Option<&'a Row> {
    let is_there =
        |level| level_x(sweep, level) == x && series_name(sweep, algorithm, level) == name;
    rows.iter().find(|row| row.algorithm == algorithm.id() && row.level.is_some_and(is_there))
}

/// The measured series of `chart`, a column each.
pub fn numbers(chart: &Chart) -> Html {
    let columns: Vec<&Series> =
        chart.series.iter().filter(|series| series.style == Style::Measured).collect();
    let line = |x: f64| {
        let cell = |series: &&Series| {
            let point = series.points.iter().find(|point| point.x == x);
            super::numbers::cell(point.map(|point| (Some(point.y), point.interval)))
        };
        html! { <tr><th scope="row">{ number::rounded(x) }</th>{ for columns.iter().map(cell) }</tr> }
    };
    let names = [&chart.x.label].into_iter().chain(columns.iter().map(|series| &series.name));
    let lines =
        columns.first().into_iter().flat_map(|series| &series.points).map(|point| line(point.x));
    super::numbers::table(names.map(Html::from).collect(), lines.collect(), Html::default())
}
