//! One row for each member or, in a long repertoire, one tile.

use indexmap::IndexSet;
use minijinja::{Value, context};
use rustc_hash::FxHashMap;

use super::citations::citations;
use super::notes::SharedNotes;
use super::text::{glyph, numbers};
use super::{condition, fold};
use crate::model::{Mapping, Member, Ruleset};
use crate::report::stats::UNTYPED;
use crate::unicode::{name, script};

const MEMBERS_IN_A_BLOCK: usize = 500;
/// Rows take several times the room of tiles, on the screen and in the file.
const MOST_ROWS: usize = 1_000;

pub fn of(ruleset: &Ruleset, sets: &[Vec<&[char]>]) -> Value {
    let set_numbers: FxHashMap<&[char], usize> = (sets.iter().zip(1..))
        .flat_map(|(set, number)| set.iter().map(move |&text| (text, number)))
        .collect();
    // The empty text is listed only to be the source of mappings, which the sets show.
    let members: Vec<&Member> = ruleset.nonempty_members().collect();
    let is_long = members.len() > MOST_ROWS;
    let mut notes = SharedNotes::new();
    let caption = |member: &&Member| numbers(&member.text);
    let blocks = fold(&members, MEMBERS_IN_A_BLOCK, caption, |&member| {
        let mut name = names(&member.text);
        let comment = (member.notes.comment.as_deref()).filter(|&comment| comment != name);
        let note = is_long.then(|| {
            // `CJK UNIFIED IDEOGRAPH-4E00` says no more of its character than the number does.
            let stem = name.strip_suffix(&numbers(&member.text).replacen("U+", "-", 1));
            let stem = stem.map(str::to_owned).inspect(|_| name.clear());
            let annotations = (&member.tags, &member.contexts, &member.notes.refs);
            let key = (stem.clone(), scripts(&member.text), annotations);
            notes.number(key, || context! { name => stem, traits => traits(member) })
        });
        context! {
            glyph => glyph(&member.text),
            numbers => numbers(&member.text),
            name => name,
            is_outside => member.is_out_of_repertoire(),
            comment => comment,
            traits => (!is_long).then(|| traits(member)),
            note => note,
            set_number => set_numbers.get(&member.text[..]).copied(),
            reflexives => member.reflexive_mappings().map(reflexive).collect::<Value>(),
        }
    });
    context! { blocks, is_long, notes => notes.into_list() }
}

fn names(text: &[char]) -> String {
    let name = |&code_point| name(code_point).unwrap_or_else(|| "(no name)".to_owned());
    text.iter().map(name).collect::<Vec<_>>().join(" + ")
}

fn scripts(text: &[char]) -> String {
    let names: IndexSet<_> = text.iter().map(|&part| script(part).name).collect();
    Vec::from_iter(names).join(", ").replace('_', " ")
}

fn traits(member: &Member) -> Value {
    context! {
        scripts => scripts(&member.text),
        tags => member.tags.join(", "),
        contexts => member.contexts.iter().map(condition).collect::<Value>(),
        citations => citations(&member.notes),
    }
}

fn reflexive(mapping: &Mapping) -> Value {
    context! {
        kind => mapping.kind.as_deref().unwrap_or(UNTYPED),
        context => mapping.context.as_ref().map(condition),
    }
}
