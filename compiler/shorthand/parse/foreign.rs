//! Recognises spellings that are brought along from XML, regular expressions and other notations.

use super::fault::Fault;
use super::grammar::Rule;
use super::look_alikes::{is_dash, is_range_dash};
use super::scan;
use crate::diagnostic::Diagnostic;
use crate::shorthand::vocabulary::{KEYWORDS, first_word, is_word_character};

/// What is wrong, and what to write.
type Advice = (&'static str, &'static str);

pub fn recognise(fault: &Fault) -> Option<Diagnostic> {
    let in_statement = match fault.keyword {
        "rule" | "class" => in_definition,
        "char" | "outside" | "reflexive" | "use" if is_in_brackets(fault) => in_definition,
        "if" | "else" => in_action,
        "meta" => in_meta,
        _ => in_variants,
    };
    let advice = anywhere(fault).or_else(|| in_statement(fault));
    advice
        .map(|(message, help)| fault.error(message).help(help))
        .or_else(|| unquoted(fault))
}

fn is_in_brackets(fault: &Fault) -> bool {
    scan::open_brackets(fault.before)
        .iter()
        .any(|open| open.1 == '[')
}

fn starts_with_any(text: &str, starts: &[&str]) -> bool {
    starts.iter().any(|start| text.starts_with(start))
}

fn anywhere(fault: &Fault) -> Option<Advice> {
    let after = fault.after;
    let is_attribute = |names: &[&str]| {
        names.contains(&fault.found) && after[fault.found.len()..].starts_with('=')
    };
    Some(if fault.before.is_empty() && after.starts_with('<') {
        (
            "this is XML, not shorthand",
            "`lgrc import FILE` turns a whole XML file into shorthand; a member is `char a`, a mapping `a x--> b`",
        )
    } else if starts_with_any(after, &["//", "/*", "<!--"]) {
        ("this is not how a comment starts", "start it with `#`")
    } else if KEYWORDS.contains(&fault.before) && starts_with_any(after, &["~", "-->"]) {
        (
            "a keyword cannot start a variant statement",
            "to use it as text, put it in quotes",
        )
    } else if is_ellipsis(fault) {
        (
            "a range is written with two dots",
            "write `..`, as in `char a..z` and `[\"a\"..\"z\"]`",
        )
    } else if after.starts_with(';') {
        (
            "a statement does not end with `;`",
            "put each statement on a line of its own",
        )
    } else if after.starts_with('\'') && after[1..].contains('\'') {
        (
            "single quotes do not make a string",
            "use double quotes: `\"a\"`",
        )
    } else if matches!(fault.before, "only" | "without") && !after.is_empty() {
        (
            "`only` and `without` are no statements",
            "put this on the `use` line, after the file's name: `use \"reference.xml\" without â`",
        )
    } else if after.starts_with("\\N{")
        && after.contains('}')
        && fault.is_glued()
        && fault.before.ends_with(is_word_character)
        && !fault.is_in_definition()
    {
        (
            "a character's name cannot be part of a bare word",
            "for a sequence write `{a \\N{COMBINING MACRON BELOW}}`; in a list, put a comma before it",
        )
    } else if after.starts_with("\\N") {
        (
            "a character's name stands in braces",
            "write `\\N{LATIN SMALL LETTER SHARP S}`",
        )
    } else if starts_with_any(after, &["\\u", "\\x", "&#"]) {
        (
            "this is not how a code point is written",
            "write `U+00E4`, or inside quotes `\"\\u{E4}\"`",
        )
    } else if matches!(fault.found, "when" | "not-when") && !fault.is_in_definition() {
        (
            "a context goes before its statement",
            "write `final: char a` for `when`, and `!final: char a` for `not-when`",
        )
    } else if is_attribute(&["tag", "ref", "comment"]) {
        (
            "an attribute is written as an annotation",
            "write `@tag(letter)`, `@ref(0)` or `@comment(\"…\")`",
        )
    } else if is_attribute(&["type"]) {
        ("a type is glued to its arrow", "write `A blocked--> B`")
    } else if fault.before.is_empty() && after.starts_with('@') {
        (
            "an annotation follows what it is for, on the same line",
            "move it to the end of its statement, or open a block: `with @tag(letter) {`",
        )
    } else if fault.before.is_empty() && after.starts_with('|') {
        (
            "this `|` continues no rule or class",
            "a `##` comment ends its statement, so it goes after the last line",
        )
    } else {
        return None;
    })
}

