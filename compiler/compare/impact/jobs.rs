//! Work in parts, which a front end may run on as many threads as it likes.

use std::ops::Range;

/// A part of some work, which needs no other.
pub type Job<'a> = Box<dyn FnOnce() + Send + 'a>;

/// Runs each of the jobs, and returns when all are done.
pub type Runner<'r> = &'r dyn Fn(Vec<Job>);

/// Small enough that a few costly labels keep no core waiting for long.
const NUMBERS_IN_A_JOB: usize = 64;

/// What `work` gives for the parts of `numbers`, in their order.
pub fn in_parts<T: Send>(
    numbers: Range<usize>,
    run: Runner,
    work: impl Fn(Range<usize>) -> Vec<T> + Sync,
) -> impl Iterator<Item = T> {
    let starts = numbers.clone().step_by(NUMBERS_IN_A_JOB);
    let mut results: Vec<Option<Vec<T>>> = starts.clone().map(|_| None).collect();
    let jobs = starts.zip(&mut results).map(|(start, result)| {
        let (part, work) = (start..numbers.end.min(start + NUMBERS_IN_A_JOB), &work);
        Box::new(move || *result = Some(work(part))) as Job
    });
    run(jobs.collect());
    results
        .into_iter()
        .flat_map(|result| result.expect("the runner runs each job"))
}
