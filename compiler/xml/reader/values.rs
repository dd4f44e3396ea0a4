//! The values of attributes: code points, names, lists and counts.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::Reader;
use crate::diagnostic::{Code, Diagnostic, Severity, quoted};
use crate::limits;
use crate::model::{Condition, Count, Name, NamePool, Names, Notes, Text};
use crate::source::Span;
use crate::xml::lexical;
use crate::xml::parser::Attribute;

/// A big table repeats a few values many times. The maps are keyed by the text as written.
#[derive(Default)]
pub struct Interned<'a> {
    words: NamePool,
    comments: FxHashMap<&'a str, Arc<str>>,
    lists: FxHashMap<&'a str, Names>,
}

impl<'a> Reader<'a> {
    pub fn name(&mut self, attribute: Attribute<'a>) -> Name {
        self.interned.words.intern(attribute.value().trim_ascii())
    }

    pub fn condition(&mut self, attribute: Attribute<'a>) -> Condition {
        Condition {
            rule: self.name(attribute),
            negated: attribute.name.starts_with("not-"),
        }
    }

    /// One name or more, in source order.
    pub fn list(&mut self, attribute: Attribute<'a>) -> Vec<Name> {
        let value = attribute.value();
        let words = lexical::words(&value).take(limits::EXPANSION + 1);
        let names: Vec<Name> = words.map(|word| self.interned.words.intern(word)).collect();
        let span = self.span_of(attribute.name);
        if names.is_empty() {
            let message = format_args!("`{}` is empty", attribute.name);
            let help = "give it a value, or remove it";
            self.invalid(span, message, help);
        } else if names.len() > limits::EXPANSION {
            self.exceed(span, "items in this list", limits::EXPANSION);
        }
        names
    }

    pub fn names(&mut self, attribute: Option<Attribute<'a>>) -> Names {
        let Some(attribute) = attribute else {
            return Names::default();
        };
        if let Some(known) = self.interned.lists.get(attribute.raw) {
            return known.clone();
        }
        let names = Names::from_iter(self.list(attribute));
        if !names.is_empty() {
            self.interned.lists.insert(attribute.raw, names.clone());
        }
        names
    }

    pub fn notes(&mut self, comment: Option<Attribute<'a>>, refs: Option<Attribute<'a>>) -> Notes {
        let comment = comment.map(|comment| {
            let known = self.interned.comments.entry(comment.raw);
            known.or_insert_with(|| comment.value().into()).clone()
        });
        Notes {
            comment,
            refs: self.names(refs),
        }
    }

    /// A code point, a sequence, or nothing. `None` after a fault.
    pub fn code_points(&mut self, attribute: Attribute<'a>) -> Option<Text> {
        if let Some(single) = parse_code_point(attribute.raw) {
            return Some(Text::from_buf_and_len([single; 4], 1));
        }
        let (value, span) = (attribute.value(), self.span_of(attribute.raw));
        lexical::words(&value)
            .map(|word| self.code_point(word, span))
            .collect()
    }

    pub fn code_point(&mut self, word: &str, span: Span) -> Option<char> {
        let lenient = || parse_code_point(word.to_ascii_uppercase().trim_start_matches("U+"));
        let found = parse_code_point(word).or_else(|| lenient().filter(|_| self.is_draft));
        if found.is_none() {
            self.findings
                .add(Code::InvalidCodePoint, Severity::Error, || {
                    let message = format!("{} is not a code point", quoted(word));
                    Diagnostic::error(Code::InvalidCodePoint, span, message)
                        .help(code_point_help(word))
                });
        }
        found
    }

    /// The range from one word to another, if both are code points and in order.
    pub fn code_point_range(
        &mut self,
        first: &str,
        last: &str,
        span: Span,
    ) -> Option<(char, char)> {
        let (start, end) = (self.code_point(first, span), self.code_point(last, span));
        let (start, end) = start.zip(end)?;
        if start > end {
            let message = format_args!("the range from {first} to {last} runs backwards");
            let help = "put the lower code point first";
            self.findings
                .error(Code::InvalidCodePoint, span, message, help);
        }
        (start <= end).then_some((start, end))
    }

    pub fn count(&mut self, attribute: Option<Attribute<'a>>) -> Option<Count> {
        let attribute = attribute?;
        let value = attribute.value();
        let count = parse_count(value.trim_ascii());
        if count.is_none() {
            let message = format_args!("{} is not a count", quoted(&value));
            let help = "write `2` for exactly two, `2+` for two or more, or `2:5` for two to five";
            let span = self.span_of(attribute.raw);
            self.findings.error(Code::InvalidCount, span, message, help);
        }
        count
    }
}

fn parse_code_point(word: &str) -> Option<char> {
    if !(4..=6).contains(&word.len()) {
        return None;
    }
    let number = word.bytes().try_fold(0, |number, byte| match byte {
        b'0'..=b'9' => Some(number * 16 + u32::from(byte - b'0')),
        b'A'..=b'F' => Some(number * 16 + u32::from(byte - b'A') + 10),
        _ => None,
    });
    char::from_u32(number?)
}

fn code_point_help(word: &str) -> String {
    let digits = word
        .trim_start_matches("U+")
        .trim_start_matches("u+")
        .trim_start_matches("0x");
    match (u32::from_str_radix(digits, 16), &word.chars().take(2).collect::<Vec<_>>()[..]) {
        (_, &[only]) if !only.is_ascii_digit() => format!("write the character's number, `{:04X}`", only as u32),
        (Ok(0xD800..=0xDFFF), _) => "D800 to DFFF are surrogates, not characters; write the one code point that a pair stands for".to_owned(),
        (Ok(0x11_0000..), _) => "Unicode ends at 10FFFF; put a space between the code points of a sequence".to_owned(),
        (Ok(number), _) => format!("write `{number:04X}`: four to six hexadecimal digits in upper case, with no prefix"),
        (Err(_), _) => "write four to six hexadecimal digits in upper case, as in `00E4`".to_owned(),
    }
}

fn parse_count(text: &str) -> Option<Count> {
    // A number too big to hold is far past the limit, which `check` reports.
    let number = |digits: &str| {
        let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
        is_number.then(|| digits.parse().unwrap_or(u32::MAX))
    };
    if let Some(min) = text.strip_suffix('+') {
        return Some(Count {
            min: number(min)?,
            max: None,
        });
    }
    let (min, max) = text.split_once(':').unwrap_or((text, text));
    Some(Count {
        min: number(min)?,
        max: Some(number(max)?),
    })
}
