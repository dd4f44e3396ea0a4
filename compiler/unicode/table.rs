//! One property across every release, in the form that the generator writes.

use super::{CodePointSet, Version};

/// A set of releases, as one bit for each of `Version::AVAILABLE`.
pub type Releases = u32;

pub const LATEST: Releases = 1 << (Version::AVAILABLE.len() - 1);

pub fn release(version: Version) -> Option<Releases> {
    let index = Version::AVAILABLE.binary_search(&version).ok()?;
    Some(1 << index)
}

pub struct Table {
    /// The value of a code point that has no row in a release.
    pub default: u16,
    /// The spellings of each value: that of UAX 42, then its aliases.
    pub values: &'static [&'static [&'static str]],
    /// First and last code point, value, and the releases in which that holds.
    /// Ascending; the ranges of two rows are equal or disjoint. Only in `scx` does a code point
    /// have two values in one release.
    pub rows: &'static [(u32, u32, u16, Releases)],
}

impl Table {
    pub fn value(&self, release: Releases, code_point: char) -> u16 {
        let code_point = u32::from(code_point);
        let start = self
            .rows
            .partition_point(|&(_, last, ..)| last < code_point);
        self.rows[start..]
            .iter()
            .take_while(|&&(first, ..)| first <= code_point)
            .find(|&&(.., releases)| releases & release != 0)
            .map_or(self.default, |&(_, _, value, _)| value)
    }

    /// The spellings of the value that `code_point` has in the latest release.
    pub fn latest(&self, code_point: char) -> &'static [&'static str] {
        self.values[usize::from(self.value(LATEST, code_point))]
    }

    /// The code points that have any of `values`.
    pub fn set(&self, release: Releases, values: &[u16]) -> CodePointSet {
        // The default has no rows, so it is what the other values leave.
        let inverted = values.contains(&self.default);
        let ranges = self
            .rows
            .iter()
            .filter(|(_, _, value, releases)| {
                releases & release != 0 && values.contains(value) != inverted
            })
            .filter_map(|&(first, last, ..)| char::from_u32(first).zip(char::from_u32(last)));
        let set = CodePointSet::from_ranges(ranges);
        if inverted { set.complement() } else { set }
    }

    /// The releases in which `value` has rows.
    pub fn releases_with(&self, value: u16) -> Releases {
        self.rows
            .iter()
            .filter(|&&(_, _, found, _)| found == value)
            .fold(0, |all, &(.., releases)| all | releases)
    }
}
