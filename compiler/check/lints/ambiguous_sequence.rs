//! A sequence and its parts are members, and both ways have variants: RFC 8228 section 17.

use std::ops::Range;

use crate::check::conditions::Conditions;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits::COMPILE_WORK;
use crate::model::{Condition, Mapping, Member};
use crate::source::Span;
use crate::unicode::{code_points, describe};

#[derive(Clone, Copy)]
struct Part<'a> {
    member: &'a Member,
    /// A mapping that may apply to it inside the sequence.
    variant: Option<&'a Mapping>,
}

/// Out-of-repertoire sequences are passed over, as no label holds them.
pub fn check(subject: &Subject) {
    let members = &subject.ruleset.members;
    let suspects: Vec<(&Member, Span)> = (members.iter())
        .filter(|member| member.text.len() > 1 && !member.is_out_of_repertoire())
        .filter_map(|member| Some((member, member.variants().next()?.span)))
        .filter(|(member, _)| split(members, &member.text, |_, _| true).is_some())
        .collect();
    if suspects.is_empty() {
        return;
    }
    // Contexts that keep the parts from standing together are the cure that the RFC names.
    let contexts = Conditions::new(subject, subject.ruleset.contexts(), COMPILE_WORK);
    for (sequence, span) in suspects {
        let may_hold = |condition: &Condition, place| {
            (contexts.as_ref()).is_none_or(|rules| rules.may_hold(condition, &sequence.text, place))
        };
        if let Some(parts) = split(members, &sequence.text, may_hold) {
            subject.report(finding(sequence, span, &parts));
        }
    }
}

fn finding(sequence: &Member, span: Span, parts: &[Part]) -> Diagnostic {
    let spelled: Vec<String> = parts
        .iter()
        .map(|part| format!("{{{}}}", code_points(&part.member.text)))
        .collect();
    let message = format!(
        "{} has variants as a sequence, and also when read as {}",
        describe(&sequence.text),
        spelled.concat()
    );
    let mut finding = Diagnostic::warning(Code::AmbiguousSequence, span, message)
        .here("a variant of the whole sequence");
    let mut varying: Vec<_> = parts
        .iter()
        .filter_map(|part| Some((&part.member.text, part.variant?.span)))
        .collect();
    varying.sort();
    varying.dedup();
    for (text, span) in varying {
        finding = finding.also(span, format!("a variant of the part {}", describe(text)));
    }
    if !sequence.span.contains(span) && !span.contains(sequence.span) {
        finding = finding.also(sequence.span, "the sequence is listed here");
    }
    finding
        .help("a label gets the variants of both readings: it may reach one twice, or have two that are not variants of each other")
        .help("`lgrc prove` shows whether harm comes of it; to rule it out, give a part a context that fails inside the sequence")
}

/// Shorter members that make up `text`, at least one of them with a variant.
fn split<'a>(
    members: &'a [Member],
    text: &[char],
    may_hold: impl Fn(&Condition, Range<usize>) -> bool,
) -> Option<Vec<Part<'a>>> {
    // For each length of prefix that can be split: its last part, and whether any part has a variant.
    let mut best: Vec<Option<(Part, bool)>> = vec![None; text.len() + 1];
    for start in 0..text.len() {
        let varies_so_far = match best[start] {
            Some((_, varies)) => varies,
            None if start == 0 => false,
            None => continue,
        };
        for member in
            prefixes(members, &text[start..]).filter(|member| member.text.len() < text.len())
        {
            let end = start + member.text.len();
            let holds = |condition| may_hold(condition, start..end);
            if best[end].is_none_or(|(_, varies)| !varies) && member.contexts.iter().all(holds) {
                let variant = member
                    .variants()
                    .find(|mapping| mapping.context.iter().all(holds));
                best[end] = Some((Part { member, variant }, varies_so_far || variant.is_some()));
            }
        }
    }
    best[text.len()].filter(|&(_, varies)| varies)?;
    let (mut parts, mut end) = (Vec::new(), text.len());
    while let Some((part, _)) = best[end] {
        parts.push(part);
        end -= part.member.text.len();
    }
    parts.reverse();
    Some(parts)
}

/// The members that `text` starts with, found by narrowing the sorted list a code point at a time.
fn prefixes<'a>(mut members: &'a [Member], text: &[char]) -> impl Iterator<Item = &'a Member> {
    let narrowed = text
        .iter()
        .enumerate()
        .map_while(move |(index, code_point)| {
            members = &members
                [members.partition_point(|member| member.text.get(index) < Some(code_point))..];
            members =
                &members[..members.partition_point(|member| member.text[index] == *code_point)];
            Some((index + 1, members.first()?))
        });
    narrowed.filter_map(|(length, member)| (member.text.len() == length).then_some(member))
}
