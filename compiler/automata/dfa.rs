//! A compiled rule.
//!
//! One automaton serves both uses of a rule. As a whole-label rule it reads the label. As a context
//! it reads the label with two marks around the member under test, which only an anchor can match.
//! Look-behind and look-ahead thus need no machinery of their own.

use std::ops::Range;

use super::Symbol;

pub type State = u32;

/// The rule fails, whatever follows.
pub(super) const REJECTED: State = 0;
/// The rule matches, whatever follows.
pub(super) const ACCEPTED: State = 1;

pub(super) const OPEN: usize = 0;
pub(super) const CLOSE: usize = 1;
pub(super) const FIRST_COLUMN: usize = 2;

/// Beyond these sizes, a context is simply read from the start of the label.
const WINDOW_LENGTH: usize = 8;
const WINDOW_CELLS: usize = 1_000;

#[derive(Clone, Debug)]
pub(super) struct Table {
    pub width: usize,
    pub next: Vec<State>,
    pub accepts: Vec<bool>,
    pub start: State,
}

impl Table {
    pub fn row(&self, state: usize) -> &[State] {
        &self.next[state * self.width..][..self.width]
    }

    #[inline]
    fn follow(&self, state: State, column: usize) -> State {
        self.next[state as usize * self.width + column]
    }

    /// How many code points before a member decide the state, where that is a small fixed number.
    fn window(&self) -> Option<usize> {
        if self.next.len() > WINDOW_CELLS {
            return None;
        }
        let columns = FIRST_COLUMN..self.width;
        let mut reachable = vec![self.start];
        let mut done = 0;
        while let Some(&state) = reachable.get(done) {
            for next in columns.clone().map(|column| self.follow(state, column)) {
                if !reachable.contains(&next) {
                    reachable.push(next);
                }
            }
            done += 1;
        }
        let mut pairs: Vec<_> = reachable
            .into_iter()
            .map(|state| (self.start, state))
            .collect();
        for length in 0..=WINDOW_LENGTH {
            pairs.retain(|(guessed, real)| guessed != real);
            pairs.sort_unstable();
            pairs.dedup();
            if pairs.is_empty() || pairs.len() > WINDOW_CELLS {
                return pairs.is_empty().then_some(length);
            }
            let step = |(guessed, real)| {
                columns
                    .clone()
                    .map(move |column| (self.follow(guessed, column), self.follow(real, column)))
            };
            pairs = pairs.into_iter().flat_map(step).collect();
        }
        None
    }

    fn never_accepts_a_run_of(&self, column: usize) -> bool {
        let states =
            std::iter::successors(Some(self.start), |&state| Some(self.follow(state, column)));
        states
            .take(self.accepts.len())
            .all(|state| !self.accepts[state as usize])
    }
}

#[derive(Clone, Debug)]
pub struct Dfa {
    table: Table,
    /// By symbol.
    columns: Vec<u32>,
    window: usize,
    /// A column such that a label made only of its code points never matches.
    quiet: Option<usize>,
}

impl Dfa {
    pub(super) fn new(table: Table, columns: Vec<u32>, unmentioned: Option<usize>) -> Self {
        let window = table.window().unwrap_or(usize::MAX);
        let quiet = unmentioned.filter(|&column| table.never_accepts_a_run_of(column));
        Self {
            table,
            columns,
            window,
            quiet,
        }
    }

    pub fn start(&self) -> State {
        self.table.start
    }

    #[inline]
    pub fn step(&self, state: State, symbol: Symbol) -> State {
        self.table
            .follow(state, self.columns[symbol as usize] as usize)
    }

    /// The member under test begins here.
    #[inline]
    pub fn open(&self, state: State) -> State {
        self.table.follow(state, OPEN)
    }

    /// The member under test ends here.
    #[inline]
    pub fn close(&self, state: State) -> State {
        self.table.follow(state, CLOSE)
    }

    /// Whether the rule matches, if the label ends here.
    #[inline]
    pub fn accepts(&self, state: State) -> bool {
        self.table.accepts[state as usize]
    }

    /// Whether the rule matches, where nothing that follows can change it.
    #[inline]
    pub fn outcome(state: State) -> Option<bool> {
        (state <= ACCEPTED).then_some(state == ACCEPTED)
    }

    /// A label matches only if this holds for one of its symbols.
    pub fn may_match_with(&self, symbol: Symbol) -> bool {
        self.quiet != Some(self.columns[symbol as usize] as usize)
    }

    #[inline]
    fn run(&self, mut state: State, symbols: &[Symbol]) -> State {
        for &symbol in symbols {
            if state <= ACCEPTED {
                break;
            }
            state = self.step(state, symbol);
        }
        state
    }

    /// As a whole-label rule, in which an anchor matches nothing.
    #[inline]
    pub fn matches(&self, label: &[Symbol]) -> bool {
        self.accepts(self.run(self.start(), label))
    }

    /// As a context, with the anchor on `member`.
    #[inline]
    pub fn matches_around(&self, label: &[Symbol], member: Range<usize>) -> bool {
        let before = &label[member.start.saturating_sub(self.window)..member.start];
        let state = self.open(self.run(self.start(), before));
        Self::outcome(state).unwrap_or_else(|| {
            let state = self.close(self.run(state, &label[member.clone()]));
            self.accepts(self.run(state, &label[member.end..]))
        })
    }
}
