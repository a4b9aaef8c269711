//! Commands give every field and number that the release gave. See docs/development.md.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod support;

use std::ffi::OsStr;
use std::process::{Command, Output};
use std::{env, fs};

use serde_json::{Map, Value, json};

const FOLDER: &str = "tests/released";
const RESULTS: &str = "tests/released/commands.jsonl";

/// Wording, and the solver's working. These fields must stay, and keep their type.
const FREE_FIELDS: [&str; 6] = ["title", "why", "formula", "states", "prefix", "cycle"];

fn commands() -> Vec<&'static str> {
    let lines = include_str!("released/commands.txt").lines();
    lines.filter(|line| !line.is_empty() && !line.starts_with('#')).collect()
}

/// What is printed, as JSON, with the size of the trace if one is read.
fn result(program: &OsStr, command: &str) -> Value {
    let mut process = Command::new(program);
    for (index, part) in command.split('\'').enumerate() {
        match index % 2 {
            0 => process.args(part.split_whitespace()),
            _ => process.arg(part),
        };
    }
    let is_csv = command.ends_with("--format csv");
    if !is_csv {
        process.args(["--format", "json"]);
    }
    let Output { status, stdout, stderr } =
        process.current_dir(format!("{FOLDER}/files")).output().unwrap();
    let [printed, notes] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    if !status.success() {
        return json!({"failure": notes});
    }
    let printed = if is_csv { csv_rows(&printed) } else { serde_json::from_str(&printed).unwrap() };
    let mut result = json!({"command": command, "printed": printed});
    if let Some((before, after)) = notes.split_once(" requests to ") {
        let counts = [before.split_whitespace().last(), after.split_whitespace().next()];
        result["requests_and_pages"] = json!(counts);
    }
    result
}

fn csv_rows(text: &str) -> Value {
    let mut lines = text.lines().map(|line| line.split(','));
    let headings = lines.next().unwrap();
    lines.map(|cells| headings.clone().zip(cells).collect::<Value>()).collect()
}

/// The first place where `found` lacks something of `released`. It may have more fields.
fn difference(released: &Value, found: &Value) -> Option<String> {
    let is_same_type = |a, b| std::mem::discriminant(a) == std::mem::discriminant(b);
    match (released, found) {
        // An algorithm that had no proof may gain one.
        (_, Value::Object(_)) if released["kind"] == "none" => None,
        (Value::Object(released), Value::Object(found)) => {
            released.iter().find_map(|(name, released)| match found.get(name) {
                None => Some(format!(".{name} is missing")),
                // CSV's blank for a field that JSON left out. Only Marker had an expected cost.
                Some(_) if name.starts_with("expected_") && released == "" => None,
                Some(found) if FREE_FIELDS.contains(&&**name) && is_same_type(released, found) => {
                    None
                }
                Some(found) => difference(released, found).map(|rest| format!(".{name}{rest}")),
            })
        }
        (Value::Array(released), Value::Array(found)) if released.len() == found.len() => {
            let mut pairs = released.iter().zip(found).enumerate();
            pairs
                .find_map(|(index, (a, b))| difference(a, b).map(|rest| format!("[{index}]{rest}")))
        }
        (Value::Array(released), Value::Array(found)) => {
            Some(format!(" has {} items, not {}", found.len(), released.len()))
        }
        _ => (released != found).then(|| format!(" is {found}, not {released}")),
    }
}

#[test]
fn commands_give_their_released_results() {
    if let Some(release) = env::var_os("RECORD_FROM") {
        let line = |command| {
            let result = result(&release, command);
            assert!(result.get("failure").is_none(), "{command}: {result}");
            format!("{result}\n")
        };
        let earlier = fs::read_to_string(RESULTS).unwrap();
        let added: String =
            commands().into_iter().skip(earlier.lines().count()).map(line).collect();
        fs::write(RESULTS, earlier + &added).unwrap();
    }
    let recorded = fs::read_to_string(RESULTS).unwrap();
    let recorded: Vec<Map<_, _>> =
        recorded.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    assert!(
        recorded.iter().map(|result| &result["command"]).eq(&commands()),
        "record the new ones"
    );

    let broken = |(command, released): (&str, Map<_, _>)| {
        let found = result(env!("CARGO_BIN_EXE_kserver-lab").as_ref(), command);
        let failure = found.get("failure").map(Value::to_string);
        failure
            .or_else(|| difference(&released.into(), &found))
            .map(|how| format!("{command}\n  {how}"))
    };
    let broken: Vec<_> = commands().into_iter().zip(recorded).filter_map(broken).collect();
    assert!(broken.is_empty(), "\n{}", broken.join("\n"));
}

fn faults(text: &str, flags: &[&str]) -> String {
    let program = env::var_os("RECORD_FROM").unwrap_or(env!("CARGO_BIN_EXE_kserver-lab").into());
    support::sweep_text(&program, "lru,opt", text, flags).0
}

#[test]
fn typed_forms_give_their_released_requests() {
    let (forms, _) = include_str!("released/typed.txt").split_once("// In the Requests").unwrap();
    let is_misread = |(text, requests): &(&str, &str)| {
        let expected = faults(&requests.replace(' ', "\n"), &["--trace-format", "lines"]);
        expected.is_empty() || faults(&text.replace('⏎', "\n"), &[]) != expected
    };
    let misread: Vec<_> =
        forms.lines().filter_map(|line| line.split_once(" ⟹ ")).filter(is_misread).collect();
    assert!(misread.is_empty(), "{misread:#?}");
}

#[test]
fn only_additions_and_free_fields_may_differ() {
    let released = json!({"rows": [{"cost": 2, "why": "so"}]});
    let difference = |rows| difference(&released, &json!({"rows": rows}));
    assert_eq!(difference(json!([{"cost": 2, "why": "thus", "hits": 1}])), None);
    for (rows, wanted) in [
        (json!([{"cost": 3, "why": "so"}]), ".rows[0].cost is 3, not 2"),
        (json!([{"cost": 2}]), ".rows[0].why is missing"),
        (json!([{"cost": 2, "why": 1}]), ".rows[0].why is 1, not \"so\""),
        (json!([]), ".rows has 0 items, not 1"),
    ] {
        assert_eq!(difference(rows).as_deref(), Some(wanted));
    }
}
