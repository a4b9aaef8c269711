//! Where playback stands, and how fast it goes.

use crate::analysis::proof::Half;

pub const SPEEDS: [f64; 7] = [0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 60.0];
const NORMAL_SPEED: usize = 2;
const NORMAL_BEAT_MS: f64 = 1_000.0;
/// A motion shorter than this would only flicker.
const SHORTEST_MOTION_MS: f64 = 200.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Player {
    /// How many requests have been served.
    pub step: usize,
    /// Who has moved last. It is the adversary only while each request is played in two halves.
    pub half: Half,
    pub plays_halves: bool,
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
        self.step == self.length && self.half == Half::Dc
    }

    /// Jumps, and pauses.
    pub fn seek(&mut self, step: usize) {
        (self.step, self.is_playing, self.motion) = (step.min(self.length), false, None);
        self.half = Half::Dc;
    }

    /// Takes back the algorithm's half of the current step, if steps are played in halves.
    pub fn stop_halfway(&mut self) {
        if self.plays_halves && self.step > 0 {
            self.half = Half::Adversary;
        }
    }

    /// One step or half-step back.
    pub fn retreat(&mut self) {
        let is_within_step = self.plays_halves && self.half == Half::Dc;
        self.seek(self.step.saturating_sub(usize::from(!is_within_step)));
        if is_within_step {
            self.stop_halfway();
        }
    }

    /// Shows the current step happening.
    pub fn animate(&mut self) {
        self.motions += 1;
        self.motion =
            (self.step > 0 && self.beat_ms() >= SHORTEST_MOTION_MS).then_some(self.motions);
    }

    /// One step on. Playback stops at the end.
    pub fn advance(&mut self) {
        if self.half == Half::Adversary {
            self.half = Half::Dc;
            self.animate();
        } else if !self.is_at_end() {
            self.step += 1;
            self.stop_halfway();
            self.animate();
        }
        self.is_playing &= !self.is_at_end();
    }

    /// Playing from the end starts again.
    pub fn toggle(&mut self) {
        if self.is_playing {
            self.is_playing = false;
        } else if self.is_at_end() {
            self.seek(0);
            self.is_playing = self.length > 0;
        } else {
            self.is_playing = true;
            self.advance();
        }
    }
}
