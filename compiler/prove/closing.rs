//! The lines that stop a sequence from also being read as its parts.
//!
//! The first part is forbidden where the rest of the sequence follows. The longest match takes the
//! sequence there anyway, so if the two ask the same of what comes before, no label changes its
//! disposition.

use super::{Prover, Witness, in_shorthand};
use crate::engine::Step;
use crate::model::{
    Body, Class, ClassKind, Condition, Definition, Matcher, MatcherKind, Notes, Rewrite,
};
use crate::shorthand::print;
use crate::source::Span;
use crate::unicode::spell;

impl Prover<'_> {
    /// Advises how `part` can be kept from standing at the start of `sequence`.
    pub(super) fn advise_closing(&self, witness: &mut Witness, part: Step, sequence: Step) {
        let member = &self.ruleset.members[part.member as usize];
        let rest = &sequence.source(self.engine)[member.text.len()..];
        let text = in_shorthand(self.ruleset, &member.text);
        witness.member_to_change = Some(member.span);
        witness.point(
            member.span,
            format!(
                "{} can stand alone before {}",
                spell(&member.text),
                spell(rest)
            ),
        );
        let Some((rule, negated)) = self.closing_rule(&member.contexts, rest) else {
            return witness.advise(format!(
                "narrow the context of `char {text}`, so that it fails before {}",
                spell(rest)
            ));
        };
        let (line, is_new) = self.under_free_name(rule);
        let context = print::context(Some(&Condition {
            rule: line.name.clone(),
            negated,
        }));
        if is_new {
            witness.advise(format!(
                "to close that way, add this line: {}",
                on_one_line(&line)
            ));
        }
        if self.ruleset.authoring.is_sketch {
            witness.advise("only a `char` line can give a member a context, and once there is one, every member needs one: list them all");
        }
        let first = if is_new { "then" } else { "to close that way," };
        let old = print::context(member.contexts.first());
        witness.advise(format!(
            "{first} change `{old}char {text}` to `{context}char {text}`, on a line of its own"
        ));
        let definitions = self.ruleset.definitions_by_name();
        let may_look_ahead =
            |part: &Matcher| matches!(part.kind, MatcherKind::LookAhead(_) | MatcherKind::Rule(_));
        let is_safe = self.ruleset.members[sequence.member as usize]
            .contexts
            .iter()
            .all(|context| {
                member.contexts.contains(context)
                    && !definitions[&*context.rule].matchers().any(may_look_ahead)
            });
        witness.advise(match is_safe {
            true => "every valid label stays valid, but variants that only the parts gave are lost; `lgrc diff` shows them",
            false => "where the context of the sequence fails, its text is then invalid; `lgrc diff` shows what is lost",
        });
    }

    /// A rule that says what `contexts` do and also that `rest` does not follow, and whether it is
    /// one that must not match. `None` where a context looks ahead already in a way that must match.
    fn closing_rule(&self, contexts: &[Condition], rest: &[char]) -> Option<(Definition, bool)> {
        let word = |&part: &char| match part.is_ascii_alphanumeric() {
            true => part.to_string(),
            false => format!("{:04X}", part as u32),
        };
        let before = format!("before-{}", Vec::from_iter(rest.iter().map(word)).join("-"));
        let ahead = |part| matcher(MatcherKind::LookAhead(vec![matcher(part)]));
        let followed = vec![
            matcher(MatcherKind::Anchor),
            ahead(MatcherKind::Text(rest.into())),
        ];
        let (name, parts, negated) = match contexts {
            [] => (before, followed, true),
            [
                Condition {
                    rule,
                    negated: true,
                },
            ] => {
                let options = [
                    MatcherKind::Rule(rule.clone()),
                    MatcherKind::Group(followed),
                ];
                let either = MatcherKind::Choice(options.map(matcher).into());
                (format!("{rule}-or-{before}"), vec![matcher(either)], true)
            }
            [Condition { rule, .. }] => {
                let Body::Rule(parts) = &self.ruleset.definitions_by_name().get(&**rule)?.body
                else {
                    return None;
                };
                matches!(parts.last()?.kind, MatcherKind::Anchor).then_some(())?;
                let parts = [&parts[..], &[ahead(anything_but(rest))]].concat();
                (format!("{rule}-not-{before}"), parts, false)
            }
            _ => return None,
        };
        let (name, body) = (name.into(), Body::Rule(parts));
        Some((
            Definition {
                name,
                body,
                notes: Notes::default(),
                span: Span::default(),
            },
            negated,
        ))
    }

    /// The rule, renamed if its name means something else, and whether it has yet to be added.
    fn under_free_name(&self, mut rule: Definition) -> (Definition, bool) {
        let (defined, stem) = (self.ruleset.definitions_by_name(), rule.name.clone());
        for number in 2.. {
            match defined.get(&*rule.name) {
                Some(known) if on_one_line(known) == on_one_line(&rule) => return (rule, false),
                Some(_) => rule.name = format!("{stem}-{number}").into(),
                None => break,
            }
        }
        (rule, true)
    }
}

fn matcher(kind: MatcherKind) -> Matcher {
    Matcher::new(kind, Span::default())
}

/// Matches at the start of any text that does not begin with `text`, which is not empty.
fn anything_but(text: &[char]) -> MatcherKind {
    let (first, rest) = text.split_at(1);
    let kind = ClassKind::Listed(first.iter().copied().collect());
    let listed = Class {
        kind,
        notes: Notes::default(),
        span: Span::default(),
    };
    let mut options = vec![
        MatcherKind::Class(ClassKind::Complement(listed.into())),
        MatcherKind::End,
    ];
    if !rest.is_empty() {
        let parts = [MatcherKind::Text(first.into()), anything_but(rest)];
        options.push(MatcherKind::Group(parts.map(matcher).into()));
    }
    MatcherKind::Choice(options.into_iter().map(matcher).collect())
}

/// Without its annotations, whose comments would end the line.
fn on_one_line(rule: &Definition) -> String {
    let mut bare = Definition {
        notes: Notes::default(),
        ..rule.clone()
    };
    let rewrite = Rewrite {
        name: &Clone::clone,
        tag: &Clone::clone,
        annotations: &|notes, _| *notes = Notes::default(),
    };
    rewrite.body(&mut bare.body);
    Vec::from_iter(print::definition(&bare).lines().map(str::trim)).join(" ")
}
