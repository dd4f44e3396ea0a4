//! A code point in quotes or in another notation, which makes it so many characters.

use crate::check::literals::{Literal, Respelling, Role, report_respellings};
use crate::check::subject::Subject;
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::model::Text;
use crate::unicode::{code_points, describe};

const CODE: Code = Code::NumberAsText;

/// What stands before the digits, their base, and how many there are at least. In lower case, and
/// each ahead of any that it starts with.
const NOTATIONS: [(&str, u32, usize); 17] = [
    ("u+", 16, 2),
    ("u-", 16, 4),
    ("ux", 16, 4),
    ("uni", 16, 4),
    ("u", 16, 4),
    ("0x", 16, 2),
    ("x", 16, 4),
    ("#x", 16, 2),
    ("&#x", 16, 2),
    ("&#", 10, 2),
    ("\\u{", 16, 1),
    ("\\u", 16, 4),
    ("\\x{", 16, 1),
    ("\\x", 16, 2),
    ("%u", 16, 4),
    ("$", 16, 4),
    ("", 16, 4),
];

pub fn check(subject: &Subject) {
    let finding = |literal: &Literal, meant: &str| {
        let (written, length) = (
            quoted(&String::from_iter(&literal.text)),
            literal.text.len(),
        );
        let message = format!("{written} is {length} characters, and not {meant}");
        Diagnostic::warning(CODE, literal.span, message)
            .here("a code point is `U+` and its number, without quotes")
    };
    for literal in subject.literals() {
        if let Some((ends, true)) = reading(subject, literal) {
            let range = code_points(&ends).replace(' ', "..");
            subject.report(finding(literal, "a range").help(match literal.role {
                Role::Rule => format!("write `[{range}]`"),
                _ => format!("write `{range}`"),
            }));
        }
    }
    report_respellings(subject, CODE, respelling, by_number, |slip| {
        let finding = finding(slip.literal, &describe(&slip.meant));
        let list = code_points(&slip.meant).replace(' ', ", ");
        match slip.literal.role {
            Role::Member if slip.meant.len() > 1 => {
                finding.help(format!("or, for separate members, `{list}`"))
            }
            _ => finding,
        }
    });
}

fn respelling<'s>(subject: &Subject, literal: &'s Literal) -> Option<Respelling<'s>> {
    let (meant, _) = reading(subject, literal).filter(|(_, is_range)| !is_range)?;
    Some(Respelling {
        // Several may be a list or a sequence.
        is_certain: meant.len() == 1 && !meant[0].is_control(),
        literal,
        meant,
    })
}

fn by_number(text: &[char], role: Role) -> String {
    match (text, role) {
        ([_], _) | (_, Role::Class(_)) => code_points(text).replace(' ', ", "),
        _ => format!("{{{}}}", code_points(text)),
    }
}

/// The code points that the literal spells, and whether they are the two ends of a range.
pub fn reading(subject: &Subject, literal: &Literal) -> Option<(Text, bool)> {
    if !literal.is_typed || !literal.text.iter().all(char::is_ascii) {
        return None;
    }
    let is_label = literal
        .text
        .iter()
        .all(|&character| subject.ruleset.member(&[character]).is_some());
    let text = String::from_iter(&literal.text).to_ascii_lowercase();
    if let Some(decoded) = percent_decoded(&text) {
        return Some((decoded, false));
    }
    // A label may be a number, and so may what a rule refuses.
    let is_bare =
        text.starts_with(|first: char| first.is_ascii_hexdigit()) && !text.starts_with("0x");
    let is_digits = matches!(literal.role, Role::Class(_)) && !text.starts_with("00");
    if (is_label && (literal.role == Role::Test || is_bare)) || (is_bare && is_digits) {
        return None;
    }
    let (mut meant, mut is_range) = (Text::new(), false);
    let mut rest = text.trim_start_matches([' ', '<', '{']);
    while !rest.is_empty() {
        let (code_point, after) = number(rest)?;
        meant.push(code_point);
        let after = after.trim_start_matches([' ', ',', ';', '<', '>', '}']);
        rest = after.trim_start_matches([' ', '<', '.', '-']);
        is_range |= rest.len() < after.len();
    }
    (!meant.is_empty() && (!is_range || meant.len() == 2)).then_some((meant, is_range))
}

/// `%c3%a4`, as in an address.
fn percent_decoded(text: &str) -> Option<Text> {
    let byte = |digits: &str| {
        u8::from_str_radix(digits, 16)
            .ok()
            .filter(|_| digits.len() == 2)
    };
    let bytes: Option<_> = text.strip_prefix('%')?.split('%').map(byte).collect();
    Some(String::from_utf8(bytes?).ok()?.chars().collect())
}

/// The code point that `text` starts with, and what follows it.
fn number(text: &str) -> Option<(char, &str)> {
    NOTATIONS.iter().find_map(|&(prefix, base, fewest)| {
        let rest = text.strip_prefix(prefix)?;
        let length = rest
            .find(|digit: char| !digit.is_digit(base))
            .unwrap_or(rest.len());
        let (digits, after) = rest.split_at(length);
        // `uface` is a word.
        let is_word = text[..prefix.len() + length]
            .chars()
            .all(char::is_alphabetic);
        let code_point = char::from_u32(u32::from_str_radix(digits, base).ok()?)?;
        ((fewest..=8).contains(&length) && !is_word).then_some((code_point, after))
    })
}
