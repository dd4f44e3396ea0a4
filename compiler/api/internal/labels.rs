//! Questions about labels: validity, collisions, applications and traces.

use crate::api::{Engine, Error, ErrorKind, Ruleset, Step, Zone};
use crate::check;
use crate::diagnostic::{Code, closest};
use crate::labels::list::Tally;
use crate::labels::{Procedure, Tracer};

pub use crate::labels::rows::RowFormat;
pub use crate::labels::{
    Argument, Collisions, Evaluated, Evaluator, Groups, LabelError, Shard, Side, Trace,
    VariantAnswer, VariantOptions, VariantQuery, VariantQuestion,
};

pub fn evaluator(engine: &Engine, idna: bool, format: RowFormat) -> Evaluator<'_> {
    Evaluator {
        engine: engine.tables(),
        idna,
        format,
    }
}

pub fn variant_query(engine: &Engine, options: VariantOptions) -> Result<VariantQuery<'_>, Error> {
    Ok(VariantQuery::new(engine.tables(), options)?)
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

/// As [`Zone::collide`], for lists and threads.
pub fn collisions(zone: &Zone) -> Collisions<'_> {
    Collisions::new(&zone.0)
}

/// As [`Zone::apply`], for a list. `read_existing` gives `None` if there is none.
pub fn apply<'a, E: From<LabelError>>(
    (element, zone): (&'a Engine, &'a Zone),
    (label, candidates): (&'a Argument, &'a [Argument]),
    idna: bool,
    read_existing: impl FnOnce(&mut Collisions<'a>) -> Result<Option<Tally>, E>,
) -> Result<Vec<Step>, E> {
    let procedure = Procedure {
        element: element.tables(),
        zone: &zone.0,
        idna,
        label,
        candidates,
    };
    procedure.run(read_existing)
}
