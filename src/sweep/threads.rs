//! Spreading numbered pieces of work over threads.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// What one thread does: it sets up, and then sends results for each piece number that it takes.
pub type ThreadBody<'a, M> = dyn Fn(&mut dyn Iterator<Item = usize>, &mut dyn FnMut(M)) + Sync + 'a;

/// Hands out the numbers below `count`, in order, to whichever of `threads` is free. `receive` runs
/// on the calling thread, as results come. With one thread, or where none can be started, all of it does.
pub fn spread<M: Send>(
    threads: usize,
    count: usize,
    body: &ThreadBody<M>,
    receive: &mut dyn FnMut(M),
) {
    let next = AtomicUsize::new(0);
    let draw = || Some(next.fetch_add(1, Ordering::Relaxed)).filter(|&piece| piece < count);
    if cfg!(target_arch = "wasm32") || threads.min(count) <= 1 {
        return body(&mut (0..count), receive);
    }
    thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        let start = |sender: mpsc::Sender<M>| {
            // Sending fails only while the caller is panicking.
            let work = move || {
                body(&mut std::iter::from_fn(draw), &mut |result| drop(sender.send(result)));
            };
            thread::Builder::new().spawn_scoped(scope, work).ok()
        };
        let started: Vec<_> =
            std::iter::repeat_n(sender, threads.min(count)).filter_map(start).collect();
        if started.is_empty() {
            return body(&mut (0..count), receive);
        }
        results.into_iter().for_each(receive);
        for thread in started {
            thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
        }
    });
}
