//! Writes the lines that a finding asks for, so that they mean the right thing in the user's file.

use rustc_hash::FxHashSet;

use super::written::Role;
use crate::model::{Condition, Name, Quantifier, Ruleset, standard};
use crate::shorthand::print;
use crate::source::{FileId, Sources, is_xml};
use crate::unicode::{code_points, is_safe_to_show, script};

pub struct Notation {
    pub is_xml: bool,
    /// Letters that `let` has bound, and that do not stand for themselves.
    placeholders: FxHashSet<char>,
    /// Types that a `type` line has given another meaning.
    aliases: FxHashSet<Name>,
}

impl Notation {
    pub fn of(ruleset: &Ruleset, sources: &Sources) -> Self {
        Self {
            is_xml: is_xml(&sources.file(FileId::default()).text),
            placeholders: ruleset.authoring.placeholders.iter().copied().collect(),
            aliases: ruleset.authoring.aliases.iter().cloned().collect(),
        }
    }

    pub fn choose<T>(&self, shorthand: T, xml: T) -> T {
        if self.is_xml { xml } else { shorthand }
    }

    /// Whether a `type` line declares it.
    pub fn is_alias(&self, name: &str) -> bool {
        self.aliases.contains(name)
    }

    /// Whether the shorthand still has a spelling for the type.
    pub fn can_spell(&self, kind: &str) -> bool {
        !self.is_alias(&self.kind(kind))
    }

    /// Whether one of these letters is a placeholder.
    pub fn binds_any(&self, text: &[char]) -> bool {
        text.iter().any(|letter| self.placeholders.contains(letter))
    }

    /// `text`, so that it can stand where a literal of that role does.
    pub fn literal(&self, text: &[char], role: Role) -> String {
        match role {
            // Braces are for sequences, which a class refuses.
            Role::Class(_) if text.len() > 1 => {
                let escaped = text.iter().map(|&next| match is_safe_to_show(next) {
                    true if !"\"\\".contains(next) => next.to_string(),
                    _ => format!("\\u{{{:X}}}", u32::from(next)),
                });
                format!("\"{}\"", escaped.collect::<String>())
            }
            Role::Class(_) | Role::Rule if !self.is_xml => print::exact_text(text),
            _ => self.text(text, false),
        }
    }

    fn text(&self, text: &[char], may_be_mistaken: bool) -> String {
        let is_clear = !may_be_mistaken || text.iter().all(char::is_ascii);
        match text.len() {
            _ if self.is_xml => code_points(text).replace("U+", ""),
            _ if is_clear && !self.binds_any(text) => print::text(text),
            1 => code_points(text),
            _ => format!("{{{}}}", code_points(text)),
        }
    }

    /// Spells variants of each other. Across scripts they look alike, so they are given by number.
    pub fn variants(&self, texts: &[&[char]]) -> Vec<String> {
        let scripts = texts
            .iter()
            .filter_map(|text| text.first())
            .map(|&first| script(first).code);
        let is_mixed = scripts.collect::<FxHashSet<_>>().len() > 1;
        texts.iter().map(|text| self.text(text, is_mixed)).collect()
    }

    fn kind(&self, kind: &str) -> String {
        let short = print::kind(kind);
        if self.is_xml || self.is_alias(&short) {
            kind.to_owned()
        } else {
            short
        }
    }

    /// `final: C x--> D, E`, in shorthand.
    pub fn arrow(
        &self,
        source: &str,
        kind: &str,
        targets: &str,
        context: Option<&Condition>,
    ) -> String {
        format!(
            "{}{source} {}--> {targets}",
            print::context(context),
            self.kind(kind)
        )
    }

    /// A mapping to add, in backticks; for XML, with where it goes.
    pub fn mapping(
        &self,
        source: &[char],
        kind: &str,
        target: &[char],
        context: Option<&Condition>,
    ) -> String {
        let spelled = self.variants(&[source, target]);
        let (source, target) = (&spelled[0], &spelled[1]);
        if !self.is_xml {
            return format!("`{}`", self.arrow(source, kind, target, context));
        }
        let context = attribute(context);
        format!("`<var cp=\"{target}\"{context} type=\"{kind}\"/>` inside `<char cp=\"{source}\">`")
    }

    /// A blocked mapping to add. RFC 7940 section 5.3.3 asks that one from nothing be invalid instead.
    pub fn blocked(&self, source: &[char], target: &[char], context: Option<&Condition>) -> String {
        let kind = if source.is_empty() {
            standard::INVALID
        } else {
            standard::BLOCKED
        };
        self.mapping(source, kind, target, context)
    }

    /// Lists `text` as a member, under `context`.
    pub fn member(&self, text: &[char], context: Option<&Condition>) -> String {
        let text = self.text(text, false);
        self.choose(
            format!("{}char {text}", print::context(context)),
            format!("<char cp=\"{text}\"{}/>", attribute(context)),
        )
    }

    /// Lists `text` as out of repertoire.
    pub fn outside(&self, text: &[char]) -> String {
        let (text, kind) = (self.text(text, true), standard::OUT_OF_REPERTOIRE);
        self.choose(
            format!("outside {text}"),
            format!("<char cp=\"{text}\"><var cp=\"{text}\" type=\"{kind}\"/></char>"),
        )
    }

    /// An action that tests one type, or with no trigger the catch-all.
    pub fn action(&self, trigger: Option<(Quantifier, &str)>, disposition: &str) -> String {
        match trigger {
            None if self.is_xml => format!("<action disp=\"{disposition}\"/>"),
            None => format!("else => {disposition}"),
            Some((quantifier, kind)) => {
                let (quantifier, kind) = (quantifier.as_str(), self.kind(kind));
                self.choose(
                    format!("if {quantifier} = {kind} => {disposition}"),
                    format!("<action disp=\"{disposition}\" {quantifier}=\"{kind}\"/>"),
                )
            }
        }
    }

    /// How a sentence names a context: "under `!final`", or "with no context".
    pub fn under(&self, context: Option<&Condition>) -> String {
        match context {
            None => "with no context".to_owned(),
            Some(_) if self.is_xml => format!("under `{}`", attribute(context).trim_start()),
            Some(context) => format!("under `{context}`"),
        }
    }
}

fn attribute(context: Option<&Condition>) -> String {
    context.map_or_else(String::new, |context| {
        let name = if context.negated { "not-when" } else { "when" };
        format!(" {name}=\"{}\"", context.rule)
    })
}
