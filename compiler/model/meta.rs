//! Metadata: RFC 7940 section 4.3. Values are kept as written; `check` judges them.

use super::Name;
use crate::source::Span;
use crate::unicode::Version;

#[derive(Clone, Debug, Default)]
pub struct MetaValue {
    pub text: String,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Scope {
    pub kind: String,
    pub value: MetaValue,
}

#[derive(Clone, Debug)]
pub struct Description {
    pub media_type: Option<String>,
    pub value: MetaValue,
}

#[derive(Clone, Debug)]
pub struct Reference {
    pub id: Name,
    pub comment: Option<String>,
    pub value: MetaValue,
}

#[derive(Clone, Debug, Default)]
pub struct Meta {
    pub version: Option<MetaValue>,
    pub version_comment: Option<String>,
    pub date: Option<MetaValue>,
    pub languages: Vec<MetaValue>,
    pub scopes: Vec<Scope>,
    pub validity_start: Option<MetaValue>,
    pub validity_end: Option<MetaValue>,
    pub unicode_version: Option<MetaValue>,
    pub description: Option<Description>,
    pub references: Vec<Reference>,
}

impl Meta {
    /// The declared Unicode version, if there is a well-formed one.
    pub fn declared_unicode_version(&self) -> Option<Version> {
        self.unicode_version.as_ref()?.text.parse().ok()
    }
}

/// The `full-date` of RFC 3339.
pub fn is_date(text: &str) -> bool {
    let mut parts = text.split('-');
    let mut number = |digits| {
        let part = parts
            .next()
            .filter(|part| part.len() == digits && !part.starts_with('+'));
        part?.parse::<u32>().ok()
    };
    let (Some(year), Some(month), Some(day), None) =
        (number(4), number(2), number(2), parts.next())
    else {
        return false;
    };
    let days = match month {
        2 if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    };
    (1..=days).contains(&day)
}
