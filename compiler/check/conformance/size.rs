//! The limits on sequences, variant sets, and definitions with their references written out.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Code, Findings};
use crate::limits::{EXPANSION, LABEL_LENGTH, NESTING, VARIANT_SET};
use crate::model::{Body, ClassKind, Definition, Matcher, MatcherKind, Ruleset, VariantSets};
use crate::source::Span;
use crate::unicode::describe;

/// `ordered` has each definition after those that it uses.
pub fn check(ruleset: &Ruleset, ordered: &[&Definition], findings: &mut Findings) {
    for member in &ruleset.members {
        sequence(&member.text, member.span, findings);
        for mapping in &member.mappings {
            sequence(&mapping.target, mapping.span, findings);
        }
    }
    for matcher in ruleset.definitions.iter().flat_map(Definition::matchers) {
        if let MatcherKind::Text(text) = &matcher.kind {
            sequence(text, matcher.span, findings);
        }
    }
    variant_sets(ruleset, findings);
    definitions(ordered, findings);
}

fn sequence(text: &[char], span: Span, findings: &mut Findings) {
    if text.len() > LABEL_LENGTH {
        let message = format_args!(
            "this sequence has {} code points, above the limit of {LABEL_LENGTH}",
            text.len()
        );
        let help = "no label is so long; if these are separate code points, list them one by one";
        findings.error(Code::LimitExceeded, span, message, help);
    }
}

fn variant_sets(ruleset: &Ruleset, findings: &mut Findings) {
    let mut sets = VariantSets::default();
    for (member, mapping) in ruleset.mappings() {
        let ends = sets.link(&member.text, &mapping.target);
        if ends.is_some_and(|[source, _]| sets.numbered().size(source) > VARIANT_SET) {
            let message = format_args!(
                "the variant set of {} has more members than the limit of {VARIANT_SET}",
                describe(&member.text)
            );
            let help = "look for mappings that join sets which should stay apart";
            return findings.error(Code::LimitExceeded, mapping.span, message, help);
        }
    }
}

#[derive(Clone, Copy)]
struct Extent {
    depth: usize,
    parts: usize,
}

const LEAF: Extent = Extent { depth: 1, parts: 1 };

fn around(inner: impl Iterator<Item = Extent>) -> Extent {
    inner.fold(LEAF, |outer, part| Extent {
        depth: outer.depth.max(part.depth + 1),
        parts: outer.parts.saturating_add(part.parts),
    })
}

#[derive(Default)]
struct Extents<'a>(FxHashMap<&'a str, Extent>);

impl Extents<'_> {
    fn named(&self, name: &str) -> Extent {
        self.0.get(name).copied().unwrap_or(LEAF)
    }

    fn class(&self, kind: &ClassKind) -> Extent {
        match kind {
            ClassKind::Named(name) => self.named(name),
            _ => around(
                kind.operands()
                    .iter()
                    .map(|operand| self.class(&operand.kind)),
            ),
        }
    }

    fn group(&self, parts: &[Matcher]) -> Extent {
        around(parts.iter().map(|part| match &part.kind {
            MatcherKind::Rule(name) => self.named(name),
            MatcherKind::Class(kind) => self.class(kind),
            _ => self.group(part.children()),
        }))
    }
}

fn definitions(ordered: &[&Definition], findings: &mut Findings) {
    let mut extents = Extents::default();
    let mut total = 0_usize;
    for definition in ordered {
        let extent = match &definition.body {
            Body::Class(kind) => extents.class(kind),
            Body::Rule(parts) => extents.group(parts),
        };
        total = total.saturating_add(extent.parts);
        let excess = if extent.depth > NESTING {
            format!("this definition is nested deeper than the limit of {NESTING}")
        } else if total > EXPANSION {
            format!("the rules and classes have more parts than the limit of {EXPANSION}")
        } else {
            extents.0.insert(&definition.name, extent);
            continue;
        };
        let message = format_args!("with references written out, {excess}");
        let help = "use fewer layers of definitions, and a count in place of repetition";
        return findings.error(Code::LimitExceeded, definition.span, message, help);
    }
}
