//! Shares a list of jobs among all the cores.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

/// Runs `work` on each item, on other threads. `receive` gets each result on this thread as soon as
/// it is ready, so in no particular order.
pub(super) fn in_parallel<I: Sync, R: Send>(
    items: &[I],
    work: impl Fn(&I) -> R + Sync,
    mut receive: impl FnMut(R),
) {
    let cores = thread::available_parallelism().map_or(1, usize::from);
    let next_index = AtomicUsize::new(0);
    let run_jobs = |sender: mpsc::Sender<R>| {
        while let Some(item) = items.get(next_index.fetch_add(1, Ordering::Relaxed)) {
            if sender.send(work(item)).is_err() {
                return;
            }
        }
    };

    thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for _ in 0..cores.min(items.len()) {
            let sender = sender.clone();
            scope.spawn(|| run_jobs(sender));
        }
        // The results end when the last sender is dropped.
        drop(sender);
        for result in results {
            receive(result);
        }
    });
}
