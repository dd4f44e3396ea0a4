//! A label's own disposition: RFC 7940 sections 8.1 and 8.3.

use super::index::Route;
use super::letters::{FIXED, FREE, KNOWN, Letter};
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
pub struct Verdict {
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

impl Engine {
    /// Also leaves the label's index label in `scratch`.
    pub fn evaluate(&self, label: &[char], scratch: &mut Scratch) -> Verdict {
        match self.read(label, scratch) {
            Err(cause) => Verdict {
                disposition: self.cascade.invalid(),
                cause,
            },
            Ok(woken) => {
                let cascade = &self.cascade;
                let fired = |word: usize| {
                    let effects = scratch
                        .effects
                        .iter()
                        .map(|&effect| cascade.marks(effect, word));
                    let fired = effects
                        .fold(cascade.initial[word], |all, marks| all.join(marks))
                        .fired();
                    if word == 0 { fired & woken } else { fired }
                };
                let action =
                    cascade.first_firing(fired, |rule| self.dfa(rule).matches(&scratch.symbols));
                Verdict {
                    disposition: cascade.disposition(action),
                    cause: Cause::Action(action),
                }
            }
        }
    }

    /// For a single label; many go faster through `evaluate` with one `Scratch`.
    pub fn verdict(&self, label: &[char]) -> Verdict {
        self.evaluate(label, &mut Scratch::default())
    }

    #[inline]
    pub fn is_valid(&self, verdict: Verdict) -> bool {
        verdict.disposition != self.cascade.invalid()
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

    /// Fills `scratch` for an eligible label, and gives the actions that its code points wake.
    #[inline]
    pub(super) fn read(&self, label: &[char], scratch: &mut Scratch) -> Result<u64, Cause> {
        if label.is_empty() {
            return Err(Cause::Empty);
        }
        let Scratch {
            symbols,
            index,
            effects,
            ..
        } = scratch;
        symbols.resize(label.len(), 0);
        index.resize(label.len(), '\0');
        effects.resize(label.len(), Effect::UNTYPED);
        let (mut common, mut woken, mut joined) = (u8::MAX, 0, false);
        let mut previous = &Letter::default();
        for (((&code_point, symbol), lowest), effect) in
            label.iter().zip(symbols).zip(index).zip(effects)
        {
            let letter = self.letters.get(code_point);
            (*symbol, *lowest, *effect) = (letter.symbol, letter.lowest, letter.effect);
            common &= letter.flags;
            woken |= letter.wakes;
            joined |= previous.may_join(letter);
            previous = letter;
        }
        if common & KNOWN == 0 {
            let at = label
                .iter()
                .take_while(|&&code_point| self.letters.get(code_point).is(KNOWN))
                .count();
            return Err(Cause::Foreign { at });
        }
        // Most labels are a row of members that mean the same everywhere, and are done by now.
        if joined || common & (FIXED | FREE) != FIXED | FREE {
            self.segment(label, scratch)?;
        }
        Ok(woken)
    }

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
        while let Some(&code_point) = label.get(start) {
            let letter = self.letters.get(code_point);
            let joins = label
                .get(start + 1)
                .is_some_and(|&next| letter.may_join(self.letters.get(next)));
            let member = if letter.is(FREE) && !joins {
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
