//! What a cell looks like: a heading, a title, a number or a label.

use crate::label;
use crate::labels::plain::{DOTS, is_plain};
use crate::unicode::general_category;

/// What a column of labels is called, without case or punctuation.
const HEADINGS: &str = "label labels ulabel ulabels alabel alabels domain domains domainname \
    domainnames fqdn ldhname unicodename idn idns sld slds tld tlds name names";
/// What other columns are called whose cells may be single words.
const OTHER_HEADINGS: &str = "id status state type kind category date created updated expires \
    note notes comment comments owner holder registrant registrar applicant language script \
    disposition index reason";

pub fn is_heading(cell: &str) -> bool {
    is_among(HEADINGS, cell)
}

pub fn is_other_heading(cell: &str) -> bool {
    is_among(OTHER_HEADINGS, cell)
}

fn is_among(headings: &str, cell: &str) -> bool {
    let word = cell.trim_end_matches(':').to_lowercase();
    let is_hyphenated = ["u-", "a-", "domain-"]
        .iter()
        .any(|start| word.starts_with(start));
    let word = word
        .replace([' ', '_'], "")
        .replacen('-', "", is_hyphenated.into());
    headings.split(' ').any(|heading| heading == word)
}

pub fn is_named(cell: &str, name: &str) -> bool {
    cell.to_lowercase() == name.trim().to_lowercase()
}

/// Several words that are more like a title than like a label with a slip in it.
pub fn is_prose(text: &str) -> bool {
    let words = text.split(' ').count();
    let is_sentence = words > 2 || (words == 2 && text.contains(char::is_uppercase));
    (is_sentence || text.ends_with(':')) && !label::is_code_points(text)
}

/// `2020` and `4 Jan 2020` are, and a heading such as `NS1` is not.
pub fn is_number_or_date(cell: &str) -> bool {
    cell.matches(char::is_numeric).count() > cell.matches(char::is_alphabetic).count()
}

/// One word or domain name with a letter in it, or code points.
pub fn could_be_a_label(cell: &str) -> bool {
    let fits = |code_point: char| match code_point.is_ascii() {
        true => code_point.is_ascii_alphanumeric() || matches!(code_point, '-' | '.'),
        false => !code_point.is_whitespace(),
    };
    label::is_code_points(cell) || (cell.contains(char::is_alphabetic) && cell.chars().all(fits))
}

/// With a dot and a letter, as no date or address has.
pub fn is_domain_name(cell: &str) -> bool {
    cell.contains(DOTS) && could_be_a_label(cell)
}

/// Whether it is one label or domain name, and nothing else. `signs` are those that a ruleset has.
/// What fails here collides with nothing as it stands, though a name in it may.
pub fn is_one_name(text: &str, signs: &[char]) -> bool {
    let belongs = |code_point: char| match code_point {
        'A'..='Z' | 'Ã'..='Å' | '_' => true,
        // The joiners and the punctuation that IDNA2008 allows.
        '\u{200C}' | '\u{200D}' | '\u{B7}' | '\u{5F3}' | '\u{5F4}' | '\u{F0B}' | '\u{30FB}' => true,
        _ => {
            is_plain(code_point)
                || DOTS.contains(&code_point)
                || signs.contains(&code_point)
                || general_category(code_point) == "Cn"
        }
    };
    // As `ÃŸ` for `ß`. Other such pairs end in a sign that does not belong.
    let is_garbled = text
        .split(['Ã', 'Ä', 'Å'])
        .skip(1)
        .any(|rest| rest.starts_with(['Ÿ', 'ƒ', 'Œ', 'œ', 'š', 'ž', 'ˆ']));
    text.strip_prefix("*.").unwrap_or(text).chars().all(belongs) && !is_garbled
}
