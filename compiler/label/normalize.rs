//! Lower case and NFC, which is how people mean the labels that they type.

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use super::traits::{self, NOT_UPPER_CASE, STABLE, is_cherokee};

/// What keeps a label from its normal form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Abnormality {
    UpperCase,
    NotNfc,
}

pub fn abnormality(label: &[char]) -> Option<Abnormality> {
    match traits::common(label) {
        common if common & NOT_UPPER_CASE == 0 => Some(Abnormality::UpperCase),
        common => (common & STABLE == 0 && !is_nfc(label)).then_some(Abnormality::NotNfc),
    }
}

pub fn normalize(label: &mut Vec<char>) {
    if abnormality(label).is_none() {
        return;
    }
    // As a whole, since a final sigma depends on its neighbours.
    let lower = label.iter().collect::<String>().to_lowercase();
    let restore = |letter: char| match is_cherokee(letter) {
        true => letter.to_uppercase().next().unwrap_or(letter),
        false => letter,
    };
    label.clear();
    label.extend(lower.chars().map(restore).nfc());
}

pub(super) fn is_nfc(label: &[char]) -> bool {
    if traits::common(label) & STABLE != 0 {
        return true;
    }
    let code_points = || label.iter().copied();
    match is_nfc_quick(code_points()) {
        IsNormalized::Maybe => code_points().nfc().eq(code_points()),
        certain => certain == IsNormalized::Yes,
    }
}

#[cfg(test)]
mod tests {
    use super::traits::has_lower_case;
    use super::*;

    #[test]
    fn the_quick_test_misses_no_letter_with_a_lower_case() {
        let changes = |letter: char| !letter.to_lowercase().eq([letter]) && !is_cherokee(letter);
        assert_eq!(
            ('\0'..=char::MAX).find(|&letter| has_lower_case(letter) != changes(letter)),
            None
        );
    }

    #[test]
    fn the_normal_form_is_lower_case_and_composed() {
        for (typed, fault, normal) in [
            ("straße", None, "straße"),
            ("ᏣᎳᎩ", None, "ᏣᎳᎩ"),
            ("a\u{308}", Some(Abnormality::NotNfc), "ä"),
            ("A\u{308}ẞ", Some(Abnormality::UpperCase), "äß"),
            ("ΣΟΦΟΣ", Some(Abnormality::UpperCase), "σοφος"),
            ("AᏣ", Some(Abnormality::UpperCase), "aᏣ"),
        ] {
            let mut label: Vec<char> = typed.chars().collect();
            assert_eq!(abnormality(&label), fault, "{typed}");
            normalize(&mut label);
            assert_eq!(label.into_iter().collect::<String>(), normal);
        }
    }
}
