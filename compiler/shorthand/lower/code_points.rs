//! The code points of a class that stands in a list: `char [sc:Hebr & gc:Lo]`.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::templates::Arguments;
use super::{Lowering, recursive};
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::model::{Body, ClassKind, Member, Name, Text};
use crate::shorthand::parse::syntax;
use crate::shorthand::{print, syntax};
use crate::source::Span;
use crate::unicode::{CodePointSet, PropertyError, Version, is_mark, property_set};

/// The members that `tag:` refers to. `None` while they are still being listed.
type Tagged<'m> = Option<&'m [Member]>;

/// So many ranges or members cost as much to go through as one part of a rule does to write out.
const STEPS_IN_A_PART: usize = 256;

impl Lowering<'_> {
    /// Refuses an empty class, which lists nothing.
    pub(super) fn listed_class(
        &mut self,
        class: &syntax::Class,
        span: Span,
        tagged: Tagged,
    ) -> Option<Rc<CodePointSet>> {
        let recorded = self.class_items.len();
        let class = self.class(class, &Arguments::default(), 0);
        self.refuse_sequences(recorded, span, tagged.unwrap_or_default())?;
        // What a named class holds depends on whose tags it sees.
        self.class_sets.values_mut().for_each(|set| *set = None);
        let set = self.code_points(&class?.kind, span, tagged)?;
        if set.is_empty() {
            self.report.push(syntax(span, "this class holds no code point")
                .help("`&` keeps what is in both operands, and `|` what is in either; check the tags and properties"));
            return None;
        }
        Some(set)
    }

    /// In brackets `"ss"` is just `s`, which in a list would add or take out the wrong thing unseen.
    /// The strings of the class are the `class_items` from `first` on.
    fn refuse_sequences(&mut self, first: usize, span: Span, members: &[Member]) -> Option<()> {
        self.spend(members.len() / STEPS_IN_A_PART, 0, span)?;
        let texts = members.iter().map(|member| &member.text);
        let sequences: FxHashSet<&Text> = texts.filter(|text| text.len() > 1).collect();
        let is_joined = |pair: &[char]| pair[0] == pair[1] || !is_mark(pair[0]) && is_mark(pair[1]);
        let mut items = self.class_items[first..].iter();
        let Some(item) = items
            .find(|item| item.text.windows(2).any(is_joined) || sequences.contains(&item.text))
        else {
            return Some(());
        };
        self.report.push(
            syntax(
                item.span,
                "this looks like a sequence, but a class takes each code point by itself",
            )
            .help(format!(
                "for the sequence, write `{}` outside the brackets",
                print::text(&item.text)
            ))
            .help("for separate code points, put commas between them"),
        );
        None
    }

    fn code_points(
        &mut self,
        class: &ClassKind,
        span: Span,
        tagged: Tagged,
    ) -> Option<Rc<CodePointSet>> {
        let mut operands = Vec::new();
        for operand in class.operands() {
            operands.push(self.inside(operand.span, |this| {
                this.code_points(&operand.kind, operand.span, tagged)
            })?);
        }
        let set = match class {
            ClassKind::Named(name) => return self.named_code_points(name, span, tagged),
            ClassKind::Tag(tag) => self.with_tag(tag, span, tagged)?,
            ClassKind::Property(property) => self.with_property(property, span)?,
            _ => class.apply(&operands),
        };
        self.spend(1 + set.ranges().len() / STEPS_IN_A_PART, 0, span)?;
        Some(Rc::new(set))
    }

    fn named_code_points(
        &mut self,
        name: &Name,
        span: Span,
        tagged: Tagged,
    ) -> Option<Rc<CodePointSet>> {
        if let Some(Some(known)) = self.class_sets.get(name) {
            return Some(known.clone());
        }
        self.spend(1 + self.lowered.len() / STEPS_IN_A_PART, 0, span)?;
        let mut definitions = self.lowered.iter().map(|(_, definition)| definition);
        let found = definitions.find(|definition| definition.name == *name);
        let (class, defined) = match found.map(|definition| (&definition.body, definition.span)) {
            Some((Body::Class(class), defined)) => (class.clone(), defined),
            // A definition that could not be lowered has been reported.
            None if !self.report.is_meaning_clear => return None,
            _ => {
                let message = format!("there is no class `{name}`");
                let fault = Diagnostic::error(Code::UnknownName, span, message);
                return self.report.refuse(fault, "define it with `class`");
            }
        };
        if self.open.contains(&defined) {
            let message = format!("`{name}` is defined in terms of itself");
            let fault = recursive(span, message).also(defined, "defined here");
            let help = "list its code points, or build it from other classes";
            return self.report.refuse(fault, help);
        }
        let set = self.inside(defined, |this| this.code_points(&class, defined, tagged));
        self.class_sets.insert(name.clone(), set.clone());
        set
    }

    fn with_tag(&mut self, tag: &Name, span: Span, tagged: Tagged) -> Option<CodePointSet> {
        let Some(members) = tagged else {
            let message = "`char` cannot list members by a tag, since only members have tags";
            let help = "use a property such as `sc:Latn`, or list the code points";
            return self.report.refuse(syntax(span, message), help);
        };
        self.spend(members.len() / STEPS_IN_A_PART, 0, span)?;
        let with_tag = members
            .iter()
            .filter(|member| member.text.len() == 1 && member.tags.contains(tag));
        let set: CodePointSet = with_tag.map(|member| member.text[0]).collect();
        // A published class may well be empty, but here a slip would change the repertoire unseen.
        if set.is_empty() && Some(span.file) != self.published_file {
            let tags = members
                .iter()
                .flat_map(|member| member.tags.iter())
                .map(|known| &**known);
            let known: BTreeSet<&str> = tags.collect();
            self.report
                .unknown_name(("tag", tag, span), known.into_iter(), || {
                    "no member has it".to_owned()
                });
            return None;
        }
        Some(set)
    }

    fn with_property(&mut self, property: &str, span: Span) -> Option<CodePointSet> {
        let shown = quoted(property);
        let declare = |version| format!("put `unicode-version {version}` in `meta {{ }}`");
        let (message, help) = match self
            .unicode_version
            .map(|version| (version, property_set(version, property)))
        {
            Some((_, Ok(set))) => return Some(set),
            None => (
                format!("what {shown} lists depends on the Unicode version, and none is declared"),
                declare(Version::LATEST),
            ),
            Some((version, Err(PropertyError::Unavailable))) => (
                format!("lgrc has no data for {shown} in Unicode {version}"),
                format!("list the code points, or {}", declare(Version::LATEST)),
            ),
            Some((version, Err(PropertyError::NotInVersion { nearest }))) => (
                format!("Unicode {version} does not have {shown}"),
                declare(nearest),
            ),
            Some((
                _,
                Err(
                    PropertyError::UnknownProperty { suggestion }
                    | PropertyError::UnknownValue { suggestion },
                ),
            )) => (
                format!("lgrc knows no Unicode property {shown}"),
                suggestion.map_or(
                    "spell it as Unicode abbreviates it, as in `gc:Mn` or `sc:Latn`".to_owned(),
                    |meant| format!("did you mean `{meant}`?"),
                ),
            ),
        };
        self.report
            .push(Diagnostic::error(Code::UnknownProperty, span, message).help(help));
        None
    }
}
