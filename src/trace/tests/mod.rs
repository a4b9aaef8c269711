mod damage;
mod formats;
mod rule;
mod tables;

use std::io::{self, Read, Write};

use proptest::prelude::*;
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use super::formats::Format;
use super::{Options, Trace, limits, read};
use crate::text::sequence::Sequence;
use crate::text::style::{Kind, Style};

fn names_with(mut bytes: &[u8], options: &Options) -> Result<String, String> {
    let trace = read(&mut bytes, None, options).1.map_err(|error| error.to_string())?;
    Ok(trace.requests.iter().map(|&page| trace.pages.name(page)).collect::<Vec<_>>().join(" "))
}

fn names(bytes: impl AsRef<[u8]>) -> String {
    names_with(bytes.as_ref(), &Options::default()).unwrap_or_else(|message| message)
}

fn with(text: impl AsRef<[u8]>, settings: &[(&str, &str)]) -> String {
    names_with(text.as_ref(), &Options::parse(settings).unwrap()).unwrap_or_else(|message| message)
}

fn column(name: &str) -> Options {
    Options { column: Some(name.to_owned()), ..Options::default() }
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, options: &Options, expected: &str) {
    let message = names_with(bytes.as_ref(), options).unwrap_err();
    assert!(message.contains(expected), "{message}");
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

fn zstd(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec(bytes, CompressionLevel::Fastest)
}

fn utf16(text: &str, write: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(write).collect()
}

fn oracle(ids: &[u64]) -> Vec<u8> {
    let record = |id: &u64| {
        [&0xfeff_u32.to_le_bytes()[..], &id.to_le_bytes(), &[9, 0, 0, 0], &[0xff; 8]].concat()
    };
    ids.iter().flat_map(record).collect()
}

#[test]
fn every_way_of_writing_a_trace_reads_alike() {
    for text in [
        "7\n0\n1\n7\n",
        "\u{feff}7\r\n\r\n0\r*\r1 \n\t7\n\u{1a}",
        "7,0,1,7,",
        "```csv\npage\n7\n0\n1\n7\n```",
        "7,\n0,\n1,\n7,\n",
        "7 0\n1 7",
        "7, 0,\n1, 7",
        "7;0;1\n7",
        "[\n  \"7\",\n  \"0\",\n  \"1\",\n  \"7\"\n]\n",
        "[7,0,\n1,7]",
        "\"7, 0, 1, 7\"\n",
        "# homework\nReference string: 7, 0,\n1, 7.",
        "Reference string:\n7\n0\n1\n7",
        "Homework 3\n\nReference string: 7 0 1 7",
        "Homework 3\n7 0..1 7",
        "page\n7\n0\n1\n7",
        "Exported: 2024-01-01\n\nPage;\n7;\n0;\n;\n1;\n7;",
        "time,page\n1,7\n2,0\n,\n3,1\n4,7\n",
        "time,page\n1,7\n2,0\ntime,page\n3,1\n4,7\n",
        "sep=;\nMy trace;;\n;;\nTime;Page ID;Note\n0,5;7;\"a;\n\n# b\"\n1,5;0;\n2; \"1\" ;x\n3;7;",
        "Trace of gcc, March\nt\tlbn\n1\t7\n2\t0\n3\t1\n4\t7",
        ",page\n0,7\n1,0\n2,1\n3,7",
        "time  page\n 1  7\n 2  0\n 3  1\n 4  7",
        "7 R\n0 W\n1 R\n7 R",
        "==12== Lackey\n==12== \nI  00007792,5\n S 00000ff8,8\n--12-- note\n M 00001000,4\n L 00007FFF,1\n==12== done",
        "00007e10 R\n00000900 W\n00001000 r\n00007E10 R",
        "gcc trace\nl 0x7f58 1\ns 0X0 12\nl 0x1fff 1\nl 0x7F58 0",
        "0x7000\n0x10\n0x1AbC\n0x7fff",
        "op,address\nR,0x7000\nW,0x10\nR,0x1AbC\nR,0x7fff",
    ] {
        assert_eq!(names(text), "7 0 1 7", "{text}");
        let packed = [gzip(text.as_bytes()), zstd(text.as_bytes()), gzip(&zstd(text.as_bytes()))];
        let marked = format!("\u{feff}{text}");
        let wide = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
        ];
        for bytes in packed.iter().chain(&wide) {
            assert_eq!(names(bytes), "7 0 1 7", "{text} as {bytes:?}");
        }
    }
}

