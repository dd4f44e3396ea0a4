//! What the checks of a label ask about each code point, without a search of Unicode's tables.

use unicode_normalization::char::canonical_combining_class;
use unicode_normalization::{IsNormalized, is_nfc_quick};

use crate::unicode::idna::{DerivedProperty, derived_property};
use crate::unicode::{Memo, Version, is_mark, is_right_to_left};

pub const PVALID: u8 = 1;
pub const NOT_RIGHT_TO_LEFT: u8 = 2;
/// A text of only such code points is in NFC.
pub const STABLE: u8 = 4;
pub const NOT_UPPER_CASE: u8 = 8;
pub const NOT_A_MARK: u8 = 16;

/// The traits that all of `text` has.
#[inline]
pub fn common(text: &[char]) -> u8 {
    let all = text.iter().map(|&code_point| of(code_point));
    all.fold(u8::MAX, |common, traits| common & traits)
}

#[inline]
pub fn of(code_point: char) -> u8 {
    static MEMO: Memo = Memo::new();
    MEMO.get(code_point, look_up)
}

#[cold]
fn look_up(code_point: char) -> u8 {
    let is_stable = canonical_combining_class(code_point) == 0
        && is_nfc_quick(std::iter::once(code_point)) == IsNormalized::Yes;
    let is_pvalid = derived_property(Version::LATEST, code_point) == Some(DerivedProperty::Pvalid);
    let traits = [
        (PVALID, is_pvalid),
        (NOT_RIGHT_TO_LEFT, !is_right_to_left(code_point)),
        (STABLE, is_stable),
        (NOT_UPPER_CASE, !has_lower_case(code_point)),
        (NOT_A_MARK, !is_mark(code_point)),
    ];
    traits
        .iter()
        .map(|&(bit, holds)| bit * u8::from(holds))
        .sum()
}

pub(super) fn has_lower_case(code_point: char) -> bool {
    // Mapping is slow, so it is kept for capitals and for the two stretches with title-case letters.
    (code_point.is_uppercase()
        || matches!(code_point, '\u{1C5}'..='\u{1F2}' | '\u{1F88}'..='\u{1FFC}'))
        && !code_point.to_lowercase().eq([code_point])
        && !is_cherokee(code_point)
}

/// The one script whose capitals are the letters that IDNA2008 allows.
pub(super) fn is_cherokee(code_point: char) -> bool {
    matches!(code_point, '\u{13A0}'..='\u{13FD}' | '\u{AB70}'..='\u{ABBF}')
}
