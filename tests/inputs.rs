//! The files in `inputs/`, as people bring them, through the command line.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

/// Whether it was read, and what was said.
fn sweep(file: &Path, is_piped: bool, flags: &[&str]) -> (bool, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kserver-lab"));
    command.args(["sweep", "--k", "2", "--algorithms", "lru"]).args(flags).arg("--trace");
    match is_piped {
        true => command.arg("-").stdin(File::open(file).unwrap()),
        false => command.arg(file).stdin(Stdio::null()),
    };
    let output = command.output().unwrap();
    (output.status.success(), String::from_utf8(output.stderr).unwrap())
}

fn sweep_input(name: &str, flags: &[&str]) -> (bool, String) {
    sweep(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs").join(name), false, flags)
}

#[test]
fn each_file_is_read_rightly_or_asked_about() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs");
    let cases: Vec<Value> =
        serde_json::from_slice(&fs::read(folder.join("cases.json")).unwrap()).unwrap();
    for (case, is_piped) in cases.iter().flat_map(|case| [(case, false), (case, true)]) {
        let file = folder.join(case["file"].as_str().unwrap());
        let mut flags: Vec<&str> =
            case["flags"].as_array().unwrap().iter().filter_map(Value::as_str).collect();
        if case["what"].as_str().unwrap().contains("a question")
            && case["file"].as_str().unwrap().starts_with("rw-decimal")
        {
            let (is_read, said) = sweep(&file, is_piped, &flags);
            assert!(!is_read && said.contains("--base 10") && said.contains("--base 16"), "{said}");
            flags.extend(["--base", "10"]);
        }
        let (is_read, said) = sweep(&file, is_piped, &flags);
        let counts = format!(": {} requests to {} pages (", case["requests"], case["pages"]);
        assert!(is_read && said.contains(&counts), "{case}: {said}");
    }
}

#[test]
fn flags_shorten_a_trace_and_take_it_literally() {
    let said = |name: &str, flags: &[&str]| sweep_input(name, flags).1;
    assert!(said("arc.lis", &["--requests", "14"]).contains("14 requests to 12 pages"));
    assert!(said("arc.lis", &["--column", "1"]).contains("leaves out the block count"));
    assert!(said("digits.txt", &[]).contains("--literal"));
    assert!(said("digits.txt", &["--literal"]).contains("1 request to 1 page"));
    assert!(!said("ids-u32be.bin", &[]).contains("oracle"));
}

#[test]
fn what_a_flag_would_settle_is_pointed_out() {
    let (is_read, said) = sweep_input("keys.jsonl", &[]);
    assert!(!is_read && said.contains("--column t ") && said.contains("--column key"), "{said}");

    let ranges = ["--column", "offset", "--length-column", "length", "--page-size", "4096"];
    let (is_read, said) = sweep_input("volumes.csv", &ranges);
    assert!(is_read && said.contains("If column “device_id” tells volumes apart"), "{said}");
    assert!(said.contains("--volume-column 1"), "{said}");

    let (is_read, said) = sweep_input("too-long-address.txt", &[]);
    assert!(!is_read && said.contains("line 2: “30000011003000002200” is too long"), "{said}");
}
