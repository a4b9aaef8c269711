//! What a beat draws over a cache's slots.

use yew::prelude::*;

use super::svg::{circle, path, text, through};
use super::{Beat, CacheLane, SlotLayout};
use crate::algorithm::SlotNote;

impl CacheLane<'_> {
    pub(super) fn beat_marks(&self) -> Html {
        let (frame, side) = (self.frame, self.layout.side);
        let marks = |slot: usize| {
            let (x, y) = self.corner(slot);
            let at = |(dx, dy): (f64, f64)| (x + side * dx, y + side * dy);
            let note = |words: String| {
                let height = SlotLayout::note_height();
                let centre = (x + side / 2.0, y + side * 1.08 + height / 2.0);
                text("page-name", centre, (0.9 * height).min(side * 0.3), words)
            };
            match self.beat {
                Beat::Unmark => html! {
                    <>
                        { circle("ghost", at((0.82, 0.18)), side * 0.1) }
                        <g class="wiped">{ self.ornament(slot, SlotNote::Mark(true)) }</g>
                    </>
                },
                _ if !frame.candidates.contains(&slot) => Html::default(),
                Beat::Candidates => html! {
                    <g class="candidates">{ self.square("candidate", slot, 0.05) }{ note(format!("1/{}", frame.size)) }</g>
                },
                _ => html! {
                    <g class="candidates">
                        { self.square("miss-ring", slot, 0.0) }
                        { path("miss-ring", through([(0.1, 0.9), (0.9, 0.1)].map(at))) }
                        { note("goes".to_owned()) }
                    </g>
                },
            }
        };
        (0..frame.size).map(marks).collect()
    }
}
