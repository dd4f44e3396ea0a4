//! Classes and set operators: RFC 7940 section 6.2.

use super::Reader;
use crate::diagnostic::Code;
use crate::model::{Class, ClassKind};
use crate::unicode::{CodePointSet, IDNA_PREFIX};
use crate::xml::lexical;
use crate::xml::parser::{Attribute, Element};

pub const ELEMENTS: [&str; 6] = [
    "class",
    "complement",
    "union",
    "intersection",
    "difference",
    "symmetric-difference",
];

impl<'a> Reader<'a> {
    /// Reads one of `ELEMENTS`. `extra` is `name` or `count`, and comes back for the caller to judge.
    pub fn class(&mut self, element: Element<'a>, extra: &str) -> (Class, Option<Attribute<'a>>) {
        let (kind, [comment, refs, extra]) = if element.name == "class" {
            let [by_ref, from_tag, property, common @ ..] = self.attributes(
                element,
                ["by-ref", "from-tag", "property", "comment", "ref", extra],
            );
            let source = self.one_of(
                &[by_ref, from_tag, property],
                "write a class for each, inside a `union` or an `intersection`",
            );
            (self.simple_class(element, source), common)
        } else {
            let common = self.attributes(element, ["comment", "ref", extra]);
            (self.set_operator(element), common)
        };
        let class = Class {
            kind: kind.unwrap_or(ClassKind::Listed(CodePointSet::default())),
            notes: self.notes(comment, refs),
            span: element.span,
        };
        (class, extra)
    }

    fn simple_class(
        &mut self,
        element: Element<'a>,
        source: Option<Attribute<'a>>,
    ) -> Option<ClassKind> {
        let Some(source) = source else {
            return self.listed_class(element);
        };
        self.empty(element);
        Some(match source.name {
            "by-ref" | "byref" => ClassKind::Named(self.reference(source)),
            "from-tag" => ClassKind::Tag(self.name(source)),
            _ if source.value().trim_ascii().starts_with(IDNA_PREFIX) => {
                let message = "`idna` is no property of RFC 7940";
                let help = "list the code points; from shorthand, `lgrc build` does that for you";
                self.findings
                    .error(Code::UnknownProperty, element.span, message, help);
                return None;
            }
            _ => ClassKind::Property(self.name(source)),
        })
    }

    fn listed_class(&mut self, element: Element<'a>) -> Option<ClassKind> {
        let list = self.text(element);
        if list.text.trim_ascii().is_empty() {
            let message = "this class does not say what it holds";
            let help = "list code points in it, as in `0061 0063-0065`, or give it `by-ref`, `from-tag` or `property`";
            self.invalid(element.span, message, help);
            return None;
        }
        let ranges = lexical::words(&list.text).filter_map(|word| match word.split_once('-') {
            Some((first, last)) if !first.is_empty() && !last.is_empty() => {
                self.code_point_range(first, last, list.span)
            }
            _ => self.code_point(word, list.span).map(|only| (only, only)),
        });
        Some(ClassKind::Listed(CodePointSet::from_ranges(ranges)))
    }

    fn set_operator(&mut self, element: Element<'a>) -> Option<ClassKind> {
        let mut operands = Vec::new();
        while let Some(child) = self.part(element, &ELEMENTS) {
            let (operand, count) = self.class(child, "count");
            if let Some(count) = count {
                let message = "a class inside a set operator cannot have a count";
                let help = "put the count on the outermost set operator";
                self.findings
                    .error(Code::InvalidCount, self.span_of(count.name), message, help);
            }
            operands.push(operand);
        }
        let found = operands.len();
        let (kind, wanted) = match element.name {
            "union" => (
                (found >= 2).then_some(ClassKind::Union(operands)),
                "two or more classes",
            ),
            "complement" => {
                let only = operands.pop().filter(|_| found == 1);
                (
                    only.map(|only| ClassKind::Complement(Box::new(only))),
                    "exactly one class",
                )
            }
            name => {
                let operator = match name {
                    "intersection" => ClassKind::Intersection,
                    "difference" => ClassKind::Difference,
                    _ => ClassKind::SymmetricDifference,
                };
                (
                    operands.try_into().ok().map(operator),
                    "exactly two classes",
                )
            }
        };
        if kind.is_none() {
            let message = format_args!("`{}` must hold {wanted}, but holds {found}", element.name);
            let help = "add what is missing, or combine several in a set operator of their own";
            self.invalid(element.span, message, help);
        }
        kind
    }
}
