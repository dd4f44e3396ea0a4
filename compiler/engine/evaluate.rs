//! A label's own disposition: RFC 7940 sections 8.1 and 8.3.

use super::cascade::Marks;
use super::index::Route;
use super::letters::{FIXED, FREE, KNOWN, Letter, SINGLE};
use super::{Check, Disposition, Effect, Engine};
use crate::automata::Symbol;

/// Why a label has its disposition. Places count code points from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Empty,
    /// The code point is part of no member.
    Foreign {
        at: usize,
    },
    /// The code point occurs only in sequences, and none of them begins here.
    Stranded {
        at: usize,
    },
    Context {
        at: usize,
        member: u32,
        check: Check,
    },
    /// The label is eligible, and this action of the `Cascade` fired.
    Action(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Evaluation {
    pub disposition: Disposition,
    pub cause: Cause,
}

/// A member, where it stands in a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Segment {
    pub start: usize,
    pub member: u32,
}

/// Buffers that outlive a label, so that evaluating the next one allocates nothing.
#[derive(Debug, Default)]
pub struct Scratch {
    pub(super) symbols: Vec<Symbol>,
    pub(super) index: Vec<char>,
    pub(super) routes: Vec<Option<Route>>,
    effects: Vec<Effect>,
}

impl Scratch {
    /// The index label of the label last evaluated, if it was eligible.
    #[inline]
    pub fn index(&self) -> &[char] {
        &self.index
    }
}

/// What an eligible label does to the first 64 actions, which are all that most rulesets have.
pub(super) struct Reading {
    marks: Marks,
    /// The actions whose rule its code points may meet.
    possible_actions: u64,
}

impl Engine {
    /// Also leaves the label's index label in `scratch`.
    #[inline(always)]
    pub fn evaluate(&self, label: &[char], scratch: &mut Scratch) -> Evaluation {
        let cascade = &self.cascade;
        let Reading {
            marks,
            possible_actions,
        } = match self.read(label, scratch) {
            Ok(reading) => reading,
            Err(cause) => {
                let disposition = cascade.invalid();
                return Evaluation { disposition, cause };
            }
        };
        let Scratch {
            symbols, effects, ..
        } = scratch;
        let fired = |word| match word {
            0 => marks.fired() & possible_actions,
            _ => self.marks_of(effects.iter().copied(), word).fired(),
        };
        let action = self.first_action(label, fired, symbols);
        Evaluation {
            disposition: cascade.disposition(action),
            cause: Cause::Action(action),
        }
    }

    /// The disposition of `variant` by a derivation that has `fired` these triggers, by words of 64.
    pub(super) fn derived(
        &self,
        variant: &[char],
        fired: impl Fn(usize) -> u64,
        scratch: &mut Scratch,
    ) -> Disposition {
        let Ok(reading) = self.read(variant, scratch) else {
            return self.cascade.invalid();
        };
        let fired = |word| match word {
            0 => fired(0) & reading.possible_actions,
            _ => fired(word),
        };
        (self.cascade).disposition(self.first_action(variant, fired, &mut scratch.symbols))
    }

    /// `symbols` are those of the label, or none until a rule needs them.
    #[inline(always)]
    fn first_action(
        &self,
        label: &[char],
        fired: impl Fn(usize) -> u64,
        symbols: &mut Vec<Symbol>,
    ) -> usize {
        self.cascade.first_firing(fired, |rule| {
            if symbols.is_empty() {
                self.spell(label, symbols);
            }
            self.dfa(rule).matches(symbols)
        })
    }

    /// For a single label; many go faster through `evaluate` with one `Scratch`.
    pub fn verdict(&self, label: &[char]) -> Evaluation {
        self.evaluate(label, &mut Scratch::default())
    }

    #[inline]
    pub fn is_valid(&self, verdict: Evaluation) -> bool {
        verdict.disposition != self.cascade.invalid()
    }

    pub fn accepts(&self, label: &[char]) -> bool {
        self.is_valid(self.verdict(label))
    }

    /// The members that the longest match takes, as far as it gets.
    pub fn segments(&self, label: &[char]) -> Vec<Segment> {
        let symbols = self.symbols(label);
        let mut segments = Vec::new();
        let mut start = 0;
        while start < label.len()
            && let Ok(member) = self.longest_member(label, &symbols, start)
        {
            segments.push(Segment { start, member });
            start += self.entry(member).text.len();
        }
        segments
    }

    /// The code points at which the longest match finds no member, if it goes on after each.
    pub fn misfits(&self, label: &[char]) -> Vec<char> {
        let symbols = self.symbols(label);
        let (mut misfits, mut at) = (Vec::new(), 0);
        while at < label.len() {
            let member = self.longest_member(label, &symbols, at).ok();
            misfits.extend(member.is_none().then_some(label[at]));
            at += member.map_or(1, |member| self.entry(member).text.len());
        }
        misfits
    }

