//! The best possible ratio and its algorithm, from the command line.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// What it prints as JSON, or its refusal.
fn lab(arguments: &str, input: Value) -> Result<Value, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kserver-lab"));
    command.args(arguments.split(' ')).args(["--format", "json"]);
    let mut child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    if !input.is_null() {
        write!(child.stdin.take().unwrap(), "{input}").unwrap();
    }
    let output = child.wait_with_output().unwrap();
    serde_json::from_slice(&output.stdout).map_err(|_| String::from_utf8(output.stderr).unwrap())
}

#[test]
fn every_kind_of_space_is_solved() {
    let weighted = json!({"version": 1, "space": {"kind": "weighted", "weights": {"a": 1, "b": 2, "c": 5}}, "k": 2, "requests": ["a", "b", "c"]});
    for (space, input, ratio) in [
        ("--k 3 --pages 5", Value::Null, "11/6"),
        ("--k 2 --line 0,0.5,1.5", Value::Null, "23/15"),
        ("--k 2 --circle 0..3 --length 4", Value::Null, "3/2"),
        ("--k 1 --line 0,1,5", Value::Null, "1"),
        ("--scenario -", weighted, "331216/212591"),
    ] {
        let found = lab(&format!("solve --best {space}"), input).unwrap();
        assert_eq!(["ratio", "lower", "upper"].map(|key| found[key].clone()), [ratio; 3]);
    }
    let proved = lab("solve --best --proof --k 2 --line 0,1,3", Value::Null).unwrap();
    assert_eq!(proved["certificate"]["lower"]["ratio"], "23/15");
}

#[test]
fn what_cannot_be_solved_is_refused_with_a_remedy() {
    let one_way = json!({"version": 1, "k": 2, "requests": [],
        "space": {"kind": "matrix", "points": ["a", "b", "c"], "directed": true, "distances": [[0, 1, 2], [2, 0, 1], [1, 2, 0]]}});
    for (space, input, words) in [
        ("--k 3 --h 2", Value::Null, "Use h = 3"),
        ("--k 4 --pages 30", Value::Null, "pages would fit"),
        ("--scenario -", one_way, "one-way distances"),
    ] {
        let refusal = lab(&format!("solve --best {space}"), input).unwrap_err();
        assert!(refusal.contains(words), "{refusal}");
    }
}

#[test]
fn a_run_has_its_exact_expected_cost() {
    // On k + 1 pages in a cycle it pays Hₖ a phase, as Marker does. The last phase has one request.
    let requests: Vec<_> = (0..4).cycle().take(34).collect();
    let scenario = json!({"version": 1, "space": {"kind": "paging"}, "k": 3, "requests": requests, "algorithms": ["best"]});
    let expected =
        lab("run -", scenario).unwrap()["results"]["best"]["expected_cost"].as_f64().unwrap();
    assert!((expected - (10.0 * 11.0 / 6.0 + 1.0)).abs() < 1e-9, "{expected}");
}

#[test]
fn a_sweep_solves_each_k_and_says_how_far_it_can() {
    let sweep = |k: &str| {
        lab(
            &format!(
                "sweep --workload cruel --space line --algorithms best --requests 200 --trials 2 --k {k}"
            ),
            Value::Null,
        )
    };
    assert!(sweep("2..3").unwrap().to_string().contains("best"));
    assert!(sweep("2..30").unwrap_err().contains("the most that would run is 2..8"));
}
