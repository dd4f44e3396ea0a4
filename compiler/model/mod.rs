//! RFC 7940 as plain data. Each item has the span of whichever source the user wrote.

mod action;
mod authoring;
mod disjoint_sets;
mod meta;
mod normal_form;
mod notes;
mod repertoire;
mod rewrite;
mod rules;
mod variant_sets;

use std::sync::Arc;

pub use action::{Action, Quantifier, Trigger, standard};
pub use authoring::{Authoring, ClassItem, Level, LevelSetting, Remark, Test, TestKind};
pub use disjoint_sets::DisjointSets;
pub use meta::{Description, Meta, MetaValue, Reference, Scope, is_date};
pub use notes::{NamePool, Names, Notes};
pub use repertoire::{Condition, Mapping, Member};
pub use rewrite::Rewrite;
pub use rules::{Body, Class, ClassKind, Count, Definition, Matcher, MatcherKind};
pub use variant_sets::VariantSets;

/// A code point, a sequence, or nothing (the null variant). Ordered by code point, prefix first.
pub type Text = smallvec::SmallVec<[char; 4]>;

/// The name of a rule, class, tag, type, disposition or reference. Readers share equal ones.
pub type Name = Arc<str>;

/// Readers return it as written, faults included, after `normalize`; `check` finds the faults.
#[derive(Clone, Debug, Default)]
pub struct Ruleset {
    pub meta: Meta,
    /// One for each code point or sequence, ranges written out, in code point order.
    pub members: Vec<Member>,
    /// Named classes and rules, in source order.
    pub definitions: Vec<Definition>,
    pub actions: Vec<Action>,
    /// What the source says beyond RFC 7940.
    pub authoring: Authoring,
}

impl Ruleset {
    /// Brings equal rulesets to one form, however they were ordered and grouped. Keeps duplicates.
    pub fn normalize(&mut self) {
        if !self
            .members
            .is_sorted_by(|left, right| left.text <= right.text)
        {
            self.members
                .sort_by(|left, right| left.text.cmp(&right.text));
        }
        for member in &mut self.members {
            member
                .mappings
                .sort_by(|left, right| left.key().cmp(&right.key()));
        }
        for definition in &mut self.definitions {
            normal_form::simplify(&mut definition.body);
        }
    }

    pub fn member(&self, text: &[char]) -> Option<&Member> {
        let index = self
            .members
            .partition_point(|member| member.text.as_slice() < text);
        self.members
            .get(index)
            .filter(|member| member.text.as_slice() == text)
    }

    /// Every member but the empty one, which is there only for null variants.
    pub fn nonempty_members(&self) -> impl Iterator<Item = &Member> {
        self.members.iter().filter(|member| !member.text.is_empty())
    }

    /// Every mapping, with the member that is its source.
    pub fn mappings(&self) -> impl Iterator<Item = (&Member, &Mapping)> {
        self.members
            .iter()
            .flat_map(|member| member.mappings.iter().map(move |mapping| (member, mapping)))
    }

    /// The contexts of the members, then those of the mappings.
    pub fn contexts(&self) -> impl Iterator<Item = &Condition> {
        let of_members = self.members.iter().flat_map(|member| &member.contexts);
        of_members.chain(self.mappings().flat_map(|(_, mapping)| &mapping.context))
    }

    /// Each name that a context, an action or a definition uses, with repeats.
    pub fn used_names(&self) -> impl Iterator<Item = &Name> {
        let of_actions = self.actions.iter().flat_map(|action| &action.condition);
        let rules = self
            .contexts()
            .chain(of_actions)
            .map(|condition| &condition.rule);
        let references = self.definitions.iter().flat_map(Definition::references);
        rules.chain(references.map(|(name, _)| name))
    }

    /// The definitions by name. Of two with one name, the first.
    pub fn definitions_by_name(&self) -> rustc_hash::FxHashMap<&str, &Definition> {
        self.definitions
            .iter()
            .rev()
            .map(|definition| (&*definition.name, definition))
            .collect()
    }
}
