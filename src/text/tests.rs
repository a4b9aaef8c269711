use super::reader::{Kind, Style};
use super::sequence::Sequence;
use crate::space::Names;
use crate::trace::{self, Options};

fn read_as(text: &str, style: Style) -> (String, String) {
    match Sequence::read(text, style, 100) {
        Ok((list, notes)) => {
            (list.iter().collect::<Vec<_>>().join(" "), notes.sentence().unwrap_or_default())
        }
        Err(error) => (error.to_string(), String::new()),
    }
}

/// Each line of the table is a text, ` ⟹ ` and its requests; `⏎` is a line break.
#[track_caller]
fn check(kind: Kind, is_noted: bool, table: &str) {
    let mut wrong = String::new();
    for line in table.lines().map(str::trim).filter(|line| !line.is_empty()) {
        let (text, expected) = line.split_once(" ⟹ ").unwrap_or((line, "7 0 1 2 0"));
        let (names, note) = read_as(&text.replace('⏎', "\n"), Style::of(kind));
        if names != expected || note.is_empty() == is_noted {
            wrong += &format!("{text}\n    gave {names} [{note}]\n");
        }
        // A file may ask where the field does not, but it never reads otherwise.
        let options = Options { coordinates: kind == Kind::Numbers, ..Options::default() };
        if let Ok(file) = trace::read(&mut text.replace('⏎', "\n").as_bytes(), None, &options).1 {
            let names = Vec::from_iter(file.requests.iter().map(|&page| file.pages.name(page)));
            if names.join(" ") != expected {
                wrong += &format!("{text}\n    as a file gave {names:?}\n");
            }
        }
    }
    assert!(wrong.is_empty(), "\n{wrong}");
}

