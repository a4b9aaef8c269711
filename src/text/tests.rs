use super::sequence::Sequence;
use super::style::{Kind, Style};
use crate::space::Names;
use crate::trace::{self, Format, Options};

fn joined(list: &Sequence) -> String {
    Vec::from_iter(list.iter()).join(" ")
}

/// The requests or the error, and the note.
fn read_as(text: &str, style: Style) -> (String, String) {
    match Sequence::read(text, style, 100) {
        Ok((list, account)) => (joined(&list), account.notes.sentence().unwrap_or_default()),
        Err(error) => (error.to_string(), String::new()),
    }
}

/// The requests of a file, if it is read, and those of each other reading that it offers.
fn read_as_file(text: &str, kind: Kind) -> (Option<String>, Vec<String>) {
    let read = |reading| {
        let options = Options { coordinates: kind == Kind::Numbers, reading, ..Options::default() };
        let (reading, file) = trace::read(&mut text.as_bytes(), None, &options);
        let names = |file: trace::Trace| {
            Vec::from_iter(file.requests.iter().map(|&page| file.pages.name(page))).join(" ")
        };
        (file.ok().map(names), reading.answers)
    };
    let (names, answers) = read(None);
    let offered = answers.iter().filter(|answer| answer.setting == "reading");
    (names, offered.filter_map(|answer| read(answer.value.parse().ok()).0).collect())
}

/// `tests/inputs/pasted.txt` explains the table.
#[track_caller]
fn check(kind: Kind, table: &str) {
    let mut wrong = String::new();
    for line in
        table.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with("//"))
    {
        let (at, how) = line.rmatch_indices(['⟹', '⇒', '⇢']).next().unwrap();
        let (text, expected) = (line[..at].trim().replace('⏎', "\n"), &line[at + how.len()..]);
        let (expected, sizes) = expected.split_at(expected.find('[').unwrap_or(expected.len()));
        let expected = if expected.trim().is_empty() { "4 1 6 4 2 1 9 4" } else { expected.trim() };
        let (list, account) = Sequence::read(&text, Style::of(kind), 100).expect(line);
        let (names, others) =
            (joined(&list), Vec::from_iter(account.others.iter().map(|it| joined(&it.1))));
        let (in_file, offered) = read_as_file(&text, kind);
        let is_right = match how {
            "⟹" => names == expected && others.is_empty() && in_file.as_deref() == Some(expected),
            "⇒" => names == expected && !others.is_empty() && offered.first() == Some(&names),
            _ => others.iter().any(|it| it == expected) && offered.iter().any(|it| it == expected),
        };
        let found = format!("{:?}", Vec::from_iter(&account.found.sizes));
        if !is_right || account.found.is_prose || !(sizes.is_empty() || sizes == found) {
            wrong += &format!(
                "{line}\n    gave {names} {others:?} {found}, and as a file {in_file:?} {offered:?}\n"
            );
        }
    }
    assert!(wrong.is_empty(), "\n{wrong}");
}

#[test]
fn exercises_in_many_languages_are_read_or_asked_about() {
    check(Kind::Pages, include_str!("../../tests/inputs/pasted.txt"));
}

#[test]
fn the_released_forms_give_their_requests_and_a_note_of_any_change() {
    let forms = include_str!("../../tests/released/typed.txt");
    for (text, expected) in forms.lines().filter_map(|line| line.split_once(" ⟹ ")) {
        let text = text.replace('⏎', "\n");
        let (names, note) = read_as(&text, Style::of(Kind::Pages));
        assert_eq!(names, expected, "{text}");
        let literally = read_as(&text, Style { is_literal: true, ..Style::of(Kind::Pages) }).0;
        assert!(literally == names || !note.is_empty() || text.contains('；'), "{text}");
    }
}

#[test]
fn how_a_text_is_spaced_changes_nothing() {
    let read = |text: &str| {
        let (list, account) = Sequence::read(text, Style::of(Kind::Pages), 100).unwrap();
        let others = Vec::from_iter(account.others.iter().map(|it| joined(&it.1)));
        (joined(&list), others)
    };
    let lines =
        include_str!("../../tests/inputs/pasted.txt").lines().filter(|it| !it.starts_with("//"));
    for text in
        lines.filter_map(|line| Some(line.rsplit_once(['⟹', '⇒', '⇢'])?.0.replace('⏎', "\n")))
    {
        for spaced in [
            format!("\u{feff}{}", text.replace('\n', " \r\n\r\n  ")),
            text.replace(' ', "  "),
            text.replace(' ', "\u{a0}"),
        ] {
            assert_eq!(read(&spaced), read(&text), "{spaced:?}");
        }
    }
}

