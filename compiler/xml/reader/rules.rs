//! The `rules` element, and the rules in it: RFC 7940 sections 6.3 and 6.4.

use rustc_hash::FxHashMap;

use super::{Reader, classes};
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::limits;
use crate::model::{Body, ClassKind, Definition, Matcher, MatcherKind, Name};
use crate::source::Span;
use crate::xml::parser::{Attribute, Element};
use crate::xml::shape;

/// The match operators, classes aside.
const MATCHERS: [&str; 9] = [
    "char",
    "rule",
    "choice",
    "any",
    "start",
    "end",
    "anchor",
    "look-behind",
    "look-ahead",
];

impl<'a> Reader<'a> {
    pub fn rules(&mut self, section: Element<'a>) {
        let known = [&["rule", "action"], &classes::ELEMENTS[..]].concat();
        while let Some(element) = self.part(section, &known) {
            if element.name == "action" {
                let action = self.action(element);
                self.ruleset.actions.extend(action);
            } else {
                let definition = self.definition(element);
                self.ruleset.definitions.extend(definition);
            }
        }
        self.check_order_of_definitions();
    }

    /// The next child of `parent` that is one of `known`, counted against the limit.
    pub fn part(&mut self, parent: Element<'a>, known: &[&str]) -> Option<Element<'a>> {
        loop {
            let element = self.child(parent)?;
            self.part_count += 1;
            if self.part_count > limits::EXPANSION {
                self.exceed(
                    element.span,
                    "parts of rules and classes",
                    limits::EXPANSION,
                );
            }
            if known.contains(&element.name) {
                return Some(element);
            }
            self.unexpected(element, parent, known);
        }
    }

    /// The name in an attribute that may only name what is defined above it.
    pub fn reference(&mut self, attribute: Attribute<'a>) -> Name {
        let name = self.name(attribute);
        self.uses.push((name.clone(), self.span_of(attribute.raw)));
        name
    }

    /// A name that is never defined, or is used in its own definition, is left to `check`.
    fn check_order_of_definitions(&mut self) {
        let definitions = self.ruleset.definitions.iter().rev();
        let places: FxHashMap<&str, Span> = definitions
            .map(|definition| (&*definition.name, definition.span))
            .collect();
        for (name, span) in self.uses.drain(..) {
            if let Some(&place) = places.get(&*name).filter(|&&place| place > span) {
                let message = format!("{} is used before it is defined", quoted(&name));
                let fault = Diagnostic::error(Code::UseBeforeDefinition, span, message)
                    .also(place, "defined here");
                self.findings
                    .push(fault.help("move the definition above its first use"));
            }
        }
    }

    fn definition(&mut self, element: Element<'a>) -> Option<Definition> {
        let (name, body, notes) = if element.name == "rule" {
            let [name, comment, refs] = self.attributes(element, ["name", "comment", "ref"]);
            (
                name,
                Body::Rule(self.matchers(element)),
                self.notes(comment, refs),
            )
        } else {
            let (class, name) = self.class(element, "name");
            if let ClassKind::Named(_) = class.kind {
                let message = "a class directly inside `rules` cannot have `by-ref`";
                let help = "use the other class by its own name";
                self.invalid(element.span, message, help);
                return None;
            }
            (name, Body::Class(class.kind), class.notes)
        };
        let name = self.required(element, name, "name=\"my-name\"")?;
        Some(Definition {
            name: self.name(name),
            body,
            notes,
            span: element.span,
        })
    }

    /// The content of a rule, choice, look-behind or look-ahead.
    fn matchers(&mut self, parent: Element<'a>) -> Vec<Matcher> {
        let mut parts = Vec::new();
        let known = [&MATCHERS[..], &classes::ELEMENTS].concat();
        while let Some(element) = self.part(parent, &known) {
            parts.push(self.matcher(element));
        }
        let container = match parent.name {
            "rule" => shape::Container::Rule,
            "choice" => shape::Container::Choice,
            _ => shape::Container::Context,
        };
        // Checked here as well as in the model, where redundant grouping and its faults are gone.
        shape::check(
            container,
            &parts,
            parent.span,
            Code::InvalidXml,
            &mut self.findings,
        );
        parts
    }

    fn matcher(&mut self, element: Element<'a>) -> Matcher {
        if classes::ELEMENTS.contains(&element.name) {
            let (class, count) = self.class(element, "count");
            return Matcher {
                kind: MatcherKind::Class(class.kind),
                count: self.count(count),
                notes: class.notes,
                span: class.span,
            };
        }
        let [operand, count, comment, refs] = match element.name {
            "char" => self.attributes(element, ["cp", "count", "comment", "ref"]),
            "rule" => self.attributes(element, ["by-ref", "count", "comment", "ref"]),
            _ => {
                let [count, comment, refs] = self.attributes(element, ["count", "comment", "ref"]);
                [None, count, comment, refs]
            }
        };
        let kind = match (element.name, operand) {
            ("rule", None) => MatcherKind::Group(self.matchers(element)),
            ("choice", _) => MatcherKind::Choice(self.matchers(element)),
            ("look-behind", _) => MatcherKind::LookBehind(self.matchers(element)),
            ("look-ahead", _) => MatcherKind::LookAhead(self.matchers(element)),
            _ => self.leaf(element, operand),
        };
        Matcher {
            kind,
            count: self.count(count),
            notes: self.notes(comment, refs),
            span: element.span,
        }
    }

    /// A match operator that holds no others.
    fn leaf(&mut self, element: Element<'a>, operand: Option<Attribute<'a>>) -> MatcherKind {
        self.empty(element);
        match (element.name, operand) {
            ("rule", Some(by_ref)) => MatcherKind::Rule(self.reference(by_ref)),
            ("char", cp) => self
                .cp(element, cp)
                .map_or(MatcherKind::Any, MatcherKind::Text),
            ("start", _) => MatcherKind::Start,
            ("end", _) => MatcherKind::End,
            ("anchor", _) => MatcherKind::Anchor,
            _ => MatcherKind::Any,
        }
    }
}
