//! The state of the Paging and Servers pages, and what each action does to it. It knows no Yew.

mod action;
mod history;
mod position;

use std::rc::Rc;

use super::player::{Player, SPEEDS};
use super::run::Run;
use super::settings::{Panel, Settings, Step};
use super::{edits, examples, exercise, prediction_edits};
use crate::algorithm::wfa;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::rules::Rules;
use crate::document::settings::Linked;
use crate::error::Error;
use crate::simulation::{Scenario, limits};
use crate::task::record::{self, Piece};
use crate::text::field::whole_number;
use crate::ui::parts::page::Entry;
use crate::ui::parts::stage::Beat;
pub use action::Action;
use history::History;

/// Paging opens with the caches full, at the first eviction.
const OPENING_STEP: Step = Step(4);

/// A scenario that the worker is recording.
pub struct Pending {
    pub scenario: Scenario,
    pub pieces: Vec<Piece>,
}

#[derive(Default)]
pub struct Model {
    pub link: Link,
    pub draft: Rc<Draft>,
    /// The last good picture, which stays while the draft has an `error`.
    pub run: Option<Rc<Run>>,
    pub error: Option<Error>,
    pub pending: Option<Pending>,
    pub notice: Option<String>,
    pub refusal: Option<Error>,
    pub player: Player,
    /// Whether the buttons that edit the sequence are shown.
    pub is_building: bool,
    /// Whether a clicked request goes in after the current step, and not at the end.
    pub is_inserting: bool,
    /// In Present and beside its rule, the start of each of Marker's phases is played in several beats.
    pub plays_beats: bool,
    /// A phone has no room to open the work function unasked.
    pub is_phone: bool,
    history: History,
}

impl Model {
    /// Opens a link that came from outside the page. One without a scenario opens the page's first example.
    pub fn arrive(&mut self, mut link: Link) {
        // The menu adds the user's rules to any link, so they alone do not count as a scenario.
        let rules = link.value(Draft::rules);
        let keys = || link.keys().filter(|&key| key != Draft::rules.name);
        let (is_bare, has_scenario) =
            (keys().next().is_none(), keys().any(|key| Draft::keys().contains(&key)));
        if is_bare {
            examples::first_for(&link.page).write(&mut link);
            if link.page == "paging" {
                link.put(Settings::step, OPENING_STEP);
            }
        } else if !has_scenario {
            examples::implied_for(&link.page).write(&mut link);
        }
        link.put(Draft::rules, rules);
        let should_play = link.value(Settings::play);
        link.put(Settings::play, false);
        let draft = Draft::from_link(&link);
        // The other page's picture and undo history would make no sense here.
        let is_first = link.page != self.link.page;
        if is_first {
            *self = Self::default();
        }
        self.link = link;
        if is_first || draft != *self.draft {
            if !is_first {
                // The rule editor's keystrokes arrive as links, and undo together.
                let is_typed =
                    Draft { rules: self.draft.rules.clone(), ..draft.clone() } == *self.draft;
                self.history.remember(&self.draft, is_typed.then_some(Draft::rules.name));
            }
            self.load(Rc::new(draft));
        } else {
            // A lesson often answers its question with the next step, so that step is animated.
            let mut next = self.player;
            next.advance(&|_| false);
            self.seek_as_linked();
            if self.player.position() == next.position() && !next.is_at_end() {
                self.player.animate();
            }
        }
        self.player.is_playing = should_play && !self.player.is_at_end();
    }

    /// Whether the picture is that of the draft. If not, editing by gesture would lose typed text.
    pub fn is_current(&self) -> bool {
        self.run.is_some() && self.error.is_none() && self.pending.is_none()
    }

    /// The work function is only WFA's, and opens with it unless the link chooses another view.
    pub fn panel(&self) -> Panel {
        match self.link.value(Settings::panel) {
            Panel::Work if self.explains_wfa() => Panel::Work,
            Panel::None if self.explains_wfa() && !self.is_phone => Panel::Work,
            Panel::Work | Panel::Watch => Panel::None,
            panel => panel,
        }
    }

