//! Shorthand for SVG shapes.

use yew::prelude::*;

use super::geometry::{Point, Size};
use super::labels::ems;
use crate::algorithm::Algorithm;
use crate::ui::parts::hooks::rem;

pub fn px(value: f64) -> String {
    ((value * 10.0).round() / 10.0).to_string()
}

pub fn view_box(size: Size) -> String {
    format!("0 0 {} {}", px(size.width), px(size.height))
}

pub fn text(
    class: &'static str,
    (x, y): Point,
    font_size: f64,
    content: impl Into<AttrValue>,
) -> Html {
    html! { <text {class} x={px(x)} y={px(y + font_size * 0.35)} font-size={px(font_size)}>{ content.into() }</text> }
}

pub fn rect(class: &'static str, (x, y): Point, width: f64, height: f64, radius: f64) -> Html {
    html! { <rect {class} x={px(x)} y={px(y)} width={px(width)} height={px(height)} rx={px(radius)} /> }
}

pub fn circle(class: &'static str, (x, y): Point, radius: f64) -> Html {
    html! { <circle {class} cx={px(x)} cy={px(y)} r={px(radius)} /> }
}

pub fn path(class: &'static str, outline: String) -> Html {
    html! { <path {class} d={outline} /> }
}

/// The outline of a line through `points`.
pub fn through(points: impl IntoIterator<Item = Point>) -> String {
    let command = |(index, (x, y)): (usize, Point)| {
        format!("{}{} {}", if index == 0 { 'M' } else { 'L' }, px(x), px(y))
    };
    points.into_iter().enumerate().map(command).collect()
}

/// How tall one line of a lane's heading is.
pub fn heading_height() -> f64 {
    1.9 * rem()
}

/// How much a heading grows in a lane so narrow that the outcome needs a line of its own.
pub fn second_line(width: f64, total: &str) -> f64 {
    let narrowest = if total.is_empty() { 12.5 } else { 20.0 };
    if width < narrowest * rem() { 0.9 * rem() } else { 0.0 }
}

/// A lane's heading: its algorithm, what just happened, and its total.
pub fn heading(
    algorithm: &Algorithm,
    width: f64,
    (class, outcome): (&'static str, &str),
    total: String,
) -> Html {
    let (rem, y, is_wrapped) = (rem(), heading_height() * 0.55, second_line(width, &total) > 0.0);
    let (left, taken) = (1.45 * rem, ems(algorithm.name()) + 0.82 * ems(&total));
    let name_size = ((width - 2.2 * rem) / taken).min(rem);
    let room = width - 2.6 * rem - if is_wrapped { 0.0 } else { taken * name_size };
    let outcome_size = (room / ems(outcome)).clamp(0.6 * rem, 0.85 * rem);
    html! {
        <>
            { circle("own", (0.85 * rem, y), 0.33 * rem) }
            <text class="name" x={px(left)} y={px(y + 0.35 * name_size)} font-size={px(name_size)}>
                { algorithm.name() }
                <tspan {class} font-size={px(outcome_size)} x={is_wrapped.then(|| px(left))}
                    dx={(!is_wrapped).then(|| px(0.6 * rem))} dy={is_wrapped.then(|| px(1.05 * rem))}>{ outcome }</tspan>
            </text>
            { text("total", (width - 0.55 * rem, y), 0.82 * name_size, total) }
        </>
    }
}
