//! The quantities that a lesson may quote, each taken from the run that its link opens.

use std::f64::consts::E;
use std::rc::Rc;
use std::sync::LazyLock;

use crate::adversary::{MAX_STATES, solve};
use crate::algorithm::{Algorithm, Event, ServerNote, harmonic_number};
use crate::analysis::proof::{Half, OptRun, Proof};
use crate::analysis::{Phases, marker_expectation};
use crate::best;
use crate::document::arena_draft::ArenaDraft;
use crate::document::draft::Draft;
use crate::document::link::Link;
use crate::document::settings::Linked;
use crate::document::sweep_draft::SweepDraft;
use crate::simulation::{
    CacheProblem, CacheReplay, Problem, Scenario, ServerProblem, ServerReplay,
};
use crate::space::number::to_f64;
use crate::space::{Distance, SpaceKind, Total};
use crate::sweep::Curves;
use crate::trace::{self, Options, Trace};
use crate::wording::listed;

#[derive(Debug)]
pub enum Measured {
    Number(f64),
    Text(String),
}
use Measured::{Number, Text};

/// # Panics
/// If the link does not open, or `name` is no measure of its page.
pub fn measure(link: &Link, name: &str) -> Measured {
    let path: Vec<_> = name.split('.').collect();
    let measured = match link.page.as_str() {
        "paging" | "servers" => Run::at(link).measure(&path),
        "traces" if link.get("sample") == "1" => of_sample(link, &path),
        "ratio" => of_sweep(link, &path),
        "adversary" => of_arena(link, &path),
        _ => None,
    };
    measured.unwrap_or_else(|| panic!("{link} has no measure “{name}”"))
}

/// At the largest k of the plot.
fn of_sweep(link: &Link, path: &[&str]) -> Option<Measured> {
    let field = |key| link.get(key).to_owned();
    let draft = SweepDraft {
        workload: field("workload"),
        k: field("k"),
        algorithms: field("algorithms"),
        requests: field("n"),
        space: field("space"),
        against: field("against"),
        ..SweepDraft::default()
    };
    let mut sweep = draft.to_sweep(None).unwrap();
    sweep.ks = vec![sweep.largest_k()];
    let mut rows = Vec::new();
    sweep.run(1, &mut |_, row| rows.extend(row)).unwrap();
    let row = |id: &str| rows.iter().find(|row| row.algorithm == id);
    Some(Number(match path {
        ["k"] => sweep.largest_k() as f64,
        ["harmonic"] => harmonic_number(sweep.largest_k()),
        [id, "ratio"] => row(id)?.ratio?,
        [id, "miss-rate"] => row(id)?.faults / sweep.length() as f64,
        [id, "requests-per-eviction"] => sweep.length() as f64 / row(id)?.cost,
        _ => return None,
    }))
}

fn of_arena(link: &Link, path: &[&str]) -> Option<Measured> {
    let arena = ArenaDraft::read(link).to_arena().unwrap();
    let solved = || best::solve(&arena.best_instance().unwrap(), &mut |_| {}).unwrap();
    let site = |number: &str| number.parse::<u32>().unwrap() - 1;
    Some(match path {
        ["point", number] => Text(arena.label(site(number))),
        ["distance", from, to] => length(arena.distance(site(from), site(to))),
        ["ratio"] => Number(solve(&arena, MAX_STATES, &mut |_| {}).unwrap().ratio.value()?),
        ["deterministic"] => Text(solved().deterministic()),
        ["best"] => solved().ratio.fraction.as_ref().map(|_| Number(solved().ratio.upper))?,
        ["ski-limit"] => Number(E / (E - 1.0)),
        _ => return None,
    })
}

/// The shipped trace, as the Traces page reads it by default.
fn of_sample(link: &Link, path: &[&str]) -> Option<Measured> {
    static SAMPLE: LazyLock<Trace> = LazyLock::new(|| {
        let mut bytes = &include_bytes!("../../static/sort.lackey.zst")[..];
        trace::read(&mut bytes, None, &Options::default()).1.unwrap()
    });
    let pages = SAMPLE.pages.len();
    Some(Number(match path {
        ["requests"] => SAMPLE.requests.len() as f64,
        ["sites"] => pages as f64,
        ["k"] => link.get("k").parse().ok()?,
        [id, figure @ ("worst-ratio" | "faults")] => {
            let draft = SweepDraft {
                k: if *figure == "faults" {
                    link.get("k").to_owned()
                } else {
                    format!("1..{pages}")
                },
                rules: link.get("rules").to_owned(),
                algorithms: (*id).to_owned(),
                ..SweepDraft::default()
            };
            let (requests, sweep) =
                (Rc::new(SAMPLE.requests.clone()), draft.to_trace_sweep().unwrap());
            let mut rows = Vec::new();
            Curves::new(&requests, pages, &sweep).run(&mut |_, curve| rows.extend(curve)).unwrap();
            match (*figure, &rows[..]) {
                ("faults", [only]) => only.faults,
                _ => rows.iter().filter_map(|row| row.ratio).reduce(f64::max)?,
            }
        }
        _ => return None,
    }))
}

fn length(value: impl Into<Total>) -> Measured {
    Number(to_f64(value))
}

struct Run {
    scenario: Scenario,
    step: usize,
    half: Half,
}

impl Run {
    fn at(link: &Link) -> Self {
        let scenario = Draft::from_link(link).to_scenario().unwrap();
        let scenario = best::prepared_scenario(&scenario).unwrap().into_owned();
        let step = match link.get("step") {
            "end" => scenario.problem.request_count(),
            step => step.parse().unwrap_or(0),
        };
        let half = if link.get("half").is_empty() { Half::Dc } else { Half::Adversary };
        Self { scenario, step, half }
    }