#[test]
fn plain_lists_and_the_labs_own_notation_need_no_note() {
    check(
        Kind::Pages,
        false,
        "7,0,1,2,0
        7 0 1 2 0,
        7;\t0;⏎⏎1; 2；0
        [7, 0, 1, 2, 0]
        ['7', \"0\", “1”, 2, 0]
        7，0，1、2，0
        (1 (2)x2) × 2 5..3 a..b (z)x0 ⟹ 1 2 2 1 2 2 5 4 3 a b
        (a b) x y ⟹ a b x y
        (a) b c ⟹ a b c
        cat dog cat a:1 b:2 ⟹ cat dog cat a:1 b:2
        user:1⏎user:2⏎user:1 ⟹ user:1 user:2 user:1
        the cat and the dog and the page ⟹ the cat and the dog and the page
        I⏎and⏎you ⟹ I and you
        Alice Bob 1 2 Alice ⟹ Alice Bob 1 2 Alice
        1234 ⟹ 1234
        \"12345\" ⟹ 12345
        12345 12345 67890 ⟹ 12345 12345 67890
        2024-01-05 ⟹ 2024-01-05
        2024-01-05 2024-01-06⏎2024-01-05 ⟹ 2024-01-05 2024-01-06 2024-01-05
        user-1 user-2 New-York ⟹ user-1 user-2 New-York
        Jean-Paul-Marie ⟹ Jean-Paul-Marie
        10.0.0.1 ⟹ 10.0.0.1
        /a/b/a ⟹ /a/b/a
        -1 2 -1 ⟹ -1 2 -1
        東京（駅） 大阪 ⟹ 東京（駅） 大阪
        页1 页2 页1 页3 ⟹ 页1 页2 页1 页3
        wait… ⟹ wait…
        x² x2 ⟹ x² x2",
    );
}

#[test]
fn requests_that_are_run_together_are_split() {
    check(
        Kind::Pages,
        true,
        "70120
        70120.
        ７０１２０
        ７，０，１，２，０。
        （７　０　１　２　０）
        7-0-1-2-0
        7–0–1–2–0.
        7—0—1—2—0
        7--0--1--2--0
        7 - 0 - 1 - 2 - 0
        7 – 0 – 1 – 2 – 0
        7- 0- 1- 2- 0
        7-0-1-2-⏎0
        7-0-1-2⏎-0
        7->0->1->2->0
        7 -> 0 → 1 --> 2 ⇒ 0
        7⟶0⟶1 ➔ 2=>0
        7>0>1>2>0
        7 \\to 0 \\to 1 \\rightarrow 2 \\to 0
        | 7 | 0 | 1 | 2 | 0 |
        7/0/1/2/0
        7 to 0 to 1 to 2 to 0
        7.0.1.2.0
        - 7⏎- 0⏎- 1⏎- 2⏎- 0
        1. 7⏎2. 0⏎3. 1⏎4. 2⏎5. 0
        7. 0. 1. 2. 0.
        \"7, 0, 1, 2, 0\"
        7, 0, 1, 2 and 0
        7, 0, 1, 2, and 0.
        7, 0, 1, 2 & 0
        7 then 0 then 1, 2, and finally 0
        page 7, page 0, page 1, page 2 and page 0
        cat, dog, cat and bird ⟹ cat dog cat bird
        ABCA ⟹ A B C A
        (ab)x2 ⟹ a b a b
        (12345)x2. ⟹ 1 2 3 4 5 1 2 3 4 5
        A-B-C ⟹ A B C
        P1-P2-P1-P3 ⟹ P1 P2 P1 P3
        P1P2P10 ⟹ P1 P2 P10
        0100-0432-0101-0612 ⟹ 0100 0432 0101 0612
        cat-dog-cat ⟹ cat dog cat
        New-York->Boston ⟹ New-York Boston
        cafe\u{301} café 'cafe\u{301}' ⟹ café café café",
    );
}

#[test]
fn labels_and_questions_are_skipped() {
    check(
        Kind::Pages,
        true,
        "\u{feff}# note: homework⏎Reference string: 7, 0, 1, 2, 0.
        pages = {7, 0, 1, 2, 0} # five
        Reference string is 7 0 1 2 0
        reference string 7 0 1 2 0
        Page # 7 0 1 2 0
        Page #7 0 1 2 0
        Page no. 7 0 1 2 0
        Page 7 0 1 2 0
        Zugriffe 7 0 1 2 0
        Reference string (3 frames): 7 0 1 2 0
        Reference string (3 frames) 7 0 1 2 0
        Reference string (k=3): 7 0 1 2 0
        Reference string (k = 3) 7 0 1 2 0
        Reference string 2: 7 0 1 2 0
        Reference string, 3 frames: 7, 0, 1, 2, 0
        3 frames: 7 0 1 2 0
        Belady’s string: 7 0 1 2 0
        Reference string:- 7,0,1,2,0
        Reference string:-7,0,1,2,0
        Reference string - 7 0 1 2 0
        Reference string => 7 0 1 2 0
        Reference string is 70120
        Reference string: 7-0-1-2-0
        Reference string is \"7, 0, 1, 2, 0\".
        Reference string is (7, 0, 1, 2, 0).
        Reference string is 7,⏎0, 1, 2, 0
        Reference string:⏎7 0 1 2 0
        Reference string⏎7 0 1 2 0
        page⏎7⏎0⏎1⏎2⏎0
        Homework 3⏎Frames: 3⏎Reference string: 7 0 1 2 0
        Frames: 3⏎7 0 1 2 0
        Reference string: 7 0 1 2 0⏎Frames: 3
        7 0 1 2 0⏎k = 3
        k = 3; 7 0 1 2 0
        k = 3, requests: 7, 0, 1, 2, 0
        With k = 3, 7 0 1 2 0
        σ=7,0,1,2,0
        σ = ⟨7, 0, 1, 2, 0⟩
        Q3. 7, 0, 1, 2, 0
        (a) 7, 0, 1, 2, 0
        b) 7, 0, 1, 2, 0
        引用串：7，0，1，2，0
        页面走向为7，0，1，2，0
        Refs: 7 0 1⏎Refs: 2 0
        7, 0, 1, 2, 0 (10 marks)
        7, 0, 1, 2, 0 (k=3)
        7 0 1 2 0, k = 3
        How many faults has LRU on 7, 0, 1, 2, 0?
        Let the sequence be $7, 0, 1, 2, 0$.
        σ = <7, 0, 1, 2, 0>
        7, 0, 1, 2, 0 with 3 frames
        7, 0, 1, 2, 0 and 3 page frames
        Given the string 7, 0, 1, 2, 0 and a cache of size 3, count the faults.
        Consider a page reference string 7, 0, 1, 2, 0 with 4 page frames. Find the faults.
        2. Consider the following string:⏎7, 0, 1,⏎2, 0 with 3 frames.⏎How many faults?⏎a. LRU⏎b. Clock
        Reference string is P Q R P S Q ⟹ P Q R P S Q
        Reference string is a b c a ⟹ a b c a
        Reference string is ABCABD ⟹ A B C A B D
        The reference string is cat dog cat ⟹ cat dog cat
        Reference string (k=3): cat dog ⟹ cat dog
        Refs: cat dog 1 2 3 ⟹ cat dog 1 2 3",
    );
}

