//! A ruleset that is written as its differences from published XML: `use "x.xml" without â`.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Lowering;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Authoring, Level, LevelSetting, Member, Meta, Text};
use crate::shorthand::modules::Tier;
use crate::shorthand::print;
use crate::shorthand::syntax::{Selection, Statement, StatementKind, Texts};
use crate::source::{FileId, Span};
use crate::unicode::{CodePointSet, describe};

type Repertoires = FxHashMap<Span, Rc<Vec<Text>>>;

/// What `only` or `without` names.
#[derive(Default)]
struct Chosen {
    code_points: CodePointSet,
    sequences: FxHashSet<Text>,
}

impl Chosen {
    /// Whether `only` lets a text through: it is named, or made of what is.
    fn covers(&self, text: &[char]) -> bool {
        self.sequences.contains(text) || text.iter().all(|&part| self.code_points.contains(part))
    }

    /// Whether `without` takes a text out: it is named, or would bring a named code point into a label.
    fn touches(&self, text: &[char]) -> bool {
        self.sequences.contains(text) || text.iter().any(|&part| self.code_points.contains(part))
    }
}

impl Lowering<'_> {
    /// Starts the table with those of the published `members` that the `use` line keeps.
    pub(super) fn select(
        &mut self,
        statements: &[(Tier, Statement)],
        mut members: Vec<Member>,
        repertoires: &Repertoires,
    ) {
        self.tier = Tier::User;
        let selections = statements
            .iter()
            .flat_map(|(_, statement)| match &statement.kind {
                StatementKind::Published(selections) => &selections[..],
                _ => &[],
            });
        // Each is read against the whole table, so that their order does not matter.
        let (mut only, mut without) = (Vec::new(), Vec::new());
        for selection in selections {
            let chosen = self.chosen(selection, &members, repertoires);
            if selection.is_only {
                &mut only
            } else {
                &mut without
            }
            .extend(chosen);
        }
        let is_taken_out =
            |text: &[char]| without.iter().any(|chosen: &Chosen| chosen.touches(text));
        let is_chosen = |text: &[char]| {
            !is_taken_out(text) && only.iter().all(|chosen: &Chosen| chosen.covers(text))
        };
        // `only` narrows the repertoire. What is outside it stays for as long as it blocks something inside.
        let kept = members.iter().filter(|member| {
            !member.text.is_empty() && !member.is_out_of_repertoire() && is_chosen(&member.text)
        });
        let targets: FxHashSet<&Text> = kept
            .flat_map(|member| &member.mappings)
            .map(|mapping| &mapping.target)
            .collect();
        let outside = members
            .iter()
            .filter(|member| member.is_out_of_repertoire() && targets.contains(&member.text));
        let blocking: FxHashSet<Text> = outside
            .map(|member| member.text.clone())
            .filter(|text| !is_taken_out(text))
            .collect();
        let idle: FxHashSet<Text> = members
            .iter()
            .filter(|member| !only.is_empty() && member.is_out_of_repertoire())
            .map(|member| member.text.clone())
            .filter(|text| !blocking.contains(text))
            .collect();
        let stays =
            |text: &Text| blocking.contains(text) || (is_chosen(text) && !idle.contains(text));
        members.retain_mut(|member| {
            member.mappings.retain(|mapping| stays(&mapping.target));
            stays(&member.text) && !(member.text.is_empty() && member.mappings.is_empty())
        });
        for member in members {
            self.add_member(member);
        }
    }

    fn chosen(
        &mut self,
        selection: &Selection,
        members: &[Member],
        repertoires: &Repertoires,
    ) -> Option<Chosen> {
        let published: CodePointSet = members
            .iter()
            .flat_map(|member| member.text.iter().copied())
            .collect();
        self.spend(members.len() / 64, 0, selection.span)?;
        let published_as = |text: &Text| {
            let place = members.binary_search_by(|member| member.text.cmp(text));
            place.ok().map(|place| &members[place])
        };
        let (mut ranges, mut sequences) = (Vec::new(), FxHashSet::default());
        for item in &selection.items {
            let span = item.texts.span();
            let mut listed = Chosen::default();
            match &item.texts {
                Texts::Class(class, _) => {
                    listed.code_points = (*self.listed_class(class, span, Some(members))?).clone()
                }
                Texts::MembersOf(_) if selection.is_only => {
                    listed = each_of(repertoires.get(&span)?)
                }
                // The other table's letters are often the look-alikes that this one must go on blocking.
                Texts::MembersOf(_) => {
                    let is_inside = |text: &&Text| {
                        published_as(text).is_some_and(|member| !member.is_out_of_repertoire())
                    };
                    let shared = repertoires.get(&span)?.iter().filter(is_inside);
                    listed = each_of(&Vec::from_iter(shared.cloned()))
                }
                Texts::Written(item) => match &item.last {
                    Some(last) => {
                        listed.code_points =
                            CodePointSet::from_ranges([self.range(item, last)?.into_inner()])
                    }
                    None => listed = each_of(&[self.text(&item.first)?]),
                },
            }
            self.spend(
                1 + (listed.code_points.ranges().len() + listed.sequences.len()) / 64,
                0,
                span,
            )?;
            let is_member = |text: &Text| published_as(text).is_some();
            let is_idle = listed.code_points.intersection(&published).is_empty()
                && !listed.sequences.iter().any(is_member);
            if is_idle && !matches!(item.texts, Texts::MembersOf(_)) {
                self.report.push(not_published(selection, span));
            }
            ranges.extend_from_slice(listed.code_points.ranges());
            sequences.extend(listed.sequences);
        }
        Some(Chosen {
            code_points: CodePointSet::from_ranges(ranges),
            sequences,
        })
    }

    /// Whether `text`, which a `char` statement lists at `span`, is refused for being there already.
    pub(super) fn is_published(&mut self, text: &Text, span: Span) -> bool {
        let listed = self.published_file.and_then(|file| {
            self.table
                .get(text)
                .filter(|member| member.span.file == file)
        });
        let Some((first, is_outside)) =
            listed.map(|member| (member.span, member.is_out_of_repertoire()))
        else {
            return false;
        };
        self.report.push_with(Code::DuplicateMember, span, || {
            let message = format!("the published table has {} already", describe(text));
            Diagnostic::error(Code::DuplicateMember, span, message).also(first, "published here")
                .help(match is_outside {
                    true => "there it is out of repertoire: no label may hold it, and it is listed to be a variant",
                    false => "to keep it as published, leave it out here",
                })
                .help(format!("to list it anew, with none of its tags and variants, add `without {}` to the `use` line", print::text(text)))
        });
        true
    }

    /// The user's arrow takes the place of a published mapping with its ends and context.
    /// The first `count` members are the published ones.
    pub(super) fn replace_published_mappings(&mut self, count: usize) {
        for member in &mut self.table.members[..count] {
            let published = member
                .mappings
                .partition_point(|mapping| Some(mapping.span.file) == self.published_file);
            let added = member.mappings.split_off(published);
            let keys: FxHashSet<_> = added.iter().map(|mapping| mapping.key()).collect();
            member
                .mappings
                .retain(|mapping| !keys.contains(&mapping.key()));
            member.mappings.extend(added);
        }
    }
}

