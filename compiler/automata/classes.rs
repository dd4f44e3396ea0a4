//! Works out which code points a class holds.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Work, too_complex, undefined};
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::{Body, ClassKind, Definition, Ruleset};
use crate::source::Span;
use crate::unicode::{self, CodePointSet, Version};

type Resolved = Result<Rc<CodePointSet>, Box<Diagnostic>>;

/// For a ruleset that passed the conformance check, whose classes therefore form no cycle.
pub struct ClassResolver<'a> {
    ruleset: &'a Ruleset,
    version: Option<Version>,
    pub(super) definitions: FxHashMap<&'a str, &'a Definition>,
    named: FxHashMap<&'a str, Rc<CodePointSet>>,
    properties: FxHashMap<&'a str, Rc<CodePointSet>>,
    tags: Option<FxHashMap<&'a str, Rc<CodePointSet>>>,
    work: Work,
}

impl<'a> ClassResolver<'a> {
    /// Properties come from `version`, or else from the version that the ruleset declares.
    pub fn new(ruleset: &'a Ruleset, version: Option<Version>) -> Self {
        Self {
            ruleset,
            version: version.or_else(|| ruleset.meta.declared_unicode_version()),
            definitions: ruleset.definitions_by_name(),
            named: FxHashMap::default(),
            properties: FxHashMap::default(),
            tags: None,
            work: Work::new(limits::COMPILE_WORK),
        }
    }

    pub fn resolve(&mut self, class: &'a ClassKind, span: Span) -> Resolved {
        let set = match class {
            ClassKind::Named(name) => self.named(name, span)?,
            ClassKind::Tag(tag) => self.tagged(tag),
            ClassKind::Property(property) => self.property(property, span)?,
            _ => {
                let operands = class
                    .operands()
                    .iter()
                    .map(|operand| self.resolve(&operand.kind, operand.span));
                Rc::new(class.apply(&operands.collect::<Result<Vec<_>, _>>()?))
            }
        };
        self.work.spend(2 * set.ranges().len());
        if self.work.is_spent() {
            return Err(too_complex("this class", span).into());
        }
        Ok(set)
    }

    fn named(&mut self, name: &'a str, span: Span) -> Resolved {
        if let Some(set) = self.named.get(name) {
            return Ok(set.clone());
        }
        let Some(Definition {
            body: Body::Class(class),
            span,
            ..
        }) = self.definitions.get(name).copied()
        else {
            return Err(undefined("class", name, span).into());
        };
        let set = self.resolve(class, *span)?;
        self.named.insert(name, set.clone());
        Ok(set)
    }

    fn tagged(&mut self, tag: &str) -> Rc<CodePointSet> {
        let tags = self.tags.get_or_insert_with(|| {
            let mut lists: FxHashMap<&str, Vec<char>> = FxHashMap::default();
            for member in &self.ruleset.members {
                if let [code_point] = member.text[..] {
                    for tag in member.tags.iter() {
                        lists.entry(tag).or_default().push(code_point);
                    }
                }
            }
            lists
                .into_iter()
                .map(|(tag, list)| (tag, Rc::new(list.into_iter().collect())))
                .collect()
        });
        tags.get(tag).cloned().unwrap_or_default()
    }

    fn property(&mut self, property: &'a str, span: Span) -> Resolved {
        if let Some(set) = self.properties.get(property) {
            return Ok(set.clone());
        }
        let set = (self.version).and_then(|version| unicode::property_set(version, property).ok());
        let set = Rc::new(set.ok_or_else(|| self.no_data(property, span))?);
        self.properties.insert(property, set.clone());
        Ok(set)
    }

    fn no_data(&self, property: &str, span: Span) -> Diagnostic {
        let message = format!("labels cannot be evaluated: lgrc has no data for `{property}`");
        let mut fault = Diagnostic::error(Code::UnavailableUnicodeVersion, span, message)
            .here("this needs the property");
        let latest = Version::LATEST;
        if unicode::property_set(latest, property) == Err(unicode::PropertyError::Unavailable) {
            let known = Vec::from_iter(unicode::property_names()).join(", ");
            return fault.help(format!("list the code points, or use one of {known}"));
        }
        fault.message += &match self.version {
            Some(version) => format!(" in Unicode {version}"),
            None => " in an undeclared Unicode version".to_owned(),
        };
        if let Some(declared) = &self.ruleset.meta.unicode_version {
            fault = fault.also(declared.span, "the ruleset declares this version");
        }
        fault.help(format!(
            "to evaluate with the data of another version, pass it: --unicode-version {latest}"
        ))
    }
}
