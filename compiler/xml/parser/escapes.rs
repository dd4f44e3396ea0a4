//! Character references, the five built-in entities, and the values of attributes.

use std::borrow::Cow;

use super::fault::{ESCAPE_AMPERSAND, Fault};
use crate::diagnostic::quoted;
use crate::xml::lexical;

/// What `&name;` stands for.
pub fn resolve(name: &str) -> Result<char, Fault<'_>> {
    let (digits, radix) = match name {
        "lt" => return Ok('<'),
        "gt" => return Ok('>'),
        "amp" => return Ok('&'),
        "apos" => return Ok('\''),
        "quot" => return Ok('"'),
        _ if name.starts_with("#x") => (&name[2..], 16),
        _ if name.starts_with('#') => (&name[1..], 10),
        _ if lexical::is_token(name) => {
            let message = format!("XML has no entity named {}", quoted(name));
            let help =
                "write the character itself or its number, as in `&#xA0;`; write `&` as `&amp;`";
            return Err(Fault::new(name, message, help));
        }
        _ => return Err(stray_ampersand(&name[..0])),
    };
    let number = u32::from_str_radix(digits, radix).ok();
    number
        .filter(|_| !digits.starts_with('+'))
        .and_then(char::from_u32)
        .filter(|&character| lexical::is_char(character))
        .ok_or_else(|| {
            let written = quoted(&format!("&{name};"));
            let message = format!("{written} is not a character that XML allows");
            Fault::new(name, message, "correct the number, or remove the reference")
        })
}

fn stray_ampersand(at: &str) -> Fault<'_> {
    Fault::new(at, "this `&` starts no reference", ESCAPE_AMPERSAND)
}

/// The value of an attribute: references are resolved, and tabs and line ends become spaces.
pub fn attribute_value(raw: &str) -> Result<Cow<'_, str>, Fault<'_>> {
    let mut value = String::new();
    let mut rest = raw;
    while let Some(offset) = rest.bytes().position(needs_attention) {
        value.push_str(&rest[..offset]);
        let (special, after) = rest[offset..].split_at(1);
        rest = after;
        match special {
            "<" => {
                let help =
                    "write it as `&lt;`, or add the quotation mark that is missing before it";
                return Err(Fault::new(special, "an attribute cannot hold `<`", help));
            }
            "&" => {
                let (name, after) = rest
                    .split_once(';')
                    .ok_or_else(|| stray_ampersand(special))?;
                value.push(resolve(name)?);
                rest = after;
            }
            _ => value.push(' '),
        }
    }
    Ok(match value.is_empty() {
        true => Cow::Borrowed(raw),
        false => Cow::Owned(value + rest),
    })
}

/// Whether this byte makes an attribute's value differ from what is written, or is a fault.
pub const fn needs_attention(byte: u8) -> bool {
    matches!(byte, b'<' | b'&' | b'\t' | b'\n' | b'\r')
}
