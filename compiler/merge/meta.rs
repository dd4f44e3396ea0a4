//! The metadata of the Common LGR.

use rustc_hash::FxHashSet;

use super::element::Element;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Description, Meta, MetaValue, Reference};

const DESCRIPTION: &str = "The Common LGR of the Element LGRs listed in the references. It serves \
    to find collisions between labels. Whether a label is valid, or a variant allocatable, is for \
    its Element LGR to say.";

pub fn merge(elements: &[Element], diagnostics: &mut Vec<Diagnostic>) -> Meta {
    let metas = || elements.iter().map(|element| &element.ruleset.meta);
    let version = metas().next().and_then(|first| first.version.as_ref());
    let is_shared = |version: &&MetaValue| {
        metas().all(|meta| {
            meta.version
                .as_ref()
                .is_some_and(|other| other.text == version.text)
        })
    };
    let dates = metas().flat_map(|meta| &meta.date);
    let mut languages = FxHashSet::default();
    let mut scopes = FxHashSet::default();
    Meta {
        version: version.filter(is_shared).cloned(),
        date: dates.max_by_key(|date| &date.text).cloned(),
        languages: (metas().flat_map(|meta| &meta.languages))
            .filter(|language| languages.insert(language.text.to_lowercase()))
            .cloned()
            .collect(),
        scopes: (metas().flat_map(|meta| &meta.scopes))
            .filter(|&scope| scopes.insert((&scope.kind, &scope.value.text)))
            .cloned()
            .collect(),
        unicode_version: latest_unicode_version(elements, diagnostics),
        description: Some(Description {
            media_type: Some("text/plain".into()),
            value: MetaValue {
                text: DESCRIPTION.into(),
                ..MetaValue::default()
            },
        }),
        references: elements.iter().map(reference).collect(),
        ..Meta::default()
    }
}

fn reference(element: &Element) -> Reference {
    let meta = &element.ruleset.meta;
    let mut text = format!("Element LGR {}", element.prefix);
    for (label, value) in [(", version ", &meta.version), (", ", &meta.date)] {
        text.extend(value.iter().flat_map(|value| [label, &value.text]));
    }
    Reference {
        id: element.reference.clone(),
        comment: meta.version_comment.clone(),
        value: MetaValue {
            text,
            span: element.span,
        },
    }
}

fn latest_unicode_version(
    elements: &[Element],
    diagnostics: &mut Vec<Diagnostic>,
) -> Option<MetaValue> {
    let declared = elements.iter().filter_map(|element| {
        let meta = &element.ruleset.meta;
        Some((
            meta.declared_unicode_version()?,
            meta.unicode_version.as_ref()?,
            &element.prefix,
        ))
    });
    let (latest, value, prefix) = declared.clone().max_by_key(|&(version, ..)| version)?;
    let older: Vec<_> = declared
        .filter(|&(version, ..)| version != latest)
        .collect();
    if !older.is_empty() {
        let message = "the elements declare different versions of Unicode";
        let mut conflict = Diagnostic::warning(Code::MergeConflict, value.span, message)
            .here(format!("the Common LGR takes {latest}, from {prefix}"))
            .help(
                "a property may mean other code points there; declare one version in all of them",
            );
        for (version, value, prefix) in older {
            conflict = conflict.also(value.span, format!("{prefix} declares {version}"));
        }
        diagnostics.push(conflict);
    }
    Some(value.clone())
}
