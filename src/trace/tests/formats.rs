//! Each format, on samples whose requests were worked out from its publisher's description.

use super::{Options, assert_refused, column, gzip, names, names_with, oracle, read, with};

/// The format's id, a text, and its requests.
pub const SAMPLES: &[(&str, &str, &str)] = &[
    ("arc", "230027 2 0 0\n", "230027 230028"),
    ("msr", "1,Web,0,Read,0,1,9\n2,web.,0,Read,0,1,9\n", "0 0"),
    ("addresses", "r 401a00 4\nw 1000 a\n", "401 1"),
    ("arc", "7 3 0 0\n8 1 0 1\n", "7 8 9 8"),
    ("arc", "1 1 0 0\n2 1 0 0\n1 2 0 0\n", "1 2 1 2"),
    ("arc", "90 2 17 1\n5 1 3 2\n91 0 4 3\n91 1 4 4\n", "90 91 5 91"),
    ("msr", "1281660,hm,1,Write,4095,2,41\n1281661,hm,1,Read,8192,0,7\n", "0 1"),
    (
        "msr",
        "Timestamp,Hostname,DiskNumber,Type,Offset,Size,ResponseTime\n\
         1,web,0,Read,4096,4096,9\n2,web,1,Read,4096,512,9\n3,src,0,Write,4096,4097,9\n",
        "web/0/1 web/1/1 src/0/1 src/0/2",
    ),
    ("spc", "0,16,8192,R,0.000774\n1,16,512,w,0.1\n0, 23, 1024, r, 0.25\n", "0/2 0/3 1/2 0/2 0/3"),
    ("spc", "0,8,3584,w,0.0,Alpha/NT\n0,7,1024,r,0.5,Alpha/NT\n", "1 0 1"),
    (
        "cachelib",
        "key,op,size,op_count,key_size\n16,GET,82,2,40\n9,SET,1,1,4\n5,GET,1,0,4\n",
        "16 16 9",
    ),
    ("cachelib", "16,GET,82,2,40,0\n9,DELETE,1,1,4,0\n", "16 16 9"),
    ("cachelib", "604,aa0f,78,GET_LEASE,3,9,3,0\n605,bb,78,SET,1,9,0,60\n", "aa0f aa0f aa0f bb"),
    (
        "twitter",
        "0,nz:u:1,6,20,7,get,0\n0,a,b,3,9,7,add,60\n1,#x(1),5,0,8,gets,0\n1,\"q,2,0,8,get,0\n2,nz:u:1,6,20,7,cas,5\n",
        "nz:u:1 a,b #x(1) \"q nz:u:1",
    ),
    (
        "wikimedia",
        "relative_unix\thashed_path_query\timage_type\tresponse_size\ttime_firstbyte\n\
         0\t833946053\tjpeg\t9665\t1.85E-4\n0\t-1679404160\tpng\t17635\t2.09E-4\n",
        "833946053 -1679404160",
    ),
    ("wikimedia", "0\t-374822678\t1833\t2.1E-4\n1\t833946053\t9665\t0.5\n", "-374822678 833946053"),
    (
        "wikimedia",
        "92984 1190146243.3 http://w.example/A,_B -\n92985 1190146243.4 http://w.example/C save\n",
        "http://w.example/A,_B http://w.example/C",
    ),
    ("webcachesim", "1 1 120\n2 2 64\n3 1 120\n4 3 14\n4 1 120\n", "1 2 1 3 1"),
    ("webcachesim", "0 5 900 1\n0 8 4000 2\n1 5 900 1\n", "5 8 5"),
    (
        "weblog",
        "h.example - - [01/Jul/1995:00:00:01 -0400] \"GET /a b.gif HTTP/1.0\" 200 6245\n\
         ::1 - ann [01/Jul/1995:00:00:02 -0400] \"-\" 408 -\n\
         ::1 - - [01/Jul/1995:00:00:03 -0400] \"POST /b?q=\\\" 1\" 304 0 \"-\" \"A (b; c)\"\n\
         ::1 - - [01/Jul/1995:00:00:04 -0400] \"\\x16\\x03\" 400 0\n",
        "/a b.gif /b?q=\\\" 1",
    ),
    (
        "weblog",
        "a.example:443 ::1 - - [03/Mar/2024:09:15:00 +0000] \"GET / HTTP/2.0\" 200 5\n",
        "a.example/",
    ),
    (
        "table",
        "#Version: 1.0\n#Fields: date time cs-uri-stem sc-status\n2024-03-03 09:15:00 /a 200\n2024-03-03 09:15:01 /b 200\n",
        "/a /b",
    ),
    ("dinero", "2 0 a fetch\n0 1000\n4 0\n1 70f60888\n2 401a00 4\n", "0 1 70f60 401"),
    (
        "pinatrace",
        "#\n# Memory Access Trace\n0x00401000: W 0x7ffe1c10  8  0x1\n0x00401004: R (nil)\n#eof\n",
        "7ffe1 0",
    ),
    (
        "addresses",
        "==00:00:00:00.000 12== Lackey\nSB 04001100\nI  04001100,3\n S 1ffe,8\nSB 04002000\n L 30,1\n",
        "4001 1 0",
    ),
    ("addresses", " L 1000,1\n S 2000,1\n", "1 2"),
    ("addresses", "R 401000\nW 402000\nR 40100c\n", "401 402 401"),
    ("lines", "/a?b=(1)\n/wiki/A,_B\n/c\n", "/a?b=(1) /wiki/A,_B /c"),
    ("table", "key,time\n#a,0\n# a comment, too\n#b,1\n", "#a #b"),
    ("table", "time,page\n1,7\n#2,9\n3,0\n", "7 0"),
    ("table", "t\tpage\tnote\n0\ta\t\"open\n1\tb\tshut\"\n2\tc\t\"last\n", "a b c"),
    ("table", "key,time\ncafe\u{301},0\ncaf\u{e9},1\n", "café café"),
    ("table", "time,key\n0,a\n1,key\n", "a key"),
    ("jsonl", "{\"ids\": [7, 0]}\n{\"ids\": \"a\"}\n", "7 0 a"),
    ("list", "31415\n", "3 1 4 1 5"),
    ("list", "Reference string: 7\n0\n1\n2\n", "7 0 1 2"),
    ("list", "5-2-8\n", "5 2 8"),
];

