//! The statements `reflexive` and `outside`.

use super::Lowering;
use super::table::Table;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Mapping, Name, Notes};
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
        table: &mut Table,
    ) {
        let context = self.mapping_context(contexts);
        for run in runs {
            let notes = self.notes(&run.annotations, statement);
            self.each_text(&run.items, |this, target, span| {
                let source = this.member_for(&target, span, table)?;
                let (kind, context, notes) = (Some(kind.clone()), context.clone(), notes.clone());
                this.add_mapping(
                    source,
                    Mapping {
                        target,
                        kind,
                        context,
                        notes,
                        span,
                    },
                    table,
                )
            });
        }
    }

    /// Applies `reflexive TYPE`. The user's takes the place of the library's.
    pub(super) fn default_reflexive(
        &mut self,
        statements: &[(Tier, Statement)],
        table: &mut Table,
    ) {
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
        for source in 0..table.members.len() {
            let member = &table.members[source];
            if !member.text.is_empty() && member.reflexive_mappings().next().is_none() {
                let (target, kind, notes) =
                    (member.text.clone(), Some(kind.clone()), notes.clone());
                self.add_mapping(
                    source,
                    Mapping {
                        target,
                        kind,
                        context: None,
                        notes,
                        span,
                    },
                    table,
                );
            }
        }
    }
}
