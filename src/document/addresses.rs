//! Requests that are typed as addresses, and the pages that they fall in.

use serde::{Deserialize, Serialize};

use super::settings::settings;
use crate::error::Result;
use crate::text::field::{optional, within};
use crate::text::lexer::span_of;
use crate::text::sequence::Sequence;
use crate::text::shape::unit;
use crate::trace::address::{self, Addressing, DEFAULT_PAGE_SIZE, parse_base, parse_bytes};

settings! {
    /// Setting either says that a cache's requests are addresses.
    #[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
    pub struct AddressText {
        pub page_size as "page-size": String,
        pub base: String,
    }
}

impl AddressText {
    pub fn is_used(&self) -> bool {
        !self.page_size.trim().is_empty() || !self.base.trim().is_empty()
    }

    pub fn page_size_or_default(&self) -> String {
        match self.page_size.trim() {
            "" => DEFAULT_PAGE_SIZE.to_string(),
            size => size.to_owned(),
        }
    }

    /// With no base given, `words` show which it is.
    pub fn addressing(&self, words: &Sequence) -> Result<Addressing> {
        let page_size =
            optional(&self.page_size, Self::page_size.name, |text| parse_bytes(text, "page size"))?;
        let base = optional(&self.base, Self::base.name, parse_base)?;
        Ok(Addressing {
            base: base.unwrap_or_else(|| address::likely_base(&Vec::from_iter(words.iter()))),
            page_size: page_size.unwrap_or(DEFAULT_PAGE_SIZE),
        })
    }

    /// The name of each word's page.
    pub fn pages(&self, words: &Sequence) -> Result<Vec<String>> {
        let addressing = self.addressing(words)?;
        let remedy = "Correct it, choose another base, or clear the page size";
        let parse = |word: &str| {
            address::parse(word, addressing.base)
                .ok_or_else(|| address::refusal(word, addressing.base, remedy))
        };
        let name = |address| match addressing.base {
            16 => format!("{:x}", addressing.page_of(address)),
            _ => addressing.page_of(address).to_string(),
        };
        Ok(words.resolve(parse).map_err(within("requests"))?.into_iter().map(name).collect())
    }
}

/// The first address of the page that `AddressText::pages` calls `name`, written in its base.
pub fn first_address(Addressing { base, page_size }: Addressing, name: &str) -> Option<String> {
    let page = u64::from_str_radix(name, base.max(10)).ok()?;
    let address = page.checked_mul(page_size)?;
    Some(match base {
        2 => format!("{address:08b}"),
        16 => format!("{address:#x}"),
        _ => address.to_string(),
    })
}

/// A page size to offer, if `words` look like addresses. The texts `around` them may state it.
pub fn likely_page_size(words: &Sequence, around: [&str; 2]) -> Option<u64> {
    let mut distinct = Vec::from_iter(words.iter());
    distinct.sort_unstable();
    distinct.dedup();
    let usual = address::likely_page_size(&distinct)?;
    Some(around.into_iter().flat_map(round_sizes).min().unwrap_or(usual))
}

