//! A k-server strategy of one's own: run it, sweep it over a trace, and solve it.
//!
//! `cargo run --example server_strategy`

use kserver_lab::{Algorithm, Error, Request, Scenario, ServerStrategy, Space, Trace, run, solve};

/// Sends the nearest server, with a discount for one that stands close to another and so is spare.
#[derive(Clone)]
struct Spare;

impl ServerStrategy for Spare {
    const IS_MEMORYLESS: bool = true;

    fn choose(&mut self, request: Request) -> usize {
        let k = request.distances().len();
        let price = |(server, distance): (usize, f64)| {
            let others = (0..k).filter(|&other| other != server);
            let gap = others.map(|other| request.between(server, other)).reduce(f64::min);
            (server, distance + gap.unwrap_or(0.0) / 2.0)
        };
        let prices = request.distances().enumerate().map(price);
        prices.min_by(|(_, a), (_, b)| a.total_cmp(b)).map_or(0, |(server, _)| server)
    }
}

fn main() -> Result<(), Error> {
    let spare = Algorithm::of_strategy("spare", |_| Spare)?;
    let rivals = [spare.clone(), Algorithm::find("dc")?];

    let scenario = Scenario::line(&[0.0, 1.0, 10.0], &[4.0, 7.5, 0.0, 9.0, 3.0, 4.0])?;
    println!("{}", run(&scenario.with_algorithms(&rivals)?).to_json());

    let trace = Trace::of_points("(98 183 37 122 14 124 65 67)x20".as_bytes())?;
    println!("{trace}");
    for point in trace.sweep(2..=4, &rivals)? {
        println!("k = {}: {} moves {}", point.k, point.algorithm, point.cost);
    }

    for algorithm in &rivals {
        let solution = solve(algorithm, 2, Space::Line(&[0, 1, 3]))?;
        let (id, cycle) = (algorithm.id(), solution.cycle.join(" "));
        match solution.ratio {
            Some((cost, opt)) => println!("{id}: the ratio is {cost}/{opt}, on {cycle}"),
            None => println!("{id}: the ratio is unbounded, on {cycle}"),
        }
    }
    Ok(())
}
