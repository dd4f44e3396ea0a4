//! Variant sets: merges those that share a member, and adds the mappings that no arrow gives.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::Lowering;
use super::pairing::Side;
use super::table::Table;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::{Condition, DisjointSets, Mapping, Name, Notes, Text, standard};
use crate::shorthand::syntax::{Context, Item, Nesting, Run, Statement};
use crate::source::Span;
use crate::unicode::describe;

/// One text under one context.
type Key = (Option<Condition>, Text);

struct WrittenSet {
    nodes: Vec<usize>,
    notes: Notes,
    span: Span,
    is_in_block: bool,
}

/// A variant set with a block. The lines in the block hold only between its texts.
pub struct Enclosing {
    context: Option<Condition>,
    texts: FxHashSet<Text>,
    span: Span,
}

#[derive(Default)]
pub struct VariantSets {
    /// Where each is first written, and in which of the `written` sets.
    nodes: IndexMap<Key, (Span, usize), FxBuildHasher>,
    written: Vec<WrittenSet>,
    merged: DisjointSets,
    /// Ordered pairs in the written sets, repeats included.
    pairs: usize,
}

impl VariantSets {
    fn node(&mut self, key: Key, span: Span) -> usize {
        let entry = self.nodes.entry(key);
        let number = entry.index();
        entry.or_insert_with(|| {
            self.merged.add();
            (span, self.written.len())
        });
        number
    }

    /// The pairs of nodes that an arrow joins.
    fn arrows(&self, table: &Table) -> FxHashSet<(usize, usize)> {
        let mut pairs = FxHashSet::default();
        for member in &table.members {
            for Mapping {
                context, target, ..
            } in member.variants()
            {
                let number =
                    |text: &Text| self.nodes.get_index_of(&(context.clone(), text.clone()));
                pairs.extend(number(&member.text).and_then(|from| Some((from, number(target)?))));
            }
        }
        pairs
    }
}

fn ordered_pairs(nodes: &[usize]) -> impl Iterator<Item = (usize, usize)> + '_ {
    let all = nodes
        .iter()
        .flat_map(move |&from| nodes.iter().map(move |&to| (from, to)));
    all.filter(|(from, to)| from != to)
}

