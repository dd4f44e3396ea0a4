//! The three spellings of a label: U-label, A-label and code points.

use idna::punycode;

use crate::limits::LABEL_LENGTH;

const ACE_PREFIX: &str = "xn--";
/// No spelling of a code point is longer than `U+10FFFF` and a few spaces.
const LONGEST_SPELLING: usize = 12 * LABEL_LENGTH;

/// Why a text spells no label.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unreadable {
    #[error("the label is longer than the limit of {LABEL_LENGTH} code points")]
    TooLong,
    #[error("it starts with `xn--`, but what follows is not Punycode")]
    NotPunycode,
    #[error("it starts with `xn--`, but is not the A-label of any label")]
    FalseALabel,
    #[error("`{0}` is not a code point; write them as in `U+0061 U+0062`")]
    NotACodePoint(String),
    #[error(
        "it has bytes that cannot be decoded, or U+FFFD where such bytes once were; \
         if they are in a legacy code page, name it with --encoding"
    )]
    Damaged,
}

/// Replaces the content of `label` with the code points that `text` spells.
#[inline]
pub fn parse(text: &str, label: &mut Vec<char>) -> Result<(), Unreadable> {
    label.clear();
    if text.len() > LONGEST_SPELLING {
        return Err(Unreadable::TooLong);
    }
    if !text.is_ascii() && text.contains(char::REPLACEMENT_CHARACTER) {
        return Err(Unreadable::Damaged);
    }
    if let Some(encoded) = without_prefix(text, ACE_PREFIX) {
        label.extend(decode(&encoded.to_ascii_lowercase())?);
    } else if is_code_points(text) {
        for word in text.split_whitespace() {
            let digits = without_prefix(word, "U+").unwrap_or(word);
            let not_one = || Unreadable::NotACodePoint(word.to_owned());
            label.push(code_point(digits).ok_or_else(not_one)?);
        }
    } else {
        label.extend(text.chars());
    }
    match label.len() {
        ..=LABEL_LENGTH => Ok(()),
        _ => Err(Unreadable::TooLong),
    }
}

/// Whether `text` starts with `U+`, or is several hexadecimal numbers. Neither `+` nor a space can
/// be part of a domain label, so no label is ever taken for code points.
#[inline]
pub fn is_code_points(text: &str) -> bool {
    let is_number = |word| is_hexadecimal(without_prefix(word, "U+").unwrap_or(word));
    without_prefix(text, "U+").is_some()
        || (text.starts_with(|first: char| first.is_ascii_hexdigit())
            && text.split_whitespace().all(is_number)
            && text.split_whitespace().nth(1).is_some())
}

/// Whether `text`, which is read as it stands, may have been meant as the number of one code point.
/// Words without a digit, such as `cafe`, are too common for that.
#[inline]
pub fn could_be_a_code_point(text: &str) -> bool {
    // Without a branch for each byte, or one on the length, words are ruled out fastest.
    let begins_as_number =
        |start: &[u8; 4]| (start.iter()).fold(true, |all, byte| all & byte.is_ascii_hexdigit());
    text.as_bytes().first_chunk().is_some_and(begins_as_number)
        && code_point(text).is_some()
        && text.bytes().any(|byte| byte.is_ascii_digit())
}

/// The label as the DNS holds it.
pub fn a_label(label: &[char]) -> String {
    let mut text = String::new();
    push_a_label(label, &mut text);
    text
}

pub fn push_a_label(label: &[char], text: &mut String) {
    if label.iter().all(char::is_ascii) {
        return text.extend(label);
    }
    text.push_str(ACE_PREFIX);
    text.push_str(&punycode::encode(label).expect("a label within the limit cannot overflow"));
}

