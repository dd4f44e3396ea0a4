//! Labels packed into one text, so that each costs its own bytes and a few more.

use crate::limits::LABEL_LENGTH;

const LENGTH_BITS: u32 = (4 * LABEL_LENGTH).ilog2() + 1;

/// Where a label starts in the text, and in the low bits its length. Rises in input order.
pub type Place = u64;

#[derive(Default)]
pub struct Store(String);

impl Store {
    pub fn push(&mut self, label: &[char]) -> Place {
        let (place, start) = (self.end(), self.0.len());
        self.0.extend(label);
        place | (self.0.len() - start) as u64
    }

    /// Above every place so far, and below every later one.
    pub fn end(&self) -> Place {
        (self.0.len() as u64) << LENGTH_BITS
    }

    /// Gives what must be added to each place of `later`.
    pub fn append(&mut self, later: &Self) -> Place {
        let shift = self.end();
        self.0 += &later.0;
        shift
    }

    pub fn label(&self, place: Place) -> &str {
        let (start, length) = (place >> LENGTH_BITS, place % (1 << LENGTH_BITS));
        &self.0[start as usize..][..length as usize]
    }
}
