//! Rules as deterministic automata over classes of code points.

mod alphabet;
mod budget;
mod classes;
mod determinize;
mod dfa;
mod interner;
mod minimize;
mod nfa;
mod product;

pub use alphabet::{Alphabet, Symbol};
pub use budget::{Budget, Exhausted, Work};
pub use classes::ClassResolver;
pub use dfa::{Dfa, State};
pub use interner::Interner;
pub use product::shortest_word;

use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Definition, Ruleset};
use crate::source::Span;
use crate::unicode::Version;

/// Compiles `rules`, in order, over one alphabet. `version` selects the Unicode properties.
pub fn compile_rules(
    ruleset: &Ruleset,
    version: Option<Version>,
    rules: &[&Definition],
    work: &Work,
) -> Result<(Alphabet, Vec<Dfa>), Box<Diagnostic>> {
    let mut builder = nfa::Builder::new(ruleset, version, work);
    let nfas = rules
        .iter()
        .map(|rule| builder.build(rule))
        .collect::<Result<Vec<_>, _>>()?;
    let (alphabet, symbols_of_sets) = Alphabet::distinguishing(&builder.into_sets(), work);
    let dfas = nfas.iter().zip(rules).map(|(nfa, rule)| {
        determinize::determinize(nfa, alphabet.len(), &symbols_of_sets, work)
            .ok_or_else(|| Box::new(too_complex(&format!("the rule `{}`", rule.name), rule.span)))
    });
    let dfas = dfas.collect::<Result<_, _>>()?;
    Ok((alphabet, dfas))
}

/// A reference to a class or rule that the ruleset does not define.
pub fn undefined(what: &str, name: &str, span: Span) -> Diagnostic {
    let message = format!("there is no {what} `{name}`");
    Diagnostic::error(Code::UnknownName, span, message)
}

fn too_complex(what: &str, span: Span) -> Diagnostic {
    Diagnostic::error(Code::LimitExceeded, span, format!("{what} is too complex to compile"))
        .here("the limit on the size of automata is passed here")
        .help("use smaller counts, or fewer of them inside one another")
        .help("a large exact count in the middle of a rule costs most; tie the rule to `start` if you can")
}