#[test]
fn each_format_is_known_by_its_shape() {
    for &(id, text, expected) in SAMPLES {
        assert_eq!(names(text), expected, "{text}");
        let (reading, _) = read(&mut text.as_bytes(), None, &Options::default());
        assert_eq!(reading.format.unwrap().id(), id, "{text}");
    }
}

#[test]
fn the_docs_have_a_line_of_each_format() {
    let docs = include_str!("../../../docs/traces.md");
    for format in super::Format::ALL {
        assert!(docs.contains(&format!("`{}`", format.id())), "{}", format.id());
    }
    let rows = docs.lines().filter_map(|row| row.strip_prefix("| `")?.split_once("` | `"));
    for (id, rest) in rows.filter(|(id, _)| super::Format::find(id).is_ok()) {
        let line = rest.split('`').next().unwrap().replace('⇥', "\t").replace(" ⏎ ", "\n");
        let options = Options::parse(&[("format", id)]).unwrap();
        assert!(names_with(line.as_bytes(), &options).is_ok(), "{line}");
    }
}

#[test]
fn any_table_may_have_a_length_or_a_count() {
    let text = "lbn,n,times\n1023,2,1\n7,1,3\n";
    assert_eq!(with(text, &[("column", "lbn"), ("length-column", "n")]), "1023 1024 7");
    assert_eq!(with(text, &[("column", "1"), ("count-column", "3")]), "1023 7 7 7");
    let all = [("column", "1"), ("length-column", "2"), ("count-column", "2"), ("page-size", "1K")];
    assert_eq!(with(text, &all), "0 1 0 1 0");
    assert!(with("page,n\n1,99999999999\n", &[("count-column", "n")]).contains("50,000,000"));
    assert!(with("page,n\n1,-1\n", &[("length-column", "n")]).starts_with("line 2: “-1”"));
}

#[test]
fn a_bare_column_is_obeyed_with_a_warning() {
    for &(_, text, _) in
        SAMPLES.iter().filter(|(id, ..)| ["arc", "msr", "spc", "cachelib"].contains(id))
    {
        let (reading, trace) = read(&mut text.as_bytes(), None, &column("1"));
        let rows = text.lines().count() - usize::from(reading.has_header);
        assert_eq!(trace.unwrap().requests.len(), rows);
        assert!(reading.notes[0].contains("leaves out"), "{text}");
    }
}

