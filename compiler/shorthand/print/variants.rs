//! The mappings between members: a `~` set where they are complete, and arrows for the rest.

use rustc_hash::FxHashMap;

use super::layout::{Entry, LINES_IN_A_STATEMENT, Line, fill, group_by, wrapped};
use super::speller::Speller;
use crate::limits;
use crate::model::{DisjointSets, Mapping, Notes, Ruleset, standard};
use crate::shorthand::words;

/// A mapping with its source.
type Edge<'a> = (&'a [char], &'a Mapping);

/// An entry for each group of members that mappings of one context connect.
pub fn entries(ruleset: &Ruleset, speller: &Speller) -> Vec<Entry> {
    let edges = ruleset
        .mappings()
        .map(|(member, mapping)| (&member.text[..], mapping));
    let edges =
        edges.filter(|(source, mapping)| **source != *mapping.target || mapping.kind.is_none());
    let mut entries = Vec::new();
    for (context, edges) in group_by(edges, |&(_, mapping)| &mapping.context) {
        let prefix = words::contexts(context);
        entries.extend(
            connected(edges)
                .iter()
                .map(|edges| entry(edges, &prefix, speller)),
        );
    }
    entries
}

/// Unlike in a variant set, the empty text connects here, as it does in a line with `~`.
fn connected(edges: Vec<Edge>) -> Vec<Vec<Edge>> {
    let mut numbers = FxHashMap::default();
    let mut sets = DisjointSets::default();
    for &(source, mapping) in &edges {
        let [from, to] =
            [source, &mapping.target].map(|end| *numbers.entry(end).or_insert_with(|| sets.add()));
        sets.join(from, to);
    }
    let groups = group_by(edges, |(source, _)| sets.leader(numbers[source]));
    groups.into_iter().map(|(_, edges)| edges).collect()
}

fn is_blocked(&(source, mapping): &Edge) -> bool {
    mapping.kind.as_deref() == Some(standard::BLOCKED) && *source != *mapping.target
}

/// `edges` are in order of source, then target.
fn entry(edges: &[Edge], prefix: &str, speller: &Speller) -> Entry {
    let mut texts: Vec<&[char]> = edges
        .iter()
        .flat_map(|&(source, mapping)| [source, &mapping.target])
        .collect();
    texts.sort_unstable();
    texts.dedup();
    let mut lines = Vec::new();
    let mut arrows = edges.to_vec();
    if let Some(usual) = usual_notes(edges).filter(|_| is_complete(edges, texts.len())) {
        lines.push(set(&texts, usual, prefix, speller));
        arrows.retain(|edge| !(is_blocked(edge) && edge.1.notes == *usual));
        // A pair that is written as a set of its own takes the annotations of that set.
        for edge @ (source, mapping) in std::mem::take(&mut arrows) {
            let key = (&mapping.target[..], source);
            let reverse = edges
                .binary_search_by_key(&key, |&(source, mapping)| (source, &mapping.target[..]));
            let is_mirrored = reverse.is_ok_and(|place| {
                is_blocked(&edges[place]) && edges[place].1.notes == mapping.notes
            });
            if !(is_blocked(&edge) && is_mirrored) {
                arrows.push(edge);
            } else if source < key.0 {
                lines.push(set(&[source, key.0], &mapping.notes, prefix, speller));
            }
        }
    }
    for (notes, arrows) in group_by(arrows, |&(_, mapping)| &mapping.notes) {
        lines.extend(
            arrow_statements(&arrows, speller)
                .into_iter()
                .map(|code| Line::new(format!("{prefix}{code}"), notes)),
        );
    }
    lines[0].remarks = speller.variant_names(&texts);
    lines
}

/// The annotations that most of the blocked mappings have.
fn usual_notes<'a>(edges: &[Edge<'a>]) -> Option<&'a Notes> {
    let groups = group_by(
        edges.iter().filter(|edge| is_blocked(edge)),
        |&&(_, mapping)| &mapping.notes,
    );
    let most = groups
        .iter()
        .max_by_key(|(notes, edges)| (edges.len(), notes.is_empty()));
    most.map(|&(notes, _)| notes)
}

/// Whether each of `size` members maps once to each of the others.
fn is_complete(edges: &[Edge], size: usize) -> bool {
    let pairs: Vec<_> = edges
        .iter()
        .map(|&(source, mapping)| (source, &mapping.target[..]))
        .filter(|(source, target)| source != target)
        .collect();
    size <= limits::VARIANT_SET
        && pairs.len() == size * (size - 1)
        && pairs.is_sorted_by(|left, right| left < right)
}

fn set(texts: &[&[char]], notes: &Notes, prefix: &str, speller: &Speller) -> Line {
    let lines = fill(texts.iter().map(|text| speller.text(text)), " ~");
    Line::new(format!("{prefix}{}", wrapped(&lines)), notes)
}

fn arrow_statements(edges: &[Edge], speller: &Speller) -> Vec<String> {
    // Some four mappings go to a line.
    let statements = edges.chunks(4 * LINES_IN_A_STATEMENT).map(|edges| {
        let pieces = edges
            .chunk_by(|left, right| left.0 == right.0 && left.1.kind == right.1.kind)
            .flat_map(|alike| {
                alike
                    .iter()
                    .enumerate()
                    .map(|(place, &(source, mapping))| match place {
                        0 => format!(
                            "{} {} {}",
                            speller.text(source),
                            speller.arrow(mapping),
                            speller.text(&mapping.target)
                        ),
                        _ => speller.text(&mapping.target),
                    })
            });
        wrapped(&fill(pieces, ","))
    });
    statements.collect()
}
