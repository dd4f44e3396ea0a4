//! The mappings between members. Where they are complete, one `~` line says who is in the set, and
//! its block gives types and annotations. So a text that is taken off that line loses them all.

use rustc_hash::FxHashMap;

use super::layout::{Entry, LINES_IN_A_STATEMENT, Line, Shared, fill, group_by, wrapped};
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
    let by_context = group_by(edges, |&(_, mapping)| &mapping.context);
    let mut sets: Vec<Vec<Edge>> = by_context
        .into_iter()
        .flat_map(|(_, edges)| connected(edges))
        .collect();
    sets.sort_by_key(|edges| edges[0].0);
    sets.iter().map(|edges| entry(edges, speller)).collect()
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
fn entry(edges: &[Edge], speller: &Speller) -> Entry {
    let mut texts: Vec<&[char]> = edges
        .iter()
        .flat_map(|&(source, mapping)| [source, &mapping.target])
        .collect();
    texts.sort_unstable();
    texts.dedup();
    let prefix = words::contexts(&edges[0].1.context);
    let is_set = texts.len() > 1 && is_complete(edges, texts.len());
    let mut lines = match is_set {
        true => set_with_block(&texts, edges, speller),
        false => arrows(edges.to_vec(), speller),
    };
    // A pair whose two arrows make one statement needs no block.
    if texts.len() == 2
        && lines.len() > 1
        && let whole = arrows(edges.to_vec(), speller)
        && whole.len() == 1
    {
        lines = whole;
    }
    let outer = if lines[0].opens_block { 1 } else { lines.len() };
    for line in &mut lines[..outer] {
        line.code.insert_str(0, &prefix);
    }
    lines[0].remarks = speller.variant_names(&texts);
    lines
}

fn set_with_block(texts: &[&[char]], edges: &[Edge], speller: &Speller) -> Vec<Line> {
    let usual = usual_notes(edges);
    let mut lines = vec![set(texts, usual.unwrap_or(&Notes::default()), speller)];
    let mut others = Vec::new();
    for edge @ (source, mapping) in edges.iter().copied() {
        let key = (&mapping.target[..], source);
        let reverse =
            edges.binary_search_by_key(&key, |&(source, mapping)| (source, &mapping.target[..]));
        let is_mirrored = reverse
            .is_ok_and(|place| is_blocked(&edges[place]) && edges[place].1.notes == mapping.notes);
        match (is_blocked(&edge), is_mirrored) {
            (true, _) if Some(&mapping.notes) == usual => {}
            (true, true) if source > key.0 => {}
            // A pair that is written as a set of its own takes the annotations of that set.
            (true, true) => lines.push(set(&[source, key.0], &mapping.notes, speller)),
            _ => others.push(edge),
        }
    }
    lines.extend(arrows(others, speller));
    lines[0].opens_block = lines.len() > 1;
    lines[0].ignores = usual.is_none().then_some(Shared::References);
    lines
}

fn arrows(edges: Vec<Edge>, speller: &Speller) -> Vec<Line> {
    let mut lines = Vec::new();
    for (notes, edges) in group_by(edges, |&(_, mapping)| &mapping.notes) {
        let is_turned = |&(source, mapping): &Edge| {
            speller.is_right_to_left_word(source) || speller.is_right_to_left_word(&mapping.target)
        };
        let statements = match edges.iter().any(is_turned) {
            true => edges
                .iter()
                .map(|edge| right_to_left_arrow(edge, speller))
                .collect(),
            false => arrow_statements(&edges, speller),
        };
        lines.extend(statements.into_iter().map(|code| Line::new(code, notes)));
    }
    lines
}

/// Only the Latin letters of a type keep the two ends in their order on the screen.
fn right_to_left_arrow(&(source, mapping): &Edge, speller: &Speller) -> String {
    let arrow = speller.arrow(mapping);
    let is_parted = arrow.is_ascii() && arrow.starts_with(char::is_alphabetic);
    let spell = if is_parted {
        Speller::text
    } else {
        Speller::exact_text
    };
    format!(
        "{} {arrow} {}",
        spell(speller, source),
        spell(speller, &mapping.target)
    )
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

fn set(texts: &[&[char]], notes: &Notes, speller: &Speller) -> Line {
    let lines = fill(texts.iter().map(|text| speller.text(text)), " ~");
    Line::new(wrapped(&lines), notes)
}

fn arrow_statements(edges: &[Edge], speller: &Speller) -> Vec<String> {
    // Some four mappings go to a line.
    let statements = edges.chunks(4 * LINES_IN_A_STATEMENT).map(|edges| {
        let mut last = None;
        let pieces = edges.iter().map(|&(source, mapping)| {
            let (head, target) = ((source, &mapping.kind), speller.text(&mapping.target));
            match last.replace(head) == Some(head) {
                true => target,
                false => format!(
                    "{} {} {target}",
                    speller.text(source),
                    speller.arrow(mapping)
                ),
            }
        });
        wrapped(&fill(pieces, ","))
    });
    statements.collect()
}
