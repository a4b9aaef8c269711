//! Rules on the command line and through the library.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::path::Path;
use std::process::{Command, Output};

use kserver_lab::{Algorithm, Scenario, Space, Trace, run, solve};
use serde_json::{Value, json};

const FAULTY: &str = "on hit: x = 1\nevict least 1 / x";

/// Runs the program in a folder of its own that holds these files.
fn lab(folder: &str, files: &[(&str, &str)], arguments: &str) -> Result<Value, String> {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("rules").join(folder);
    std::fs::create_dir_all(&folder).unwrap();
    files.iter().for_each(|(name, text)| std::fs::write(folder.join(name), text).unwrap());
    let mut command = Command::new(env!("CARGO_BIN_EXE_kserver-lab"));
    command.current_dir(folder).args(arguments.split(' ')).args(["--format", "json"]);
    let Output { status, stdout, stderr } = command.output().unwrap();
    if status.success() {
        return Ok(serde_json::from_slice(&stdout).unwrap());
    }
    assert_eq!((status.code(), stdout.len()), (Some(2), 0), "{arguments}");
    Err(String::from_utf8(stderr).unwrap())
}

fn scenario(rule: &str) -> String {
    json!({"space": {"kind": "paging"}, "k": 2, "requests": ["a", "b", "a", "c", "b", "a"],
        "algorithms": ["mine", "lru"], "rules": {"mine": rule}})
    .to_string()
}

#[test]
fn a_swept_rule_joins_the_algorithms_and_pays_what_the_built_in_pays() {
    let own = scenario("evict most recency");
    let files = [
        ("oldest.txt", "\u{feff}# FIFO\r\nevict most age\r\n"),
        ("nearest.rule", "move least distance"),
        ("trace.txt", "1 2 3 4 1 2 5 1 2 3 4 5"),
        ("own.json", &own),
    ];
    for (arguments, rule, built_in) in [
        ("--workload zipf --requests 300 --rule oldest.txt --algorithms fifo", "oldest", "fifo"),
        ("--workload cruel --requests 300 --rule oldest.txt", "oldest", "fifo"),
        ("--trace trace.txt --rule oldest.txt", "oldest", "fifo"),
        ("--workload uniform --requests 50 --rule nearest.rule", "nearest", "greedy"),
        ("--scenario own.json --rule oldest.txt", "mine", "lru"),
        ("--scenario own.json --algorithms mine,lru", "mine", "lru"),
    ] {
        let rows = lab("sweep", &files, &format!("sweep --k 2..4 {arguments}")).unwrap();
        let costs = |id: &str| -> Vec<_> {
            let own = rows["rows"].as_array().unwrap().iter().filter(|row| row["algorithm"] == id);
            own.map(|row| &row["cost"]).collect()
        };
        assert_eq!((costs(rule).len(), costs(rule)), (3, costs(built_in)), "{arguments}");
    }
}

#[test]
fn solve_takes_a_rule_or_says_what_to_cap() {
    let files = [
        ("oldest.txt", "evict most age"),
        ("nearest.txt", "move least distance"),
        ("uses.txt", "evict least uses\non request: uses = uses + 1"),
    ];
    let ratio = |arguments| lab("solve", &files, arguments).map(|solved| solved["ratio"].clone());
    assert_eq!(ratio("solve --rule oldest.txt --k 3 --pages 5"), Ok(json!("3")));
    assert_eq!(ratio("solve --rule nearest.txt --k 2 --line 0,1,3"), Ok(json!("unbounded")));
    let message = ratio("solve --rule uses.txt --k 2").unwrap_err();
    assert!(
        message.contains("“uses” on line 2") && message.contains("min(uses + 1, 3)"),
        "{message}"
    );
}

#[test]
fn a_fault_stops_every_command() {
    let own = scenario(FAULTY);
    let files = [("mine.txt", FAULTY), ("own.json", &own), ("trace.txt", "1 2 3 4 1 2 5")];
    for arguments in [
        "run own.json",
        "sweep --scenario own.json --k 2",
        "solve --rule mine.txt --k 2",
        "sweep --workload cyclic --rule mine.txt",
        "sweep --trace trace.txt --rule mine.txt --k 1..9",
    ] {
        let message = lab("fault", &files, arguments).unwrap_err();
        for part in ["rule “mine”, line 2, request ", "“1 / x” divides by 0", "where x = 0"]
        {
            assert!(message.contains(part), "{arguments}: {message}");
        }
    }
}

#[test]
fn a_fault_leaves_the_library_with_an_error_and_no_number() {
    let report = run(&Scenario::from_json(&scenario(FAULTY)).unwrap());
    let message = report.error().unwrap().to_string();
    assert!(message.starts_with("rule “mine”, line 2, request 4 (“c”): "), "{message}");
    assert_eq!(report.cost("mine"), None);
    assert_eq!(
        serde_json::from_str::<Value>(&report.to_json()).unwrap(),
        json!({"error": message})
    );

    let mine = Algorithm::of_rule("mine", FAULTY).unwrap();
    assert!(solve(&mine, 2, Space::Pages(3)).is_err());
    assert!(Trace::of_pages("1 2 3 1".as_bytes()).unwrap().sweep([2], &[mine]).is_err());
}

#[test]
fn mistakes_and_too_much_work_are_refused_at_once() {
    let named = scenario("evict most age").replace("mine", "fifo");
    let files =
        [("bad.txt", "evict most\tag"), ("mine.txt", "evict most age"), ("named.json", &named)];
    for (arguments, part) in [
        ("sweep --workload uniform --rule bad.txt", "bad.txt, rule “bad”, line 1, column 12"),
        ("sweep --workload uniform --rule mine.txt --rule mine.txt", "two rules have this name"),
        ("sweep --workload uniform --rule mine.txt --space line", "mine runs a cache"),
        (
            "sweep --workload cyclic --rule mine.txt --k 100000 --requests 1000000",
            "the limit here is",
        ),
        ("run named.json", "a built-in algorithm has this name"),
    ] {
        let message = lab("refusals", &files, arguments).unwrap_err();
        assert!(message.contains(part), "{arguments}: {message}");
    }
}

#[test]
fn a_saved_rule_keeps_a_name_that_the_lab_has_since_taken() {
    for name in ["best", "lfd"] {
        let file = scenario("evict most recency").replace("mine", name);
        let report = run(&Scenario::from_json(&file).unwrap());
        assert_eq!([report.cost(name), report.cost("lru")], [Some(3.0); 2]);
    }
}
