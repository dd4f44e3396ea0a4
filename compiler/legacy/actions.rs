//! The actions that give a table's types their meaning: RFC 7940 appendix B.

use std::collections::BTreeSet;

use super::Layout;
use super::notes::note;
use crate::diagnostic::{Diagnostic, quoted};
use crate::model::Quantifier::{Any, Only};
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, OUT_OF_REPERTOIRE};
use crate::model::{Action, Notes, Quantifier, Ruleset, Trigger};
use crate::source::Span;

const PREFERRED: [&str; 2] = ["both", "r-both"];
const SIMPLIFIED_OR_TRADITIONAL: [&str; 4] = ["simp", "r-simp", "trad", "r-trad"];

/// Gives `ruleset` its cascade, and tells of the types whose meaning is not known.
pub fn add(ruleset: &mut Ruleset, layout: Layout, span: Span) -> Option<Diagnostic> {
    let action = |trigger: Option<(Quantifier, &str)>, disposition: &str, comment: &str| Action {
        disposition: disposition.into(),
        condition: None,
        trigger: trigger.map(|(quantifier, types)| Trigger {
            quantifier,
            types: types.split(' ').map(Into::into).collect(),
        }),
        notes: Notes {
            comment: Some(comment.into()),
            ..Notes::default()
        },
        span,
    };
    let typed = || {
        ruleset
            .mappings()
            .filter_map(|(member, mapping)| Some((member, mapping, mapping.kind.as_deref()?)))
    };
    let uses = |types: &[&str]| typed().any(|(.., kind)| types.contains(&kind));
    let mut actions = Vec::new();
    if uses(&[OUT_OF_REPERTOIRE]) {
        actions.push(action(
            Some((Any, OUT_OF_REPERTOIRE)),
            INVALID,
            "not in the table",
        ));
    }

    let standard = [INVALID, BLOCKED, ALLOCATABLE, ACTIVATED, OUT_OF_REPERTOIRE];
    let known = [&standard[..], &PREFERRED, &SIMPLIFIED_OR_TRADITIONAL].concat();
    let unknown = || {
        typed().filter(|(member, mapping, kind)| {
            mapping.target != member.text && !known.contains(kind)
        })
    };
    let unexplained = unknown().next().map(|(_, first, kind)| {
        let types = Vec::from_iter(unknown().map(|(.., kind)| kind).collect::<BTreeSet<_>>());
        actions.push(action(
            Some((Any, &types.join(" "))),
            BLOCKED,
            "not explained in the table",
        ));
        let message = format!(
            "the table does not say what the type {} allows, so such variants are blocked",
            quoted(kind)
        );
        note(first.span, message)
            .help("if they may be allocated, change the `if` line for that type")
    });

    let (allocated, preferred): (&[_], _) =
        if layout == Layout::FourColumn || uses(&SIMPLIFIED_OR_TRADITIONAL) {
            let simplified = ("simp r-simp both r-both", "all simplified");
            (
                &[simplified, ("trad r-trad both r-both", "all traditional")],
                "simp trad both",
            )
        } else if layout == Layout::Rfc3743 || uses(&PREFERRED) {
            (&[("both r-both", "all preferred")], "both")
        } else {
            (&[], "")
        };
    // Allocates the original label and its wholly preferred variants, and blocks the rest.
    if !allocated.is_empty() {
        if uses(&[INVALID]) {
            actions.push(action(Some((Any, INVALID)), INVALID, "as the type says"));
        }
        actions.push(action(Some((Any, BLOCKED)), BLOCKED, "not preferred"));
        for &(types, comment) in allocated {
            actions.push(action(Some((Only, types)), ALLOCATABLE, comment));
        }
        // The appendix prints `all-variants` here, which would allocate a mix such as `r-simp trad`
        // that its text says is blocked.
        actions.push(action(Some((Any, preferred)), BLOCKED, "mixed"));
        actions.push(action(None, ALLOCATABLE, "the original label"));
    }
    ruleset.actions = actions;
    unexplained
}

/// The type or disposition of RFC 7940 that a table or a draft spells in another way.
pub fn standard_name(written: &str) -> &str {
    match &*written.to_ascii_lowercase() {
        "blocked" | "block" => BLOCKED,
        "allocatable" | "allocate" => ALLOCATABLE,
        "activated" | "activate" => ACTIVATED,
        "invalid" => INVALID,
        _ => written,
    }
}
