//! The settings that any table takes, and JSON Lines, which takes the same.

use std::collections::HashSet;

use proptest::prelude::*;

use super::{Options, names, read, with};
use crate::trace::Reading;

fn reading(text: &str, settings: &[(&str, &str)]) -> Reading {
    read(&mut text.as_bytes(), None, &Options::parse(settings).unwrap()).0
}

fn offers(reading: &Reading) -> Vec<String> {
    reading.answers.iter().map(|it| format!("{}={}", it.setting, it.value)).collect()
}

proptest! {
    #![proptest_config(crate::testing::seeded(200))]

    #[test]
    fn a_range_requests_each_page_that_one_of_its_bytes_is_in(
        rows in prop::collection::vec((0..3_u64, 0..40_u64, 1..12_u64), 1..12),
        units in prop::sample::select(&[(1, 1), (512, 1), (512, 512), (8, 64)][..]),
        page_size in prop::sample::select(&[100_u64, 4096][..]),
    ) {
        let mut expected = Vec::new();
        for &(volume, start, length) in &rows {
            let bytes = start * units.0..start * units.0 + length * units.1;
            let mut pages: Vec<_> = bytes.map(|byte| (volume, byte / page_size)).collect();
            pages.dedup();
            expected.extend(pages);
        }
        let has_volumes = rows.iter().map(|row| row.0).collect::<HashSet<_>>().len() > 1;
        let name = |(volume, page): &(u64, u64)| match has_volumes {
            true => format!("{volume}/{page}"),
            false => page.to_string(),
        };
        let expected = expected.iter().map(name).collect::<Vec<_>>().join(" ");
        let sizes = [units.0, units.1, page_size].map(|size| size.to_string());
        let settings = [
            ("column", "at"), ("length-column", "n"), ("volume-column", "v"),
            ("start-unit", &sizes[0]), ("length-unit", &sizes[1]), ("page-size", &sizes[2]),
        ];
        let table: String = rows.iter().map(|(v, at, n)| format!("{v},{at},{n}\n")).collect();
        let records: String =
            rows.iter().map(|(v, at, n)| format!("{{\"n\":{n},\"v\":{v},\"at\":{at}}}\n")).collect();
        prop_assert_eq!(&with(format!("v,at,n\n{table}"), &settings), &expected);
        prop_assert_eq!(&with(records, &settings), &expected);
    }
}

#[test]
fn a_volume_or_a_unit_needs_no_length() {
    let text = "who,at\nann,9\nbob,9\nann,17\n";
    let with = |more: &[(&str, &str)]| with(text, &[&[("column", "at")], more].concat());
    assert_eq!(with(&[("volume-column", "who")]), "ann/9 bob/9 ann/17");
    assert_eq!(with(&[("volume-column", "1"), ("page-size", "8")]), "ann/1 bob/1 ann/2");
    assert_eq!(with(&[("start-unit", "512")]), "1 1 2");
    assert!(with(&[("length-unit", "512")]).starts_with("length column: "));
    assert!(with(&[("volume-column", "at")]).contains("holds the requests themselves"));
    assert_eq!(super::with("9\n17\n", &[("start-unit", "512")]), "1 2");
}

#[test]
fn a_likely_volume_or_sector_is_pointed_out_in_any_language() {
    let ranges = [("column", "3"), ("length-column", "4"), ("page-size", "4K")];
    let row = |at: u64, volume| {
        format!(
            "{},{},{},4096,{volume}\n",
            1_600_000_000 + at / 3,
            ["R", "W"][at as usize % 2],
            at << 12
        )
    };
    let mixed: String = (0..12).map(|at| row(at, at % 3)).collect();
    let named = reading(&format!("时间,操作,偏移,长度,卷\n{mixed}"), &ranges);
    assert!(named.notes[0].contains("If column “卷” tells volumes apart"), "{:?}", named.notes);
    assert_eq!((named.requests, offers(&named)), (12, vec!["volume-column=5".to_owned()]));
    assert!(named.answers[0].first_requests.starts_with("0/0 1/1 2/2 0/3"));

    let joined: String = (0..2_000).map(|at| row(at, at / 1_000)).collect();
    assert_eq!(offers(&reading(&joined, &ranges)), ["volume-column=5"]);
    let many: String = (0..2_000).map(|at| row(at, at * 7 % 1_000)).collect();
    assert_eq!(offers(&reading(&many, &ranges)), ["volume-column=5"]);
    let one_volume: String = (0..2_000).map(|at| row(at, 7)).collect();
    assert_eq!(reading(&one_volume, &ranges).remarks(), [""; 0]);

    let sectors = reading("1,R,640008,8\n2,W,640016,16\n", &ranges);
    assert_eq!(offers(&sectors), ["start-unit=512", "length-unit=512"]);
    let counted = reading("Seite;Anzahl\n7;3\n9;1\n", &[("column", "1")]);
    assert!(counted.notes[0].contains("If column “Anzahl” says how many"));
}

