//! Searches coarsely first, and takes in more detail only when a candidate proves spurious.

use rustc_hash::{FxHashMap, FxHashSet};

use super::breadth_first::{CandidateWitness, Machine, Visit, shortest_candidate};
use super::rule_assumptions::{RuleOf, Subject};
use crate::automata::{Interner, Work};
use crate::engine::{Engine, TriggerStates};
use crate::limits;

/// What stopped a search short.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cut {
    Work,
    Lag,
}

impl Cut {
    pub fn explanation(self, complete_to: usize) -> String {
        let cause = match self {
            Self::Work => "the search reached its work limit",
            Self::Lag => "the search lost track of two readings of a label that drift far apart",
        };
        format!("{cause}; it covered the labels of up to {complete_to} code points")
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

/// How much detail one round of a search takes in.
pub struct Abstraction<'e> {
    pub engines: Vec<&'e Engine>,
    pub work: &'e Work,
    /// The whole-label rules whose state is followed; the `RuleAssumptions` answers for the others.
    followed: FxHashSet<RuleOf>,
    /// Rules known to match the same labels as a rule of the first engine.
    twins: FxHashMap<RuleOf, RuleOf>,
    lag: usize,
    widest_lag: usize,
}

impl<'e> Abstraction<'e> {
    pub fn new(engines: &[&'e Engine], work: &'e Work) -> Self {
        let steps = |engine: &'e Engine| {
            (0..engine.entries.len() as u32)
                .flat_map(move |member| engine.steps(member).map(move |step| (engine, step)))
        };
        let lengths = engines
            .iter()
            .copied()
            .flat_map(steps)
            .map(|(engine, step)| step.source(engine).len().max(step.target(engine).len()));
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
        for (engine, rules) in self
            .engines
            .iter()
            .map(|engine| engine.rules.len() as u32)
            .enumerate()
        {
            self.followed
                .extend((0..rules).map(|rule| RuleOf { engine, rule }));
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
        let symbols: FxHashSet<_> = letters
            .iter()
            .map(|&letter| (first.symbol(letter), second.symbol(letter)))
            .collect();
        let are_equal = |left, right| {
            let (left, right) = (first.dfa(left), second.dfa(right));
            let mut pairs = Interner::starting_with((left.start(), right.start()));
            let mut done = 0;
            while (done as usize) < pairs.len() {
                let (here, there) = pairs[done];
                self.work.spend(symbols.len() / 4 + 1);
                if left.accepts(here) != right.accepts(there) || self.work.is_spent() {
                    return false;
                }
                for &(own, other) in &symbols {
                    pairs.intern((left.step(here, own), right.step(there, other)));
                }
                done += 1;
            }
            true
        };
        for rule in whole_label(second)
            .into_iter()
            .take_while(|_| !self.work.is_spent())
        {
            if let Some(&twin) = originals
                .iter()
                .find(|&&original| are_equal(original, rule))
            {
                self.twins.insert(
                    RuleOf { engine: 1, rule },
                    RuleOf {
                        engine: 0,
                        rule: twin,
                    },
                );
            }
        }
    }

    /// The name under which the `RuleAssumptions` knows a rule.
    pub(super) fn question(&self, engine: usize, rule: u32) -> RuleOf {
        let own = RuleOf { engine, rule };
        self.twins.get(&own).copied().unwrap_or(own)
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
}

impl<'e> Search<'e> {
    pub fn new(engines: &[&'e Engine], work: &'e Work) -> Self {
        Self {
            abstraction: Abstraction::new(engines, work),
            longest: usize::MAX,
        }
    }

    /// `replay` puts a candidate to the engine, and gives the witness if the fault is real.
    pub fn run<M: Machine, W>(
        mut self,
        machine: impl Fn(&Abstraction<'e>) -> M,
        replay: impl Fn(&CandidateWitness) -> Option<W>,
    ) -> SearchResult<W> {
        let mut complete_to = 0;
        loop {
            match shortest_candidate(
                &mut machine(&self.abstraction),
                self.longest,
                self.abstraction.work,
            ) {
                Visit::Clear => return SearchResult::Nothing,
                Visit::ClearUpTo(length) => {
                    return SearchResult::Unknown {
                        complete_to: length.max(complete_to),
                        cut: Cut::Work,
                    };
                }
                Visit::Found(candidate) => {
                    if let Some(witness) = replay(&candidate) {
                        return SearchResult::Witness(witness);
                    }
                    complete_to = complete_to.max(candidate.label.len() - 1);
                    if !self.abstraction.refine(&candidate) {
                        return SearchResult::Unknown {
                            complete_to,
                            cut: Cut::Lag,
                        };
                    }
                }
            }
        }
    }
}
