//! Questions about labels: validity, collisions, applications and traces.

use crate::api::{Engine, Error, ErrorKind, Ruleset};
use crate::check;
use crate::diagnostic::{Code, closest};
use crate::labels::Tracer;

pub use crate::labels::rows::RowFormat;
pub use crate::labels::{
    Argument, Collisions, Evaluated, Evaluator, Groups, LabelError, Procedure, Shard, Side, Trace,
    VariantAnswer, VariantOptions, VariantQuery, VariantQuestion,
};

/// `engine` is compiled from `ruleset`.
pub fn trace(
    ruleset: &Ruleset,
    engine: &Engine,
    label: &Argument,
    variant: Option<&Argument>,
) -> Result<Trace, Error> {
    let tracer = Tracer {
        ruleset: ruleset.model(),
        sources: ruleset.sources(),
        engine: engine.tables(),
    };
    Ok(tracer.trace(label, variant)?)
}

/// The page of an error or warning, in Markdown.
pub fn page_of_code(name: &str) -> Result<String, Error> {
    Code::parse(name).map(check::page).ok_or_else(|| {
        let codes = || Code::ALL.iter().map(|code| code.as_str());
        let help = match closest(name, codes()) {
            Some(code) => format!("did you mean `{code}`?"),
            None => format!("the codes are {}", codes().collect::<Vec<_>>().join(", ")),
        };
        let message = format!("`{name}` is not the code of any error or warning");
        Error::new(ErrorKind::Argument, message).with_help(help)
    })
}
