use super::*;
use crate::document::link::Link;

/// The ratios, the links and the remarks.
fn verdict(text: &str) -> Result<(Vec<String>, Vec<String>, String)> {
    let (mut ratios, mut links, mut remarks) = (Vec::new(), Vec::new(), String::new());
    judge(&Algorithm::of_rule("my rule", text)?, &mut |finding| match finding {
        Finding::Row(Row { ratio, link, .. }) => {
            ratios.push(ratio);
            links.push(link);
        }
        Finding::Remark(remark) => remarks += &remark,
        Finding::Stopped(_) => {}
    })?;
    Ok((ratios, links, remarks))
}

#[test]
fn srrip_is_solved_and_its_link_plays_the_cycle() {
    let (ratios, links, remarks) = verdict(crate::rule::gallery::FOR_CACHES[5].text).unwrap();
    assert_eq!(ratios[..3], ["4", "7", "10"]);
    assert!(remarks.contains("3k − 2"), "{remarks}");
    let scenario = Draft::from_link(&Link::parse(&links[0])).to_scenario().unwrap();
    let ratio = crate::report::run::run(&scenario).ratio("my rule").unwrap();
    assert!((ratio - 4.0).abs() < 0.7, "{ratio}");
}

#[test]
fn what_cannot_be_solved_is_searched_and_the_cause_is_named() {
    for (text, cause) in [
        ("evict least uses\non request: uses = uses + 1", "uses = min(uses + 1, 3)"),
        ("# Any page\nevict random", "randomised rule cannot be solved"),
    ] {
        let (ratios, _, remarks) = verdict(text).unwrap();
        assert_eq!(ratios.iter().filter(|ratio| ratio.starts_with('≥')).count(), 3);
        assert!(remarks.contains(cause) && remarks.contains("60 requests"), "{remarks}");
        assert!(!remarks.contains("another algorithm"), "{remarks}");
    }
}

#[test]
fn a_rule_that_reads_weights_is_solved_with_them() {
    let (ratios, links, remarks) = verdict("evict least weight").unwrap();
    assert_eq!(ratios, ["unbounded"; 3]);
    assert!(remarks.contains("2 on 5 pages; unbounded on weights 1 1 2 3"), "{remarks}");
    assert!(!remarks.contains("That is"), "{remarks}");
    let scenario = Draft::from_link(&Link::parse(&links[0])).to_scenario().unwrap();
    assert!(crate::report::run::run(&scenario).ratio("my rule").unwrap() > 15.0);
}

#[test]
fn a_servers_rule_is_tried_on_differently_spread_points() {
    let (ratios, _, remarks) = verdict("move least travelled + distance").unwrap();
    assert_eq!(ratios[0], "100");
    assert!(
        remarks.contains("3 on points 0 1 3 4;") && remarks.contains("100 on points 0 1 100 101"),
        "{remarks}"
    );
    assert!(!remarks.contains("That is") && !remarks.contains("Lower k"), "{remarks}");
}

#[test]
fn the_search_finds_the_trap_for_lfu_at_every_k() {
    let (ratios, ..) = verdict("on hit: uses = uses + 1\nevict least uses").unwrap();
    // After 1 1, the other k pages share k − 1 slots, and OPT pays once.
    assert_eq!(ratios, ["≥ 57", "≥ 56", "≥ 55"]);
}

#[test]
fn a_failure_stops_the_solver_and_the_search() {
    for choice in ["least", "random by"] {
        let error = verdict(&format!("on hit: x = 1\nevict {choice} 1 / x")).unwrap_err();
        assert!(error.to_string().contains("divides by 0"), "{error}");
    }
}

#[test]
fn a_very_long_rule_is_judged_as_far_as_it_can_be() {
    let (ratios, _, remarks) = verdict(&format!("evict least 1{}", "+1".repeat(600))).unwrap();
    assert_eq!(ratios, ["2"]);
    assert!(remarks.contains("From k = 3 the rule is too long"), "{remarks}");
}
