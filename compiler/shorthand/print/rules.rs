//! Classes, rules and actions.

use super::layout::{Line, WIDTH, fill, wrapped};
use super::speller::Speller;
use crate::model::{Action, Body, Class, ClassKind, Count, Definition, Matcher, MatcherKind};
use crate::shorthand::format::{INDENT, format};
use crate::shorthand::words;
use crate::source::FileId;
use crate::unicode::CodePointSet;

pub fn action(action: &Action, is_first: bool, speller: &Speller) -> Line {
    let mut conditions = Vec::new();
    if let Some(condition) = &action.condition {
        let not = if condition.negated { "!" } else { "" };
        conditions.push(format!("{not}match {}", words::reference(&condition.rule)));
    }
    if let Some(trigger) = &action.trigger {
        let types = trigger.types.iter().map(|kind| speller.kind(kind));
        let types = Vec::from_iter(types).join(" or ");
        conditions.push(format!("{} = {types}", trigger.quantifier.as_str()));
    }
    let head = match (conditions.is_empty(), is_first) {
        (true, _) => "else".to_owned(),
        (false, true) => format!("if {}", conditions.join(" and ")),
        (false, false) => format!("else if {}", conditions.join(" and ")),
    };
    Line::new(
        format!("{head} => {}", words::name(&action.disposition)),
        &action.notes,
    )
}

/// The definition's annotations go after its name, where no part can be taken to own them.
pub fn definition(definition: &Definition, speller: &Speller) -> Line {
    let (keyword, body) = match &definition.body {
        Body::Class(kind) => ("class", class(kind, speller)),
        Body::Rule(parts) => ("rule", rule(parts, speller)),
    };
    let mut notes = definition.notes.clone();
    let comment = notes.comment.take_if(|text| words::fits_after_hashes(text));
    let annotations = words::notes(&notes);
    let mut code = format!(
        "{keyword} {}{annotations} = {body}",
        words::reference(&definition.name)
    );
    // The formatter knows how far to indent inside nested brackets.
    if let Some(Ok(indented)) = code
        .contains('\n')
        .then(|| format(&code, FileId::default()))
    {
        code = indented.trim_end().to_owned();
    }
    Line::commented(code, comment.as_deref())
}

/// The code points that are written out in it.
pub fn code_points(definition: &Definition) -> Vec<char> {
    let mut found = Vec::new();
    for matcher in definition.matchers() {
        if let MatcherKind::Text(text) = &matcher.kind {
            found.extend(text);
        }
    }
    for (kind, _) in definition.classes() {
        if let ClassKind::Listed(set) = kind {
            found.extend(set.ranges().iter().flat_map(|&(first, last)| [first, last]));
        }
    }
    found
}

fn rule(parts: &[Matcher], speller: &Speller) -> String {
    match parts {
        [only] if only.is_bare() && matches!(only.kind, MatcherKind::Choice(_)) => {
            choice(only.children(), speller)
        }
        [] => "()".to_owned(),
        _ => sequence(parts, speller),
    }
}

fn choice(options: &[Matcher], speller: &Speller) -> String {
    let options = options.iter().map(|option| match &option.kind {
        MatcherKind::Group(parts) if option.is_bare() && !parts.is_empty() => {
            sequence(parts, speller)
        }
        _ => part(option, speller),
    });
    let options: Vec<String> = options.collect();
    match options
        .iter()
        .map(|option| option.chars().count() + 3)
        .sum::<usize>()
        > WIDTH
    {
        true => options.join(&format!("\n{INDENT}| ")),
        false => options.join(" | "),
    }
}

fn sequence(parts: &[Matcher], speller: &Speller) -> String {
    let parts = parts.iter().map(|matcher| match &matcher.kind {
        MatcherKind::LookBehind(side) | MatcherKind::LookAhead(side) if matcher.is_bare() => {
            sequence(side, speller)
        }
        _ => part(matcher, speller),
    });
    parts.collect::<Vec<_>>().join(" ")
}

fn part(matcher: &Matcher, speller: &Speller) -> String {
    let atom = match &matcher.kind {
        MatcherKind::Any => ".".to_owned(),
        MatcherKind::Start => "start".to_owned(),
        MatcherKind::End => "end".to_owned(),
        MatcherKind::Anchor => "_".to_owned(),
        MatcherKind::Text(text) => speller.exact_text(text),
        MatcherKind::Rule(name) => words::reference(name),
        MatcherKind::Class(kind @ (ClassKind::Named(_) | ClassKind::Listed(_))) => {
            class(kind, speller)
        }
        MatcherKind::Class(kind) => format!("[{}]", class(kind, speller)),
        MatcherKind::Group(parts) => format!("({})", sequence(parts, speller)),
        MatcherKind::Choice(options) => format!("({})", choice(options, speller)),
        MatcherKind::LookBehind(parts) => format!("look-behind({})", sequence(parts, speller)),
        MatcherKind::LookAhead(parts) => format!("look-ahead({})", sequence(parts, speller)),
    };
    atom + &matcher.count.map(count).unwrap_or_default() + &words::notes(&matcher.notes)
}

fn count(Count { min, max }: Count) -> String {
    match (min, max) {
        (0, Some(1)) => "?".to_owned(),
        (0, None) => "*".to_owned(),
        (1, None) => "+".to_owned(),
        (_, None) => format!("{{{min},}}"),
        (_, Some(max)) if max == min => format!("{{{min}}}"),
        (_, Some(max)) => format!("{{{min},{max}}}"),
    }
}

fn class(kind: &ClassKind, speller: &Speller) -> String {
    let sign = match kind {
        ClassKind::Named(name) => return words::reference(name),
        ClassKind::Tag(tag) => return format!("tag:{}", words::name(tag)),
        ClassKind::Property(property) => return property.to_string(),
        ClassKind::Listed(set) => return listed(set, speller),
        ClassKind::Complement(inner) if inner.notes.is_empty() => {
            return format!("!{}", operand(inner, speller));
        }
        ClassKind::Complement(inner) => return format!("!({})", operand(inner, speller)),
        ClassKind::Union(_) => " |",
        ClassKind::Intersection(_) => " &",
        ClassKind::Difference(_) => " -",
        ClassKind::SymmetricDifference(_) => " ^",
    };
    wrapped(&fill(
        kind.operands().iter().map(|inner| operand(inner, speller)),
        sign,
    ))
}

fn operand(operand: &Class, speller: &Speller) -> String {
    let (written, notes) = (class(&operand.kind, speller), words::notes(&operand.notes));
    match operand.kind.operands().len() {
        0 | 1 => written + &notes,
        _ => format!("({written}){notes}"),
    }
}

fn listed(set: &CodePointSet, speller: &Speller) -> String {
    let items = set
        .ranges()
        .iter()
        .flat_map(|&(first, last)| match last as u32 - first as u32 {
            0 | 1 => (first..=last)
                .map(|code_point| speller.exact_text(&[code_point]))
                .collect(),
            _ => vec![speller.range(first, last, Speller::exact_text)],
        });
    format!("[{}]", wrapped(&fill(items, ",")))
}
