//! Searches coarsely first, and takes in more detail only when a candidate proves spurious.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::breadth_first::{CandidateWitness, Machine, shortest_candidate};
use super::rule_assumptions::{RuleOf, Subject};
use super::{Detail, Pairs, PrefixEvaluator, Watcher};
use crate::automata::{Exhausted, Work, shortest_word};
use crate::engine::{Engine, Step, TriggerStates};
use crate::limits;

/// What stopped a search short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    Work,
    Lag,
    Cancelled,
}

impl From<Exhausted> for Cut {
    fn from(exhausted: Exhausted) -> Self {
        match exhausted {
            Exhausted::Limit(_) => Self::Work,
            Exhausted::Cancelled => Self::Cancelled,
        }
    }
}

impl Cut {
    pub fn cause(self) -> &'static str {
        match self {
            Self::Work => "the search reached its work limit",
            Self::Lag => "the search lost track of two readings of a label that drift far apart",
            Self::Cancelled => "the search was cancelled",
        }
    }

    pub fn explanation(self, complete_to: usize) -> String {
        let cause = self.cause();
        let way_forward = match self {
            Self::Work => ", and a higher work limit may decide it",
            Self::Lag | Self::Cancelled => "",
        };
        format!("{cause}; it covered the labels of up to {complete_to} code points{way_forward}")
    }
}

#[derive(Debug)]
pub enum SearchResult<W> {
    /// A shortest witness, confirmed on the engine.
    Witness(W),
    Nothing,
    /// There is no witness among the labels of up to `complete_to` code points.
    Unknown {
        complete_to: usize,
        cut: Cut,
    },
}

impl<W> SearchResult<W> {
    pub fn map<V>(self, convert: impl FnOnce(W) -> V) -> SearchResult<V> {
        match self {
            Self::Witness(witness) => SearchResult::Witness(convert(witness)),
            Self::Nothing => SearchResult::Nothing,
            Self::Unknown { complete_to, cut } => SearchResult::Unknown { complete_to, cut },
        }
    }

    /// A witness of this search or else of the next; `Nothing` only if both find nothing.
    pub fn or_else(self, next: impl FnOnce() -> Self) -> Self {
        let Self::Unknown { complete_to, .. } = self else {
            return if matches!(self, Self::Nothing) {
                next()
            } else {
                self
            };
        };
        match next() {
            Self::Nothing => self,
            Self::Unknown {
                complete_to: further,
                ..
            } if further > complete_to => self,
            other => other,
        }
    }
}

/// How much detail one round of a search takes in.
pub struct Abstraction<'e> {
    pub engines: Vec<&'e Engine>,
    pub work: &'e Work,
    /// The whole-label rules whose state is followed; `RuleAssumptions` answers for the others.
    followed: FxHashSet<RuleOf>,
    /// Rules known to match the same labels as a rule of the first engine.
    twins: FxHashMap<RuleOf, RuleOf>,
    lag: usize,
    widest_lag: usize,
}

