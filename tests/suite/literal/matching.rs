//! Rules and classes, matched by trying everything.

use std::collections::BTreeSet;
use std::ops::Range;

use super::model::{Class, Condition, Lgr, Part};

type Places = BTreeSet<usize>;

struct Subject<'a> {
    lgr: &'a Lgr,
    label: &'a [char],
    anchor: Option<Range<usize>>,
}

impl Lgr {
    /// Whether the condition, if there is one, holds for the label with the anchor there.
    pub fn holds(
        &self,
        condition: Option<Condition>,
        label: &[char],
        anchor: Option<Range<usize>>,
    ) -> bool {
        let subject = Subject {
            lgr: self,
            label,
            anchor,
        };
        condition.is_none_or(|Condition { rule, negated }| {
            subject
                .after_all(&self.rules[rule], (0..=label.len()).collect())
                .is_empty()
                == negated
        })
    }

    fn contains(&self, class: &Class, letter: char) -> bool {
        match class {
            Class::Named(class) => self.contains(&self.classes[*class], letter),
            Class::Tagged => self
                .members
                .iter()
                .any(|member| member.is_tagged && member.text == [letter]),
            Class::Marks => ('\u{300}'..='\u{36F}').contains(&letter),
            Class::Listed(letters) => letters.contains(&letter),
            Class::Complement(class) => !self.contains(class, letter),
            Class::Operator(operator, operands) => {
                let [left, right] = operands
                    .each_ref()
                    .map(|class| self.contains(class, letter));
                match *operator {
                    "union" => left || right,
                    "intersection" => left && right,
                    "difference" => left && !right,
                    _ => left != right,
                }
            }
        }
    }
}

impl Subject<'_> {
    fn after_all(&self, parts: &[Part], places: Places) -> Places {
        parts
            .iter()
            .fold(places, |places, part| self.after(part, &places))
    }

    /// Where a match of `part` can end that begins at one of `places`.
    fn after(&self, part: &Part, places: &Places) -> Places {
        let advance = |end: &dyn Fn(usize) -> Option<usize>| {
            places.iter().filter_map(|&at| end(at)).collect()
        };
        match part {
            Part::Any => advance(&|at| (at < self.label.len()).then_some(at + 1)),
            Part::Start => advance(&|at| (at == 0).then_some(at)),
            Part::End => advance(&|at| (at == self.label.len()).then_some(at)),
            Part::Anchor => advance(&|at| {
                self.anchor
                    .clone()
                    .filter(|anchor| anchor.start == at)
                    .map(|anchor| anchor.end)
            }),
            Part::Text(text) => advance(&|at| {
                self.label[at..]
                    .starts_with(text)
                    .then_some(at + text.len())
            }),
            Part::Class(class) => advance(&|at| {
                self.lgr
                    .contains(class, *self.label.get(at)?)
                    .then_some(at + 1)
            }),
            Part::Rule(rule) => self.after_all(&self.lgr.rules[*rule], places.clone()),
            Part::Sequence(_, parts) => self.after_all(parts, places.clone()),
            Part::Choice(options) => options
                .iter()
                .flat_map(|option| self.after(option, places))
                .collect(),
            Part::Repeat(part, min, max) => {
                let rounds = std::iter::successors(Some(places.clone()), |places| {
                    Some(self.after(part, places))
                });
                rounds
                    .take(max.unwrap_or(min + self.label.len()) + 1)
                    .skip(*min)
                    .flatten()
                    .collect()
            }
        }
    }
}
