//! Turns a failure of the grammar into a message that says what to write.

use pest::error::{Error, ErrorVariant, InputLocation};

use super::builder::{syntax, too_deep};
use super::expected::{description, example};
use super::fault::Fault;
use super::grammar::Rule;
use super::{braces, foreign, scan};
use crate::diagnostic::{Code, Diagnostic, closest};
use crate::shorthand::vocabulary::{KEYWORDS, first_word, is_space, is_word_character};
use crate::source::Span;
use crate::unicode;

pub fn offset(error: &Error<Rule>) -> usize {
    match error.location {
        InputLocation::Pos(offset) | InputLocation::Span((offset, _)) => offset,
    }
}

pub fn explain(error: &Error<Rule>, source: &str, start_rule: Rule, statement: Span) -> Diagnostic {
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
        return *too_deep(statement);
    };
    let mut at = offset(error).min(source.len());
    if scan::blank_length(&source[at..]) == source.len() - at && !source[at..].starts_with("##") {
        at = end_of_code(source);
    }
    let fault = Fault {
        source,
        before: source[..at].trim_end(),
        after: &source[at..],
        found: token(&source[at..]),
        keyword: if start_rule == Rule::meta_statement {
            "meta"
        } else {
            keyword(source)
        },
        expected: positives,
        statement,
    };
    unclosed_string(&fault)
        .or_else(|| stray_note(&fault))
        .or_else(|| braces::as_set(&fault))
        .or_else(|| foreign::recognise(&fault))
        .or_else(|| missing_separator(&fault))
        .or_else(|| unclosed_bracket(&fault))
        .unwrap_or_else(|| unexpected(&fault))
}

fn end_of_code(source: &str) -> usize {
    let code = scan::code(source).filter(|&(_, character)| !character.is_whitespace());
    code.last().map_or(0, |(offset, character)| {
        let string = scan::string_length(&source[offset..]);
        offset + string.map_or(character.len_utf8(), |(length, _)| length)
    })
}

fn token(text: &str) -> &str {
    let sign = ["-->", "=>", "..", "##", "!="]
        .into_iter()
        .find(|sign| text.starts_with(sign));
    let prefix = ["U+", "$", "@"]
        .into_iter()
        .find(|prefix| text.starts_with(prefix))
        .map_or(0, str::len);
    let length = match (text.chars().next(), sign, scan::string_length(text)) {
        (_, Some(sign), _) => sign.len(),
        (_, _, Some((length, _))) => length.min(scan::line_length(text)),
        (Some(first), ..) if is_word_character(first) || prefix > 0 => {
            prefix + first_word(&text[prefix..]).len()
        }
        (Some(first), ..) if first != '\n' && first != '#' && !is_space(first) => first.len_utf8(),
        _ => 0,
    };
    &text[..length]
}

/// The first word, after any contexts.
fn keyword(source: &str) -> &str {
    let mut rest = source;
    loop {
        let name = rest.trim_start_matches(['!', ' ']);
        let word = first_word(name);
        match name[word.len()..].strip_prefix(':') {
            Some(after) => rest = after,
            None => return word,
        }
    }
}

fn unclosed_string(fault: &Fault) -> Option<Diagnostic> {
    let is_open = |&(offset, _): &(usize, char)| {
        matches!(
            scan::string_length(&fault.source[offset..]),
            Some((_, false))
        )
    };
    let (offset, _) = scan::code(fault.source).find(is_open)?;
    let text = &fault.source[offset..];
    let help = match text.starts_with("\"\"\"") {
        true => "end it with `\"\"\"`",
        false => {
            "close it on the same line; text of several lines goes between `\"\"\"` and `\"\"\"`"
        }
    };
    Some(
        syntax(
            fault.span(offset, scan::line_length(text)),
            "this quote is never closed",
        )
        .help(help),
    )
}

fn stray_note(fault: &Fault) -> Option<Diagnostic> {
    let goes_on =
        !scan::open_brackets(fault.before).is_empty() || fault.before.ends_with([',', '|']);
    (fault.found == "##" && goes_on).then(|| {
        let mut error = fault.error("a `##` comment can stand only at the end of a statement");
        error.code = Code::MisplacedAnnotation;
        error.help(
            "write `@comment(\"…\")` after the item that it is for, or a single `#` for a remark",
        )
    })
}

