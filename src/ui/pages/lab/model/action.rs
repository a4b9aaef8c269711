//! All that can happen on the Paging and Servers pages.

use crate::document::draft::Draft;
use crate::document::settings::{Change, Key};
use crate::error::Error;
use crate::task::record::Piece;

pub enum Action {
    /// A field of the draft was typed in.
    Type(Key<String>, String),
    /// The draft was changed by a gesture, and the step stays.
    Edit(Box<Draft>),
    /// The start was changed by a gesture, and the run goes back to it.
    Restart(Box<Draft>),
    /// Another scenario takes over from its start, with a word on what happened.
    Open(Box<Draft>, Option<String>),
    /// A page or point was clicked.
    Request(String),
    DeleteRequest,
    /// The predictions become this list.
    Predict(String),
    /// The requests become the exercise with this number, as it was typed.
    Exercise(String),
    ToggleBuilder,
    SetInserting(bool),
    Undo,
    Redo,
    Seek(usize),
    Forward,
    Back,
    TogglePlay,
    Tick,
    SetSpeed(usize),
    /// A link parameter that only chooses what is shown.
    Show(Change),
    /// Something outside the draft went wrong, such as a file.
    Refuse(Error),
    Recorded(Piece),
    RecordingDone,
    CancelRecording,
}

impl From<Result<Draft, Error>> for Action {
    fn from(edited: Result<Draft, Error>) -> Self {
        edited.map_or_else(Self::Refuse, |draft| Self::Edit(draft.into()))
    }
}
