//! Writing scenario files. It builds text and no `Value`, whose tables the page would have to download.

use super::json::write_length;
use super::options::OptionsDraft;
use super::rules::Rules;
use super::scenario_file::VERSION;
use super::settings::Linked;
use crate::simulation::{Predictions, Predictor, Problem, Scenario};
use crate::space::{Edge, Length, Metric, Place};
use crate::text::matrix::Grid;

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
    let lengths = |lengths: &[Length]| list(lengths.iter().copied().map(write_length));
    match problem {
        Problem::Cache(problem) if problem.weights.are_given() => {
            let entry = |(name, weight)| field(name, write_length(weight));
            add("weights", object(problem.weighted_pages().map(entry).collect()));
        }
        Problem::Cache(_) => {}
        Problem::Servers(problem) => match &*problem.metric {
            Metric::Line => {}
            Metric::Circle(circle) => add("length", write_length(circle.length)),
            Metric::Tree(tree) => {
                let edge = |Edge { from, to, length }: &Edge| {
                    list([string(from), string(to), write_length(*length)])
                };
                add("edges", list(tree.edges().iter().map(edge)));
            }
            Metric::Plane(plane) => {
                let entry = |(name, point): &(String, [Length; 2])| field(name, lengths(point));
                add("norm", string(plane.norm().id()));
                add("points", object(plane.named_points().iter().map(entry).collect()));
            }
            Metric::Matrix(matrix) => {
                let Grid { names, rows } = Grid::of(matrix);
                add("points", list(names.iter().map(|name| string(name))));
                add("distances", list(rows.iter().map(|row| lengths(row))));
            }
        },
    }
    object(fields)
}

fn string(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

fn list(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", Vec::from_iter(items).join(","))
}

fn field(key: &str, value: String) -> String {
    format!("{}: {value}", string(key))
}

fn object(fields: Vec<String>) -> String {
    format!("{{{}}}", fields.join(", "))
}
