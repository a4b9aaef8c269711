//! Paging's work function, as layers of pages (Koutsoupias and Papadimitriou).

use crate::space::Page;

/// The caches that OPT could hold now are those with at most j pages from layers 1 to j, for each j.
#[derive(Clone)]
pub struct Layers {
    k: u16,
    /// From 1 to k, or 0 for a page that no such cache holds.
    layer_of: Vec<u16>,
}

impl Layers {
    /// For a full cache of these pages.
    pub fn holding(pages: impl IntoIterator<Item = Page>, page_count: usize) -> Self {
        let mut layers = Self { k: 0, layer_of: vec![0; page_count] };
        for page in pages {
            layers.k += 1;
            layers.layer_of[page as usize] = layers.k;
        }
        layers
    }

    /// Whether OPT's cost rises by one. Takes time in proportion to the number of pages.
    pub fn request(&mut self, page: Page) -> bool {
        let own = self.layer_of[page as usize];
        let merged = if own == 0 { self.k } else { own };
        self.layer_of.iter_mut().for_each(|layer| *layer -= u16::from(*layer >= merged));
        self.layer_of[page as usize] = self.k;
        own == 0
    }

    /// Each page's layer, with the differences that cannot matter removed: a layer of one page
    /// limits nothing, so it counts as part of the next that does.
    pub fn levels(&self) -> Vec<u16> {
        let mut level = vec![0; usize::from(self.k) + 1];
        self.layer_of.iter().for_each(|&layer| level[usize::from(layer)] += 1);
        let mut binding = self.k;
        for layer in (1..=self.k).rev() {
            if level[usize::from(layer)] > 1 {
                binding = layer;
            }
            level[usize::from(layer)] = binding;
        }
        level[0] = 0;
        self.layer_of.iter().map(|&layer| level[usize::from(layer)]).collect()
    }
}
