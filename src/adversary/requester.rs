//! The opponents of a player who is the algorithm.

use super::arena::Arena;
use super::workload::Workload;
use crate::best::Chain;
use crate::random::Coin;
use crate::space::Place;

#[derive(Clone, Copy)]
pub enum Requester<'a> {
    /// Always the first site that the player does not cover.
    Cruel,
    /// A sequence that the seed fixes.
    Uniform,
    /// The seed fixes its draws. It repeats only those free requests that the player does not cover.
    Chain(&'a Chain),
}

/// Gives the next site, when told where the player's pages or servers are.
type Requests<'a> = Box<dyn FnMut(&[Place]) -> u32 + 'a>;

impl<'a> Requester<'a> {
    pub(super) fn start(self, arena: &'a Arena, length: usize) -> Requests<'a> {
        match self {
            Self::Cruel => Box::new(|covered| {
                arena.sites().find(|&site| !covered.contains(&arena.place(site))).unwrap_or(0)
            }),
            Self::Uniform => {
                let sites = Workload::Uniform.generate(arena.sites().len(), length, arena.seed);
                let mut sites = sites.into_iter().flatten();
                Box::new(move |_| sites.next().unwrap_or(0))
            }
            Self::Chain(chain) => {
                let mut position = chain.start(arena.space.empty().server_start());
                let mut coin = Coin::new(arena.seed, "chain");
                Box::new(move |covered| {
                    let uncovered =
                        chain.free(position).into_iter().find(|place| !covered.contains(place));
                    let request = uncovered.unwrap_or_else(|| {
                        let request;
                        (request, position) = chain.next(position).draw(&mut coin);
                        request
                    });
                    arena.site_at(request).unwrap_or(0)
                })
            }
        }
    }
}
