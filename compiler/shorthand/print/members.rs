//! The lists of members: `char`, `outside` and `reflexive`.

use super::layout::{Entry, LINES_IN_A_STATEMENT, Line, Shared, fill, group_by, wrapped};
use super::remarks::{Owner, Remarks};
use super::speller::Speller;
use crate::model::{Member, Names, Notes, Ruleset, standard};
use crate::shorthand::words;

/// A shorter run of code points is listed in full.
const SHORTEST_RANGE: usize = 3;

/// One line of a list, and the names of what is numbered in it.
struct Row {
    code: String,
    names: Option<String>,
}

/// What is said of a member's mapping to itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Reflexive<'a> {
    kind: &'a str,
    notes: &'a Notes,
}

impl<'a> Reflexive<'a> {
    /// The member's only reflexive mapping, if it has a type and no context.
    fn of(member: &'a Member) -> Option<Self> {
        let mut mappings = member.reflexive_mappings();
        let only = mappings
            .next()
            .filter(|first| first.context.is_none() && mappings.next().is_none())?;
        Some(Self {
            kind: only.kind.as_deref()?,
            notes: &only.notes,
        })
    }

    /// The most common one, if every member has a reflexive mapping.
    fn usual(ruleset: &'a Ruleset) -> Option<Self> {
        let members = || ruleset.nonempty_members();
        if members().any(|member| member.reflexive_mappings().next().is_none()) {
            return None;
        }
        let inside = members()
            .filter_map(Self::of)
            .filter(|reflexive| !reflexive.is_outside());
        let groups = group_by(inside, |&reflexive| reflexive);
        groups
            .into_iter()
            .max_by_key(|(_, alike)| alike.len())
            .map(|(usual, _)| usual)
    }

    /// The same, if parentheses can say it: empty ones would take the annotations of `usual`.
    fn beside(member: &'a Member, usual: Option<Self>) -> Option<Self> {
        let inherits = usual.is_some_and(|usual| !usual.notes.is_empty());
        Self::of(member).filter(|only| !(inherits && only.notes.is_empty()) || only.is_outside())
    }

    fn is_outside(self) -> bool {
        self.kind == standard::OUT_OF_REPERTOIRE
    }

    fn in_parentheses(self, usual: Option<Self>, speller: &Speller) -> String {
        let notes = words::notes(self.notes);
        match self.is_outside() {
            true => format!(" (outside{notes})"),
            false if usual.is_some_and(|usual| usual.notes == self.notes) => {
                format!(" (reflexive {})", speller.kind(self.kind))
            }
            false => format!(" (reflexive {}{notes})", speller.kind(self.kind)),
        }
    }
}

/// Each member once, in code point order. Neighbours of which the same is said share a statement.
pub fn declarations(ruleset: &Ruleset, remarks: &Remarks, speller: &mut Speller) -> Vec<Entry> {
    // Without one `char` statement, the file would be a sketch.
    let has_inside = ruleset
        .members
        .iter()
        .any(|member| !member.is_out_of_repertoire());
    let usual = Reflexive::usual(ruleset);
    let members: Vec<_> = ruleset
        .members
        .iter()
        .enumerate()
        .map(|(index, member)| {
            let reflexive = Reflexive::beside(member, usual)
                .filter(|&reflexive| Some(reflexive) != usual || member.text.is_empty());
            let said = (&member.contexts, &member.tags, &member.notes, reflexive);
            (&member.text[..], said, remarks.on(Owner::Member(index)))
        })
        .collect();
    let mut entries = Vec::new();
    for alike in
        members.chunk_by(|(_, said, _), (_, next, remarks)| said == next && remarks.is_empty())
    {
        let (_, (contexts, tags, notes, reflexive), remarks) = &alike[0];
        let texts: Vec<&[char]> = alike.iter().map(|&(text, ..)| text).collect();
        let is_bare = has_inside && contexts.is_empty() && tags.is_empty() && notes.is_empty();
        let outside = reflexive.filter(|reflexive| is_bare && reflexive.is_outside());
        let mut lines = match outside {
            Some(outside) => list(("outside", ""), &texts, (tags, outside.notes), speller),
            None => {
                let head = format!("{}char", words::contexts(*contexts));
                let suffix = reflexive.map(|reflexive| reflexive.in_parentheses(usual, speller));
                list(
                    (&head, &suffix.unwrap_or_default()),
                    &texts,
                    (tags, notes),
                    speller,
                )
            }
        };
        if outside.is_some() || tags.is_empty() && texts.iter().all(|text| text.len() != 1) {
            lines
                .iter_mut()
                .for_each(|line| line.ignores = Some(Shared::Tags));
        }
        lines[0].remarks.clone_from(remarks);
        entries.push(lines);
    }
    entries
}