    pub fn explains_wfa(&self) -> bool {
        self.run.as_ref().is_some_and(|run| run.scenario.algorithms[self.focus()] == wfa::ALGORITHM)
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// In a quiz, nothing may show what a later step does.
    pub fn is_quiz(&self) -> bool {
        self.panel() == Panel::Quiz
    }

    /// The index of the algorithm whose steps are explained.
    pub fn focus(&self) -> usize {
        let algorithms = self.run.iter().flat_map(|run| &run.scenario.algorithms);
        algorithms
            .map(|algorithm| algorithm.id())
            .position(|id| id == self.link.value(Settings::explain))
            .unwrap_or(0)
    }

    /// Returns how the link should enter the history, if it may have changed.
    pub fn apply(&mut self, action: Action) -> Option<Entry> {
        match action {
            Action::Type(field, text) => {
                let draft = edits::typed(
                    &self.link,
                    self.run.as_deref().filter(|_| self.is_current()),
                    field,
                    &text,
                );
                self.edit(draft, Some(field.name));
                return Some(Entry::Typing(field.name));
            }
            Action::Edit(draft) => self.edit(*draft, None),
            Action::Restart(draft) => {
                self.link.put(Settings::step, Step(0));
                self.edit(*draft, None);
            }
            Action::Open(mut draft, notice) => {
                let mut rules = Rules::read(&draft.rules);
                rules.adopt(Rules::read(&self.draft.rules));
                draft.rules = rules.write();
                self.link.put(Settings::step, Step(0));
                self.link.put(Settings::explain, "");
                self.edit(*draft, None);
                self.notice = notice.or(self.notice.take());
            }
            Action::Request(name) => self.request(&name)?,
            Action::DeleteRequest => {
                let run = self.run.clone().filter(|_| self.is_current())?;
                let index = self.player.step.checked_sub(1)?;
                self.link.put(Settings::step, Step(index));
                self.edit(edits::without_request(&self.draft, &run.scenario.problem, index), None);
            }
            Action::Predict(predictions) => {
                self.run.as_ref().filter(|_| self.is_current())?;
                self.refusal = None;
                self.edit(
                    Draft { predictions, predictor: String::new(), ..Draft::clone(&self.draft) },
                    None,
                );
            }
            Action::Exercise(text) => {
                let run = self.run.clone().filter(|_| self.is_current())?;
                if let Ok(number) = whole_number(&text) {
                    self.link.put(Settings::step, Step(0));
                    self.link.put(Settings::row, "");
                    self.edit(
                        exercise::numbered(&self.draft, &run, number),
                        Some(Settings::exercise.name),
                    );
                }
                self.link.put(Settings::exercise, text);
                return Some(Entry::Typing(Settings::exercise.name));
            }
            Action::Undo => {
                let earlier = self.history.undo(&self.draft)?;
                self.restore(earlier);
            }
            Action::Redo => {
                let later = self.history.redo(&self.draft)?;
                self.restore(later);
            }
            Action::Show(change) => {
                self.link.apply(&change);
                self.choose_parts();
                return Some(Entry::Same);
            }
            other => return self.play(other),
        }
        Some(Entry::New)
    }

    /// The actions that leave the draft alone.
    fn play(&mut self, action: Action) -> Option<Entry> {
        let (before, lane) = (self.player, self.focus());
        let run = self.run.clone().filter(|_| self.plays_beats && !self.is_quiz());
        let in_beats = &|step: usize| run.as_ref().is_some_and(|run| run.opens_phase(lane, step));
        match action {
            Action::Seek(step) => self.player.seek(step),
            Action::Back => self.player.retreat(in_beats),
            Action::Forward => {
                self.player.is_playing = false;
                self.player.advance(in_beats);
            }
            Action::TogglePlay => self.player.toggle(in_beats),
            Action::Tick if self.player.is_playing => self.player.advance(in_beats),
            Action::SetSpeed(speed) => self.player.speed = speed.min(SPEEDS.len() - 1),
            Action::ToggleBuilder => self.is_building = !self.is_building,
            Action::SetInserting(is_inserting) => self.is_inserting = is_inserting,
            Action::Refuse(error) => (self.refusal, self.pending) = (Some(error), None),
            Action::Recorded(Piece::Stopped(error)) => {
                (self.error, self.pending) = (Some(error), None)
            }
            Action::Recorded(piece) => self.pending.as_mut()?.pieces.push(piece),
            Action::RecordingDone => {
                let Pending { scenario, pieces } = self.pending.take()?;
                self.show(Run::assemble(scenario, pieces));
                return None;
            }
            Action::CancelRecording => {
                self.pending = None;
                let remedy = "Edit anything to start again, or undo";
                self.error = Some(Error::new("the run was cancelled", remedy).at("requests"));
            }
            _ => {}
        }
        // The address cannot keep up with playback, so it gets the step where that stops.
        let has_moved = (self.player.position(), self.player.is_playing)
            != (before.position(), before.is_playing);
        (has_moved && !self.player.is_playing).then(|| {
            self.note_step();
            Entry::Same
        })
    }

    fn request(&mut self, name: &str) -> Option<()> {
        let run = self.run.clone().filter(|_| self.is_current())?;
        let index = if self.is_inserting { self.player.step } else { run.len() };
        self.player.is_playing = false;
        self.link.put(Settings::step, Step(index + 1));
        self.link.put(Settings::half, false);
        self.edit(edits::with_request(&self.draft, &run.scenario.problem, index, name), None);
        self.player.animate();
        Some(())
    }

    fn edit(&mut self, mut draft: Draft, typing: Option<&'static str>) {
        if draft == *self.draft {
            return self.seek_as_linked();
        }
        let kept = self
            .run
            .as_ref()
            .and_then(|run| prediction_edits::kept_with_requests(run, &self.draft, &mut draft));
        self.history.remember(&self.draft, typing);
        self.restore(Rc::new(draft));
        self.notice = kept.or(self.notice.take());
    }

    fn restore(&mut self, draft: Rc<Draft>) {
        if let Ok(kind) = draft.kind() {
            self.link.page = if kind.is_cache() { "paging" } else { "servers" }.to_owned();
        }
        draft.write(&mut self.link);
        self.link.put(Settings::beat, Beat::Whole);
        self.link.put(Settings::answers, "");
        self.link.put(Settings::exercise, "");
        self.load(draft);
    }

    fn load(&mut self, draft: Rc<Draft>) {
        (self.error, self.pending, self.notice, self.refusal) = (None, None, None, None);
        self.player.is_playing = false;
        self.draft = Rc::clone(&draft);
        match draft
            .to_scenario()
            .and_then(|scenario| record::check(&scenario).map(|()| scenario))
            .map(Run::if_quick)
        {
            Ok(Ok(run)) => self.show(run),
            Ok(Err(scenario)) => {
                self.pending = Some(Pending { scenario: *scenario, pieces: Vec::new() })
            }
            Err(error) => self.error = Some(error),
        }
    }

    fn show(&mut self, run: Rc<Run>) {
        self.player.length = run.len();
        // Not when the field is cleared on the way to typing another sequence.
        self.is_building |= run.len() == 0 && self.run.is_none();
        if self.draft.algorithms.is_empty() {
            self.notice = limits::omission(&run.scenario).map(str::to_owned).or(self.notice.take());
        }
        self.run = Some(run);
        self.seek_as_linked();
    }
}
