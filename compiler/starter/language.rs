//! A ruleset of one language's letters, with the rules that IDNA2008 sets for them, and tests.

use std::collections::{BTreeMap, BTreeSet};

use super::letters::{Letters, Refusal, UNICODE};
use crate::check::idna_context;
use crate::label::protocol;
use crate::model::{Member, Ruleset, Text};
use crate::shorthand::print::{self, PrintOptions};
use crate::unicode::{code_points, general_category, is_mark, is_right_to_left};

/// More optional letters than this are a second repertoire, and are not listed.
const MOST_OPTIONAL: usize = 200;
const ON_A_LINE: usize = 10;

pub fn for_language(tag: &str) -> Result<String, Refusal> {
    let letters = Letters::of(tag)?;
    let tag = &letters.tag;
    let mut text = format!(
        "\
# The letters are those that Unicode CLDR lists for `{tag}`, and the rules those that IDNA2008 sets for
# them. That is a start: which letters the zone needs, which of them are variants, and how they may
# combine is for you to say. Text after `#` is a comment.
#
#   lgrc build FILE                     checks this file, runs its tests, and writes the XML
#   lgrc check FILE --warn confusable   lists look-alikes that are no variants yet

meta {{
  version 1
  language {tag}
  # scope domain example
  unicode-version {UNICODE}
}}

use std::idna

{}
char 0..9
!hyphen-minus-disallowed: char \"-\"
",
        statements(&letters.main)
    );
    if (1..=MOST_OPTIONAL).contains(&letters.optional.len()) {
        text += "\n# CLDR also has these, for loan words, older spellings and numbers. To add a line, remove its `#`.\n";
        text += &commented(&letters.optional);
    }
    if !letters.disallowed.is_empty() {
        let numbers: Vec<_> = letters
            .disallowed
            .iter()
            .map(|text| code_points(text))
            .collect();
        text += "\n# Left out, since no domain name can hold them:\n";
        text.extend(
            numbers
                .chunks(ON_A_LINE)
                .map(|line| format!("# {}\n", line.join(", "))),
        );
    }
    // The rules cover the optional lines too, so that adding one leaves the table sound.
    let any = |has: fn(char) -> bool| {
        (letters.main.iter().chain(&letters.optional)).any(|text| has(text[0]))
    };
    if any(is_mark) {
        text += "
# A label may not start with a combining mark.
rule leading-combining-mark = start [gc:Mn | gc:Mc]
if match leading-combining-mark => invalid
";
    }
    if any(is_right_to_left) {
        text += "\n# The rule of RFC 5893 for right-to-left labels.\nuse std::bidi\n";
    }
    text += "\n# Tests run at each build, and stay out of the XML. Add words of the language.\n";
    text.extend(tests(&letters.main));
    Ok(text)
}

/// The `char` statements, as `import` would write them.
fn statements(texts: &BTreeSet<Text>) -> String {
    let member = |text: &Text| Member {
        text: text.clone(),
        contexts: idna_context(text[0]).into_iter().collect(),
        ..Member::default()
    };
    let ruleset = Ruleset {
        members: texts
            .iter()
            .filter(|text| text[..] != ['-'])
            .map(member)
            .collect(),
        ..Ruleset::default()
    };
    print::print(&ruleset, &PrintOptions::default())
}

/// Statements that are each whole on their line, so that any can be taken into use. Digits stand apart.
fn commented(texts: &BTreeSet<Text>) -> String {
    let mut lists: BTreeMap<_, Vec<String>> = BTreeMap::new();
    for text in texts.iter().filter(|text| text[..] != ['-']) {
        let kind = (
            general_category(text[0]) == "Nd",
            print::context(idna_context(text[0]).as_ref()),
        );
        lists.entry(kind).or_default().push(print::text(text));
    }
    let mut lines = String::new();
    for ((_, context), list) in lists {
        lines.extend(
            list.chunks(ON_A_LINE)
                .map(|line| format!("# {context}char {}\n", line.join(", "))),
        );
    }
    lines
}

/// Labels on both sides of each rule. What is expected of them is what IDNA2008 itself says.
fn tests(texts: &BTreeSet<Text>) -> Vec<String> {
    let singles = || {
        texts
            .iter()
            .filter(|text| text.len() == 1)
            .map(|text| text[0])
    };
    let is_letter = |&next: &char| matches!(general_category(next), "Ll" | "Lo" | "Lu");
    let letters: Vec<char> = singles().filter(is_letter).collect();
    let (Some(&first), Some(&last)) = (letters.first(), letters.last()) else {
        return Vec::new();
    };
    let middle = letters[letters.len() / 2];
    let mut labels = vec![
        vec![first, middle, last],
        vec![first, '-', last, '1'],
        vec!['-', first],
    ];
    if let Some(mark) = singles().find(|&next| is_mark(next)) {
        labels.push(vec![mark, middle]);
    }
    if is_right_to_left(first) {
        labels.push(vec!['1', first]);
    }
    for sign in singles().filter(|&next| idna_context(next).is_some()) {
        let neighbour = if sign == '\u{B7}' { 'l' } else { middle };
        labels.extend([vec![neighbour, sign, neighbour], vec![sign]]);
    }
    let test = |label: &[char], is_valid| {
        let disposition = if is_valid { "valid" } else { "invalid" };
        format!("test {} => {disposition}\n", print::text(label))
    };
    let mut tests: Vec<_> = labels
        .iter()
        .map(|label| test(label, protocol::fault(label).is_none()))
        .collect();
    let foreign = ['q', 'ŧ', 'ψ']
        .into_iter()
        .find(|next| !letters.contains(next));
    tests.extend(foreign.map(|foreign| test(&[foreign], false)));
    tests
}
