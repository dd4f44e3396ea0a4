//! An Element LGR, restated in the names, references and files of the Common LGR.

use indexmap::IndexMap;

use super::names::{self, Renaming};
use super::{prefixes, vacuous};
use crate::model::{Definition, Member, Name, Names, Notes, Rewrite, Ruleset};
use crate::source::{FileId, Sources, Span};
use crate::unicode::Version;

/// A ruleset to merge, and the files that it was read from.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub ruleset: &'a Ruleset,
    pub sources: &'a Sources,
}

pub struct Element {
    pub prefix: String,
    /// The id of the reference that marks what comes from this element.
    pub reference: Name,
    /// Every item cites `reference` and no other. The definitions have moved to the Common LGR.
    pub ruleset: Ruleset,
    /// The start of its main file.
    pub span: Span,
}

impl Element {
    /// The members that are not listed only as the far ends of mappings.
    pub fn repertoire(&self) -> impl Iterator<Item = &Member> {
        let members = self.ruleset.nonempty_members();
        members.filter(|member| !member.is_out_of_repertoire())
    }
}

/// Adds the origins of `other` to those of `notes`, and its comment if there is none yet.
pub fn absorb(notes: &mut Notes, other: &Notes) {
    notes.comment = notes.comment.take().or_else(|| other.comment.clone());
    notes.refs = union(&notes.refs, &other.refs);
}

pub fn union(names: &Names, others: &Names) -> Names {
    Names::distinct([&names[..], others].concat())
}

/// The elements in the order of their prefixes, and all their definitions, each once.
pub fn prepare(
    inputs: &[Input],
    version: Option<Version>,
    sources: &mut Sources,
) -> (Vec<Element>, Vec<Definition>) {
    let mut named: Vec<_> = prefixes::choose(inputs).into_iter().zip(inputs).collect();
    named.sort_by(|(left, _), (right, _)| left.cmp(right));
    let rulesets: Vec<_> = (named.iter())
        .map(|(prefix, input)| (prefix.as_str(), input.ruleset))
        .collect();
    let renamings = names::choose(&rulesets);

    let mut elements = Vec::new();
    let mut definitions = IndexMap::<Name, Definition>::new();
    for ((prefix, input), renaming) in named.into_iter().zip(&renamings) {
        let first_file = FileId(sources.iter().count() as u32);
        for (_, file) in input.sources.iter() {
            sources.add(&file.name, file.path.clone(), file.text.to_string());
        }
        let mut element = Element {
            prefix,
            reference: (elements.len() + 1).to_string().into(),
            ruleset: input.ruleset.clone(),
            span: Span::new(first_file, 0..0),
        };
        vacuous::drop_contexts(&mut element.ruleset, version);
        restate(&mut element, renaming);
        for definition in element.ruleset.definitions.drain(..) {
            match definitions.get_mut(&definition.name) {
                Some(shared) => absorb(&mut shared.notes, &definition.notes),
                None => drop(definitions.insert(definition.name.clone(), definition)),
            }
        }
        elements.push(element);
    }
    (elements, definitions.into_values().collect())
}

fn restate(element: &mut Element, renaming: &Renaming) {
    let Element {
        prefix,
        reference,
        ruleset,
        span: start,
    } = element;
    let origin: Names = std::iter::once(reference.clone()).collect();
    let relocate = |span: &mut Span| span.file.0 += start.file.0;
    let annotate = |notes: &mut Notes, span: &mut Span, refs: &Names| {
        notes.refs = refs.clone();
        relocate(span);
    };
    let inner = Rewrite {
        tag: &|tag| names::tag(prefix, tag),
        name: &|name| renaming.get(name).unwrap_or(name).clone(),
        annotations: &|notes, span| annotate(notes, span, &Names::default()),
    };
    let outer = Rewrite {
        annotations: &|notes, span| annotate(notes, span, &origin),
        ..inner
    };
    outer.ruleset(ruleset, &inner);
    let meta = &mut ruleset.meta;
    let single = [&mut meta.version, &mut meta.date, &mut meta.unicode_version];
    let scopes = meta.scopes.iter_mut().map(|scope| &mut scope.value);
    for value in single
        .into_iter()
        .flatten()
        .chain(&mut meta.languages)
        .chain(scopes)
    {
        relocate(&mut value.span);
    }
}
