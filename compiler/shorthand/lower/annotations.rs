//! What comments, references and tags an item gets, and where none may stand.

use super::Lowering;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Notes;
use crate::shorthand::parse::second_comment;
use crate::shorthand::syntax::{Annotations, Statement};
use crate::source::Span;

impl Lowering<'_> {
    /// All that `written`, the statement's `##` comment and the blocks around it say of an item.
    pub(super) fn annotations(
        &mut self,
        written: &Annotations,
        statement: &Statement,
    ) -> Annotations {
        let mut all = written.within(&statement.inherited);
        if let Some(note) = &statement.note {
            if written.comment.is_some() {
                self.report
                    .push(second_comment(note.span).also(written.span, "the other is here"));
            }
            all.comment = Some(note.name.clone());
        }
        all
    }

    /// The same, for an item that can carry no tags.
    pub(super) fn notes(&mut self, written: &Annotations, statement: &Statement) -> Notes {
        self.refuse_tags(written);
        self.annotations(written, statement).notes()
    }

    pub(super) fn refuse_tags(&mut self, annotations: &Annotations) {
        if !annotations.tags.is_empty() {
            let help = "put it on a `char` statement: `char a @tag(letter)`";
            self.misplaced(annotations.span, "only a member can carry a tag", help);
        }
    }

    pub(super) fn misplaced(&mut self, span: Span, message: &str, help: &str) {
        let fault = Diagnostic::error(Code::MisplacedAnnotation, span, message);
        self.report.push(fault.help(help));
    }
}
