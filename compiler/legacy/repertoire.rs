//! Gathers entries into members and mappings.

use std::collections::{BTreeMap, btree_map};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::entry::Entry;
use super::layout::{Layout, Preference};
use super::line::Line;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::{Mapping, Member, Name, Names, Notes, Text};
use crate::source::Span;
use crate::unicode::describe;

#[derive(Default)]
struct Variant<'a> {
    preference: Preference,
    refs: Vec<&'a str>,
    span: Span,
}

#[derive(Default)]
struct Row<'a> {
    comment: Option<Arc<str>>,
    refs: Vec<&'a str>,
    variants: BTreeMap<Text, Variant<'a>>,
    span: Span,
    /// Where it is first listed again.
    repeat: Option<Span>,
}

pub struct Repertoire<'a> {
    layout: Layout,
    rows: BTreeMap<Text, Row<'a>>,
    /// Repeats count, since they cost time.
    members: usize,
    mappings: usize,
}

impl<'a> Repertoire<'a> {
    pub fn new(layout: Layout) -> Self {
        Self {
            layout,
            rows: BTreeMap::new(),
            members: 0,
            mappings: 0,
        }
    }

    /// Returns the line's comment if there is no member to carry it, as for a repeated entry.
    pub fn add(
        &mut self,
        entry: Entry<'a>,
        line: &Line<'a>,
    ) -> Result<Option<&'a str>, Box<Diagnostic>> {
        self.layout.admit(&entry, line)?;
        let first = entry.subject.text[0];
        let others = (first..=entry.last.unwrap_or(first)).skip(1);
        self.members += 1 + others.size_hint().0;
        self.mappings += entry.columns.iter().map(Vec::len).sum::<usize>();
        self.check_limits(line.span)?;

        let words = [entry.caption, line.comment].into_iter().flatten();
        let words: Vec<&str> = words
            .flat_map(|text| {
                text.split(|character: char| character.is_whitespace() || character.is_control())
            })
            .filter(|word| !word.is_empty())
            .collect();
        let comment: Option<Arc<str>> = (!words.is_empty()).then(|| words.join(" ").into());
        for code_point in others {
            self.row([code_point][..].into(), &comment, line.span);
        }
        let layout = self.layout;
        let row = self.row(entry.subject.text, &comment, line.span);
        row.refs.extend(entry.subject.refs);
        for (column, items) in entry.columns.into_iter().enumerate() {
            for item in items {
                let variant = row.variants.entry(item.text).or_insert_with(|| Variant {
                    span: line.span,
                    ..Variant::default()
                });
                variant.preference.add(layout, column);
                variant.refs.extend(item.refs);
            }
        }
        Ok(line.comment.filter(|_| row.comment != comment))
    }

    fn row(&mut self, text: Text, comment: &Option<Arc<str>>, span: Span) -> &mut Row<'a> {
        match self.rows.entry(text) {
            btree_map::Entry::Vacant(vacant) => vacant.insert(Row {
                comment: comment.clone(),
                span,
                ..Row::default()
            }),
            btree_map::Entry::Occupied(occupied) => {
                let row = occupied.into_mut();
                row.repeat.get_or_insert(span);
                row
            }
        }
    }

    fn check_limits(&self, span: Span) -> Result<(), Box<Diagnostic>> {
        for (count, limit, what) in [
            (self.members, limits::MEMBERS, "code points and sequences"),
            (self.mappings, limits::MAPPINGS, "variants"),
        ] {
            if count > limit {
                let message = format!("the table lists more than {limit} {what}");
                let error = Diagnostic::error(Code::LimitExceeded, span, message);
                return Err(Box::new(error.help("look for repeated lines and ranges")));
            }
        }
        Ok(())
    }

    /// One note for all the entries that are listed more than once.
    pub fn repeats(&self) -> Option<Diagnostic> {
        let mut repeated = self
            .rows
            .iter()
            .filter_map(|(text, row)| Some((text, row.span, row.repeat?)));
        let (text, first, again) = repeated.next()?;
        let message = format!("{} is listed more than once", describe(text));
        let note = Diagnostic::warning(Code::TableNote, again, message)
            .also(first, "first listed here")
            .help("it gets the variants of all its lines");
        Some(match repeated.count() {
            0 => note,
            others => note.help(format!("other entries that are repeated: {others}")),
        })
    }

    pub fn into_members(self) -> Vec<Member> {
        let mut names = SharedNames::default();
        let members = self.rows.into_iter().map(|(text, mut row)| {
            let mut mappings = Vec::new();
            for (target, variant) in row.variants {
                let Some(kind) = variant.preference.kind(target == text) else {
                    row.refs.extend(variant.refs);
                    continue;
                };
                mappings.push(Mapping {
                    target,
                    kind: Some(names.one(kind)),
                    context: None,
                    notes: names.notes(None, variant.refs),
                    span: variant.span,
                });
            }
            Member {
                text,
                notes: names.notes(row.comment, row.refs),
                mappings,
                span: row.span,
                ..Member::default()
            }
        });
        members.collect()
    }
}

#[derive(Default)]
struct SharedNames<'a> {
    single: FxHashMap<&'a str, Name>,
    lists: FxHashMap<Vec<&'a str>, Names>,
}

impl<'a> SharedNames<'a> {
    fn one(&mut self, name: &'a str) -> Name {
        self.single
            .entry(name)
            .or_insert_with(|| name.into())
            .clone()
    }

    fn notes(&mut self, comment: Option<Arc<str>>, mut refs: Vec<&'a str>) -> Notes {
        refs.sort_unstable();
        refs.dedup();
        let shared = self.lists.entry(refs);
        let refs = shared.or_insert_with_key(|refs| refs.iter().map(|&id| id.into()).collect());
        Notes {
            comment,
            refs: refs.clone(),
        }
    }
}
