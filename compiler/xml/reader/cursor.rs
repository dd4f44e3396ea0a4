//! Steps through elements, attributes and text, and reports those that do not belong.

use std::fmt::Display;

use super::{Reader, drafts};
use crate::diagnostic::{Code, Diagnostic, Severity, closest, quoted};
use crate::model::MetaValue;
use crate::source::Span;
use crate::xml::parser::{Attribute, Element, Node};
use crate::xml::{NAMESPACE, lexical};

impl<'a> Reader<'a> {
    /// Reports a breach of the schema.
    pub fn invalid(&mut self, span: Span, message: impl Display, help: impl Display) {
        self.findings.error(Code::InvalidXml, span, message, help);
    }

    /// Ends the reading.
    pub fn exceed(&mut self, span: Span, what: &str, limit: usize) {
        let message = format!("there are more {what} than the limit of {limit}");
        let help = "no published ruleset comes near this limit; check how the file was made";
        self.parser
            .stop(Diagnostic::error(Code::LimitExceeded, span, message).help(help));
    }

    pub fn span_of(&self, part: &str) -> Span {
        self.parser.document.span_of(part)
    }

    /// The attributes of `element`, which has just started, in the order of `names`.
    pub fn attributes<const N: usize>(
        &mut self,
        element: Element<'a>,
        names: [&str; N],
    ) -> [Option<Attribute<'a>>; N] {
        let mut found = [None; N];
        for index in 0..self.parser.attributes.len() {
            let attribute = self.parser.attributes[index];
            if self.is_draft {
                let successor = drafts::attribute(element.name, attribute.name);
                if let Some(slot) = names.iter().position(|&name| Some(name) == successor) {
                    // A draft can have both `type` and `disposition`, and then the latter decides.
                    found[slot] = Some(attribute);
                    continue;
                } else if attribute.name.starts_with("xsi:")
                    || names
                        .iter()
                        .zip(&found)
                        .any(|(&name, found)| found.is_some() && attribute.is_named(name))
                {
                    continue;
                }
            }
            match names.iter().position(|&name| attribute.is_named(name)) {
                Some(slot) => found[slot] = Some(attribute),
                None => self.unknown_attribute(element, attribute.name, &names),
            }
        }
        found
    }

    #[cold]
    fn unknown_attribute(&mut self, element: Element<'a>, name: &str, known: &[&str]) {
        let span = self.span_of(name);
        if let Some(successor) = drafts::attribute(element.name, name) {
            return self.draft(span, name, &format!("`{successor}`"));
        }
        self.findings.add(Code::InvalidXml, Severity::Error, || {
            let (parent, shown) = (element.name, quoted(name));
            let message = format!("`{parent}` cannot have the attribute {shown} here");
            let misplaced = "only a class or rule directly inside `rules` has a name; \
                define it there and use `by-ref` here";
            Diagnostic::error(Code::InvalidXml, span, message).help(match name {
                "name" => misplaced.to_owned(),
                _ => advice(name, known),
            })
        });
    }

    fn draft(&mut self, span: Span, name: &str, successor: &str) {
        let message = format_args!("`{name}` belongs to a draft that came before RFC 7940");
        let help = format_args!("write {successor} instead");
        self.findings.error(Code::DraftXml, span, message, help);
    }

