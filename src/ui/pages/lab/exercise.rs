//! Short random sequences to practise on. A number always gives the same one.

use super::run::Run;
use crate::document::draft::Draft;
use crate::document::edits::{fresh_name, points_for, with_requests};
use crate::random::Coin;
use crate::simulation::{Problem, ServerProblem};
use crate::space::{Names, SpaceKind};
use crate::text::space::parse_weights;

/// A larger cache would be tedious by hand.
const MOST_FRAMES: usize = 6;

/// `draft`, whose `run` this is, with the requests of the exercise with this number.
pub fn numbered(draft: &Draft, run: &Run, number: u64) -> Draft {
    let (mut draft, mut k) = (draft.clone(), run.scenario.k);
    let (sites, length): (Vec<String>, _) = match &run.scenario.problem {
        Problem::Cache(_) => {
            k = k.min(MOST_FRAMES);
            draft.k = k.to_string();
            [&mut draft.h, &mut draft.start, &mut draft.marked].into_iter().for_each(String::clear);
            (pages(&draft, k + 3).iter().map(str::to_owned).collect(), 2 * k + 8)
        }
        Problem::Servers(problem) => {
            let unasked = ServerProblem { requests: Default::default(), ..problem.clone() };
            let points = points_for(&unasked, 2 * k + 7).into_iter();
            (points.map(|point| problem.metric.label(point)).collect(), 8)
        }
    };
    // Enough different pages to force evictions.
    let (count, mut coin) = (sites.len() as u32, Coin::new(number, "exercise"));
    let fewest = (k.min(MOST_FRAMES) + 2).min(sites.len());
    loop {
        let mut drawn = vec![coin.below(count)];
        // A repeat is a hit under every rule, so only one frame makes it worth asking.
        let least_jump = u32::from(k > 1 && count > 1);
        while drawn.len() < length {
            drawn.push(
                (drawn[drawn.len() - 1] + least_jump + coin.below(count - least_jump)) % count,
            );
        }
        if (0..count).filter(|site| drawn.contains(site)).count() >= fewest {
            let labels: Vec<_> = drawn.iter().map(|&site| sites[site as usize].clone()).collect();
            return with_requests(&draft, &labels);
        }
    }
}

/// The pages that have a weight come first.
fn pages(draft: &Draft, count: usize) -> Names {
    let mut names = Names::default();
    if draft.kind() == Ok(SpaceKind::Weighted) {
        for (name, _) in parse_weights(&draft.weights).unwrap_or_default().iter().take(count) {
            names.intern(name);
        }
    }
    while names.len() < count {
        names.intern(&fresh_name(&names));
    }
    names
}

#[cfg(test)]
mod tests {
    use super::super::examples;
    use super::super::moment::Moment;
    use super::*;

    fn run_of(draft: &Draft) -> std::rc::Rc<Run> {
        Run::if_quick(draft.to_scenario().unwrap()).ok().unwrap()
    }

    #[test]
    fn every_example_gives_exercises_that_cost_something_and_follow_from_their_number() {
        for (title, draft) in examples::all_for("") {
            let scenario = Draft { requests: String::new(), ..draft.clone() };
            let exercise = numbered(&draft, &run_of(&scenario), 7);
            let run = run_of(&exercise);
            assert!(Moment::of(&run, run.len()).optimum.cost > 0, "{title}");
            assert_eq!(numbered(&exercise, &run, 7), exercise, "{title}");
            assert_ne!(numbered(&exercise, &run, 8), exercise, "{title}");
        }
    }
}
