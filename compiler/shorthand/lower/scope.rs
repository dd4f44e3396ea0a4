//! Names of one sort, by tier, so that the user's hide the library's without changing them.

use rustc_hash::FxHashMap;

use super::report::Report;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Name;
use crate::shorthand::SymbolKind;
use crate::shorthand::modules::Tier;
use crate::shorthand::syntax::Word;
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct Entry<T> {
    pub value: T,
    pub tier: Tier,
    /// The name where it is defined.
    pub span: Span,
    pub symbol: usize,
}

pub struct Scope<T>([FxHashMap<Name, Entry<T>>; 4]);

impl<T> Default for Scope<T> {
    fn default() -> Self {
        Self(Default::default())
    }
}

impl<T: Copy> Scope<T> {
    pub fn declare(
        &mut self,
        word: &Word,
        kind: SymbolKind,
        value: T,
        (tier, statement): (Tier, Span),
        report: &mut Report,
    ) {
        if let Some(first) = self.find_in(tier, &word.name) {
            let message = format!("`{}` is defined twice", word.name);
            let fault = Diagnostic::error(Code::DuplicateDefinition, word.span, message);
            return report.push(
                fault
                    .also(first.span, "first defined here")
                    .help("rename or remove one of the two"),
            );
        }
        let symbol = report.define(&word.name, kind, word.span, statement);
        let entry = Entry {
            value,
            tier,
            span: word.span,
            symbol,
        };
        self.0[tier as usize].insert(word.name.clone(), entry);
    }

    pub fn find_in(&self, tier: Tier, name: &str) -> Option<Entry<T>> {
        self.0[tier as usize].get(name).copied()
    }

    /// What `name` means to a statement of `tier`.
    pub fn find(&self, tier: Tier, name: &str) -> Option<Entry<T>> {
        let mut tiers = self.0[tier as usize..].iter();
        tiers.find_map(|names| names.get(name).copied())
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .flat_map(|names| names.keys().map(|name| &**name))
    }
}
