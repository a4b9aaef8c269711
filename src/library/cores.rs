//! The number of cores. The layers below take it as an argument, so that they stay deterministic.

/// How many threads can run at once.
pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}
