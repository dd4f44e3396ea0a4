//! Splits what stands between `<` and `>` into a name and attributes.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::escapes::{attribute_value, needs_attention};
use super::fault::Fault;
use crate::diagnostic::quoted;
use crate::xml::lexical;

const FORM: &str =
    "write each attribute as name=\"value\", with straight quotes and a space before it";

/// The bytes at which a plain value ends. A table spares the hottest loop its branches.
const STOPS: [bool; 256] = {
    let mut stops = [false; 256];
    let mut byte = 0;
    while byte < 128 {
        stops[byte as usize] = matches!(byte, b'"' | b'\'') || needs_attention(byte);
        byte += 1;
    }
    stops
};

#[derive(Clone, Copy)]
pub struct Attribute<'a> {
    pub name: &'a str,
    /// What stands between the quotes.
    pub raw: &'a str,
    is_plain: bool,
}

impl<'a> Attribute<'a> {
    /// Names are short, so this beats the call to `memcmp` that `==` makes.
    pub fn is_named(&self, name: &str) -> bool {
        self.name.len() == name.len()
            && self
                .name
                .bytes()
                .zip(name.bytes())
                .all(|(byte, other)| byte == other)
    }

    pub fn value(self) -> Cow<'a, str> {
        match self.is_plain {
            true => Cow::Borrowed(self.raw),
            // `split` has refused any value with a fault.
            false => attribute_value(self.raw).unwrap_or_default(),
        }
    }
}

/// Returns the name, and leaves the attributes in `attributes`.
pub fn split<'a>(tag: &'a str, attributes: &mut Vec<Attribute<'a>>) -> Result<&'a str, Fault<'a>> {
    attributes.clear();
    let (name, mut rest) = split_name(tag);
    if !name.starts_with(lexical::is_name_start) {
        let help = "put the element's name right after it, or write the sign itself as `&lt;`";
        return Err(Fault::new(name, "this `<` is not followed by a name", help));
    }
    loop {
        let next = rest.trim_ascii_start();
        if next.is_empty() {
            break;
        }
        if next.len() == rest.len() {
            return Err(unexpected(next, "a space or the end of the tag"));
        }
        let attribute;
        (attribute, rest) = split_attribute(next)?;
        attributes.push(attribute);
    }
    match first_repeat(attributes) {
        Some(repeat) => {
            let message = format!("the attribute {} is given twice", quoted(repeat));
            Err(Fault::new(repeat, message, "keep one of the two"))
        }
        None => Ok(name),
    }
}

fn split_name(text: &str) -> (&str, &str) {
    let is_common = |byte: &u8| byte.is_ascii_lowercase() || *byte == b'-';
    let mut length = text.bytes().take_while(is_common).count();
    if !matches!(text.as_bytes().get(length), Some(b' ' | b'=')) {
        length = text.len() - text.trim_start_matches(lexical::is_name_char).len();
    }
    text.split_at(length)
}

fn split_attribute(text: &str) -> Result<(Attribute<'_>, &str), Fault<'_>> {
    let (name, rest) = split_name(text);
    if !name.starts_with(lexical::is_name_start) {
        return Err(unexpected(text, "an attribute or the end of the tag"));
    }
    let rest = rest.trim_ascii_start();
    let rest = rest
        .strip_prefix('=')
        .ok_or_else(|| unexpected(rest, "`=`"))?;
    let rest = rest.trim_ascii_start();
    let Some(&quote @ (b'"' | b'\'')) = rest.as_bytes().first() else {
        return Err(unexpected(rest, "a value in quotes"));
    };
    let body = &rest.as_bytes()[1..];
    let stop = body.iter().position(|&byte| STOPS[usize::from(byte)]);
    let is_plain = stop.is_some_and(|stop| body[stop] == quote);
    let length = if is_plain {
        stop
    } else {
        memchr::memchr(quote, body)
    };
    let length =
        length.ok_or_else(|| Fault::new(&rest[..1], "this quote is never closed", FORM))?;
    let raw = &rest[1..=length];
    if !is_plain {
        attribute_value(raw)?;
    }
    Ok((
        Attribute {
            name,
            raw,
            is_plain,
        },
        &rest[length + 2..],
    ))
}

fn unexpected<'a>(rest: &'a str, wanted: &str) -> Fault<'a> {
    let at = &rest[..rest.ceil_char_boundary(1)];
    match at {
        "<" => Fault::new(
            at,
            "a tag starts before the last one is closed",
            "add the missing `>`",
        ),
        "" => Fault::new(at, format!("expected {wanted} before the tag ends"), FORM),
        _ => Fault::new(at, format!("expected {wanted}, found {}", quoted(at)), FORM),
    }
}

fn first_repeat<'a>(attributes: &[Attribute<'a>]) -> Option<&'a str> {
    const FEW: usize = 8;
    let mut names = attributes.iter().map(|attribute| attribute.name);
    if attributes.len() > FEW {
        let mut seen = FxHashSet::default();
        return names.find(|&name| !seen.insert(name));
    }
    let repeats = |&(index, name): &(usize, &str)| {
        attributes[..index]
            .iter()
            .any(|attribute| attribute.is_named(name))
    };
    names.enumerate().find(repeats).map(|(_, name)| name)
}

/// Checks what stands between `<?` and `?>` in the XML declaration.
pub fn check_declaration(declaration: &str) -> Result<(), Fault<'_>> {
    let mut attributes = Vec::new();
    split(declaration, &mut attributes)?;
    let mut rest = attributes.iter().peekable();
    let mut take = |name| {
        rest.next_if(|attribute| attribute.name == name)
            .map(|attribute| attribute.raw)
    };
    let is_number =
        |digits: &str| !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    let is_sound = take("version").is_some_and(|raw| raw.strip_prefix("1.").is_some_and(is_number))
        && take("encoding").is_none_or(lexical::is_identifier)
        && take("standalone").is_none_or(|raw| matches!(raw, "yes" | "no"));
    match is_sound && rest.next().is_none() {
        true => Ok(()),
        false => Err(Fault::new(
            declaration,
            "the XML declaration is malformed",
            "write `<?xml version=\"1.0\" encoding=\"utf-8\"?>`",
        )),
    }
}
