//! A stream of jobs, done on all cores, whose results keep their order.

use std::sync::mpsc::sync_channel;
use std::thread;

use crate::cli::outcome::Failure;

/// How many jobs, and how many results, may wait for each worker. This bounds the memory used.
const QUEUE_LENGTH: usize = 2;

/// Jobs are dealt out in turn, and results are collected in the same turn. Each thread gets the
/// function that does its jobs from `new_worker`.
pub fn map_in_order<Job: Send, T: Send, Worker: FnMut(Job) -> T>(
    mut next_job: impl FnMut() -> Result<Option<Job>, Failure> + Send,
    new_worker: impl Fn() -> Worker + Sync,
    mut gather: impl FnMut(T) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let cannot_start = |error| Failure::new(format!("cannot start a thread: {error}"));
    thread::scope(|scope| {
        let (mut inboxes, mut outboxes) = (Vec::new(), Vec::new());
        for _ in 0..thread::available_parallelism().map_or(1, usize::from) {
            let (inbox, jobs) = sync_channel(QUEUE_LENGTH);
            let (results, outbox) = sync_channel(QUEUE_LENGTH);
            let new_worker = &new_worker;
            let worker = move || {
                let mut work = new_worker();
                jobs.iter().all(|job| results.send(work(job)).is_ok())
            };
            (thread::Builder::new().spawn_scoped(scope, worker)).map_err(cannot_start)?;
            inboxes.push(inbox);
            outboxes.push(outbox);
        }
        let deal = move || {
            for inbox in inboxes.iter().cycle() {
                if next_job()?.is_none_or(|job| inbox.send(job).is_err()) {
                    break;
                }
            }
            Ok(())
        };
        let dealer = (thread::Builder::new().spawn_scoped(scope, deal)).map_err(cannot_start)?;
        let mut results = outboxes
            .iter()
            .cycle()
            .map_while(|outbox| outbox.recv().ok());
        results.try_for_each(&mut gather)?;
        drop(outboxes);
        dealer
            .join()
            .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
