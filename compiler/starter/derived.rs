//! The frame of a table that is written as its differences from another.

use crate::diagnostic::Code;
use crate::engine::Engine;
use crate::model::{Body, Definition, MatcherKind, Ruleset, Text};
use crate::shorthand::print;

/// How many members are tried for a label to test.
const TRIED: usize = 2_000;

/// `path` leads from the new file to `base`. `allowed` has the lints that `base` fails, each with why.
pub fn derived(
    base: &Ruleset,
    engine: Option<&Engine>,
    path: &str,
    is_xml: bool,
    allowed: &[(Code, String)],
) -> String {
    let path = print::string(path);
    let labels = engine.map_or_else(Vec::new, |engine| valid_labels(base, engine));
    let mut text = "\
# A table that is written as its differences from another. As it stands it has the same labels and
# variants; add to it below. Text after `#` is a comment.
#
#   lgrc build FILE       checks this file, runs its tests, and writes the whole table as XML
#   lgrc diff BASE FILE   shows what your changes do to labels

# Each line here takes the place of the other table's. The rest of its header is kept.
meta {
  version 1
  # date 2030-01-31
  # scope domain example
  # description \"What this table is for\"
}

"
    .to_owned();
    for (code, reason) in allowed {
        text += &format!("# {reason}\nallow {code}\n\n");
    }
    text += "# Your `if` lines go here, above the `use` line: the first one that fits a label decides.\n\n";
    let example = labels
        .last()
        .map_or("a".to_owned(), |label| print::text(&label[..1]));
    text += &match is_xml {
        true => format!("# To take members out, go on with `without {example}`. To keep only some, with `only {example}`.\n"),
        false => "# To take members out with `without` or `only`, build that file, and name its XML here.\n".to_owned(),
    };
    text += &format!("use {path}\n\n# Add members with `char`, and variants with `~`.\n");
    for switch in base
        .definitions
        .iter()
        .filter(|rule| is_xml && is_switched_off(rule))
    {
        let name = &switch.name;
        text += &format!(
            "\n# No label matches `{name}`, so what needs it is switched off. To switch it on:\n"
        );
        text += &format!("# rule {name} = start .* end\n");
    }
    if !labels.is_empty() {
        text +=
            "\n# Tests run at each build, and stay out of the XML. Add words of the language.\n";
    }
    for (label, engine) in labels.iter().take(1).zip(engine) {
        let disposition = print::name(engine.cascade.name(engine.verdict(label).disposition));
        text += &format!("test {} => {disposition}\n", print::text(label));
    }
    text
}

/// Members that are labels by themselves, or failing that when doubled; letters before digits.
fn valid_labels(base: &Ruleset, engine: &Engine) -> Vec<Text> {
    let mut members: Vec<_> = base
        .members
        .iter()
        .take(TRIED)
        .map(|member| &member.text)
        .collect();
    members.sort_by_key(|text| !text.first().is_some_and(|first| first.is_alphabetic()));
    let doubled = members.iter().map(|text| Text::from_slice(&text.repeat(2)));
    let labels = members.iter().map(|&text| text.clone()).chain(doubled);
    labels
        .filter(|label| !label.is_empty() && engine.accepts(label))
        .take(2)
        .collect()
}

/// `start end`, by which reference tables hold members and variants in reserve.
fn is_switched_off(definition: &Definition) -> bool {
    matches!(&definition.body, Body::Rule(parts) if matches!(&parts[..],
        [first, last] if matches!((&first.kind, &last.kind), (MatcherKind::Start, MatcherKind::End))))
}
