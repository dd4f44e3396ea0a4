//! The disposition and index label of everyday labels, at one look-up for each code point.
//!
//! The automata that proofs use read a label from left to right, with finitely many states. Their
//! product is a subsequential transducer: each code point leads to one state, and writes the part
//! of the index label that has become certain. Under `a ~ ä`, an `ä` writes `a` at once.
//! Under `b ~ ca`, a `c` writes nothing until the next code point has shown which member it begins.
//!
//! The whole transducer could be huge, but the labels of a zone keep to a small part of it. So a
//! transition is worked out when it is first taken, as in the lazy automata of Cox, "Regular
//! Expression Matching in the Wild", 2010. Whatever is unusual gets no answer here, and is left to
//! the engine: an invalid label, a code point that is not plain, a table or a budget that is used up.

use self_cell::self_cell;

use super::plain::is_plain;
use super::rows::push_cell;
use crate::automata::{Interner, Work};
use crate::engine::{Disposition, Engine};
use crate::search::{
    Abstraction, Detail, Draft, Indexer, PrefixEvaluator, RuleAssumptions, Side, Subject,
};

/// A list as short as this is answered before a transducer has learned much.
pub const FEW_LABELS: usize = 5_000;

const TABLE_BITS: u32 = 16;
const TABLE: usize = 1 << TABLE_BITS;
/// Beyond these, look-ups would collide too often.
const MOST_TRANSITIONS: usize = TABLE / 2;
const LEARNING_WORK: u64 = 4_000_000;

/// The most that one transition writes, in bytes, and the most code points that it holds back.
const OUTPUT_BYTES: usize = 16;
/// Any label of the DNS fits.
pub const INDEX_BYTES: usize = 256;

/// The input after the last code point. It leads to the number of a disposition, not to a state.
const END: u32 = char::MAX as u32 + 1;
/// Where a transition leads that the engine must take.
const NO_ANSWER: u32 = u32::MAX;
const VACANT: u64 = u64::MAX;

#[derive(Clone, Copy)]
#[repr(align(32))]
struct Transition {
    /// The state and the input.
    key: u64,
    next: u32,
    written: u8,
    output: [u8; OUTPUT_BYTES],
}

const NO_TRANSITION: Transition = Transition {
    key: VACANT,
    next: NO_ANSWER,
    written: 0,
    output: [0; OUTPUT_BYTES],
};

/// For one thread. Setting it up costs as much as some thousands of labels.
pub struct Transducer<'e> {
    automata: OwnedAutomata<'e>,
    /// With linear probing, which is twice as fast here as a general hash map.
    table: Box<[Transition; TABLE]>,
    transitions: usize,
    index: [u8; INDEX_BYTES + OUTPUT_BYTES],
}

/// About a valid label.
pub struct Answer<'t> {
    pub disposition: Disposition,
    /// Begins with the index label, as a cell of a row.
    pub index: &'t [u8; INDEX_BYTES + OUTPUT_BYTES],
    pub index_length: usize,
}

impl<'e> Transducer<'e> {
    pub fn new(engine: &'e Engine) -> Self {
        let owner = (engine, Work::new(LEARNING_WORK));
        let table = vec![NO_TRANSITION; TABLE].try_into().ok();
        Self {
            automata: OwnedAutomata::new(owner, |(engine, work)| Automata::new(engine, work)),
            table: table.expect("it has that length"),
            transitions: 0,
            index: [0; _],
        }
    }

    /// Takes code points from `label` until it ends, or until it is clear that there is no answer.
    #[inline(always)]
    pub fn read(&mut self, label: impl Iterator<Item = char>) -> Option<Answer<'_>> {
        let (mut state, mut length) = (0, 0);
        for code_point in label {
            state = self.follow(state, code_point.into(), &mut length)?;
        }
        Some(Answer {
            disposition: Disposition::numbered(self.follow(state, END, &mut length)?),
            index: &self.index,
            index_length: length,
        })
    }

    #[inline(always)]
    fn follow(&mut self, state: u32, input: u32, length: &mut usize) -> Option<u32> {
        let key = u64::from(state) << 32 | u64::from(input);
        let mut slot = first_slot(state, input);
        if self.table[slot].key != key {
            slot = self.find_or_learn(slot, key)?;
        }
        let transition = &self.table[slot];
        // A copy of fixed size takes one instruction.
        *self.index.get_mut(*length..)?.first_chunk_mut()? = transition.output;
        *length += usize::from(transition.written);
        Some(transition.next).filter(|&next| next != NO_ANSWER)
    }

    #[cold]
    fn find_or_learn(&mut self, mut slot: usize, key: u64) -> Option<usize> {
        while ![key, VACANT].contains(&self.table[slot].key) {
            slot = (slot + 1) % TABLE;
        }
        if self.table[slot].key == VACANT {
            if self.transitions == MOST_TRANSITIONS {
                return None;
            }
            let learned = self.automata.with_dependent_mut(|(_, work), automata| {
                work.complete(()).ok()?;
                let transition = automata.transition((key >> 32) as u32, key as u32);
                work.complete(transition).ok()?
            });
            self.table[slot] = Transition {
                key,
                ..learned.unwrap_or(NO_TRANSITION)
            };
            self.transitions += 1;
        }
        Some(slot)
    }
}

/// Multiplicative hashing, of the two apart: only the state has to wait for the last look-up.
#[inline(always)]
fn first_slot(state: u32, input: u32) -> usize {
    let sum = (state.wrapping_mul(0x85EB_CA6B)).wrapping_add(input.wrapping_mul(0x9E37_79B1));
    (sum >> (u32::BITS - TABLE_BITS)) as usize
}

self_cell!(
    struct OwnedAutomata<'e> {
        owner: (&'e Engine, Work),
        #[not_covariant]
        dependent: Automata,
    }
);

struct Automata<'e> {
    evaluator: PrefixEvaluator<'e>,
    indexer: Indexer<'e>,
    states: Interner<(Side, Draft)>,
}

impl<'e> Automata<'e> {
    fn new(engine: &'e Engine, work: &'e Work) -> Self {
        let mut exact = Abstraction::new(&[engine], work);
        exact.follow_every_rule();
        Self {
            evaluator: PrefixEvaluator::new(&exact, 0, Detail::Disposition),
            indexer: Indexer::new(engine, OUTPUT_BYTES, work),
            states: Interner::starting_with(Default::default()),
        }
    }

    /// Without its key.
    fn transition(&mut self, state: u32, input: u32) -> Option<Transition> {
        let ((side, draft), mut cell) = (self.states[state], String::new());
        let next = match char::from_u32(input) {
            Some(code_point) if is_plain(code_point) => {
                let side = self.evaluator.read_label(side, &[code_point])?;
                let (draft, certain) = self.indexer.read(draft, &[code_point]).ok()?;
                push_cell(&mut cell, certain);
                self.states.intern((side, draft))
            }
            Some(_) => return None,
            None => {
                push_cell(&mut cell, self.indexer.finish(draft)?.iter().copied());
                let unused = &mut RuleAssumptions::default();
                let disposition = self.evaluator.disposition(side, Subject::Label, unused)?;
                disposition.number()
            }
        };
        let mut transition = Transition {
            next,
            written: cell.len() as u8,
            ..NO_TRANSITION
        };
        (transition.output.get_mut(..cell.len())?).copy_from_slice(cell.as_bytes());
        Some(transition)
    }
}