fn decode(encoded: &str) -> Result<Vec<char>, Unreadable> {
    let decoded = encoded.is_ascii().then(|| punycode::decode(encoded));
    let label = decoded.flatten().ok_or(Unreadable::NotPunycode)?;
    if label.len() > LABEL_LENGTH {
        return Err(Unreadable::TooLong);
    }
    // Otherwise two names in the DNS would pass for one label (RFC 5891 section 5.3). To encode it
    // again would show nothing more: no label has two encodings in lower case (RFC 3492 section 1).
    let is_true = !label.iter().all(char::is_ascii);
    debug_assert_eq!(punycode::encode(&label).as_deref(), Some(encoded));
    is_true.then_some(label).ok_or(Unreadable::FalseALabel)
}

#[inline]
fn without_prefix<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let (start, rest) = text.split_at_checked(prefix.len())?;
    start.eq_ignore_ascii_case(prefix).then_some(rest)
}

#[inline]
fn is_hexadecimal(digits: &str) -> bool {
    (4..=6).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

#[inline]
fn code_point(digits: &str) -> Option<char> {
    let number = is_hexadecimal(digits).then(|| u32::from_str_radix(digits, 16))?;
    char::from_u32(number.ok()?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<String, Unreadable> {
        let mut label = vec!['?'];
        parse(text, &mut label).map(|()| label.into_iter().collect())
    }

    #[test]
    fn every_spelling_gives_the_same_label() {
        for text in [
            "aß",
            "xn--a-qfa",
            "XN--A-QFA",
            "U+0061 U+00DF",
            "u+0061  00df",
            "0061 00DF",
        ] {
            assert_eq!(read(text).as_deref(), Ok("aß"), "{text}");
        }
    }

    #[test]
    fn one_word_without_a_prefix_is_never_a_code_point() {
        for text in ["cafe", "FACE", "2024", "0061", "0061 ", "a b", "0061 xyz"] {
            assert_eq!(read(text).as_deref(), Ok(text));
        }
        assert!(could_be_a_code_point("0061") && !could_be_a_code_point("cafe"));
    }

    #[test]
    fn what_spells_no_label_says_why() {
        let not_a_code_point = |word: &str| Unreadable::NotACodePoint(word.into());
        for (text, expected) in [
            ("xn--", Unreadable::FalseALabel),
            ("xn--abc-", Unreadable::FalseALabel),
            ("xn--ä-qfa", Unreadable::NotPunycode),
            ("xn--a-!", Unreadable::NotPunycode),
            ("xn--99999999999", Unreadable::NotPunycode),
            ("U+D800", not_a_code_point("U+D800")),
            ("U+110000", not_a_code_point("U+110000")),
            ("U+0061 U++062", not_a_code_point("U++062")),
            ("a\u{FFFD}", Unreadable::Damaged),
            ("xn--a\u{FFFD}", Unreadable::Damaged),
            (&"a".repeat(LABEL_LENGTH + 1), Unreadable::TooLong),
        ] {
            assert_eq!(read(text), Err(expected), "{text}");
        }
        assert!(read("xn---qfa").is_err());
    }

    #[test]
    fn no_two_a_labels_spell_one_label() {
        let signs = Vec::from_iter(('a'..='z').chain('0'..='9').chain(['-', '-', '-', '_']));
        let (mut rng, mut labels) = (fastrand::Rng::with_seed(0), 0);
        for _ in 0..200_000 {
            let encoded = (0..rng.usize(1..12)).map(|_| rng.choice(&signs).unwrap());
            let text = ACE_PREFIX.to_owned() + &String::from_iter(encoded);
            if let Ok(label) = read(&text) {
                assert_eq!(a_label(&Vec::from_iter(label.chars())), text);
                labels += 1;
            }
        }
        assert!(labels > 50_000, "{labels}");
    }

    #[test]
    fn the_longest_label_has_an_a_label() {
        let mut label = vec!['a'; LABEL_LENGTH];
        label[LABEL_LENGTH - 1] = char::MAX;
        assert_eq!(read(&a_label(&label)), Ok(label.into_iter().collect()));
    }
}
