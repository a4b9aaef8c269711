use std::rc::Rc;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::arithmetic::{divide, multiply};
use super::{compile, gallery, mistake_in};
use crate::algorithm::Algorithm;
use crate::simulation::{CacheProblem, CacheReplay, ServerProblem, ServerReplay, ServerStep};
use crate::space::{Length, Metric, Names, Place, UNIT, number::LARGEST};
use crate::testing::{cache_problem, seeded, server_problem};

fn rule(text: &str) -> Algorithm {
    compile("mine", text, 0).unwrap_or_else(|error| panic!("{error}"))
}

fn example(name: &str) -> Algorithm {
    let mut all = gallery::FOR_CACHES.iter().chain(&gallery::FOR_SERVERS);
    rule(
        all.find(|example| example.title.eq_ignore_ascii_case(&name.replace('-', "")))
            .unwrap()
            .text,
    )
}

fn paging(requests: &[u32]) -> CacheProblem {
    CacheProblem::paging(Rc::new(Names::numbered(9)), Rc::new(requests.to_vec()))
}

fn on_a_line(start: &[Length], requests: &[Length]) -> ServerProblem {
    let places = |points: &[Length]| points.iter().map(|&x| Place::coordinate(x * UNIT)).collect();
    ServerProblem {
        metric: Rc::new(Metric::Line),
        start: places(start),
        options: Default::default(),
        predictions: Default::default(),
        requests: places(requests),
    }
}

fn replay(algorithm: &Algorithm, k: usize, problem: &CacheProblem) -> CacheReplay {
    CacheReplay::record(problem, algorithm, problem.cache(algorithm, k, 1))
}

fn steps(algorithm: &Algorithm, problem: &ServerProblem) -> Vec<ServerStep> {
    ServerReplay::record(problem, problem.fleet(algorithm, problem.start.len(), 1)).steps
}

fn failure(text: &str, problem: &CacheProblem) -> Option<String> {
    let mut cache = problem.cache(&rule(text), 2, 1);
    cache.serve_all(&problem.requests);
    cache.check_naming(&problem.names).err().map(|error| error.to_string())
}

/// An expression's text, and its value for (recency, age) in whole numbers, worked out apart from
/// the interpreter.
type Formula = (String, Rc<dyn Fn(i64, i64) -> i64>);
type Join = fn(i64, i64, i64) -> i64;

fn formula(choices: &mut impl Iterator<Item = u8>, depth: u32) -> Formula {
    let choice = choices.next().unwrap_or(0) % if depth == 0 { 3 } else { 13 };
    let mut part = || formula(choices, depth.saturating_sub(1));
    let (pattern, join): (&str, Join) = match choice {
        0 => return ("recency".into(), Rc::new(|recency, _| recency)),
        1 => return ("age".into(), Rc::new(|_, age| age)),
        2 => return ("2".into(), Rc::new(|_, _| 2)),
        3 => ("(A + B * C)", |a, b, c| a + b * c),
        4 => ("(A - B - C)", |a, b, c| a - b - c),
        5 => ("min(A, B, C)", |a, b, c| a.min(b).min(c)),
        6 => ("max(A, -B)", |a, b, _| a.max(-b)),
        7 => ("abs(A - B)", |a, b, _| (a - b).abs()),
        8 => ("floor((A - B) / 2)", |a, b, _| (a - b).div_euclid(2)),
        9 => ("if(A < B, C, A)", |a, b, c| if a < b { c } else { a }),
        10 => ("if(A - 2, B, C)", |a, b, c| if a != 2 { b } else { c }),
        11 => ("((A <= B) + (B == C) * 2)", |a, b, c| i64::from(a <= b) + i64::from(b == c) * 2),
        _ => ("((A != B) + (B > C) - (A >= C + 1))", |a, b, c| {
            i64::from(a != b) + i64::from(b > c) - i64::from(a > c)
        }),
    };
    let [(a, first), (b, second), (c, third)] = [part(), part(), part()];
    let text = pattern.replace('A', &a).replace('B', &b).replace('C', &c);
    (text, Rc::new(move |r, a| join(first(r, a), second(r, a), third(r, a))))
}

