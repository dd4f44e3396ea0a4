//! Finds a table that does not start its file.

use super::caption::Latitude;
use super::detect::resembles_entry;
use super::{entry, line, sheet};
use crate::source::FileId;

/// Whether `text` is a table whose prose or headings hide that from `detect`. `keywords` are those
/// of the shorthand, which a sentence may start with too; `is_shorthand` has the last word.
pub fn surrounds_a_table(
    text: &str,
    keywords: &[&str],
    is_shorthand: impl FnOnce() -> bool,
) -> bool {
    let mut has_entry = false;
    for line in line::split(text, FileId::default()) {
        let data = line.data;
        let mut words = data.split_whitespace();
        let first = words.next().unwrap_or_default();
        let is_statement = (first == "char"
            || first.ends_with(":char")
            || first.ends_with(':') && words.next() == Some("char"))
            || keywords.contains(&first)
                && (data.contains(['=', '{'])
                    || data.contains("::")
                    || line.text.starts_with("use \""));
        if is_statement {
            return false;
        }
        has_entry = has_entry
            || !data.contains(['~', '>'])
                && resembles_entry(data)
                && entry::parse(&line, Latitude::Columns).is_ok();
    }
    (has_entry || sheet::find(text, FileId::default()).is_some()) && !is_shorthand()
}
