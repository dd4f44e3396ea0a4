//! One self-contained HTML page about a ruleset.
//!
//! Each module turns a part of the ruleset into plain values. Only the templates write markup, and
//! they escape every value but the sanitized description.

mod description;
mod diagram;
mod findings;
mod repertoire;
mod rules;
mod sets;
mod size;
mod summary;
mod text;

use minijinja::syntax::SyntaxConfig;
use minijinja::{Environment, Error, UndefinedBehavior, Value, context, escape_formatter};

pub use size::fits_a_page;

use crate::diagnostic::Diagnostic;
use crate::model::{Condition, Notes, Ruleset, VariantSets};
use crate::prove::{ProofResult, Property};
use crate::source::{FileId, Sources};

/// The extension `.html` turns escaping on.
const TEMPLATES: [(&str, &str); 7] = [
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
}

pub fn render(contents: &Contents) -> Result<String, Error> {
    let ruleset = contents.ruleset;
    let sets = VariantSets::of(ruleset).lists();
    let language = match &ruleset.meta.languages[..] {
        [only] => only.text.as_str(),
        _ => "und",
    };
    environment()?.get_template("page.html")?.render(context! {
        style => Value::from_safe_string(include_str!("assets/page.css").into()),
        script => Value::from_safe_string(include_str!("assets/search.js").into()),
        generator => concat!("lgrc ", env!("CARGO_PKG_VERSION")),
        title => findings::file_name(contents.sources, FileId::default()),
        language => language,
        summary => summary::of(ruleset),
        findings => findings::all(contents),
        proofs => findings::proofs(contents),
        repertoire => repertoire::blocks(ruleset, &sets),
        sets => sets::blocks(ruleset, &sets),
        definitions => rules::definitions(ruleset),
        cascade => rules::cascade(ruleset),
        abbreviations => rules::abbreviations(ruleset),
        description => ruleset.meta.description.as_ref().map(description::of),
    })
}

fn environment() -> Result<Environment<'static>, Error> {
    let mut environment = Environment::new();
    let mut syntax = SyntaxConfig::builder();
    environment.set_syntax(syntax.trim_blocks(true).lstrip_blocks(true).build()?);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    environment.add_filter("runs", text::runs);
    environment.add_filter("thousands", text::thousands);
    environment.set_formatter(|output, state, value| {
        let unsafe_text = value.as_str().filter(|_| !value.is_safe());
        let shown = unsafe_text.map(|text| Value::from(text::visible(text)));
        escape_formatter(output, state, shown.as_ref().unwrap_or(value))
    });
    for (name, source) in TEMPLATES {
        environment.add_template(name, source)?;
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

/// `[0] [101]`
fn citations(notes: &Notes) -> String {
    let ids: Vec<_> = notes.refs.iter().map(|id| format!("[{id}]")).collect();
    ids.join(" ")
}

/// Divides a long list into blocks, so that a browser lays out only those that the reader opens.
fn fold<T>(
    items: &[T],
    size: usize,
    caption: impl Fn(&T) -> String,
    show: impl Fn(&T) -> Value,
) -> Value {
    let size = size * if items.len() <= 2 * size { 2 } else { 1 };
    let block = |block: &[T]| {
        context! {
            first => block.first().map(&caption),
            last => block.last().map(&caption),
            items => block.iter().map(&show).collect::<Value>(),
        }
    };
    items.chunks(size).map(block).collect()
}
