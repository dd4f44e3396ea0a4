//! The order in which the statements are gone through.

use super::report::Report;
use super::{Lowering, definitions, published};
use crate::model::{Name, Ruleset};
use crate::shorthand::modules::{Program, Tier};
use crate::shorthand::syntax::{Statement, StatementKind};
use crate::shorthand::{Reading, SymbolKind};
use crate::source::{FileId, Span};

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
}
