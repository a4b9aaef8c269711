//! The command line, as a script would use it.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::io::Write;
use std::process::{Child, Command, Output, Stdio};

use serde_json::{Value, json};

const TEXTBOOK: &str = r#"{"version": 1, "space": {"kind": "paging"}, "k": 3,
    "requests": [7,0,1,2,0,3,0,4,2,3,0,3,2,1,2,0,1,7,0,1], "algorithms": ["lru", "marker"]}"#;

fn start(arguments: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kserver-lab"));
    command.args(arguments.split(' '));
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn lab(arguments: &str, input: impl AsRef<[u8]>) -> Output {
    let mut child = start(arguments);
    child.stdin.take().unwrap().write_all(input.as_ref()).unwrap();
    child.wait_with_output().unwrap()
}

fn printed(arguments: &str, input: impl AsRef<[u8]>) -> String {
    let Output { status, stdout, stderr } = lab(arguments, input);
    assert!(status.success() && stderr.is_empty(), "{}", String::from_utf8_lossy(&stderr));
    String::from_utf8(stdout).unwrap()
}

fn json_of(arguments: &str, input: impl AsRef<[u8]>) -> Value {
    serde_json::from_str(&printed(&format!("{arguments} --format json"), input)).unwrap()
}

fn refusal(arguments: &str, input: &str) -> String {
    let Output { status, stdout, stderr } = lab(arguments, input);
    assert_eq!((status.code(), stdout.len()), (Some(2), 0), "{arguments}");
    String::from_utf8(stderr).unwrap()
}

#[test]
fn run_gives_the_reference_values() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("reference/scenarios.json")).unwrap();
    for case in cases {
        let results = &json_of("run -", case["scenario"].to_string())["results"];
        for (algorithm, figures) in case["expect"].as_object().unwrap() {
            for (figure, wanted) in figures.as_object().unwrap() {
                let error = results[algorithm][figure].as_f64().unwrap() - wanted.as_f64().unwrap();
                assert!(error.abs() < 1e-6, "{}: {algorithm} {figure}", case["name"]);
            }
        }
    }
}

#[test]
fn run_compares_with_an_optimum_that_is_not_listed() {
    let results = &json_of("run -", TEXTBOOK)["results"];
    assert_eq!(results["lru"], json!({"cost": 9, "faults": 12, "ratio": 1.5}));
    assert_eq!(results.get("opt"), None);
    let csv = printed("run - --format csv", TEXTBOOK);
    assert!(csv.starts_with("algorithm,cost,faults,ratio,") && csv.contains("\nlru,9,12,1.5,,,\n"));
    assert!(printed("run -", TEXTBOOK).contains("OPT’s cost of 6"));
}

#[test]
fn run_reads_the_encodings_that_editors_write() {
    let marked = format!("\u{feff}{TEXTBOOK}");
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let variants: [Vec<u8>; 4] = [
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(TEXTBOOK, u16::to_le_bytes),
        marked.replace('\n', "\r\n").into_bytes(),
    ];
    for bytes in variants {
        assert_eq!(printed("run -", bytes), printed("run -", TEXTBOOK));
    }
}

#[test]
fn a_free_optimum_and_an_additive_constant_are_put_into_words() {
    let free = r#"{"version": 1, "space": {"kind": "paging"}, "k": 3, "requests": [1, 2, 1]}"#;
    assert_eq!(json_of("run -", free)["results"]["lru"].get("ratio"), Some(&Value::Null));
    assert!(printed("run -", free).contains("OPT pays nothing"));
    // DC pays 2 and then 1, where OPT pays 1 in all.
    let far = r#"{"version": 1, "space": {"kind": "line"}, "k": 2, "start": [0, 100],
        "requests": [1, 100], "algorithms": ["dc"]}"#;
    assert!(printed("run -", far).contains("additive constant"));
}

