//! Questions about labels: validity, collisions, applications and traces.

use crate::api::{Engine, Error, ErrorKind, Ruleset, Zone};
use crate::check;
use crate::diagnostic::{Code, closest};
use crate::labels::Tracer;
use crate::labels::list::List;
use crate::prove::Property;

pub use crate::labels::rows::{Layout, RowFormat, RowOptions};
pub use crate::labels::{
    Argument, Collisions, EvalOptions, Evaluated, Evaluator, Groups, LabelError, Procedure, Shard,
    Side, Trace, VariantAnswer, VariantFilter, VariantOptions, VariantQuery, VariantQuestion,
};

/// The object of `eval --format json` for one label, with its line end.
pub fn eval_json(zone: &Zone, input: &str, options: &EvalOptions) -> Result<String, Error> {
    let mut options = options.clone();
    options.rows.format = RowFormat::Json;
    let (evaluator, mut row) = (Evaluator::new(zone, &options)?, String::new());
    let mut list = List::<std::io::Empty>::empty(false);
    list.prepend(vec![input.to_owned()]);
    if let Ok(Some(batch)) = list.next_batch() {
        row = String::from_utf8_lossy(&batch.read(evaluator.for_batches()).0.rows).into_owned();
    }
    Ok(row)
}

/// Changes when the keys of `zone` do, so that a store of keys can tell that it is stale.
pub fn key_fingerprint(zone: &Zone) -> String {
    format!("{:016x}", zone.key_map().fingerprint())
}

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
    let page = Code::parse(name).map(check::page);
    page.or_else(|| Property::named(name).map(Property::page))
        .ok_or_else(|| {
            let properties = || {
                Property::ALL
                    .iter()
                    .map(|property| property.as_str())
                    .filter(|name| Code::parse(name).is_none())
            };
            let codes = || {
                Code::ALL
                    .iter()
                    .map(|code| code.as_str())
                    .chain(properties())
            };
            let help = match closest(name, codes()) {
                Some(code) => format!("did you mean `{code}`?"),
                None => format!("the codes are {}", codes().collect::<Vec<_>>().join(", ")),
            };
            let message =
                format!("`{name}` is not the code of any error or warning, nor a property");
            Error::new(ErrorKind::Argument, message).with_help(help)
        })
}
