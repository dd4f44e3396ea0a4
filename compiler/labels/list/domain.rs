//! The label in a full domain name.

use crate::labels::plain::DOTS;

pub enum Name<'a> {
    /// It has no dot, or none that leaves a label.
    Label,
    /// `example.com`, `example.co.uk.` or `.com`, with its first label.
    Domain(&'a str),
    /// `www.example.com`, whose first label is hardly the one that is meant.
    Host,
}

pub fn read(text: &str) -> Name<'_> {
    if !text.contains(DOTS) || text.contains(char::is_whitespace) {
        return Name::Label;
    }
    let name = text.strip_prefix(DOTS).unwrap_or(text);
    let labels = name.strip_suffix(DOTS).unwrap_or(name).split(DOTS);
    if labels.clone().any(str::is_empty) {
        return Name::Label;
    }
    match labels.clone().next() {
        Some(first) if first.eq_ignore_ascii_case("www") && labels.count() > 2 => Name::Host,
        first => first.map_or(Name::Label, Name::Domain),
    }
}
