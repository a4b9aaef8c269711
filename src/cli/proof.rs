//! What `run --proof` adds. docs/proofs.md lists the fields.

use serde_json::{Value, json};

use crate::algorithm::Algorithm;
use crate::analysis::proof::{Chain, Giver, OptRun, OptimalProof, Potential, Proof};
use crate::analysis::{Class, PhasedRequest};
use crate::error::{Error, Result};
use crate::report::table::{Cell, Table};
use crate::simulation::{Problem, Scenario, Tally};
use crate::space::{Total, number};
use crate::wording::grouped;

/// The JSON has a record for each request and algorithm.
const MAX_REQUESTS: usize = 100_000;

pub struct Proofs<'a> {
    scenario: &'a Scenario,
    proofs: Vec<(&'a Algorithm, Option<Proof>)>,
    /// What OPT paid, if it has been found. A second flow would double the time.
    pub optimum: Option<Tally>,
}

impl<'a> Proofs<'a> {
    pub fn new(scenario: &'a Scenario) -> Result<Self> {
        let count = scenario.problem.request_count();
        if count > MAX_REQUESTS {
            let cause = format!(
                "{} requests are more than the limit of {}",
                grouped(count),
                grouped(MAX_REQUESTS)
            );
            return Err(
                Error::new(cause, "Shorten the sequence, or leave --proof out").at("--proof")
            );
        }
        let opt_run = OptRun::of(scenario);
        let optimum = match &opt_run {
            OptRun::Servers(replay) => Some(replay.tally_after(count)),
            OptRun::Cache(_) => None,
        };
        let has_section = |algorithm: &&Algorithm| !algorithm.is_opt() || optimum.is_some();
        let algorithms = scenario.algorithms.iter().filter(has_section);
        let proofs =
            algorithms.map(|algorithm| (algorithm, Proof::new(scenario, algorithm, &opt_run)));
        Ok(Self { scenario, proofs: proofs.collect(), optimum })
    }

    /// Each algorithm's closing inequalities.
    pub fn to_text(&self) -> String {
        let problem = &self.scenario.problem;
        let line = |chain: &Chain| {
            let terms = chain
                .terms
                .iter()
                .map(|term| format!("[{}] {}", term.formula, number::rounded(term.value)));
            format!("  {}: {}\n", chain.title, terms.collect::<Vec<_>>().join(" ≤ "))
        };
        let section = |(algorithm, proof): &(&Algorithm, Option<Proof>)| match proof {
            Some(Proof::Optimal(proof)) => certificate_text(proof),
            Some(proof) => {
                let lines: String =
                    proof.chains(problem.request_count()).iter().map(line).collect();
                format!("\n{}, at the last request\n{lines}", algorithm.name())
            }
            None => {
                format!("\n{}\n", Proof::obstacle(algorithm, self.scenario).unwrap_or_default())
            }
        };
        self.proofs.iter().map(section).collect()
    }

    /// Gives the algorithms of a run's `report` their "proof", and OPT its "certificate".
    pub fn add_to(&self, report: &mut Value) {
        let problem = &self.scenario.problem;
        for (algorithm, proof) in &self.proofs {
            let result = &mut report["results"][algorithm.id()];
            if let Some(proof) = proof.as_ref().and_then(Proof::optimal) {
                result["certificate"] = certificate(proof);
            }
            result["proof"] = match proof {
                Some(proof) => to_json(proof, problem),
                None => json!({"kind": "none", "why": Proof::obstacle(algorithm, self.scenario)}),
            };
        }
    }
}

fn exact(value: impl Into<Total>) -> Value {
    Cell::Exact(value.into()).to_json()
}

fn oldest_first(latest_first: impl Iterator<Item = Value>) -> Vec<Value> {
    let mut values: Vec<_> = latest_first.collect();
    values.reverse();
    values
}

