//! The `data` element: RFC 7940 section 5.

use super::Reader;
use crate::diagnostic::Code;
use crate::limits;
use crate::model::{Mapping, Member, Text};
use crate::xml::parser::{Attribute, Element};

impl<'a> Reader<'a> {
    pub fn data(&mut self, section: Element<'a>) {
        // Gathered here first, so that each member's list is allocated once, at its exact size.
        let mut mappings = Vec::new();
        let mut is_empty = true;
        while let Some(element) = self.child(section) {
            is_empty = false;
            match element.name {
                "char" => self.char(element, &mut mappings),
                "range" => self.range(element),
                _ => self.unexpected(element, section, &["char", "range"]),
            }
        }
        if is_empty {
            let message = "the repertoire is empty";
            let help = "list at least one code point, as in `<char cp=\"0061\"/>`";
            self.findings
                .error(Code::EmptyRepertoire, section.span, message, help);
        }
    }

    /// A member with all that `char` and `range` have in common.
    fn member(&mut self, element: Element<'a>, attributes: [Option<Attribute<'a>>; 5]) -> Member {
        let [tags, refs, comment, when, not_when] = attributes;
        let mut member = Member {
            tags: self.names(tags),
            notes: self.notes(comment, refs),
            span: element.span,
            ..Member::default()
        };
        for context in [when, not_when].into_iter().flatten() {
            member.contexts.push(self.condition(context));
        }
        member
    }

    fn has_room(&mut self, element: Element<'a>, members: usize) -> bool {
        let fits = self.ruleset.members.len() + members <= limits::MEMBERS;
        if !fits {
            self.exceed(element.span, "code points and sequences", limits::MEMBERS);
        }
        fits
    }

    fn char(&mut self, element: Element<'a>, mappings: &mut Vec<Mapping>) {
        let [cp, common @ ..] =
            self.attributes(element, ["cp", "tag", "ref", "comment", "when", "not-when"]);
        let mut member = self.member(element, common);
        member.text = self.cp(element, cp).unwrap_or_default();
        while let Some(child) = self.child(element) {
            match child.name {
                "var" => mappings.push(self.var(child)),
                _ => self.unexpected(child, element, &["var"]),
            }
        }
        member.mappings.reserve_exact(mappings.len());
        member.mappings.append(mappings);
        if self.has_room(element, 1) {
            self.ruleset.members.push(member);
        }
    }

    pub fn cp(&mut self, element: Element<'a>, cp: Option<Attribute<'a>>) -> Option<Text> {
        let cp = self.required(element, cp, "cp=\"0061\"")?;
        self.code_points(cp)
    }

    fn range(&mut self, element: Element<'a>) {
        let names = [
            "first-cp", "last-cp", "tag", "ref", "comment", "when", "not-when",
        ];
        let [first, last, common @ ..] = self.attributes(element, names);
        let member = self.member(element, common);
        let first = self.required(element, first, "first-cp=\"0061\"");
        let last = self.required(element, last, "last-cp=\"007A\"");
        self.empty(element);
        if let Some((first, last)) = first.map(Attribute::value).zip(last.map(Attribute::value))
            && let Some((first, last)) =
                self.code_point_range(first.trim_ascii(), last.trim_ascii(), element.span)
            && self.has_room(element, (first..=last).count())
        {
            self.ruleset
                .members
                .extend((first..=last).map(|code_point| Member {
                    text: Text::from_slice(&[code_point]),
                    ..member.clone()
                }));
        }
    }

    fn var(&mut self, element: Element<'a>) -> Mapping {
        let [cp, kind, refs, comment, when, not_when] = self.attributes(
            element,
            ["cp", "type", "ref", "comment", "when", "not-when"],
        );
        if when.is_some() && not_when.is_some() {
            let message = "a mapping cannot have both `when` and `not-when`";
            let help = "write one rule that says both, and use that";
            self.findings
                .error(Code::DoubleContext, element.span, message, help);
        }
        self.mapping_count += 1;
        if self.mapping_count > limits::MAPPINGS {
            self.exceed(element.span, "mappings", limits::MAPPINGS);
        }
        self.empty(element);
        Mapping {
            target: self.cp(element, cp).unwrap_or_default(),
            kind: kind.map(|kind| self.name(kind)),
            context: when.or(not_when).map(|context| self.condition(context)),
            notes: self.notes(comment, refs),
            span: element.span,
        }
    }
}
