//! One self-contained HTML page about a ruleset.
//!
//! Each module turns a part of the ruleset into plain values. Only the templates write markup, and
//! they escape every value but the sanitized description.

mod citations;
mod classes;
mod description;
mod diagram;
mod findings;
mod notes;
mod repertoire;
pub mod review;
mod rules;
mod sets;
mod size;
mod summary;
mod text;
mod title;

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, Error, UndefinedBehavior, Value, context, escape_formatter};

pub use size::fits_a_page;

use citations::References;
use classes::Classes;

use crate::diagnostic::Diagnostic;
use crate::model::{Condition, Ruleset, VariantSets};
use crate::prove::{ProofResult, Property};
use crate::source::{FileId, Sources, with_lf};
use crate::unicode::Version;

const STYLE: &str = include_str!("assets/page.css");
const GENERATOR: &str = concat!("lgrc ", env!("CARGO_PKG_VERSION"));

/// The extension `.html` turns escaping on.
const TEMPLATES: [(&str, &str); 8] = [
    ("review.html", include_str!("templates/review.html")),
    ("page.html", include_str!("templates/page.html")),
    ("parts.html", include_str!("templates/parts.html")),
    ("summary.html", include_str!("templates/summary.html")),
    ("verdicts.html", include_str!("templates/verdicts.html")),
    ("repertoire.html", include_str!("templates/repertoire.html")),
    ("sets.html", include_str!("templates/sets.html")),
    ("rules.html", include_str!("templates/rules.html")),
];

/// A ruleset, and what the stages above this one have found out about it.
pub struct Contents<'a> {
    pub ruleset: &'a Ruleset,
    pub sources: &'a Sources,
    pub findings: &'a [Diagnostic],
    /// Or why none could be tried.
    pub proofs: Result<Vec<(Property, ProofResult)>, String>,
    /// The name of the ruleset that computed index labels, where that is another.
    pub common: Option<&'a str>,
    /// Stands in for the version that the ruleset declares.
    pub unicode_version: Option<Version>,
}

pub fn render(contents: &Contents) -> Result<String, Error> {
    let ruleset = contents.ruleset;
    let sets = VariantSets::of(ruleset).lists();
    let language = match &ruleset.meta.languages[..] {
        [only] => only.text.as_str(),
        _ => "und",
    };
    let references = References::of(&ruleset.meta);
    let description = ruleset.meta.description.as_ref();
    let mut classes = Classes::new(contents);
    let environment = environment(references.clone())?;
    environment.get_template("page.html")?.render(context! {
        style => Value::from_safe_string(with_lf(STYLE)),
        script => Value::from_safe_string(with_lf(include_str!("assets/search.js"))),
        generator => GENERATOR,
        title => title::of(ruleset),
        file => findings::file_name(contents.sources, FileId::default()),
        language => language,
        summary => summary::of(ruleset),
        findings => findings::all(contents),
        proofs => findings::proofs(contents),
        repertoire => repertoire::of(ruleset, &sets),
        sets => sets::of(ruleset, &sets),
        definitions => rules::definitions(ruleset, &mut classes),
        unnamed_classes => classes.unnamed(&ruleset.definitions),
        cascade => rules::cascade(ruleset),
        abbreviations => rules::abbreviations(ruleset),
        description => description.map(|description| description::of(description, &references)),
    })
}

fn environment(references: References) -> Result<Environment<'static>, Error> {
    let mut environment = Environment::new();
    let mut syntax = SyntaxConfig::builder();
    environment.set_syntax(syntax.trim_blocks(true).lstrip_blocks(true).build()?);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.add_filter("links", move |text: &str| references.in_text(text));
    environment.add_filter("runs", text::runs);
    environment.add_filter("thousands", text::thousands);
    environment.set_formatter(|output, state, value| {
        let unsafe_text = value.as_str().filter(|_| !value.is_safe());
        let shown = unsafe_text.map(|text| Value::from(text::visible(text)));
        escape_formatter(output, state, shown.as_ref().unwrap_or(value))
    });
    for (name, source) in TEMPLATES {
        environment.add_template_owned(name, with_lf(source))?;
    }
    Ok(environment)
}

/// `when` or `not when`, as it stands before the name of a context's rule.
fn conjunction(condition: &Condition) -> &'static str {
    match condition.negated {
        true => "not when",
        false => "when",
    }
}

fn condition(condition: &Condition) -> Value {
    context! { conjunction => conjunction(condition), rule => &*condition.rule }
}

/// Divides a long list into blocks, so that a browser lays out only those that the reader opens.
fn fold<T>(
    items: &[T],
    size: usize,
    caption: impl Fn(&T) -> String,
    mut show: impl FnMut(&T) -> Value,
) -> Value {
    let size = size * if items.len() <= 2 * size { 2 } else { 1 };
    let block = |block: &[T]| {
        context! {
            first => block.first().map(&caption),
            last => block.last().map(&caption),
            items => block.iter().map(&mut show).collect::<Value>(),
        }
    };
    items.chunks(size).map(block).collect()
}
