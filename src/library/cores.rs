//! The one thing that is asked of the machine. The layers below are told.

/// How many threads can run at once.
pub fn cores() -> usize {
    std::thread::available_parallelism().map_or(1, usize::from)
}
