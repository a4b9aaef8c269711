//! A valid trace of any format, once damaged, gives a result or a message, and never a panic.

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::formats::SAMPLES;
use super::{Format, Options, Trace, gzip, oracle, read, zstd};

type Settings = Vec<(&'static str, &'static str)>;

/// Pieces that sit at some edge: of 64 bits, of a character, of a quote or of a row.
const SPLINTERS: [&[u8]; 24] = [
    b"30000011003000002200",
    b"18446744073709551615",
    b"100000000000000000",
    b"0000000000",
    b"0xffffffffffffffff",
    b"0x",
    b"-1",
    b"0",
    b"f",
    b"H",
    b"\"",
    b",",
    b" ",
    b"\t",
    b"\n",
    b"\r",
    b"#",
    b"[",
    b"}",
    b"\\",
    b"\0",
    b"\x81",
    "页".as_bytes(),
    "\u{feff}".as_bytes(),
];

/// Each file with the settings that it needs.
fn valid_traces() -> Vec<(Vec<u8>, Settings)> {
    let table = "dev,lba,n,times\na,8,16,1\nb,24,8,2\na,8,1,1,more\n";
    let records =
        "{\"v\":1,\"at\":{\"lba\":[8,24]},\"n\":8}\n{\"v\":2,\"at\":{\"lba\":8},\"n\":1}\n";
    let ranges = |column, volume| {
        let units = [("length-column", "n"), ("start-unit", "512"), ("length-unit", "512")];
        [&[("column", column), ("volume-column", volume)][..], &units].concat()
    };
    let texts = [
        ("R 3000000004\nW 3000001100\nR 3000002200\n", vec![("base", "10")]),
        ("R 0003000004\nW 0003001100\nR 0003002200\n", vec![]),
        ("4100\n8200\n4000H\n", vec![("page-size", "4K")]),
        ("0001000000101101\n0010000000101101\n", vec![("page-size", "4K")]),
        (table, ranges("lba", "dev")),
        (table, vec![("column", "2"), ("volume-column", "1"), ("count-column", "times")]),
        (records, ranges("at.lba", "v")),
    ];
    let samples = SAMPLES.iter().map(|&(_, text, _)| (text, vec![]));
    let ids = ["u32be", "u32le", "u64be", "u64le"]
        .map(|id| ((0..48).map(|byte| byte % 5).collect(), vec![("format", id)]));
    let texts = samples.chain(texts).map(|(text, settings)| (text.into(), settings));
    texts.chain(ids).chain([(oracle(&[4, 5, 4, 1 << 40]), vec![])]).collect()
}

#[test]
fn the_undamaged_traces_are_read_and_cover_every_format() {
    let format = |(bytes, settings): &(Vec<u8>, Settings)| {
        let (reading, trace) = read(&mut &bytes[..], None, &Options::parse(settings).unwrap());
        assert!(trace.is_ok(), "{}: {trace:?}", String::from_utf8_lossy(bytes));
        reading.format.unwrap()
    };
    let formats: Vec<Format> = valid_traces().iter().map(format).collect();
    assert_eq!(Format::ALL.iter().find(|format| !formats.contains(format)), None);
}

proptest! {
    #![proptest_config(crate::testing::seeded(3_000))]

    /// Each change cuts some bytes and may put a splinter in their place.
    #[test]
    fn a_damaged_trace_gives_a_result_or_a_message(
        (mut bytes, settings) in select(valid_traces()),
        changes in prop::collection::vec(
            (any::<Index>(), select(&[0, 0, 1, 2, 9, 999][..]), prop::option::of(select(&SPLINTERS[..]))),
            1..4,
        ),
        pack in select(vec![<[u8]>::to_vec, <[u8]>::to_vec, gzip, zstd]),
        is_format_named: bool,
        page_size in prop::option::weighted(0.2, select(&[1, 100, 4096][..])),
    ) {
        let mut options = Options::parse(&settings).unwrap();
        if is_format_named {
            options.format = read(&mut &bytes[..], None, &options).0.format;
        }
        // A damaged length may ask for millions of requests.
        options = Options { page_size: options.page_size.or(page_size), requests: Some(2_000), ..options };
        for (at, cut, splinter) in changes {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + cut), splinter.unwrap_or_default().iter().copied());
        }
        let (reading, trace) = read(&mut &pack(&bytes)[..], None, &options);
        match trace {
            Ok(Trace { requests, pages }) => {
                prop_assert_eq!((reading.requests, reading.pages), (requests.len(), pages.len()));
                prop_assert!(requests.iter().all(|&page| !pages.name(page).is_empty()));
            }
            Err(error) => prop_assert!(reading.requests == 0 && error.to_string().ends_with('.')),
        }
    }
}
