//! What `eval` says, for labels that a program holds as text. One that cannot be read is invalid.

use crate::api::{Disposition, Engine, Error};
use crate::engine::Selection;
use crate::label::{self, Unreadable};
use crate::labels::selection;
use crate::labels::validity::{Validator, Validity};

#[derive(Clone, Copy)]
pub struct VerdictOptions {
    /// Whether a label must pass the checks of IDNA2008 too.
    pub idna: bool,
    /// Whether it is put in lower case and NFC first.
    pub normalize: bool,
}

pub struct Details<'a> {
    label: Option<&'a [char]>,
    validity: Validity<'a>,
}

impl Details<'_> {
    pub fn disposition(&self) -> &str {
        self.validity.disposition()
    }

    pub fn label(&self) -> Option<String> {
        self.label.map(String::from_iter)
    }

    pub fn index(&self) -> Option<String> {
        self.validity.index.map(String::from_iter)
    }

    pub fn reason(&self) -> String {
        self.validity.reason()
    }
}

/// Fails for one that no variant under `engine` can have, since that is likely a slip.
pub fn disposition_named(engine: &Engine, name: &str) -> Result<Option<Disposition>, Error> {
    Ok(match selection(engine.tables(), Some(name))? {
        Selection::Only(found) => Some(Disposition::of(engine.tables(), found)),
        _ => None,
    })
}

/// Allocates nothing for each label.
pub fn dispositions<'e>(
    engine: &'e Engine,
    texts: &[impl AsRef<str>],
    options: VerdictOptions,
) -> Vec<&'e str> {
    let (mut validator, mut buffer) = (Validator::new(engine.tables(), options.idna), Vec::new());
    let disposition = |text: &str| {
        let label = read(text, options, &mut buffer);
        engine
            .tables()
            .cascade
            .name(validator.check(&label).disposition)
    };
    texts.iter().map(AsRef::as_ref).map(disposition).collect()
}

/// What `pick` takes from the details of one label.
pub fn details<T>(
    engine: &Engine,
    text: &str,
    options: VerdictOptions,
    pick: impl FnOnce(Details) -> T,
) -> T {
    let (mut validator, mut buffer) = (Validator::new(engine.tables(), options.idna), Vec::new());
    let label = read(text, options, &mut buffer);
    pick(Details {
        label: label.as_deref().ok(),
        validity: validator.check(&label),
    })
}

fn read<'a>(
    text: &str,
    options: VerdictOptions,
    buffer: &'a mut Vec<char>,
) -> Result<&'a [char], Unreadable> {
    buffer.clear();
    label::parse(text, buffer)?;
    if options.normalize {
        label::normalize(buffer);
    }
    Ok(buffer)
}
