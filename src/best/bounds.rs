//! Giving the states more memory until the two bounds meet.
//!
//! The strategy's own value is no lower bound. On a circle of 6 with k = 2 it is 20/13 with one work
//! function remembered, and 23/15 with two.

use std::rc::Rc;

use dashu_ratio::RBig;

use super::configurations::Configurations;
use super::fraction::{float, rounded_down, rounded_up};
use super::game::Game;
use super::instance::MAX_SIZE;
use super::lower::LowerBound;
use super::result::{BestRatio, PLACES};
use super::upper::UpperBound;

/// Rounding alone can leave a gap this wide, which more memory would not close.
const ROUNDING_GAP: f64 = 1e-6;
/// The limit on a game with more memory. It is lower, as there is already an answer to give.
const MAX_LATER_SIZE: usize = 5_000;

#[derive(Clone, Copy)]
pub struct Effort {
    pub max_memory: usize,
    /// For finding each exact vertex. See `equations::satisfy`.
    pub max_exact_work: u64,
}

impl Effort {
    pub const USUAL: Self = Self { max_memory: 8, max_exact_work: 20_000_000 };
}

/// The best of each bound, with the game that it was found in.
pub struct Bounds<'a> {
    pub upper: (Rc<Game<'a>>, UpperBound),
    /// None where the bound is just 1.
    pub lower: Option<(Rc<Game<'a>>, LowerBound)>,
}

impl<'a> Bounds<'a> {
    /// Calls `report` whenever it goes on to more memory. None if even the first game cannot be solved.
    pub fn find(
        configurations: &'a Configurations,
        effort: Effort,
        report: &mut dyn FnMut(BestRatio),
    ) -> Option<Self> {
        let (mut found, mut state_count) = (None::<Self>, 0);
        for memory in 1..=effort.max_memory {
            let max_size = if memory == 1 { MAX_SIZE } else { MAX_LATER_SIZE };
            let Some(game) = Game::new(configurations, memory, max_size).map(Rc::new) else {
                break;
            };
            if std::mem::replace(&mut state_count, game.states.len()) == game.states.len() {
                break;
            }
            found.iter().for_each(|bounds| report(bounds.ratio()));
            let Some(upper) = UpperBound::find(&game, effort.max_exact_work) else { break };
            let lower = LowerBound::find(&game, &upper, effort.max_exact_work);
            let latest =
                Self { lower: lower.map(|lower| (Rc::clone(&game), lower)), upper: (game, upper) };
            let improved = match found.take() {
                Some(earlier) => earlier.improved_by(latest),
                None => latest,
            };
            let bounds = found.insert(improved);
            if float(&(&bounds.upper.1.ratio - bounds.lower_ratio())) < ROUNDING_GAP {
                break;
            }
        }
        found
    }

    fn improved_by(self, later: Self) -> Self {
        let has_better_lower = self.lower.is_none() || later.lower_ratio() > self.lower_ratio();
        Self {
            upper: if later.upper.1.ratio < self.upper.1.ratio { later.upper } else { self.upper },
            lower: if has_better_lower { later.lower } else { self.lower },
        }
    }

    pub fn lower_ratio(&self) -> RBig {
        self.lower.as_ref().map_or(RBig::ONE, |(_, lower)| lower.ratio.clone().max(RBig::ONE))
    }

    pub fn ratio(&self) -> BestRatio {
        let (lower, upper) = (&self.lower_ratio(), &self.upper.1.ratio);
        if lower == upper {
            return BestRatio {
                fraction: Some(upper.to_string()),
                lower: float(lower),
                upper: float(upper),
            };
        }
        BestRatio {
            fraction: None,
            lower: rounded_down(lower, PLACES),
            upper: rounded_up(upper, PLACES),
        }
    }
}
