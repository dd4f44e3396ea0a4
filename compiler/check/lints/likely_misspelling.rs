//! A disposition or trigger type that is a slip for one that means something.

use std::collections::BTreeSet;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Action;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, OUT_OF_REPERTOIRE, VALID};
use crate::shorthand::print;

const DISPOSITIONS: &[&str] = &[INVALID, BLOCKED, ALLOCATABLE, ACTIVATED, VALID];
const TYPES: &[&str] = &[
    INVALID,
    BLOCKED,
    ALLOCATABLE,
    ACTIVATED,
    VALID,
    OUT_OF_REPERTOIRE,
];
/// Past this many pairs of names, types are compared with the standard ones only.
const COMPARISONS: usize = 100_000;
/// Edit distance is quadratic, and nobody mistypes a longer name.
const LONGEST_NAME: usize = 64;

pub fn check(subject: &Subject) {
    let ruleset = subject.ruleset;
    let actions = (ruleset.actions.iter()).filter(|action| !subject.is_standard(action.span));
    let report = |action: &Action, message: String, meant: Option<&str>| {
        subject.report(
            Diagnostic::warning(Code::LikelyMisspelling, action.span, message).help(match meant {
                Some(meant) => format!("did you mean `{meant}`?"),
                None => "write the disposition in full, such as `blocked` or `invalid`".to_owned(),
            }),
        );
    };
    for action in actions.clone() {
        if let Some((message, meant)) = disposition_slip(subject, &action.disposition) {
            report(action, message, meant);
        }
    }

    let mut unused: Vec<(&Action, &str)> = actions
        .flat_map(|action| action.types().iter().map(move |kind| (action, &**kind)))
        .filter(|(_, kind)| !TYPES.contains(kind))
        .collect();
    let kinds = ruleset.mappings().flat_map(|(_, mapping)| &mapping.kind);
    let mut in_use = BTreeSet::<&str>::new();
    in_use.extend(kinds.map(|kind| &**kind));
    unused.retain(|(_, kind)| !in_use.contains(kind));
    if unused.len().saturating_mul(in_use.len()) > COMPARISONS {
        in_use.clear();
    }
    for (action, written) in unused {
        let meant = near_standard(written, TYPES)
            .or_else(|| nearest(written, in_use.iter().copied()))
            .or_else(|| abbreviated(written));
        if meant.is_some() {
            report(
                action,
                format!("no mapping has the type `{written}`"),
                meant,
            );
        }
    }
}

/// The message, and the disposition that was meant if that is known.
fn disposition_slip(subject: &Subject, written: &str) -> Option<(String, Option<&'static str>)> {
    let is_short =
        || format!("`{written}` is short for a type, but here it is a disposition of its own");
    if DISPOSITIONS.contains(&written) {
        None
    } else if subject.notation().is_alias(written) {
        Some((is_short(), None))
    } else if let Some(meant) = near_standard(written, DISPOSITIONS) {
        let message =
            format!("`{written}` is a disposition of its own, and does not mean `{meant}`");
        Some((message, Some(meant)))
    } else {
        let meant = Some(abbreviated(written)?).filter(|kind| DISPOSITIONS.contains(kind));
        Some((is_short(), meant))
    }
}

/// The standard type whose letter in RFC 8228 is `written`.
fn abbreviated(written: &str) -> Option<&'static str> {
    let is_meant = |name: &&str| print::kind(name).eq_ignore_ascii_case(written);
    TYPES.iter().copied().find(is_meant)
}

/// A standard name may also have been cut short, as in `block`.
fn near_standard(written: &str, standard: &[&'static str]) -> Option<&'static str> {
    let lower = written.to_lowercase();
    let mut names = standard.iter().copied();
    nearest(written, names.clone())
        .or_else(|| names.find(|name| lower.len() >= 5 && name.starts_with(&lower)))
}

fn nearest<'a>(written: &str, names: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let near = names.filter_map(|name| Some((slips_between(written, name)?, name)));
    near.min().map(|(_, name)| name)
}

/// How many slips of the finger make one name of the other, if few do. Names that differ by a
/// number or an affix, as `simp-1`, `simp-2` and `r-simp` do, differ on purpose.
fn slips_between(one: &str, other: &str) -> Option<usize> {
    if one.len().max(other.len()) > LONGEST_NAME {
        return None;
    }
    let mut names = [one, other].map(str::to_lowercase);
    names.sort_by_key(String::len);
    let [short, long] = &names;
    let without_digits = |name: &str| name.replace(char::is_numeric, "");
    let has_affix = long.len() > short.len() + 1 && long.contains(short);
    if short != long && (has_affix || without_digits(short) == without_digits(long)) {
        return None;
    }
    let tolerance = match long.chars().count() {
        0..4 => 0,
        4..7 => 1,
        _ => 2,
    };
    Some(strsim::osa_distance(short, long)).filter(|&slips| slips <= tolerance)
}
