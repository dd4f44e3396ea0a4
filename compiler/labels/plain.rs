//! The code points that need no care on their way in or out. Nearly every line of a zone has only these.

use crate::legacy::MONTHS;
use crate::unicode::{Memo, general_category, is_invisible};

/// What parts the labels of a domain name: RFC 3490 section 3.1.
pub const DOTS: [char; 4] = ['.', '\u{3002}', '\u{FF0E}', '\u{FF61}'];

/// A spreadsheet takes a cell that starts with one of these for a formula.
const FORMULA_STARTS: [char; 4] = ['-', '=', '+', '@'];

/// Whether it is surely no blank, control, punctuation, sign of damage, or start of another spelling.
#[inline]
pub fn is_plain(code_point: char) -> bool {
    static MEMO: Memo = Memo::new();
    MEMO.holds(code_point, look_up)
}

#[cold]
fn look_up(code_point: char) -> bool {
    match code_point {
        'a'..='z' | '0'..='9' | '-' => true,
        // Punctuation, with the quotes that word processors put in.
        ..='\u{BF}' | '\u{2000}'..='\u{206F}' | char::REPLACEMENT_CHARACTER => false,
        // UTF-8 that was taken for a code page has these.
        'Ã'..='Å' => false,
        _ => !is_invisible(code_point) && !general_category(code_point).starts_with('P'),
    }
}

/// Enough of `text` to know it by.
pub fn beginning(text: &str) -> String {
    const SHOWN: usize = 70;
    match text.char_indices().nth(SHOWN) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Whether a spreadsheet would take `cell` for a formula, a number, a date, a time or a truth value.
pub fn is_converted_by_spreadsheets(cell: &str) -> bool {
    let cell = cell.trim();
    if cell.starts_with(FORMULA_STARTS) {
        return true;
    }
    if !cell.contains(char::is_numeric) {
        return cell.eq_ignore_ascii_case("true") || cell.eq_ignore_ascii_case("false");
    }
    let is_figure = |sign: char| sign.is_numeric() || "+-.,/:% ".contains(sign);
    let word = cell.trim_matches(is_figure).to_ascii_lowercase();
    match word.as_str() {
        "" => true,
        "e" => !cell.starts_with(['e', 'E']) && cell.ends_with(char::is_numeric),
        "am" | "pm" => cell.ends_with(['m', 'M']),
        word => word.len() >= 3 && MONTHS.iter().any(|month| month.starts_with(word)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn what_a_spreadsheet_converts_is_told_from_what_it_leaves() {
        let converted = "007 12 1e5 1E-5 1-2 2024-01-02 mar1 1-sept 9am ١٢٣ true FALSE -a =1";
        for cell in converted.split(' ') {
            assert!(is_converted_by_spreadsheets(cell), "{cell}");
        }
        for cell in [
            "", "a1", "e5", "1e", "1e5x", "march", "1ma", "am1", "3d", "中1", "truer",
        ] {
            assert!(!is_converted_by_spreadsheets(cell), "{cell}");
        }
    }
}
