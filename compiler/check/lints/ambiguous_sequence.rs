//! A sequence and its parts are members, and both ways have variants: RFC 8228 section 17.

use crate::check::graph::has_variants;
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Mapping, Member};
use crate::unicode::describe;

pub const CODE: Code = Code::AmbiguousSequence;

/// Out-of-repertoire sequences are passed over, as no label holds them.
pub fn check(subject: &Subject) -> Vec<Diagnostic> {
    let members = &subject.ruleset.members;
    let sequences = members
        .iter()
        .filter(|member| member.text.len() > 1 && !member.is_out_of_repertoire());
    let faults = sequences.filter_map(|sequence| {
        let span = first_variant(sequence)?.span;
        Some((span, (span, sequence, split(members, &sequence.text)?)))
    });
    subject.report(CODE, faults, |(span, sequence, parts)| {
        let notation = subject.notation();
        let spelled: Vec<String> = parts.iter().map(|part| notation.text(&part.text)).collect();
        let message = format!(
            "{} has variants as a sequence, and also as its parts {}",
            describe(&sequence.text),
            spelled.join(" + ")
        );
        let mut finding = Diagnostic::warning(CODE, *span, message).here("a variant of the whole sequence");
        let mut varying: Vec<_> = parts.iter().filter_map(|part| Some((&part.text, first_variant(part)?.span))).collect();
        varying.sort();
        varying.dedup();
        for (text, span) in varying {
            finding = finding.also(span, format!("a variant of the part {}", describe(text)));
        }
        if !sequence.span.contains(*span) {
            finding = finding.also(sequence.span, "the sequence is listed here");
        }
        finding
            .help("a label gets the variants of both readings, and may reach one of them twice, with different dispositions")
            .help("`lgrc prove` shows whether it does; to rule it out, keep a part from standing alone there")
    })
}

fn first_variant(member: &Member) -> Option<&Mapping> {
    member
        .mappings
        .iter()
        .find(|mapping| mapping.target != member.text)
}

/// Shorter members that make up `text`, at least one of them with variants.
fn split<'a>(members: &'a [Member], text: &[char]) -> Option<Vec<&'a Member>> {
    // For each length of prefix that can be split: its last part, and whether any part has variants.
    let mut best: Vec<Option<(&Member, bool)>> = vec![None; text.len() + 1];
    for start in 0..text.len() {
        let varies_so_far = match best[start] {
            Some((_, varies)) => varies,
            None if start == 0 => false,
            None => continue,
        };
        for part in prefixes(members, &text[start..]).filter(|part| part.text.len() < text.len()) {
            let slot = &mut best[start + part.text.len()];
            if slot.is_none_or(|(_, varies)| !varies) {
                *slot = Some((part, varies_so_far || has_variants(part)));
            }
        }
    }
    let (last, _) = best[text.len()].filter(|&(_, varies)| varies)?;
    let (mut parts, mut end) = (vec![last], text.len() - last.text.len());
    while let Some((part, _)) = best[end] {
        parts.push(part);
        end -= part.text.len();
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
