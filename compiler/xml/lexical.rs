//! The characters and names that XML 1.0 (fifth edition) allows.

pub fn is_char(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

pub fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\n' | '\r')
}

/// The first character that XML cannot hold, even as a reference, and its offset.
pub fn first_illegal(text: &str) -> Option<(usize, char)> {
    const BLOCK: usize = 128;
    // No early exit within a block, so that it compiles to vector instructions.
    let is_suspect = |block: &[u8]| {
        block.iter().fold(false, |found, &byte| {
            found | ((byte < b' ') & (byte != b'\n') & (byte != b'\t')) | (byte == 0xEF)
        })
    };
    let blocks = text.as_bytes().chunks(BLOCK).enumerate();
    blocks
        .filter(|(_, block)| is_suspect(block))
        .flat_map(|(index, block)| index * BLOCK..index * BLOCK + block.len())
        .filter_map(|offset| Some((offset, text.get(offset..)?.chars().next()?)))
        .find(|&(_, character)| !is_char(character))
}

pub fn is_name_start(character: char) -> bool {
    matches!(character,
        'a'..='z' | 'A'..='Z' | '_' | ':' | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}'
        | '\u{F8}'..='\u{2FF}' | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}'
        | '\u{200C}'..='\u{200D}' | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}'
        | '\u{3001}'..='\u{D7FF}' | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}'
        | '\u{10000}'..='\u{EFFFF}')
}

pub fn is_name_char(character: char) -> bool {
    is_name_start(character)
        || matches!(character,
            '-' | '.' | '0'..='9' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}')
}

/// `Nmtoken`: what a tag, a type or a disposition must be.
pub fn is_token(text: &str) -> bool {
    !text.is_empty() && text.chars().all(is_name_char)
}

/// `NCName`: what the name of a rule or class must be.
pub fn is_identifier(text: &str) -> bool {
    text.starts_with(is_name_start) && is_token(text) && !text.contains(':')
}

/// The items of a list that white space separates.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_space).filter(|word| !word.is_empty())
}

/// The value of a schema `token`: its words, with one space between them.
pub fn collapse(text: &str) -> String {
    words(text).collect::<Vec<_>>().join(" ")
}
