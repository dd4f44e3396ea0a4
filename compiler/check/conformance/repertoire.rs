//! Members and mappings: RFC 7940 section 5.

use rustc_hash::FxHashSet;

use crate::diagnostic::{Code, Diagnostic, Findings, quoted};
use crate::model::{Member, Ruleset};
use crate::source::Span;
use crate::unicode::describe;

pub fn check(ruleset: &Ruleset, findings: &mut Findings) {
    if ruleset.members.is_empty() {
        let message = "the repertoire is empty";
        let help = "list the code points that labels may use, as in `char a..z`";
        findings.error(Code::EmptyRepertoire, Span::default(), message, help);
    }
    // The members of a range share its span, and a fault of the range is reported once.
    let mut overlaps = FxHashSet::default();
    for (first, second) in ruleset.members.iter().zip(ruleset.members.iter().skip(1)) {
        if first.text == second.text && overlaps.insert((first.span, second.span)) {
            findings.push(duplicate_member(first, second));
        }
    }
    let mut doubled = FxHashSet::default();
    for member in &ruleset.members {
        if member.text.len() != 1 {
            sequence(member, findings);
        }
        if member.contexts.len() > 1 && doubled.insert(member.span) {
            double_context(member, findings);
        }
        duplicate_mappings(member, findings);
    }
}

fn duplicate_member(first: &Member, second: &Member) -> Diagnostic {
    let message = format!("{} is in the repertoire twice", describe(&second.text));
    Diagnostic::error(Code::DuplicateMember, second.span, message)
        .here("listed again here")
        .also(first.span, "first listed here")
        .help("list it once; if a range covers it, split the range around it")
}

fn sequence(member: &Member, findings: &mut Findings) {
    if !member.tags.is_empty() {
        let message = format_args!(
            "{} has a tag, but is not a single code point",
            describe(&member.text)
        );
        let help = "remove the tag: tags make classes, which hold single code points; a rule can spell the sequence out";
        findings.error(Code::TagOnSequence, member.span, message, help);
    }
    if member.text.is_empty() && member.mappings.is_empty() {
        let message = "the empty sequence is listed, but has no variant mapping";
        let help = "remove it; it is listed only to be the far end of a null variant";
        findings.error(Code::InvalidCodePoint, member.span, message, help);
    }
}

/// RFC 7940 section 5.2 forbids this, but its schema does not, and a published table has it.
fn double_context(member: &Member, findings: &mut Findings) {
    let message = format!(
        "{} has both a required and a forbidden context",
        describe(&member.text)
    );
    findings.push(Diagnostic::warning(Code::DoubleContext, member.span, message)
            .here("lgrc applies both")
            .help("RFC 7940 allows one, and other programs may refuse the file; write one rule that says both"));
}

fn duplicate_mappings(member: &Member, findings: &mut Findings) {
    let pairs = member.mappings.iter().zip(member.mappings.iter().skip(1));
    for (first, second) in pairs.filter(|(first, second)| first.key() == second.key()) {
        let context = second
            .context
            .as_ref()
            .map(|context| format!(" under the context {}", quoted(&context.rule)));
        let message = format!(
            "{} is mapped to {} twice{}",
            describe(&member.text),
            describe(&second.target),
            context.unwrap_or_default()
        );
        findings.push(
            Diagnostic::error(Code::DuplicateMapping, second.span, message)
                .here("mapped again here")
                .also(first.span, "first mapped here")
                .help("keep one: a mapping can have two types only in two different contexts"),
        );
    }
}