impl Lowering<'_> {
    /// The context of mappings, which in a block is that of its set.
    pub(super) fn context_of(
        &mut self,
        contexts: &[Context],
        statement: &Statement,
    ) -> Option<Condition> {
        match (&self.enclosing, statement.nesting) {
            (Some(set), Nesting::Inside) => set.context.clone(),
            _ => self.mapping_context(contexts),
        }
    }

    /// One end of mappings, unless it stands in the block of a set that does not list it.
    pub(super) fn side_in(&mut self, item: &Item, statement: &Statement) -> Option<Side> {
        let side = self.side(item)?;
        if let (Some(set), Nesting::Inside) = (&self.enclosing, statement.nesting)
            && !set.texts.contains(&side.text(0))
        {
            let message = format!("{} is not in this variant set", describe(&side.text(0)));
            self.report.warn(
                Diagnostic::warning(Code::NotInSet, side.span, message)
                    .here("so what this line says of it has no effect")
                    .also(set.span, "the set")
                    .help("delete it here too, or add it to the set with `~`"),
            );
            return None;
        }
        Some(side)
    }

    pub(super) fn sets(
        &mut self,
        contexts: &[Context],
        runs: &[Run<Item>],
        statement: &Statement,
        sets: &mut VariantSets,
    ) {
        let context = self.context_of(contexts, statement);
        for run in runs {
            let notes = self.notes(&run.annotations, statement);
            let sides: Vec<Side> = run
                .items
                .iter()
                .filter_map(|item| self.side_in(item, statement))
                .collect();
            if statement.nesting == Nesting::Opens {
                self.enclosing = Some(Enclosing {
                    context: context.clone(),
                    texts: sides.iter().map(|side| side.text(0)).collect(),
                    span: statement.span,
                });
            }
            let sides: Vec<&Side> = sides.iter().collect();
            let is_in_block = statement.nesting == Nesting::Inside;
            (0..self.paired_length(&sides)).try_for_each(|place| {
                let texts = sides.iter().map(|side| (side.text(place), side.span));
                self.set(&context, texts.collect(), (&notes, is_in_block), sets)
            });
        }
    }

    fn set(
        &mut self,
        context: &Option<Condition>,
        texts: Vec<(Text, Span)>,
        (notes, is_in_block): (&Notes, bool),
        sets: &mut VariantSets,
    ) -> Option<()> {
        let span = texts.first()?.1.through(texts.last()?.1);
        sets.pairs += texts.len().min(limits::VARIANT_SET).pow(2);
        // Sets may overlap, but not so much that going through them takes forever.
        if sets.pairs > 4 * limits::MAPPINGS {
            return self.too_many_mappings(span);
        }
        let nodes: Vec<usize> = texts
            .into_iter()
            .map(|(text, span)| sets.node((context.clone(), text), span))
            .collect();
        for &node in &nodes {
            sets.merged.join(nodes[0], node);
        }
        let merged = nodes.first().map_or(0, |&node| sets.merged.size(node));
        if merged.max(nodes.len()) > limits::VARIANT_SET {
            let message = format!(
                "this variant set has more than {} members",
                limits::VARIANT_SET
            );
            return self.report.limit(
                span,
                message,
                "sets that share a member merge; look for a member that is in the wrong set",
            );
        }
        if nodes.len() > 1 && nodes.iter().all(|&node| node == nodes[0]) {
            let message = format!(
                "this set has only {}",
                describe(&sets.nodes.keys()[nodes[0]].1)
            );
            let fault = Diagnostic::error(Code::DuplicateMember, span, message);
            self.report.push(fault.help(
                "if a look-alike from another script is meant, write it by number: `U+0430`",
            ));
        }
        sets.written.push(WrittenSet {
            nodes,
            notes: notes.clone(),
            span,
            is_in_block,
        });
        Some(())
    }

    /// A pair takes the annotations of the smallest set that it is written in. A pair that only
    /// merging brings together takes those of its two sets, if they agree.
    pub(super) fn complete(&mut self, sets: &VariantSets) -> Option<()> {
        if sets.nodes.is_empty() || self.report.has_passed_limit {
            return None;
        }
        let sources = sets
            .nodes
            .iter()
            .map(|((_, text), &(span, _))| self.member_for(text, span));
        let sources: Vec<usize> = sources.collect::<Option<_>>()?;
        let mut joined = sets.arrows(&self.table);
        let (blocked, no_notes) = (Name::from(standard::BLOCKED), Notes::default());
        let mut written: Vec<&WrittenSet> = sets.written.iter().collect();
        written.sort_by_key(|set| (set.nodes.len(), !set.is_in_block));
        let written = written.into_iter().flat_map(|set| {
            ordered_pairs(&set.nodes).map(move |pair| (pair, &set.notes, set.span))
        });
        let merged = sets.merged.lists();
        let merged = merged
            .iter()
            .flat_map(|nodes| ordered_pairs(nodes))
            .map(|(from, to)| {
                let [source_set, target_set] =
                    [from, to].map(|node| &sets.written[sets.nodes[node].1]);
                let agreed = Some(&source_set.notes).filter(|&notes| *notes == target_set.notes);
                ((from, to), agreed.unwrap_or(&no_notes), source_set.span)
            });
        for ((from, to), notes, span) in written.chain(merged) {
            if joined.insert((from, to)) {
                let (context, target) = &sets.nodes.keys()[to];
                self.weigh(target, span)?;
                let attributes = (Some(&blocked), context.as_ref(), notes);
                self.add_mapping(sources[from], target.clone(), attributes, span)?;
            }
        }
        Some(())
    }
}