#[test]
fn coordinates_keep_their_signs_digits_and_fractions() {
    check(
        Kind::Numbers,
        "12345 ⟹ 12345
        5 -2 -8 ⟹ 5 -2 -8
        1e-3 1. 2 ⟹ 1e-3 1. 2
        5-2-8 ⟹ 5 2 8
        7, 0, 7. ⟹ 7 0 7
        -5-2--8 ⟹ -5 2 -8
        5 - -2 - 8 ⟹ 5 -2 8
        5->-2->8.5 ⟹ 5 -2 8.5
        5, –2 and 8 ⟹ 5 -2 8
        Requests at -1, 2.5, -3 ⟹ -1 2.5 -3
        Requests:-1, 2 ⟹ -1 2
        -1, …, 2 ⟹ -1 0 1 2
        2, -3..-1, 0 ⟹ 2 -3 -2 -1 0
        1-2-...-4 ⟹ 1 2 3 4
        0, 0.5, …, 2 ⟹ 0 0.5 1 1.5 2
        1/4 ⟹ 1/4
        (1/4 3/4)^2 ⟹ 1/4 3/4 1/4 3/4
        Die Anfragen sind 1/4, -3/4, 1/2. ⟹ 1/4 -3/4 1/2
        7/0/1/2 ⟹ 7 0 1 2",
    );
}

#[test]
fn addresses_stay_whole() {
    for text in ["123456", "ABCD", "0x1F 1A2FH 0400 FF", "0100 0432 2101 07"] {
        let (list, account) = Sequence::read(text, Style::of(Kind::Addresses), 9).unwrap();
        assert_eq!((joined(&list).as_str(), account.others.len()), (text, 0));
    }
}

#[test]
fn a_long_file_goes_on_as_it_began() {
    let pages = Vec::from_iter((0..24_000).map(|page| (page * 7 % 991).to_string()));
    let lines = |joint: &str, width| {
        Vec::from_iter(pages.chunks(width).map(|line| line.join(joint))).join("\n")
    };
    for text in [
        format!("参照列 第2回\n{}\nFrames: 3\n", lines(" ", 40)),
        format!("Referencias: [{}]", lines(", ", pages.len())),
        format!("Folge\nSeiten: {}", lines("-", 40)),
        lines("->", 40),
    ] {
        assert!(read_as_file(&text, Kind::Pages).0 == Some(pages.join(" ")), "{:.60}", text);
    }
}

#[test]
fn sizes_above_a_long_line_are_asked_about() {
    let pages = Vec::from_iter((0..9_000).map(|page| (page % 91).to_string())).join(" ");
    assert!(read_as_file(&format!("3\n9000\n{pages}"), Kind::Pages).1.contains(&pages));
}

#[test]
fn words_after_a_long_line_are_asked_about() {
    let text = format!(
        "Sea la cadena {}0 con 3 marcos.",
        (1..9_000).map(|page| format!("{page}, ")).collect::<String>()
    );
    assert_eq!(read_as_file(&text, Kind::Pages).0, None);
}

#[test]
fn a_long_file_of_names_keeps_its_signs_and_its_notation() {
    let lines = "k user:1 a.b@c 7-f/2 页1 ｐ1 1..2 x->y e\u{301} n. ".replace(' ', "\n");
    let expected = "k user:1 a.b@c 7-f/2 页1 p1 1 2 x y é n ";
    let options = Options { format: Some(Format::List), ..Options::default() };
    let file = trace::read(&mut lines.repeat(2_000).as_bytes(), None, &options).1.unwrap();
    let names = String::from_iter(file.requests.iter().map(|&page| file.pages.name(page) + " "));
    assert!(names == expected.repeat(2_000), "{names:.80}");
}

#[test]
fn a_chance_run_among_many_names_is_not_the_list() {
    let many = "the page of a book ".repeat(120) + "1 2 3 4";
    for text in [
        "home to cart 1 2 3 home",
        "Alice\n7\nBob\n1\n2\n3\n4",
        &many,
        &many[2_200..].replace(' ', "\n"),
    ] {
        let (list, _) = Sequence::read(text, Style::of(Kind::Pages), 999).unwrap();
        assert!(list.iter().eq(text.split_whitespace()), "{text}");
    }
}