#[test]
fn an_ellipsis_goes_on_as_its_terms_began() {
    check(
        Kind::Pages,
        true,
        "1, 2, ..., 4, 1, 2, …, 4 ⟹ 1 2 3 4 1 2 3 4
        1,…,3 ⟹ 1 2 3
        0, 2 to 4, 1 through 2 ⟹ 0 2 3 4 1 2
        Pages 1 to 4 ⟹ 1 2 3 4
        1...3 ⟹ 1 2 3
        1…3 ⟹ 1 2 3
        1 .. 3 ⟹ 1 2 3
        1, 2, . . . , 4 ⟹ 1 2 3 4
        1, 2,... 4. ⟹ 1 2 3 4
        1, \\ldots, 3 ⟹ 1 2 3
        1，2，……，4 ⟹ 1 2 3 4
        1, 2, ⋯, and 4 ⟹ 1 2 3 4
        1, 2, …,⏎4 ⟹ 1 2 3 4
        1-2-...-4 ⟹ 1 2 3 4
        1→2→…→4 ⟹ 1 2 3 4
        2, 4, …, 10 ⟹ 2 4 6 8 10
        9, 6, …, 0 ⟹ 9 6 3 0
        1, …, 3, 3, …, 1 ⟹ 1 2 3 3 2 1
        a1, …, a3 ⟹ a1 a2 a3
        a9..a11 ⟹ a9 a10 a11
        p₉, …, p₁₁ ⟹ p₉ p₁₀ p₁₁
        08, …, 10 ⟹ 08 09 10
        A, B, …, D ⟹ A B C D
        (1, …, 3)x2 ⟹ 1 2 3 1 2 3
        Pages 1, 2, …, 4 ⟹ 1 2 3 4",
    );
}

#[test]
fn what_may_not_be_meant_as_a_name_is_pointed_out() {
    check(Kind::Pages, true, "1-2 3-4 1-2 ⟹ 1-2 3-4 1-2\nhome 1 2 3 1 ⟹ home 1 2 3 1");
    check(Kind::Pages, true, "cat dog 1 2 3 ⟹ cat dog 1 2 3\n1 2 3 twice ⟹ 1 2 3 twice");
}

#[test]
fn coordinates_keep_their_signs_and_digits() {
    check(Kind::Numbers, false, "12345 ⟹ 12345\n5 -2 -8 ⟹ 5 -2 -8\n1e-3 1. 2 ⟹ 1e-3 1. 2");
    check(
        Kind::Numbers,
        true,
        "5-2-8 ⟹ 5 2 8
        7, 0, 7. ⟹ 7 0 7
        -5-2--8 ⟹ -5 2 -8
        5 - -2 - 8 ⟹ 5 -2 8
        5->-2->8.5 ⟹ 5 -2 8.5
        5, –2 and 8 ⟹ 5 -2 8
        Requests at -1, 2.5, -3 ⟹ -1 2.5 -3
        Requests:-1, 2 ⟹ -1 2
        -1, …, 2 ⟹ -1 0 1 2
        0, 0.5, …, 2 ⟹ 0 0.5 1 1.5 2",
    );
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
    assert_eq!(read_as("é", known).0, "e\u{301}");
}

#[test]
fn a_label_may_stand_before_one_request_a_line() {
    assert_eq!(read_as("Reference string: 7\n0\n1\n2", Style::of(Kind::Pages)).0, "7 0 1 2");
}

#[test]
fn the_note_says_what_was_done() {
    let note = |text| read_as(text, Style::of(Kind::Pages)).1;
    assert_eq!(note("Pages 3141532413"), "Skipped “Pages”; split “3141532413” into 10 requests.");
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
        ("Time: 1 2 3\nPage: 7 0 1", "line 2, character 7: “7 0 1” looks like a second list"),
        ("The cache holds 1 3 4 and the requests are 2 5 2", "second list"),
    ] {
        let message = read_as(text, Style::of(Kind::Numbers)).0;
        assert!(message.contains(expected), "{text}: {message}");
    }
}
