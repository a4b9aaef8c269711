//! One algorithm's cache: its slots, their notes, and the latest step in motion.

use yew::prelude::*;

use super::labels::{ems, shortened};
use super::layout::rems;
use super::queue_lane::{QueueLane, described};
use super::svg::{self, circle, path, rect, text, through};
use super::{Beat, Point, SlotLayout, rem};
use crate::algorithm::{Algorithm, Event, Slot, SlotNote};
use crate::simulation::CacheFrame;
use crate::space::{Names, Page, Weights, number};
use crate::ui::parts::widgets::{colour_style, prediction_label};
use crate::wording::counted;

pub struct CacheLane<'a> {
    pub algorithm: &'a Algorithm,
    pub frame: &'a CacheFrame,
    pub names: &'a Names,
    pub weights: &'a Weights,
    pub layout: SlotLayout,
    /// The latest step plays whenever this changes. With None it is shown finished.
    pub motion: Option<usize>,
    /// How far Marker has got with a new phase.
    pub beat: Beat,
}

/// With more pages than this, a shortened name need differ only from those in the cache.
const MOST_COMPARED: usize = 64;

/// The pages' names, short enough for a slot.
struct Labels(Vec<Page>, Vec<String>);

impl Labels {
    fn of(&self, page: Page) -> String {
        self.0
            .iter()
            .position(|&own| own == page)
            .map(|index| self.1[index].clone())
            .unwrap_or_default()
    }
}