#[test]
fn sweep_prints_a_row_for_each_size_and_algorithm() {
    let sweep = "sweep --workload cyclic --requests 10 --k 2,10 --algorithms lru,opt";
    let row = |k, algorithm, cost, faults, ratio: Value, opt_cost| json!({"k": k, "algorithm": algorithm, "cost": cost, "faults": faults, "ratio": ratio, "opt_cost": opt_cost});
    let rows = [
        row(2, "lru", 8, 10, 2.into(), 4),
        row(2, "opt", 4, 6, 1.into(), 4),
        row(10, "lru", 0, 10, Value::Null, 0),
        row(10, "opt", 0, 10, Value::Null, 0),
    ];
    assert_eq!(json_of(sweep, ""), json!({"rows": rows}));
    assert_eq!(printed(&format!("{sweep} --format csv"), "").lines().count(), 5);
    assert!(printed(sweep, "").contains("OPT pays nothing, first at k = 10"));
    let svg = printed(&format!("{sweep} --format svg"), "");
    assert!(svg.starts_with("<svg") && svg.contains(">LRU<"));
}

#[test]
fn sweep_takes_a_scenario_and_infers_the_line() {
    let rows = &json_of("sweep --scenario - --k 3 --h 2..3 --algorithms lru", TEXTBOOK)["rows"];
    assert_eq!([&rows[1]["h"], &rows[1]["cost"], &rows[1]["opt_cost"]], [3, 9, 6]);
    let cruel = "sweep --workload cruel --k 2..4 --algorithms dc,greedy,opt --requests 500";
    assert_eq!(printed(cruel, ""), printed(&format!("{cruel} --space line"), ""));
}

#[test]
fn bad_input_exits_with_2_and_says_where_and_what_to_do() {
    for (arguments, wanted) in [
        ("--k 0..4", "k: 0 frames"),
        ("--k 9..2", "Write 2..9"),
        ("--k -3", "such as 2..32"),
        ("--k 2..8 --h 1..2", "cannot both vary"),
        ("--k 4 --h 5", "h: OPT cannot have h = 5"),
        ("--algorithms markr", "Did you mean “marker”?"),
        ("--algorithms dc --space circle", "single path"),
        ("--trials 0", "trials: 0 is out of range"),
        ("--pages 50", "only zipf"),
        ("--delta 2", "delta: 2 is not from 0 to 1"),
        ("--requests 99999999999", "from 0 to 10,000,000"),
        ("--requests 10000000 --k 1..5000", "billion steps"),
        ("--algorithms wfa --space plane --k 9 --requests 1000001", "would run is 1000000"),
    ] {
        let message = refusal(&format!("sweep --workload uniform {arguments}"), "");
        assert!(message.contains(wanted), "{arguments}: {message}");
    }
    let slow = "sweep --workload zipf --algorithms wfa --space plane --requests 20000";
    assert!(refusal(slow, "").contains("leave WFA out"));
    assert!(refusal("sweep --workload cruel --algorithms opt", "").contains("online algorithm"));
    assert!(refusal("sweep --workload zipf --space matrix --pages 999", "").contains("300 points"));
    assert!(refusal("run no-such-file.json", "").contains("no-such-file.json: it cannot be read"));
    assert!(refusal("run -", "{\n\"k\": }").contains("standard input, line 2"));
}

#[test]
fn a_closed_pipe_is_no_error() {
    let mut child = start("run -");
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(TEXTBOOK.as_bytes()).unwrap();
    let Output { status, stderr, .. } = child.wait_with_output().unwrap();
    assert!(status.success() && stderr.is_empty());
}

