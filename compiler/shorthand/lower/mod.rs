//! Syntax tree to model: names are looked up, and all that is short for something is written out.

mod actions;
mod aliases;
mod annotations;
mod claims;
mod classes;
mod code_points;
mod definitions;
mod hyphens;
mod meta;
mod pairing;
mod passes;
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

pub use passes::lower;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::modules::Tier;
use super::syntax::{Annotations, Definition};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{self, ClassItem, Name, Text};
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

fn recursive(span: Span, message: String) -> Diagnostic {
    Diagnostic::error(Code::RecursiveDefinition, span, message)
}
