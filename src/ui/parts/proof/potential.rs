//! The stage for DC's proof: its servers, OPT's (drawn as dashed *ghosts*), their matching, and Φ as stacked bars.

use std::rc::Rc;

use yew::prelude::*;

use crate::algorithm::{dc, opt};
use crate::analysis::proof::{Half, Potential, Round};
use crate::space::number::{brief, to_f64};
use crate::space::{Distance, Length, Metric, Place, Total};
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::svg::{self, circle, path, rect, text, through};
use crate::ui::parts::stage::{Map, Point, Size, pointer_in, rem, scenery, use_slide};
use crate::ui::parts::widgets::colour_style;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub metric: Rc<Metric>,
    /// Where a tree's nodes were put.
    pub layout: AttrValue,
    /// The least and the greatest coordinate in use on a line.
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
    let is_line = *props.metric == Metric::Line;
    let lowest = if is_line { 7.0 } else { 11.0 } * rem();
    // Where the picture would leave no room for three bars, only the latest shows.
    let bar_count = if room.height < lowest + 3.0 * bar_pitch { 1 } else { 3 };
    let bars_height = bar_count as f64 * bar_pitch;
    let line_height = (room.height - bars_height).max(lowest);
    // A line shares its height with the ghosts, which need two ems more.
    let share = if is_line { Map::LINE_EMS / (Map::LINE_EMS + 2.0) } else { 1.0 };
    let heading = svg::heading_height();
    let picture = Size { height: heading + (line_height - heading) * share, ..room };
    let key = (Rc::as_ptr(&props.metric), props.layout.clone(), props.span, picture);
    let background = use_memo(key, |_| {
        let map = Map::laid_out(Rc::clone(&props.metric), props.span, picture, &props.layout);
        (room.width > 0.0).then(|| (scenery::view(&map), map))
    });
    let drawing = background.as_ref().as_ref().map(|(scenery, map)| {
        let size = Size { height: line_height + bars_height, ..room };
        // The line is drawn low, to leave room for the ghosts above it.
        let axis = map.point(props.span[0]).1;
        let drop = if is_line { line_height - 2.2 * map.em - axis } else { 0.0 };
        let rise = (axis + drop - heading - 1.2 * map.em).min(6.0 * map.em);
        let (now, own, node_of_click) = (props.round.at(props.half), map.clone(), node.clone());
        let request = props.request.clone();
        let onclick = move |event: MouseEvent| {
            let (x, y) = pointer_in(&node_of_click, &event);
            let is_on_line = (heading..line_height).contains(&y);
            own.locate((x, if is_line { axis } else { y })).filter(|_| is_on_line).into_iter().for_each(|place| request.emit(place));
        };
        let costs = format!("DC {} · OPT {}", brief(now.dc_cost), brief(now.opt_cost));
        html! {
            <svg ref={node.clone()} class="drawing clickable potential" role="img" aria-label={describe(&props.metric, now)} {onclick}
                width={svg::px(size.width)} height={svg::px(size.height)} viewBox={svg::view_box(size)}>
                { svg::heading(&dc::ALGORITHM, size.width, ("weight", "dashed: OPT"), costs) }
                <g transform={format!("translate(0 {})", svg::px(drop))}>{ scenery.clone() }{ servers(props, map, rise, progress) }</g>
                { bars(props, (line_height, bar_pitch), bar_count, size.width, progress) }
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

fn describe(metric: &Metric, now: &Potential) -> String {
    let name = |&place: &Place| {
        if *metric == Metric::Line { brief(place.offset) } else { metric.label(place) }
    };
    let list = |places: &[Place]| places.iter().map(name).collect::<Vec<_>>().join(", ");
    format!(
        "DC on {}, matched with OPT on {}. Φ = {}: matching {} and spread {}",
        list(&now.dc),
        list(&now.opt),
        brief(now.total()),
        brief(now.matching),
        brief(now.spread),
    )
}

/// On a line OPT's ghosts float `rise` above it. On a tree each is a ring round its place, and
/// the matching runs along the edges.
fn servers(props: &Props, map: &Map, rise: f64, progress: f64) -> Html {
    let ((from, to), metric) = (props.ends(), &*props.metric);
    let is_line = *metric == Metric::Line;
    let (rise, ghost_radius) = if is_line { (rise, 0.72 * map.em) } else { (0.0, map.em) };
    let moving = |from: Place, to: Place| {
        metric.towards(from, to, (metric.distance(from, to) as f64 * progress) as Length)
    };
    let way = |from: Place, to: Place| {
        const PIECES: u8 = 64;
        through((0..=PIECES).map(|piece| map.along(from, to, f64::from(piece) / f64::from(PIECES))))
    };
    let (mut matches, mut ghosts, mut bodies) = (Vec::new(), Vec::new(), Vec::new());
    for (rank, &(server, partner)) in to.servers.iter().enumerate() {
        // On a line servers keep their order, and on a tree their numbers.
        let earlier = |is_it: &dyn Fn(&(usize, usize)) -> bool| {
            from.servers.iter().position(is_it).filter(|_| !is_line).unwrap_or(rank)
        };
        let start = from.dc[earlier(&|pair| pair.0 == server)];
        let own = moving(start, to.dc[rank]);
        let other = moving(from.opt[earlier(&|pair| pair.1 == partner)], to.opt[rank]);
        let ((x, y), (ghost_x, ghost_y)) = (map.point(own), map.point(other));
        let sharing =
            to.dc[..rank].iter().filter(|&&place| !is_line && place == own).count().min(3);
        let body: Point = (x + 0.6 * map.em * sharing as f64, y - 0.45 * map.em * sharing as f64);
        let ghost = (ghost_x, ghost_y - rise);
        matches.push(path("trail", way(start, own)));
        matches.push(path("match", if is_line { through([body, ghost]) } else { way(own, other) }));
        ghosts.push(circle("ghost", ghost, ghost_radius));
        bodies.push(circle("body", body, 0.72 * map.em));
        bodies.push(text("number", body, 0.82 * map.em, (server + 1).to_string()));
    }
    let request = props.round.request.map(|request| {
        let ((x, y), radius) = (map.point(request), ghost_radius + 0.2 * map.em);
        rect("request", (x - radius, y - rise - radius), 2.0 * radius, rise + 2.0 * radius, radius)
    });
    html! {
        <>
            { for request }
            <g class={(!is_line).then_some("on-tree")}>
                <g>{ for matches }</g>
                <g style={colour_style(&opt::ALGORITHM)}>{ for ghosts }</g>
            </g>
            <g>{ for bodies }</g>
        </>
    }
}

/// Φ before the request and after each half-step. A dashed outline is the most that it may be.
fn bars(props: &Props, (top, pitch): (f64, f64), count: usize, width: f64, progress: f64) -> Html {
    let Round { request, before, between, after } = &props.round;
    let (left, height) = (0.7 * rem(), pitch - 1.5 * rem());
    let scale = (width - 2.0 * left) / to_f64(props.peak.max(1));
    let rows = [
        ("Before", before, before),
        ("OPT has moved", before, between),
        ("DC has moved", between, after),
    ];
    let latest = request.map_or(0, |_| if props.half == Half::Dc { 2 } else { 1 });
    let first = (latest + 1_usize).saturating_sub(count);
    let bar = |(index, &(name, from, to)): (usize, &(&str, &Potential, &Potential))| {
        let (y, done) = (
            top + (index - first) as f64 * pitch + 1.1 * rem(),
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
            format!(" (the proof allows {})", brief(from.allowance(to)))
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
    html! { <g>{ for rows[..=latest].iter().enumerate().skip(first).map(bar) }</g> }
}
