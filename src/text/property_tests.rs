use super::sequence::{Sequence, write, write_settled};
use super::style::{Kind, Style};

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 3_000,
        ..Default::default()
    })]

    #[test]
    fn written_names_read_back(names in proptest::collection::vec(
        "[abx1.,:=#\"'“”() >１（…^²*-]{1,4}|[0-9]|Page|string|and|to|is|<a|b>|12345|1-2-3-4", 0..7
    )) {
        let text = write(&names);
        let literal = Style { is_literal: true, ..Style::of(Kind::Pages) };
        for style in [Style::of(Kind::Pages), Style::of(Kind::Names), literal] {
            let (list, _) = Sequence::read(&text, style, 100).unwrap();
            assert_eq!(list.iter().collect::<Vec<_>>(), names, "{text}");
        }
    }

    #[test]
    fn any_text_is_read_within_the_limit_or_refused_at_a_place(
        text in "([aAx×19.,:=#\"“”()>…→：（页é–^²{}*/$\\\\\n-]| |1 2 3|Page|frames|and| to |<|k = ){0,14}"
    ) {
        for kind in [Kind::Pages, Kind::Numbers] {
            match Sequence::read(&text, Style::of(kind), 50) {
                Ok((list, _)) => assert!(list.len() <= 50),
                Err(error) => assert!(text.get(error.span().unwrap()).is_some()),
            }
        }
    }

    #[test]
    fn a_chosen_reading_is_written_so_that_nothing_is_left_to_ask(
        text in "([1-4]|[1-4]W|x|cat|ab|Refs:|-1|1-2|\\(|\\)\\^2|[ ,]|, |\\. |\n|1 2 3){1,12}"
    ) {
        let read = |text| Sequence::read(text, Style::of(Kind::Pages), 1_000);
        let Ok((list, account)) = read(&text) else { return Ok(()) };
        for (reading, list) in [(account.found.readings[0].clone(), list)].iter().chain(&account.others) {
            let settled = write_settled(&text, reading, list, Kind::Pages);
            let (again, account) = Sequence::read(&settled, Style::of(Kind::Pages), 1_000).unwrap();
            assert!(again.iter().eq(list.iter()) && account.others.is_empty(), "{text} as {settled}");
        }
    }

    #[test]
    fn names_of_any_kind_with_one_separator_are_all_requests(
        names in proptest::collection::vec(
            "[0-9]|[a-e]|[A-D]|p[1-3]|cat|home|页1|user-1|/a/b|10\\.0\\.0\\.1|0x1F|-1|2\\.5|c\\+\\+|<1>|<b>=1&_%|/p\\?id=4|3\\*|12345", 4..12
        ),
        separator in ", |,| |\n|; ",
    ) {
        let text = format!("dog{separator}{}", names.join(&separator));
        let (list, _) = Sequence::read(&text, Style::of(Kind::Pages), 100).unwrap();
        assert!(list.iter().skip(1).eq(&names), "{text}");
    }

    /// The words are random letters of five scripts, so no language can help.
    #[test]
    fn a_list_in_a_sentence_is_found_in_any_language(
        words in proptest::collection::vec("[g-z]{4,7}|[а-я]{4,7}|[一-龥]{4,7}|[가-힣]{4,5}|[ب-غ]{4,7}", 4),
        list in proptest::collection::vec("[0-9]|[1-9][0-9]", 3..20),
        separator in ", |,| |、|，|; | → |، ",
        stop in "\\.|。|\\?",
    ) {
        let (typed, [a, b, c, d]) = (list.join(&separator), &words[..]) else { unreachable!() };
        for text in [format!("{a} 3 {b}{stop} {c} {typed} {d}{stop}"), format!("{a} {typed}{stop} {b} {c} 3 {d}{stop}")] {
            let (found, account) = Sequence::read(&text, Style::of(Kind::Pages), 100).unwrap();
            assert!(found.iter().eq(&list) && account.others.is_empty(), "{text}");
            assert_eq!(Vec::from_iter(account.found.sizes), [3], "{text}");
        }
    }
}
