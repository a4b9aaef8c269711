//! The Ratio page's link: what it asks for, and the links that its controls lead to.

use serde::{Deserialize, Serialize};

use crate::algorithm::Algorithm;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::document::sweep_draft::{DEFAULT_SIZES, SweepDraft, sizes};
use crate::error::{Error, Result};
use crate::plot::Scale;
use crate::space::SpaceKind;
use crate::sweep::Sweep;

/// Beside a scenario's. `n` is the number of requests to generate.
pub const KEYS: &[&str] = &["workload", "n", "trials", "pages", "scale", "exact"];
/// The workload that is the scenario in the link.
pub const OWN: &str = "own";

/// Each is a name and its parameters.
pub const EXAMPLES: &[(&str, &str)] = &[
    ("Random requests: nobody wins", ""),
    ("A cycle: LRU at its worst", "workload=cyclic&algorithms=marker,lru,fifo"),
    ("Marker at its worst", "workload=marker-worst&algorithms=marker,online-min"),
    ("Marker, solved exactly", "workload=marker-worst&k=2..10&algorithms=marker&exact=1"),
    ("Skewed requests: small ratios", "workload=zipf&pages=200&scale=linear"),
    ("OPT with a smaller cache", "workload=cyclic&k=32&h=1..k&algorithms=marker,lru"),
    ("Weights: GreedyDual and LRU", "workload=cruel&space=weighted"),
    ("The line: DC and greedy", "workload=cruel&space=line&n=5000"),
];

/// All that decides the numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub sweep: SweepDraft,
    pub own: Option<Draft>,
}

impl Settings {
    pub fn of(link: &Link) -> Self {
        let text = |key| link.get(key).to_owned();
        let sweep = SweepDraft {
            workload: text("workload"),
            space: text("space"),
            k: text("k"),
            h: text("h"),
            algorithms: text("algorithms"),
            requests: text("n"),
            trials: text("trials"),
            pages: text("pages"),
            seed: text("seed"),
            delta: text("delta"),
        };
        let own = (sweep.workload == OWN).then(|| {
            let mut own = Draft { h: String::new(), k: String::new(), ..Draft::from_link(link) };
            if own.space.is_empty() {
                own.space = sweep.kind().map_or("", SpaceKind::id).to_owned();
            }
            own
        });
        Self { sweep, own }
    }

    pub fn to_sweep(&self) -> Result<Sweep> {
        let Some(mut own) = self.own.clone() else { return self.sweep.to_sweep(None) };
        if own.start.trim().is_empty() {
            own.k = largest_k(&self.sweep.k).to_string();
        }
        // The sweep checks its own sizes against the limits.
        own.h = "1".to_owned();
        self.sweep.to_sweep(Some(own.to_scenario()?))
    }

    pub fn space(&self) -> SpaceKind {
        self.sweep.kind().unwrap_or(SpaceKind::Paging)
    }

    /// Those named, even if one of them is a mistake, so that it can be unticked.
    pub fn algorithms(&self) -> Vec<Algorithm> {
        let known =
            || self.sweep.algorithm_ids().filter_map(|id| Algorithm::find(id).ok()).collect();
        self.sweep.algorithms_on(self.space()).unwrap_or_else(|_| known())
    }
}

pub fn scale(link: &Link) -> Result<Scale> {
    match link.get("scale") {
        "" | "log" => Ok(Scale::Log),
        "linear" => Ok(Scale::Linear),
        other => Err(Error::unknown("scale", other, &["log", "linear"]).at("scale")),
    }
}

fn largest_k(text: &str) -> u64 {
    let sizes = sizes(text).or_else(|_| sizes(DEFAULT_SIZES));
    sizes.ok().and_then(|mut sizes| sizes.pop()).unwrap_or(1)
}

fn is_single(text: &str) -> bool {
    text.trim().parse::<u64>().is_ok()
}

pub fn is_over_h(link: &Link) -> bool {
    is_single(link.get("k")) && !link.get("h").is_empty()
}

pub fn against(link: &Link, over_h: bool) -> Link {
    let k = largest_k(link.get("k"));
    match (is_over_h(link), over_h) {
        (false, true) => link.clone().with("k", k.to_string()).with("h", "1..k"),
        (true, false) => link.clone().with("k", format!("{}..{k}", k.min(2))).with("h", ""),
        _ => link.clone(),
    }
}

/// A scenario arrives with one k and one h, which would make a plot of one point.
pub fn widened(link: &Link) -> Option<Link> {
    if link.get("workload") != OWN || !is_single(link.get("k")) {
        return None;
    }
    let k = largest_k(link.get("k"));
    match link.get("h") {
        "" => {
            Some(link.clone().with("k", format!("1..{}", k.saturating_mul(2).clamp(8, k.max(64)))))
        }
        h => is_single(h).then(|| link.clone().with("h", "1..k")),
    }
}

/// With no sequence of the user's yet, "own" starts from a short one to edit.
pub fn with_workload(link: &Link, workload: &str) -> Link {
    let mut link = link.clone().with("workload", workload);
    if workload == OWN && link.get("requests").is_empty() {
        let [workload, space, requests, pages] =
            ["zipf", Settings::of(&link).space().id(), "60", "10"].map(str::to_owned);
        let short = SweepDraft { workload, space, requests, pages, ..SweepDraft::default() };
        let sample =
            short.to_sweep(None).and_then(|sweep| sweep.scenario(1, 1, &sweep.algorithms[0]));
        if let Ok(sample) = sample {
            let [algorithms, seed] = ["algorithms", "seed"].map(|key| link.get(key).to_owned());
            let sample = Draft::from_scenario(&sample);
            Draft { k: "1..8".to_owned(), algorithms, seed, ..sample }.write(&mut link);
        }
    }
    link
}

/// Keeps the algorithms chosen if they all run on the new space.
pub fn with_space(link: &Link, space: &str) -> Link {
    let link = link.clone().with("space", space);
    let settings = Settings::of(&link);
    let all_run = settings.sweep.algorithms_on(settings.space()).is_ok();
    if all_run { link } else { link.with("algorithms", "") }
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
                let sweep = Settings::of(&against(&link(parameters), over_h)).to_sweep();
                assert_eq!(sweep.map(|sweep| sweep.is_over_h()), Ok(over_h), "{name}");
            }
        }
    }

    #[test]
    fn every_space_has_a_sequence_to_start_from() {
        for space in SpaceKind::ALL {
            let own = with_workload(&with_space(&link("algorithms=lru"), space.id()), OWN);
            let sweep = Settings::of(&own).to_sweep().unwrap();
            assert_eq!((sweep.space(), sweep.length(), sweep.workload()), (space, 60, None));
        }
    }

    #[test]
    fn a_scenario_is_widened_to_a_range_round_its_own_size() {
        let sizes = |parameters| {
            let sweep = Settings::of(&widened(&link(parameters)).unwrap()).to_sweep().unwrap();
            (sweep.ks.len(), sweep.hs.len())
        };
        assert_eq!(sizes("workload=own&k=5&requests=1,2"), (10, 0));
        assert_eq!(sizes("workload=own&k=5&h=2&requests=1,2"), (1, 5));
        assert_eq!(widened(&link("workload=own&k=1..3&requests=1,2")), None);
    }
}