#[test]
fn names_and_numbers_keep_their_identity() {
    assert_eq!(names("ABCABD\n"), "A B C A B D");
    assert_eq!(names("(1\n2)x2 007 7"), "1 2 1 2 007 7");
    assert_eq!(names("key, lock, door"), "key lock door");
    assert_eq!(names("user:1\nuser:2\nuser:1"), "user:1 user:2 user:1");
    assert_eq!(names("url,user\n/a?b=(1),ann\n\"/b,c\",bob"), "/a?b=(1) /b,c");
    assert_eq!(names(b"caf\xe9 \x80 caf\xc3\xa9"), "café € café");
    assert_eq!(names("05e78900 R\n05e79900 W"), "5e78 5e79");
    assert_eq!(names("0x1A 0x1a"), "1a 1a");
    assert_eq!(
        names(oracle(&[u64::MAX, 3, u64::MAX])),
        "18446744073709551615 3 18446744073709551615"
    );
}

#[test]
fn settings_override_what_is_detected() {
    let with = |text: &str, options: Options| names_with(text.as_bytes(), &options).unwrap();
    let sized = |size| Options::parse(&[("page-size", size)]).unwrap();
    assert_eq!(with("a,lbn,c\n1,2,3\n4,5,6", column("LBN")), "2 5");
    assert_eq!(with("1,2,3\n4,5,6", column("3")), "3 6");
    assert_eq!(with("who,what\nann,tea\nbob,jam", column("what")), "tea jam");
    assert_eq!(with("who,what\nann,tea", Options { header: Some(true), ..column("2") }), "tea");
    assert_eq!(with("page\n1\n2", Options { header: Some(false), ..column("1") }), "page 1 2");
    assert_eq!(
        with("1,2\n3,4", Options { format: Some(Format::List), ..Options::default() }),
        "1 2 3 4"
    );
    assert_eq!(with("0100, 0432, 0101, 0612", sized("100")), "1 4 1 6");
    assert_eq!(with("l 0x1fffff58 1", sized("1 KiB")), "7ffff");
    assert_refused(oracle(&[1]), &sized("512"), "has no page size");
}

#[test]
fn what_is_ambiguous_is_asked() {
    let (plain, on_line) =
        (Options::default(), Options { coordinates: true, ..Options::default() });
    assert_refused(
        "time,op,size,lbn\n1,2a,512,7\n",
        &plain,
        "1 (“time”), 2 (“op”), 3 (“size”), 4 (“lbn”)",
    );
    assert_refused("1,7\n2,0\n3,1\n", &plain, "2 (starting “7”), or the format “list”");
    assert_refused("id,lbn\n1,7\n2,0\n", &plain, "not obvious");
    assert_refused("date,size\n2024-01-01,7\n2024-01-02,0\n", &plain, "not obvious");
    assert_refused("a,b\n1,2", &column("c"), "there is no column “c”");
    assert_refused("5\n17\n1,234\n", &plain, "line 3: “1,234” could be one number");
    assert_refused("page\n1.23457E+11\n", &plain, "rounded by a spreadsheet");
    let late = format!("{}1,5\n", "0.5\n".repeat(20_000));
    for text in [
        "0,5\n1,5\n",
        "1\n2,5\n3\n",
        "0,5; 1,5",
        "position\n0,5\n1,5\n",
        "t;position\n1;0,5\n",
        &late,
    ] {
        assert_refused(text, &on_line, "decimal comma");
    }
    assert_eq!(names_with(b"0.5\n-1\n2e1, 3", &on_line).unwrap(), "0.5 -1 2e1 3");
}

