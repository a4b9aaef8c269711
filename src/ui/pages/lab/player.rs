//! Where playback stands, and how fast it goes.

use crate::analysis::proof::Half;
use crate::ui::parts::stage::Beat;

pub const SPEEDS: [f64; 7] = [0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 60.0];
const NORMAL_SPEED: usize = 2;
const NORMAL_BEAT_MS: f64 = 1_000.0;
/// A motion shorter than this would only flicker.
const SHORTEST_MOTION_MS: f64 = 200.0;

/// Tells whether a step is played in beats.
pub type InBeats<'a> = &'a dyn Fn(usize) -> bool;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Player {
    /// How many requests have been served.
    pub step: usize,
    /// Who has moved last. It is the adversary only while each request is played in two halves.
    pub half: Half,
    pub plays_halves: bool,
    pub beat: Beat,
    pub length: usize,
    pub is_playing: bool,
    /// An index into `SPEEDS`.
    pub speed: usize,
    /// Changes with each step that should be seen moving, and is None after a jump.
    pub motion: Option<usize>,
    motions: usize,
}

impl Default for Player {
    fn default() -> Self {
        Self {
            step: 0,
            half: Half::Dc,
            plays_halves: false,
            beat: Beat::Whole,
            length: 0,
            is_playing: false,
            speed: NORMAL_SPEED,
            motion: None,
            motions: 0,
        }
    }
}

impl Player {
    pub fn beat_ms(&self) -> f64 {
        NORMAL_BEAT_MS / SPEEDS[self.speed]
    }

    pub fn is_at_end(&self) -> bool {
        self.served() == self.length && self.half == Half::Dc
    }

    /// The step, less a request that is midway through its beats.
    pub fn served(&self) -> usize {
        self.step - usize::from(self.beat.is_midway())
    }

    /// The step, and how far into it playback is.
    pub fn position(&self) -> (usize, Half, Beat) {
        (self.step, self.half, self.beat)
    }

    /// Jumps, and pauses.
    pub fn seek(&mut self, step: usize) {
        (self.step, self.is_playing, self.motion) = (step.min(self.length), false, None);
        (self.half, self.beat) = (Half::Dc, Beat::Whole);
    }

    /// Takes back the algorithm's half of the current step, if steps are played in halves.
    pub fn stop_halfway(&mut self) {
        if self.plays_halves && self.step > 0 {
            self.half = Half::Adversary;
        }
    }

    /// One step, half-step or beat back.
    pub fn retreat(&mut self, in_beats: InBeats) {
        if let Some(beat) = self.beat.previous().filter(|_| in_beats(self.step)) {
            self.seek(self.step);
            self.beat = beat;
            return;
        }
        let is_within_step = self.plays_halves && self.half == Half::Dc;
        self.seek(self.step.saturating_sub(usize::from(!is_within_step)));
        if is_within_step {
            self.stop_halfway();
        } else if in_beats(self.step) {
            self.beat = Beat::Load;
        }
    }

    /// Shows the current step happening.
    pub fn animate(&mut self) {
        self.motions += 1;
        self.motion =
            (self.step > 0 && self.beat_ms() >= SHORTEST_MOTION_MS).then_some(self.motions);
    }

    /// One step on. Playback stops at the end.
    pub fn advance(&mut self, in_beats: InBeats) {
        if self.half == Half::Adversary {
            self.half = Half::Dc;
            self.animate();
        } else if let Some(beat) = self.beat.next() {
            self.beat = if in_beats(self.step) { beat } else { Beat::Whole };
            self.animate();
        } else if !self.is_at_end() {
            self.step += 1;
            self.beat = if in_beats(self.step) { Beat::Unmark } else { Beat::Whole };
            self.stop_halfway();
            self.animate();
        }
        self.is_playing &= !self.is_at_end();
    }

    /// Playing from the end starts again.
    pub fn toggle(&mut self, in_beats: InBeats) {
        if self.is_playing {
            self.is_playing = false;
        } else if self.is_at_end() {
            self.seek(0);
            self.is_playing = self.length > 0;
        } else {
            self.is_playing = true;
            self.advance(in_beats);
        }
    }
}
