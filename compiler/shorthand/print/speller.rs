//! Decides which characters are shown as themselves, and how types are abbreviated.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::model::{Mapping, Ruleset};
use crate::shorthand::vocabulary::{KEYWORDS, STANDARD_ALIASES, looks_like_hex};
use crate::shorthand::words;
use crate::unicode::{self, Script, code_points, is_safe_to_show, script};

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
    /// Characters of other scripts that are at home here and look like nothing else.
    guests: FxHashSet<char>,
    literal_kinds: Vec<&'static str>,
    /// The numbered code points whose names have been given.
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
        let is_guest = |its_script: Script, code_point: char| {
            let mappings = ruleset
                .member(&[code_point])
                .map_or(&[][..], |member| &member.mappings);
            let mut targets = mappings.iter().flat_map(|mapping| &mapping.target);
            (code_point.is_ascii() || EAST_ASIAN.contains(&its_script.code))
                && targets.all(|&target| script(target) == its_script)
        };
        let abroad = scripts.iter().filter(|(script, _)| Some(**script) != home);
        let guests = abroad.flat_map(|(&its_script, members)| {
            members
                .iter()
                .copied()
                .filter(move |&member| is_guest(its_script, member))
        });

        let triggers = ruleset
            .actions
            .iter()
            .flat_map(|action| &action.trigger)
            .flat_map(|trigger| &trigger.types);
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
            named: FxHashSet::default(),
        }
    }

    pub fn shows(&self, code_point: char) -> bool {
        let is_familiar = |home| script(code_point) == home || self.guests.contains(&code_point);
        (code_point.is_ascii_graphic() && !code_point.is_ascii_alphabetic())
            || (is_safe_to_show(code_point) && self.home.is_none_or(is_familiar))
    }

    /// Text where a bare word is text.
    pub fn text(&self, text: &[char]) -> String {
        let word: String = text.iter().collect();
        let is_word = !text.is_empty()
            && text
                .iter()
                .all(|&code_point| words::is_plain(code_point) && self.shows(code_point));
        match is_word
            && !looks_like_hex(&word)
            && !KEYWORDS.contains(&&*word)
            && !CONNECTIVES.contains(&&*word)
        {
            true => word,
            false => self.exact_text(text),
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

    /// The names for one item of a list, unless it is shown as itself or was named before.
    pub fn names(&mut self, text: &[char]) -> Option<String> {
        let new: Vec<char> = text
            .iter()
            .copied()
            .filter(|&code_point| self.is_new(code_point))
            .collect();
        let spell = if text.len() == 1 {
            name
        } else {
            number_and_name
        };
        let names: Vec<String> = new.into_iter().map(spell).collect();
        (!names.is_empty()).then(|| names.join(", "))
    }

    /// The same, for the two ends of a range.
    pub fn range_names(&mut self, first: char, last: char) -> Option<String> {
        let is_new = [first, last].map(|end| self.is_new(end)).contains(&true);
        is_new.then(|| format!("{} .. {}", name(first), name(last)))
    }

    /// Whether it needs its name given, which it then no longer does.
    fn is_new(&mut self, code_point: char) -> bool {
        !self.shows(code_point) && self.named.insert(code_point)
    }

    /// Lines that name what is written by number in a set of variants.
    pub fn variant_names(&self, texts: &[&[char]]) -> Vec<String> {
        match texts {
            &[&[first], &[second]] if !self.shows(first) && !self.shows(second) => {
                vec![format!("{}, {}", name(first), name(second))]
            }
            _ => self.legend(texts.iter().copied().flatten().copied()),
        }
    }

    /// Lines that name those of `code_points` that are written by number.
    fn legend(&self, code_points: impl IntoIterator<Item = char>) -> Vec<String> {
        let mut seen = FxHashSet::default();
        let numbered = code_points
            .into_iter()
            .filter(|&code_point| !self.shows(code_point) && seen.insert(code_point));
        super::layout::fill(numbered.map(number_and_name), ",")
    }

    /// A `legend` of those that have not been named before.
    pub fn new_names(&mut self, mut code_points: Vec<char>) -> Vec<String> {
        code_points.retain(|&code_point| self.is_new(code_point));
        self.legend(code_points)
    }

    pub fn literal_kinds(&self) -> &[&'static str] {
        &self.literal_kinds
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

fn number_and_name(code_point: char) -> String {
    format!("{} {}", code_points(&[code_point]), name(code_point))
}
