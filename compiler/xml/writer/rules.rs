//! The `rules` element.

use rustc_hash::FxHashMap;

use super::markup::{Markup, push_code_point};
use crate::model::{
    Action, Body, ClassKind, Count, Definition, Matcher, MatcherKind, Notes, Ruleset,
};
use crate::unicode::{CodePointSet, IDNA_PREFIX, Version, property_set};

pub fn write(xml: &mut Markup, ruleset: &Ruleset) {
    if ruleset.definitions.is_empty() && ruleset.actions.is_empty() {
        return;
    }
    xml.start("rules");
    let mut sorted: Vec<&Definition> = ruleset.definitions.iter().collect();
    sorted.sort_by_key(|&definition| (matches!(definition.body, Body::Rule(_)), &definition.name));
    let mut unwritten = ruleset.definitions_by_name();
    let version = ruleset.meta.declared_unicode_version();
    for definition in sorted {
        write_definition(xml, &definition.name, &mut unwritten, version);
    }
    for action in &ruleset.actions {
        write_action(xml, action);
    }
    xml.end();
}

/// Writes it after all that it uses, unless it has been written already.
fn write_definition(
    xml: &mut Markup,
    name: &str,
    unwritten: &mut FxHashMap<&str, &Definition>,
    version: Option<Version>,
) {
    let Some(definition) = unwritten.remove(name) else {
        return;
    };
    for (used, _) in definition.references() {
        write_definition(xml, used, unwritten, version);
    }
    match &definition.body {
        Body::Class(kind) => write_class(xml, kind, Some(name), None, &definition.notes, version),
        Body::Rule(parts) => {
            xml.start("rule")
                .attribute("name", name)
                .notes(&definition.notes);
            parts
                .iter()
                .for_each(|part| write_matcher(xml, part, version));
            xml.end();
        }
    }
}

fn write_class(
    xml: &mut Markup,
    kind: &ClassKind,
    name: Option<&str>,
    count: Option<Count>,
    notes: &Notes,
    version: Option<Version>,
) {
    // RFC 7940 has no such property, so other tools need the code points.
    if let ClassKind::Property(property) = kind
        && property.starts_with(IDNA_PREFIX)
        && let Some(Ok(set)) = version.map(|version| property_set(version, property))
    {
        return write_class(xml, &ClassKind::Listed(set), name, count, notes, version);
    }
    let (element, source) = match kind {
        ClassKind::Named(other) => ("class", Some(("by-ref", other))),
        ClassKind::Tag(tag) => ("class", Some(("from-tag", tag))),
        ClassKind::Property(property) => ("class", Some(("property", property))),
        ClassKind::Listed(set) if set.is_empty() => ("complement", None),
        ClassKind::Listed(_) => ("class", None),
        ClassKind::Complement(_) => ("complement", None),
        ClassKind::Union(_) => ("union", None),
        ClassKind::Intersection(_) => ("intersection", None),
        ClassKind::Difference(_) => ("difference", None),
        ClassKind::SymmetricDifference(_) => ("symmetric-difference", None),
    };
    xml.start(element).optional("name", name);
    if let Some((attribute, value)) = source {
        xml.attribute(attribute, value);
    }
    xml.optional("count", count.map(spell_count).as_deref())
        .notes(notes);
    match kind {
        // The schema has no empty list.
        ClassKind::Listed(set) if set.is_empty() => {
            xml.start("class").end_with(&spell_set(&set.complement()))
        }
        ClassKind::Listed(set) => return xml.end_with(&spell_set(set)),
        _ => {}
    }
    for operand in kind.operands() {
        write_class(xml, &operand.kind, None, None, &operand.notes, version);
    }
    xml.end();
}

fn write_matcher(xml: &mut Markup, matcher: &Matcher, version: Option<Version>) {
    match &matcher.kind {
        MatcherKind::Class(kind) => {
            return write_class(xml, kind, None, matcher.count, &matcher.notes, version);
        }
        MatcherKind::Any => xml.start("any"),
        MatcherKind::Start => xml.start("start"),
        MatcherKind::End => xml.start("end"),
        MatcherKind::Anchor => xml.start("anchor"),
        MatcherKind::Text(text) => xml.start("char").code_points("cp", text),
        MatcherKind::Rule(name) => xml.start("rule").attribute("by-ref", name),
        MatcherKind::Group(_) => xml.start("rule"),
        MatcherKind::Choice(_) => xml.start("choice"),
        MatcherKind::LookBehind(_) => xml.start("look-behind"),
        MatcherKind::LookAhead(_) => xml.start("look-ahead"),
    };
    xml.optional("count", matcher.count.map(spell_count).as_deref())
        .notes(&matcher.notes);
    matcher
        .children()
        .iter()
        .for_each(|part| write_matcher(xml, part, version));
    xml.end();
}

fn write_action(xml: &mut Markup, action: &Action) {
    xml.start("action")
        .attribute("disp", &action.disposition)
        .conditions(["match", "not-match"], action.condition.as_slice());
    if let Some(trigger) = &action.trigger {
        xml.list(trigger.quantifier.as_str(), &trigger.types);
    }
    xml.notes(&action.notes).end();
}

fn spell_count(Count { min, max }: Count) -> String {
    match max {
        None => format!("{min}+"),
        Some(max) if max == min => min.to_string(),
        Some(max) => format!("{min}:{max}"),
    }
}

fn spell_set(set: &CodePointSet) -> String {
    let mut list = String::new();
    for &(first, last) in set.ranges() {
        push_code_point(&mut list, first);
        if first < last {
            list.push('-');
            push_code_point(&mut list, last);
        }
        list.push(' ');
    }
    list.pop();
    list
}
