//! Syntax tree to model: names are looked up, and all that is short for something is written out.

mod actions;
mod aliases;
mod claims;
mod classes;
mod code_points;
mod definitions;
mod hyphens;
mod meta;
mod pairing;
mod placeholders;
mod published;
mod reflexives;
mod repertoire;
mod report;
mod rules;
mod scope;
mod table;
mod templates;
mod variant_sets;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::modules::{Program, Tier};
use super::syntax::{Annotations, Definition, Statement, StatementKind};
use super::{Reading, SymbolKind};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{self, ClassItem, Name, Notes, Ruleset, Text};
use crate::source::{FileId, Span};
use crate::unicode::{CodePointSet, Version};
use report::Report;
use scope::Scope;
use table::Table;
use variant_sets::Enclosing;

/// A function that returns `None` has reported why.
#[derive(Default)]
struct Lowering<'a> {
    report: Report,
    /// The tier of the statement at hand.
    tier: Tier,
    placeholders: Scope<&'a super::syntax::Literal>,
    /// The value of each placeholder, by the place where it is bound.
    values: FxHashMap<Span, Option<Text>>,
    has_letter_placeholders: bool,
    aliases: Scope<&'a Name>,
    /// The types that have been looked up.
    kinds: FxHashMap<(Tier, Name), Name>,
    table: Table,
    definitions: Scope<&'a Definition>,
    /// The classes and rules that have no parameters, once they are lowered.
    lowered: Vec<(Tier, model::Definition)>,
    /// The code points of the classes that lists have named. `None` where it must be worked out anew.
    class_sets: FxHashMap<Name, Option<Rc<CodePointSet>>>,
    unicode_version: Option<Version>,
    /// The XML that the ruleset builds on.
    published_file: Option<FileId>,
    /// The members whose `(reflexive TYPE)` takes the annotations of the default.
    unannotated_reflexives: Vec<usize>,
    /// The variant set whose block is open.
    enclosing: Option<Enclosing>,
    /// New names for library definitions whose names the user has taken.
    renamed: FxHashMap<(Tier, Name), Name>,
    /// The templates that are being expanded, or the placeholders being evaluated.
    open: Vec<Span>,
    expanded_templates: rustc_hash::FxHashSet<Span>,
    expansion: usize,
    /// The bytes of all the texts made so far, copies included.
    written: usize,
    literals: Vec<(Text, Span)>,
    class_items: Vec<ClassItem>,
    /// Where the annotations at the very end of the definition at hand are.
    last_annotations: Option<Span>,
    /// Those of them that pass to the definition, since its last part cannot carry them.
    spare_annotations: Annotations,
}

pub fn lower(program: Program, root: FileId, wants_outline: bool) -> Reading {
    let statements = &program.statements[..];
    let mut lowering = Lowering {
        report: Report::new(program.diagnostics, wants_outline),
        ..Lowering::default()
    };
    for (module, file) in &program.uses {
        let start = Span::new(*file, 0..0);
        let symbol = lowering
            .report
            .define(&module.name, SymbolKind::Module, start, start);
        lowering.report.mention(module.span, symbol);
    }
    lowering.declare(statements);

    let mut ruleset = Ruleset::default();
    ruleset.authoring.levels = program.levels;
    ruleset.authoring.aliases = lowering.aliases.names().map(Name::from).collect();
    let letters = lowering
        .placeholders
        .names()
        .filter_map(|name| name.parse::<char>().ok());
    ruleset.authoring.placeholders = letters.collect();
    ruleset.meta = lowering.meta(statements, root);
    let mut base = Ruleset::default();
    let mut findings = Vec::new();
    if let Some(published) = program.published {
        lowering.published_file = Some(published.file);
        published::spare_from_lints(published.file, &mut ruleset.authoring);
        (base, findings) = (published.ruleset, published.findings);
    }
    published::inherit_meta(&mut ruleset.meta, base.meta);
    lowering.unicode_version = ruleset.meta.declared_unicode_version();
    lowering.actions_and_tests(statements, base.actions, &mut ruleset);
    lowering.define(statements, &mut ruleset);
    lowering.select(statements, base.members, &program.repertoires);
    lowering.repertoire(statements, &mut ruleset);
    lowering.keep_used_definitions(&mut ruleset);
    ruleset.authoring.class_items = std::mem::take(&mut lowering.class_items);
    ruleset.normalize();
    lowering.check_claims(statements, &ruleset);

    ruleset.authoring.literals = lowering.literals;

    let ruleset = lowering.report.is_meaning_clear.then_some(ruleset);
    let (mut diagnostics, outline) = lowering.report.finish();
    diagnostics.extend(findings);
    Reading {
        ruleset,
        diagnostics,
        wanted_paths: program.wanted_paths,
        outline,
    }
}

impl<'a> Lowering<'a> {
    /// Gathers every name first, since definitions come in any order.
    fn declare(&mut self, statements: &'a [(Tier, Statement)]) {
        for (tier, statement) in statements {
            let (report, at) = (&mut self.report, (*tier, statement.span));
            match &statement.kind {
                StatementKind::Let(name, value) => {
                    self.has_letter_placeholders |= !name.name.starts_with('$');
                    self.placeholders
                        .declare(name, SymbolKind::Placeholder, value, at, report);
                }
                StatementKind::Alias(alias, kind) => {
                    let earlier = self.aliases.find_in(*tier, &alias.name);
                    if earlier.is_none_or(|earlier| *earlier.value != kind.name) {
                        self.aliases
                            .declare(alias, SymbolKind::TypeAlias, &kind.name, at, report);
                    }
                }
                StatementKind::Definition(definition) => {
                    let kind = definitions::kind_of(definition);
                    self.definitions
                        .declare(&definition.name, kind, definition, at, report);
                }
                StatementKind::Broken(name) => report.excuse(name.clone()),
                _ => {}
            }
        }
        self.rename_shadowed(statements);
        for (tier, statement) in statements {
            self.tier = *tier;
            match &statement.kind {
                StatementKind::Let(name, _) => drop(self.placeholder(&name.name, name.span)),
                StatementKind::Alias(alias, _) => drop(self.kind(alias)),
                _ => {}
            }
        }
    }

    /// All that `written`, the statement's `##` comment and the blocks around it say of an item.
    fn annotations(&mut self, written: &Annotations, statement: &Statement) -> Annotations {
        let mut all = written.within(&statement.inherited);
        if let Some(note) = &statement.note {
            if written.comment.is_some() {
                self.report.push(
                    super::parse::second_comment(note.span).also(written.span, "the other is here"),
                );
            }
            all.comment = Some(note.name.clone());
        }
        all
    }

    /// The same, for an item that can carry no tags.
    fn notes(&mut self, written: &Annotations, statement: &Statement) -> Notes {
        self.refuse_tags(written);
        self.annotations(written, statement).notes()
    }

    fn refuse_tags(&mut self, annotations: &Annotations) {
        if !annotations.tags.is_empty() {
            let help = "put it on a `char` statement: `char a @tag(letter)`";
            self.misplaced(annotations.span, "only a member can carry a tag", help);
        }
    }

    fn misplaced(&mut self, span: Span, message: &str, help: &str) {
        let fault = Diagnostic::error(Code::MisplacedAnnotation, span, message);
        self.report.push(fault.help(help));
    }
}

fn recursive(span: Span, message: String) -> Diagnostic {
    Diagnostic::error(Code::RecursiveDefinition, span, message)
}
