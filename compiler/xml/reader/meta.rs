//! The `meta` element: RFC 7940 section 4.3.

use super::Reader;
use crate::model::{Description, MetaValue, Reference, Scope};
use crate::xml::lexical;
use crate::xml::parser::{Attribute, Element};

const ELEMENTS: &[&str] = &[
    "version",
    "date",
    "language",
    "scope",
    "validity-start",
    "validity-end",
    "unicode-version",
    "description",
    "references",
];

impl<'a> Reader<'a> {
    pub fn meta(&mut self, section: Element<'a>) {
        let mut meta = std::mem::take(&mut self.ruleset.meta);
        let mut seen = Vec::new();
        while let Some(element) = self.child(section) {
            match element.name {
                "version" => {
                    let [comment] = self.attributes(element, ["comment"]);
                    meta.version_comment = owned(comment);
                    meta.version = Some(self.text(element));
                }
                "date" => meta.date = Some(self.plain_token(element)),
                "validity-start" => meta.validity_start = Some(self.plain_token(element)),
                "validity-end" => meta.validity_end = Some(self.plain_token(element)),
                "unicode-version" => meta.unicode_version = Some(self.plain_token(element)),
                "description" => {
                    let [media_type] = self.attributes(element, ["type"]);
                    meta.description = Some(Description {
                        media_type: owned(media_type),
                        value: self.text(element),
                    });
                }
                "references" => meta.references = self.references(element),
                "language" => meta.languages.push(self.plain_token(element)),
                "domain" if self.is_draft => meta.scopes.push(Scope {
                    kind: "domain".into(),
                    value: self.plain_token(element),
                }),
                "scope" => meta.scopes.extend(self.scope(element)),
                _ => {
                    self.unexpected(element, section, ELEMENTS);
                    continue;
                }
            }
            if seen.contains(&element.name) {
                let message = format_args!("there is more than one `{}` element", element.name);
                let help = "keep one of them";
                self.invalid(element.span, message, help);
            } else if !matches!(element.name, "language" | "scope" | "domain") {
                seen.push(element.name);
            }
        }
        self.ruleset.meta = meta;
    }

    fn plain_token(&mut self, element: Element<'a>) -> MetaValue {
        self.attributes(element, []);
        self.token(element)
    }

    /// The element's text, with its white space collapsed as the schema's `token` type asks.
    fn token(&mut self, element: Element<'a>) -> MetaValue {
        let mut value = self.text(element);
        value.text = lexical::collapse(&value.text);
        value
    }

    fn scope(&mut self, element: Element<'a>) -> Option<Scope> {
        let [kind] = self.attributes(element, ["type"]);
        let kind = self.required(element, kind, "type=\"domain\"");
        let value = self.token(element);
        Some(Scope {
            kind: kind?.value().trim_ascii().to_owned(),
            value,
        })
    }

    fn references(&mut self, list: Element<'a>) -> Vec<Reference> {
        self.attributes(list, []);
        let mut references = Vec::new();
        while let Some(element) = self.child(list) {
            if element.name != "reference" {
                self.unexpected(element, list, &["reference"]);
                continue;
            }
            let [id, comment] = self.attributes(element, ["id", "comment"]);
            let value = MetaValue {
                span: element.span,
                ..self.text(element)
            };
            if let Some(id) = self.required(element, id, "id=\"0\"") {
                references.push(Reference {
                    id: self.name(id),
                    comment: owned(comment),
                    value,
                });
            }
        }
        references
    }
}

fn owned(attribute: Option<Attribute<'_>>) -> Option<String> {
    attribute.map(|attribute| attribute.value().into_owned())
}