#[test]
fn rows_may_differ_after_a_column_that_the_user_names() {
    let third = [("column", "3")];
    for text in [
        "1 GET a 9 0 8\n2 PUT b 9\n3 PUT c 9\n4 PUT d 9\n",
        "1 GET a 9 0 8\n2 PUT b\n3 GET c 9 0 8\n4 GET d 9 0 8\n",
        "1 GET a 1\n2 GET b 1 2\n3 GET c 1 2 3\n4 GET d 1 2 3 4\n",
        "time,op,key\n1,GET,a\n2,GET,b,late,\"x,y\"\n3,GET,c\n4,GET,d\n",
    ] {
        assert_eq!(with(text, &third), "a b c d", "{text}");
        assert!(
            reading(text, &third).notes.concat().contains("number of fields differs"),
            "{text}"
        );
    }
    assert_eq!(with("t key\n1 a 5 6\n2 b 5 6\n3 c\n4 d 5 6\n", &[("column", "key")]), "a b c d");
    assert!(with("t key\nr1 1 a\nr2 2 b\n", &[("column", "key")]).contains("no column “key”"));
    assert!(with("1 GET a 9\n2 GET\n3 GET c 9\n", &third).starts_with("line 2: "));
    assert!(with("1 GET abc 9\n2 GET abc 9\n3 GET a", &third).contains("cut off"));
    // An unquoted comma before the column would shift it, so that is for the user to rule out.
    assert_eq!(offers(&reading("time,key\n1,a\n2,5,b\n3,c\n", &[]))[0], "column=2");
}

#[test]
fn a_cell_that_seems_to_hold_the_separator_is_asked_about() {
    let (text, key) = ("time,key,size\n1,/a,9\n2,/b,_c,9\n3,/a,9\n", ("column", "key"));
    assert!(with(text, &[key]).starts_with("line 3: this row has extra cells"));
    assert_eq!(with(text, &[key, ("format", "table")]), "/a /b /a");
}

#[test]
fn a_known_layout_may_have_extra_fields_and_a_field_may_hold_a_comma() {
    assert_eq!(names("0,8,512,r,0.1\n0,16,512,w,0.2,Alpha/NT\n0,8,512,r,0.3\n"), "1 2 1");
    let blkparse = "8,0 Q R 8 + 16 [fio]\n8,0 Q W 0 + 8 [fio]\n";
    let sectors = [("start-unit", "512"), ("length-unit", "512")];
    assert_eq!(
        with(blkparse, &[[("column", "4"), ("length-column", "6")], sectors].concat()),
        "1 2 0"
    );
}

#[test]
fn ids_that_pass_for_addresses_and_arrays_in_cells_are_pointed_out() {
    let ids = reading("1 GET 5f3a9c00120003e8\n2 GET 5f3a9c0012004a38\n", &[("column", "3")]);
    assert_eq!(offers(&ids), ["page-size=1"]);
    let arrays = reading("t,ids\n1,\"[0, 1]\"\n2,\"[0, 2]\"\n", &[("column", "ids")]);
    assert!(arrays.notes.concat().contains("even if it is an array"));
}

#[test]
fn a_byte_order_mark_before_a_title_is_no_label() {
    assert_eq!(names("\u{feff}Messung vom Montag\nkey\nk0\nk3\nk2\n"), "k0 k3 k2");
}

#[test]
fn a_last_row_of_totals_is_refused_in_any_language() {
    for label in ["Total", "Summe", "合计"] {
        assert!(names(format!("time,page\n1,7\n2,9\n{label},16\n")).starts_with("line 4: "));
    }
}

#[test]
fn json_lines_are_read_by_field() {
    let text = r#"{"t": 0, "req": {"id": "a\u0020b"}, "ids": [340282366920938463463374607431768211455, 1]}
        {"ids": [], "t": 1, "req": null}

        {"ids": ["1", 340282366920938463463374607431768211454], "req": {"id": "c"}, "t": 2}"#;
    assert_eq!(
        offers(&reading(text, &[])),
        ["column=t", "column=req.id", "column=ids", "column=req"]
    );
    assert_eq!(with(text, &[("column", "req.id")]), "a b c");
    let ids = reading(text, &[("column", "ids")]);
    assert_eq!((ids.requests, ids.pages), (4, 3));
    assert!(ids.remarks()[0].contains("1 empty array (line 2)"));
    assert!(
        reading(text, &[("column", "req.id")]).remarks()[0].contains("1 missing value (line 2)")
    );
    assert_eq!(names("{\"a\", \"b\"}"), "a b");
}

#[test]
fn bad_json_is_reported_by_line() {
    for (bad, expected) in [
        ("{\"key\": 3", "not one whole JSON object"),
        ("{\"key\": 3} {}", "from about character 12"),
        ("[3]", "not one whole JSON object"),
        ("{\"key\": [[3]]}", "“[3]” is not a page’s name"),
        ("{\"key\": [3, null]}", "“null” is not a page’s name"),
    ] {
        let message = names(format!("{{\"key\": 1}}\n{bad}\n"));
        assert!(message.starts_with("line 2: ") && message.contains(expected), "{message}");
    }
    for document in ["[{\"key\": 1},\n{\"key\": 2}]", "[\n  {\n    \"key\": 1\n  }\n]"] {
        assert!(names(document).contains("a line of its own"), "{document}");
    }
}
