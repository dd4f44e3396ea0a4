//! Named classes and rules: what each name means, and which of them reach the XML.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use super::scope::Entry;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{self, Condition, Name, Ruleset};
use crate::shorthand::modules::Tier;
use crate::shorthand::syntax::{Body, Context, Definition, Statement, StatementKind, Word};
use crate::shorthand::{SymbolKind, stdlib};

pub fn kind_of(definition: &Definition) -> SymbolKind {
    match &definition.body {
        Body::Class(_) => SymbolKind::Class,
        Body::Published(published) => match published.body {
            model::Body::Class(_) => SymbolKind::Class,
            model::Body::Rule(_) => SymbolKind::Rule,
        },
        Body::Rule(_) if definition.parameters.is_empty() => SymbolKind::Rule,
        Body::Rule(_) => SymbolKind::Template,
    }
}

fn describe(definition: &Definition) -> &'static str {
    match kind_of(definition) {
        SymbolKind::Class => "a class",
        SymbolKind::Template => "a rule with parameters",
        _ => "a rule without parameters",
    }
}

fn definitions(
    statements: &[(Tier, Statement)],
) -> impl Iterator<Item = (Tier, &Definition, &Statement)> {
    statements
        .iter()
        .filter_map(|(tier, statement)| match &statement.kind {
            StatementKind::Definition(definition) => Some((*tier, &**definition, statement)),
            _ => None,
        })
}

impl<'a> Lowering<'a> {
    /// The library goes on using its own definition of a name that the user takes over.
    pub(super) fn rename_shadowed(&mut self, statements: &[(Tier, Statement)]) {
        for (tier, definition, _) in definitions(statements) {
            let owner = |name: &str| {
                self.definitions
                    .find(Tier::User, name)
                    .map(|entry| entry.tier)
            };
            let name = &definition.name.name;
            if tier > Tier::Published && owner(name) != Some(tier) {
                let prefix = if tier == Tier::BuiltIn {
                    "built-in"
                } else {
                    "std"
                };
                let mut fresh = format!("{prefix}-{name}");
                while owner(&fresh).is_some() {
                    fresh.insert_str(0, "std-");
                }
                self.renamed.insert((tier, name.clone()), fresh.into());
            }
        }
    }

    pub(super) fn emitted_name(&self, tier: Tier, name: &Name) -> Name {
        self.renamed
            .get(&(tier, name.clone()))
            .unwrap_or(name)
            .clone()
    }

