//! What can still be known of two texts when the gap between them has grown too wide to keep.
//!
//! A wide gap mostly repeats itself. Under `m --> ""`, one derivation of `mmmm…` may drop the first
//! letters and another the last, so one leads by some number of `m`. That number is forgotten. But
//! texts that end up equal must leave the run of `m` at the same place, and from there on the gap
//! is known again.

use super::gap::{Gap, Hand};
use crate::model::Text;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Drift {
    Known(Gap),
    Wide(Option<Lead>, Option<Box<Run>>),
}

/// One hand is ahead by at least so many code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lead {
    leader: Hand,
    at_least: isize,
}

/// Both hands are in one run of copies of `period`, or one has left it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Run {
    period: Text,
    /// By hand: where it stands in `period`, or where it left.
    phases: [usize; 2],
    /// What a hand has written since it left.
    beyond: Gap,
}

impl Default for Drift {
    fn default() -> Self {
        Self::Known(Gap::default())
    }
}

impl Drift {
    /// `None` if the two texts are now known to differ.
    pub fn write(&self, hand: Hand, text: &[char]) -> Option<Self> {
        let (lead, mut run) = match self {
            Self::Known(gap) => return Some(Self::Known(gap.write(hand, text)?)),
            Self::Wide(lead, run) => (lead.map(|lead| lead.after(hand, text.len())), run.clone()),
        };
        if let Some(run) = &mut run {
            let rest = run.follow(hand, text);
            let has_other_left = !run.beyond.surplus.is_empty() && run.beyond.leader != hand;
            run.beyond = run.beyond.write(hand, rest)?;
            if has_other_left && !rest.is_empty() {
                let is_possible = run.phases[0] == run.phases[1]
                    && lead.is_none_or(|lead| lead.fits(&run.beyond));
                return is_possible.then(|| Self::Known(run.beyond.clone()));
            }
        }
        Some(Self::Wide(lead, run))
    }

    /// Forgets enough to leave finitely many values.
    pub fn bounded(self, lag: usize) -> Self {
        let wide = |leader| Lead {
            leader,
            at_least: lag as isize + 1,
        };
        match self {
            Self::Known(gap) if gap.surplus.len() > lag => {
                Self::Wide(Some(wide(gap.leader)), Run::of(&gap))
            }
            Self::Known(_) => self,
            Self::Wide(lead, run) => Self::Wide(
                lead.and_then(|lead| (lead.at_least > lag as isize).then(|| wide(lead.leader))),
                run.filter(|run| run.beyond.surplus.len() <= lag),
            ),
        }
    }

    /// For one that is `bounded`.
    pub fn may_be_closed(&self) -> bool {
        match self {
            Self::Known(gap) => gap.surplus.is_empty(),
            Self::Wide(Some(_), _) => false,
            Self::Wide(None, run) => run
                .as_ref()
                .is_none_or(|run| run.phases[0] == run.phases[1] && run.beyond.surplus.is_empty()),
        }
    }
}

impl Lead {
    fn after(self, hand: Hand, length: usize) -> Self {
        Self {
            at_least: self.at_least + self.gain(hand, length),
            ..self
        }
    }

    fn fits(self, gap: &Gap) -> bool {
        self.gain(gap.leader, gap.surplus.len()) >= self.at_least
    }

    fn gain(self, hand: Hand, length: usize) -> isize {
        length as isize * if hand == self.leader { 1 } else { -1 }
    }
}

impl Run {
    /// `None` unless the surplus holds its period twice.
    fn of(Gap { surplus, leader }: &Gap) -> Option<Box<Self>> {
        let length =
            (1..=surplus.len() / 2).find(|&shift| surplus.starts_with(&surplus[shift..]))?;
        let mut phases = [0; 2];
        phases[*leader as usize] = surplus.len() % length;
        Some(Box::new(Self {
            period: surplus[..length].into(),
            phases,
            beyond: Gap::default(),
        }))
    }

    /// Moves `hand` on within the run, and gives the part of `text` that lies beyond it.
    fn follow<'t>(&mut self, hand: Hand, mut text: &'t [char]) -> &'t [char] {
        let has_left = !self.beyond.surplus.is_empty() && self.beyond.leader == hand;
        let phase = &mut self.phases[hand as usize];
        while !has_left && text.first() == Some(&self.period[*phase]) {
            (*phase, text) = ((*phase + 1) % self.period.len(), &text[1..]);
        }
        text
    }
}
