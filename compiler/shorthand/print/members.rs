//! The lists of members: `char`, `outside` and `reflexive`.

use super::layout::{Entry, LINES_IN_A_STATEMENT, Line, fill, group_by, wrapped};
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

pub fn declarations(ruleset: &Ruleset, remarks: &Remarks, speller: &mut Speller) -> Vec<Entry> {
    // Without one `char` statement, the file would be a sketch.
    let has_inside = ruleset
        .members
        .iter()
        .any(|member| !member.is_out_of_repertoire());
    let members = ruleset
        .members
        .iter()
        .enumerate()
        .map(|(index, member)| (member, remarks.on(Owner::Member(index))));
    let declared = members.filter(|(member, remarks)| {
        !(has_inside && remarks.is_empty() && needs_no_declaration(member))
    });
    let mut groups = group_by(declared, |&(member, ref remarks)| {
        (
            &member.contexts,
            &member.tags,
            &member.notes,
            (!remarks.is_empty()).then_some(&member.text),
        )
    });
    // Code points go before sequences, so that each is named where it is declared.
    groups.sort_by_key(|(_, members)| members.iter().all(|(member, _)| member.text.len() != 1));
    let mut entries = Vec::new();
    for ((contexts, tags, notes, _), mut members) in groups {
        let remarks = std::mem::take(&mut members[0].1);
        let texts: Vec<&[char]> = members.iter().map(|(member, _)| &member.text[..]).collect();
        let mut lines = list(
            &format!("{}char", words::contexts(contexts)),
            &texts,
            (tags, notes),
            speller,
        );
        lines[0].remarks = remarks;
        entries.push(lines);
    }
    entries
}

/// Whether its `outside` statement says all that there is to say.
fn needs_no_declaration(member: &Member) -> bool {
    member.is_out_of_repertoire()
        && member.contexts.is_empty()
        && member.tags.is_empty()
        && member.notes.is_empty()
}

/// The reflexive mappings that have a type.
pub fn reflexives(ruleset: &Ruleset, speller: &mut Speller) -> Vec<Entry> {
    let typed = ruleset
        .mappings()
        .filter(|(member, mapping)| member.text == mapping.target);
    let typed = typed.filter_map(|(member, mapping)| {
        Some((
            member,
            (mapping.kind.as_deref()?, &mapping.context, &mapping.notes),
        ))
    });
    let mut groups = group_by(typed, |&(_, key)| key);

    let count = |member: &Member| member.reflexive_mappings().count();
    let is_complete = ruleset
        .members
        .iter()
        .all(|member| member.text.is_empty() || count(member) > 0);
    let can_be_default = |&place: &usize| {
        let ((kind, context, _), members) = &groups[place];
        is_complete
            && context.is_none()
            && *kind != standard::OUT_OF_REPERTOIRE
            && members
                .iter()
                .all(|(member, _)| !member.text.is_empty() && count(member) == 1)
    };
    let default = (0..groups.len())
        .filter(can_be_default)
        .max_by_key(|&place| groups[place].1.len());
    let default = default.map(|place| {
        let ((kind, _, notes), _) = groups.remove(place);
        let remarks = vec!["Every member that is given no other reflexive mapping.".to_owned()];
        vec![Line {
            remarks,
            ..Line::new(format!("reflexive {}", speller.kind(kind)), notes)
        }]
    });

    let listed = groups.into_iter().map(|((kind, context, notes), members)| {
        let head = match kind {
            standard::OUT_OF_REPERTOIRE => "outside".to_owned(),
            _ => format!("reflexive {} for", speller.kind(kind)),
        };
        let texts: Vec<&[char]> = members.iter().map(|(member, _)| &member.text[..]).collect();
        list(
            &(words::contexts(context) + &head),
            &texts,
            (&Names::default(), notes),
            speller,
        )
    });
    default.into_iter().chain(listed).collect()
}

/// The statements that list `texts`, which are in code point order, after `head`.
fn list(
    head: &str,
    texts: &[&[char]],
    (tags, notes): (&Names, &Notes),
    speller: &mut Speller,
) -> Vec<Line> {
    let rows = rows(texts, speller);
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
fn rows(texts: &[&[char]], speller: &mut Speller) -> Vec<Row> {
    let is_next = |left: &&[char], right: &&[char]| matches!((left, right), (&&[left], &&[right]) if left as u32 + 1 == right as u32 && speller.shows(left) == speller.shows(right));
    let runs: Vec<&[&[char]]> = texts.chunk_by(is_next).collect();
    let mut items = Vec::new();
    for run in runs {
        if let (true, &[&[first], .., &[last]]) = (run.len() >= SHORTEST_RANGE, run) {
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
        let lines = fill(alike.iter().map(|item| item.code.clone()), ",");
        rows.extend(lines.iter().map(|line| Row {
            code: line.trim_end_matches(',').to_owned(),
            names: alike[0].names.clone(),
        }));
    }
    rows
}
