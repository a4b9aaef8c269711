//! A run at one step: what the stage, the sentence and the tables all draw from.

use super::model::Model;
use super::run::{Replays, Run};
use crate::algorithm::{Algorithm, SlotNote};
use crate::analysis::proof::Half;
use crate::simulation::{CacheFrame, Problem, ServerStep, Tally};
use crate::space::Place;
use crate::task::record::recorded;
use crate::ui::parts::stage::Beat;

#[derive(PartialEq)]
pub enum Picture {
    Cache(Box<CacheFrame>),
    /// The servers before the latest step, and that step.
    Servers(Vec<Place>, Option<ServerStep>),
}

#[derive(PartialEq)]
pub struct Lane {
    pub algorithm: Algorithm,
    pub picture: Picture,
    pub tally: Tally,
    /// For servers, why the latest step happened.
    move_reason: Option<String>,
}

#[derive(PartialEq)]
pub struct Moment {
    /// The scenario's algorithms.
    pub lanes: Vec<Lane>,
    pub optimum: Tally,
}

impl Moment {
    pub fn shown(run: &Run, model: &Model) -> Self {
        let mut moment = Self::of(run, model.player.step);
        if model.player.half == Half::Adversary {
            let earlier = Self::of(run, model.player.step - 1).lanes;
            let waiting =
                moment.lanes.iter_mut().zip(earlier).filter(|(lane, _)| !lane.algorithm.is_opt());
            waiting.for_each(|(lane, earlier)| *lane = earlier);
        }
        if model.player.beat != Beat::Whole {
            moment.rewind_to_beat(run, model);
        }
        if model.is_quiz() {
            moment.lanes.iter_mut().for_each(Lane::hide_next_victim);
        }
        moment
    }

    /// Until Marker has loaded the page, the other lanes and the totals stay on the step before.
    fn rewind_to_beat(&mut self, run: &Run, model: &Model) {
        let Problem::Cache(problem) = &run.scenario.problem else { return };
        let (beat, focus) = (model.player.beat, model.focus());
        let earlier = Self::of(run, model.player.served());
        self.optimum = earlier.optimum;
        for (index, (lane, earlier)) in self.lanes.iter_mut().zip(earlier.lanes).enumerate() {
            lane.tally = earlier.tally;
            let (Picture::Cache(frame), Picture::Cache(waiting)) =
                (&mut lane.picture, earlier.picture)
            else {
                continue;
            };
            if index == focus {
                beat.rewind(frame, lane.algorithm.name(), &problem.names);
                frame.tally = waiting.tally;
            } else if beat.is_midway() {
                **frame = CacheFrame { step: None, ..*waiting };
            }
        }
    }

    pub fn of(run: &Run, served: usize) -> Self {
        let lane = |(index, algorithm): (usize, _)| match &run.replays {
            Replays::Caches(replays) => {
                let frame = replays[index].frame(served);
                Lane {
                    algorithm,
                    tally: frame.tally,
                    picture: Picture::Cache(frame.into()),
                    move_reason: None,
                }
            }
            Replays::Servers(replays) => {
                let replay = &replays[index];
                let servers = replay.servers_after(served.saturating_sub(1));
                let picture = Picture::Servers(servers, replay.steps[..served].last().cloned());
                let move_reason = match &run.scenario.problem {
                    Problem::Servers(problem) if served > 0 => {
                        Some(replay.reason(&algorithm, &problem.metric, served))
                    }
                    _ => None,
                };
                Lane { algorithm, picture, tally: replay.tally_after(served), move_reason }
            }
        };
        let mut lanes: Vec<Lane> =
            recorded(&run.scenario).into_iter().enumerate().map(lane).collect();
        let optimum = lanes
            .iter()
            .find(|lane| lane.algorithm.is_opt())
            .map(|lane| lane.tally)
            .unwrap_or_default();
        lanes.truncate(run.scenario.algorithms.len());
        Self { lanes, optimum }
    }
}

impl Lane {
    /// For a quiz or a lesson: keeps the notes that a rule works from, such as marks, and hides those that name the victim.
    pub fn hide_next_victim(&mut self) {
        let Picture::Cache(frame) = &mut self.picture else { return };
        for (_, note) in frame.slots.iter_mut().chain(&mut frame.before) {
            if matches!(note, SlotNote::Queue(_) | SlotNote::Latest | SlotNote::NextUse(_)) {
                *note = SlotNote::None;
            }
        }
    }

    /// The pages in the cache, or where the servers stand.
    pub fn holdings(&self, problem: &Problem) -> Vec<String> {
        match (&self.picture, problem) {
            (Picture::Cache(frame), Problem::Cache(problem)) => {
                frame.slots.iter().map(|&(page, _)| problem.names.name(page).to_owned()).collect()
            }
            (Picture::Servers(servers, step), Problem::Servers(problem)) => {
                let mut after = servers.clone();
                step.iter().for_each(|step| step.apply(&mut after));
                after.iter().map(|&place| problem.metric.label(place)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Why the latest step happened. None before the first.
    pub fn reason(&self) -> Option<String> {
        match &self.picture {
            Picture::Cache(frame) => Some(frame.reason.clone()).filter(|reason| !reason.is_empty()),
            Picture::Servers(..) => self.move_reason.clone(),
        }
    }
}
