//! What the engine knows of each code point, two look-ups away.

use super::Effect;
use crate::automata::Symbol;

const PAGE_BITS: u32 = 6;
const PAGE: usize = 1 << PAGE_BITS;
const PAGES: usize = (char::MAX as usize >> PAGE_BITS) + 1;

/// It is part of some member.
pub const KNOWN: u8 = 1;
/// It is a member on its own, and no context bears on its type or on its lowest target.
pub const FIXED: u8 = 2;
/// It is a member on its own, with no context.
pub const FREE: u8 = 4;
/// It is a member on its own.
pub const SINGLE: u8 = 8;

/// Code points that come second in a sequence share this many slots, numbered from 1.
pub const SLOTS: usize = 15;

#[derive(Clone, Copy, Debug, Default)]
pub struct Letter {
    pub flags: u8,
    /// Its slot, or 0 if it never comes second in a sequence.
    pub slot: u8,
    /// A bit for the slot of each code point that follows it at the start of a sequence.
    pub followers: u16,
    pub symbol: Symbol,
    /// The members that begin with it.
    pub first_member: u32,
    pub members_end: u32,
    /// Where `FIXED`: what stands for it in an index label.
    pub lowest: char,
    /// Where `FIXED`: what it adds to the type set when it is left as it is. It has a `bit`.
    pub effect: Effect,
    /// Those of the first 64 actions whose rule it may help to meet.
    pub possible_actions: u64,
}

impl Letter {
    #[inline]
    pub fn is(&self, flags: u8) -> bool {
        self.flags & flags == flags
    }

    /// Whether a sequence may begin with this code point and `next`.
    #[inline]
    pub fn may_join(&self, next: &Letter) -> bool {
        self.followers >> next.slot & 1 == 1
    }
}

#[derive(Debug)]
pub struct Letters {
    /// Where each page begins in `cells`. All unused pages share the blank one at 0.
    pages: Box<[u32; PAGES]>,
    cells: Vec<Letter>,
}

impl Letters {
    pub fn new() -> Self {
        Self {
            pages: Box::new([0; PAGES]),
            cells: vec![Letter::default(); PAGE],
        }
    }

    #[inline]
    pub fn get(&self, code_point: char) -> &Letter {
        &self.cells
            [self.pages[code_point as usize >> PAGE_BITS] as usize + code_point as usize % PAGE]
    }

    /// The letter at that place of a label, and whether a sequence may begin there.
    #[inline(always)]
    pub fn at(&self, label: &[char], place: usize) -> (&Letter, bool) {
        let letter = self.get(label[place]);
        let next = label.get(place + 1);
        (
            letter,
            next.is_some_and(|&next| letter.may_join(self.get(next))),
        )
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
