//! One row for each member.

use minijinja::{Value, context};
use rustc_hash::FxHashMap;

use super::text::{glyph, numbers};
use super::{citations, condition, fold};
use crate::model::{Mapping, Member, Ruleset};
use crate::report::stats::UNTYPED;
use crate::unicode::name;

const ROWS_IN_A_BLOCK: usize = 500;

pub fn blocks(ruleset: &Ruleset, sets: &[Vec<&[char]>]) -> Value {
    let set_numbers: FxHashMap<&[char], usize> = (sets.iter().zip(1..))
        .flat_map(|(set, number)| set.iter().map(move |&text| (text, number)))
        .collect();
    // The empty text is listed only to be the source of mappings, which the sets show.
    let members: Vec<&Member> = (ruleset.members.iter())
        .filter(|member| !member.text.is_empty())
        .collect();
    fold(
        &members,
        ROWS_IN_A_BLOCK,
        |member| numbers(&member.text),
        |member| row(member, set_numbers.get(&member.text[..]).copied()),
    )
}

fn row(member: &Member, set: Option<usize>) -> Value {
    let names: Vec<String> = (member.text.iter())
        .map(|&code_point| name(code_point).unwrap_or_else(|| "(no name)".to_owned()))
        .collect();
    let name = names.join(" + ");
    let comment = member.notes.comment.as_deref();
    context! {
        glyph => glyph(&member.text),
        numbers => numbers(&member.text),
        name => name.as_str(),
        is_outside => member.is_out_of_repertoire(),
        comment => comment.filter(|&comment| comment != name),
        tags => member.tags.join(", "),
        contexts => member.contexts.iter().map(condition).collect::<Value>(),
        citations => citations(&member.notes),
        set_number => set,
        reflexives => member.reflexive_mappings().map(reflexive).collect::<Value>(),
    }
}

fn reflexive(mapping: &Mapping) -> Value {
    context! {
        kind => mapping.kind.as_deref().unwrap_or(UNTYPED),
        context => mapping.context.as_ref().map(condition),
    }
}
