//! A budget of steps, so that no input can make a computation run on and on.
//!
//! Inner loops only `spend`, and stop early once the work `is_spent`. What they leave is then
//! incomplete, and looks just like "nothing found". So an answer about all labels leaves its
//! computation through `Work::complete`, which gives `Exhausted` in its place.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

/// How far long work may go, and a way to stop it. Its clones are cancelled with it.
///
/// It counts steps, not time, so that a result is the same on every machine. The limit holds for
/// each search on its own, so one budget serves any number of questions. By default, each kind of
/// search has the limit that the manual gives for it.
///
/// ```
/// let budget = lgrc::Budget::with_steps(1_000_000);
/// let handle = budget.clone();
/// std::thread::spawn(move || handle.cancel()).join().unwrap();
/// assert!(budget.is_cancelled());
/// ```
#[derive(Clone, Debug, Default)]
pub struct Budget {
    steps: Option<u64>,
    cancelled: Arc<AtomicBool>,
}

impl Budget {
    /// A budget that ends each search after about that many steps, each of up to 30 bytes of memory.
    pub fn with_steps(steps: u64) -> Self {
        Self {
            steps: Some(steps),
            ..Self::default()
        }
    }

    /// Stops the work under this budget, on whatever thread, and all that is begun under it later.
    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether it, or a clone of it, was cancelled.
    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    /// The meter for one search, whose limit is `usual_steps` unless the budget has one.
    pub(crate) fn work(&self, usual_steps: u64) -> Work {
        Work {
            cancelled: Some(self.cancelled.clone()),
            ..Work::new(self.steps.unwrap_or(usual_steps))
        }
    }
}

/// A computation was stopped before it had its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Exhausted {
    #[error("the work passed its limit of {0} steps")]
    Limit(u64),
    #[error("the work was cancelled")]
    Cancelled,
}

/// What is left of a budget for one computation. Once spent, it stays so.
#[derive(Debug)]
pub struct Work {
    limit: u64,
    left: Cell<u64>,
    cancelled: Option<Arc<AtomicBool>>,
}

impl Work {
    /// For work that nobody cancels.
    pub fn new(steps: u64) -> Self {
        Self {
            limit: steps,
            left: Cell::new(steps),
            cancelled: None,
        }
    }

    /// Tries one way to an answer, on a meter of its own that has one of so many `parts` of the limit.
    pub fn attempt<T>(
        &self,
        parts: u64,
        way: impl FnOnce(&Work) -> Result<T, Exhausted>,
    ) -> Result<Option<T>, Exhausted> {
        let part = Self {
            cancelled: self.cancelled.clone(),
            ..Self::new(self.limit / parts)
        };
        self.complete(way(&part).ok())
    }

    pub fn spend(&self, steps: usize) {
        self.left.set(self.left.get().saturating_sub(steps as u64));
    }

    /// Spends, and fails if nothing is left.
    pub fn charge(&self, steps: usize) -> Result<(), Exhausted> {
        self.spend(steps);
        self.complete(())
    }

    /// Once this holds, whatever was being computed may be incomplete and must not be used.
    pub fn is_spent(&self) -> bool {
        self.complete(()).is_err()
    }

    /// Gives `answer` only if nothing that went into it can have been cut short.
    pub fn complete<T>(&self, answer: T) -> Result<T, Exhausted> {
        let is_set = |flag: &AtomicBool| flag.load(Ordering::Relaxed);
        match self.left.get() {
            _ if self.cancelled.as_deref().is_some_and(is_set) => Err(Exhausted::Cancelled),
            0 => Err(Exhausted::Limit(self.limit)),
            _ => Ok(answer),
        }
    }
}
