//! The values at the chosen point. Curves often coincide, so it lists every series there.

use yew::prelude::*;

use crate::plot::{Axis, Chart, Point, Series, Spot, Style};
use crate::space::number;
use crate::ui::parts::widgets::math;

const GAP: f64 = 14.0;

/// With the digits that the page's tables give it.
fn formatted(axis: &Axis, value: f64) -> String {
    axis.places.map_or_else(|| number::rounded(value), |places| format!("{value:.places$}"))
}

/// `size` is the chart's.
pub fn view(chart: &Chart, spot: Spot, (width, height): (f64, f64), can_open: bool) -> Html {
    let own = &chart.series[spot.series];
    let point = &own.points[spot.point];
    let other = |(index, series): (usize, &Series)| {
        let level = series.points.iter().find(|other| other.x == point.x && other.y.is_finite());
        level.filter(|_| index != spot.series).map(|level| line(chart, series, level))
    };
    let side = if spot.x < width / 2.0 { "left" } else { "right" };
    let across = spot.x.min(width - spot.x) + GAP;
    let share = 100.0 * spot.y / height;
    let place = format!(
        "{side}:{across:.0}px;max-width:{:.0}px;top:{share:.0}%;translate:0 -{share:.0}%",
        width - across
    );
    html! {
        <>
            <div class="chart-ring" style={format!("left:{:.1}px;top:{:.1}px;{}", spot.x, spot.y, colour(own))} />
            <div class="chart-readout" role="tooltip" style={place}>
                <div class="hint">{ math(&format!("{} = {}", chart.x.label, formatted(&chart.x, point.x))) }</div>
                <strong>{ line(chart, own, point) }</strong>
                if let Some((low, high)) = point.interval {
                    <div class="hint">{ format!("95% interval {} to {}", formatted(&chart.y, low), formatted(&chart.y, high)) }</div>
                }
                <div class="hint">{ point.note.clone() }</div>
                <div class="chart-others">{ for chart.series.iter().enumerate().filter_map(other) }</div>
                if can_open {
                    <div class="hint by-mouse">{ "Click or press Enter to watch it" }</div>
                    <div class="hint by-touch">{ "Tap again to watch it" }</div>
                }
            </div>
        </>
    }
}

fn colour(series: &Series) -> String {
    series
        .colour
        .map_or("--colour:var(--edge)".to_owned(), |colour| format!("--colour:#{colour:06x}"))
}

fn line(chart: &Chart, series: &Series, point: &Point) -> Html {
    let class = classes!("swatch", (series.style == Style::Reference).then_some("band"));
    html! {
        <div class="chart-value">
            <span><span {class} style={colour(series)} />{ math(&series.name) }</span>
            { " " }<span>{ formatted(&chart.y, point.y) }</span>
        </div>
    }
}
