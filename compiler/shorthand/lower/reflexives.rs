//! The statements `reflexive` and `outside`.

use super::Lowering;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Name, Notes, standard};
use crate::shorthand::modules::Tier;
use crate::shorthand::syntax::{Context, ListItem, Reflexive, Run, Statement, StatementKind, Word};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn reflexives(
        &mut self,
        contexts: &[Context],
        kind: Option<&Word>,
        runs: &[Run<ListItem>],
        statement: &Statement,
    ) {
        let (context, kind) = (self.mapping_context(contexts), self.reflexive_kind(kind));
        for run in runs {
            let notes = self.notes(&run.annotations, statement);
            run.items.iter().try_for_each(|item| {
                self.each_text(&item.texts, true, |this, target, span| {
                    let source = this.member_for(&target, span)?;
                    this.add_mapping(
                        source,
                        target,
                        (Some(&kind), context.as_ref(), &notes),
                        span,
                    )
                })
            });
        }
    }

    /// Adds `(reflexive TYPE)` or `(outside)` to the new member at `place`. Blocks do not annotate it.
    pub(super) fn beside_member(&mut self, reflexive: &Reflexive, place: usize) -> Option<()> {
        self.refuse_tags(&reflexive.annotations);
        let kind = self.reflexive_kind(reflexive.kind.as_ref());
        let (target, notes) = (
            self.table.members[place].text.clone(),
            reflexive.annotations.notes(),
        );
        self.add_mapping(place, target, (Some(&kind), None, &notes), reflexive.span)?;
        if notes.is_empty() && reflexive.kind.is_some() {
            self.unannotated_reflexives.push(place);
        }
        Some(())
    }

    fn reflexive_kind(&mut self, written: Option<&Word>) -> Name {
        written.map_or_else(
            || standard::OUT_OF_REPERTOIRE.into(),
            |word| self.kind(word),
        )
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
        for &place in &self.unannotated_reflexives {
            self.table.members[place].mappings[0].notes = notes.clone();
        }
        for source in 0..self.table.members.len() {
            let member = &self.table.members[source];
            if !member.text.is_empty() && member.reflexive_mappings().next().is_none() {
                let target = member.text.clone();
                self.add_mapping(source, target, (Some(&kind), None, &notes), span);
            }
        }
    }
}
