//! Text in all its spellings: words, code points, strings, placeholders and braces.

use std::borrow::Cow;

use super::builder::{Builder, Built, refuse, syntax};
use super::grammar::{Pair, Rule};
use crate::diagnostic::{Code, Diagnostic, closest, quoted};
use crate::model::Text;
use crate::shorthand::syntax::{Literal, Spelling, Word};
use crate::shorthand::vocabulary::{is_word_character, looks_like_hex};
use crate::shorthand::words;
use crate::source::Span;
use crate::unicode;

const OPENING_QUOTES: [char; 7] = ['"', '`', '“', '”', '„', '‘', '’'];

impl Builder {
    pub fn word_of(&mut self, written: &str, span: Span) -> Built<Word> {
        let name = self.names.intern(&unquote(written, span)?);
        Ok(Word { name, span })
    }

    pub fn literal(&mut self, pair: Pair) -> Built<Literal> {
        let span = self.span(&pair);
        let written = pair.as_str();
        let spelling = if matches!(pair.as_rule(), Rule::braces | Rule::exact_braces) {
            let pieces = pair
                .into_inner()
                .filter(|piece| piece.as_rule() != Rule::close_brace);
            Spelling::Sequence(
                pieces
                    .map(|piece| self.literal(piece))
                    .collect::<Built<_>>()?,
            )
        } else if let [b'U' | b'u', b'+', ..] = written.as_bytes() {
            Spelling::Exact(Text::from_slice(&[code_point(&written[2..], span)?]))
        } else if let Some(escaped) = written.strip_prefix('\\') {
            Spelling::Exact(Text::from_slice(&[unescape(escaped, span)?.0]))
        } else if written.starts_with('$') {
            Spelling::Placeholder(self.names.intern(written))
        } else if written.starts_with(OPENING_QUOTES) {
            Spelling::Exact(unquote(written, span)?.chars().collect())
        } else {
            Spelling::Word(bare_word(written, span)?)
        };
        Ok(Literal { spelling, span })
    }
}

fn bare_word(written: &str, span: Span) -> Built<Text> {
    if looks_like_hex(written) {
        return Err(bare_hex(written, span).into());
    }
    let text: Text = written.chars().collect();
    let Some(&odd) = text
        .iter()
        .find(|&&character| !is_word_character(character))
    else {
        return Ok(text);
    };
    let shown = unicode::describe(&[odd]);
    let message = match unicode::is_invisible(odd) {
        true => format!("there is an invisible character in this word: {shown}"),
        false => format!("{shown} cannot stand in a bare word"),
    };
    let fault = syntax(span, message).here("a bare word has only letters, marks and digits");
    Err(fault
        .help(format!(
            "if it belongs there, write `{}`",
            words::exact_text(&text, words::is_shown)
        ))
        .into())
}

fn bare_hex(written: &str, span: Span) -> Diagnostic {
    let fault = match scalar_value(written, span) {
        Ok(_) => {
            let length = written.len();
            let message = format!("`{written}` could be a code point or {length} characters");
            let number = written.to_uppercase();
            syntax(span, message).help(format!("for the code point, write `U+{number}`"))
        }
        Err(_) => syntax(
            span,
            format!("`{written}` looks like a hexadecimal number, so it needs quotes"),
        ),
    };
    fault.help(format!("for the characters, write `\"{written}\"`"))
}

fn code_point(digits: &str, span: Span) -> Built<char> {
    if (4..=6).contains(&digits.len()) {
        return scalar_value(digits, span);
    }
    let fault = syntax(span, "a code point has four to six hexadecimal digits");
    Err(match u32::from_str_radix(digits, 16) {
        Ok(value) if char::from_u32(value).is_some() => {
            fault.help(format!("write `U+{value:04X}`"))
        }
        _ => fault.help("write one as `U+00E4`, and a sequence as `{U+0061 U+0331}`"),
    }
    .into())
}

fn scalar_value(digits: &str, span: Span) -> Built<char> {
    let is_hex = digits.bytes().all(|byte| byte.is_ascii_hexdigit());
    let Some(value) = u32::from_str_radix(digits, 16).ok().filter(|_| is_hex) else {
        let help = "a code point is written with the digits 0 to 9 and A to F";
        return refuse(
            span,
            format!("`{digits}` is not a hexadecimal number"),
            help,
        );
    };
    char::from_u32(value).ok_or_else(|| {
        let help = match value {
            0xD800..=0xDFFF => {
                "surrogates are halves of UTF-16; write the whole code point, such as `U+20000`"
            }
            _ => "the last code point is U+10FFFF",
        };
        let message = format!("U+{value:04X} is not a character");
        Diagnostic::error(Code::InvalidCodePoint, span, message)
            .help(help)
            .into()
    })
}

/// The character with that Unicode name or alias. Case, spaces and hyphens are free (UAX 44, LM2).
fn named(name: &str, span: Span) -> Built<char> {
    let is_name = name.is_ascii() && name.contains(char::is_alphanumeric);
    if let Some(character) = is_name.then(|| unicode_names2::character(name)).flatten() {
        return Ok(character);
    }
    // The names of ideographs and Hangul syllables are computed, and too many to go through.
    let listed = ('\0'..'\u{3400}')
        .chain('\u{A000}'..'\u{AC00}')
        .chain('\u{F900}'..'\u{20000}');
    let names = listed.filter_map(unicode::name);
    let names: Vec<String> = names
        .filter(|known| known.len().abs_diff(name.len()) <= 2)
        .collect();
    let help = match closest(&name.to_uppercase(), names.iter().map(String::as_str)) {
        Some(meant) => format!("did you mean `\\N{{{meant}}}`?"),
        None => "give the whole name, as in `\\N{LATIN SMALL LETTER SHARP S}`, or the number, as in `U+00DF`".to_owned(),
    };
    let message = format!("no character is named {}", quoted(name));
    Err(Diagnostic::error(Code::InvalidCodePoint, span, message)
        .help(help)
        .into())
}

/// What a string says. A bare name says itself.
pub fn unquote(written: &str, span: Span) -> Built<Cow<'_, str>> {
    if let Some(raw) = written.strip_prefix("\"\"\"") {
        return Ok(raw[..raw.len() - 3].into());
    }
    let Some(opened) = written.strip_prefix(OPENING_QUOTES) else {
        return Ok(written.into());
    };
    let mut rest = opened.strip_suffix(OPENING_QUOTES).unwrap_or(opened);
    if !rest.contains('\\') {
        return Ok(rest.into());
    }
    let mut text = String::new();
    while let Some((plain, escaped)) = rest.split_once('\\') {
        let (character, after) = unescape(escaped, span)?;
        text.push_str(plain);
        text.push(character);
        rest = after;
    }
    Ok((text + rest).into())
}

/// Reads what follows a backslash.
fn unescape(escaped: &str, span: Span) -> Built<(char, &str)> {
    let braced = |start| escaped.strip_prefix(start)?.split_once('}');
    if let Some((digits, after)) = braced("u{") {
        return Ok((scalar_value(digits, span)?, after));
    } else if let Some((name, after)) = braced("N{") {
        return Ok((named(name, span)?, after));
    }
    let mut characters = escaped.chars();
    let character = match characters.next().unwrap_or('\\') {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        itself if itself == '\\' || OPENING_QUOTES.contains(&itself) => itself,
        other => {
            let help =
                "write a code point as `\\u{E4}`, a quote as `\\\"` and a backslash as `\\\\`";
            return refuse(span, format!("there is no escape `\\{other}`"), help);
        }
    };
    Ok((character, characters.as_str()))
}
