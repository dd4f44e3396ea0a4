//! Braces around a set, as mathematics writes one. Here they make a sequence or a count.

use super::builder::syntax;
use super::fault::Fault;
use super::scan;
use crate::diagnostic::Diagnostic;
use crate::shorthand::vocabulary::is_word_character;

/// A longer set is not repeated in the help.
const LONGEST_SET: usize = 300;

pub fn as_set(fault: &Fault) -> Option<Diagnostic> {
    let source = fault.source;
    let open = match scan::open_brackets(fault.before).pop() {
        _ if fault.after.starts_with('{') => source.len() - fault.after.len(),
        Some((offset, '{')) => offset,
        _ => return None,
    };
    let rest = &source[open + 1..];
    let (length, _) = scan::code(rest).find(|&(_, sign)| sign == '}')?;
    let entries = entries(&rest[..length])?;
    let is_count = entries
        .iter()
        .all(|entry| entry.bytes().all(|byte| byte.is_ascii_digit()));
    let follows_part = !source[..open]
        .trim_end()
        .ends_with(['=', '|', '(', '[', ',', '&', '-', '^', '!']);
    let is_in_class = fault.keyword == "class"
        || scan::open_brackets(&source[..open])
            .iter()
            .any(|open| open.1 == '[');
    let is_listing = rest[..length].contains(',') || rest[..length].contains("..");
    let is_head = fault.is_in_definition() && !source[..open].contains('=');
    if is_head || fault.keyword == "rule" && is_count && follows_part && !is_in_class {
        return None;
    }
    let shown = |entries: &[String]| {
        if length > LONGEST_SET {
            format!("{}, …", entries[0])
        } else {
            entries.join(", ")
        }
    };
    let help = if fault.is_in_definition() || is_in_class {
        let entries: Vec<String> = entries.iter().map(|entry| in_class(entry)).collect();
        let has_words = entries.iter().any(|entry| {
            entry.starts_with('"')
                && !entry.contains("..")
                && !entry.contains('\\')
                && entry.chars().count() > 3
        });
        match () {
            _ if has_words => format!(
                "a class holds single code points; for a choice of texts, write `({})` in a rule",
                entries.join(" | ")
            ),
            _ if is_listing || is_in_class => format!("a set is written `[{}]`", shown(&entries)),
            _ => return None,
        }
    } else if is_listing && matches!(fault.keyword, "char" | "outside" | "reflexive" | "use") {
        format!("a list has no braces: write `{}`", shown(&entries))
    } else if is_listing && !matches!(fault.keyword, "meta" | "with") {
        "write a variant set as `A ~ B ~ C`, several targets as `A --> B, C`, and a sequence as `{A B}`".to_owned()
    } else {
        return None;
    };
    Some(
        syntax(
            fault.span(open, length + 2),
            "braces make a sequence, not a set",
        )
        .help(help),
    )
}

/// What commas and spaces separate, if each is a text, a range or a name.
fn entries(inside: &str) -> Option<Vec<String>> {
    let mut entries = Vec::new();
    let mut start = 0;
    for (offset, sign) in scan::code(inside).chain([(inside.len(), ',')]) {
        if matches!(sign, ',' | '،' | '，' | '、') || sign.is_whitespace() {
            entries
                .extend(Some(inside[start..offset].to_owned()).filter(|entry| !entry.is_empty()));
            start = inside.ceil_char_boundary(offset + 1);
        } else if !is_word_character(sign) && !"\".+$:-_".contains(sign) {
            return None;
        }
    }
    (!entries.is_empty() && !inside.contains('#')).then_some(entries)
}

/// In a class, text needs quotes. A capital or a longer word of ASCII is more likely a name.
fn in_class(entry: &str) -> String {
    let end = |word: &str| {
        let is_name = word.is_ascii()
            && (word.len() > 1 || word.starts_with(char::is_uppercase) && !entry.contains(".."));
        match is_name || !word.chars().all(is_word_character) {
            true => word.to_owned(),
            false => format!("\"{word}\""),
        }
    };
    match entry.split_once("..").filter(|_| !entry.contains('"')) {
        Some((first, last)) => format!("{}..{}", end(first), end(last)),
        None => end(entry),
    }
}
