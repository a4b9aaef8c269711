//! The pasted texts of `inputs/typed.json`, through the command line.
#![cfg(all(feature = "cli", not(target_arch = "wasm32")))]

mod support;

use serde_json::Value;

fn sweep(text: &str, flags: &[&str]) -> (String, String) {
    support::sweep_text(env!("CARGO_BIN_EXE_kserver-lab").as_ref(), "lru,fifo,lfd", text, flags)
}

#[test]
fn each_text_is_read_or_its_reading_is_offered() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("inputs/typed.json")).unwrap();
    for case in cases {
        let (text, requests) = (case["text"].as_str().unwrap(), case["requests"].as_str().unwrap());
        let (expected, _) = sweep(&requests.replace(' ', "\n"), &["--trace-format", "lines"]);
        let size = case["page_size"].as_u64().map(|size| size.to_string());
        let flags = Vec::from_iter(size.iter().flat_map(|size| ["--page-size", size]));
        let (faults, said) = sweep(text, &flags);
        let length = format!("({} requests)", requests.split(' ').count());
        let is_offered = said.lines().filter(|line| line.contains(&length)).any(|line| {
            sweep(text, &Vec::from_iter(line.split_whitespace().take(2))).0 == expected
        });
        assert!(!expected.is_empty());
        match case["how"].as_str() {
            Some("read") => {
                assert!(faults == expected && !said.contains("--reading"), "{text}: {said}")
            }
            _ => assert!(faults == expected || is_offered, "{text}: {said}"),
        }
    }
}

#[test]
fn two_lists_of_one_length_are_refused_until_one_is_chosen() {
    let text = "Tiempo: 1 2 3 4 5\nPágina: 7 0 7 1 7\n";
    let (faults, said) = sweep(text, &[]);
    assert!(faults.is_empty() && said.contains("Another list (5 requests): 7 0 7 1 7"), "{said}");
    assert_eq!(sweep(text, &["--reading", "2"]).0, sweep("7 0 7 1 7", &[]).0);
    assert!(sweep(text, &["--reading", "9"]).1.contains("reading: the text has 4 readings"));
}