/// What a word processor makes of dots or a hyphen, or a dot too many, where a range can stand.
fn is_ellipsis(fault: &Fault) -> bool {
    let has_ranges = fault.is_in_definition()
        || matches!(fault.keyword, "char" | "outside" | "reflexive" | "use");
    let is_dash = fault.after.strip_prefix(is_dash).is_some_and(|rest| {
        let before = &fault.source[..fault.source.len() - fault.after.len()];
        !rest.contains('>') && (!fault.is_in_definition() || is_range_dash(before, rest))
    });
    let is_third_dot = fault.before.ends_with("..") && fault.after.starts_with('.');
    has_ranges && (fault.after.starts_with(['…', '‥', '⋯']) || is_dash || is_third_dot)
}

fn in_meta(fault: &Fault) -> Option<Advice> {
    (fault.found == "=").then_some((
        "a line of `meta` has no `=`",
        "write `version 1`, and put a value with signs in it in quotes",
    ))
}

fn in_definition(fault: &Fault) -> Option<Advice> {
    let (before, after) = (fault.before, fault.after);
    let is_in_class = fault.keyword == "class" || is_in_brackets(fault);
    Some(if starts_with_any(after, &["\\p", "\\P"]) {
        (
            "a property is not written as in a regular expression",
            "write `[gc:Mn]` or `[sc:Latn]`, and `[!gc:Mn]` for the complement",
        )
    } else if after.starts_with('\\') {
        (
            "there are no backslash classes",
            "write `[gc:Nd]` for digits, `[gc:L]` for letters, and other text in quotes",
        )
    } else if after.starts_with('^') && before.ends_with('[') {
        (
            "a complement is written with `!`",
            "write `[!vowel]` or `[![\"aeiou\"]]`",
        )
    } else if after.starts_with('^') {
        ("`^` does not mean the start of the label", "write `start`")
    } else if fault.found == "$" {
        ("`$` does not mean the end of the label", "write `end`")
    } else if after.starts_with('?') && before.ends_with('(') {
        (
            "there are no `(?…)` groups",
            "a group is `( … )`; what stands left of `_` is the look-behind, and right of it the look-ahead",
        )
    } else if after.starts_with(['?', '+', '*']) && before.ends_with(['?', '+', '*', '}']) {
        (
            "a part can have only one count",
            "no count is lazy or possessive; to repeat a repetition, write `(A+){2}`",
        )
    } else if before.ends_with('{')
        && after.starts_with(|first: char| first.is_ascii_digit() || first == ',')
    {
        (
            "this is not a count",
            "the counts are `?`, `*`, `+`, `{2}`, `{2,}` and `{2,5}`",
        )
    } else if before.ends_with('{')
        || after.starts_with('{') && fault.expected.contains(&Rule::equals)
    {
        (
            "braces do not group in a definition",
            "write `rule NAME = …`, and group with `( … )`",
        )
    } else if after.starts_with(is_dash) {
        (
            "the difference is `-`, and this is another dash",
            "write `letter - vowel`; in a rule, put that in square brackets",
        )
    } else if !is_in_class && starts_with_any(after, &["!", "&", "- ", "-\"", "-U+", ".."]) {
        (
            "in a rule, a class expression stands in square brackets",
            "write `[!vowel]`, `[letter - vowel]` or `[\"a\"..\"z\"]`",
        )
    } else if after.starts_with("..") {
        (
            "in a class a bare word is a name, not text",
            "put the ends of the range in quotes: `[\"a\"..\"z\"]`",
        )
    } else {
        return None;
    })
}

