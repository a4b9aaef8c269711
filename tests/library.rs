//! The public API, used as another crate would. Its algorithms restate built-in ones, which they
//! must then match.

use std::panic::{RefUnwindSafe, UnwindSafe};

use kserver_lab::{
    Algorithm, CachePolicy, Page, Report, Request, Scenario, ServerStrategy, Space, Trace, run,
    solve,
};

/// LRU, whose roles are its ranks times `stride`.
#[derive(Clone)]
struct Oldest {
    queue: Vec<usize>,
    stride: u32,
}

impl CachePolicy for Oldest {
    fn hit(&mut self, slot: usize) {
        self.queue.retain(|&other| other != slot);
        self.queue.push(slot);
    }

    fn load(&mut self, slot: usize, _: Page) {
        self.hit(slot);
    }

    fn evict(&mut self, _: Page) -> usize {
        self.queue[0]
    }

    fn role(&self, slot: usize) -> Option<u32> {
        self.queue.iter().position(|&other| other == slot).map(|rank| rank as u32 * self.stride)
    }
}

#[derive(Clone)]
struct Nearest;

impl ServerStrategy for Nearest {
    const IS_MEMORYLESS: bool = true;

    fn choose(&mut self, request: Request) -> usize {
        request.distances().enumerate().min_by(|(_, a), (_, b)| a.total_cmp(b)).unwrap().0
    }
}

/// Always evicts this slot.
#[derive(Clone)]
struct Fixed<const IS_RANDOMISED: bool>(usize);

impl<const IS_RANDOMISED: bool> CachePolicy for Fixed<IS_RANDOMISED> {
    const IS_RANDOMISED: bool = IS_RANDOMISED;

    fn evict(&mut self, _: Page) -> usize {
        self.0
    }
}

fn oldest(stride: u32) -> Algorithm {
    Algorithm::of_policy("oldest", move |_| Oldest { queue: Vec::new(), stride }).unwrap()
}

fn nearest() -> Algorithm {
    Algorithm::of_strategy("nearest", |_| Nearest).unwrap()
}

fn built_in(id: &str) -> Algorithm {
    Algorithm::find(id).unwrap()
}

fn numbers() -> String {
    (0..400_u32).map(|time| format!("{}\n", time * time % 101 % 13)).collect()
}

#[test]
fn own_algorithms_run_as_their_twins_do() {
    let pages = Scenario::paging(4, numbers().lines()).unwrap();
    let report = run(&pages.with_algorithms(&[oldest(1), built_in("lru")]).unwrap());
    assert!(report.cost("oldest") > Some(0.0));
    assert_eq!(report.cost("oldest"), report.cost("lru"));

    let line = Scenario::line(&[0.0, 10.0], &[1.5, 0.0, 1.5, 0.0, 10.0]).unwrap();
    let report = run(&line.with_algorithms(&[nearest(), built_in("greedy")]).unwrap());
    assert_eq!([report.cost("nearest"), report.cost("greedy")], [Some(6.0); 2]);
}

#[test]
fn own_algorithms_sweep_as_their_twins_do() {
    let text = numbers();
    for (trace, twins) in [
        (Trace::of_pages(text.as_bytes()), [oldest(1), built_in("lru")]),
        (Trace::of_points(text.as_bytes()), [nearest(), built_in("greedy")]),
    ] {
        let trace = trace.unwrap();
        assert!(trace.to_string().starts_with("400 requests to 13 p"), "{trace}");
        let points = trace.sweep(1..=6, &twins).unwrap();
        assert_eq!(points.len(), 12);
        for (k, pair) in (1..).zip(points.chunks(2)) {
            assert_eq!((pair[0].k, &*pair[0].algorithm), (k, twins[0].id()));
            assert_eq!((pair[0].cost, pair[0].ratio), (pair[1].cost, pair[1].ratio));
        }
    }
}

#[test]
fn own_algorithms_are_solved() {
    for stride in [1, 256, 1 << 16, 1 << 30] {
        assert_eq!(solve(&oldest(stride), 4, Space::Pages(6)).unwrap().ratio, Some((4, 1)));
    }
    assert_eq!(solve(&nearest(), 2, Space::Line(&[0, 1, 3])).unwrap().ratio, None);
}

