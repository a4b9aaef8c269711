//! The ratios, against reference values and the separate checker.

use dashu_ratio::RBig;
use proptest::prelude::*;
use serde_json::{Value, json};

use super::checker::check;
use super::{Distances, cache_of, line, servers_on, small_space};
use crate::best::bounds::Effort;
use crate::best::certificate::certificate;
use crate::best::solve::solve_and;
use crate::best::{Best, BestRatio, Instance, prove, solve};
use crate::testing::seeded;

fn instance(distances: &Distances, k: usize) -> Instance {
    Instance::new(&servers_on(distances, &vec![0; k]), &[], k).unwrap()
}

fn proved(distances: &Distances, k: usize, effort: Effort) -> (Best, Value) {
    solve_and(&instance(distances, k), effort, &mut |_| {}, certificate).unwrap()
}

/// Checks the certificate, and that the ratio shown says no more than it proves.
fn assert_proved((best, certificate): &(Best, Value), distances: &Distances, k: usize) {
    let (lower, upper) = check(certificate, distances, k).unwrap();
    assert!(lower <= upper && upper <= RBig::from(k), "{lower} {upper}");
    assert_eq!(best.ratio.fraction, (lower == upper).then(|| upper.to_string()));
    let [shown_lower, shown_upper] = best.ratio.ends().map(|end| match end.split_once('.') {
        Some((whole, part)) => format!("{whole}{part}/1{}", "0".repeat(part.len())).parse::<RBig>(),
        None => end.parse(),
    });
    assert!(shown_lower.unwrap() <= lower.max(RBig::ONE) && upper <= shown_upper.unwrap());
}

#[test]
fn the_reference_ratios_are_found_and_proved() {
    let rows: Vec<Value> =
        serde_json::from_str(include_str!("../../../tests/reference/best-ratios.json")).unwrap();
    for row in rows {
        let distances: Distances = serde_json::from_value(row["distances"].clone()).unwrap();
        let k = row["k"].as_u64().unwrap() as usize;
        let found = proved(&distances, k, Effort::USUAL);
        assert_eq!(found.0.ratio.fraction.as_deref(), row["ratio"].as_str(), "{}", row["name"]);
        assert!(found.0.is_k_attained, "{}", row["name"]);
        assert_proved(&found, &distances, k);
    }
}

#[test]
fn a_weighted_cache_has_the_ratio_of_its_star() {
    let found = prove(&Instance::new(&cache_of(&[1, 2, 5]), &[], 2).unwrap(), &mut |_| {}).unwrap();
    assert_eq!(found.0.ratio.fraction.as_deref(), Some("331216/212591"));
    assert_proved(&found, &vec![vec![0, 3, 6], vec![3, 0, 7], vec![6, 7, 0]], 2);
}

#[test]
fn too_little_memory_or_rounding_leaves_a_true_interval() {
    let distances = line(&[0, 1, 2, 3, 4]);
    for (effort, widest) in [
        (Effort { max_memory: 1, ..Effort::USUAL }, 0.5),
        (Effort { max_exact_work: 0, ..Effort::USUAL }, 3e-6),
    ] {
        let found = proved(&distances, 4, effort);
        assert_proved(&found, &distances, 4);
        let BestRatio { fraction, lower, upper } = found.0.ratio;
        assert!(
            fraction.is_none()
                && (lower..upper).contains(&(641.0 / 300.0))
                && upper - lower < widest
        );
    }
}

#[test]
fn the_checker_refuses_a_changed_certificate() {
    let distances = line(&[0, 1, 3]);
    let (_, certificate) = proved(&distances, 2, Effort::USUAL);
    for (path, value, failure) in [
        ("/upper/ratio", json!("1533/1000"), "the upper ratio is too low"),
        ("/lower/ratio", json!("1534/1000"), "the lower ratio is too high"),
        ("/upper/states/0/requests", json!([]), "a request has no answer"),
        ("/upper/states/0/requests/0/moves/0/2", json!("1/77"), "the moves do not fit the chances"),
        ("/lower/states/0/requests/0/chance", json!("1/77"), "the chances are no distribution"),
        ("/lower/states/0/requests/0/renaming", json!([2, 1, 0]), "a renaming is no isometry"),
        ("/distances/0/2", json!(4), "another space"),
    ] {
        let mut changed = certificate.clone();
        *changed.pointer_mut(path).unwrap() = value;
        assert_eq!(check(&changed, &distances, 2), Err(failure));
    }
}

#[test]
fn a_refusal_names_a_part_that_fits() {
    let refusal = |points: &[usize], k| {
        solve(&instance(&line(points), k), &mut |_| {}).unwrap_err().to_string()
    };
    let many: Vec<_> = (0..30).collect();
    let message = refusal(&many, 2);
    let count = (3..30)
        .find(|count| message.contains(&format!("k = 2, the first {count} points")))
        .unwrap();
    assert!(
        instance(&line(&many[..count]), 2).fits() && !instance(&line(&many[..=count]), 2).fits()
    );
    assert!(refusal(&many, 20).contains("would fit"));
    assert!(refusal(&[0, 1, 1_000_000], 2).contains("whole distances up to 100"));
}

#[test]
fn a_ratio_is_shown_as_exact_only_if_it_is() {
    let shown = |fraction: Option<&str>, lower, upper| {
        BestRatio { fraction: fraction.map(str::to_owned), lower, upper }.to_string()
    };
    assert_eq!(shown(Some("1652/1069"), 1.545_369, 1.545_369), "1652/1069");
    assert_eq!(shown(Some("206379/132854"), 1.553_427, 1.553_427), "≈ 1.5534");
    assert_eq!(shown(None, 1.499_999, 1.500_001), "1.4999 to 1.5001");
    assert_eq!(shown(None, 1.1, 1.3), "1.1000 to 1.3000");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn both_bounds_are_proved_on_any_small_space((distances, k) in small_space(), is_rounded: bool) {
        let max_exact_work = if is_rounded { 0 } else { Effort::USUAL.max_exact_work };
        assert_proved(&proved(&distances, k, Effort { max_memory: 2, max_exact_work }), &distances, k);
    }
}