impl CacheLane<'_> {
    pub fn view(&self) -> Html {
        let Self { algorithm, frame, layout, .. } = *self;
        let queues =
            frame.queues.as_ref().map(|now| (QueueLane::fit(layout, frame.size, now), now));
        let layout = queues.as_ref().map_or(layout, |(lane, _)| lane.layout);
        let labels = &self.labels(layout.side);
        let outcome = match frame.step.map(|step| step.event) {
            None => ("miss", self.beat.title().to_owned()),
            Some(Event::Hit) => ("hit", "hit".to_owned()),
            Some(Event::Fill) => ("miss", "miss".to_owned()),
            Some(Event::Evict(page)) => ("miss", format!("evicts {}", labels.of(page))),
            Some(Event::Flush) => ("miss", "flushes".to_owned()),
        };
        let named = |(slot, &(page, note)): (Slot, &(Page, SlotNote))| match self
            .note_words(slot, note)
            .0
        {
            words if words.is_empty() || queues.is_some() => self.names.name(page).to_owned(),
            words => format!("{} ({words})", self.names.name(page)),
        };
        let held: Vec<_> = frame.slots.iter().enumerate().map(named).collect();
        let held = if held.is_empty() { "nothing".to_owned() } else { held.join(", ") };
        let (slots, step, order) = match queues {
            Some((lane, now)) => (
                lane.backdrop(now),
                lane.step(frame, &|page| labels.of(page)),
                described(now, self.names),
            ),
            None => (
                (0..frame.size).map(|slot| self.slot(slot, labels)).collect(),
                if self.beat.is_midway() { self.beat_marks() } else { self.latest_step(labels) },
                String::new(),
            ),
        };
        let total = format!(
            "{}: {}, cost {}",
            if algorithm.is_randomised() { "this run" } else { "so far" },
            counted(frame.tally.faults as usize, "fault"),
            number::brief(frame.tally.cost)
        );
        let total_size = (1.15 * layout.lane.width / ems(&total)).min(rems(0.85, 1.0));
        let foot =
            (layout.lane.width / 2.0, layout.lane.height - 0.6 * SlotLayout::footer_height());
        html! {
            <svg class={classes!("drawing", self.motion.map(|_| "moving"))} style={colour_style(algorithm)}
                role="img" aria-label={format!("{} holds {held}{order}", algorithm.name())}
                width={svg::px(layout.lane.width)} height={svg::px(layout.lane.height)} viewBox={svg::view_box(layout.lane)}>
                { svg::heading(algorithm, layout.lane.width, (outcome.0, &outcome.1), String::new()) }
                { text("running", foot, total_size, total) }
                <g>{ slots }</g>
                <g>{ for [html! { <g key={self.motion.unwrap_or(0)}>{ step }</g> }] }</g>
            </svg>
        }
    }

    fn labels(&self, side: f64) -> Labels {
        let mut pages: Vec<Page> = match self.names.len() {
            count if count <= MOST_COMPARED => (0..count as Page).collect(),
            _ => self.frame.slots.iter().chain(&self.frame.before).map(|&(page, _)| page).collect(),
        };
        for picture in self.frame.queues.iter().chain(&self.frame.queues_before) {
            for &(ghost, _) in picture.pages[2..].iter().flatten() {
                pages.extend((!pages.contains(&ghost)).then_some(ghost));
            }
        }
        let names: Vec<_> = pages.iter().map(|&page| self.names.name(page)).collect();
        Labels(pages, shortened(&names, (side / (0.48 * rem())) as usize))
    }

    /// The top left corner of a slot.
    pub(super) fn corner(&self, slot: Slot) -> Point {
        let SlotLayout { lane, side, per_row } = self.layout;
        let (pitch, top) = (side * SlotLayout::PITCH, SlotLayout::top(lane.width));
        let row_height = pitch + SlotLayout::note_height();
        let rows = self.frame.size.div_ceil(per_row);
        let left = (lane.width - per_row as f64 * pitch) / 2.0;
        let top = top
            + (lane.height - SlotLayout::footer_height() - top - rows as f64 * row_height) / 2.0;
        let inset = (pitch - side) / 2.0;
        (
            left + inset + (slot % per_row) as f64 * pitch,
            top + inset + (slot / per_row) as f64 * row_height,
        )
    }

    pub(super) fn square(&self, class: &'static str, slot: Slot, margin: f64) -> Html {
        let ((x, y), side) = (self.corner(slot), self.layout.side);
        let outer = side * (1.0 + 2.0 * margin);
        rect(class, (x - side * margin, y - side * margin), outer, outer, side * (0.14 + margin))
    }

    fn slot(&self, slot: Slot, labels: &Labels) -> Html {
        let is_arriving =
            self.frame.step.is_some_and(|step| step.slot == slot && step.event != Event::Hit);
        let held = self.frame.slots.get(slot);
        html! {
            <g>
                { self.square("socket", slot, 0.0) }
                { for held.filter(|_| !is_arriving).map(|&(page, note)| self.card(slot, labels.of(page), note)) }
                { for held.map(|&(page, note)| self.caption(slot, page, note)) }
            </g>
        }
    }

    fn card(&self, slot: Slot, name: String, note: SlotNote) -> Html {
        let ((x, y), side) = (self.corner(slot), self.layout.side);
        let font_size = (side * 0.5).min(side * 0.9 / ems(&name));
        let mark = match note {
            SlotNote::Mark(true) => " marked",
            SlotNote::Mark(false) => " unmarked",
            _ => "",
        };
        html! {
            <g data-name={format!("page-{name}{mark}")}>
                { self.square("card", slot, 0.0) }
                { self.square("tint", slot, 0.0) }
                { self.ornament(slot, note) }
                { text("page-name", (x + side / 2.0, y + side * 0.48), font_size, name) }
            </g>
        }
    }

    /// What a note draws on the page itself.
    pub(super) fn ornament(&self, slot: Slot, note: SlotNote) -> Html {
        let ((x, y), side) = (self.corner(slot), self.layout.side);
        match note {
            SlotNote::Prediction { mark, chain, .. } => {
                let at = (x + side / 2.0, y + side * 0.85);
                let chain = chain.map(|(chain, length)| match side > 3.6 * rem() {
                    true => format!("chain {chain} · {}", ordinal(length as usize)),
                    false => format!("{chain}·{length}"),
                });
                html! {
                    <>
                        { self.ornament(slot, SlotNote::Mark(mark == Some(true))) }
                        { for chain.map(|chain| text("note", at, (side * 0.2).min(side / ems(&chain)), chain)) }
                    </>
                }
            }
            SlotNote::Mark(true) | SlotNote::Clock { bit: true, .. } => {
                circle("own mark", (x + side * 0.82, y + side * 0.18), side * 0.1)
            }
            SlotNote::Credit { low, high, weight } => {
                let bar = |class, row: f64, credit: i64| {
                    let (corner, width) = ((x + side * 0.1, y + side * row), side * 0.8);
                    let style = format!("transform:scaleX({:.3})", credit as f64 / weight as f64);
                    html! {
                        <>
                            { rect("track", corner, width, side * 0.07, 0.0) }
                            <g class="credit" {style}>{ rect(class, corner, width, side * 0.07, 0.0) }</g>
                        </>
                    }
                };
                html! { <>{ bar("own", 0.75, high) }{ bar("low", 0.85, low) }</> }
            }
            _ => Html::default(),
        }
    }

    /// A note in words, and in brief.
    fn note_words(&self, slot: Slot, note: SlotNote) -> (String, String) {
        let both = |long: &str, short: &str| (long.to_owned(), short.to_owned());
        match note {
            SlotNote::None => {
                let lines = || self.frame.variables[slot].lines();
                let values: Vec<_> = lines().filter_map(|line| line.rsplit(' ').next()).collect();
                (Vec::from_iter(lines()).join(" · "), values.join("·"))
            }
            SlotNote::Mark(is_marked) => both(if is_marked { "marked" } else { "" }, ""),
            SlotNote::Queue(0) | SlotNote::Latest => both("next out", "out"),
            SlotNote::Queue(rank) => (format!("{} out", ordinal(rank + 1)), ordinal(rank + 1)),
            SlotNote::Clock { bit, hand } => {
                let (hand, bit) = (if hand { "▲ " } else { "" }, u8::from(bit));
                (format!("{hand}bit {bit}"), format!("{hand}{bit}"))
            }
            SlotNote::Count(count) => (format!("used {count}×"), format!("{count}×")),
            SlotNote::Layer { layer, priority } => {
                (format!("layer {layer}, prio {priority}"), format!("L{layer} p{priority}"))
            }
            SlotNote::NextUse(Some(request)) => {
                (format!("next at {request}"), format!("at {request}"))
            }
            SlotNote::Prediction { prediction: None, .. } => both("no prediction", "?"),
            SlotNote::Prediction { prediction: Some(prediction), .. } => {
                let label = prediction_label(prediction);
                (format!("due at {label}"), format!("at {label}"))
            }
            SlotNote::NextUse(None) => both("never again", "never"),
            SlotNote::Credit { low, high, .. } => {
                let (low, high) = (number::brief(low), number::brief(high));
                (format!("H {high} · L {low}"), format!("{high}·{low}"))
            }
        }
    }

    /// What a note says under the slot: in words if they fit, or else in brief.
    fn caption(&self, slot: Slot, page: Page, note: SlotNote) -> Html {
        let ((x, y), side) = (self.corner(slot), self.layout.side);
        let (long, short) = self.note_words(slot, note);
        let font_size = (side * 0.2).clamp(0.66 * rem(), 0.85 * rem());
        // The longest note of its kind decides, so that all notes in a lane are long or all short.
        let longest = match note {
            SlotNote::Mark(_) | SlotNote::Clock { .. } => 7,
            SlotNote::Layer { .. } | SlotNote::Credit { .. } => long.chars().count().max(10),
            SlotNote::NextUse(_) | SlotNote::Prediction { .. } => 11,
            SlotNote::None => {
                self.frame.variables.iter().map(String::len).max().unwrap_or(0) * 4 / 5
            }
            _ => 8,
        };
        let fits = longest as f64 * font_size * 0.56 <= side * SlotLayout::PITCH;
        let words = if fits { long } else { short };
        // In Present the same words grow until they meet their neighbours.
        let widest = side * SlotLayout::PITCH / (0.56 * if fits { longest as f64 } else { 6.0 });
        let grown = widest.min(rems(0.0, 1.35)).max(font_size);
        // Plain type is narrower than bold. A note too small to read is left out.
        let fitted = grown.min(side * 1.18 / ems(&words));
        let centre = (x + side / 2.0, y + side * 1.05 + SlotLayout::note_height() / 2.0);
        html! {
            <>
                if fitted >= 0.45 * rem() { { text("note", centre, fitted, words) } }
                if self.weights.are_given() && side > 2.4 * rem() {
                    { text("weight", (x + side * 0.08, y + side * 0.15), font_size * 0.9, format!("w {}", number::brief(self.weights.of(page)))) }
                }
            </>
        }
    }

    /// In the order of play: marks are wiped, candidates flash, the victim falls, the page drops in.
    fn latest_step(&self, labels: &Labels) -> Html {
        let CacheFrame { slots, before, candidates, step: Some(step), .. } = self.frame else {
            return Html::default();
        };
        if step.event == Event::Hit {
            return self.square("hit-ring", step.slot, 0.04);
        }
        let lost_its_mark = |&slot: &Slot| {
            let is_set = |note| {
                matches!(
                    note,
                    SlotNote::Mark(true)
                        | SlotNote::Prediction { mark: Some(true), .. }
                        | SlotNote::Clock { bit: true, .. }
                )
            };
            is_set(before[slot].1) && slots.get(slot).is_some_and(|&(_, note)| !is_set(note))
        };
        let wiped =
            (0..before.len()).filter(lost_its_mark).map(|slot| self.ornament(slot, before[slot].1));
        let has_left = |&slot: &Slot| step.event == Event::Flush || slot == step.slot;
        let leaving = (0..before.len())
            .filter(has_left)
            .map(|slot| self.card(slot, labels.of(before[slot].0), before[slot].1));
        let ((x, y), side) = (self.corner(step.slot), self.layout.side);
        let arrow = through(
            [(0.38, -0.09), (0.62, -0.09), (0.5, 0.08)]
                .map(|(dx, dy)| (x + side * dx, y + side * dy)),
        );
        html! {
            <>
                if self.motion.is_some() {
                    <g class="wiped">{ for wiped }</g>
                    <g class="leaving">{ for leaving }</g>
                }
                <g class="arriving">
                    { self.card(step.slot, labels.of(step.page), slots[step.slot].1) }
                    { self.square("miss-ring", step.slot, 0.0) }
                    { path("miss", arrow) }
                </g>
                if candidates.len() > 1 {
                    <g class="candidates">{ for candidates.iter().map(|&slot| self.square("candidate", slot, 0.05)) }</g>
                }
            </>
        }
    }
}

fn ordinal(number: usize) -> String {
    let suffix = match (number % 10, number % 100) {
        (_, 11..=13) => "th",
        (1, _) => "st",
        (2, _) => "nd",
        (3, _) => "rd",
        _ => "th",
    };
    format!("{number}{suffix}")
}