fn in_action(fault: &Fault) -> Option<Advice> {
    Some(match fault.found {
        "then" | "-->" | "→" | "\u{F0E0}" => (
            "the disposition follows `=>`",
            "write `if any-variant = x => blocked`",
        ),
        "=" if fault.before.ends_with('=') => {
            ("a test of types has one `=`", "write `any-variant = x`")
        }
        "," | "|" => ("types are joined by `or`", "write `only-variants = s or b`"),
        "=" if fault.before.ends_with(['t', 's', '"']) && fault.before.contains(" or ") => (
            "`or` joins types, not conditions",
            "write an action for each condition",
        ),
        "or" => (
            "`or` joins types, not conditions",
            "write an action for each condition",
        ),
        _ => return None,
    })
}

fn in_variants(fault: &Fault) -> Option<Advice> {
    let after = fault.after;
    let is_keyword = KEYWORDS.contains(&fault.keyword);
    let is_list = matches!(fault.keyword, "char" | "outside");
    let next_word = first_word(after.trim_start_matches('-'));
    Some(
        if starts_with_any(after, &["<->", "<-->", "<=>", "↔", "⇔"])
            || !is_keyword && fault.found == "="
        {
            (
                "variants that go both ways are joined by `~`",
                "write `A ~ B`",
            )
        } else if starts_with_any(after, &["<-", "←"]) {
            (
                "an arrow points to the right",
                "write `A --> B`, or for both ways `A ~ B`",
            )
        } else if after.starts_with("->")
            || after[fault.found.len()..].starts_with('>') && fault.found.ends_with('-')
        {
            (
                "an arrow has two hyphens",
                "write `A --> B`, or with a type `A x--> B`",
            )
        } else if !is_keyword && fault.found == "=>" {
            (
                "`=>` belongs in an action or a test",
                "start the line with `test` to check a label, or write `A --> B` for a mapping",
            )
        } else if !is_keyword
            && fault.expected.contains(&Rule::arrow)
            && after[fault.found.len()..].trim_start().starts_with("-->")
            && !fault.found.is_empty()
        {
            (
                "two words stand before this arrow",
                "glue a type to its arrow, `A x--> B`, and put a sequence in braces, `{U+0061 U+0331} --> B`",
            )
        } else if is_list && fault.found == "-" && !next_word.is_empty() && fault.is_glued() {
            (
                "a range is written with two dots",
                "write `a..z`; for a sequence with a hyphen, write `\"a-z\"`",
            )
        } else if is_list && (fault.found == "~" || fault.found == "-->") {
            (
                "members and their variants are separate statements",
                "write `char A, B`, and on the next line `A ~ B`",
            )
        } else if !is_keyword && fault.found == "," && fault.expected.contains(&Rule::tilde) {
            (
                "a comma does not join these",
                "write a set as `A ~ B ~ C`, and mappings as `A --> C, B --> C`",
            )
        } else if !is_keyword && fault.found == "-->" && fault.before.contains('>') {
            (
                "arrows cannot be chained",
                "write `A --> B, B --> C`, or for a variant set `A ~ B ~ C`",
            )
        } else if !is_keyword && KEYWORDS.contains(&fault.found) && fault.before.ends_with(':') {
            (
                "this kind of statement cannot have a context",
                "only members, mappings and variant sets can; an action has `match RULE`",
            )
        } else {
            return None;
        },
    )
}

/// Text with a sign in it, such as `a-b`, that lacks its quotes.
fn unquoted(fault: &Fault) -> Option<Diagnostic> {
    let wants_text = fault.expected.contains(&Rule::literal);
    let follows_word = fault.is_glued() && fault.previous().chars().all(is_word_character);
    let sign = fault
        .found
        .chars()
        .next()
        .filter(|&sign| "-_'·/’*+%&".contains(sign))?;
    let takes_text = matches!(fault.keyword, "char" | "outside" | "test" | "let")
        || !KEYWORDS.contains(&fault.keyword);
    if !takes_text
        || fault.found == "-->"
        || !(wants_text || follows_word || fault.before.is_empty())
    {
        return None;
    }
    let head = if follows_word { fault.previous() } else { "" };
    let tail = fault
        .after
        .split([' ', ',', '\n'])
        .next()
        .filter(|tail| tail.len() < 80)?;
    let error = fault.error(format!("text with `{sign}` in it needs quotes"));
    Some(error.help(format!("write `\"{head}{tail}\"`")))
}
