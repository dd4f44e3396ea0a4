//! Members that UTS 39 calls confusable, and that are no variants of each other.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Member, VariantSets};
use crate::unicode::describe;

/// Equal for texts that are confusable: UTS 39 section 4.
pub fn skeleton(text: &[char]) -> String {
    unicode_security::skeleton(&String::from_iter(text)).collect()
}

/// Each member is compared with the first of its skeleton, and a variant set is told of once.
pub fn check(subject: &Subject) {
    let mut sets = VariantSets::of(subject.ruleset);
    let mut seen = FxHashMap::default();
    for member in subject.repertoire() {
        let number = sets.number(&member.text);
        let set = sets.leader(number);
        match seen.entry(skeleton(&member.text)) {
            // The joiners have no shape, and their contexts keep them apart.
            entry if entry.key().is_empty() => {}
            Entry::Vacant(entry) => _ = entry.insert((member, vec![set])),
            Entry::Occupied(mut entry) => {
                let (first, known_sets) = entry.get_mut();
                if !known_sets.contains(&set) {
                    known_sets.push(set);
                    subject.report(finding(subject, first, member));
                }
            }
        }
    }
}

fn finding(subject: &Subject, first: &Member, member: &Member) -> Diagnostic {
    let (notation, [one, other]) = (subject.notation(), [&first.text[..], &member.text]);
    let message = format!(
        "{} is confusable with {}, and is no variant of it",
        describe(other),
        describe(one)
    );
    let lines = notation.choose(
        format!("`{}`", notation.variants(&[one, other]).join(" ~ ")),
        format!(
            "{} and {}",
            notation.blocked(one, other, None),
            notation.blocked(other, one, None)
        ),
    );
    let finding = Diagnostic::warning(Code::Confusable, member.span, message)
        .here("labels that differ only in these can go to different owners")
        .help(format!(
            "if readers could take one for the other, add {lines}"
        ));
    match first.span == member.span {
        true => finding,
        false => finding.also(first.span, "the other is listed here"),
    }
}
