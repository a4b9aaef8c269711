use super::reader::{Kind, Style};
use super::sequence::{Sequence, write};

proptest::proptest! {
    #![proptest_config(proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 3_000,
        ..Default::default()
    })]

    #[test]
    fn written_names_read_back(names in proptest::collection::vec(
        "[abx1.,:=#\"'“”() >１（…-]{1,4}|[0-9]|Page|string|and|to|is|<a|b>|12345|1-2-3-4", 0..7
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
        text in "([aAx×19.,:=#\"“”()>…→：（页é–\n-]| |1 2 3|Page|frames|and| to |<|k = ){0,14}"
    ) {
        for kind in [Kind::Pages, Kind::Numbers] {
            match Sequence::read(&text, Style::of(kind), 50) {
                Ok((list, _)) => assert!(list.len() <= 50),
                Err(error) => assert!(text.get(error.span().unwrap()).is_some()),
            }
        }
    }
}
