//! The rule behind every format: nothing is dropped unsaid, length decides nothing, and doubt asks.

use proptest::prelude::*;

use super::formats::SAMPLES;
use super::{Options, any_file, any_options, names, names_with, read};
use crate::trace::Reading;

fn reading(text: &str) -> Reading {
    read(&mut text.as_bytes(), None, &Options::default()).0
}

/// Each answer's setting and first requests. Every answer must lead on.
fn answers(text: &str) -> Vec<String> {
    let (reading, trace) = read(&mut text.as_bytes(), None, &Options::default());
    assert!(trace.is_err(), "{text} was read as {}", reading.summary(false));
    let answer = |answer: &crate::trace::reading::Answer| {
        let options = Options::parse(&[(&answer.setting, &answer.value)]).unwrap();
        assert_ne!(read(&mut text.as_bytes(), None, &options).0.answers, reading.answers);
        format!("{}={}: {}", answer.setting, answer.value, answer.first_requests)
    };
    reading.answers.iter().map(answer).collect()
}

#[test]
fn two_likely_readings_are_both_shown() {
    assert_eq!(
        answers("R 409600\nW 413696\n"),
        ["base=10: 100 101", "base=16: 409 413", "page-size=1: 409600 413696"]
    );
    assert_eq!(
        answers("page,note\na,\"x\nb,y\"\nc,z\n"),
        ["literal=1: a b c", "format=table: a c"]
    );
    assert_eq!(
        answers("Paris\nNew York\nParis\n"),
        ["format=lines: Paris \"New York\" Paris", "format=list: Paris New York Paris"]
    );
    assert_eq!(answers("0001000000101101\n0010000000101101\n")[0], "base=2: 1 2");
    assert_eq!(answers("key\nlock\nkey\n"), ["format=list: key lock key", "header=yes: lock"]);
}

#[test]
fn prose_and_unknown_columns_are_never_flattened() {
    for text in [
        "It was the best of times, it was the worst of times.\n",
        "Lorem ipsum dolor sit amet, consectetur adipiscing elit.\nSed do eiusmod tempor.\n",
        "Mar  3 09:15:00 host sshd[12]: Accepted key\nMar  3 09:15:07 host cron[9]: job 4 done now\n",
        "{\"time\": 1, \"key\": \"a\"}\n{\"time\": 2, \"key\": \"b\"}\n",
        "8,0 3 1 0.000 697 G W 223490 + 8 [kjournald]\n8,0 3 2 0.001 697 P N [kjournald]\n",
        "4851300 1 524288 16 0\n4864300 1 524304 16 0\n",
        "1 5 2\n2 7 1\n3 5 9\n4 2 2\n",
        "Das ist ein kurzer Text\nund noch eine Zeile\n",
        "<html>\n<p>Not found</p>\n",
        "GET /a.html\nPUT /b.html\nGET /c.html\n",
    ] {
        assert!(!answers(text).is_empty(), "{text}");
    }
    let many: String = (0..300_000).map(|page| format!("{page}\n")).collect();
    for late in ["4 5 6", "1,234", "N/A"] {
        assert!(names(format!("{many}{late}\n")).starts_with("line 300001"), "{late}");
    }
    for (text, expected) in
        [("1 2 0 3\n4 1 0 3", 8), ("1 2 3 4\n1 2 5 1\n2 3 4 5", 12), ("cat dog cat bird", 4)]
    {
        assert_eq!(reading(text).requests, expected);
    }
}

#[test]
fn a_later_line_revises_what_the_values_are() {
    let lines = |line: &dyn Fn(u64) -> String| (0..150_000).map(line).collect::<String>();
    let last = |text: String, options: &Options| {
        let names = names_with(text.as_bytes(), options).unwrap();
        names.rsplitn(3, ' ').take(2).collect::<Vec<_>>().join(" after ")
    };
    let (plain, sized) =
        (Options::default(), Options { page_size: Some(4096), ..Options::default() });
    let accesses = lines(&|at| format!("R {}\n", 1_000_000 + at));
    assert_eq!(last(accesses + "W 100000f\n", &plain), "1000 after 1149");
    assert_eq!(last(lines(&|at| format!("{at}\n")) + "a000\n", &sized), "a after 149");
    assert_eq!(last(lines(&|at| format!("0x{:x}\n", at % 4096)) + "0x5000\n", &plain), "5 after 0");
    assert_eq!(last(lines(&|at| format!("{at:032}\n")) + "c3df\n", &plain).len(), 43);
    assert_eq!(
        last(lines(&|at| format!("{:b}\n", at % 64 + 64)) + "8192\n", &sized),
        "2 after 268"
    );
}