    fn measure(&self, path: &[&str]) -> Option<Measured> {
        let Scenario { k, problem, .. } = &self.scenario;
        // The scenario's own come first, as only its `best` has been solved.
        let find = |id: &str| {
            let own = self.scenario.algorithms.iter().find(|algorithm| algorithm.id() == id);
            own.cloned().or_else(|| Algorithm::find(id).ok())
        };
        Some(match (path, problem) {
            (["k"], _) => Number(*k as f64),
            (["harmonic"], _) => Number(harmonic_number(*k)),
            (["step"], _) => Number(self.step as f64),
            (["requests"], _) => Number(problem.request_count() as f64),
            (["sites"], _) => Number(problem.site_count() as f64),
            (["request"], _) => Text(problem.request_label(self.step - 1)),
            (["next"], _) => Text(problem.request_label(self.step)),
            (["weight", page], Problem::Cache(cache)) => {
                length(cache.weights.of(cache.names.find(page)?))
            }
            (["distance", from, to], Problem::Servers(ServerProblem { metric, .. })) => {
                length(metric.distance(metric.locate(from).ok()?, metric.locate(to).ok()?))
            }
            ([id, "ratio"], _) => {
                match (self.measure(&[id, "cost"])?, self.measure(&["opt", "cost"])?) {
                    (Number(cost), Number(opt)) => Number(cost / opt),
                    _ => return None,
                }
            }
            ([id, "worst-case"], Problem::Cache(_)) => {
                let (k, pages) = (k.to_string(), (2 * k + 1).to_string());
                let draft = ArenaDraft { k, pages, ..ArenaDraft::default() };
                let arena = draft.to_arena_of(find(id)?, SpaceKind::Paging).ok()?;
                Text(solve(&arena, MAX_STATES, &mut |_| {}).ok()?.ratio.to_string())
            }
            ([id, rest @ ..], Problem::Cache(cache)) => self.of_cache(cache, &find(id)?, rest)?,
            ([id, rest @ ..], Problem::Servers(servers)) => {
                self.of_servers(servers, &find(id)?, rest)?
            }
            _ => return None,
        })
    }

    fn of_cache(
        &self,
        problem: &CacheProblem,
        algorithm: &Algorithm,
        path: &[&str],
    ) -> Option<Measured> {
        let (size, step) = (self.scenario.size_for(algorithm), self.step);
        let replay = CacheReplay::record(
            problem,
            algorithm,
            problem.cache(algorithm, size, self.scenario.seed),
        );
        let cache = replay.cache_after(step);
        let expectation =
            marker_expectation(Phases::new(problem, size), size, &problem.requests[..step]);
        let victim = || match replay.steps[step - 1].event {
            Event::Evict(page) => Some(page),
            _ => None,
        };
        let name = |page| problem.names.name(page).to_owned();
        Some(match path {
            ["cost"] => length(cache.tally().cost),
            ["faults"] => Number(cache.tally().faults.into()),
            ["drained"] => length(cache.policy().drained()),
            ["victim"] => Text(victim().map_or_else(String::new, name)),
            ["victim", "returns"] => {
                let wait =
                    problem.requests[step..].iter().position(|&page| Some(page) == victim())?;
                Number((step + wait + 1) as f64)
            }
            ["holds"] => {
                let mut held: Vec<_> = cache.pages().iter().copied().map(name).collect();
                held.sort();
                Text(listed(&held))
            }
            ["expected"] if algorithm.has_exact_expectation(SpaceKind::Paging) => {
                Number(expectation.cost)
            }
            ["new"] if algorithm.has_exact_expectation(SpaceKind::Paging) => {
                Number(expectation.new_pages.into())
            }
            ["chance"] if algorithm.has_exact_expectation(SpaceKind::Paging) => {
                Number(Phases::of(problem, size)[step - 1].class.expected_cost())
            }
            _ => return None,
        })
    }

    fn of_servers(
        &self,
        problem: &ServerProblem,
        algorithm: &Algorithm,
        path: &[&str],
    ) -> Option<Measured> {
        let (scenario, step) = (&self.scenario, self.step);
        let replay = ServerReplay::record(
            problem,
            problem.fleet(algorithm, scenario.size_for(algorithm), scenario.seed),
        );
        let potential = || match Proof::new(scenario, algorithm, &OptRun::of(scenario))? {
            Proof::Potential(proof) => Some(proof.round(step).at(self.half).clone()),
            _ => None,
        };
        let server = path
            .get(1)
            .and_then(|number| number.parse().ok())
            .map_or(0, |number: usize| number - 1);
        let place = |served| replay.servers_after(served)[server];
        let way_to = |to| Total::from(problem.metric.distance(place(step - 1), to));
        let work = || match replay.steps[step - 1].notes.get(server)? {
            ServerNote::Work(work) => Some(*work),
            _ => None,
        };
        Some(match path {
            ["cost"] => length(replay.tally_after(step).cost),
            ["at", _] => Text(problem.metric.label(place(step))),
            ["moved", _] => length(way_to(place(step))),
            ["chance", _] => match replay.steps[step - 1].notes.get(server)? {
                ServerNote::Odds(odds) => Text(odds.to_string()),
                _ => return None,
            },
            ["work", _] => length(work()?),
            ["score", _] => length(work()? + way_to(problem.requests[step - 1])),
            ["potential"] => length(potential()?.total()),
            ["matching"] => length(potential()?.matching),
            ["spread"] => length(potential()?.spread),
            _ => return None,
        })
    }
}
