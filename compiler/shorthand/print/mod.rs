//! Writes a model as the shorthand that a person would write, in the formatter's style.

mod layout;
mod members;
mod meta;
mod remarks;
mod rules;
mod speller;
mod variants;

pub use super::words::{contexts as context, name, string};

use super::words;
use crate::diagnostic::Code;
use crate::model::{Action, Definition, Mapping, Member, Ruleset};
use layout::{Line, Page};
use remarks::{Owner, Remarks};
use speller::Speller;

#[derive(Clone, Debug, Default)]
pub struct PrintOptions {
    /// Lints to write an `allow` line for, each with the comment that says why.
    pub allow: Vec<(Code, String)>,
}

pub fn print(ruleset: &Ruleset, options: &PrintOptions) -> String {
    let mut speller = Speller::for_ruleset(ruleset);
    let remarks = Remarks::of(ruleset);
    let mut page = Page::default();

    page.remarks(&remarks.on(Owner::File));
    page.gap();
    meta::write(&ruleset.meta, &mut page);
    page.gap();
    for (code, reason) in &options.allow {
        page.remarks(std::slice::from_ref(reason));
        page.text(&format!("allow {code}"));
    }
    page.gap();
    for kind in &speller.literal_kinds {
        page.text(&format!("type {kind} = {kind}"));
    }
    page.gap();
    page.entries(members::declarations(ruleset, &remarks, &mut speller));
    page.gap();
    page.entries(members::reflexives(ruleset, &mut speller));
    page.gap();
    page.entries(variants::entries(ruleset, &speller));
    page.gap();
    for (index, definition) in ruleset.definitions.iter().enumerate() {
        page.remarks(&remarks.on(Owner::Definition(index)));
        page.remarks(&speller.new_names(rules::code_points(definition)));
        page.line(&rules::definition(definition, &speller));
    }
    page.gap();
    for (index, action) in ruleset.actions.iter().enumerate() {
        page.remarks(&remarks.on(Owner::Action(index)));
        page.line(&rules::action(action, index == 0, &speller));
    }
    page.gap();
    page.remarks(&remarks.on(Owner::End));
    page.finish()
}

/// A member, target or label: `ä`, `"-"`, `U+0301`, `{U+0061 U+0331}`.
pub fn text(text: &[char]) -> String {
    Speller::default().text(text)
}

/// A type as it stands before an arrow or in a type list: `x` for `blocked`.
pub fn kind(kind: &str) -> String {
    Speller::default().kind(kind)
}

/// The `char` statement of one member, without its mappings.
pub fn member(member: &Member) -> String {
    let code = format!(
        "{}char {}",
        words::contexts(&member.contexts),
        text(&member.text)
    );
    Line {
        tags: member.tags.clone(),
        ..Line::new(code, &member.notes)
    }
    .to_string()
}

/// `final: C a--> F`
pub fn mapping(source: &[char], mapping: &Mapping) -> String {
    let arrow = Speller::default().arrow(mapping);
    let code = format!(
        "{}{} {arrow} {}",
        context(mapping.context.as_ref()),
        text(source),
        text(&mapping.target)
    );
    Line::new(code, &mapping.notes).to_string()
}

/// `if any-variant = blocked => blocked`
pub fn action(action: &Action) -> String {
    rules::action(action, true, &Speller::default()).to_string()
}

/// `rule leading-mark = start [gc:Mn | gc:Mc]`, on several lines if it is long.
pub fn definition(definition: &Definition) -> String {
    rules::definition(definition, &Speller::default()).to_string()
}

/// Text as it is written in a rule or class.
pub fn exact_text(text: &[char]) -> String {
    Speller::default().exact_text(text)
}
