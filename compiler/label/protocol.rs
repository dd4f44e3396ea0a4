//! What IDNA2008 asks of every label that is registered: RFC 5891 section 4.2.

use super::a_label;
use super::normalize::is_nfc;
use super::traits::{self, NOT_A_MARK, NOT_RIGHT_TO_LEFT, PVALID};
use crate::limits::LABEL_LENGTH;
use crate::unicode::idna::{DerivedProperty, derived_property};
use crate::unicode::{Version, bidi_class, combining_class, describe, joining_type, script};

pub const DNS_LABEL_LENGTH: usize = 63;
/// The most that Punycode writes for one code point of a label that could fit the DNS.
const LONGEST_DELTA: usize = 9;
const VIRAMA: u8 = 9;

/// The first check that `label` fails, in words. Properties are those of the latest Unicode.
pub fn fault(label: &[char]) -> Option<String> {
    let common = traits::common(label);
    let mut fault = form_fault(label);
    if fault.is_none() && common & PVALID == 0 {
        fault = (0..label.len()).find_map(|at| code_point_fault(label, at));
    }
    if fault.is_none() && common & NOT_RIGHT_TO_LEFT == 0 {
        fault = bidi_fault(label);
    }
    fault.map(|fault| format!("IDNA2008 forbids the label: {fault}"))
}

/// Whether some label that passes the checks has `code_point` at the place `at`.
pub fn may_stand(code_point: char, at: usize) -> bool {
    use DerivedProperty::{Disallowed, Unassigned};
    let property = derived_property(Version::LATEST, code_point);
    let may_lead = code_point != '-' && !is_mark(code_point);
    !matches!(property, Some(Disallowed | Unassigned)) && (at > 0 || may_lead)
}

fn is_mark(code_point: char) -> bool {
    traits::of(code_point) & NOT_A_MARK == 0
}

/// The length of the A-label, if that is too long. Most labels need no encoding to tell.
fn excessive_length(label: &[char]) -> Option<usize> {
    let weight = |code_point: &char| {
        if code_point.is_ascii() {
            1
        } else {
            LONGEST_DELTA
        }
    };
    if "xn---".len() + label.iter().map(weight).sum::<usize>() <= DNS_LABEL_LENGTH {
        return None;
    }
    Some(a_label(label).len()).filter(|&length| length > DNS_LABEL_LENGTH)
}

fn form_fault(label: &[char]) -> Option<String> {
    // A variant can be longer than any label that was read, and than Punycode can encode.
    if label.len() > LABEL_LENGTH {
        return Some(format!("it has over {LABEL_LENGTH} code points"));
    }
    if let Some(length) = excessive_length(label) {
        return Some(format!(
            "its length in the DNS is {length} octets, and at most {DNS_LABEL_LENGTH} fit"
        ));
    }
    let fault = match label {
        [] => "it is empty",
        _ if !is_nfc(label) => "it is not in NFC",
        ['-', ..] => "it starts with a hyphen",
        [.., '-'] => "it ends with a hyphen",
        [_, _, '-', '-', ..] => "it has hyphens in the third and fourth positions",
        &[first, ..] if is_mark(first) => "it starts with a combining mark",
        _ => return None,
    };
    Some(fault.to_owned())
}

fn code_point_fault(label: &[char], at: usize) -> Option<String> {
    let fault = match derived_property(Version::LATEST, label[at])? {
        DerivedProperty::Pvalid => return None,
        DerivedProperty::Disallowed => "is disallowed",
        DerivedProperty::Unassigned => "is unassigned",
        _ if has_its_context(label, at) => return None,
        _ => "lacks the context that RFC 5892 requires",
    };
    Some(format!("{} {fault}", placed(label, at)))
}