#[test]
fn what_a_file_reads_as_a_table_or_a_record_is_offered_or_read() {
    let read = |text| Sequence::read(text, Style::of(Kind::Pages), 99).unwrap();
    for text in ["| Zeit | Seite |\n|---|---|\n| 1 | 7 |\n| 2 | 0 |\n| 3 | 7 |", "1: 7\n2: 0\n3: 7"]
    {
        assert!(read(text).1.others.iter().any(|(_, list)| joined(list) == "7 0 7"), "{text}");
    }
    assert_eq!(joined(&read("{\"Seiten\": [7, 0, 7], \"k\": 2}").0), "7 0 7");
}

#[test]
fn sentences_without_a_list_are_pointed_out() {
    let is_prose =
        |text| Sequence::read(text, Style::of(Kind::Pages), 99).unwrap().1.found.is_prose;
    assert!(is_prose("Hay tres marcos. Las páginas son uno, dos y tres."));
    assert!(!is_prose("Refs: cat dog bird cat."));
}

#[test]
fn a_literal_reading_and_known_names_are_left_alone() {
    let literal = Style { is_literal: true, ..Style::of(Kind::Pages) };
    for text in ["70120", "ABC", "7-0-1-2-0", "Page # 1 and 2.", "a: 1 … ５", "e\u{301} é"] {
        assert_eq!(read_as(text, literal), (text.to_owned(), String::new()));
    }
    let names = Names::distinct(["Page", "and", "1-2-3-4-5", "e\u{301}"]).unwrap();
    let known = Style { known: Some(&names), ..Style::of(Kind::Pages) };
    for text in ["Page 1 2 and 3", "1-2-3-4-5", "Page", "e\u{301}"] {
        assert_eq!(read_as(text, known), (text.to_owned(), String::new()));
    }
    assert_eq!(read_as("The route is 1 and Page 2 Page.", known).0, "1 and Page 2 Page");
    assert_eq!(read_as("é", known).0, "e\u{301}");
}

#[test]
fn a_label_may_stand_before_one_request_a_line() {
    assert_eq!(read_as("Reference string: 7\n0\n1\n2", Style::of(Kind::Pages)).0, "7 0 1 2");
    assert_eq!(read_as("Refs (3 frames): 7\n0\n1\n2", Style::of(Kind::Pages)).0, "7 0 1 2");
    assert_eq!(read_as("Frames: 3\n7\n0\n1\n2", Style::of(Kind::Pages)).0, "7 0 1 2");
}

#[test]
fn the_note_says_what_was_done() {
    let note = |text| read_as(text, Style::of(Kind::Pages)).1;
    assert_eq!(note("Pages 3141532413"), "Skipped “Pages”; split “3141532413” into 10 requests.");
    assert_eq!(note("10^3 1"), "Read “10^3” as 3 requests.");
    assert_eq!(note("x² y x²"), "Read “x²” as 2 requests (and 1 more).");
    assert_eq!(note("2, 4, …, 10"), "Expanded “4 … 10” to 4 requests (4, 6, …).");
}

#[test]
fn mistakes_are_placed() {
    for (text, expected) in [
        ("(1 2)x999999999", "character 6: “x999999999” takes the list past"),
        ("1 2\n(3", "line 2, character 1: this bracket is never closed"),
        ("(1 2)x", "no count"),
        ("1, 2, ...", "not a range"),
        ("1, 2, …, n", "not a range"),
        ("0x10, …, 0x20", "not a range"),
        ("0, 5, …, 12", "no clear step"),
        ("1, 2, 4, …, 64", "no clear step"),
        ("1, …, 10, 20, …, 30", "no clear step"),
        ("1, …, 999999999", "limit"),
        ("-9223372036854775808..9223372036854775807", "limit"),
        ("0,5; 1,5", "Write 0.5 for one"),
        ("Les points (en km) sont 0,5 ; 1,5 ; 2,25.", "Write 0.5 for one"),
        ("Die Punkte 0,5; 1; 2; 3; 4", "Write 0.5 for one"),
        ("Die Folge ist 2,150, 1,212, 544.", "Write 2150 for one"),
        ("(1 2)^n", "no count"),
        ("1^{999}", "character 2: “^{999}” takes the list past"),
        ("Sea la lista 1, 2, 3, … con 3 marcos.", "not a range"),
    ] {
        let message = read_as(text, Style::of(Kind::Numbers)).0;
        assert!(message.contains(expected), "{text}: {message}");
    }
}
