//! Tells stray lines that cannot be decoded from a list that is in another encoding.
//!
//! It goes by the start of the list, which has a fixed size, and then line by line. So the answer
//! does not depend on how the bytes arrive.

use encoding_rs::{Encoding, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

/// So many bad lines may be accidents.
const STRAY_LINES: usize = 2;
/// In a code page, fewer than one line in so many is UTF-8 by chance.
const CHANCE: usize = 5;
/// The letters of other code pages are letters in one of these too.
const CODE_PAGES: [&Encoding; 5] = [WINDOWS_1252, WINDOWS_1250, WINDOWS_1251, GBK, SHIFT_JIS];

pub enum Tolerance {
    /// The encoding is beyond doubt, so a bad line spoils only itself.
    Unlimited,
    /// So many more bad lines, unless a good one beyond ASCII comes first.
    UntilProven(usize),
    /// So many more bad lines, whatever the others are.
    Fixed(usize),
}

impl Tolerance {
    /// For a list that is taken for UTF-8. `start` is whole lines.
    pub fn of_utf8(start: &[u8], is_whole_list: bool) -> Self {
        let (good, bad): (Vec<_>, Vec<_>) = lines(start)
            .filter(|line| !line.is_ascii())
            .partition(|line| str::from_utf8(line).is_ok());
        if bad.len() < CHANCE * good.len() {
            Self::Unlimited
        } else if bad.len() > STRAY_LINES
            || (is_whole_list && bad.into_iter().all(reads_as_letters))
        {
            Self::Fixed(0)
        } else {
            Self::UntilProven(STRAY_LINES)
        }
    }

    /// For a code page that the user named. The wrong one decodes most lines too, so they prove nothing.
    pub fn of_code_page(is_whole_list: bool) -> Self {
        Self::Fixed(if is_whole_list { 0 } else { STRAY_LINES })
    }

    /// Takes the next whole lines, and gives where the first one starts that is one too many.
    pub fn exceeded_at(&mut self, bytes: &[u8]) -> Option<usize> {
        match self {
            Self::Unlimited => return None,
            Self::UntilProven(_) if bytes.is_ascii() => return None,
            Self::Fixed(_) if simdutf8::basic::from_utf8(bytes).is_ok() => return None,
            _ => {}
        }
        let mut start = 0;
        for line in lines(bytes) {
            match (&mut *self, str::from_utf8(line)) {
                (Self::UntilProven(0) | Self::Fixed(0), Err(_)) => return Some(start),
                (Self::UntilProven(left) | Self::Fixed(left), Err(_)) => *left -= 1,
                (Self::UntilProven(_), Ok(_)) if !line.is_ascii() => *self = Self::Unlimited,
                _ => {}
            }
            start += line.len();
        }
        None
    }
}

fn lines(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split_inclusive(|&byte| byte == b'\n')
}

/// Whether some code page makes a word of it. 0xFE and 0xFF on their own are more often debris.
fn reads_as_letters(line: &[u8]) -> bool {
    let is_word = |text: &str| {
        text.chars()
            .all(|code_point| code_point.is_ascii() || code_point.is_alphabetic())
            && text.matches(char::is_alphabetic).count() > 1
    };
    let mut readings = (CODE_PAGES.iter())
        .filter_map(|page| page.decode_without_bom_handling_and_without_replacement(line));
    line.iter().any(|byte| (0x80..0xFE).contains(byte)) && readings.any(|text| is_word(&text))
}
