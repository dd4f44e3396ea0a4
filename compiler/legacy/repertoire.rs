//! Gathers entries into members and mappings.

use std::collections::{BTreeMap, btree_map};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::entry::Item;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::model::standard::BLOCKED;
use crate::model::{Mapping, Member, Name, NamePool, Names, Notes, Text};
use crate::source::Span;
use crate::unicode::describe;

/// What a column says of the variants in it.
#[derive(Clone, PartialEq)]
pub enum Role {
    /// The one preferred column of RFC 3743 stands for both of the four-column form.
    Preferred,
    Simplified,
    Traditional,
    /// What the member is compared as.
    Form,
    Typed(Name),
    Other,
}

/// What one line or row says.
pub struct Listing {
    pub subject: Item,
    /// The end of the range that `subject` starts.
    pub last: Option<char>,
    pub variants: Vec<(Item, Role)>,
    pub tags: Vec<Name>,
    pub comment: String,
    pub span: Span,
}

#[derive(Default)]
struct Variant {
    simplified: bool,
    traditional: bool,
    stated: Option<Name>,
    refs: Vec<Name>,
    span: Span,
}

impl Variant {
    /// The type of the mapping. `None` for a self-mapping that says nothing.
    fn kind(&self, is_reflexive: bool) -> Option<&str> {
        let (plain, reflexive) = match (self.simplified, self.traditional) {
            _ if self.stated.is_some() => return self.stated.as_deref(),
            (true, true) => ("both", "r-both"),
            (true, false) => ("simp", "r-simp"),
            (false, true) => ("trad", "r-trad"),
            (false, false) => return (!is_reflexive).then_some(BLOCKED),
        };
        Some(if is_reflexive { reflexive } else { plain })
    }
}

#[derive(Default)]
struct Row {
    comment: Option<Arc<str>>,
    refs: Vec<Name>,
    /// Those of each of its rows.
    tags: SmallVec<[Names; 1]>,
    variants: BTreeMap<Text, Variant>,
    span: Span,
    /// Where it is first listed again.
    repeat: Option<Span>,
}

#[derive(Default)]
pub struct Repertoire {
    /// Some variant has the role `Form`.
    pub has_forms: bool,
    rows: BTreeMap<Text, Row>,
    /// Repeats count, since they cost time.
    members: usize,
    mappings: usize,
}

impl Repertoire {
    /// Returns the comment if there is no member to carry it, as for a repeated entry.
    pub fn add(&mut self, listing: Listing) -> Result<Option<Arc<str>>, Box<Diagnostic>> {
        let (first, span) = (listing.subject.text[0], listing.span);
        let others = (first..=listing.last.unwrap_or(first)).skip(1);
        self.members += 1 + others.size_hint().0;
        self.mappings += listing.variants.len();
        self.check_limits(span)?;
        self.has_forms |= listing.variants.iter().any(|(_, role)| *role == Role::Form);

        let words = listing
            .comment
            .split(|character: char| character.is_whitespace() || character.is_control());
        let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
        let comment: Option<Arc<str>> = (!words.is_empty()).then(|| words.join(" ").into());
        let tags = Names::distinct(listing.tags);
        for code_point in others {
            self.row([code_point][..].into(), &comment, &tags, span);
        }
        let row = self.row(listing.subject.text, &comment, &tags, span);
        row.refs.extend(listing.subject.refs);
        for (item, role) in listing.variants {
            let variant = row.variants.entry(item.text).or_insert_with(|| Variant {
                span,
                ..Variant::default()
            });
            variant.simplified |= matches!(role, Role::Preferred | Role::Simplified);
            variant.traditional |= matches!(role, Role::Preferred | Role::Traditional);
            variant.refs.extend(item.refs);
            if let Role::Typed(kind) = role
                && *variant.stated.get_or_insert_with(|| kind.clone()) != kind
            {
                let error =
                    Diagnostic::error(Code::UnreadableLine, span, "one variant is given two types");
                return Err(error
                    .also(variant.span, "first given here")
                    .help("keep the one that is meant")
                    .into());
            }
        }
        Ok(comment.filter(|comment| row.comment.as_ref() != Some(comment)))
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Whether `code_point` is a member, or starts one.
    pub fn lists(&self, code_point: char) -> bool {
        let next = self.rows.range(Text::from_slice(&[code_point])..).next();
        next.is_some_and(|(text, _)| text[0] == code_point)
    }

    fn row(
        &mut self,
        text: Text,
        comment: &Option<Arc<str>>,
        tags: &Names,
        span: Span,
    ) -> &mut Row {
        match self.rows.entry(text) {
            btree_map::Entry::Vacant(vacant) => vacant.insert(Row {
                comment: comment.clone(),
                tags: [tags.clone()].into(),
                span,
                ..Row::default()
            }),
            btree_map::Entry::Occupied(occupied) => {
                let row = occupied.into_mut();
                row.repeat.get_or_insert(span);
                row.tags.extend(
                    Some(tags)
                        .filter(|&tags| row.tags.last() != Some(tags))
                        .cloned(),
                );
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
        let (mut kinds, mut lists) = (NamePool::default(), FxHashMap::default());
        let mut notes = |comment, refs: Vec<Name>| {
            let shared = lists
                .entry(refs)
                .or_insert_with_key(|refs| Names::distinct(refs.clone()));
            let refs = shared.clone();
            Notes { comment, refs }
        };
        let members = self.rows.into_iter().map(|(text, mut row)| {
            let mut mappings = Vec::new();
            for (target, variant) in row.variants {
                let Some(kind) = variant.kind(target == text) else {
                    row.refs.extend(variant.refs);
                    continue;
                };
                mappings.push(Mapping {
                    target,
                    kind: Some(kinds.intern(kind)),
                    context: None,
                    notes: notes(None, variant.refs),
                    span: variant.span,
                });
            }
            Member {
                text,
                tags: match &row.tags[..] {
                    [only] => only.clone(),
                    all => {
                        Names::distinct(all.iter().flat_map(|tags| tags.iter().cloned()).collect())
                    }
                },
                notes: notes(row.comment, row.refs),
                mappings,
                span: row.span,
                ..Member::default()
            }
        });
        members.collect()
    }
}
