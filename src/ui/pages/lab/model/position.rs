//! Keeping the player and the link at the same step, half-step and beat.

use super::{Beat, Model, Panel, Settings, Step};
use crate::analysis::proof::{Half, Proof};

impl Model {
    pub(super) fn note_step(&mut self) {
        self.link.put(Settings::step, Step(self.player.step));
        self.link.put(Settings::half, self.player.half == Half::Adversary);
        self.link.put(Settings::beat, self.player.beat);
    }

    pub(super) fn seek_as_linked(&mut self) {
        let Step(step) = self.link.value(Settings::step).get().unwrap_or_else(|error| {
            self.refusal = Some(error.at("link"));
            Step(0)
        });
        self.player.seek(step);
        self.player.beat = self.link.value(Settings::beat);
        self.choose_parts();
        if self.link.value(Settings::half) {
            self.player.stop_halfway();
        }
    }

    /// DC's proof plays each request in two halves, and only Marker's new phases have beats.
    pub(super) fn choose_parts(&mut self) {
        let has_beats = |run: &super::Run| run.opens_phase(self.focus(), self.player.step);
        if self.player.beat != Beat::Whole
            && (self.is_quiz() || !self.run.as_deref().is_some_and(has_beats))
        {
            self.player.beat = Beat::Whole;
            self.link.put(Settings::beat, Beat::Whole);
        }
        let shown = self.run.as_ref().filter(|_| self.panel() == Panel::Proof);
        let proof = shown.and_then(|run| run.proof(self.focus()));
        self.player.plays_halves = matches!(proof.as_deref(), Some(Proof::Potential(_)));
        if !self.player.plays_halves {
            self.player.half = Half::Dc;
            self.link.put(Settings::half, false);
        }
    }
}
