//! Members, and the mappings that are written as arrows.

use smallvec::SmallVec;

use super::Lowering;
use super::variant_sets::VariantSets;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Condition, Mapping, Member, Names, Ruleset, Text};
use crate::shorthand::modules::Tier;
use crate::shorthand::print;
use crate::shorthand::syntax::{Arrow, Context, ListItem, Run, Statement, StatementKind, Texts};
use crate::source::Span;
use crate::unicode::describe;

impl Lowering<'_> {
    pub(super) fn repertoire(&mut self, statements: &[(Tier, Statement)], ruleset: &mut Ruleset) {
        let mut is_sketch = self.published_file.is_none();
        let published = self.table.members.len();
        for (tier, statement) in statements {
            if let StatementKind::Members(contexts, runs) = &statement.kind {
                (self.tier, is_sketch) = (*tier, false);
                self.members(contexts, runs, statement);
            }
        }
        let declared = self.table.members.len();
        let mut sets = VariantSets::default();
        for (tier, statement) in statements {
            self.tier = *tier;
            match &statement.kind {
                StatementKind::Mappings(contexts, runs, _) => {
                    self.arrows(contexts, runs, statement)
                }
                StatementKind::Sets(contexts, runs, _) => {
                    self.sets(contexts, runs, statement, &mut sets)
                }
                StatementKind::Reflexive(contexts, kind, runs) => {
                    self.reflexives(contexts, kind.as_ref(), runs, statement);
                }
                _ => {}
            }
        }
        self.replace_published_mappings(published);
        self.complete(&sets);
        if is_sketch {
            self.admit_targets();
        } else if self.report.is_meaning_clear {
            self.refuse_undeclared(declared);
        }
        self.default_reflexive(statements);
        ruleset.members = std::mem::take(&mut self.table).members;
        ruleset.authoring.is_sketch = is_sketch;
    }

    fn members(&mut self, contexts: &[Context], runs: &[Run<ListItem>], statement: &Statement) {
        let conditions = self.member_contexts(contexts);
        for run in runs {
            let annotations = self.annotations(&run.annotations, statement);
            let notes = annotations.notes();
            run.items.iter().try_for_each(|item| {
                self.each_text(&item.texts, false, |this, text, span| {
                    if this.is_published(&text, span) {
                        return Some(());
                    }
                    // A block gives its tags only to what can carry them.
                    let tags: &Names = if text.len() == 1 {
                        &annotations.tags
                    } else {
                        &run.annotations.tags
                    };
                    let member = Member {
                        text,
                        contexts: conditions.clone(),
                        tags: tags.clone(),
                        notes: notes.clone(),
                        mappings: Vec::new(),
                        span,
                    };
                    let place = this.add_member(member)?;
                    item.reflexive
                        .as_ref()
                        .map_or(Some(()), |reflexive| this.beside_member(reflexive, place))
                })
            });
        }
    }

    /// Calls `visit` on each of `texts`, ranges and classes written out, and fails when it does.
    pub(super) fn each_text(
        &mut self,
        texts: &Texts,
        are_tags_known: bool,
        mut visit: impl FnMut(&mut Self, Text, Span) -> Option<()>,
    ) -> Option<()> {
        let span = texts.span();
        let set = match texts {
            Texts::Written(item) => {
                let Some(side) = self.side(item) else {
                    return Some(());
                };
                return (0..side.len()).try_for_each(|place| visit(self, side.text(place), span));
            }
            Texts::Class(class, _) => {
                let members = std::mem::take(&mut self.table.members);
                let set = self.listed_class(class, span, are_tags_known.then_some(&members[..]));
                self.table.members = members;
                set
            }
            Texts::MembersOf(_) => None,
        };
        set.iter()
            .flat_map(|set| set.iter())
            .try_for_each(|code_point| visit(self, Text::from_slice(&[code_point]), span))
    }

    fn member_contexts(&mut self, contexts: &[Context]) -> SmallVec<[Condition; 1]> {
        let mut conditions: SmallVec<[Condition; 1]> = SmallVec::new();
        for context in contexts {
            if conditions
                .iter()
                .any(|earlier| earlier.negated == context.negated)
            {
                self.report.push(second_context(context));
            } else {
                conditions.push(self.condition(context));
            }
        }
        conditions.sort_by_key(|condition| condition.negated);
        conditions
    }

    pub(super) fn mapping_context(&mut self, contexts: &[Context]) -> Option<Condition> {
        if let Some(second) = contexts.get(1) {
            self.report.push(second_context(second));
        }
        contexts.first().map(|context| self.condition(context))
    }

    fn arrows(&mut self, contexts: &[Context], runs: &[Run<Arrow>], statement: &Statement) {
        let context = self.context_of(contexts, statement);
        let mut source = None;
        for run in runs {
            let notes = self.notes(&run.annotations, statement);
            for arrow in &run.items {
                if let Some(item) = &arrow.source {
                    source = self.side_in(item, statement);
                }
                let kind = arrow.kind.as_ref().map(|word| self.kind(word));
                let target = self.side_in(&arrow.target, statement);
                if let Some((source, target)) = source.as_ref().zip(target.as_ref()) {
                    (0..self.paired_length(&[source, target])).try_for_each(|place| {
                        let member = self.member_for(&source.text(place), source.span)?;
                        let attributes = (kind.as_ref(), context.as_ref(), &notes);
                        self.add_mapping(member, target.text(place), attributes, arrow.span)
                    });
                }
            }
        }
    }

    fn admit_targets(&mut self) {
        for source in 0..self.table.members.len() {
            for index in 0..self.table.members[source].mappings.len() {
                let Mapping { target, span, .. } = &self.table.members[source].mappings[index];
                if !target.is_empty() && self.table.get(target).is_none() {
                    self.member_for(&target.clone(), *span);
                }
            }
        }
    }

    /// The members from the place `declared` on were added for their mappings.
    fn refuse_undeclared(&mut self, declared: usize) {
        let inferred = &self.table.members[declared..];
        for member in inferred
            .iter()
            .filter(|member| !member.is_out_of_repertoire())
        {
            self.report
                .push_with(Code::UndeclaredSource, member.span, || {
                    let spelled = print::text(&member.text);
                    let message = format!(
                        "{} has variants, but no `char` statement lists it",
                        describe(&member.text)
                    );
                    Diagnostic::error(Code::UndeclaredSource, member.span, message)
                        .help(format!("if labels may contain it, add `char {spelled}`"))
                        .help(format!(
                            "if it is only a look-alike from elsewhere, add `outside {spelled}`"
                        ))
                });
        }
    }
}

fn second_context(context: &Context) -> Diagnostic {
    Diagnostic::error(
        Code::DoubleContext,
        context.rule.span,
        "this statement has a context already",
    )
    .help("define one rule that covers both, and name that")
}
