//! Decides which characters are shown as themselves, and how types are abbreviated.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::is_nfc;

use crate::model::{Mapping, Ruleset};
use crate::shorthand::vocabulary::{KEYWORDS, STANDARD_ALIASES, looks_like_hex};
use crate::shorthand::words;
use crate::unicode::{
    self, Script, code_points, general_category, is_invisible, is_right_to_left, is_safe_to_show,
    script,
};

/// Words that a reader could take for part of the statement.
const CONNECTIVES: [&str; 6] = ["allocates", "and", "for", "nothing", "or", "where"];
/// The types that would be read as others, unless a `type` line says that they are themselves.
const ALIASED: [&str; 5] = ["a", "x", "r-o", "r-a", "r-x"];
/// Scripts that are written side by side.
const EAST_ASIAN: [&str; 5] = ["Hani", "Hira", "Kana", "Hang", "Bopo"];

/// The default knows no ruleset, and shows whatever is safe to show.
#[derive(Default)]
pub struct Speller {
    home: Option<Script>,
    /// Characters of other scripts that are written beside it, or look like nothing else.
    guests: FxHashSet<char>,
    pub literal_kinds: Vec<&'static str>,
    /// The code points whose names have been given, or will be where they are listed as members.
    named: FxHashSet<char>,
}

impl Speller {
    pub fn for_ruleset(ruleset: &Ruleset) -> Self {
        let mut scripts: FxHashMap<Script, Vec<char>> = FxHashMap::default();
        for member in ruleset
            .members
            .iter()
            .filter(|member| !member.is_out_of_repertoire())
        {
            if let [code_point] = member.text[..] {
                scripts
                    .entry(script(code_point))
                    .or_default()
                    .push(code_point);
            }
        }
        let specific = scripts.iter().filter(|(script, _)| script.is_specific());
        let home = specific
            .max_by_key(|(script, members)| (members.len(), script.code))
            .map(|(script, _)| *script);
        let is_east_asian = home.is_some_and(|home| EAST_ASIAN.contains(&home.code));
        let is_guest = |&code_point: &char| {
            let its_script = script(code_point);
            let mappings = ruleset
                .member(&[code_point])
                .map_or(&[][..], |member| &member.mappings);
            let mut targets = mappings.iter().flat_map(|mapping| &mapping.target);
            let is_unmistakable = targets.all(|&target| script(target) == its_script);
            // The marks of repetition and length belong to no one script.
            let is_shared_sign =
                is_east_asian && !its_script.is_specific() && code_point >= '\u{3000}';
            match EAST_ASIAN.contains(&its_script.code) {
                true => is_east_asian || is_unmistakable,
                false => is_shared_sign || code_point.is_ascii() && is_unmistakable,
            }
        };
        let abroad = scripts.iter().filter(|(script, _)| Some(**script) != home);
        let guests = abroad
            .flat_map(|(_, members)| members)
            .copied()
            .filter(is_guest);

        let triggers = ruleset.actions.iter().flat_map(|action| action.types());
        let kinds = ruleset
            .mappings()
            .flat_map(|(_, mapping)| &mapping.kind)
            .chain(triggers);
        let kinds: FxHashSet<&str> = kinds.map(|kind| &**kind).collect();
        Self {
            home: home.or(Some(script('a'))),
            guests: guests.collect(),
            literal_kinds: ALIASED
                .into_iter()
                .filter(|kind| kinds.contains(kind))
                .collect(),
            // A list shows right-to-left letters as themselves, without their names.
            named: scripts
                .values()
                .flatten()
                .copied()
                .filter(|&member| !is_right_to_left(member))
                .collect(),
        }
    }

    pub fn shows(&self, code_point: char) -> bool {
        let is_familiar = |home| script(code_point) == home || self.guests.contains(&code_point);
        (code_point.is_ascii_graphic() && !code_point.is_ascii_alphabetic())
            || (is_safe_to_show(code_point) && self.home.is_none_or(is_familiar))
    }

    /// Whether it is a word of the ruleset's script that runs right to left. Two such words swap
    /// places on the screen unless a Latin letter parts them, so only `text` shows them.
    pub fn is_right_to_left_word(&self, text: &[char]) -> bool {
        let is_letter = |&letter: &char| {
            Some(script(letter)) == self.home
                && is_right_to_left(letter)
                && general_category(letter) == "Lo"
                && !is_invisible(letter)
        };
        !text.is_empty() && text.iter().all(is_letter) && is_nfc(&text.iter().collect::<String>())
    }

