//! Rules to start from.

pub struct Example {
    pub title: &'static str,
    /// The name that a copy of it is given.
    pub name: &'static str,
    pub text: &'static str,
}

const fn example(title: &'static str, name: &'static str, text: &'static str) -> Example {
    Example { title, name, text }
}

pub const FOR_CACHES: [Example; 6] = [
    example("LRU", "my-lru", "evict most recency"),
    example("FIFO", "my-fifo", "evict most age"),
    example(
        "Marker",
        "my-marker",
        "on request: marked = 1\n\
         evict least marked, then random\n\
         on evict: marked = marked - victim.marked",
    ),
    example(
        "GreedyDual",
        "my-greedy-dual",
        "on request: credit = weight\n\
         evict least credit\n\
         on evict: credit = credit - victim.credit",
    ),
    example(
        "LFU with fading counts",
        "fading-lfu",
        "on request: uses = min(uses + 1, 7)\n\
         evict least uses\n\
         on evict: uses = floor(uses / 2)",
    ),
    example(
        "SRRIP",
        "srrip",
        "on load: far = 2\n\
         on hit: far = 0\n\
         evict most far, then most age\n\
         on evict: far = far + 3 - victim.far",
    ),
];

pub const FOR_SERVERS: [Example; 4] = [
    example("Greedy", "my-greedy", "move least distance"),
    example("Balance", "my-balance", "move least travelled + distance"),
    example("Harmonic", "my-harmonic", "move random by 1 / distance"),
    example("WFA", "my-wfa", "move least work + distance"),
];
