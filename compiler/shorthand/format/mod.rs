//! Gives shorthand its one style. Comments and the author's line breaks stay where they are.

mod spacing;
mod spelling;
mod writer;

use super::parse::grammar::{Pair, Rule};
use super::parse::parse;
use crate::diagnostic::{Code, Diagnostic};
use crate::limits;
use crate::source::FileId;
use spacing::Spacing;
use writer::Writer;

pub const INDENT: &str = "  ";

/// Fails with the syntax errors of `text`, if it has any.
pub fn format(text: &str, file: FileId) -> Result<String, Vec<Diagnostic>> {
    let mut writer = Writer::default();
    let mut done = 0;
    let mut faults = parse(text, file, limits::TOKENS, &mut |offset, pair| {
        writer.between(&text[done..offset], 0, &Spacing::default());
        statement(pair, &mut writer);
        done = offset + pair.as_str().len();
    })
    .diagnostics;
    faults.retain(|fault| fault.code != Code::UnknownLint);
    if !faults.is_empty() {
        return Err(faults);
    }
    writer.between(&text[done..], 0, &Spacing::default());
    Ok(writer.finish())
}

/// The leaves of the parse are tokens. Keywords, some signs, space and comments lie between them.
fn statement(statement: &Pair, writer: &mut Writer) {
    let source = statement.as_str();
    let pairs = || statement.clone().into_inner().flatten();
    let spacing = Spacing::of(pairs());
    let head = pairs().next().map(|head| head.as_rule());
    writer.start_statement(head == Some(Rule::block_end));
    let mut done = 0;
    for leaf in pairs().filter(is_token) {
        let start = leaf.as_span().start();
        writer.between(&source[done..start], done, &spacing);
        match leaf.as_rule() {
            Rule::note => writer.comment(leaf.as_str()),
            rule => writer.token(
                &spelling::of(&leaf),
                spacing.before(start),
                rule == Rule::block_start,
            ),
        }
        done = leaf.as_span().end();
    }
    writer.between(&source[done..], done, &spacing);
    writer.end_statement(pairs().any(|pair| pair.as_rule() == Rule::block_start));
}

/// `allocates nothing` has no pairs inside it, yet may have space and comments.
fn is_token(pair: &Pair) -> bool {
    !pair.as_str().is_empty()
        && pair.as_rule() != Rule::allocates
        && pair.clone().into_inner().is_empty()
}
