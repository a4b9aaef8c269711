//! Two queues of cached pages and two of ghosts, the names of pages that have left.

use super::memory::Memory;
use crate::space::{Page, Total};

const NO_GHOST: u32 = u32::MAX;
/// The queue of the nodes that are not in use.
const SPARE: usize = 4;

#[derive(Clone, Copy)]
struct Node {
    older: u32,
    newer: u32,
    queue: u32,
    page: Page,
}

/// Queues 0 and 1 hold slots, and 2 and 3 ghosts. Each is a ring through a sentinel.
#[derive(Clone)]
pub struct Queues {
    /// The slots, then the ghosts, then the sentinels.
    nodes: Vec<Node>,
    sentinels: usize,
    lengths: [usize; SPARE + 1],
    ghost_of: Vec<u32>,
}

/// The queues, for the stage to draw.
#[derive(Clone, Debug, PartialEq)]
pub struct QueuePicture {
    /// Numbered as in `Queues`. One that is not in use has no name.
    pub names: [&'static str; 4],
    /// Oldest first, each with its bit or count.
    pub pages: [Vec<(Page, u8)>; 4],
    /// A hand or a target, and how many pages lie to its left.
    pub pointer: (String, f64),
}

impl Queues {
    pub fn new(k: usize, page_count: usize, ghosts: usize) -> Self {
        let slots = k.min(page_count);
        let sentinels = slots + ghosts.min(page_count - slots + 1);
        // A node that links to itself is unlinked without harm.
        let alone = |own| Node { older: own, newer: own, queue: SPARE as u32, page: 0 };
        let mut queues = Self {
            nodes: (0..=(sentinels + SPARE) as u32).map(alone).collect(),
            sentinels,
            lengths: [0, 0, 0, 0, sentinels],
            ghost_of: vec![NO_GHOST; if ghosts > 0 { page_count } else { 0 }],
        };
        (slots..sentinels).for_each(|ghost| queues.push(SPARE, ghost));
        queues
    }

    #[inline]
    pub fn len(&self, queue: usize) -> usize {
        self.lengths[queue]
    }

    #[inline]
    pub fn queue_of(&self, node: usize) -> usize {
        self.nodes[node].queue as usize
    }

    /// The queue must not be empty.
    #[inline]
    pub fn oldest(&self, queue: usize) -> usize {
        self.nodes[self.sentinels + queue].newer as usize
    }

    #[inline]
    pub fn newer(&self, node: usize) -> Option<usize> {
        Some(self.nodes[node].newer as usize).filter(|&newer| newer < self.sentinels)
    }

    /// Oldest first.
    pub fn nodes(&self, queue: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(self.newer(self.sentinels + queue), |&node| self.newer(node))
    }

    /// Moves a node from wherever it is to the newest end of `queue`.
    #[inline]
    pub fn push(&mut self, queue: usize, node: usize) {
        let Node { older, newer, queue: from, page } = self.nodes[node];
        self.nodes[older as usize].newer = newer;
        self.nodes[newer as usize].older = older;
        self.lengths[from as usize] -= 1;
        self.lengths[queue] += 1;
        let sentinel = self.sentinels + queue;
        let newest = std::mem::replace(&mut self.nodes[sentinel].older, node as u32);
        self.nodes[newest as usize].newer = node as u32;
        self.nodes[node] =
            Node { older: newest, newer: sentinel as u32, queue: queue as u32, page };
    }

    #[inline]
    pub fn load(&mut self, queue: usize, slot: usize, page: Page) {
        self.nodes[slot].page = page;
        self.push(queue, slot);
    }

    /// The ghost of an absent page.
    #[inline]
    pub fn ghost(&self, page: Page) -> Option<usize> {
        Some(self.ghost_of[page as usize])
            .filter(|&ghost| ghost != NO_GHOST)
            .map(|ghost| ghost as usize)
    }

    /// Makes a ghost of the page in `slot`. There must be room for it.
    #[inline]
    pub fn add_ghost(&mut self, queue: usize, slot: usize) {
        let (ghost, page) = (self.oldest(SPARE), self.nodes[slot].page);
        self.ghost_of[page as usize] = ghost as u32;
        self.load(queue, ghost, page);
    }

    #[inline]
    pub fn forget(&mut self, ghost: usize) {
        self.ghost_of[self.nodes[ghost].page as usize] = NO_GHOST;
        self.push(SPARE, ghost);
    }

    /// Writes each page's queue and its place in it.
    pub fn encode_state(&self, memory: &mut Memory) {
        for queue in 0..SPARE {
            for (rank, node) in self.nodes(queue).enumerate() {
                memory.page(self.nodes[node].page, (rank * SPARE + queue) as Total);
            }
        }
    }

    /// `counts` is empty, or has a number for each slot.
    pub fn picture(
        &self,
        names: [&'static str; 4],
        counts: &[u8],
        pointer: (String, f64),
    ) -> QueuePicture {
        let mut pages = [const { Vec::new() }; 4];
        for (queue, list) in pages.iter_mut().enumerate() {
            for node in self.nodes(queue) {
                let count = counts.get(node).filter(|_| queue < 2);
                list.push((self.nodes[node].page, count.copied().unwrap_or(0)));
            }
        }
        QueuePicture { names, pages, pointer }
    }
}