/// FIFO, except that the page evicted last takes slot 0 when it comes back. After `patience`
/// evictions it stops describing itself.
#[derive(Clone)]
struct Haunted {
    pages: [usize; 2],
    next: usize,
    ghost: Option<usize>,
    patience: Option<u8>,
}

impl CachePolicy for Haunted {
    fn load(&mut self, slot: usize, page: Page) {
        self.pages[slot] = page.number;
    }

    fn evict(&mut self, page: Page) -> usize {
        let slot = if self.ghost == Some(page.number) { 0 } else { self.next };
        (self.next, self.ghost) = (1 - slot, Some(self.pages[slot]));
        self.patience = self.patience.map(|left| left.saturating_sub(1));
        slot
    }

    fn role(&self, slot: usize) -> Option<u32> {
        (self.patience != Some(0)).then_some(u32::MAX - slot as u32)
    }

    fn absent_role(&self, page: Page) -> Option<u32> {
        Some((self.ghost == Some(page.number)).into())
    }

    fn shared_role(&self) -> Option<u64> {
        Some(self.next as u64)
    }
}

#[test]
fn a_policy_may_remember_absent_pages_but_not_fall_silent() {
    let solved = |patience| {
        let new = move |_| Haunted { pages: [0; 2], next: 0, ghost: None, patience };
        solve(&Algorithm::of_policy("haunted", new).unwrap(), 2, Space::Pages(4))
    };
    // Two pages that take turns in slot 0 never dislodge the third.
    assert_eq!(solved(None).unwrap().ratio, None);
    assert!(solved(Some(2)).unwrap_err().to_string().contains("does not describe"));
}

#[test]
fn a_randomised_policy_gets_a_seed_for_each_trial() {
    let coin = Algorithm::of_policy("coin", |setup| Fixed::<true>(setup.seed as usize % setup.k));
    let (coin, trace) = ([coin.unwrap()], Trace::of_pages(numbers().as_bytes()).unwrap());
    let points = trace.sweep([5], &coin).unwrap();
    assert!(points[0].interval.is_some_and(|(low, high)| low < high));
    assert_eq!(points, trace.sweep([5], &coin).unwrap());
}

#[test]
fn mistakes_are_named() {
    let pages = || Scenario::paging(2, [1, 2, 3]).unwrap();
    let silent = Algorithm::of_policy("silent", |_| Fixed::<false>(0)).unwrap();
    let trace = Trace::of_pages("1 2 3".as_bytes()).unwrap();
    for (error, words) in [
        (Algorithm::of_strategy("LRU", |_| Nearest).unwrap_err(), "built-in"),
        (pages().with_algorithms(&[nearest()]).unwrap_err(), "does not run a cache"),
        (pages().with_algorithms(&[oldest(1), oldest(2)]).unwrap_err(), "twice"),
        (Scenario::line(&[0.0], &[f64::NAN]).unwrap_err(), "not a number"),
        (Scenario::line(&[], &[1.0]).unwrap_err(), "0 servers"),
        (trace.sweep([0], &[oldest(1)]).unwrap_err(), "0 frames"),
        (trace.sweep(1.., &[oldest(1)]).unwrap_err(), "more than 10,000"),
        (solve(&silent, 2, Space::Pages(3)).unwrap_err(), "cannot be solved"),
        (solve(&oldest(1), 3, Space::Pages(3)).unwrap_err(), "no game"),
    ] {
        assert!(error.to_string().contains(words), "{error}");
    }
}

#[test]
#[should_panic = "chose slot 2, but the slots are 0..2"]
fn a_slot_that_is_not_there_stops_the_run() {
    let wild = Algorithm::of_policy("wild", |setup| Fixed::<false>(setup.k)).unwrap();
    run(&Scenario::paging(2, [1, 2, 3]).unwrap().with_algorithms(&[wild]).unwrap());
}

// The released types keep their auto traits.
const _: () = {
    const fn shareable<T: Send + Sync + UnwindSafe + RefUnwindSafe>() {}
    const fn unwind_safe<T: UnwindSafe + RefUnwindSafe>() {}
    shareable::<Report>();
    shareable::<Algorithm>();
    unwind_safe::<Scenario>();
};
