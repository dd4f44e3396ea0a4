//! Comments, references and tags: RFC 7940 sections 5.4 and 5.5.

use rustc_hash::FxHashSet;

use super::spelling::{self, Seen};
use crate::diagnostic::{Code, Findings, quoted};
use crate::model::{Definition, Names, Notes, Ruleset};
use crate::source::Span;

struct Annotations<'a> {
    declared: FxHashSet<&'a str>,
    comments: Seen,
    refs: Seen,
    tags: Seen,
    findings: &'a mut Findings,
}

pub fn check(ruleset: &Ruleset, findings: &mut Findings) {
    let mut annotations = Annotations {
        declared: ruleset
            .meta
            .references
            .iter()
            .map(|reference| &*reference.id)
            .collect(),
        comments: Seen::default(),
        refs: Seen::default(),
        tags: Seen::default(),
        findings,
    };
    for member in &ruleset.members {
        annotations.tags(&member.tags, member.span);
        annotations.notes(&member.notes, member.span);
        for mapping in &member.mappings {
            annotations.notes(&mapping.notes, mapping.span);
        }
    }
    for definition in &ruleset.definitions {
        annotations.definition(definition);
    }
    for action in &ruleset.actions {
        annotations.notes(&action.notes, action.span);
    }
}

impl Annotations<'_> {
    fn definition(&mut self, definition: &Definition) {
        self.notes(&definition.notes, definition.span);
        for matcher in definition.matchers() {
            self.part(&matcher.notes, matcher.can_cite(), matcher.span);
        }
        for operand in definition
            .classes()
            .into_iter()
            .flat_map(|(kind, _)| kind.operands())
        {
            self.part(&operand.notes, operand.kind.can_cite(), operand.span);
        }
    }

    fn part(&mut self, notes: &Notes, takes_refs: bool, span: Span) {
        if takes_refs || notes.refs.is_empty() {
            return self.notes(notes, span);
        }
        let message = "this part of a rule or class cannot cite a reference";
        let help = "move the `ref` to the definition; within one, only literal text, a group and a class that is written out can have it";
        self.findings
            .error(Code::MisplacedAnnotation, span, message, help);
    }

    fn notes(&mut self, notes: &Notes, span: Span) {
        if let Some(comment) = notes
            .comment
            .as_deref()
            .filter(|&comment| self.comments.is_new(comment))
        {
            spelling::text(comment, "the comment", span, self.findings);
        }
        if notes.refs.is_empty() || !self.refs.is_new(&notes.refs[..]) {
            return;
        }
        self.repeats(&notes.refs, "reference", span);
        for id in notes
            .refs
            .iter()
            .filter(|&id| !self.declared.contains(&**id))
        {
            let message = format_args!("there is no reference with the id {}", quoted(id));
            let help = "declare it among the references in `meta`, or remove the citation";
            self.findings
                .error(Code::UnknownReference, span, message, help);
        }
    }

    fn tags(&mut self, tags: &Names, span: Span) {
        if !tags.is_empty() && self.tags.is_new(&tags[..]) {
            self.repeats(tags, "tag", span);
            tags.iter()
                .for_each(|tag| spelling::token(tag, "tag", span, self.findings));
        }
    }

    fn repeats(&mut self, sorted: &Names, what: &str, span: Span) {
        for run in sorted
            .chunk_by(|left, right| left == right)
            .filter(|run| run.len() > 1)
        {
            let message = format_args!("the {what} {} is given more than once", quoted(&run[0]));
            let help = "give it once";
            self.findings
                .error(Code::DuplicateAnnotation, span, message, help);
        }
    }
}
