//! Remembers facts about code points, since a search of Unicode's tables is too slow for each one of a zone.

use std::sync::atomic::{AtomicU8, Ordering};

const KNOWN: u8 = 0x80;

/// Seven bits about each code point of the Basic Multilingual Plane.
pub struct Memo([AtomicU8; 0x1_0000]);

impl Memo {
    pub const fn new() -> Self {
        Self([const { AtomicU8::new(0) }; _])
    }

    /// What `look_up` gives, which must always be the same function.
    #[inline]
    pub fn get(&self, code_point: char, look_up: impl Fn(char) -> u8) -> u8 {
        let Some(cell) = self.0.get(code_point as usize) else {
            return look_up(code_point);
        };
        let mut bits = cell.load(Ordering::Relaxed);
        if bits == 0 {
            bits = KNOWN | look_up(code_point);
            cell.store(bits, Ordering::Relaxed);
        }
        bits & !KNOWN
    }

    #[inline]
    pub fn holds(&self, code_point: char, look_up: impl Fn(char) -> bool) -> bool {
        self.get(code_point, |code_point| look_up(code_point).into()) == 1
    }
}
