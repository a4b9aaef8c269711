//! Scenarios whose answers come from a separate brute-force implementation. Also run in wasm.

use kserver_lab::{Algorithm, Scenario, Space, solve};
use serde_json::Value;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

const TOLERANCE: f64 = 1e-6;

fn cases() -> Vec<Value> {
    let read = |file| {
        let cases: Vec<Value> = serde_json::from_str(file).unwrap();
        assert!(!cases.is_empty());
        cases
    };
    [
        include_str!("reference/scenarios.json"),
        include_str!("reference/rules.json"),
        include_str!("reference/graphs.json"),
        include_str!("reference/deployed.json"),
        include_str!("reference/predictions.json"),
        include_str!("reference/expected.json"),
    ]
    .map(read)
    .concat()
}

fn scenario(case: &Value) -> Scenario {
    Scenario::from_json(&case["scenario"].to_string())
        .unwrap_or_else(|error| panic!("{}: {error}", case["name"]))
}

#[test]
fn every_scenario_gives_its_reference_answers() {
    for case in cases() {
        let report: Value =
            serde_json::from_str(&kserver_lab::run(&scenario(&case)).to_json()).unwrap();
        for (algorithm, figures) in case["expect"].as_object().unwrap() {
            for (figure, expected) in figures.as_object().unwrap() {
                let (expected, found) =
                    (expected.as_f64().unwrap(), &report["results"][algorithm][figure]);
                assert!(
                    found
                        .as_f64()
                        .is_some_and(|found| (found - expected).abs() <= TOLERANCE * expected),
                    "{}: {algorithm}'s {figure} is {found}, not {expected}",
                    case["name"],
                );
            }
        }
    }
}

#[test]
fn every_scenario_survives_saving() {
    for case in cases() {
        let scenario = scenario(&case);
        assert_eq!(Scenario::from_json(&scenario.to_json()), Ok(scenario), "{}", case["name"]);
    }
}

#[test]
fn every_rule_has_its_reference_ratio() {
    let cases = include_str!("reference/rule-ratios.json");
    for case in serde_json::from_str::<Vec<Value>>(cases).unwrap() {
        let rule = Algorithm::of_rule("mine", case["rule"].as_str().unwrap()).unwrap();
        let [k, pages] = ["k", "pages"].map(|field| case[field].as_u64().unwrap() as usize);
        let ratio = match solve(&rule, k, Space::Pages(pages)).unwrap().ratio {
            Some((whole, 1)) => whole.to_string(),
            Some((above, below)) => format!("{above}/{below}"),
            None => "unbounded".to_owned(),
        };
        assert_eq!(ratio, case["ratio"], "{case}");
    }
}
