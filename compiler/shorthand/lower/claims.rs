//! Checks what a statement claims after `where` or `=>`.

use super::Lowering;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Ruleset;
use crate::shorthand::modules::Tier;
use crate::shorthand::print;
use crate::shorthand::syntax::{Arrow, Claim, Literal, Statement, StatementKind};
use crate::source::Span;
use crate::unicode::describe;

impl Lowering<'_> {
    pub(super) fn check_claims(&mut self, statements: &[(Tier, Statement)], ruleset: &Ruleset) {
        for (tier, statement) in statements {
            let (StatementKind::Mappings(.., claims) | StatementKind::Sets(.., claims)) =
                &statement.kind
            else {
                continue;
            };
            self.tier = *tier;
            for claim in claims {
                let fault = match claim {
                    Claim::Element {
                        text,
                        is_element,
                        span,
                    } => self.refute_element(text, *is_element, *span, ruleset),
                    Claim::Maps(arrow) => self.refute_mapping(arrow, ruleset),
                };
                if let Some(fault) = fault.filter(|_| self.report.is_meaning_clear) {
                    self.report.push(fault);
                }
            }
        }
    }

    fn refute_element(
        &mut self,
        literal: &Literal,
        claimed: bool,
        span: Span,
        ruleset: &Ruleset,
    ) -> Option<Diagnostic> {
        let text = self.text(literal)?;
        let member = ruleset.member(&text);
        let is_element = member.is_some_and(|member| !member.is_out_of_repertoire());
        if is_element == claimed {
            return None;
        }
        let spelled = print::text(&text);
        let (truth, help) = match (member, is_element) {
            (_, true) => ("is", format!("to keep it out, add `outside {spelled}`")),
            (Some(_), false) => (
                "is not",
                "its `r-o` mapping keeps it out; remove that, or the claim".to_owned(),
            ),
            (None, false) => ("is not", format!("to let it in, add `char {spelled}`")),
        };
        let message = format!("{} {truth} in the repertoire", describe(&text));
        Some(
            Diagnostic::error(Code::FalseClaim, span, message)
                .here("but this says otherwise")
                .help(help),
        )
    }

    fn refute_mapping(&mut self, arrow: &Arrow, ruleset: &Ruleset) -> Option<Diagnostic> {
        let (source, target) = (
            self.text(&arrow.source.as_ref()?.first)?,
            self.text(&arrow.target.first)?,
        );
        let kind = arrow.kind.as_ref().map(|word| self.kind(word));
        let member = ruleset.member(&source).into_iter();
        let mut candidates = member.flat_map(|member| member.mappings_to(&target));
        if candidates.any(|mapping| kind.is_none() || mapping.kind == kind) {
            return None;
        }
        let typed = kind
            .map(|kind| format!(" of type `{kind}`"))
            .unwrap_or_default();
        let message = format!(
            "there is no mapping{typed} from {} to {}",
            describe(&source),
            describe(&target)
        );
        let fault = Diagnostic::error(Code::FalseClaim, arrow.span, message)
            .here("but this says that one follows");
        Some(
            fault.help(
                "what follows `=>` is only checked; to add a mapping, give it a line of its own",
            ),
        )
    }
}
