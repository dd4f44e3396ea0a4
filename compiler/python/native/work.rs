//! Long work, without the interpreter lock.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use lgrc::{Budget, Error};
use pyo3::prelude::*;

use crate::errors::raise;

/// As much as the command has, for deeply nested rules. A Python thread may have far less.
const STACK_BYTES: usize = 8 << 20;
const BETWEEN_SIGNAL_CHECKS: Duration = Duration::from_millis(50);

/// Runs `job` on a thread of its own, and cancels its budget if a signal handler raises, as that
/// of Ctrl+C does. Python runs handlers only on its main thread, which must therefore stay free.
pub fn interruptible<T: Send>(
    py: Python<'_>,
    steps: Option<u64>,
    job: impl FnOnce(&Budget) -> Result<T, Error> + Send,
) -> PyResult<T> {
    let budget = &steps.map_or_else(Budget::default, Budget::with_steps);
    let answer = py.detach(|| {
        thread::scope(|scope| {
            let (running, ended) = mpsc::channel::<()>();
            let builder = thread::Builder::new().stack_size(STACK_BYTES);
            let worker = builder.spawn_scoped(scope, move || {
                let _running = running;
                job(budget)
            })?;
            while ended.recv_timeout(BETWEEN_SIGNAL_CHECKS) == Err(RecvTimeoutError::Timeout) {
                let checked = Python::try_attach(|py| py.check_signals());
                checked.transpose().inspect_err(|_| budget.cancel())?;
            }
            PyResult::Ok(
                worker
                    .join()
                    .unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            )
        })
    })?;
    answer.map_err(raise)
}
