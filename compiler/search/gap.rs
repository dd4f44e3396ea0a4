//! Compares two texts that are written at different speeds.

use crate::automata::Interner;
use crate::model::Text;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Hand {
    #[default]
    Left,
    Right,
}

/// What one hand has written beyond the other, the two agreeing until then.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Gap {
    pub(super) surplus: Text,
    pub(super) leader: Hand,
}

impl Gap {
    /// `None` if the two texts now differ.
    pub(super) fn write(&self, hand: Hand, text: &[char]) -> Option<Gap> {
        if hand == self.leader {
            return Some(Gap {
                surplus: self.surplus.iter().chain(text).copied().collect(),
                leader: hand,
            });
        }
        match self.surplus.strip_prefix(text) {
            Some([]) => Some(Gap::default()),
            Some(rest) => Some(Gap {
                surplus: rest.into(),
                leader: self.leader,
            }),
            None => Some(Gap {
                surplus: text.strip_prefix(&self.surplus[..])?.into(),
                leader: hand,
            }),
        }
    }
}

/// The state of a comparison. The default is two texts that are equal so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Comparison(u32);

impl Comparison {
    pub const DIFFERENT: Self = Self(u32::MAX);
    /// The gap grew too wide to follow, so the texts may differ, or may not.
    pub const LOST: Self = Self(u32::MAX - 1);

    pub fn is_settled(self) -> bool {
        self == Self::DIFFERENT || self == Self::LOST
    }

    /// Whether the texts may differ, if both end here.
    pub fn may_differ(self) -> bool {
        self != Self::default()
    }
}

pub struct Comparisons {
    lag: usize,
    gaps: Interner<Gap>,
}

impl Comparisons {
    pub fn new(lag: usize) -> Self {
        Self {
            lag,
            gaps: Interner::starting_with(Gap::default()),
        }
    }

    pub fn write(&mut self, comparison: Comparison, left: &[char], right: &[char]) -> Comparison {
        if comparison.is_settled() || (!comparison.may_differ() && left == right) {
            return comparison;
        }
        match self.gap_after(comparison, left, right) {
            Some(gap) if gap.surplus.len() <= self.lag => Comparison(self.gaps.intern(gap)),
            Some(_) => Comparison::LOST,
            None => Comparison::DIFFERENT,
        }
    }

    /// Whether the texts are sure to be equal, if they end with these.
    pub fn ends_equal(&self, comparison: Comparison, left: &[char], right: &[char]) -> bool {
        !comparison.is_settled() && self.gap_after(comparison, left, right) == Some(Gap::default())
    }

    fn gap_after(&self, comparison: Comparison, left: &[char], right: &[char]) -> Option<Gap> {
        self.gaps[comparison.0]
            .write(Hand::Left, left)?
            .write(Hand::Right, right)
    }
}
