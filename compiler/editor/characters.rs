//! Characters that are hard to type: finding them, and spelling them where the cursor is.

use std::collections::BTreeSet;

use serde::Serialize;

use super::completion::{Enclosure, enclosure};
use super::positions::Position;
use super::workspace::Workspace;
use crate::shorthand::print;
use crate::unicode::idna::{DerivedProperty, derived_property};
use crate::unicode::{self, Version};

#[derive(Serialize)]
pub struct Character {
    pub character: char,
    /// `None` if there is nothing to see.
    pub glyph: Option<String>,
    pub number: String,
    pub name: Option<String>,
}

impl Character {
    pub fn new(character: char) -> Self {
        Self {
            character,
            glyph: unicode::glyph(&[character]),
            number: unicode::code_points(&[character]),
            name: unicode::name(character),
        }
    }
}

/// All that IDNA2008 allows in a label, in some context at least.
fn allowed() -> impl Iterator<Item = char> {
    use DerivedProperty::{ContextJ, ContextO, Pvalid};
    ('\0'..=char::MAX).filter(|&character| {
        let property = derived_property(Version::LATEST, character);
        matches!(property, Some(Pvalid | ContextJ | ContextO))
    })
}

/// The names of the scripts that have a chart.
pub fn scripts() -> BTreeSet<&'static str> {
    let names = allowed().map(|character| unicode::script(character).name);
    names.collect()
}

/// The characters of a script that a label may hold.
pub fn chart(script: &str) -> Vec<char> {
    let is_of_script = |&character: &char| unicode::script(character).name == script;
    allowed().filter(is_of_script).collect()
}

/// What `query` numbers or holds, or else each allowed character whose name has all of its words.
/// Names that have them as whole words come first, and of those the shortest.
pub fn find_characters(query: &str) -> Vec<char> {
    if !query.is_ascii() {
        return query.chars().collect();
    }
    let query = query.trim().to_ascii_uppercase();
    let digits = query.strip_prefix("U+").unwrap_or(&query);
    let numbered = u32::from_str_radix(digits, 16)
        .ok()
        .and_then(char::from_u32);
    let words: Vec<_> = query.split_whitespace().collect();
    let rank = |character| {
        let name = unicode::name(character)?;
        (words.iter().all(|word| name.contains(word))).then(|| {
            let is_whole = |word: &&str| name.split([' ', '-']).any(|part| part == *word);
            (!words.iter().all(is_whole), name.len(), character)
        })
    };
    let mut named: Vec<_> = allowed().filter_map(rank).collect();
    named.sort_unstable();
    let numbered = numbered.filter(|_| digits.len() >= 4 || query.starts_with("U+"));
    let named = named.into_iter().map(|(_, _, character)| character);
    let others = named.filter(|&character| Some(character) != numbered);
    numbered.into_iter().chain(others).collect()
}

impl Workspace<'_> {
    /// What to insert at the cursor so that it means `character`, apart from what stands before it.
    pub fn spelling(&self, uri: &str, position: Position, character: char) -> Option<String> {
        let (view, offset) = self.cursor(uri, position)?;
        let before = &view.compilation.sources.file(view.file).text[..offset];
        let line = before.rsplit('\n').next()?;
        match enclosure(line) {
            Some(Enclosure::String) if unicode::glyph(&[character]).is_none() => {
                return Some(format!("\\u{{{:X}}}", character as u32));
            }
            Some(_) => return Some(character.into()),
            None => {}
        }
        let mut words = line.split_whitespace();
        let spelled = match words.clone().next() {
            Some("rule" | "class") => print::exact_text(&[character]),
            _ => print::text(&[character]),
        };
        let is_in_list = words.any(|word| matches!(word, "char" | "outside"))
            && words.next().is_some()
            && line.matches('{').count() == line.matches('}').count()
            && !line.trim_end().ends_with([',', '.']);
        let is_apart = line.is_empty() || line.ends_with([' ', '\t', '.', '{', '[', '(']);
        let comma = if is_in_list { "," } else { "" };
        let space = if is_apart && !is_in_list { "" } else { " " };
        Some(format!("{comma}{space}{spelled}"))
    }
}