    /// The definition that `word` names. `what` is what to call it if there is none.
    pub(super) fn look_up(&mut self, word: &Word, what: &str) -> Option<Entry<&'a Definition>> {
        let entry = self.definitions.find(self.tier, &word.name);
        match &entry {
            Some(entry) => self.report.mention(word.span, entry.symbol),
            None => {
                let known = self
                    .definitions
                    .names()
                    .chain(["start", "end"].into_iter().filter(|_| what != "rule"));
                self.report
                    .unknown_name((what, &word.name, word.span), known, || {
                        advice(&word.name, what)
                    });
            }
        }
        entry
    }

    pub(super) fn wrong_kind<T>(
        &mut self,
        word: &Word,
        entry: Entry<&Definition>,
        wanted: &str,
        help: &str,
    ) -> Option<T> {
        let message = format!("`{}` is {}, but {wanted}", word.name, describe(entry.value));
        let fault = Diagnostic::error(Code::UnknownName, word.span, message);
        self.report
            .refuse(fault.also(entry.span, "defined here"), help)
    }

    pub(super) fn condition(&mut self, context: &Context) -> Condition {
        let word = &context.rule;
        let name = &word.name;
        let rule = self.look_up(word, "rule").and_then(|entry| {
            let help = match kind_of(entry.value) {
                SymbolKind::Rule => return Some(self.emitted_name(entry.tier, name)),
                SymbolKind::Class => {
                    format!("define one, such as `rule after-{name} = {name} _`, and name that")
                }
                _ => format!("define one, `rule NAME = {name}(…)`, and name that"),
            };
            self.wrong_kind(word, entry, "a plain rule is needed here", &help)
        });
        Condition {
            rule: rule.unwrap_or_else(|| name.clone()),
            negated: context.negated,
        }
    }

    /// Lowers every class and rule, before it is known which of them are used.
    pub(super) fn define(&mut self, statements: &'a [(Tier, Statement)], ruleset: &mut Ruleset) {
        for (tier, definition, statement) in
            definitions(statements).filter(|(_, definition, _)| definition.parameters.is_empty())
        {
            self.tier = tier;
            let lowered = self.definition(definition, statement);
            self.lowered
                .extend(lowered.map(|definition| (tier, definition)));
        }
        let templates = definitions(statements).filter(|(tier, definition, _)| {
            *tier == Tier::User && !definition.parameters.is_empty()
        });
        let unused: Vec<_> = templates
            .filter(|(_, template, _)| !self.expanded_templates.contains(&template.name.span))
            .collect();
        for (tier, template, statement) in unused {
            self.tier = tier;
            self.try_out(template);
            ruleset
                .authoring
                .unused_templates
                .push((template.name.name.clone(), statement.span));
        }
    }

    /// Adds the published definitions and the user's to `ruleset`, and those of the library that it
    /// uses. A class that only served to list members has done its work.
    pub(super) fn keep_used_definitions(&mut self, ruleset: &mut Ruleset) {
        let lowered = std::mem::take(&mut self.lowered);
        let is_kept = |tier: Tier, name: &Name| {
            let is_published = || self.definitions.find_in(Tier::Published, name).is_some();
            tier <= Tier::Published && (!self.class_sets.contains_key(name) || is_published())
        };
        let roots = lowered
            .iter()
            .filter(|(tier, definition)| is_kept(*tier, &definition.name));
        let roots = roots
            .map(|(_, root)| &root.name)
            .chain(ruleset.used_names());
        let used = reached(roots.collect(), &lowered);
        let definitions = lowered.into_iter().map(|(_, definition)| definition);
        ruleset.definitions = definitions
            .filter(|definition| used.contains(&definition.name))
            .collect();
    }

    /// Whether the user's definition takes the place of this published one.
    fn is_replaced(&mut self, published: &Definition) -> bool {
        let Some(replacement) = self.definitions.find_in(Tier::User, &published.name.name) else {
            return false;
        };
        if kind_of(replacement.value) != kind_of(published) {
            let what = describe(published);
            let message = format!(
                "in the published table `{}` is {what}, and this is not",
                published.name.name
            );
            let fault = Diagnostic::error(Code::DuplicateDefinition, replacement.span, message);
            self.report.push(
                fault
                    .also(published.name.span, "published here")
                    .help(format!(
                        "to replace it, define {what}; otherwise choose another name"
                    )),
            );
        }
        true
    }

    fn definition(
        &mut self,
        definition: &'a Definition,
        statement: &Statement,
    ) -> Option<model::Definition> {
        let body = match &definition.body {
            Body::Class(class) => self.class_body(class).map(model::Body::Class),
            Body::Published(published) => {
                return (!self.is_replaced(definition)).then(|| published.clone());
            }
            Body::Rule(pattern) => self.rule_body(pattern).map(model::Body::Rule),
        };
        let spare = std::mem::take(&mut self.spare_annotations);
        let body = body?;
        if spare.comment.is_some() && definition.annotations.comment.is_some() {
            self.report
                .push(crate::shorthand::parse::second_comment(spare.span));
        }
        let annotations = if spare.is_empty() {
            definition.annotations.clone()
        } else {
            spare.within(&definition.annotations)
        };
        Some(model::Definition {
            name: self.emitted_name(self.tier, &definition.name.name),
            body,
            notes: self.notes(&annotations, statement),
            span: statement.span,
        })
    }
}

/// The names that `pending` lead to.
fn reached<'a>(
    mut pending: Vec<&'a Name>,
    definitions: &'a [(Tier, model::Definition)],
) -> FxHashSet<Name> {
    let by_name: FxHashMap<&Name, &model::Definition> = definitions
        .iter()
        .map(|(_, definition)| (&definition.name, definition))
        .collect();

    let mut used = FxHashSet::default();
    while let Some(name) = pending.pop() {
        if let (true, Some(definition)) = (used.insert(name.clone()), by_name.get(name)) {
            pending.extend(definition.references().into_iter().map(|(name, _)| name));
        }
    }
    used
}

fn advice(name: &str, what: &str) -> String {
    let is_defined_in = |text: &str| {
        let heads = text
            .lines()
            .filter_map(|line| line.strip_prefix("rule ").or(line.strip_prefix("class ")));
        heads
            .filter_map(|head| head.split([' ', '(']).next())
            .any(|defined| defined == name)
    };
    match stdlib::MODULES.iter().find(|(_, text)| is_defined_in(text)) {
        Some((module, _)) => format!("the standard library has it: add `use std::{module}`"),
        None if what == "rule" => format!("define it: `rule {name} = …`"),
        None if name.len() == 3 && name.as_bytes()[1] == b'-' => {
            format!(
                "for a range, write `\"{}\"..\"{}\"`; for a difference, put spaces around `-`",
                &name[..1],
                &name[2..]
            )
        }
        None => format!("here a bare word is a name; define it, or for text write `\"{name}\"`"),
    }
}
