//! The repertoire while it grows, within the limits on its size.

use rustc_hash::FxHashMap;

use super::Lowering;
use crate::limits;
use crate::model::{Mapping, Member, Text};
use crate::source::Span;

#[derive(Default)]
pub struct Table {
    pub members: Vec<Member>,
    /// Of members with equal text, the first.
    index: FxHashMap<Text, usize>,
    mappings: usize,
}

impl Table {
    pub fn has(&self, text: &Text) -> bool {
        self.index.contains_key(text)
    }
}

impl Lowering<'_> {
    /// The place in `table` of the member with `text`, which is added if there is none.
    pub(super) fn member_for(
        &mut self,
        text: &Text,
        span: Span,
        table: &mut Table,
    ) -> Option<usize> {
        let known = table.index.get(text).copied();
        known.or_else(|| {
            self.add_member(
                Member {
                    text: text.clone(),
                    span,
                    ..Member::default()
                },
                table,
            )
        })
    }

    pub(super) fn add_member(&mut self, member: Member, table: &mut Table) -> Option<usize> {
        let place = table.members.len();
        if place >= limits::MEMBERS {
            let message = format!("the repertoire has more than {} members", limits::MEMBERS);
            return self
                .report
                .limit(member.span, message, "look for ranges that overlap");
        }
        table
            .index
            .entry(Text::from_slice(&member.text))
            .or_insert(place);
        table.members.push(member);
        Some(place)
    }

    pub(super) fn add_mapping(
        &mut self,
        source: usize,
        mapping: Mapping,
        table: &mut Table,
    ) -> Option<()> {
        if table.mappings >= limits::MAPPINGS {
            return self.too_many_mappings(mapping.span);
        }
        table.mappings += 1;
        let mappings = &mut table.members[source].mappings;
        // Most members have one or two, and a vector would start at four.
        if mappings.len() < 2 {
            mappings.reserve_exact(1);
        }
        mappings.push(mapping);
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