#[test]
fn the_report_names_what_was_skipped() {
    let text = "# by hand\nMy trace\n\ntime,page\n1,7\n,\ntime,page\n2,0\n";
    assert_eq!(
        reading(text).remarks(),
        ["Skipped 6 of 8 lines: 1 comment (line 1), 1 title line (line 2), \
          2 blank lines (from line 3), 1 header (line 4), 1 repeated header (line 7)."]
    );
    let literal = Options { is_literal: true, ..Options::default() };
    for text in ["31415", "Page # 1 2 3", "#a\nb\n#a"] {
        assert!(reading(text).is_interpreted, "{text}");
        assert_eq!(names_with(text.as_bytes(), &literal).unwrap(), text.replace('\n', " "));
    }
}

/// Rows in the shapes that could be taken for one another, under an optional header.
fn any_rows() -> impl Strategy<Value = (String, Vec<String>)> {
    let cell = prop::sample::select(
        &[
            "[0-9]",
            "0",
            "[1-9][0-9]{2,6}",
            "[RW]",
            "0x[0-9a-f]{2,6}",
            "00[0-9a]{6}",
            "[01]{16}",
            "cat|dog|bird",
            "p[1-3]",
        ][..],
    );
    let shaped =
        (prop::collection::vec(cell, 1..5), prop::sample::select(&[" ", ",", "\t", ", "][..]))
            .prop_flat_map(|(cells, delimiter)| {
                let row = cells
                    .iter()
                    .map(|cell| format!("({cell})"))
                    .collect::<Vec<_>>()
                    .join(delimiter);
                let header = ["page", "time", "size", "op"][..cells.len()].join(delimiter) + "\n";
                let rows = prop::collection::vec(prop::string::string_regex(&row).unwrap(), 1..12);
                (prop::sample::select(vec![String::new(), String::new(), header]), rows)
            });
    let known = prop::sample::select(SAMPLES).prop_map(|(_, text, _)| {
        let skips = reading(text).skipped;
        let header = skips.iter().find(|skip| skip.what == "1 header").map_or(0, |skip| skip.first);
        let lines: Vec<String> = text.lines().map(str::to_owned).collect();
        (lines[..header].iter().map(|line| format!("{line}\n")).collect(), lines[header..].to_vec())
    });
    prop_oneof![3 => shaped, 1 => known]
}

proptest! {
    #![proptest_config(crate::testing::seeded(400))]

    #[test]
    fn repeating_rows_never_changes_the_reading(
        (header, rows) in any_rows(),
        times in prop::sample::select(&[2, 3, 30, 300][..]),
        page_size in prop::option::weighted(0.2, Just(256)),
    ) {
        let options = Options { page_size, ..Options::default() };
        let outcome = |body: String| {
            let (reading, trace) = read(&mut (header.clone() + &body).as_bytes(), None, &options);
            // A list's other readings are about its ends, which repeating its rows moves.
            let answers = reading.answers.iter().filter(|it| trace.is_err() || it.setting != "reading");
            let answers: Vec<_> = answers.map(|it| format!("{}={}", it.setting, it.value)).collect();
            ((reading.layout().to_owned(), answers, reading.pages), trace.map_or(Vec::new(), |it| it.requests))
        };
        let body = rows.join("\n") + "\n";
        let (how, once) = outcome(body.clone());
        let (whole, in_place) = (body.repeat(times), rows.iter().map(|row| format!("{row}\n").repeat(times)));
        prop_assert_eq!(outcome(whole), (how.clone(), once.repeat(times)));
        let (how_in_place, requests) = outcome(in_place.collect());
        prop_assert_eq!((how_in_place, requests.len()), (how, once.len() * times));
    }

    #[test]
    fn each_line_is_read_or_counted(bytes in any_file(), options in any_options(), (header, rows) in any_rows()) {
        for bytes in [bytes, (header + &rows.join("\n")).into_bytes()] {
            let (reading, trace) = read(&mut &bytes[..], None, &options);
            let skipped: usize = reading.skipped.iter().map(|skipped| skipped.count).sum();
            let plain = str::from_utf8(&bytes).ok().filter(|text| !text.contains(['\r', '\0']));
            if let (Ok(trace), Some(text)) = (trace, plain.filter(|_| !reading.is_binary)) {
                prop_assert_eq!(reading.lines, text.lines().count());
                let read = reading.lines - skipped;
                let is_one_a_row = ["table", "addresses", "lines"].contains(&reading.format.unwrap().id());
                let requests = trace.requests.len();
                prop_assert!(read == requests || (!is_one_a_row && read > 0), "{}", text);
            }
        }
    }
}