    /// Passes on an attribute that `element` must have. `example` shows one.
    pub fn required(
        &mut self,
        element: Element<'a>,
        attribute: Option<Attribute<'a>>,
        example: &str,
    ) -> Option<Attribute<'a>> {
        if attribute.is_none() {
            let name = example.split('=').next().unwrap_or(example);
            let message = format_args!("this `{}` needs the attribute `{name}`", element.name);
            let help = format_args!("add it, as in `{example}`");
            self.invalid(element.span, message, help);
        }
        attribute
    }

    /// The one that is present of attributes that exclude each other.
    pub fn one_of(
        &mut self,
        attributes: &[Option<Attribute<'a>>],
        help: &str,
    ) -> Option<Attribute<'a>> {
        let mut present = attributes.iter().flatten();
        let first = *present.next()?;
        if let Some(second) = present.next() {
            let message = format_args!(
                "`{}` and `{}` cannot be used together",
                first.name, second.name
            );
            self.invalid(self.span_of(second.name), message, help);
        }
        Some(first)
    }

    /// The next element inside `parent`, or `None` at its end.
    pub fn child(&mut self, parent: Element<'a>) -> Option<Element<'a>> {
        let mut has_stray_text = false;
        loop {
            let stray = match self.parser.next() {
                Node::End => return None,
                Node::Start(element) if self.is_draft && element.name == "not" => {
                    let name = "complement";
                    return Some(Element { name, ..element });
                }
                Node::Start(element) if self.is_draft || element.is_in_lgr_namespace => {
                    return Some(element);
                }
                Node::Start(element) => {
                    self.foreign(element);
                    continue;
                }
                Node::Character(_, character) if lexical::is_space(character) => continue,
                Node::Text(text) | Node::Character(text, _) => text.trim_ascii(),
            };
            if let Some(line) = stray.lines().next().filter(|_| !has_stray_text) {
                has_stray_text = true;
                let message = format_args!(
                    "`{}` cannot hold text, but has {}",
                    parent.name,
                    quoted(line)
                );
                let help = match line.starts_with(char::is_whitespace) {
                    true => {
                        "it starts with a special space, such as a no-break space; use plain ones"
                    }
                    false => "remove it, or put it in a comment: `<!-- text -->`",
                };
                self.invalid(self.span_of(line), message, help);
            }
        }
    }

    /// Reads to the end of an element that holds nothing.
    pub fn empty(&mut self, element: Element<'a>) {
        while let Some(child) = self.child(element) {
            self.unexpected(child, element, &[]);
        }
    }

    /// Reads to the end of an element that holds text alone.
    pub fn text(&mut self, element: Element<'a>) -> MetaValue {
        let mut text = String::new();
        self.parser.keep_space(true);
        loop {
            match self.parser.next() {
                Node::End => break,
                Node::Text(part) => text.push_str(part),
                Node::Character(_, character) => text.push(character),
                Node::Start(child) => {
                    let message = format_args!(
                        "`{}` cannot hold the element {}",
                        element.name,
                        quoted(child.name)
                    );
                    let help = match element.name {
                        "class" => {
                            "a set operator such as `union` stands in place of `class`, not inside it"
                        }
                        _ => "put markup between `<![CDATA[` and `]]>`, or write `<` as `&lt;`",
                    };
                    self.invalid(child.span, message, help);
                    self.skip();
                }
            }
        }
        self.parser.keep_space(false);
        let span = self.span_of_content(element, &text);
        MetaValue { text, span }
    }

    /// The text itself where it is one plain line, and otherwise the start tag.
    fn span_of_content(&self, element: Element<'a>, text: &str) -> Span {
        let text = text.trim_ascii();
        let written = self.parser.document.text[element.span.range().end..].trim_ascii_start();
        match !text.is_empty() && !text.contains('\n') && written.starts_with(text) {
            true => self.span_of(&written[..text.len()]),
            false => element.span,
        }
    }

    /// Reports an element that `parent` cannot hold, and passes over it.
    pub fn unexpected(&mut self, element: Element<'a>, parent: Element<'a>, known: &[&str]) {
        match drafts::element(parent.name, element.name) {
            Some(successor) => self.draft(element.span, element.name, successor),
            None => self.findings.add(Code::InvalidXml, Severity::Error, || {
                let (parent, name) = (parent.name, quoted(element.name));
                let message = format!("`{parent}` cannot hold the element {name} here");
                Diagnostic::error(Code::InvalidXml, element.span, message)
                    .help(advice(element.name, known))
            }),
        }
        self.skip();
    }

    fn foreign(&mut self, element: Element<'a>) {
        let message = format_args!(
            "the element {} is not in the namespace of RFC 7940",
            quoted(element.name)
        );
        let help =
            format_args!("remove it, or give it the prefix or `xmlns` that stands for {NAMESPACE}");
        self.invalid(element.span, message, help);
        self.skip();
    }

    /// Reads to the end of the element that has just started.
    fn skip(&mut self) {
        let mut depth = 1;
        while depth > 0 {
            match self.parser.next() {
                Node::Start(_) => depth += 1,
                Node::End => depth -= 1,
                Node::Text(_) | Node::Character(..) => {}
            }
        }
    }
}

fn advice(name: &str, known: &[&str]) -> String {
    match closest(name, known.iter().copied()) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None if known.is_empty() => "remove it".to_owned(),
        None => format!("RFC 7940 allows only `{}` here", known.join("`, `")),
    }
}