impl<'e> Abstraction<'e> {
    pub fn new(engines: &[&'e Engine], work: &'e Work) -> Self {
        let entries = engines
            .iter()
            .flat_map(|engine| (0..).zip(&engine.entries).map(move |entry| (engine, entry)));
        let lengths = entries.flat_map(|(engine, (member, entry))| {
            let targets = engine.arrows(member).iter().map(|arrow| arrow.target.len());
            targets.chain([entry.text.len()])
        });
        Self {
            engines: engines.to_vec(),
            work,
            followed: FxHashSet::default(),
            twins: FxHashMap::default(),
            lag: 0,
            widest_lag: lengths.max().unwrap_or(0) + limits::LAG,
        }
    }

    /// How far two readings may drift apart.
    pub fn lag(&self) -> usize {
        self.lag
    }

    /// False if the lag is at its limit already.
    pub fn widen_lag(&mut self) -> bool {
        let widened = (2 * self.lag + 1).min(self.widest_lag);
        std::mem::replace(&mut self.lag, widened) < widened
    }

    pub fn follow_every_rule(&mut self) {
        for (engine, tables) in self.engines.iter().enumerate() {
            let rules = 0..tables.rules.len() as u32;
            self.followed
                .extend(rules.map(|rule| RuleOf { engine, rule }));
        }
    }

    /// Lets a rule of the second engine share its answers with an equal one of the first, so that
    /// rules which two rulesets have in common never need following.
    pub fn pair_equal_rules(&mut self, letters: &[char]) {
        let [first, second] = self.engines[..] else {
            return;
        };
        let whole_label = |engine: &Engine| TriggerStates::new(&engine.cascade).rules();
        let originals = whole_label(first);
        let symbols = letters
            .iter()
            .map(|&letter| [first.symbol(letter), second.symbol(letter)]);
        let symbols = Vec::from_iter(FxHashSet::from_iter(symbols));
        for rule in whole_label(second)
            .into_iter()
            .take_while(|_| !self.work.is_spent())
        {
            let is_equal = |&&original: &&u32| {
                // Excerpts of one engine share its rules.
                if Arc::ptr_eq(&first.rules, &second.rules) {
                    return original == rule;
                }

                [true, false].into_iter().all(|matches| {
                    let unlike = [(first.dfa(original), matches), (second.dfa(rule), !matches)];
                    shortest_word(&unlike, &symbols, &symbols, self.work) == Ok(None)
                })
            };
            if let Some(&twin) = originals.iter().find(is_equal) {
                let name = |engine, rule| RuleOf { engine, rule };
                self.twins.insert(name(1, rule), name(0, twin));
            }
        }
    }

    /// The name under which `RuleAssumptions` knows a rule.
    pub(super) fn question(&self, engine: usize, rule: u32) -> RuleOf {
        let asked = RuleOf { engine, rule };
        self.twins.get(&asked).copied().unwrap_or(asked)
    }

    pub(super) fn follows(&self, rule: RuleOf) -> bool {
        self.followed.contains(&rule)
    }

    /// Takes in what would have cleared a spurious candidate. False if there is no more to take in.
    fn refine(&mut self, candidate: &CandidateWitness) -> bool {
        let before = self.followed.len();
        for assumption in &candidate.assumptions {
            let engine = self.engines[assumption.rule.engine];
            let label = match assumption.subject {
                Subject::Label => &candidate.label,
                Subject::Variant => &candidate.variant,
            };
            if engine
                .dfa(assumption.rule.rule)
                .matches(&engine.symbols(label))
                != assumption.matches
            {
                self.followed.insert(assumption.rule);
            }
        }
        self.followed.len() > before || self.widen_lag()
    }
}

pub struct Search<'e> {
    pub abstraction: Abstraction<'e>,
    /// Longer labels are of no interest.
    pub longest: usize,
    /// No other label is of interest.
    pub only: Option<&'e [char]>,
}

impl<'e> Search<'e> {
    pub fn new(engines: &[&'e Engine], work: &'e Work) -> Self {
        Self {
            abstraction: Abstraction::new(engines, work),
            longest: usize::MAX,
            only: None,
        }
    }

    /// `replay` puts a candidate to the engine, and gives the witness if the fault is real.
    pub fn run<M: Machine, W>(
        mut self,
        machine: impl Fn(&Abstraction<'e>) -> M,
        replay: impl Fn(&CandidateWitness) -> Option<W>,
    ) -> SearchResult<W> {
        let (work, mut complete_to) = (self.abstraction.work, 0);
        let cut = loop {
            let machine = &mut machine(&self.abstraction);
            let round =
                shortest_candidate(machine, (self.longest, self.only), &mut complete_to, work);
            match round.and_then(|candidate| work.complete(candidate)) {
                Err(exhausted) => break exhausted.into(),
                Ok(None) => return SearchResult::Nothing,
                Ok(Some(candidate)) => match replay(&candidate) {
                    Some(witness) => return SearchResult::Witness(witness),
                    None if self.abstraction.refine(&candidate) => {}
                    None => break Cut::Lag,
                },
            }
        };
        SearchResult::Unknown { complete_to, cut }
    }

    /// As `run`, over the labels of the first engine with the variants that `steps` make.
    pub fn run_on_pairs<T: Watcher<'e>, W>(
        self,
        steps: &'e [Step],
        detail: Detail,
        watcher: impl Fn(&Abstraction<'e>) -> T,
        replay: impl Fn(&CandidateWitness) -> Option<W>,
    ) -> SearchResult<W> {
        let pairs = |abstraction: &_| {
            let evaluator = PrefixEvaluator::new(abstraction, 0, detail);
            Pairs::new(evaluator, steps, watcher(abstraction))
        };
        self.run(pairs, replay)
    }
}
