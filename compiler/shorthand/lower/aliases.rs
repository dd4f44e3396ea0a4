//! Gives types their full names.

use super::{Lowering, recursive};
use crate::limits;
use crate::model::Name;
use crate::shorthand::modules::Tier;
use crate::shorthand::syntax::Word;
use crate::shorthand::vocabulary::STANDARD_ALIASES;

impl Lowering<'_> {
    /// The type that `word` stands for.
    pub(super) fn kind(&mut self, word: &Word) -> Name {
        if let Some(entry) = self.aliases.find(self.tier, &word.name) {
            self.report.mention(word.span, entry.symbol);
        }
        let key = (self.tier, word.name.clone());
        if let Some(known) = self.kinds.get(&key) {
            return known.clone();
        }
        let kind = self.resolve(word);
        self.kinds.insert(key, kind.clone());
        kind
    }

    fn resolve(&mut self, word: &Word) -> Name {
        let mut name = word.name.to_string();
        for _ in 0..limits::NESTING {
            let base = name
                .strip_prefix("r-")
                .filter(|base| !base.starts_with("r-"));
            let reflexive = || Some(format!("r-{}", self.alias(base?)?));
            match self.alias(&name).map(str::to_owned).or_else(reflexive) {
                Some(next) if next != name => name = next,
                _ => return name.into(),
            }
        }
        let message = format!("the aliases of `{}` never come to a type", word.name);
        let fault = recursive(word.span, message);
        self.report
            .push(fault.help("let each `type` line name the real type: `type s = simp`"));
        word.name.clone()
    }

    /// The library's types follow the user's aliases, but its `a`, `x` and `r-o` stay standard.
    fn alias(&self, name: &str) -> Option<&str> {
        let standard = STANDARD_ALIASES
            .iter()
            .find(|(alias, _)| *alias == name)
            .map(|&(_, kind)| kind);
        let declared = self
            .aliases
            .find(Tier::User, name)
            .map(|entry| &**entry.value);
        match self.tier {
            Tier::User => declared.or(standard),
            _ => standard.or(declared),
        }
    }
}
