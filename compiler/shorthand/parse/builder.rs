//! The state shared by all that turns pest's pairs into the tree; names and annotations.

use std::ops::Range;
use std::slice::SliceIndex;

use super::grammar::{Pair, Pairs, Rule, next, optional};
use crate::diagnostic::{Code, Diagnostic, closest};
use crate::limits;
use crate::model::{Level, LevelSetting, NamePool};
use crate::shorthand::syntax::{Annotations, Word};
use crate::shorthand::vocabulary::ANNOTATIONS;
use crate::source::{FileId, Span};

/// Past this many faults, the file is unlikely to be shorthand at all.
pub const MOST_FAULTS: usize = 100;

pub type Built<T> = Result<T, Box<Diagnostic>>;

pub fn syntax(span: Span, message: impl Into<String>) -> Diagnostic {
    Diagnostic::error(Code::Syntax, span, message)
}

pub fn refuse<T>(span: Span, message: impl Into<String>, help: impl Into<String>) -> Built<T> {
    Err(syntax(span, message).help(help).into())
}

pub fn limit(span: Span, message: String, help: &str) -> Box<Diagnostic> {
    Diagnostic::error(Code::LimitExceeded, span, message)
        .help(help)
        .into()
}

pub fn too_deep(span: Span) -> Box<Diagnostic> {
    let message = format!("this is nested more than {} deep", limits::NESTING);
    limit(
        span,
        message,
        "look for brackets that are left open, or write it more flatly",
    )
}

#[derive(Default)]
pub struct Builder {
    pub file: FileId,
    /// Where the current statement starts. The positions of pairs count from here.
    pub offset: usize,
    pub levels: Vec<LevelSetting>,
    pub unknown_lints: Vec<Diagnostic>,
    /// How many groups of annotations have been built.
    pub annotated: usize,
    pub names: NamePool,
}

impl Builder {
    pub fn at(&self, range: Range<usize>) -> Span {
        Span::new(
            self.file,
            self.offset + range.start..self.offset + range.end,
        )
    }

    pub fn span(&self, pair: &Pair) -> Span {
        let span = pair.as_span();
        self.at(span.start()..span.end())
    }

    /// A name or string, bare or in any quotes.
    pub fn word(&mut self, pair: &Pair) -> Built<Word> {
        self.word_of(pair.as_str(), self.span(pair))
    }

    pub fn words(&mut self, pairs: Pairs, rule: Rule) -> Built<Vec<Word>> {
        let wanted = pairs.filter(|pair| pair.as_rule() == rule);
        wanted.map(|pair| self.word(&pair)).collect()
    }

    pub fn note(&mut self, pair: &Pair) -> Word {
        Word {
            name: self.names.intern(pair.as_str()["##".len()..].trim()),
            span: self.span(pair),
        }
    }

    /// The annotations that come next, if any do.
    pub fn annotated(&mut self, pairs: &mut Pairs) -> Built<Annotations> {
        optional(pairs, Rule::annotations)
            .map_or(Ok(Annotations::default()), |pair| self.annotations(pair))
    }

    pub fn annotations(&mut self, pair: Pair) -> Built<Annotations> {
        let span = self.span(&pair);
        self.annotated += 1;
        let (mut comment, mut refs, mut tags) = (None, Vec::new(), Vec::new());
        for annotation in pair.into_inner() {
            if annotation.as_rule() == Rule::numbered_refs {
                let numbers = annotation.as_str()["@ref(".len()..].trim_end_matches(')');
                refs.extend(numbers.split(", ").map(|number| self.names.intern(number)));
                continue;
            }
            let span = self.span(&annotation);
            let mut pairs = annotation.into_inner();
            let key = next(&mut pairs);
            let values = self.words(pairs, Rule::name)?;
            match (key.as_str(), &values[..]) {
                ("@comment", [value]) if comment.is_none() => comment = Some(value.name.clone()),
                ("@comment", _) => return Err(second_comment(span).into()),
                ("@ref", _) => refs.extend(values.into_iter().map(|word| word.name)),
                ("@tag", _) => tags.extend(values),
                ("@allow", _) => self.set_levels(Level::Allow, &values, Some(span)),
                (other, _) => return Err(unknown_annotation(other, self.span(&key)).into()),
            }
        }
        Ok(Annotations {
            comment,
            refs: refs.into_iter().collect(),
            tags: tags.into_iter().map(|word| word.name).collect(),
            span,
        })
    }

    pub fn block_annotations(&mut self, with_start: Pair) -> Built<Annotations> {
        let mut pairs = with_start.into_inner();
        let mut annotations = self.annotated(&mut pairs)?;
        if let Some(note) = pairs.find(|pair| pair.as_rule() == Rule::note) {
            let note = self.note(&note);
            if annotations.comment.replace(note.name).is_some() {
                return Err(second_comment(note.span).into());
            }
        }
        Ok(annotations)
    }

    pub fn set_levels(&mut self, level: Level, codes: &[Word], statement: Option<Span>) {
        for word in codes {
            match Code::parse(&word.name) {
                Some(code) => self.levels.push(LevelSetting {
                    code,
                    level,
                    statement,
                    span: word.span,
                }),
                None if self.unknown_lints.len() < MOST_FAULTS => {
                    self.unknown_lints.push(unknown_lint(word))
                }
                None => {}
            }
        }
    }

    /// Gives the `@allow` among `levels` their reach, which is known only once it has been read.
    pub fn bound_allowances(
        &mut self,
        levels: impl SliceIndex<[LevelSetting], Output = [LevelSetting]>,
        reach: Span,
    ) {
        for setting in &mut self.levels[levels] {
            setting.statement = setting.statement.and(Some(reach));
        }
    }
}

pub fn second_comment(span: Span) -> Diagnostic {
    Diagnostic::error(Code::DuplicateAnnotation, span, "an item can have only one comment")
        .help("join the texts in one `@comment(\"…\")` or `##`; a remark after a single `#` stays out of the XML")
}

fn unknown_annotation(key: &str, span: Span) -> Diagnostic {
    let help = match (key, closest(key, ANNOTATIONS)) {
        ("@when" | "@not-when", _) => {
            "a context goes first: `final: char a` or `!final: char a`".to_owned()
        }
        ("@type", _) => "a type is glued to its arrow: `A blocked--> B`".to_owned(),
        (_, Some(meant)) => format!("did you mean `{meant}`?"),
        _ => "the annotations are `@comment`, `@ref`, `@tag` and `@allow`".to_owned(),
    };
    syntax(span, format!("there is no annotation `{key}`")).help(help)
}

fn unknown_lint(word: &Word) -> Diagnostic {
    let help = match closest(&word.name, Code::ALL.iter().map(|code| code.as_str())) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => {
            "write the code that a message shows in brackets, such as `untyped-mapping`".to_owned()
        }
    };
    let message = format!("there is no lint `{}`", word.name);
    Diagnostic::error(Code::UnknownLint, word.span, message).help(help)
}