#[test]
fn a_bad_line_is_reported_by_number() {
    let cases = [
        ("l 0x10 1", "l 0x1g 1"),
        ("l 0x10 1", "l 0x1"),
        ("0041f7a0 R", "0041"),
        ("12", "oops"),
        ("a", "a)"),
    ];
    for (good, bad) in cases {
        for before in [30, 40_000] {
            let text = format!("# note\r\n{}{bad}\r\n{good}", format!("{good}\r\n").repeat(before));
            assert_refused(text, &Options::default(), &format!("line {}", before + 2));
        }
    }
    let rows = "time,page,size\n1,2,3\n1,2,3\n1,2,3\n";
    for bad in ["4,5", "4,,6", "4,5,6,7", "Total,6,9", "#REF!,1,1", "4,\"5,6\n7,8,9"] {
        assert_refused(format!("{rows}{bad}\n"), &Options::default(), "line 5: ");
    }
    assert_refused(
        "1\n2\nfar\n",
        &Options { coordinates: true, ..Options::default() },
        "line 3, character 1: “far” is not a number",
    );
    assert_refused("1\n(2\n3", &Options::default(), "line 2: this bracket is never closed");
}

#[test]
fn an_address_of_over_64_bits_is_reported_where_it_stands() {
    for (text, page_size) in [
        ("R 3000000004\nW 30000011003000002200\nR 3000000004\n", ""),
        ("1000\n100000000000000000\n2000\nabc0\n", "4K"),
        ("0x1000\n0x10000000000000000\n0x2000\n0x3000\n", ""),
    ] {
        let message = with(text, &[("page-size", page_size)]);
        assert!(message.starts_with("line 2: ") && message.contains("too long"), "{message}");
    }
}

#[test]
fn a_legacy_encoding_is_named_as_the_likely_cause() {
    // "Tokyo" and "Kyoto station", in cp932.
    let message = names(b"time,page\n1,\x93\x8c\x8b\x9e\n2,\x8b\x9e\x93\x73\x81\x40\x89\x77\n");
    assert!(message.starts_with("line 3: ") && message.contains("cp932"), "{message}");
    assert!(names(b"\x93\x8c\x8b\x9e\x81\x41\x8b\x9e\x93\x73").contains("cp932"));
}

#[test]
fn a_cut_or_altered_archive_is_never_a_shorter_trace() {
    let text: String = (0..300).map(|page| format!("{}\n", page * page % 97)).collect();
    for pack in [gzip, zstd] {
        let whole = pack(text.as_bytes());
        for end in 4..whole.len() {
            assert_refused(&whole[..end], &Options::default(), "cut off or damaged");
        }
        let mut altered = whole.clone();
        altered[whole.len() - 1] ^= 1;
        assert_refused(altered, &Options::default(), "cut off or damaged");
        let joined = [pack(b"1\n2\n"), pack(b"3\n")].concat();
        assert_eq!(names(&joined), "1 2 3");
        assert_refused(&joined[..joined.len() - 5], &Options::default(), "cut off or damaged");
    }
    assert_eq!(names([b"\x50\x2a\x4d\x18\x01\0\0\0!", &zstd(b"1 2")[..]].concat()), "1 2");
    assert_refused(&oracle(&[1, 2])[..47], &Options::default(), "record 2: the file is cut off");
}

#[test]
fn blocks_may_end_anywhere() {
    let pages: Vec<String> = (0..30_000).map(|page| format!("é𝄞{}", page % 9_973)).collect();
    for shift in 0..8 {
        let text = format!("\u{feff}{}{}", " ".repeat(shift), pages.join("\r\n"));
        assert!(
            names(&text) == pages.join(" ")
                && names(utf16(&text, u16::to_le_bytes)) == pages.join(" ")
        );
    }
    let ids: Vec<u64> = (0..30_000).map(|id| (id % 9_973) << 40).collect();
    let (reading, trace) = read(&mut &zstd(&oracle(&ids))[..], None, &Options::default());
    assert_eq!(reading.layout(), "oracleGeneral, zstd, object sizes are ignored");
    assert!(trace.unwrap().requests.into_iter().eq((0..30_000).map(|id| id % 9_973)));
}

