//! The stage for DC's proof: its servers, OPT's ghosts, their matching, and Φ as stacked bars.

use std::rc::Rc;

use yew::prelude::*;

use crate::algorithm::{dc, opt};
use crate::analysis::proof::{Half, Potential, Round};
use crate::space::number::{brief, to_f64};
use crate::space::{Length, Metric, Place, Total};
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::svg::{self, circle, path, rect, text, through};
use crate::ui::parts::stage::{Map, Point, Size, pointer_in, rem, scenery, use_slide};
use crate::ui::parts::widgets::colour_style;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The least and the greatest coordinate in use.
    pub span: [Place; 2],
    pub round: Round,
    pub half: Half,
    /// The Φ that fills the width.
    pub peak: Total,
    /// The half-step plays whenever this changes. With None it is shown finished.
    pub motion: Option<usize>,
    pub slide_ms: f64,
    pub request: Callback<Place>,
}

#[component]
pub fn PotentialStage(props: &Props) -> Html {
    let (room_node, node) = (use_node_ref(), use_node_ref());
    let room = Size::measured(use_size(&room_node));
    let progress = use_slide(props.motion, props.slide_ms);
    let bar_pitch = (room.height / 7.0).clamp(2.3 * rem(), 3.4 * rem());
    let line_height = (room.height - 3.0 * bar_pitch).max(7.0 * rem());
    let ground = use_memo((props.span, room), |&(span, room)| {
        let map = Map::new(Rc::new(Metric::Line), span, Size { height: 5.4 * rem(), ..room });
        (room.width > 0.0).then(|| (scenery::view(&map), map))
    });
    let drawing = ground.as_ref().as_ref().map(|(scenery, map)| {
        let size = Size { height: line_height + 3.0 * bar_pitch, ..room };
        // The line stands low, with the ghosts floating over it.
        let axis = map.point(props.span[0]).1;
        let drop = line_height - 2.2 * rem() - axis;
        let rise = (axis + drop - svg::heading_height() - 1.2 * rem()).min(6.0 * rem());
        let (now, own, node_of_click) = (props.round.at(props.half), map.clone(), node.clone());
        let request = props.request.clone();
        let onclick = move |event: MouseEvent| {
            let (x, y) = pointer_in(&node_of_click, &event);
            let is_on_line = (svg::heading_height()..line_height).contains(&y);
            own.locate((x, axis)).filter(|_| is_on_line).into_iter().for_each(|place| request.emit(place));
        };
        let costs = format!("DC {} · OPT {}", brief(now.dc_cost), brief(now.opt_cost));
        html! {
            <svg ref={node.clone()} class="drawing clickable potential" role="img" aria-label={describe(now)} {onclick}
                width={svg::px(size.width)} height={svg::px(size.height)} viewBox={svg::view_box(size)}>
                { svg::heading(&dc::ALGORITHM, size.width, ("weight", "dashed: OPT"), costs) }
                <g transform={format!("translate(0 {})", svg::px(drop))}>{ scenery.clone() }{ servers(props, map, rise, progress) }</g>
                { bars(props, (line_height, bar_pitch), size.width, progress) }
            </svg>
        }
    });
    html! {
        <div class="stage">
            <div class="room" ref={room_node} />
            <div class="lanes"><div class="lane" style={colour_style(&dc::ALGORITHM)}>{ for drawing }</div></div>
        </div>
    }
}

impl Props {
    /// The moments that the half-step runs between.
    fn ends(&self) -> (&Potential, &Potential) {
        match self.half {
            Half::Adversary => (&self.round.before, &self.round.between),
            Half::Dc => (&self.round.between, &self.round.after),
        }
    }
}

fn describe(now: &Potential) -> String {
    let list = |places: &[Length]| places.iter().map(|&x| brief(x)).collect::<Vec<_>>().join(", ");
    format!(
        "DC on {}, matched with OPT on {}. Φ = {}: matching {} and spread {}",
        list(&now.dc),
        list(&now.opt),
        brief(now.total()),
        brief(now.matching),
        brief(now.spread),
    )
}

fn servers(props: &Props, map: &Map, rise: f64, progress: f64) -> Html {
    let (from, to) = props.ends();
    let at = |from: Length, to: Length| {
        map.along(Place::coordinate(from), Place::coordinate(to), progress)
    };
    let pair = |rank: usize| {
        let (own, (x, y)) = (at(from.dc[rank], to.dc[rank]), at(from.opt[rank], to.opt[rank]));
        let ghost: Point = (x, y - rise);
        html! {
            <>
                { path("trail", through([map.point(Place::coordinate(from.dc[rank])), own])) }
                { path("match", through([own, ghost])) }
                <g style={colour_style(&opt::ALGORITHM)}>{ circle("ghost", ghost, 0.72 * rem()) }</g>
                { circle("body", own, 0.72 * rem()) }
                { text("number", own, 0.82 * rem(), (to.servers[rank] + 1).to_string()) }
            </>
        }
    };
    let request = props.round.request.map(|request| {
        let (x, y) = map.point(Place::coordinate(request));
        let radius = 0.9 * rem();
        rect("request", (x - radius, y - rise - radius), 2.0 * radius, rise + 2.0 * radius, radius)
    });
    html! { <>{ for request }{ for (0..to.dc.len()).map(pair) }</> }
}

/// Φ before the request and after each half-step. A dashed outline is the most that it may be.
fn bars(props: &Props, (top, pitch): (f64, f64), width: f64, progress: f64) -> Html {
    let Round { request, before, between, after } = &props.round;
    let (left, height) = (0.7 * rem(), pitch - 1.5 * rem());
    let scale = (width - 2.0 * left) / to_f64(props.peak.max(1));
    let rows = [
        ("Before", before, before),
        ("OPT has moved", before, between),
        ("DC has moved", between, after),
    ];
    let latest = request.map_or(0, |_| if props.half == Half::Dc { 2 } else { 1 });
    let bar = |(index, &(name, from, to)): (usize, &(&str, &Potential, &Potential))| {
        let (y, done) = (
            top + index as f64 * pitch + 1.1 * rem(),
            if index == latest { progress } else { 1.0 },
        );
        let length = |from: Total, to: Total| scale * (to_f64(from) + done * to_f64(to - from));
        let (matching, spread) =
            (length(from.matching, to.matching), length(from.spread, to.spread));
        let part = |class, x: f64, length: f64, name: &str, value: Total| {
            let labels = [format!("{name} {}", brief(value)), brief(value)];
            let label = labels.into_iter().find(|label| label.len() as f64 * 0.48 * rem() < length);
            html! {
                <>
                    { rect(class, (x, y), length, height, 0.0) }
                    { for label.map(|label| text("page-name", (x + length / 2.0, y + height / 2.0), 0.75 * rem(), label)) }
                </>
            }
        };
        let allowed = if index == 0 {
            String::new()
        } else {
            format!(", of at most {}", brief(from.allowance(to)))
        };
        html! {
            <>
                { text("weight", (left, y - 0.6 * rem()), 0.8 * rem(), format!("{name}: Φ = {}{allowed}", brief(to.total()))) }
                { part("matching", left, matching, "matching", to.matching) }
                { part("spread", left + matching, spread, "spread", to.spread) }
                if index > 0 { { rect("candidate", (left, y), scale * to_f64(from.allowance(to)), height, 0.0) } }
            </>
        }
    };
    html! { <g>{ for rows[..=latest].iter().enumerate().map(bar) }</g> }
}
