//! Reading scenario files.

use std::rc::Rc;

use serde_json::Value;

use super::json::{self, Fields};
use super::metrics;
use super::options::OptionsDraft;
use super::predictions::UncheckedPredictions;
use super::rules::Rules;
use super::settings::Linked;
use super::unchecked::{Space, Unchecked};
use crate::algorithm::{OPTIONS, OptionKind};
use crate::error::{Error, Result};
use crate::simulation::{Scenario, limits};
use crate::space::SpaceKind;
use crate::text::sequence::Sequence;

pub(super) const VERSION: u64 = 1;
const FIELDS: &[&str] = &[
    "version",
    "space",
    "k",
    "h",
    "start",
    "start_marked",
    "requests",
    "algorithms",
    "rules",
    "seed",
    "predictions",
    "predictor",
];

impl Scenario {
    /// Reads and checks a scenario file.
    ///
    /// # Errors
    /// If the text is no scenario, or the run would be past the size limits.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let root = json::parse(text)?;
        let fields = Fields::of(&root)?;
        fields.optional("version", check_version)?;
        fields.allow_only(&[FIELDS, &OptionsDraft::keys()].concat())?;
        let rules = rules_in(&root)?;
        // A mistake is refused even in a rule that is not run.
        rules.compile_all()?;
        let options = options_in(&fields)?;
        Unchecked {
            space: fields.required("space", read_space)?,
            k: fields.required("k", json::whole)?,
            h: fields.optional("h", json::whole)?,
            seed: fields.optional("seed", json::whole)?,
            start: fields.optional("start", words)?.unwrap_or_default(),
            start_marked: fields.optional("start_marked", json::boolean)?.unwrap_or(false),
            requests: fields.required("requests", words)?,
            algorithms: fields.optional("algorithms", words)?.unwrap_or_default(),
            predictions: UncheckedPredictions {
                listed: fields.optional("predictions", words)?,
                predictor: fields.optional("predictor", json::word)?.unwrap_or_default().into(),
                has_lambda: options.has_lambda(),
            },
            options,
            is_on_a_page: false,
        }
        .into_scenario_with(&rules)
    }
}

fn options_in(fields: &Fields) -> Result<OptionsDraft> {
    let mut options = OptionsDraft::default();
    for option in &OPTIONS {
        let text = fields.optional(option.key, |value| match option.kind {
            OptionKind::Switch(_) => json::boolean(value).map(|on| on.to_string()),
            OptionKind::Fraction(..) => json::word(value).map(String::from),
        })?;
        options.set(option.key, &text.unwrap_or_default());
    }
    Ok(options)
}

fn check_version(value: &Value) -> Result<()> {
    match json::whole(value)? {
        VERSION => Ok(()),
        other => Err(Error::new(
            format!("this release reads version {VERSION}, not {other}"),
            "Open the file with a newer k-Server Lab, or correct the version",
        )),
    }
}

/// All of a file's rules. Its scenario keeps only those that it runs.
pub fn rules_in(file: &Value) -> Result<Rules> {
    let rules = Fields::of(file)?.optional("rules", |rules| json::by_name(rules, rule_text))?;
    Ok(Rules(rules.unwrap_or_default()))
}

fn rule_text(value: &Value) -> Result<String> {
    let wanted = r#"a rule in quotes, such as "evict most age", with \n between its lines"#;
    value.as_str().map(str::to_owned).ok_or_else(|| json::mismatch(value, wanted))
}

fn words(value: &Value) -> Result<Sequence<'_>> {
    if value.as_array().is_some_and(|items| items.len() > limits::MAX_REQUESTS) {
        return Err(limits::too_many_requests(limits::MAX_REQUESTS));
    }
    json::list(value, json::word).map(Sequence::of_words)
}

fn read_space(value: &Value) -> Result<Space> {
    let fields = Fields::of(value)?;
    let kind = fields.required("kind", |kind| SpaceKind::find(&json::word(kind)?))?;
    if let Some(definition) = metrics::definition(kind) {
        fields.allow_only(&[&["kind"], definition.json_fields].concat())?;
        return Ok(Space::Metric(Rc::new((definition.read_json)(&fields)?)));
    }
    if kind == SpaceKind::Paging {
        return fields.allow_only(&["kind"]).map(|()| Space::Paging);
    }
    fields.allow_only(&["kind", "weights"])?;
    let listed = fields.required("weights", |weights| json::by_name(weights, json::positive))?;
    Ok(Space::Weighted { listed, otherwise: None })
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;
    use crate::document::draft::Draft;
    use crate::document::link::Link;

    #[test]
    fn every_reference_scenario_survives_a_file_and_a_link() {
        let cases = [
            include_str!("../../tests/reference/scenarios.json"),
            include_str!("../../tests/reference/graphs.json"),
        ]
        .map(|file| serde_json::from_str::<Vec<Value>>(file).unwrap())
        .concat();
        let awkward = json!({"space": {"kind": "weighted", "weights": {"<b>=1+1&_%": "123456789.123456789", "a \"b\"": 2}},
            "k": 1, "delta": 0.25, "load_sets_bit": false, "requests": ["a \"b\"", "<b>=1+1&_%"]});
        let forms = json!({"space": {"kind": "paging"}, "k": 1, "start": ["12345"], "requests": ["é", "e\u{301}", "Page", "and"]});
        for file in cases.iter().map(|case| &case["scenario"]).chain([&awkward, &forms]) {
            let scenario = Scenario::from_json(&file.to_string()).unwrap();
            assert_eq!(Scenario::from_json(&scenario.to_json()).as_ref(), Ok(&scenario));
            let link = Link::parse(&Draft::from_scenario(&scenario).to_link().to_string());
            assert_eq!(Draft::from_link(&link).to_scenario(), Ok(scenario));
        }
    }

    #[test]
    fn mistakes_name_their_place_and_remedy() {
        for (fields, expected) in [
            (
                r#""k": 0, "requests": []"#,
                "k: 0 servers cannot serve a request. Use a whole number",
            ),
            (r#""k": 1, "request": []"#, "Did you mean “requests”?"),
            (r#""k": 1, "k": 2"#, "line 1, column 43: “k” is given twice"),
            (r#""k": 1, "requests": [1, "two"]"#, "requests, item 2: “two” is not a number"),
            (r#""k": 2, "start": [0], "requests": []"#, "start: it has 1 point, but k is 2"),
            (r#""k": 1, "requests": [], "algorithms": ["gredy"]"#, "Did you mean “greedy”?"),
            (r#""k": 1, "requests": [], "algorithms": ["lru"]"#, "LRU runs a cache"),
            (r#""version": 2, "novelty": 1"#, "version: this release reads version 1, not 2"),
        ] {
            let file = format!(r#"{{"space": {{"kind": "line"}}, {fields}}}"#);
            let message = Scenario::from_json(&file).unwrap_err().to_string();
            assert!(message.contains(expected), "{message}");
        }
    }
}
