//! The link's parameters besides the draft's. They choose what is shown, and change no number.

use std::borrow::Cow;

use crate::document::settings::{Checked, Value, choices, settings};
use crate::error::{Error, Result};
use crate::ui::parts::stage::Beat;
use crate::wording::quoted;

settings! {
    pub struct Settings {
        pub step: Checked<Step>,
        /// The id of the algorithm whose steps are explained.
        pub explain: String,
        pub panel: Panel,
        /// Whether only the adversary has served the current request.
        pub half: bool,
        /// How far Marker has got with a request that opens a phase.
        pub beat: Beat,
        /// The chosen configuration of the work function: its points, with commas between.
        pub cell: String,
        /// A request that is handed to another server than OPT's, as `request.server`.
        pub hand: String,
        /// The replies given in the quiz so far.
        pub answers: String,
        /// A student's row of hits and faults.
        pub row: String,
        /// The number of the exercise that the requests are, or of a sheet's first.
        pub exercise: String,
        /// Starts playback on arrival, and is then taken out.
        pub play: bool,
    }
}

choices! {
    /// What stands beside the animation. Only a phone needs the last two: a wider screen
    /// always shows them.
    pub enum Panel {
        None = "",
        // As `None`, but it stays closed where the work function would open by itself.
        Watch = "watch",
        Proof = "proof",
        Work = "work",
        Quiz = "quiz",
        Coins = "coins",
        Space = "space",
        Sheet = "sheet",
        Table = "table",
        Setup = "setup",
    }
}

/// How many requests have been served.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Step(pub usize);

impl Value for Step {
    fn parse(_: &'static str, text: &str) -> Result<Self> {
        let step = if text == "end" { Ok(usize::MAX) } else { text.parse() };
        step.map(Self).map_err(|_| {
            Error::new(format!("{} is no step", quoted(text)), "Use a whole number or “end”")
        })
    }

    fn text(&self) -> Cow<'_, str> {
        self.0.text()
    }
}
