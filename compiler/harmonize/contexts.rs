//! Carries the context of a mapping over into another table.

use super::Table;
use crate::automata::ClassResolver;
use crate::model::{Body, ClassKind, Condition, Definition, Matcher, MatcherKind, Notes};
use crate::shorthand::print;
use crate::source::Span;

/// The context, with its rule added to `definitions` under a free name unless it is there already.
/// `None` if the rule cannot be written out, which is not so for a table that has an engine.
pub fn carry_over(
    from: &Table,
    context: &Condition,
    definitions: &mut Vec<Definition>,
) -> Option<Condition> {
    let mut classes = ClassResolver::new(from.ruleset, from.version);
    let mut rule = Definition {
        name: format!("harmonized-{}", context.rule).into(),
        body: Body::Rule(written_out(from, &context.rule, &mut classes)?),
        notes: Notes::default(),
        span: Span::default(),
    };
    for number in 2.. {
        match definitions.iter().find(|known| known.name == rule.name) {
            Some(known) if print::definition(known) == print::definition(&rule) => break,
            Some(_) => rule.name = format!("harmonized-{}-{number}", context.rule).into(),
            None => definitions.push(rule.clone()),
        }
    }
    Some(Condition {
        rule: rule.name,
        negated: context.negated,
    })
}

/// The parts of a rule, naming no rule, class, tag or reference: those mean nothing in the other table.
fn written_out<'a>(
    from: &Table<'a>,
    name: &str,
    classes: &mut ClassResolver<'a>,
) -> Option<Vec<Matcher>> {
    let rule = from
        .ruleset
        .definitions
        .iter()
        .find(|rule| *rule.name == *name)?;
    match &rule.body {
        Body::Rule(parts) => parts
            .iter()
            .map(|part| standalone(from, part, classes))
            .collect(),
        Body::Class(class) => Some(vec![Matcher::new(listed(class, classes)?, Span::default())]),
    }
}

fn standalone<'a>(
    from: &Table<'a>,
    matcher: &'a Matcher,
    classes: &mut ClassResolver<'a>,
) -> Option<Matcher> {
    let kind = match &matcher.kind {
        MatcherKind::Rule(name) => MatcherKind::Group(written_out(from, name, classes)?),
        MatcherKind::Class(class) => listed(class, classes)?,
        other => other.clone(),
    };
    let mut copy = Matcher {
        count: matcher.count,
        ..Matcher::new(kind, Span::default())
    };
    for (copied, part) in copy.children_mut().iter_mut().zip(matcher.children()) {
        *copied = standalone(from, part, classes)?;
    }
    Some(copy)
}

fn listed<'a>(class: &'a ClassKind, classes: &mut ClassResolver<'a>) -> Option<MatcherKind> {
    let set = classes.resolve(class, Span::default()).ok()?;
    Some(MatcherKind::Class(ClassKind::Listed((*set).clone())))
}
