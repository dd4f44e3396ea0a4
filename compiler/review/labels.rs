//! `labels`: none is valid in the table and invalid in the reference.

use super::refusals::{Reason, Refusal, refusals};
use super::{Compiled, Remark};
use crate::automata::Budget;
use crate::compare::{Comparer, never_meets};
use crate::search::SearchResult;
use crate::unicode::{describe, spell};

pub const HOLDS: &str = "every label that is valid here is valid in the reference";

pub fn check(table: Compiled, reference: Compiled, budget: &Budget) -> Vec<Remark> {
    let mut remarks = refusals(table.engine, reference, budget)
        .remarks(|refusal| failure(table, reference, refusal));
    if remarks.is_empty() {
        remarks.push(
            match Comparer::new(reference.engine, table.engine, budget).lost_label() {
                SearchResult::Witness(difference) => stricter(table, &difference.label),
                _ => Remark::pass(HOLDS),
            },
        );
    }
    remarks
}

fn failure(table: Compiled, reference: Compiled, refusal: Refusal) -> Remark {
    let Refusal {
        label,
        at,
        reason,
        mut words,
    } = refusal;
    let member_there = |text: &[char]| Some(reference.ruleset.member(text)?.span);
    let mut in_table = table.member_span(&label, at);
    let (help, in_reference) = match reason {
        Reason::Absent(code_point) => {
            words = format!("{} is not in its repertoire", describe(&[code_point]));
            let help =
                "take the code point out of the table, or tell the reviewer why it is needed";
            (help.to_owned(), member_there(&[code_point]))
        }
        Reason::Stranded(_) => {
            let help = "list the reference's sequences in place of the code point alone";
            (help.to_owned(), None)
        }
        Reason::Context(text, condition)
            if never_meets(reference.ruleset, reference.engine, &condition) =>
        {
            words = format!(
                "{} is switched off there, by the context `{condition}`, which no label meets",
                describe(&text)
            );
            let help = "tell the reviewer that you switch it on, if the reference's description \
                        offers that; or take it out of the table";
            (help.to_owned(), member_there(&text))
        }
        Reason::Context(text, condition) => {
            let help = format!(
                "give the member the reference's context `{condition}`, or take it out of the table"
            );
            (help, member_there(&text))
        }
        Reason::Action(number) => {
            in_table = table.action_span(table.engine.verdict(&label)).or(in_table);
            let help = format!(
                "refuse these labels as the reference's action {} does, ahead of any action that accepts them",
                number + 1
            );
            let action = reference.ruleset.actions.get(number);
            (help, action.map(|action| action.span))
        }
    };
    let message = format!(
        "{} is valid here and invalid in the reference: {words}",
        spell(&label)
    );
    Remark::fail(message, help)
        .witness(&label, None)
        .at(in_table, in_reference)
}

fn stricter(table: Compiled, label: &[char]) -> Remark {
    let reason = table.engine.reason(label, table.engine.verdict(label));
    Remark::note(format!(
        "{HOLDS}. The table is stricter: it refuses {}, since {reason}",
        spell(label)
    ))
    .witness(label, None)
}
