//! Pages and what it costs to evict them.

use std::sync::Arc;

use super::{Distance, Length, Place, UNIT};

/// Pages are numbered from 0, with no gaps.
pub type Page = u32;

/// Each page's eviction cost. The default is plain paging, where all are 1.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Weights(Option<Arc<[Length]>>);

impl Weights {
    /// Where an unused slot stands when a cache is seen as k servers. Leaving it is free.
    pub const EMPTY_SLOT: Place = Place::node(u32::MAX);

    pub fn new(by_page: Vec<Length>) -> Self {
        Self(Some(by_page.into()))
    }

    pub fn are_given(&self) -> bool {
        self.0.is_some()
    }

    #[inline]
    pub fn of(&self, page: Page) -> Length {
        self.0.as_ref().map_or(UNIT, |weights| weights[page as usize])
    }
}

/// A slot pays for the page that it gives up. This is not symmetric, but obeys the triangle
/// inequality, which is all that the offline optimum needs.
impl Distance for Weights {
    #[inline]
    fn distance(&self, from: Place, to: Place) -> Length {
        if from == to || from == Self::EMPTY_SLOT { 0 } else { self.of(from.node) }
    }
}
