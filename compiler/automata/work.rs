//! A budget of steps, so that no input can make a computation run on and on.

use std::cell::Cell;

/// Counts steps rather than time, so that a result is the same on every machine.
#[derive(Debug)]
pub struct Work {
    left: Cell<u64>,
}

impl Work {
    pub fn new(steps: u64) -> Self {
        Self {
            left: Cell::new(steps),
        }
    }

    pub fn spend(&self, steps: usize) {
        self.left.set(self.left.get().saturating_sub(steps as u64));
    }

    /// Once this holds, whatever was being computed may be incomplete and must not be used.
    pub fn is_spent(&self) -> bool {
        self.left.get() == 0
    }
}
