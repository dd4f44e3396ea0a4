//! Finds every cause of a fault, where a search gives only one witness.
//!
//! Each witness names a cause, which the next search leaves out. A table may lack thousands of
//! mappings in the same way, so the witness also serves as a frame: the text around its cause is
//! tried on the engine with every other cause in the middle.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{Remark, ReviewVerdict};
use crate::automata::{Budget, Work};
use crate::engine::{Engine, Step};
use crate::limits;
use crate::search::{Cut, Representatives, SearchResult};

/// Setting up a search weighs this much, beside one step for each member.
const ROUND_WORK: usize = 1_000;

/// A label and another, usually its variant.
pub type Pair = [Vec<char>; 2];

pub struct Causes<T> {
    pub found: Vec<T>,
    /// What stopped the search before it could tell that there are no more.
    cut: Option<Cut>,
    rounds: Work,
}

impl<T> Causes<T> {
    pub fn new(budget: &Budget) -> Self {
        Self {
            found: Vec::new(),
            cut: None,
            rounds: budget.work(limits::PROOF_WORK),
        }
    }

    /// The witness of one more search of `engine`, if it has one and none before it was cut short.
    pub fn search<W>(
        &mut self,
        engine: &Engine,
        search: impl FnOnce() -> SearchResult<W>,
    ) -> Option<W> {
        let charged = self.rounds.charge(ROUND_WORK + 4 * engine.entries.len());
        self.cut = self.cut.or(charged.err().map(Cut::from));
        match self.cut.is_none().then(search)? {
            SearchResult::Witness(witness) => return Some(witness),
            SearchResult::Nothing => {}
            SearchResult::Unknown { cut, .. } => self.cut = Some(cut),
        }
        None
    }

    /// Ends the search undecided.
    pub fn give_up(&mut self) {
        self.cut = Some(Cut::Work);
    }

    /// A remark for each cause, and one if there may be more. None at all if the check holds.
    pub fn remarks(self, remark: impl FnMut(T) -> Remark) -> Vec<Remark> {
        let mut remarks: Vec<Remark> = self.found.into_iter().map(remark).collect();
        let doubt = match remarks.is_empty() {
            true => "no label was found that fails",
            false => "there may be further causes",
        };
        remarks.extend(self.cut.map(|cut| {
            let message = format!("{doubt}, but {}", cut.cause());
            let unknown = Remark::new(ReviewVerdict::Unknown, message);
            match cut {
                Cut::Work => unknown.help("a higher --work-limit may decide it"),
                _ => unknown,
            }
        }));
        remarks
    }
}

/// `label` with `text` in place of `hole`.
pub fn framed(label: &[char], hole: Range<usize>, text: &[char]) -> Vec<char> {
    [&label[..hole.start], text, &label[hole.end..]].concat()
}

/// A fault of a label and its variant, which one ruleset's mappings cause.
pub trait PairFault {
    /// Whether a mapping and its reverse are one cause.
    const IS_SYMMETRIC: bool;

    /// A shortest pair that `steps` make and that shows the fault.
    fn search(&self, steps: &[Step]) -> SearchResult<Pair>;

    fn shows(&self, label: &[char], variant: &[char]) -> bool;
}

/// Each mapping of `engine` that causes the fault, as its step in a witness.
pub fn of_pairs<F: PairFault>(
    fault: &F,
    engine: &Engine,
    representatives: &Representatives,
    budget: &Budget,
) -> Causes<(Pair, Step)> {
    let name = |step: Step| {
        let mut ends = [step.source(engine), step.target(engine)];
        if F::IS_SYMMETRIC {
            ends.sort_unstable();
        }
        ends
    };
    let changes = |step: Step| step.source(engine) != step.target(engine);
    let hole = |step: Step| step.start..step.start + step.source(engine).len();
    let all = || (0..engine.entries.len() as u32).flat_map(|member| engine.steps(member));
    let mut blamed = FxHashSet::default();
    let mut causes = Causes::new(budget);
    loop {
        let steps =
            representatives.steps_of(engine, all().filter(|&step| !blamed.contains(&name(step))));
        let Some([label, variant]) = causes.search(engine, || fault.search(&steps)) else {
            return causes;
        };
        let is_new = |step| changes(step) && !blamed.contains(&name(step));
        let alone = |step| framed(&label, hole(step), step.target(engine));
        let derivations = engine.derivations(&label, &variant).ok();
        let blame = |wanted: &dyn Fn(Step) -> bool| {
            (derivations.as_ref()?).find_step(|step, _| is_new(step) && wanted(step))
        };
        let Some(culprit) = blame(&|step| fault.shows(&label, &alone(step))) else {
            // No mapping shows it alone, so there is no frame.
            let Some(step) = blame(&|_| true) else {
                causes.give_up();
                return causes;
            };
            blamed.insert(name(step));
            causes.found.push(([label, variant], step));
            continue;
        };
        for step in std::iter::once(culprit).chain(all()) {
            if !changes(step) || step.source(engine).is_empty() || blamed.contains(&name(step)) {
                continue;
            }
            let pair = [step.source(engine), step.target(engine)]
                .map(|text| framed(&label, hole(culprit), text));
            if fault.shows(&pair[0], &pair[1]) {
                blamed.insert(name(step));
                let start = culprit.start;
                causes.found.push((pair, Step { start, ..step }));
            }
        }
    }
}
