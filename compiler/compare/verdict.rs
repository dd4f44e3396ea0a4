//! Whether two rulesets are equivalent, and whether every valid label still is.

use serde::Serialize;

use super::difference::Witness;
use super::{Comparer, Difference, Footprint};
use crate::automata::Budget;
use crate::render::printable;
use crate::search::SearchResult;

/// What a comparison comes to.
#[derive(Serialize)]
pub struct Conclusion {
    #[serde(flatten)]
    equivalence: Answer,
    still_valid: Answer,
}

#[derive(Serialize)]
struct Answer {
    verdict: &'static str,
    witness: Option<Witness>,
    complete_to: Option<usize>,
    message: String,
}

impl Footprint {
    /// Searches all labels, unless the differences reach none.
    pub fn conclusion(&self, budget: &Budget) -> Conclusion {
        let (mut difference, mut loss) = (SearchResult::Nothing, SearchResult::Nothing);
        if !self.is_empty() {
            let comparer = Comparer::new(&self.engines[0], &self.engines[1], budget);
            difference = comparer.difference();
            if !matches!(difference, SearchResult::Nothing) {
                loss = comparer.lost_label();
            }
        }
        let equivalence = "every label keeps its disposition and its variants";
        let validity = "every label that was valid still is";
        Conclusion {
            equivalence: Answer::new(&difference, ["equivalent", "different"], equivalence),
            still_valid: Answer::new(&loss, ["proved", "refuted"], validity),
        }
    }
}

impl Conclusion {
    /// A listed label can show what a search that was cut short did not reach.
    pub(super) fn admit(&mut self, difference: impl FnOnce() -> Option<Difference>) {
        if let Some(difference) = self.equivalence.complete_to.and_then(|_| difference()) {
            self.equivalence = Answer::witnessed("different", &difference);
        }
    }

    pub(super) fn is_equivalent(&self) -> bool {
        !self.is_different() && self.equivalence.complete_to.is_none()
    }

    /// Whether some label is known to be treated differently.
    pub fn is_different(&self) -> bool {
        self.equivalence.witness.is_some()
    }

    /// Two lines for people.
    pub fn in_words(&self) -> String {
        let line = |answer: &Answer| format!("{}: {}", answer.verdict, printable(&answer.message));
        let (still_valid, equivalence) = (line(&self.still_valid), line(&self.equivalence));
        format!("still valid: {still_valid}\n{equivalence}\n")
    }
}

impl Answer {
    fn new(
        result: &SearchResult<Difference>,
        [if_none, if_found]: [&'static str; 2],
        claim: &str,
    ) -> Self {
        let (verdict, complete_to, message) = match *result {
            SearchResult::Witness(ref difference) => return Self::witnessed(if_found, difference),
            SearchResult::Nothing => (if_none, None, claim.into()),
            SearchResult::Unknown { complete_to, cut } => {
                ("unknown", Some(complete_to), cut.explanation(complete_to))
            }
        };
        Self {
            verdict,
            witness: None,
            complete_to,
            message,
        }
    }

    fn witnessed(verdict: &'static str, difference: &Difference) -> Self {
        Self {
            verdict,
            witness: Some(difference.witness()),
            complete_to: None,
            message: difference.to_string(),
        }
    }
}
