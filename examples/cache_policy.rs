//! A cache policy of one's own: run it, sweep it over a trace, and solve it.
//!
//! `cargo run --example cache_policy [TRACE]`

use std::error::Error;
use std::fs::File;

use kserver_lab::{Algorithm, CachePolicy, Page, Scenario, Space, Trace, run, solve};

/// A hit moves a page one place towards the safe end of the queue, where new pages join.
#[derive(Clone, Default)]
struct Climb {
    /// The slots, with the next victim first.
    queue: Vec<usize>,
}

impl Climb {
    fn place_of(&self, slot: usize) -> Option<usize> {
        self.queue.iter().position(|&other| other == slot)
    }
}

impl CachePolicy for Climb {
    fn hit(&mut self, slot: usize) {
        if let Some(place) = self.place_of(slot).filter(|place| place + 1 < self.queue.len()) {
            self.queue.swap(place, place + 1);
        }
    }

    fn load(&mut self, slot: usize, _: Page) {
        self.queue.push(slot);
    }

    fn evict(&mut self, _: Page) -> usize {
        self.queue.remove(0)
    }

    fn role(&self, slot: usize) -> Option<u32> {
        self.place_of(slot).map(|place| place as u32)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let climb = Algorithm::of_policy("climb", |_| Climb::default())?;
    let rivals = [climb.clone(), Algorithm::find("lru")?, Algorithm::find("opt")?];

    let scenario = Scenario::paging(3, [7, 0, 1, 2, 0, 3, 0, 4, 2, 3, 0, 3, 2, 1, 2, 0, 1])?;
    println!("{}", run(&scenario.with_algorithms(&rivals)?).to_json());

    let trace = match std::env::args_os().nth(1) {
        Some(path) => Trace::of_pages(File::open(path)?)?,
        None => Trace::of_pages("(1 2 3 1 2 4 1 5 2 6 1 3 7 1 2 8)x50".as_bytes())?,
    };
    println!("{trace}");
    for point in trace.sweep([2, 4, 6], &rivals)? {
        println!("k = {}: {} has {} faults", point.k, point.algorithm, point.faults);
    }

    for k in 2..=4 {
        let solution = solve(&climb, k, Space::Pages(k + 2))?;
        let cycle = solution.cycle.join(" ");
        match solution.ratio {
            Some((cost, opt)) => println!("k = {k}: the ratio is {cost}/{opt}, on {cycle}"),
            None => println!("k = {k}: the ratio is unbounded, on {cycle}"),
        }
    }
    Ok(())
}
