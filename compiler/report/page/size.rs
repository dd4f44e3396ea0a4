//! Tells a page that no browser could open, before any of it is made.

use crate::limits::PAGE_BYTES;
use crate::model::{Name, Notes, Ruleset};

/// Roughly the markup around a member or a mapping, and what a code point takes with its name.
const MARKUP_BYTES: usize = 200;
const CODE_POINT_BYTES: usize = 50;

/// A short source can make a long page: each member of a range repeats the range's annotations.
pub fn fits_a_page(ruleset: &Ruleset) -> bool {
    let members = ruleset.members.iter().map(|member| {
        let contexts = member.contexts.iter().map(|context| &context.rule);
        entry(
            &member.text,
            &member.notes,
            member.tags.iter().chain(contexts),
        )
    });
    let mappings = ruleset.mappings().map(|(_, mapping)| {
        let context = mapping.context.iter().map(|context| &context.rule);
        entry(
            &mapping.target,
            &mapping.notes,
            mapping.kind.iter().chain(context),
        )
    });
    (members.chain(mappings))
        .try_fold(PAGE_BYTES, usize::checked_sub)
        .is_some()
}

fn entry<'a>(text: &[char], notes: &'a Notes, names: impl Iterator<Item = &'a Name>) -> usize {
    let words = names.chain(notes.refs.iter()).chain(&notes.comment);
    MARKUP_BYTES + CODE_POINT_BYTES * text.len() + words.map(|word| word.len() + 1).sum::<usize>()
}
