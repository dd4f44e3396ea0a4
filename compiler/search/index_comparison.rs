//! Compares the index labels of two labels that are still being read.

use super::indexer::{Draft, Indexer, NoIndex};
use super::{Abstraction, Comparison, Comparisons};

/// A state of `IndexComparisons`. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct IndexComparison {
    written: Comparison,
    drafts: [Draft; 2],
}

impl IndexComparison {
    /// Whether no continuation gives the two one index label.
    pub fn differs_for_good(self) -> bool {
        self.written == Comparison::DIFFERENT
    }
}

pub struct IndexComparisons<'e> {
    /// For the left label and the right; one, if it serves both.
    indexers: Vec<Indexer<'e>>,
    comparisons: Comparisons,
}

impl<'e> IndexComparisons<'e> {
    /// Under the abstraction's engine of that number, or a different one for each label.
    pub fn new(abstraction: &Abstraction<'e>, numbers: &[usize]) -> Self {
        let lag = 2 * abstraction.lag();
        let indexer =
            |&number: &usize| Indexer::new(abstraction.engines[number], lag, abstraction.work);
        Self {
            indexers: numbers.iter().map(indexer).collect(),
            comparisons: Comparisons::new(lag),
        }
    }

    pub fn read(
        &mut self,
        before: IndexComparison,
        left: &[char],
        right: &[char],
    ) -> IndexComparison {
        if before.written.is_settled() {
            return before;
        }
        let ([first, second], last) = (before.drafts, self.indexers.len() - 1);
        let written = match (
            self.indexers[0].read(first, left),
            self.indexers[last].read(second, right),
        ) {
            (Ok((first, left)), Ok((second, right))) => {
                let written = self.comparisons.write(before.written, &left, &right);
                if !written.is_settled() {
                    return IndexComparison {
                        written,
                        drafts: [first, second],
                    };
                }
                written
            }
            (Err(NoIndex::NoPartition), _) | (_, Err(NoIndex::NoPartition)) => {
                Comparison::DIFFERENT
            }
            _ => Comparison::LOST,
        };
        IndexComparison {
            written,
            ..IndexComparison::default()
        }
    }

    /// Whether the two are sure to share an index label, if they end here.
    pub fn are_equal(&self, comparison: IndexComparison) -> bool {
        let left = self.indexers[0].finish(comparison.drafts[0]);
        let right = self.indexers[self.indexers.len() - 1].finish(comparison.drafts[1]);
        (left.zip(right)).is_some_and(|(left, right)| {
            self.comparisons.ends_equal(comparison.written, left, right)
        })
    }

    pub fn may_be_equal(&self, comparison: IndexComparison) -> bool {
        comparison.written == Comparison::LOST || self.are_equal(comparison)
    }
}
