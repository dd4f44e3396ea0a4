//! The cascade of actions, and the tests that try them out.

use super::Lowering;
use crate::model::{Action, Ruleset, Test, TestKind, Trigger};
use crate::shorthand::modules::Tier;
use crate::shorthand::syntax::{self, Expectation, Statement, StatementKind};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn actions_and_tests(
        &mut self,
        statements: &[(Tier, Statement)],
        mut published: Vec<Action>,
        ruleset: &mut Ruleset,
    ) {
        for (tier, statement) in statements {
            self.tier = *tier;
            match &statement.kind {
                StatementKind::Action(action) => {
                    ruleset.actions.push(self.action(action, statement))
                }
                StatementKind::Test(test) => ruleset
                    .authoring
                    .tests
                    .extend(self.test(test, statement.span)),
                StatementKind::Published(_) => ruleset.actions.append(&mut published),
                _ => {}
            }
        }
    }

    fn action(&mut self, action: &syntax::Action, statement: &Statement) -> Action {
        Action {
            disposition: action.disposition.name.clone(),
            condition: action
                .condition
                .as_ref()
                .map(|context| self.condition(context)),
            trigger: action.trigger.as_ref().map(|(quantifier, types)| Trigger {
                quantifier: *quantifier,
                types: types.iter().map(|word| self.kind(word)).collect(),
            }),
            notes: self.notes(&action.annotations, statement),
            span: statement.span,
        }
    }

    fn test(&mut self, test: &syntax::Test, span: Span) -> Option<Test> {
        let label = self.text(&test.label)?;
        let kind = match &test.expectation {
            Expectation::Disposition(disposition) => {
                TestKind::Disposition(disposition.name.clone())
            }
            Expectation::Variant {
                variant,
                types,
                disposition,
            } => TestKind::Variant {
                variant: self.text(variant)?,
                types: types.as_ref().map(|types| {
                    types
                        .iter()
                        .map(|word| Some(self.kind(word.as_ref()?)))
                        .collect()
                }),
                disposition: disposition.as_ref().map(|word| word.name.clone()),
            },
            Expectation::Allocates(variants) => TestKind::Allocates(
                variants
                    .iter()
                    .map(|variant| self.text(variant))
                    .collect::<Option<_>>()?,
            ),
            Expectation::Satisfies(property) => TestKind::Satisfies(property.name.clone()),
            Expectation::Collides(other, expected) => TestKind::Collides {
                other: self.text(other)?,
                expected: *expected,
            },
        };
        Some(Test { label, kind, span })
    }
}