#[test]
fn run_adds_the_proofs_on_request() {
    assert!(json_of("run -", TEXTBOOK)["results"]["lru"]["proof"].is_null());
    let cases: Vec<Value> = serde_json::from_str(include_str!("reference/scenarios.json")).unwrap();
    let mut kinds = std::collections::BTreeSet::new();
    for case in cases {
        let report = json_of("run - --proof", case["scenario"].to_string());
        for (_, result) in
            report["results"].as_object().unwrap().iter().filter(|(id, _)| *id != "opt")
        {
            let (proof, kind) = (&result["proof"], result["proof"]["kind"].as_str().unwrap());
            kinds.insert(kind.to_owned());
            let number = |value: &Value| value.as_f64().unwrap();
            let sum = |list: &str, field: &str| {
                proof[list].as_array().unwrap().iter().map(|item| number(&item[field])).sum::<f64>()
            };
            let (total, reported) = match kind {
                "marker" => (sum("requests", "expected_cost"), &result["expected_cost"]),
                "phases" => (sum("phases", "cost"), &result["cost"]),
                "potential" => (
                    number(
                        &proof["requests"].as_array().unwrap().last().unwrap()["after_dc"]["dc_cost"],
                    ),
                    &result["cost"],
                ),
                "dual" => (
                    sum("requests", "b")
                        - sum("requests", "a")
                        - number(&report["h"]) * number(&proof["a0"]),
                    &proof["norm"],
                ),
                _ => {
                    assert!(proof["why"].as_str().unwrap().ends_with('.'));
                    continue;
                }
            };
            assert!((total - number(reported)).abs() < 1e-6, "{}: {kind}", case["name"]);
            for inequality in proof["inequalities"].as_array().unwrap() {
                assert!(
                    inequality["terms"]
                        .as_array()
                        .unwrap()
                        .is_sorted_by_key(|term| number(&term["value"]))
                );
            }
        }
    }
    assert_eq!(Vec::from_iter(kinds), ["dual", "marker", "none", "phases", "potential"]);
    assert!(printed("run - --proof", TEXTBOOK).contains("[cost] 9 ≤ [k·P] 15 ≤ [k·OPT] 18"));
    assert!(refusal("run missing.json --proof --format csv", "").contains("Use --format json"));
}

#[test]
fn the_certificate_of_opt_names_each_giver_and_adds_up_to_the_cost() {
    let trap = r#"{"version": 1, "space": {"kind": "line"}, "k": 2, "start": [0, 10],
        "requests": [3, 0, 3, 0, 3], "algorithms": ["opt"]}"#;
    let certificate = &json_of("run - --proof", trap)["results"]["opt"]["certificate"];
    assert_eq!(certificate["from"], json!([-2, -1, 1, 2, 3]));
    let sum = |list: &str| -> i64 {
        certificate[list].as_array().unwrap().iter().map(|price| price.as_i64().unwrap()).sum()
    };
    assert_eq!(sum("b") - sum("a") - sum("start"), 7);
    let line = format!("[Σb] {} − [Σa] {} = [OPT’s cost] 7", sum("b"), sum("b") - 7);
    assert!(printed("run - --proof", trap).contains(&line));
}

/// The `field` of each row of a trace's sweep, and what was said on standard error.
fn swept(arguments: &str, input: impl AsRef<[u8]>, field: &str) -> (Vec<Value>, String) {
    let output = lab(&format!("sweep --trace - {arguments} --format json"), input);
    let said = String::from_utf8(output.stderr).unwrap();
    let printed: Value = serde_json::from_slice(&output.stdout).expect(&said);
    (printed["rows"].as_array().unwrap().iter().map(|row| row[field].clone()).collect(), said)
}

#[test]
fn a_trace_is_swept_and_its_reading_is_told() {
    let pages = [1, 2, 3, 4, 1, 2, 5, 1, 2, 3, 4, 5];
    let rows = pages.map(|page| format!("9;{};512\r\n", page * 1024 + 7)).concat();
    let arguments = "--k 3,4 --algorithms fifo,opt --column lbn --page-size 1K";
    let (faults, said) = swept(arguments, format!("time;lbn;size\r\n{rows}"), "faults");
    assert_eq!(faults, [9, 7, 10, 6]);
    assert!(
        said.contains("12 requests to 5 pages (Table, column “lbn”, 1,024-byte pages)"),
        "{said}"
    );
    let asked = refusal("sweep --trace -", "time,size,lbn\n1,2,3\n");
    assert!(asked.contains("--column") && asked.contains("3 (“lbn”)"), "{asked}");
    assert!(refusal("sweep --workload zipf --column 1", "").contains("--column"));
}

