//! The Ratio page's link: what it asks for, and the links that its controls lead to.

use crate::algorithm::Algorithm;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::options::LAMBDA;
use crate::document::rules;
use crate::document::settings::{Checked, Linked, choices, settings};
use crate::document::sweep_draft::{SweepDraft, largest_k};
use crate::error::Error;
use crate::plot::Scale;
use crate::space::SpaceKind;
use crate::task::sweep::SweepTask;

settings! {
    /// The page's own parameters. The link also holds a scenario's.
    pub struct Settings {
        pub workload: String,
        /// The number of requests to generate.
        pub length as "n": String,
        pub trials: String,
        pub pages: String,
        pub against: String,
        pub scale: Checked<Vertical>,
        pub is_exact as "exact": bool,
    }
}

choices! {
    pub enum Vertical {
        Log = "log",
        Linear = "linear",
    }
}

/// The workload that is the scenario in the link.
pub const OWN: &str = "own";

/// Each is a name and its parameters. The menu and the welcome open the first.
pub const EXAMPLES: &[(&str, &str)] = &[
    ("A cycle: LRU at its worst", "workload=cyclic&k=1..16&algorithms=marker,lru&scale=linear"),
    ("Random requests: nobody wins", ""),
    ("Marker at its worst", "workload=marker-worst&algorithms=marker,online-min"),
    ("Marker, solved exactly", "workload=marker-worst&k=2..10&algorithms=marker&exact=1"),
    ("Skewed requests: small ratios", "workload=zipf&pages=200&scale=linear"),
    ("OPT with a smaller cache", "workload=cyclic&k=32&h=1..k&algorithms=marker,lru"),
    ("Weights: GreedyDual and LRU", "workload=cruel&space=weighted"),
    ("The line: DC and greedy", "workload=cruel&space=line&n=5000"),
    (
        "Is the line harder than paging?",
        "workload=uniform&space=line&k=2..6&algorithms=best&scale=linear&exact=1",
    ),
    ("Predictions: from perfect to useless", "workload=zipf&pages=24&against=noise&scale=linear"),
    ("Predictions on the line: how far to trust them", "workload=zipf&space=line&against=lambda"),
];

impl Settings {
    pub fn to_scale(&self) -> Scale {
        if self.scale == Vertical::Linear.into() { Scale::Linear } else { Scale::Log }
    }
}

pub fn task_of(link: &Link) -> SweepTask {
    let Settings { workload, length, trials, pages, against, .. } = Settings::read(link);
    let draft = Draft::from_link(link);
    let Draft { space, k, h, algorithms, rules, seed, options, predictor, .. } = draft.clone();
    let requests = length;
    let sweep = SweepDraft {
        workload,
        space,
        k,
        h,
        algorithms,
        rules,
        requests,
        trials,
        pages,
        seed,
        options,
        predictor,
        against,
    };
    let own = (sweep.workload == OWN).then(|| {
        let mut own = Draft { h: String::new(), k: String::new(), ..draft };
        if own.space.is_empty() {
            own.space = sweep.kind().map_or("", SpaceKind::id).to_owned();
        }
        own
    });
    SweepTask { sweep, own }
}

/// The link's name for the offending setting. A workload's requests are a length.
pub fn name_of<'a>(task: &SweepTask, error: &'a Error) -> &'a str {
    if error.field() == "requests" && task.own.is_none() {
        Settings::length.name
    } else {
        error.field()
    }
}

pub fn space(sweep: &SweepDraft) -> SpaceKind {
    sweep.kind().unwrap_or(SpaceKind::Paging)
}

/// The algorithms named, even if one of them is a mistake, so that it can be unticked.
pub fn algorithms(sweep: &SweepDraft) -> Vec<Algorithm> {
    let known =
        || sweep.algorithm_ids().filter_map(|id| rules::find(&sweep.rules, id).ok()).collect();
    sweep.algorithms_on(space(sweep)).unwrap_or_else(|_| known())
}

fn is_single(text: &str) -> bool {
    text.trim().parse::<u64>().is_ok()
}

pub fn is_over_h(link: &Link) -> bool {
    is_single(&link.value(Draft::k)) && !link.value(Draft::h).is_empty()
}