/// The reflexive mappings with a type that do not stand beside their members.
pub fn reflexives(ruleset: &Ruleset, speller: &mut Speller) -> Vec<Entry> {
    let usual = Reflexive::usual(ruleset);
    let default = usual.map(|Reflexive { kind, notes }| {
        let remarks = vec!["Every member that is given no other reflexive mapping.".to_owned()];
        vec![Line {
            remarks,
            ..Line::new(format!("reflexive {}", speller.kind(kind)), notes)
        }]
    });
    let others = ruleset
        .members
        .iter()
        .filter(|member| Reflexive::beside(member, usual).is_none());
    let typed = others
        .flat_map(|member| member.reflexive_mappings())
        .filter(|mapping| mapping.kind.is_some());
    let groups = group_by(typed, |&mapping| {
        (
            mapping.kind.as_deref().unwrap_or_default(),
            &mapping.context,
            &mapping.notes,
        )
    });
    let listed = groups
        .into_iter()
        .map(|((kind, context, notes), mappings)| {
            let head = words::contexts(context)
                + &match kind {
                    standard::OUT_OF_REPERTOIRE => "outside".to_owned(),
                    _ => format!("reflexive {} for", speller.kind(kind)),
                };
            let texts: Vec<&[char]> = mappings.iter().map(|mapping| &mapping.target[..]).collect();
            list((&head, ""), &texts, (&Names::default(), notes), speller)
        });
    default.into_iter().chain(listed).collect()
}

/// The statements that list `texts`, which are in code point order, after `head` and each with `suffix`.
fn list(
    (head, suffix): (&str, &str),
    texts: &[&[char]],
    (tags, notes): (&Names, &Notes),
    speller: &mut Speller,
) -> Vec<Line> {
    let rows = rows(texts, suffix, speller);
    let statements = rows.chunks(LINES_IN_A_STATEMENT).filter_map(|rows| {
        let (last, earlier) = rows.split_last()?;
        let earlier = earlier.iter().map(|row| match &row.names {
            Some(names) => format!("{},  # {names}", row.code),
            None => format!("{},", row.code),
        });
        let lines: Vec<String> = earlier.chain([last.code.clone()]).collect();
        let is_in_comment = |names: &String| {
            notes
                .comment
                .as_ref()
                .is_some_and(|comment| comment.contains(names))
        };
        Some(Line {
            tags: tags.clone(),
            aside: last.names.clone().filter(|names| !is_in_comment(names)),
            ..Line::new(format!("{head} {}", wrapped(&lines)), notes)
        })
    });
    statements.collect()
}

/// What is shown as itself fills lines. What is numbered takes a line each, for its name.
fn rows(texts: &[&[char]], suffix: &str, speller: &mut Speller) -> Vec<Row> {
    let is_next = |left: &&[char], right: &&[char]| matches!((left, right), (&&[left], &&[right]) if left as u32 + 1 == right as u32 && speller.shows(left) == speller.shows(right));
    let runs: Vec<&[&[char]]> = texts.chunk_by(is_next).collect();
    let mut items = Vec::new();
    for run in runs {
        // The ends of a range of right-to-left letters would be displayed swapped.
        let is_range = run.len() >= SHORTEST_RANGE
            && !run.iter().any(|text| speller.is_right_to_left_word(text));
        if let (true, &[&[first], .., &[last]]) = (is_range, run) {
            items.push(Row {
                code: speller.range(first, last, Speller::text),
                names: speller.range_names(first, last),
            });
        } else {
            items.extend(run.iter().map(|text| Row {
                code: speller.text(text),
                names: speller.names(text),
            }));
        }
    }
    let mut rows = Vec::new();
    for alike in items.chunk_by(|left, right| left.names.is_none() && right.names.is_none()) {
        let lines = fill(alike.iter().map(|item| item.code.clone() + suffix), ",");
        rows.extend(lines.iter().map(|line| Row {
            code: line.trim_end_matches(',').to_owned(),
            names: alike[0].names.clone(),
        }));
    }
    rows
}