#[test]
fn a_trace_of_numbers_is_swept_on_the_line_as_its_scenario_runs() {
    let scenario = r#"{"version": 1, "space": {"kind": "line"}, "k": 2,
        "requests": [0.5, 9, -2, 0.5, 7], "algorithms": ["dc", "opt"]}"#;
    let results = &json_of("run -", scenario)["results"];
    let (costs, _) =
        swept("--space line --k 2 --algorithms dc,opt", "0.5\n9\n-2\n.50\n7\n", "cost");
    assert_eq!(costs, ["dc", "opt"].map(|id| results[id]["cost"].clone()));
    assert!(refusal("sweep --trace - --space line", "0,5\n1,5\n").contains("decimal comma"));
}

#[test]
fn solve_takes_a_circle_a_smaller_opt_and_a_scenario() {
    let ratio = |command: &str, input: &str| json_of(command, input)["ratio"].clone();
    assert_eq!(ratio("solve --algorithm wfa --k 2 --circle 0,1,3,5 --length 8", ""), "2");
    assert_eq!(ratio("solve --algorithm fifo --k 4 --h 2 --pages 6", ""), "4/3");
    assert!(
        refusal("solve --algorithm wfa --k 2 --circle 0,1,9 --length 8", "").contains("item 3")
    );

    // The servers start together, and the requests name the points.
    let line =
        r#"{"space": {"kind": "line"}, "k": 2, "requests": [1, 2.5], "algorithms": ["wfa"]}"#;
    assert_eq!(ratio("solve --scenario -", line), "2");
    assert_eq!(ratio("solve --scenario - --algorithm greedy", line), "unbounded");
    let weighted = r#"{"space": {"kind": "weighted", "weights": {"a": 1, "b": 1, "c": 10}}, "k": 2, "requests": []}"#;
    assert_eq!(ratio("solve --scenario - --algorithm greedy-dual", weighted), "2");
    assert_eq!(ratio("solve --scenario - --algorithm lru", weighted), "11");
    assert!(refusal("solve --scenario -", weighted).contains("Choose one with --algorithm"));
}

#[test]
fn solve_takes_a_graph_whose_edges_may_be_one_way() {
    let solve = |rest: &str| format!("solve --algorithm wfa --k 2 --graph a,b;b,c;c,a{rest}");
    let ratio = |rest| json_of(&solve(rest), "")["ratio"].clone();
    assert_eq!(ratio(""), "2");
    // Round a one-way ring, k is no lower bound.
    assert_eq!(ratio(" --directed"), "1");
    assert!(refusal(&solve(";d,e"), "").contains("no path leads from “a” to “d”"));
    assert!(refusal(&solve(";a,d --directed"), "").contains("no path leads from “d” to “a”"));
}

#[test]
fn solve_gives_a_fraction_and_a_cycle_that_run_confirms() {
    let solution = json_of("solve --algorithm dc --k 2 --line -1,0,2", "");
    assert_eq!(solution["ratio"], "2");
    let costs = |laps: usize| {
        let [prefix, cycle] = ["prefix", "cycle"].map(|part| solution[part].as_array().unwrap());
        let requests: Vec<_> =
            prefix.iter().chain(cycle.iter().cycle().take(laps * cycle.len())).collect();
        let scenario =
            json!({"space": {"kind": "line"}, "k": 2, "start": [-1, 0], "requests": requests});
        let results = &json_of("run -", scenario.to_string())["results"];
        ["dc", "opt"].map(|id| results[id]["cost"].as_f64().unwrap())
    };
    let ([dc, opt], [later_dc, later_opt]) = (costs(1), costs(6));
    assert_eq!((later_dc - dc) / (later_opt - opt), 2.0);
    assert_eq!(json_of("solve --algorithm marker --k 3 --pages 5", "")["ratio"], "8/3");
    assert!(refusal("solve --algorithm lru --k 3 --pages 3", "").contains("Use from 4 to 48"));
}
