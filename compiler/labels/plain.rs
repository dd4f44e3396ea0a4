//! The code points that need no care on their way in or out. Nearly every line of a zone has only these.

use std::sync::OnceLock;

use crate::unicode::{general_category, is_invisible};

/// What parts the labels of a domain name: RFC 3490 section 3.1.
pub const DOTS: [char; 4] = ['.', '\u{3002}', '\u{FF0E}', '\u{FF61}'];

/// A spreadsheet takes a cell that starts with one of these for a formula.
pub const FORMULA_STARTS: [char; 4] = ['-', '=', '+', '@'];

const PAGE: u32 = 64;

/// Whether it is surely no blank, control, punctuation, sign of damage, or start of another spelling.
#[inline]
pub fn is_plain(code_point: char) -> bool {
    // Unicode's tables take a search, which is too slow for each code point of a zone.
    static PAGES: [OnceLock<u64>; 0x400] = [const { OnceLock::new() }; 0x400];
    let number = u32::from(code_point);
    let Some(page) = PAGES.get((number / PAGE) as usize) else {
        return look_up(code_point);
    };
    let bits = page.get_or_init(|| {
        let is_set = |&bit: &u32| char::from_u32(number / PAGE * PAGE + bit).is_some_and(look_up);
        (0..PAGE).filter(is_set).map(|bit| 1 << bit).sum()
    });
    bits >> (number % PAGE) & 1 == 1
}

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
