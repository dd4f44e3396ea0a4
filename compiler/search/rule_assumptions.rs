//! Stands in for the whole-label rules that a search leaves out, by trying each outcome they could have.

use crate::automata::{Exhausted, Work};

/// Which of the two labels in hand a rule is asked about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Label,
    Variant,
}

/// A rule of one of the engines searched.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RuleOf {
    pub engine: usize,
    pub rule: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Assumption {
    pub subject: Subject,
    pub rule: RuleOf,
    pub matches: bool,
}

/// Gives the same answer to the same question, so that what two verdicts share is not lost.
#[derive(Default)]
pub struct RuleAssumptions {
    assumptions: Vec<Assumption>,
}

impl RuleAssumptions {
    pub fn matches(&mut self, subject: Subject, rule: RuleOf) -> bool {
        if let Some(known) = self
            .assumptions
            .iter()
            .find(|known| (known.subject, known.rule) == (subject, rule))
        {
            return known.matches;
        }
        self.assumptions.push(Assumption {
            subject,
            rule,
            matches: false,
        });
        false
    }

    /// Outcomes under which `holds` does, if there are any.
    pub fn satisfy(
        work: &Work,
        mut holds: impl FnMut(&mut RuleAssumptions) -> bool,
    ) -> Result<Option<Vec<Assumption>>, Exhausted> {
        let mut assumed = RuleAssumptions::default();
        while !holds(&mut assumed) {
            let made = &mut assumed.assumptions;
            work.charge(1 + made.len().pow(2) / 16)?;
            let Some(untried) = made.iter().rposition(|assumption| !assumption.matches) else {
                return Ok(None);
            };
            made.truncate(untried + 1);
            made[untried].matches = true;
        }
        Ok(Some(assumed.assumptions))
    }
}