fn to_json(proof: &Proof, problem: &Problem) -> Value {
    let count = problem.request_count();
    let mut fields = match proof {
        Proof::Marker(proof) => json!({
            "kind": "marker",
            "requests": Vec::from_iter(proof.requests.iter().map(classed)),
            "phases": oldest_first(proof.phases_back(count).map(|phase| json!({
                "phase": phase.number, "first_request": phase.start + 1, "m": phase.new,
                "expected_cost": phase.expected, "bound": phase.bound,
                "opt_at_least": phase.forced, "opt_cost": phase.opt,
            }))),
        }),
        Proof::Conservative(proof) => json!({
            "kind": "phases",
            "phases": oldest_first(proof.phases_back(count).map(|phase| json!({
                "phase": phase.number, "first_request": phase.start + 1,
                "cost": phase.cost, "bound": phase.bound,
                "opt_at_least": phase.share, "opt_cost": phase.opt,
            }))),
        }),
        Proof::Potential(proof) => json!({
            "kind": "potential",
            "start": moment(&proof.round(0).after),
            "requests": Vec::from_iter(proof.rounds_after(0).map(|round| json!({
                "after_opt": moment(&round.between), "after_dc": moment(&round.after),
            }))),
        }),
        Proof::Optimal(_) => json!({"kind": "matching"}),
        Proof::Dual(proof) => json!({
            "kind": "dual",
            "preloaded": proof.preloaded,
            "a0": exact(proof.drained(count)),
            "norm": exact(proof.norm(count)),
            "requests": Vec::from_iter(proof.values(count).map(|value| json!({
                "a": exact(value.a), "b": exact(value.b), "weight": exact(value.weight),
                "tight": value.is_tight(),
            }))),
        }),
    };
    fields["inequalities"] = proof.chains(count).iter().map(inequality).collect();
    fields
}

fn certificate(proof: &OptimalProof) -> Value {
    let prices = |prices: &[Total]| prices.iter().copied().map(exact).collect::<Value>();
    let from = (0..proof.servers.len()).map(|request| proof.matched(request).giver.number());
    let (start, a) = proof.a();
    let fields = [
        ("from", from.collect()),
        ("start", prices(start)),
        ("a", prices(a)),
        ("b", prices(&proof.prices.b)),
    ];
    fields.into_iter().collect()
}

/// The sums, and a row for each start and request.
fn certificate_text(proof: &OptimalProof) -> String {
    let ((of_starts, of_requests), (b, a)) = (proof.a(), proof.prices.sums());
    let name = |giver: Giver| match giver {
        Giver::Start(server) => Cell::Text(format!("start {}", server + 1)),
        Giver::Request(index) => Cell::Text((index + 1).to_string()),
    };
    let point = |place| Cell::Text(proof.metric.label(place));
    let starts = of_starts.iter().enumerate().map(|(server, &a)| {
        let own = [name(Giver::Start(server)), point(proof.opt.start[server]), Cell::Exact(a)];
        own.into_iter().chain([const { Cell::Absent }; 3]).collect()
    });
    let requests = of_requests.iter().enumerate().map(|(index, &a)| {
        let (pair, place) = (proof.matched(index), proof.opt.steps[index].request);
        let (own, distance) = (name(Giver::Request(index)), Cell::Exact(pair.distance.into()));
        vec![own, point(place), Cell::Exact(a), Cell::Exact(pair.b), name(pair.giver), distance]
    });
    let columns = ["request", "point", "a", "b", "from", "distance"];
    let [b, a, cost] = [b, a, proof.cost()].map(number::exact);
    format!(
        "\nOPT’s certificate\n  No schedule is cheaper: [Σb] {b} − [Σa] {a} = [OPT’s cost] {cost}\n\n{}",
        Table::new(&columns, starts.chain(requests).collect()).to_text(&[]),
    )
}

fn classed(&PhasedRequest { phase, class }: &PhasedRequest) -> Value {
    let mut fields =
        json!({"phase": phase, "class": class.name(), "expected_cost": class.expected_cost()});
    if let Class::Old { new, waiting } = class {
        (fields["c"], fields["s"]) = (new.into(), waiting.into());
    }
    fields
}

fn moment(potential: &Potential) -> Value {
    json!({
        "phi": exact(potential.total()), "matching": exact(potential.matching), "spread": exact(potential.spread),
        "dc_cost": exact(potential.dc_cost), "opt_cost": exact(potential.opt_cost),
    })
}

fn inequality(chain: &Chain) -> Value {
    let terms =
        chain.terms.iter().map(|term| json!({"formula": term.formula, "value": term.value}));
    json!({"title": chain.title, "terms": Vec::from_iter(terms), "why": chain.why})
}