/// The powers of two or ten in a text, with any unit. Those below 100 more likely count bits.
fn round_sizes(text: &str) -> impl Iterator<Item = u64> {
    let size = move |digits: &str| {
        let unit = unit(&text[span_of(digits, text).end..]);
        parse_bytes(&format!("{digits}{unit}"), "").ok().or(digits.parse().ok())
    };
    let is_round = |size: &u64| size.is_power_of_two() || 10_u64.pow(size.ilog10()) == *size;
    let numbers = text.split(|c: char| !c.is_ascii_digit() && c != ',');
    numbers
        .filter_map(move |it| size(it.trim_matches(',')))
        .filter(|&it| it >= 100)
        .filter(is_round)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::document::draft::Draft;
    use crate::document::edits::{request_labels, spliced};
    use crate::document::link::Link;

    fn draft(query: &str) -> Draft {
        Draft::from_link(&Link::parse(&format!("#/paging?{query}")))
    }

    fn pages(query: &str) -> String {
        let scenario = draft(query).to_scenario();
        scenario.map_or_else(|error| error.to_string(), |it| request_labels(&it.problem).join(" "))
    }

    #[test]
    fn addresses_fall_in_their_pages() {
        for (query, expected) in [
            ("page-size=100&requests=0400, 0137, 99, (674)x2", "4 1 0 6 6"),
            ("page-size=4K&requests=0x4000, 0X114B, 0x1A000", "4 1 1a"),
            ("page-size=4096&requests=4000H、114BH、A000h", "4 1 a"),
            ("page-size=256&requests=0400 01AF", "4 1"),
            ("page-size=4,096 bytes&requests=4096 8191", "1 1"),
            ("page-size=0x100&requests=256 255", "1 0"),
            ("base=16&requests=4000 1000", "4 1"),
            ("page-size=16&requests=00101101 11110000", "2 15"),
            ("page-size=1000&requests=70120", "70"),
            ("requests=0400, 0137", "0400 0137"),
        ] {
            assert_eq!(pages(query), expected, "{query}");
        }
    }

    #[test]
    fn mistakes_are_placed() {
        for (query, expected) in [
            ("page-size=0&requests=1", "page-size: “0” is not a page size"),
            ("page-size=1,5K&requests=1", "page-size: “1,5K” is not a page size"),
            ("base=7&requests=1", "base: there is no base “7”"),
            ("base=10&requests=100 2AB 300", "requests, item 2: “2AB” is not a decimal address"),
            (
                "page-size=9&requests=1 30000011003000002200",
                "item 2: “30000011003000002200” is too long",
            ),
        ] {
            assert!(pages(query).contains(expected), "{query}: {}", pages(query));
        }
    }

    #[test]
    fn only_what_looks_like_addresses_brings_an_offer() {
        for (text, size) in [
            ("0400 0137 0674 0411 0400 0137 0400 0137 0400", Some(100)),
            ("10 11 104 170 73 309 185 245 246 434 458 364", Some(100)),
            ("0x4000 0x114B", Some(4096)),
            ("2362H 1565H 45A5H", Some(4096)),
            ("7 0 1 2 0 3", None),
            ("101 102 103 101 102 103 101 102 104", None),
            ("1..500", None),
            ("a1 b2 c3 d4", None),
            ("face bead cafe deaf", None),
        ] {
            let words = Sequence::parse(text, 999).unwrap();
            assert_eq!(likely_page_size(&words, ["", ""]), size, "{text}");
        }
    }

    #[test]
    fn the_offer_is_the_size_that_the_text_states() {
        let words = Sequence::parse("9EF 111 700 0FF", 9).unwrap();
        for (text, size) in [
            ("16-bit addresses, 256-byte pages and 3 frames", 256),
            ("内存64KB，页面大小为2KB", 2048),
            ("Страница 8 КБ, память 300 слов", 8192),
            ("Seiten zu 4,096 Byte", 4096),
            ("Aufgabe 12", 1024),
        ] {
            assert_eq!(likely_page_size(&words, [text, ""]), Some(size), "{text}");
        }
    }

    #[test]
    fn an_edit_keeps_the_other_addresses_and_their_base() {
        let before = draft("page-size=256&requests=0400 04AF 0200");
        let problem = before.to_scenario().unwrap().problem;
        let edited = |range, page| {
            let after = spliced(&before, &problem, range, page);
            let pages = request_labels(&after.to_scenario().unwrap().problem).join(" ");
            format!("{}: {pages}", after.requests)
        };
        assert_eq!(edited(0..1, None), "04AF 0200: 4 2");
        assert_eq!(edited(1..2, None), "0400 0200: 4 2");
        assert_eq!(edited(3..3, Some("1a")), "0400 04AF 0200 0x1a00: 4 4 2 1a");
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn a_pages_first_address_is_in_it(
            base in prop::sample::select(&[2_u32, 10, 16][..]),
            page_size in 1..10_000_u64,
            address in 0..1_u64 << 40,
        ) {
            let query = |word: &str| format!("base={base}&page-size={page_size}&requests={word}");
            let page = pages(&query(&format!("{address:#x}")));
            prop_assert_eq!(u64::from_str_radix(&page, base.max(10)), Ok(address / page_size));
            let first = first_address(Addressing { base, page_size }, &page).unwrap();
            prop_assert_eq!(pages(&query(&first)), page);
        }
    }
}
