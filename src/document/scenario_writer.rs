//! Writing scenario files.

use super::json::write_length;
use super::json_text::{field, list, object, string};
use super::metrics;
use super::options::OptionsDraft;
use super::rules::Rules;
use super::scenario_file::VERSION;
use super::settings::Linked;
use crate::simulation::{Predictions, Predictor, Problem, Scenario};
use crate::space::Place;

impl Scenario {
    /// The scenario as a file that `from_json` reads back.
    pub fn to_json(&self) -> String {
        let mut fields = vec![
            field("version", VERSION.to_string()),
            field("space", space(&self.problem)),
            field("k", self.k.to_string()),
        ];
        let mut add = |key, value| fields.push(field(key, value));
        if self.h != self.k {
            add("h", self.h.to_string());
        }
        match &self.problem {
            Problem::Cache(problem) => {
                let names = |pages: &[u32]| {
                    list(pages.iter().map(|&page| string(problem.names.name(page))))
                };
                if !problem.start.is_empty() {
                    add("start", names(&problem.start));
                }
                if problem.start_marked {
                    add("start_marked", true.to_string());
                }
                add("requests", names(&problem.requests));
            }
            Problem::Servers(problem) => {
                let point = |place: &Place| match problem.metric.names() {
                    Some(names) => string(names.name(place.node)),
                    None => write_length(place.offset),
                };
                add("start", list(problem.start.iter().map(point)));
                add("requests", list(problem.requests.iter().map(point)));
            }
        }
        match self.problem.predictions() {
            Predictions::By(Predictor::Perfect) => {}
            Predictions::By(predictor) => add("predictor", string(&predictor.to_string())),
            Predictions::Listed(listed) => {
                add("predictions", list(listed.iter().copied().map(write_length)))
            }
        }
        let options = OptionsDraft::of(self.problem.options());
        for key in OptionsDraft::keys().into_iter().filter(|key| !options.text(key).is_empty()) {
            add(key, options.text(key).to_owned());
        }
        add("algorithms", list(self.algorithms.iter().map(|algorithm| string(algorithm.id()))));
        let Rules(rules) = Rules::of(&self.algorithms);
        if !rules.is_empty() {
            add(
                "rules",
                object(rules.iter().map(|(name, text)| field(name, string(text))).collect()),
            );
        }
        add("seed", self.seed.to_string());
        format!("{{\n  {}\n}}\n", fields.join(",\n  "))
    }
}

fn space(problem: &Problem) -> String {
    let mut fields = vec![field("kind", string(problem.kind().id()))];
    let mut add = |key, value| fields.push(field(key, value));
    match problem {
        Problem::Cache(problem) if problem.weights.are_given() => {
            let entry = |(name, weight)| field(name, write_length(weight));
            add("weights", object(problem.weighted_pages().map(entry).collect()));
        }
        Problem::Cache(_) => {}
        Problem::Servers(problem) => {
            for (key, value) in metrics::writable(&problem.metric).json() {
                add(key, value);
            }
        }
    }
    object(fields)
}
