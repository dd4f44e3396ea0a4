//! Rules with parameters, which are written out where they are used.

use std::mem::replace;

use rustc_hash::FxHashMap;

use super::{Lowering, recursive};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{ClassKind, Matcher, MatcherKind, Text};
use crate::shorthand::parse::syntax;
use crate::shorthand::syntax::{Body, Definition, Pattern, Word};
use crate::source::Span;

/// What the parameters of the template at hand stand for.
pub type Arguments<'a> = FxHashMap<&'a str, Matcher>;

impl<'a> Lowering<'a> {
    /// A copy of what a parameter stands for.
    pub(super) fn argument(
        &mut self,
        argument: &Matcher,
        depth: usize,
        span: Span,
    ) -> Option<Matcher> {
        self.spend(0, depth, span)?;
        let (parts, height) = measure(argument);
        // A bracket gives up to three levels: choice, group and look-around.
        self.spend(parts, depth + height / 3, span)?;
        Some(argument.clone())
    }

    pub(super) fn call(
        &mut self,
        word: &Word,
        patterns: &'a [Pattern],
        outer: &Arguments,
        depth: usize,
    ) -> Option<Matcher> {
        let values: Vec<_> = patterns
            .iter()
            .map(|pattern| self.pattern(pattern, outer, depth + 1))
            .collect();
        let help = format!("for a group after it, leave a space: `{} (…)`", word.name);
        if outer.contains_key(&*word.name) {
            let fault = syntax(word.span, "a parameter takes no arguments");
            return self.report.refuse(fault, help);
        }
        let entry = self.look_up(word, "rule")?;
        let template = entry.value;
        if template.parameters.is_empty() {
            return self.wrong_kind(word, entry, "it is given arguments", &help);
        } else if template.parameters.len() != values.len() {
            let wanted = format!(
                "the number of arguments is {}, not {}",
                values.len(),
                template.parameters.len()
            );
            let help = format!("write `{}`", signature(template));
            return self.wrong_kind(word, entry, &wanted, &help);
        } else if self.open.contains(&entry.span) {
            let message = format!("`{}` is expanded inside itself", word.name);
            let fault = recursive(word.span, message).also(entry.span, "defined here");
            let help = "to repeat something, use a count such as `*` or `+`";
            return self.report.refuse(fault, help);
        }
        let names = template.parameters.iter().map(|word| &*word.name);
        let arguments = names
            .zip(values)
            .map(|(name, value)| Some((name, unwrap(value?))))
            .collect::<Option<_>>()?;
        let caller = replace(&mut self.tier, entry.tier);
        let expanded = self.expand(template, &arguments, depth + 1);
        self.tier = caller;
        expanded
    }

    fn expand(
        &mut self,
        template: &'a Definition,
        arguments: &Arguments,
        depth: usize,
    ) -> Option<Matcher> {
        let Body::Rule(pattern) = &template.body else {
            return None;
        };
        self.expanded_templates.insert(template.name.span);
        if arguments.len() < template.parameters.len() {
            let fault = Diagnostic::error(
                Code::DuplicateDefinition,
                template.name.span,
                "two parameters of this rule have one name",
            );
            self.report.push(fault.help("rename one of them"));
        }
        self.inside(template.name.span, |this| {
            this.pattern(pattern, arguments, depth)
        })
    }

    /// Expands a template that nothing else does, so that its faults are found all the same.
    pub(super) fn try_out(&mut self, template: &'a Definition) {
        let stand_in = Matcher::new(
            MatcherKind::Text(Text::from_slice(&['a'])),
            template.name.span,
        );
        let arguments: Arguments = template
            .parameters
            .iter()
            .map(|word| (&*word.name, stand_in.clone()))
            .collect();
        self.expand(template, &arguments, 0);
    }
}

pub fn signature(template: &Definition) -> String {
    let parameters: Vec<&str> = template.parameters.iter().map(|word| &*word.name).collect();
    format!("{}({})", template.name.name, parameters.join(", "))
}

/// An argument of one part is that part, so that it can stand in a class or carry a count.
fn unwrap(mut argument: Matcher) -> Matcher {
    match &mut argument.kind {
        MatcherKind::Group(parts)
            if parts.len() == 1
                && !matches!(
                    parts[0].kind,
                    MatcherKind::Anchor | MatcherKind::Start | MatcherKind::End
                ) =>
        {
            parts.remove(0)
        }
        _ => argument,
    }
}

/// How many parts it has, and how many levels.
fn measure(matcher: &Matcher) -> (usize, usize) {
    fn sum(sizes: impl Iterator<Item = (usize, usize)>, step: usize) -> (usize, usize) {
        sizes.fold((1, 0), |(parts, height), child| {
            (parts + child.0, height.max(child.1 + step))
        })
    }
    fn class(kind: &ClassKind) -> (usize, usize) {
        match kind {
            ClassKind::Listed(set) => (1 + set.ranges().len() / 8, 0),
            _ => sum(
                kind.operands().iter().map(|operand| class(&operand.kind)),
                3,
            ),
        }
    }
    match &matcher.kind {
        MatcherKind::Class(kind) => class(kind),
        MatcherKind::Text(text) => (1 + text.len() / 16, 0),
        _ => sum(matcher.children().iter().map(measure), 1),
    }
}
