//! Fitting lanes to the room that the stage has.

use super::geometry::Size;
use super::svg::{heading_height, second_line};
use crate::space::SpaceKind;
use crate::ui::parts::hooks::is_for_hall;
pub use crate::ui::parts::hooks::rem;

/// `usual` rem, or `presenting` rem in Present, in pixels.
pub(super) fn rems(usual: f64, presenting: f64) -> f64 {
    rem() * if is_for_hall() { presenting } else { usual }
}

/// The gap between lanes, in rem. `stage.css` has the same.
const GAP: f64 = 0.5;

impl Size {
    pub fn measured((width, height): (f64, f64)) -> Self {
        Self { width, height }
    }

    /// What `count` lanes of this size take, in rows of this `width`.
    pub fn height_of(self, count: usize, width: f64) -> f64 {
        let gap = GAP * rem();
        let columns = ((width + gap) / (self.width + gap)) as usize;
        count.div_ceil(columns.max(1)) as f64 * (self.height + gap) - gap
    }

    /// One cell of a grid of `count` lanes in `columns`.
    fn cell(self, count: usize, columns: usize) -> Self {
        let share = |length: f64, parts: usize| {
            ((length + GAP * rem()) / parts as f64 - GAP * rem()).floor()
        };
        Self {
            width: share(self.width, columns),
            height: share(self.height, count.div_ceil(columns)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SlotLayout {
    pub lane: Size,
    /// The side of a slot.
    pub side: f64,
    pub per_row: usize,
}

impl SlotLayout {
    /// The largest slots that let `lanes` caches of `k` share `room`. If even the smallest legible
    /// ones do not fit, the lanes are taller than the room.
    pub fn fit(room: Size, lanes: usize, k: usize) -> Self {
        let (smallest, largest, narrowest) = (1.9 * rem(), rems(5.2, 8.0), 10.5 * rem());
        let mut best: Option<(f64, Self)> = None;
        for columns in 1..=lanes.min((room.width / narrowest) as usize).max(1) {
            let cell = room.cell(lanes, columns);
            let heading = Self::top(cell.width) + Self::footer_height();
            for rows in 1..=k {
                let per_row = k.div_ceil(rows);
                let by_width = (cell.width - 0.7 * rem()) / per_row as f64 / Self::PITCH;
                let by_height =
                    ((cell.height - heading) / rows as f64 - Self::note_height()) / Self::PITCH;
                let side = by_width.min(by_height.max(smallest)).min(largest);
                let needed = heading + rows as f64 * (side * Self::PITCH + Self::note_height());
                let layout = Self {
                    lane: Size { width: cell.width, height: cell.height.max(needed) },
                    side,
                    per_row,
                };
                let overflow = (layout.lane.height - cell.height) * lanes.div_ceil(columns) as f64;
                // Fewer rows read better, so wrapping must win by a margin.
                let margin = if is_for_hall() { 2.0 } else { 0.6 };
                let score = side * (1.0 + margin / rows as f64)
                    - overflow / 10.0
                    - (smallest - side).max(0.0) * 1e3;
                if best.is_none_or(|(best, _)| score > best) {
                    best = Some((score, layout));
                }
            }
        }
        best.map_or(Self { lane: room, side: smallest, per_row: 1 }, |(_, layout)| layout)
    }

    /// The distance from one slot to the next, as a multiple of a slot's side.
    pub const PITCH: f64 = 1.14;

    /// The height of a lane's heading. With no total in it, it fits a narrower lane on one line.
    pub fn top(width: f64) -> f64 {
        heading_height() + second_line(width, "")
    }

    /// The room for the totals so far.
    pub fn footer_height() -> f64 {
        1.3 * rem()
    }

    /// The room under a slot for its note.
    pub fn note_height() -> f64 {
        rems(1.05, 1.4)
    }
}

/// The size of each of `lanes` pictures of a space in `room`.
pub fn space_lane_size(room: Size, lanes: usize, kind: SpaceKind) -> Size {
    let (cell, lowest) = if kind == SpaceKind::Line {
        (room.cell(lanes, 1), rems(5.4, 4.8))
    } else {
        let lowest = room.height.min(rems(11.0, 10.0));
        let most = lanes.min((room.width / (14.0 * rem())) as usize).max(1);
        let roominess = |cell: &Size| cell.width.min(cell.height * 1.3);
        let cells = (1..=most).map(|columns| room.cell(lanes, columns));
        (cells.max_by(|a, b| roominess(a).total_cmp(&roominess(b))).unwrap_or(room), lowest)
    };
    Size { width: cell.width, height: cell.height.max(lowest) }
}