/// Two texts side by side, which could be meant in several ways.
fn missing_separator(fault: &Fault) -> Option<Diagnostic> {
    let is_text =
        |text: &str| text.starts_with(|first| is_word_character(first) || "\"$".contains(first));
    let (left, right) = (fault.previous(), fault.found);
    let is_list = matches!(fault.keyword, "char" | "outside") || !KEYWORDS.contains(&fault.keyword);
    let is_whole =
        fault.expected.contains(&Rule::line_end) || fault.expected.contains(&Rule::close_bracket);
    if !is_text(left) || !is_text(right) || !is_whole || left.len() + right.len() > 80 {
        return None;
    } else if let Some(start) = fault
        .before
        .rfind('\n')
        .filter(|_| KEYWORDS.contains(&left))
    {
        let comma = end_of_code(&fault.source[..start]).checked_sub(1)?;
        return fault.source.get(comma..)?.starts_with(',').then(|| {
            syntax(fault.span(comma, 1), "nothing follows this comma")
                .help("remove it, or the list runs on into the next line")
        });
    }
    let error = fault.error(format!("nothing stands between `{left}` and `{right}`"));
    let as_list = format!("for two items, write `{left}, {right}`");
    let as_sequence = match left.chars().chain(right.chars()).all(char::is_alphabetic) {
        true => format!("for one sequence, write `{left}{right}`"),
        false => format!("for one sequence, write `{{{left} {right}}}`"),
    };
    let as_set = format!("for two members of the set, write `{left} ~ {right}`");
    match fault.keyword {
        _ if fault.expected.contains(&Rule::close_bracket) => Some(error.help(as_list)),
        "let" => Some(error.help(as_sequence)),
        _ if fault.expected.contains(&Rule::tilde) => Some(error.help(as_set).help(as_sequence)),
        _ => is_list.then(|| error.help(as_list).help(as_sequence)),
    }
}

fn unclosed_bracket(fault: &Fault) -> Option<Diagnostic> {
    let (offset, bracket) = scan::open_brackets(fault.before).pop()?;
    let closer = match bracket {
        '(' => ')',
        '[' => ']',
        _ => '}',
    };
    (!fault.after.contains(closer)).then(|| {
        syntax(
            fault.span(offset, 1),
            format!("this `{bracket}` is never closed"),
        )
        .help(format!("add the `{closer}`"))
    })
}

fn unexpected(fault: &Fault) -> Diagnostic {
    let found = match fault.found.chars().collect::<Vec<_>>()[..] {
        [] => "the end of the line".to_owned(),
        [odd] if !odd.is_ascii_graphic() && !is_word_character(odd) => unicode::describe(&[odd]),
        ref long if long.len() > 40 => "this".to_owned(),
        _ => format!("`{}`", fault.found),
    };
    let mut wanted: Vec<&str> = fault
        .expected
        .iter()
        .filter_map(|&rule| description(rule))
        .collect();
    wanted.sort_unstable();
    wanted.dedup();
    let could_end = fault.expected.contains(&Rule::line_end);
    let message = match wanted.len() {
        _ if fault.before.is_empty() => format!("a statement cannot start with {found}"),
        1 | 2 if !could_end => format!("expected {}, but found {found}", wanted.join(" or ")),
        _ if !could_end && fault.found.is_empty() => "this statement is not finished".to_owned(),
        _ => format!("did not expect {found} here"),
    };
    let is_slip = fault.before == fault.keyword
        && fault.keyword.len() > 1
        && !KEYWORDS.contains(&fault.keyword);
    match closest(fault.keyword, KEYWORDS.iter().copied()).filter(|_| is_slip) {
        Some(meant) => syntax(
            fault.span(0, fault.keyword.len()),
            format!("there is no statement `{}`", fault.keyword),
        )
        .help(format!("did you mean `{meant}`?")),
        None => fault.error(message).help(example(fault.keyword)),
    }
}
