//! What the engine knows of each code point, two look-ups away.

use super::Effect;
use crate::automata::Symbol;

const PAGE_BITS: u32 = 6;
const PAGE: usize = 1 << PAGE_BITS;

/// It is part of some member.
pub const KNOWN: u8 = 1;
/// It is a member on its own, and no context bears on its type or on its lowest target.
pub const FIXED: u8 = 2;
/// It is a member on its own, with no context.
pub const FREE: u8 = 4;
pub const STARTS_SEQUENCE: u8 = 8;
pub const SECOND_IN_SEQUENCE: u8 = 16;

#[derive(Clone, Copy, Debug, Default)]
pub struct Letter {
    pub flags: u8,
    pub symbol: Symbol,
    /// The members that begin with it.
    pub first_member: u32,
    pub members_end: u32,
    /// Where `FIXED`: what stands for it in an index label.
    pub lowest: char,
    /// Where `FIXED`: what it adds to the type set when it is left as it is.
    pub effect: Effect,
    /// Those of the first 64 actions whose rule it may help to meet.
    pub wakes: u64,
}

impl Letter {
    #[inline]
    pub fn is(&self, flags: u8) -> bool {
        self.flags & flags == flags
    }

    /// Whether a sequence may begin with this code point and `next`.
    #[inline]
    pub fn may_join(&self, next: &Letter) -> bool {
        self.is(STARTS_SEQUENCE) & next.is(SECOND_IN_SEQUENCE)
    }
}

#[derive(Debug)]
pub struct Letters {
    /// Where each page begins in `cells`. All unused pages share the blank one at 0.
    pages: Vec<u32>,
    cells: Vec<Letter>,
}

impl Letters {
    pub fn new() -> Self {
        Self {
            pages: vec![0; (char::MAX as usize >> PAGE_BITS) + 1],
            cells: vec![Letter::default(); PAGE],
        }
    }

    #[inline]
    pub fn get(&self, code_point: char) -> &Letter {
        &self.cells
            [self.pages[code_point as usize >> PAGE_BITS] as usize + code_point as usize % PAGE]
    }

    pub fn get_mut(&mut self, code_point: char) -> &mut Letter {
        let page = &mut self.pages[code_point as usize >> PAGE_BITS];
        if *page == 0 {
            *page = self.cells.len() as u32;
            self.cells
                .resize(self.cells.len() + PAGE, Letter::default());
        }
        &mut self.cells[*page as usize + code_point as usize % PAGE]
    }
}
