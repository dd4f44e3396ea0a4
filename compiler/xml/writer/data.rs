//! The `data` element.

use super::Markup;
use crate::model::Member;

const CONTEXT: [&str; 2] = ["when", "not-when"];

pub fn write(xml: &mut Markup, members: &[Member]) {
    xml.start("data");
    let mut rest = members;
    while !rest.is_empty() {
        let (run, after) = rest.split_at(run_length(rest));
        if let [first, between @ .., last] = run {
            xml.start("range")
                .code_points("first-cp", &first.text)
                .code_points("last-cp", &last.text);
            attributes(xml, first).end();
            for sequence in between.iter().filter(|member| member.text.len() > 1) {
                char(xml, sequence);
            }
        } else {
            char(xml, &run[0]);
        }
        rest = after;
    }
    xml.end();
}

/// How many members the range that starts at the first one covers, with the sequences that sort
/// among its code points. 1 if there is no such range.
fn run_length(members: &[Member]) -> usize {
    let first = &members[0];
    let (&[start], []) = (&first.text[..], &first.mappings[..]) else {
        return 1;
    };
    let singles = members
        .iter()
        .enumerate()
        .filter(|(_, member)| member.text.len() == 1);
    let run = singles
        .zip(start as u32..)
        .take_while(|&((_, member), expected)| {
            member.text[0] as u32 == expected
                && member.mappings.is_empty()
                && are_alike(first, member)
        });
    run.last().map_or(1, |((index, _), _)| index + 1)
}

fn are_alike(left: &Member, right: &Member) -> bool {
    // The members of a range share their annotations, which may be long.
    fn same<T: PartialEq + ?Sized>(left: &T, right: &T) -> bool {
        std::ptr::eq(left, right) || left == right
    }
    let comments = match (&left.notes.comment, &right.notes.comment) {
        (Some(left), Some(right)) => same::<str>(left, right),
        (left, right) => left == right,
    };
    comments
        && same(&left.tags[..], &right.tags[..])
        && same(&left.notes.refs[..], &right.notes.refs[..])
        && left.contexts == right.contexts
}

fn attributes<'x>(xml: &'x mut Markup, member: &Member) -> &'x mut Markup {
    xml.conditions(CONTEXT, &member.contexts)
        .list("tag", &member.tags)
        .notes(&member.notes)
}

fn char(xml: &mut Markup, member: &Member) {
    attributes(xml.start("char").code_points("cp", &member.text), member);
    for mapping in &member.mappings {
        xml.start("var")
            .code_points("cp", &mapping.target)
            .conditions(CONTEXT, mapping.context.as_slice())
            .optional("type", mapping.kind.as_deref())
            .notes(&mapping.notes)
            .end();
    }
    xml.end();
}