pub fn against(link: &Link, over_h: bool) -> Link {
    let (k, link) = (largest_k(&link.value(Draft::k)), &link.clone().without(Settings::against));
    match (is_over_h(link), over_h) {
        (false, true) => link.clone().having(Draft::k, k.to_string()).having(Draft::h, "1..k"),
        (true, false) => {
            link.clone().having(Draft::k, format!("{}..{k}", k.min(2))).without(Draft::h)
        }
        _ => link.clone(),
    }
}

/// A scenario arrives with one k and one h, which would make a plot of one point.
pub fn widened(link: &Link) -> Option<Link> {
    if link.value(Settings::workload) != OWN
        || !link.value(Settings::against).is_empty()
        || !is_single(&link.value(Draft::k))
    {
        return None;
    }
    let k = largest_k(&link.value(Draft::k));
    match link.value(Draft::h).as_str() {
        "" => Some(
            link.clone()
                .having(Draft::k, format!("1..{}", k.saturating_mul(2).clamp(8, k.max(64)))),
        ),
        h => is_single(h).then(|| link.clone().having(Draft::h, "1..k")),
    }
}

/// With no sequence of the user's yet, "own" starts from a short one to edit.
pub fn with_workload(link: &Link, workload: &str) -> Link {
    let mut link = link.clone().having(Settings::workload, workload);
    if workload == OWN && link.value(Draft::requests).is_empty() {
        let [workload, space, requests, pages] =
            ["zipf", space(&task_of(&link).sweep).id(), "60", "10"].map(str::to_owned);
        let short = SweepDraft { workload, space, requests, pages, ..SweepDraft::default() };
        let sample =
            short.to_sweep(None).and_then(|sweep| sweep.scenario(1, 1, &sweep.algorithms[0]));
        if let Ok(sample) = sample {
            let [algorithms, rules, seed] =
                [Draft::algorithms, Draft::rules, Draft::seed].map(|key| link.value(key));
            let sample = Draft::from_scenario(&sample);
            Draft { k: "1..8".to_owned(), algorithms, rules, seed, ..sample }.write(&mut link);
        }
    }
    link
}

/// Keeps the algorithms chosen if they all run on the new space.
pub fn with_space(link: &Link, space: &str) -> Link {
    let link = link.clone().having(Draft::space, space);
    let sweep = task_of(&link).sweep;
    let all_run = sweep.algorithms_on(self::space(&sweep)).is_ok();
    // Predictions for a cache mean nothing on a line, nor the other way round.
    let without_predictions =
        |link: Link| link.without(Draft::predictor).without(LAMBDA).without(Settings::against);
    match (all_run, sweep.algorithms.is_empty()) {
        (true, false) => link,
        (true, true) => without_predictions(link),
        (false, _) => without_predictions(link.without(Draft::algorithms)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn link(parameters: &str) -> Link {
        Link::parse(&format!("#/ratio?{parameters}"))
    }

    #[test]
    fn every_example_is_a_sweep_on_either_axis() {
        for (name, parameters) in EXAMPLES {
            for over_h in [false, true] {
                let sweep = task_of(&against(&link(parameters), over_h)).to_sweep();
                assert_eq!(sweep.map(|sweep| sweep.is_over_h()), Ok(over_h), "{name}");
            }
        }
    }

    #[test]
    fn every_space_has_a_sequence_to_start_from() {
        for space in SpaceKind::ALL {
            let own = with_workload(&with_space(&link("algorithms=lru"), space.id()), OWN);
            let sweep = task_of(&own).to_sweep().unwrap();
            assert_eq!((sweep.space(), sweep.length(), sweep.workload()), (space, 60, None));
        }
    }

    #[test]
    fn a_scenario_is_widened_to_a_range_round_its_own_size() {
        let sizes = |parameters| {
            let sweep = task_of(&widened(&link(parameters)).unwrap()).to_sweep().unwrap();
            (sweep.ks.len(), sweep.hs.len())
        };
        assert_eq!(sizes("workload=own&k=5&requests=1,2"), (10, 0));
        assert_eq!(sizes("workload=own&k=5&h=2&requests=1,2"), (1, 5));
        assert_eq!(widened(&link("workload=own&k=1..3&requests=1,2")), None);
    }
}