fn any_text() -> impl Strategy<Value = String> {
    let words = "on load: |on hit: |on evict: |on request: |evict |move |least |most |random |by \
        |, then |x = |x|victim.|victim.x|age|recency|distance|work|travelled|k|min(|if(|floor(|(|)|,\
        |;|\n|\r|+|-|*|/|<|==|=|≤|0|1|0.5|1e9|1e|.|#|é|🙂| ";
    let soup =
        vec(select(words.split('|').collect::<Vec<_>>()), 0..20).prop_map(|all| all.concat());
    let examples: Vec<_> =
        gallery::FOR_CACHES.iter().chain(&gallery::FOR_SERVERS).map(|one| one.text).collect();
    let word = select(words.split('|').collect::<Vec<_>>());
    let edited =
        (select(examples), 0..200_usize, 0..4_usize, word).prop_map(|(text, at, cut, word)| {
            let at = at % (text.len() + 1);
            [&text[..at], word, &text[text.len().min(at + cut)..]].concat()
        });
    prop_oneof![soup, edited, vec(any::<char>(), 0..30).prop_map(String::from_iter)]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn cache_rules_evict_as_the_built_ins_that_they_restate((k, problem) in cache_problem()) {
        let problem = CacheProblem { options: Default::default(), ..problem };
        let lfu = rule("on request: uses = uses + 1\nevict least uses");
        let restated = ["lru", "fifo", "greedy-dual"].map(|id| (example(id), id));
        for (own, id) in restated.into_iter().chain([(lfu, "lfu")]) {
            let built_in = replay(&Algorithm::find(id).unwrap(), k, &problem);
            prop_assert_eq!(replay(&own, k, &problem).steps, built_in.steps, "{}", id);
        }
    }

    #[test]
    fn plain_words_choose_as_they_read_unless_a_variable_has_the_name((k, problem) in cache_problem()) {
        for (text, id) in [
            ("evict least recent", "lru"),
            ("Evict Most Recent", "mru"),
            ("evict least 0, then oldest # FIFO", "fifo"),
            ("evict newest; on hit: x = 1", "lifo"),
            ("evict least recent\non request: recent = recent + 1", "lfu"),
        ] {
            let built_in = replay(&Algorithm::find(id).unwrap(), k, &problem);
            prop_assert_eq!(replay(&rule(text), k, &problem).steps, built_in.steps, "{}", text);
        }
    }

    #[test]
    fn server_rules_move_as_the_built_ins_that_they_restate(problem in server_problem()) {
        for id in ["greedy", "balance", "wfa"] {
            let moves = |algorithm| Vec::from_iter(steps(&algorithm, &problem).into_iter().map(|step| step.moves));
            prop_assert_eq!(moves(example(id)), moves(Algorithm::find(id).unwrap()), "{}", id);
        }
    }

    #[test]
    fn expressions_choose_as_they_do_when_worked_out_page_by_page(
        choices in vec(any::<u8>(), 30),
        requests in vec(0..7_u32, 40),
    ) {
        let mut choices = choices.into_iter();
        let [(least, first), (most, second)] = [formula(&mut choices, 2), formula(&mut choices, 1)];
        let run = replay(&rule(&format!("evict least {least}, then most {most}")), 4, &paging(&requests));
        let (mut by_use, mut by_load) = (Vec::new(), Vec::new());
        for (served, &page) in requests.iter().enumerate() {
            if !by_use.contains(&page) {
                let rank = |order: &[u32], page| order.iter().position(|&one| one == page).unwrap() as i64 + 1;
                let score = |&page: &u32| {
                    let (recency, age) = (rank(&by_use, page), rank(&by_load, page));
                    (first(recency, age), -second(recency, age), -recency)
                };
                if let Some(victim) = by_use.iter().copied().min_by_key(score).filter(|_| by_use.len() == 4) {
                    prop_assert_eq!(run.steps[served].event, crate::algorithm::Event::Evict(victim));
                    by_use.retain(|&one| one != victim);
                    by_load.retain(|&one| one != victim);
                }
                by_load.insert(0, page);
            }
            by_use.retain(|&one| one != page);
            by_use.insert(0, page);
        }
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn no_text_makes_the_parser_or_a_run_panic(text in any_text()) {
        match compile("mine", &text, 0) {
            Ok(own) if own.runs_a_cache() => {
                prop_assert!(!replay(&own, 2, &paging(&[0, 1, 0, 2, 3, 1])).frame(6).reason.is_empty());
            }
            Ok(own) => prop_assert_eq!(steps(&own, &on_a_line(&[0, 4], &[1, 4, 9, 2])).len(), 4),
            Err(error) => {
                prop_assert!(error.to_string().starts_with("rule “mine”, line "), "{}", error);
                prop_assert!(text.get(error.span().unwrap()).is_some());
            }
        }
    }

    #[test]
    fn a_mistake_in_a_servers_rule_never_suggests_a_caches_words(text in any_text()) {
        if super::parser::kind_of(&text) != Some(super::Kind::Cache) {
            let message = mistake_in(&text, false).map(|own| own.error.to_string()).unwrap_or_default();
            // The message quotes what was typed.
            let words = ["evict", "on hit", "on load", "recent", "recency", "oldest", "most age", "victim."];
            prop_assert!(words.iter().all(|word| text.contains(word) || !message.contains(word)), "{}", message);
        }
    }

    #[test]
    fn products_and_quotients_round_as_wide_integers_do(a: i64, b: i64, shifts in [0..64_u32, 0..64_u32]) {
        let (a, b) = (a >> shifts[0], b >> shifts[1]);
        let rounded = |above: i128, below: i128| {
            let size = (above.abs() + below.abs() / 2).checked_div(below.abs())?;
            (size <= LARGEST.into()).then(|| (size * above.signum() * below.signum()) as i64)
        };
        prop_assert_eq!(multiply(a, b), rounded(i128::from(a) * i128::from(b), UNIT.into()));
        prop_assert_eq!(divide(a, b), rounded(i128::from(a) * i128::from(UNIT), b.into()));
    }
}

#[test]
fn coins_fall_as_often_as_they_should() {
    let share = |cost: &dyn Fn(u64) -> i128| {
        (0..4_000).map(cost).sum::<i128>() as f64 / 4_000.0 / UNIT as f64
    };
    // From 0 and 4, Harmonic goes to 1 from the left with chance 3/4.
    let (harmonic, line) = (example("harmonic"), on_a_line(&[0, 4], &[1]));
    let mean =
        share(&|seed| line.fleet(&harmonic, 2, seed).serve_all(&line.metric, &line.requests).cost);
    assert!((mean - 1.5).abs() < 0.05, "{mean}");
    // One phase of k + 1 pages in turn costs Marker H_3.
    let (marker, cycle) = (example("marker"), paging(&[0, 1, 2, 3, 0, 1]));
    let mean = share(&|seed| cycle.cache(&marker, 3, seed).serve_all(&cycle.requests).cost);
    assert!((mean - 11.0 / 6.0).abs() < 0.05, "{mean}");
}

#[test]
fn mistakes_have_a_line_a_column_and_a_remedy() {
    let deep = format!("evict least {}1", "(".repeat(21));
    let long = format!("evict least 1{}", " + 1".repeat(500));
    for (text, place, part) in [
        ("", "1, column 1", "evict least recent"),
        ("evict most recncy", "1, column 12", "Did you mean “recency”?"),
        ("on hit: uses = 1\r\nevict least use", "2, column 13", "Did you mean “uses”?"),
        ("evict most", "1, column 11", "the line ends where a value should be"),
        ("evict stalest", "1, column 7", "least, most, random, oldest, newest"),
        ("on hit: oldest = 1\nevict oldest", "2, column 7", "“least oldest” or “most oldest”"),
        ("evict least hits", "1, column 13", "Add the line “on hit: hits = hits + 1”"),
        ("on hit: hit = 1\nevict least hits", "2, column 13", "Did you mean “hit”?"),
        ("evict the page under the hand", "1, column 7", "Rust library"),
        ("move both servers", "1, column 6", "Rust library"),
        ("evict least recently used", "1, column 22", "For LRU, write “evict least recent”"),
        ("throw out the page used the fewest times", "1, column 1", "uses = uses + 1"),
        ("evict the page that I like least", "1, column 7", "start from an example"),
        ("# mine\nEvict the most-recently-used page.", "2, column 7", "“evict most recent”"),
        ("move the nearest server # greedy", "1, column 6", "“move least distance”"),
        ("on hit: oldest = 1\nevict most oldest +", "2, column 20", "where a value should be"),
        ("evict most age\nevict random", "2, column 1", "already makes the choice"),
        ("evict random, then most age", "1, column 13", "no tie to break"),
        ("evict most victim.age", "1, column 12", "on evict:"),
        ("evict most 1 < age < 3", "1, column 20", "two comparisons"),
        ("evict most if(age = 1, 2, 3)", "1, column 19", "Write == to compare"),
        ("evict most min(age)", "1, column 12", "Write min(a, b)"),
        ("evict most flor(age)", "1, column 12", "Did you mean “floor”?"),
        ("evict most 2 age", "1, column 14", "Join values"),
        ("on hit: age = 0", "1, column 9", "cannot be set"),
        ("on hit: x += 1", "1, column 11", "x = x + 1"),
        ("x = 1", "1, column 1", "on request:"),
        ("on hit: x = 1\nmove least distance", "1, column 1", "has no variables"),
        ("move least age", "1, column 12", "distance, travelled, work"),
        (&deep, "1, column 33", "20 deep"),
        (&long, "1, column 2001", "2,000 characters"),
    ] {
        let message = compile("mine", text, 0).unwrap_err().to_string();
        assert!(message.starts_with(&format!("rule “mine”, line {place}: ")), "{message}");
        assert!(message.contains(part), "{message}");
    }
    for name in ["", "LRU", "a,b", " a", &"x".repeat(41)] {
        assert!(super::check_name(name).is_err(), "{name}");
    }
}

#[test]
fn a_plain_remedy_comes_with_the_mended_text() {
    for (text, is_for_caches, mended) in [
        ("evict least hits", true, Some("on hit: hits = hits + 1\nevict least hits")),
        ("# mine\nevict the oldest page # FIFO", true, Some("# mine\nevict oldest # FIFO")),
        ("send the nearest one", false, Some("move least distance")),
        ("move oldest", false, None),
        ("evict random\nevict the oldest page", true, None),
    ] {
        assert_eq!(mistake_in(text, is_for_caches).unwrap().mended.as_deref(), mended, "{text}");
    }
}

#[test]
fn a_failure_names_its_line_request_and_values() {
    let problem = paging(&[0, 1, 1, 2, 0, 3]);
    for (text, expected) in [
        (
            "on hit: x = 2\nevict least age / x",
            "line 2, request 4 (“3”): “age / x” divides by 0 for page “1”, where age = 2 and x = 0.",
        ),
        (
            "on request: x = (x + 1) * 100000\nevict least x",
            "line 1, request 3 (“2”): “(x + 1) * 100000” is beyond ±1,000,000,000 for page “2”, where x = 100000.",
        ),
        (
            "evict random by age - 2",
            "request 4 (“3”): “age - 2” is -1, a chance below 0, for page “2”",
        ),
        ("evict random by 0", "request 4 (“3”): “0” gives every choice a chance of 0"),
        ("evict most age\non evict: x = 1 / victim.x", "line 2, request 4 (“3”)"),
    ] {
        let message = failure(text, &problem).unwrap();
        assert!(message.contains(expected), "{message}");
    }
    let started =
        |text| failure(text, &CacheProblem { start: vec![0, 1], ..paging(&[2]) }).unwrap();
    assert!(started("on load: x = 1 / age\nevict most x").contains("loading the start (“1”)"));
    assert!(started("evict most 1 / (age - 1)").contains("request 1 (“3”)"));

    let line = on_a_line(&[0, 4], &[4, 1, 2]);
    let mut fleet = line.fleet(&rule("move least 1 / travelled + work"), 2, 1);
    fleet.serve_all(&line.metric, &line.requests);
    let message = fleet.check().unwrap_err().to_string();
    assert!(
        message.contains("request 2 (“1”): “1 / travelled” divides by 0 for server 1"),
        "{message}"
    );
}

#[test]
fn what_is_not_reached_cannot_fail() {
    let problem = paging(&[0, 1, 1, 2, 0, 3]);
    assert_eq!(failure("on hit: x = 2\nevict least if(x == 0, 9, 1 / x)", &problem), None);
    assert_eq!(failure("evict most age, then least 1 / 0", &problem), None);
}

#[test]
fn a_step_is_told_with_the_values_compared() {
    let run = replay(&example("srrip"), 3, &paging(&[0, 1, 2, 0, 3]));
    assert_eq!(run.frame(4).reason, "1 is cached, so mine sets its far to 0.");
    assert_eq!(
        run.frame(5).reason,
        "4 is missing, so mine evicts 2, which has the most far (2, against 0 for page 1 and 2 for \
         page 3), then the earliest load (rank 2, against 1 for page 3)."
    );
    let (own, line) = (rule("move least travelled, then least distance"), on_a_line(&[0, 4], &[3]));
    assert_eq!(
        steps(&own, &line)[0].reason(&own, &line.metric, &line.start),
        "mine moves server 2 to 3, a distance of 1: it has the least travelled (0, against 0 for \
         server 1), then the least distance (1, against 3 for server 1)."
    );
}

#[test]
fn rules_with_one_name_and_text_are_equal() {
    assert_eq!(rule("evict most age"), rule("evict most age"));
    assert_ne!(rule("evict most age"), rule("evict least age"));
    assert_ne!(rule("evict most age"), compile("other", "evict most age", 0).unwrap());
}