#[test]
fn endless_and_foreign_input_is_refused() {
    let refusal = |source: &mut dyn Read, size| {
        read(source, size, &Options::default()).1.unwrap_err().to_string()
    };
    assert!(
        refusal(&mut io::repeat(b'1'), None)
            .starts_with("line 1: the trace is over the limit of 64 MB in one line")
    );
    assert!(refusal(&mut io::repeat(b'\n'), None).contains("64 MB without a request"));
    assert!(refusal(&mut io::repeat(0), None).contains("neither text nor"));
    assert!(refusal(&mut io::empty(), Some(limits::MAX_BYTES + 1)).contains("2,000 MB"));
    assert!(names("(1 2)x999999999").contains("50,000,000"));
    assert!(names("PK\x03\x04").contains("zip archive"));
    for empty in ["", "\n# nothing\n", "time,page,note\n"] {
        assert!(names(empty).contains("no requests"), "{empty}");
    }
}

fn any_options() -> impl Strategy<Value = Options> {
    let sometimes = 0.2;
    (
        prop::option::weighted(sometimes, prop::sample::select(&Format::ALL[..])),
        prop::option::weighted(sometimes, "[0-3]|page"),
        prop::option::weighted(sometimes, any::<bool>()),
        prop::option::weighted(sometimes, 1..5000_u64),
        prop::bool::weighted(sometimes),
    )
        .prop_map(|(format, column, header, page_size, coordinates)| Options {
            format,
            column,
            header,
            page_size,
            coordinates,
            ..Options::default()
        })
}

fn any_file() -> impl Strategy<Value = Vec<u8>> {
    let text = || {
        "(page|time|title|0x1F|0041f7a0|==1==|[RIl17aé#*:=.\"'“()x\u{feff}]|[,;\t ]{1,2}|[\n\r]{1,2}){0,30}".prop_map(String::into_bytes)
    };
    let whole = prop_oneof![
        4 => text(),
        1 => prop::collection::vec(any::<u8>(), 0..200),
        1 => text().prop_map(|text| gzip(&text)),
        2 => text().prop_map(|text| zstd(&text.repeat(5))),
        1 => text().prop_map(|text| utf16(&String::from_utf8_lossy(&text), u16::to_be_bytes)),
        1 => prop::collection::vec(any::<u64>(), 0..5).prop_map(|ids| oracle(&ids)),
    ];
    (whole, prop::collection::vec(any::<(usize, u8)>(), 0..3)).prop_map(|(mut bytes, changes)| {
        let length = bytes.len();
        changes.into_iter().filter(|_| length > 0).for_each(|(at, byte)| bytes[at % length] = byte);
        bytes
    })
}

proptest! {
    #![proptest_config(crate::testing::seeded(4_000))]

    #[test]
    fn any_bytes_give_a_sound_trace_or_a_message(bytes in any_file(), options in any_options()) {
        let (reading, trace) = read(&mut &bytes[..], None, &options);
        match trace {
            Ok(Trace { requests, pages }) => {
                prop_assert!(!reading.layout().is_empty() && !requests.is_empty());
                prop_assert!(requests.iter().all(|&page| !pages.name(page).is_empty()));
            }
            Err(error) => prop_assert!(error.to_string().ends_with('.')),
        }
    }

    #[test]
    fn a_list_reads_as_in_the_requests_field(text in "(Refs: )?([1-3] |ab|c,|07;|\\(|\\)x2 |\\] |1\\.\\.3 |'a b' |\n|[1-3]\n){1,24}") {
        let typed = Sequence::read(&text, Style::of(Kind::Pages), 100_000).ok();
        let typed = typed.filter(|(list, account)| !list.is_empty() && !account.found.is_toss_up).map(|(list, _)| list);
        let options = Options { format: Some(Format::List), ..Options::default() };
        let typed = typed.map(|list| list.iter().collect::<Vec<_>>().join(" "));
        prop_assert_eq!(names_with(text.as_bytes(), &options).ok(), typed);
    }
}
