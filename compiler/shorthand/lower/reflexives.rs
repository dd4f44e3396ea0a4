//! The statements `reflexive` and `outside`.

use super::Lowering;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Name, Notes};
use crate::shorthand::modules::Tier;
use crate::shorthand::syntax::{Context, Item, Run, Statement, StatementKind};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn reflexives(
        &mut self,
        contexts: &[Context],
        kind: Name,
        runs: &[Run<Item>],
        statement: &Statement,
    ) {
        let context = self.mapping_context(contexts);
        for run in runs {
            let notes = self.notes(&run.annotations, statement);
            self.each_text(&run.items, |this, target, span| {
                let source = this.member_for(&target, span)?;
                this.add_mapping(
                    source,
                    target,
                    (Some(&kind), context.as_ref(), &notes),
                    span,
                )
            });
        }
    }

    /// Applies `reflexive TYPE`. The user's takes the place of the library's.
    pub(super) fn default_reflexive(&mut self, statements: &[(Tier, Statement)]) {
        let mut chosen: Option<(Tier, Name, Notes, Span)> = None;
        for (tier, statement) in statements {
            let StatementKind::DefaultReflexive(word, annotations) = &statement.kind else {
                continue;
            };
            self.tier = *tier;
            let found = (
                *tier,
                self.kind(word),
                self.notes(annotations, statement),
                statement.span,
            );
            match &chosen {
                Some(first)
                    if first.0 == found.0 && (&first.1, &first.2) != (&found.1, &found.2) =>
                {
                    let message = "there are two defaults for the reflexive mapping";
                    let fault = Diagnostic::error(Code::DuplicateMapping, statement.span, message);
                    let help = format!(
                        "keep one, or name members: `reflexive {} for A, B`",
                        word.name
                    );
                    self.report
                        .push(fault.also(first.3, "the other is here").help(help));
                }
                Some(first) if first.0 <= found.0 => {}
                _ => chosen = Some(found),
            }
        }
        let Some((_, kind, notes, span)) = chosen else {
            return;
        };
        for source in 0..self.table.members.len() {
            let member = &self.table.members[source];
            if !member.text.is_empty() && member.reflexive_mappings().next().is_none() {
                let target = member.text.clone();
                self.add_mapping(source, target, (Some(&kind), None, &notes), span);
            }
        }
    }
}