    /// Text where a bare word is text.
    pub fn text(&self, text: &[char]) -> String {
        let word: String = text.iter().collect();
        let shown = text.iter().filter(|&&part| self.shows(part)).count();
        let is_word =
            !text.is_empty() && shown == text.len() && text.iter().copied().all(words::is_plain);
        let is_keyword = KEYWORDS.contains(&&*word) || CONNECTIVES.contains(&&*word);
        if is_word && !looks_like_hex(&word) && !is_keyword || self.is_right_to_left_word(text) {
            word
        } else if self.home.is_some() && (1..text.len()).contains(&shown) {
            let parts = text.iter().map(|&part| match self.shows(part) {
                true => self.text(&[part]),
                false => code_points(&[part]),
            });
            format!("{{{}}}", Vec::from_iter(parts).join(" "))
        } else {
            self.exact_text(text)
        }
    }

    /// Text where a bare word would be a name.
    pub fn exact_text(&self, text: &[char]) -> String {
        words::exact_text(text, |code_point| self.shows(code_point))
    }

    /// `first..last`, with both ends numbered if one must be.
    pub fn range(&self, first: char, last: char, spell: fn(&Self, &[char]) -> String) -> String {
        match self.shows(first) && self.shows(last) {
            true => format!("{}..{}", spell(self, &[first]), spell(self, &[last])),
            false => format!("{}..{}", code_points(&[first]), code_points(&[last])),
        }
    }

    /// The names for one item of a list, unless it is plain to see or a part that was named before.
    pub fn names(&mut self, text: &[char]) -> Option<String> {
        if self.is_right_to_left_word(text) {
            return None;
        }
        let mut new = text.to_vec();
        new.retain(|&part| self.is_new(part));
        match text {
            &[only] => (!self.shows(only)).then(|| name(only)),
            _ if new.is_empty() => None,
            _ => Some(
                new.iter()
                    .map(|&part| self.caption(part))
                    .collect::<Vec<_>>()
                    .join(", "),
            ),
        }
    }

    /// The same, for the two ends of a range.
    pub fn range_names(&mut self, first: char, last: char) -> Option<String> {
        self.named.extend([first, last]);
        (!self.shows(first) || !self.shows(last))
            .then(|| format!("{} .. {}", name(first), name(last)))
    }

    /// Whether it needs its name given, which it then no longer does.
    fn is_new(&mut self, code_point: char) -> bool {
        !self.shows(code_point) && self.named.insert(code_point)
    }

    /// Lines that name what is written by number in a set of variants, or could be mistaken there.
    pub fn variant_names(&self, texts: &[&[char]]) -> Vec<String> {
        let is_numbered =
            |code_point| !self.shows(code_point) && !self.is_right_to_left_word(&[code_point]);
        if let &[&[first], &[second]] = texts
            && is_numbered(first)
            && is_numbered(second)
        {
            return vec![format!("{}, {}", name(first), name(second))];
        }
        let parts = || texts.iter().copied().flatten().copied();
        let scripts: FxHashSet<Script> = parts().map(script).collect();
        let is_guest =
            |part: char| scripts.len() > 1 && !part.is_ascii() && self.guests.contains(&part);
        self.legend(parts().filter(|&part| !self.shows(part) || is_guest(part)))
    }

    fn legend(&self, code_points: impl IntoIterator<Item = char>) -> Vec<String> {
        let mut seen = FxHashSet::default();
        let distinct = code_points
            .into_iter()
            .filter(|&code_point| seen.insert(code_point));
        super::layout::fill(distinct.map(|code_point| self.caption(code_point)), ",")
    }

    /// Lines that name those of `code_points` that are written by number and were not named before.
    pub fn new_names(&mut self, mut code_points: Vec<char>) -> Vec<String> {
        code_points.retain(|&code_point| self.is_new(code_point));
        self.legend(code_points)
    }

    /// Number and name, with the character between them if it is written as itself anywhere.
    fn caption(&self, code_point: char) -> String {
        let (number, name) = (code_points(&[code_point]), name(code_point));
        match self.shows(code_point) || self.is_right_to_left_word(&[code_point]) {
            true => format!("{number} {code_point} {name}"),
            false => format!("{number} {name}"),
        }
    }

    pub fn kind(&self, kind: &str) -> String {
        let alias = STANDARD_ALIASES
            .iter()
            .find(|(alias, full)| *full == kind && !self.literal_kinds.contains(alias));
        words::name(alias.map_or(kind, |(alias, _)| alias))
    }

    pub fn arrow(&self, mapping: &Mapping) -> String {
        mapping
            .kind
            .as_ref()
            .map(|kind| self.kind(kind))
            .unwrap_or_default()
            + "-->"
    }
}

fn name(code_point: char) -> String {
    unicode::name(code_point).unwrap_or_else(|| "(no name)".to_owned())
}
