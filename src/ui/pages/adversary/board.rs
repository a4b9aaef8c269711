//! What both games show: the cache or the servers, and the requests so far.

use std::rc::Rc;

use yew::prelude::*;

use crate::adversary::{Arena, Ratio, Snapshot};
use crate::algorithm::Algorithm;
use crate::simulation::Problem;
use crate::space::{Distance, Place};
use crate::ui::parts::browser::is_typing;
use crate::ui::parts::chances;
use crate::ui::parts::hooks::use_size;
use crate::ui::parts::stage::{Beat, CacheLane, Gesture, Map, Size, SlotLayout, SpaceLane};
use crate::ui::parts::widgets::{math, term};
use crate::wording::counted;

const LATEST_SHOWN: usize = 24;
const SLIDE_MS: f64 = 350.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub arena: Rc<Arena>,
    pub who: Algorithm,
    pub snapshot: Snapshot,
    /// The latest step plays when this changes.
    pub motion: usize,
    /// Called on a click on the picture of a space.
    #[prop_or_default]
    pub click: Option<Callback<Place>>,
}

#[component]
pub fn Board(Props { arena, who, snapshot, motion, click }: &Props) -> Html {
    let node = use_node_ref();
    let room = Size::measured(use_size(&node));
    let (algorithm, motion) = (who, Some(*motion));
    let drawing = match (snapshot, arena.space.empty()) {
        _ if room.width == 0.0 => Html::default(),
        (Snapshot::Cache(frame), Problem::Cache(problem)) => {
            let layout = SlotLayout::fit(room, 1, arena.k);
            CacheLane {
                algorithm,
                frame,
                names: &problem.names,
                weights: &problem.weights,
                layout,
                motion,
                beat: Beat::Whole,
            }
            .view()
        }
        (Snapshot::Servers(servers, step), Problem::Servers(problem)) => {
            let map = Rc::new(Map::new(
                Rc::clone(&problem.metric),
                arena.space.points().iter().copied(),
                room,
            ));
            let gesture = click.as_ref().map(|click| {
                click.reform(|(Gesture::Request(place) | Gesture::Drag(_, place))| place)
            });
            html! { <SpaceLane algorithm={algorithm.clone()} {map} servers={servers.clone()} step={step.clone()} {motion} slide_ms={SLIDE_MS} {gesture} /> }
        }
        (Snapshot::Chances(chances, _), _) => {
            let bar =
                |(page, &chance): (u32, &f64)| chances::bar(&arena.label(page), chance, false);
            chances::view(algorithm, arena.kind(), (0..).zip(chances).map(bar).collect())
        }
        _ => Html::default(),
    };
    html! { <div class="stage"><div class="room" ref={node} /><div class="lane">{ drawing }</div></div> }
}

/// The index of the one of `places` that is nearest to a click.
pub fn nearest(arena: &Arena, places: &[Place], clicked: Place) -> usize {
    let Problem::Servers(problem) = arena.space.empty() else { return 0 };
    (0..places.len())
        .min_by_key(|&index| problem.metric.distance(places[index], clicked))
        .unwrap_or(0)
}

/// The index of the one-character label whose key was pressed.
pub fn typed(event: &KeyboardEvent, labels: &[String]) -> Option<usize> {
    let is_plain = !(is_typing(event) || event.ctrl_key() || event.meta_key() || event.alt_key());
    let key = event.key();
    labels.iter().position(|label| *label == key).filter(|_| is_plain && key.len() == 1)
}

pub fn is_undo(event: &KeyboardEvent) -> bool {
    let key = event.key();
    !is_typing(event)
        && (key == "Backspace" || (key == "z" && (event.ctrl_key() || event.meta_key())))
}

pub fn history(arena: &Arena, requests: &[u32]) -> Html {
    let hidden = requests.len().saturating_sub(LATEST_SHOWN);
    html! {
        <p class="sequence">
            <span class="label">{ format!("{} so far", counted(requests.len(), "request")) }</span>
            { if hidden > 0 { "… " } else { "" } }{ written(arena, &requests[hidden..]) }
        </p>
    }
}

pub fn written(arena: &Arena, sites: &[u32]) -> String {
    crate::text::sequence::write(sites.iter().map(|&site| arena.label(site)))
}

/// A figure under its label.
pub fn figure(label: &str, value: String) -> Html {
    labelled(math(label), value)
}

/// The same, with a label that shows an entry of the glossary.
pub fn explained(entry: &str, label: &str, value: String) -> Html {
    labelled(term(entry, label), value)
}

fn labelled(label: Html, value: String) -> Html {
    html! { <div><dt>{ label }</dt><dd>{ value }</dd></div> }
}

/// Every ratio on the page is written so.
pub fn two_places(ratio: Option<f64>) -> String {
    ratio.map_or("–".to_owned(), |ratio| format!("{ratio:.2}"))
}

/// An exact ratio as it is written, unless that is too long to take in.
pub fn short_form(ratio: Ratio) -> Option<String> {
    (!matches!(ratio, Ratio::Fraction(_, 10_000..))).then(|| ratio.to_string())
}

pub fn proven(arena: &Arena) -> Html {
    let bound = arena.bound();
    explained("proven", &format!("Proven: {}", bound.formula), two_places(bound.value))
}