    /// Leaves in `scratch` the index label of an eligible label. Its symbols and effects are there
    /// too, unless it took the short way.
    #[inline(always)]
    pub(super) fn read(&self, label: &[char], scratch: &mut Scratch) -> Result<Reading, Cause> {
        if label.is_empty() {
            return Err(Cause::Empty);
        }
        let (mut common, mut possible_actions, mut joined, mut effects) = (u8::MAX, 0, false, 0);
        let mut previous = &Letter::default();
        scratch.symbols.clear();
        // Copied first, so that the loop has no buffer to grow and keeps its sums in registers.
        label.clone_into(&mut scratch.index);
        for code_point in &mut scratch.index {
            let letter = self.letters.get(*code_point);
            common &= letter.flags;
            possible_actions |= letter.possible_actions;
            joined |= previous.may_join(letter);
            effects |= letter.effect.bit().unwrap_or(0);
            previous = letter;
            *code_point = letter.lowest;
        }
        if common & KNOWN == 0 {
            let is_known = |&&code_point: &&char| self.letters.get(code_point).is(KNOWN);
            let at = label.iter().take_while(is_known).count();
            return Err(Cause::Foreign { at });
        }
        // Most labels are a row of members that mean the same everywhere, and are done by now.
        let is_done = common & (FIXED | FREE) == FIXED | FREE
            && self.cascade.initial.len() == 1
            && !(joined && self.has_sequence(label));
        let marks = if is_done {
            self.marks_of(Effect::all_in(effects), 0)
        } else {
            self.spell(label, &mut scratch.symbols);
            self.segment(label, scratch)?;
            self.marks_of(scratch.effects.iter().copied(), 0)
        };
        Ok(Reading {
            marks,
            possible_actions,
        })
    }

    fn has_sequence(&self, label: &[char]) -> bool {
        let is_sequence = |member| self.entry(member).text.len() > 1;
        (0..label.len()).any(|at| {
            self.letters.at(label, at).1 && self.members_at(&label[at..]).any(is_sequence)
        })
    }

    #[inline]
    fn spell(&self, label: &[char], symbols: &mut Vec<Symbol>) {
        symbols.extend(
            label
                .iter()
                .map(|&code_point| self.letters.get(code_point).symbol),
        );
    }

    #[inline]
    fn marks_of(&self, effects: impl Iterator<Item = Effect>, word: usize) -> Marks {
        let marks = effects.map(|effect| self.cascade.marks(effect, word));
        marks.fold(self.cascade.initial[word], Marks::join)
    }

    #[inline(never)]
    fn segment(&self, label: &[char], scratch: &mut Scratch) -> Result<(), Cause> {
        let Scratch {
            symbols,
            index,
            effects,
            ..
        } = scratch;
        index.clear();
        effects.clear();
        let mut has_sequence = false;
        let mut start = 0;
        while start < label.len() {
            let (letter, joins) = self.letters.at(label, start);
            let is_alone = !joins && self.stands(letter, symbols, start);
            let member = if is_alone {
                letter.first_member
            } else {
                self.longest_member(label, symbols, start)?
            };
            if letter.is(FIXED) && member == letter.first_member {
                index.push(letter.lowest);
                effects.push(letter.effect);
                start += 1;
                continue;
            }
            let text = &self.entry(member).text;
            let before = effects.len();
            let live = self
                .live_arrows(member, symbols, start)
                .map(|(_, arrow)| arrow);
            effects.extend(
                live.filter(|arrow| arrow.target == *text)
                    .map(|arrow| arrow.effect),
            );
            if effects.len() == before {
                effects.push(Effect::UNMAPPED);
            }
            index.extend_from_slice(
                self.lowest(member, self.lowering_arrow(member, symbols, start)),
            );
            has_sequence |= text.len() > 1;
            start += text.len();
        }
        // Where the longest match took no sequence, there is no other partition.
        if has_sequence {
            self.lowest_over_partitions(label, scratch);
        }
        Ok(())
    }

    /// Whether the letter is a member whose contexts hold at that place.
    #[inline(always)]
    pub(super) fn stands(&self, letter: &Letter, symbols: &[Symbol], at: usize) -> bool {
        letter.is(FREE)
            || (letter.is(SINGLE)
                && self
                    .failing_context(letter.first_member, symbols, at)
                    .is_none())
    }

    #[inline]
    fn longest_member(&self, label: &[char], symbols: &[Symbol], at: usize) -> Result<u32, Cause> {
        let mut longest = Err(Cause::Stranded { at });
        for member in self.members_at(&label[at..]) {
            match self.failing_context(member, symbols, at) {
                None => longest = Ok(member),
                Some(check) if longest.is_err() => {
                    longest = Err(Cause::Context { at, member, check })
                }
                Some(_) => {}
            }
        }
        longest
    }
}