/// Whether the CONTEXTJ or CONTEXTO code point at `at` meets its rule in RFC 5892 appendix A.
pub fn has_its_context(label: &[char], at: usize) -> bool {
    let (before, after) = (&label[..at], &label[at + 1..]);
    let is_of = |neighbour: Option<&char>, scripts: &[&str]| {
        neighbour.is_some_and(|&code_point| scripts.contains(&script(code_point).code))
    };
    let follows_virama = before
        .last()
        .is_some_and(|&code_point| combining_class(code_point) == VIRAMA);
    let lacks = |digits: std::ops::RangeInclusive<char>| {
        !label.iter().any(|code_point| digits.contains(code_point))
    };
    match label[at] {
        '\u{200C}' => follows_virama || (joins(before.iter().rev(), "L") && joins(after, "R")),
        '\u{200D}' => follows_virama,
        '\u{B7}' => before.ends_with(&['l']) && after.starts_with(&['l']),
        '\u{375}' => is_of(after.first(), &["Grek"]),
        '\u{5F3}' | '\u{5F4}' => is_of(before.last(), &["Hebr"]),
        '\u{30FB}' => label
            .iter()
            .any(|code_point| is_of(Some(code_point), &["Hira", "Kana", "Hani"])),
        '\u{660}'..='\u{669}' => lacks('\u{6F0}'..='\u{6F9}'),
        '\u{6F0}'..='\u{6F9}' => lacks('\u{660}'..='\u{669}'),
        _ => false,
    }
}

/// Whether the first of `neighbours` that is not transparent joins on `side`, or on both.
fn joins<'a>(neighbours: impl IntoIterator<Item = &'a char>, side: &str) -> bool {
    let mut types = neighbours
        .into_iter()
        .map(|&neighbour| joining_type(neighbour));
    types
        .find(|&kind| kind != "T")
        .is_some_and(|kind| kind == side || kind == "D")
}

/// RFC 5893 section 2, which binds a label that has a right-to-left character.
fn bidi_fault(label: &[char]) -> Option<String> {
    let classes: Vec<&str> = label
        .iter()
        .map(|&code_point| bidi_class(code_point))
        .collect();
    let is_foreign = |class: &&str| {
        !["R", "AL", "AN", "EN", "ES", "CS", "ET", "ON", "BN", "NSM"].contains(class)
    };
    let last = classes.iter().rposition(|&class| class != "NSM")?;
    let fault = if !["R", "AL"].contains(&classes[0]) {
        format!("start with {}", describe(&label[..1]))
    } else if let Some(at) = classes.iter().position(is_foreign) {
        format!("have {}", placed(label, at))
    } else if !["R", "AL", "EN", "AN"].contains(&classes[last]) {
        format!("end with {}", describe(&label[last..=last]))
    } else if classes.contains(&"EN") && classes.contains(&"AN") {
        "have both European and Arabic-Indic digits".to_owned()
    } else {
        return None;
    };
    Some(format!(
        "by the bidi rule, a label with right-to-left characters may not {fault}"
    ))
}

fn placed(label: &[char], at: usize) -> String {
    format!("{} at position {}", describe(&label[at..=at]), at + 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fault_of(label: &str) -> Option<String> {
        fault(&label.chars().collect::<Vec<_>>())
    }

    #[test]
    fn labels_that_the_protocol_allows() {
        let longest = "a".repeat(63);
        for label in [
            &longest,
            "a--b",
            "col·legi",
            "क\u{94D}\u{200D}ष",
            "ب\u{64E}\u{200C}ا",
            "\u{375}α",
            "א\u{5F3}",
            "ア・ア",
            "ب\u{661}",
            "א1",
            "א\u{5B4}",
        ] {
            assert_eq!(fault_of(label), None, "{label}");
        }
    }

    #[test]
    fn each_check_names_its_fault() {
        let (long_ascii, long_encoded) = ("a".repeat(64), "a".repeat(56) + "ä");
        for (label, expected) in [
            (&*long_ascii, "64 octets"),
            (&long_encoded, "64 octets"),
            ("a\u{308}", "NFC"),
            ("-a", "starts with a hyphen"),
            ("a-", "ends with a hyphen"),
            ("ab--c", "third and fourth"),
            ("\u{301}a", "combining mark"),
            ("a_b", "position 2 is disallowed"),
            ("a\u{378}", "unassigned"),
            ("co·legi", "context"),
            ("a\u{200D}b", "context"),
            ("ا\u{200C}ب", "context"),
            ("\u{375}a", "context"),
            ("a・a", "context"),
            ("ب\u{661}\u{6F1}", "context"),
            ("1א", "may not start with"),
            ("aא", "may not start with"),
            ("אaא", "may not have a"),
            ("א\u{2B9}", "may not end with"),
            ("ب1\u{661}", "both European and Arabic-Indic"),
        ] {
            let fault = fault_of(label).unwrap_or_default();
            assert!(fault.contains(expected), "{label}: {fault}");
        }
    }
}
