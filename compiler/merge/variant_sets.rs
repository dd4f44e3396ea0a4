//! The sets that the unconditional mappings of all elements form together.

use rustc_hash::FxHashMap;

use super::element::Element;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::{Mapping, Member, VariantSets};
use crate::source::Span;
use crate::unicode::{code_points, describe};

/// A mapping that closure follows. The empty text would join everything that has a null variant.
fn is_closed_over(source: &Member, mapping: &Mapping) -> bool {
    mapping.context.is_none()
        && mapping.target != source.text
        && !mapping.target.is_empty()
        && !source.text.is_empty()
}

pub struct VariantSet<'a> {
    /// In code point order. Some may be in no repertoire.
    pub texts: Vec<&'a [char]>,
    /// The mappings that join it, each with its source.
    links: Vec<(&'a [char], &'a Mapping)>,
}

pub fn find(elements: &[Element]) -> Result<Vec<VariantSet<'_>>, Box<Diagnostic>> {
    let mut joined = VariantSets::default();
    let mut pairs = 0;
    let mut links = Vec::new();
    let all = elements
        .iter()
        .flat_map(|element| element.ruleset.mappings());
    for (source, mapping) in all.filter(|(source, mapping)| is_closed_over(source, mapping)) {
        let [from, to] = [&source.text, &mapping.target].map(|end| joined.number(end));
        if joined.leader(from) != joined.leader(to) {
            let [one, other] = [from, to].map(|end| joined.numbered().size(end));
            pairs += 2 * one * other;
            check_limits(one + other, pairs, mapping.span)?;
            joined.link(&source.text, &mapping.target);
            links.push((&source.text[..], mapping));
        }
    }

    let mut sets: Vec<_> = (joined.lists().into_iter())
        .map(|texts| VariantSet {
            texts,
            links: Vec::new(),
        })
        .collect();
    let places: FxHashMap<&[char], usize> = (sets.iter().enumerate())
        .flat_map(|(place, set)| set.texts.iter().map(move |&text| (text, place)))
        .collect();
    for link @ (source, _) in links {
        sets[places[source]].links.push(link);
    }
    Ok(sets)
}

fn check_limits(set: usize, mappings: usize, span: Span) -> Result<(), Box<Diagnostic>> {
    let message = if set > limits::VARIANT_SET {
        format!(
            "merging makes a variant set of more than {} members",
            limits::VARIANT_SET
        )
    } else if mappings > limits::MAPPINGS {
        format!("merging makes more than {} mappings", limits::MAPPINGS)
    } else {
        return Ok(());
    };
    let error = Diagnostic::error(Code::LimitExceeded, span, message)
        .here("the limit is passed with this mapping")
        .help("look for mappings that chain sets which were meant to stay apart");
    Err(Box::new(error))
}

impl<'a> VariantSet<'a> {
    /// Where the set was first joined.
    pub fn span(&self) -> Span {
        self.links[0].1.span
    }

    /// The mappings that lead from one text to the other, whichever way each points.
    fn chain(&self, from: &'a [char], to: &'a [char]) -> Vec<(&'a [char], &'a Mapping)> {
        let mut neighbours = FxHashMap::<&[char], Vec<_>>::default();
        for &link @ (source, mapping) in &self.links {
            for (one, other) in [(source, &mapping.target[..]), (&mapping.target, source)] {
                neighbours.entry(one).or_default().push((other, link));
            }
        }
        let mut steps_toward_end = FxHashMap::default();
        let mut pending = vec![to];
        while let Some(text) = pending.pop() {
            for (next, link) in neighbours.remove(text).unwrap_or_default() {
                if neighbours.contains_key(next) {
                    steps_toward_end.insert(next, (text, link));
                    pending.push(next);
                }
            }
        }
        let steps = std::iter::successors(steps_toward_end.get(from), |(text, _)| {
            steps_toward_end.get(text)
        });
        steps.map(|&(_, link)| link).collect()
    }

    /// Reports members of one element that are now variants, though the element does not say so.
    pub fn in_script_variants(&self, element: &Element) -> Option<Diagnostic> {
        let listed = self
            .texts
            .iter()
            .filter_map(|text| element.ruleset.member(text));
        let members: Vec<&Member> = listed
            .filter(|member| !member.is_out_of_repertoire())
            .collect();

        let maps = |source: &Member, target: &Member| !source.mappings_to(&target.text).is_empty();
        let pairs = members
            .iter()
            .enumerate()
            .flat_map(|(index, &one)| members[index + 1..].iter().map(move |&other| (one, other)));
        let mut new_pairs = pairs.filter(|(one, other)| !maps(one, other) && !maps(other, one));
        let (one, other) = new_pairs.next()?;
        let message = format!(
            "merging makes {} and {} variants, which {} keeps apart",
            describe(&one.text),
            describe(&other.text),
            element.prefix
        );
        let mut finding = Diagnostic::warning(Code::MergeInScriptVariant, one.span, message)
            .help("labels that differ only in these will block each other")
            .help(format!(
                "if that is right, add the mapping to {}; if not, remove a link of the chain",
                element.prefix
            ));
        for (source, mapping) in self.chain(&one.text, &other.text) {
            let ends = [source, &mapping.target].map(code_points);
            finding = finding.also(mapping.span, format!("this joins {}", ends.join(" and ")));
        }
        Some(match new_pairs.count() {
            0 => finding,
            others => finding.here(format!("further such pairs in this variant set: {others}")),
        })
    }
}
