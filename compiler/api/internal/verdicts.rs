//! What `eval` says, for labels that a program holds as text. One that cannot be read is invalid.

use crate::api::{Disposition, Engine, Error};
use crate::engine::{self, Selection};
use crate::label::{self, Unreadable};
use crate::labels::selection;
use crate::labels::transducer::{FEW_LABELS, Transducer};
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

/// For many labels on one thread. Allocates nothing for each.
pub struct Dispositions<'e> {
    engine: &'e engine::Engine,
    options: VerdictOptions,
    validator: Validator<'e>,
    transducer: Option<Transducer<'e>>,
    labels: usize,
    buffer: Vec<char>,
}

impl<'e> Dispositions<'e> {
    pub fn new(engine: &'e Engine, options: VerdictOptions) -> Self {
        Self {
            engine: engine.tables(),
            options,
            validator: Validator::new(engine.tables(), options.idna),
            transducer: None,
            labels: 0,
            buffer: Vec::new(),
        }
    }

    pub fn of(&mut self, text: &str) -> &'e str {
        self.labels += 1;
        if self.labels == FEW_LABELS && !self.options.idna {
            self.transducer = Some(Transducer::new(self.engine));
        }
        let label = read(text, self.options, &mut self.buffer);
        let answer = (self.transducer.as_mut().zip(label.as_ref().ok()))
            .and_then(|(transducer, label)| transducer.read(label.iter().copied()));
        self.engine.cascade.name(match answer {
            Some(answer) => answer.disposition,
            None => self.validator.check(&label).disposition,
        })
    }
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