#[test]
fn bare_ids_are_read_when_named_and_never_as_oracle_general() {
    let ids = [5_u32, 9, 5, 7, 1, 2, 10, 7, 5, 9, 3, 4];
    let files: [(_, Vec<u8>); 4] = [
        ("u32be", ids.iter().flat_map(|id| id.to_be_bytes()).collect()),
        ("u32le", ids.iter().flat_map(|id| id.to_le_bytes()).collect()),
        ("u64be", ids.iter().flat_map(|&id| u64::from(id).to_be_bytes()).collect()),
        ("u64le", ids.iter().flat_map(|&id| u64::from(id).to_le_bytes()).collect()),
    ];
    for (id, bytes) in files {
        assert_eq!(with(&bytes, &[("format", id)]), "5 9 5 7 1 2 10 7 5 9 3 4");
        let (reading, trace) = read(&mut &bytes[..], None, &Options::default());
        assert!(!format!("{reading:?} {}", trace.unwrap_err()).to_lowercase().contains("oracle"));
        let answer = reading.answers.iter().find(|answer| answer.value == id).unwrap();
        assert_eq!(answer.first_requests, "5 9 5 7 1 2 10 7 …");
        let options = Options::parse(&[("format", "oracle")]).unwrap();
        let (reading, trace) = read(&mut &bytes[..], None, &options);
        assert!(
            format!("{reading:?} {trace:?}").contains("do not look like oracleGeneral"),
            "{id}"
        );
    }
}

#[test]
fn padding_after_gzip_is_skipped_and_a_cut_xz_is_refused() {
    let padded = [gzip(b"1\n2\n"), vec![0; 70_000], gzip(b"3\n"), vec![0; 3]].concat();
    assert_eq!(names(&padded), "1 2 3");
    assert_refused([&padded[..], b"rest"].concat(), &Options::default(), "cut off or damaged");
    let xz = include_bytes!("../../../tests/inputs/list.txt.xz");
    assert_eq!(names([&xz[..], xz].concat()), format!("{0} {0}", names(xz)));
    for end in 4..xz.len() {
        assert_refused(&xz[..end], &Options::default(), "cut off or damaged");
    }
}

#[test]
fn the_first_requests_are_those_of_the_whole_trace() {
    let ids = oracle(&[4, 5, 4, 6]);
    let texts = SAMPLES.iter().map(|(_, text, _)| text.as_bytes());
    for bytes in texts.chain([&ids[..], b"(1 2 3)x3 4", b"12345\n67890\n"]) {
        let whole = read(&mut &bytes[..], None, &Options::default()).1.unwrap().requests;
        for count in 1..=whole.len() + 1 {
            let options = Options { requests: Some(count), ..Options::default() };
            let Ok(part) = read(&mut &bytes[..], Some(u64::MAX), &options).1 else {
                panic!("{count} of {}", String::from_utf8_lossy(bytes));
            };
            assert_eq!(part.requests, whole[..count.min(whole.len())]);
            assert_eq!(part.pages.len(), *part.requests.iter().max().unwrap() as usize + 1);
        }
    }
    let long = gzip((0..100_000).map(|page| format!("{page}\n")).collect::<String>().as_bytes());
    assert_eq!(with(&long[..long.len() / 2], &[("requests", "3")]), "0 1 2");
    assert_eq!(with("0 999999999999 0 0\n1 1 0 1\n", &[("requests", "2")]), "0 1");
}

#[test]
fn lengths_that_may_be_bytes_bring_a_question() {
    let read = |text: &str, page_size| {
        with(text, &[("column", "1"), ("length-column", "2"), ("page-size", page_size)])
    };
    let bytes = "offset,size\n8192,8192\n0,512\n";
    assert!(read(bytes, "").contains("may be bytes or pages"));
    assert!(read("offset,bytes\n8,2\n", "").contains("may be bytes or pages"));
    assert_eq!(read(bytes, "4096"), "2 3 0");
    assert_eq!(read("lbn,bytes\n8,2\n", "1"), "8 9");
    let options = Options::parse(&[("column", "1"), ("length-column", "2"), ("page-size", "4K")]);
    let (reading, _) =
        crate::trace::read(&mut &b"lbn,size\n17,4096\n"[..], None, &options.unwrap());
    assert!(reading.summary(false).contains("If they count sectors"));
}
