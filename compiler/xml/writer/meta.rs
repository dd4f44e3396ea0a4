//! The `meta` element.

use super::Markup;
use crate::model::{Meta, MetaValue};
use crate::xml::lexical;

pub fn write(xml: &mut Markup, meta: &Meta) {
    // The schema lets an empty one be left out, but ICANN's lgr-core cannot load a file without it.
    xml.start("meta");
    if let Some(version) = &meta.version {
        xml.start("version")
            .optional("comment", meta.version_comment.as_deref())
            .end_with(&version.text);
    }
    plain(xml, "date", meta.date.as_slice());
    plain(xml, "language", &meta.languages);
    for scope in &meta.scopes {
        xml.start("scope")
            .attribute("type", &scope.kind)
            .end_with(&lexical::collapse(&scope.value.text));
    }
    plain(xml, "validity-start", meta.validity_start.as_slice());
    plain(xml, "validity-end", meta.validity_end.as_slice());
    plain(xml, "unicode-version", meta.unicode_version.as_slice());
    if let Some(description) = &meta.description {
        xml.start("description")
            .optional("type", description.media_type.as_deref())
            .end_with(&description.value.text);
    }
    if !meta.references.is_empty() {
        let mut references: Vec<_> = meta.references.iter().collect();
        references
            .sort_by_key(|&reference| (reference.id.parse().unwrap_or(u64::MAX), &reference.id));
        xml.start("references");
        for reference in references {
            xml.start("reference")
                .attribute("id", &reference.id)
                .optional("comment", reference.comment.as_deref())
                .end_with(&reference.value.text);
        }
        xml.end();
    }
    xml.end();
}

fn plain(xml: &mut Markup, name: &'static str, values: &[MetaValue]) {
    for value in values {
        xml.start(name).end_with(&value.text);
    }
}
