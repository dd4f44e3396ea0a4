//! Finds the item that each comment of the original file belongs with.

use rustc_hash::FxHashMap;

use crate::model::Ruleset;
use crate::source::Span;

/// A remark this many bytes after an item, and further from the next, is on the item's line.
const SAME_LINE: u32 = 2;

/// The numbers are places in the ruleset's lists.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Owner {
    File,
    Member(usize),
    Definition(usize),
    Action(usize),
    End,
}

#[derive(Default)]
pub struct Remarks(FxHashMap<Owner, Vec<String>>);

impl Remarks {
    pub fn of(ruleset: &Ruleset) -> Self {
        let mut remarks = Self::default();
        let items = items(ruleset);
        for remark in &ruleset.authoring.remarks {
            let (before, after) =
                items.split_at(items.partition_point(|(span, _)| span.start <= remark.span.start));
            let room_after = after.first().map_or(u32::MAX, |(span, _)| {
                span.start.saturating_sub(remark.span.end)
            });
            let owner = match (before.last(), after.first()) {
                (None, _) => Owner::File,
                (Some(&(span, owner)), _)
                    if remark.span.start.saturating_sub(span.end)
                        < room_after.min(SAME_LINE + 1) =>
                {
                    owner
                }
                (_, Some(&(_, owner))) => owner,
                (_, None) => Owner::End,
            };
            remarks
                .0
                .entry(owner)
                .or_default()
                .push(remark.text.clone());
        }
        remarks
    }

    pub fn on(&self, owner: Owner) -> Vec<String> {
        self.0.get(&owner).cloned().unwrap_or_default()
    }
}

/// In the order of the original file. A range goes by its first member.
fn items(ruleset: &Ruleset) -> Vec<(Span, Owner)> {
    let mut items = Vec::new();
    for (index, member) in ruleset.members.iter().enumerate() {
        items.push((member.span, Owner::Member(index)));
        for mapping in &member.mappings {
            items.push((mapping.span, Owner::Member(index)));
        }
    }
    for (index, definition) in ruleset.definitions.iter().enumerate() {
        items.push((definition.span, Owner::Definition(index)));
        for matcher in definition.matchers() {
            items.push((matcher.span, Owner::Definition(index)));
        }
    }
    for (index, action) in ruleset.actions.iter().enumerate() {
        items.push((action.span, Owner::Action(index)));
    }
    items.sort_unstable();
    items.dedup_by_key(|(span, _)| *span);
    items
}
