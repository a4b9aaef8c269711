//! Rules to start from.

pub struct Example {
    pub title: &'static str,
    pub text: &'static str,
}

const fn example(title: &'static str, text: &'static str) -> Example {
    Example { title, text }
}

pub const FOR_CACHES: [Example; 6] = [
    example("LRU", "evict least recent"),
    example("FIFO", "evict oldest"),
    example(
        "Marker",
        "on request: marked = 1\n\
         evict least marked, then random\n\
         on evict: marked = marked - victim.marked",
    ),
    example(
        "GreedyDual",
        "on request: credit = weight\n\
         evict least credit\n\
         on evict: credit = credit - victim.credit",
    ),
    example(
        "LFU with fading counts",
        "on request: uses = min(uses + 1, 7)\n\
         evict least uses\n\
         on evict: uses = floor(uses / 2)",
    ),
    example(
        "SRRIP",
        "on load: far = 2\n\
         on hit: far = 0\n\
         evict most far, then oldest\n\
         on evict: far = far + 3 - victim.far",
    ),
];

pub const FOR_SERVERS: [Example; 4] = [
    example("Greedy", "move least distance"),
    example("Balance", "move least travelled + distance"),
    example("Harmonic", "move random by 1 / distance"),
    example("WFA", "move least work + distance"),
];

/// The first is what a new rule starts as.
pub fn for_kind(is_for_caches: bool) -> &'static [Example] {
    if is_for_caches { &FOR_CACHES } else { &FOR_SERVERS }
}
