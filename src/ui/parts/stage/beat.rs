//! The request that starts one of Marker's phases can be played in four small steps, called beats.
//! This is what each of them shows and says.

use crate::algorithm::{Event, SlotNote};
use crate::document::settings::choices;
use crate::simulation::CacheFrame;
use crate::space::Names;
use crate::wording::listed;

choices! {
    /// A request is shown whole, or at one of its beats.
    pub enum Beat {
        Whole = "",
        Unmark = "unmark",
        Candidates = "candidates",
        Coin = "coin",
        Load = "load",
    }
}

impl Beat {
    /// Whether the request has yet to be served.
    pub fn is_midway(self) -> bool {
        self.next().is_some()
    }

    pub fn next(self) -> Option<Self> {
        match self {
            Self::Unmark => Some(Self::Candidates),
            Self::Candidates => Some(Self::Coin),
            Self::Coin => Some(Self::Load),
            Self::Load | Self::Whole => None,
        }
    }

    pub fn previous(self) -> Option<Self> {
        match self {
            Self::Unmark => None,
            Self::Candidates => Some(Self::Unmark),
            Self::Coin => Some(Self::Candidates),
            Self::Load | Self::Whole => Some(Self::Coin),
        }
    }

    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Unmark => "unmarks all",
            Self::Candidates => "candidates",
            Self::Coin => "the coin",
            Self::Load | Self::Whole => "",
        }
    }

    /// Whether `frame` evicts from a cache whose pages are all marked.
    pub fn divides(frame: &CacheFrame) -> bool {
        frame.step.is_some_and(|step| matches!(step.event, Event::Evict(_)))
            && frame.before.iter().all(|(_, note)| matches!(note, SlotNote::Mark(true)))
    }

    /// Turns the `frame` of a whole request into that of this beat.
    pub fn rewind(self, frame: &mut CacheFrame, who: &str, names: &Names) {
        let Some(step) = frame.step else { return };
        let held: Vec<_> =
            frame.before.iter().map(|&(page, _)| names.name(page).to_owned()).collect();
        let (page, victim) = (names.name(step.page), &held[step.slot]);
        frame.reason = match self {
            Self::Whole => return,
            Self::Unmark => format!(
                "{page} is missing and every page is marked, so a new phase starts: {who} unmarks them all."
            ),
            Self::Candidates if held.len() == 1 => format!("{victim} is the only candidate."),
            Self::Candidates => format!(
                "The candidates are the unmarked {}. Each goes with chance 1/{}.",
                listed(&held),
                held.len(),
            ),
            Self::Coin => format!("The coin falls on {victim}, which the adversary cannot see."),
            Self::Load => {
                format!("{who} evicts {victim}, loads {page} in its place, and marks it.")
            }
        };
        frame.before.iter_mut().for_each(|(_, note)| *note = SlotNote::Mark(false));
        frame
            .candidates
            .retain(|&slot| self == Self::Candidates || (self == Self::Coin && slot == step.slot));
        if self.is_midway() {
            (frame.slots, frame.step) = (frame.before.clone(), None);
        }
    }
}
