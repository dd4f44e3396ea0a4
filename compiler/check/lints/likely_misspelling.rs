//! A disposition or trigger type that is a slip for one that means something.

use std::collections::BTreeSet;

use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Action;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, OUT_OF_REPERTOIRE, VALID};
use crate::shorthand::print;

const CODE: Code = Code::LikelyMisspelling;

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

enum Slip<'a> {
    Disposition { meant: &'a str },
    AliasAsDisposition { meant: Option<&'a str> },
    Type { written: &'a str, meant: &'a str },
}

pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let ruleset = subject.ruleset;
    let actions = (ruleset.actions.iter()).filter(|action| !subject.is_standard(action.span));
    let mut slips: Vec<(&Action, Slip)> = (actions.clone())
        .filter_map(|action| Some((action, disposition_slip(subject, &action.disposition)?)))
        .collect();

    let mut unused: Vec<(&Action, &str)> = actions
        .flat_map(|action| {
            let types = action.trigger.iter().flat_map(|trigger| &trigger.types);
            types.map(move |kind| (action, &**kind))
        })
        .filter(|(_, kind)| !TYPES.contains(kind))
        .collect();
    let kinds = ruleset.mappings().flat_map(|(_, mapping)| &mapping.kind);
    let mut in_use = BTreeSet::<&str>::new();
    in_use.extend(kinds.map(|kind| &**kind));
    unused.retain(|(_, kind)| !in_use.contains(kind));
    if unused.len().saturating_mul(in_use.len()) > COMPARISONS {
        in_use.clear();
    }
    slips.extend(unused.into_iter().filter_map(|(action, written)| {
        let meant = near_standard(written, TYPES)
            .or_else(|| nearest(written, in_use.iter().copied()))
            .or_else(|| abbreviated(written))?;
        Some((action, Slip::Type { written, meant }))
    }));
    let faults = slips.into_iter().map(|slip| (slip.0.span, slip));
    subject.report(CODE, faults, |(action, slip)| finding(action, slip))
}

fn disposition_slip(subject: &Subject, written: &str) -> Option<Slip<'static>> {
    if DISPOSITIONS.contains(&written) {
        None
    } else if subject.notation().is_alias(written) {
        Some(Slip::AliasAsDisposition { meant: None })
    } else if let Some(meant) = near_standard(written, DISPOSITIONS) {
        Some(Slip::Disposition { meant })
    } else {
        let kind = abbreviated(written)?;
        let meant = Some(kind).filter(|kind| DISPOSITIONS.contains(kind));
        Some(Slip::AliasAsDisposition { meant })
    }
}

fn finding(action: &Action, slip: &Slip) -> Diagnostic {
    let disposition = &action.disposition;
    let (message, meant) = match *slip {
        Slip::Disposition { meant } => (
            format!("`{disposition}` is a disposition of its own, and does not mean `{meant}`"),
            Some(meant),
        ),
        Slip::AliasAsDisposition { meant } => (
            format!("`{disposition}` is short for a type, but here it is a disposition of its own"),
            meant,
        ),
        Slip::Type { written, meant } => {
            (format!("no mapping has the type `{written}`"), Some(meant))
        }
    };
    Diagnostic::warning(CODE, action.span, message).help(match meant {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => "write the disposition in full, such as `blocked` or `invalid`".to_owned(),
    })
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
