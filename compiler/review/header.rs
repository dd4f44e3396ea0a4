//! `header`: what IANA's "Procedures for the IDN Repository" ask a table to state.

use super::Remark;
use crate::model::Ruleset;

pub fn check(table: &Ruleset) -> Vec<Remark> {
    let meta = &table.meta;
    let description = meta
        .description
        .as_ref()
        .map(|text| text.value.text.to_lowercase());
    // No element of RFC 7940 holds contact details, so they can only be recognized in prose.
    let has_contact =
        description.is_some_and(|text| text.contains('@') || text.contains("contact"));
    let asked = [
        (
            !meta.languages.is_empty(),
            "language or script",
            "`language sv`, or `language und-Latn`",
        ),
        (meta.version.is_some(), "version number", "`version 1`"),
        (
            meta.date.is_some() || meta.validity_start.is_some(),
            "effective date",
            "`date YYYY-MM-DD`",
        ),
        (
            has_contact,
            "contact details",
            "a `description` with the registry's name and e-mail address",
        ),
    ];
    let lacking = asked.into_iter().filter(|&(is_stated, ..)| !is_stated);
    let mut remarks = Vec::from_iter(lacking.map(|(_, item, line)| {
        Remark::note(format!(
            "IANA asks for the table's {item}, and it states none"
        ))
        .help(format!("add to `meta` {line}"))
    }));
    let holds = "the table states its language, version, date and contact details";
    remarks.extend(remarks.is_empty().then(|| Remark::pass(holds)));
    remarks
}
