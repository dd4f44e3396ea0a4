//! The repertoire while it grows, within the limits on its size.

use rustc_hash::FxHashMap;

use super::Lowering;
use crate::limits;
use crate::model::{Condition, Mapping, Member, Name, Notes, Text};
use crate::source::Span;

/// The type, context and annotations of a mapping.
type Attributes<'a> = (Option<&'a Name>, Option<&'a Condition>, &'a Notes);

#[derive(Default)]
pub struct Table {
    pub members: Vec<Member>,
    /// Of members with equal text, the first.
    index: FxHashMap<Text, usize>,
    mappings: usize,
}

impl Table {
    pub fn get(&self, text: &Text) -> Option<&Member> {
        Some(&self.members[*self.index.get(text)?])
    }
}

impl Lowering<'_> {
    /// The place in the table of the member with `text`, which is added if there is none.
    pub(super) fn member_for(&mut self, text: &Text, span: Span) -> Option<usize> {
        if let Some(&known) = self.table.index.get(text) {
            return Some(known);
        }
        self.add_member(Member {
            text: text.clone(),
            span,
            ..Member::default()
        })
    }

    pub(super) fn add_member(&mut self, member: Member) -> Option<usize> {
        let place = self.table.members.len();
        if place >= limits::MEMBERS {
            let message = format!("the repertoire has more than {} members", limits::MEMBERS);
            return self
                .report
                .limit(member.span, message, "look for ranges that overlap");
        }
        self.table
            .index
            .entry(Text::from_slice(&member.text))
            .or_insert(place);
        self.table.mappings += member.mappings.len();
        self.table.members.push(member);
        Some(place)
    }

    pub(super) fn add_mapping(
        &mut self,
        source: usize,
        target: Text,
        (kind, context, notes): Attributes,
        span: Span,
    ) -> Option<()> {
        if self.table.mappings >= limits::MAPPINGS {
            return self.too_many_mappings(span);
        }
        self.table.mappings += 1;
        let mappings = &mut self.table.members[source].mappings;
        // Most members have one or two, and a vector would start at four.
        if mappings.len() < 2 {
            mappings.reserve_exact(1);
        }
        mappings.push(Mapping {
            target,
            kind: kind.cloned(),
            context: context.cloned(),
            notes: notes.clone(),
            span,
        });
        Some(())
    }

    pub(super) fn too_many_mappings<T>(&mut self, span: Span) -> Option<T> {
        let message = format!("the ruleset has more than {} mappings", limits::MAPPINGS);
        self.report.limit(
            span,
            message,
            "a variant set of N members has N × (N - 1); look for sets that merge by mistake",
        )
    }
}