fn each_of(texts: &[Text]) -> Chosen {
    let (single, sequences): (Vec<&Text>, Vec<&Text>) =
        texts.iter().partition(|text| text.len() == 1);
    Chosen {
        code_points: single.into_iter().map(|text| text[0]).collect(),
        sequences: sequences.into_iter().cloned().collect(),
    }
}

fn not_published(selection: &Selection, span: Span) -> Diagnostic {
    let fault = Diagnostic::error(Code::UnknownName, span, "the published table has no such member")
        .help("separate letters have commas between them, and an accented letter is one code point or two, as the table has it");
    match selection.is_only {
        true => fault.help("to add a member, list it with `char`"),
        false => fault,
    }
}

/// Fills in what the user's files leave unsaid. References add up, since published items cite them.
pub fn inherit_meta(meta: &mut Meta, published: Meta) {
    if meta.version.is_none() {
        (meta.version, meta.version_comment) = (published.version, published.version_comment);
    }
    meta.date = meta.date.take().or(published.date);
    meta.validity_start = meta.validity_start.take().or(published.validity_start);
    meta.validity_end = meta.validity_end.take().or(published.validity_end);
    meta.unicode_version = meta.unicode_version.take().or(published.unicode_version);
    meta.description = meta.description.take().or(published.description);
    if meta.languages.is_empty() {
        meta.languages = published.languages;
    }
    if meta.scopes.is_empty() {
        meta.scopes = published.scopes;
    }
    meta.references.splice(..0, published.references);
}

/// Taking members out leaves published rules unused and classes empty, and they are kept all the same.
pub fn spare_from_lints(file: FileId, authoring: &mut Authoring) {
    authoring.levels.extend(
        [Code::UnusedDefinition, Code::EmptyClass].map(|code| LevelSetting {
            code,
            level: Level::Allow,
            statement: None,
            span: Span::new(file, 0..0),
        }),
    );
}
