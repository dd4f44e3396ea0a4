//! Collisions and applications.

use std::borrow::Borrow;

use super::{Engine, Error, ErrorKind, Group, Label, Step, Zone};
use crate::labels::list::Tally;
use crate::labels::{Argument, Collisions, LabelError, Procedure, Side};

/// A request for a label, and perhaps for some of its variants.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Application {
    /// It is taken as it is; see [`Label::normalized`].
    pub label: Label,
    /// The variants that are applied for too.
    pub candidates: Vec<Label>,
    /// Whether all must pass the checks of IDNA2008. At first they must.
    pub idna: bool,
}

/// The answer to an [`Application`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// What may be registered: the label, and the candidates that pass. Empty if the label does not.
    pub granted: Vec<Label>,
    /// Validity, collisions, and each candidate. A no to the label is the last step.
    pub steps: Vec<Step>,
}

impl Application {
    /// For `label` alone.
    pub fn new(label: Label) -> Self {
        Self {
            label,
            candidates: Vec::new(),
            idna: true,
        }
    }
}

impl Zone {
    /// A zone with one table. Results call it `name`.
    pub fn new(name: &str, engine: &Engine) -> Self {
        Self::of(name, engine.0.clone())
    }

    /// The groups of colliding labels that have one of `labels`, as `lgrc collide` finds them.
    pub fn collide(
        &self,
        labels: impl IntoIterator<Item: Borrow<Label>>,
        existing: impl IntoIterator<Item: Borrow<Label>>,
    ) -> Result<Vec<Group>, Error> {
        let mut collisions = Collisions::new(self);
        collisions.extend(Side::New, code_points(labels));
        collisions.extend(Side::Existing, code_points(existing));
        Ok(collisions.groups(|_| {}).iter().collect())
    }

    /// Takes `application` through the steps of `lgrc apply`. A refusal is no error.
    pub fn apply(
        &self,
        application: &Application,
        existing: impl IntoIterator<Item: Borrow<Label>>,
    ) -> Result<Decision, Error> {
        let labels = || std::iter::once(&application.label).chain(&application.candidates);
        let argument = |label: &Label| Argument {
            input: label.to_string(),
            code_points: Ok(label.0.clone()),
        };
        let arguments: Vec<_> = labels().map(argument).collect();
        let procedure = Procedure {
            element: self,
            common: self,
            idna: application.idna,
            label: &arguments[0],
            candidates: &arguments[1..],
        };
        let steps = procedure.run(|collisions| {
            collisions.extend(Side::Existing, code_points(existing));
            Ok::<_, Error>(Some(Tally::default()))
        })?;
        let passed = labels().zip(&steps[1..]).filter(|(_, step)| step.passed);
        let granted = passed.map(|(label, _)| label.clone()).collect();
        Ok(Decision { granted, steps })
    }
}

fn code_points(labels: impl IntoIterator<Item: Borrow<Label>>) -> impl Iterator<Item = Vec<char>> {
    labels.into_iter().map(|label| label.borrow().0.clone())
}

impl From<LabelError> for Error {
    fn from(error: LabelError) -> Self {
        let kind = match error {
            LabelError::TooMuchWork { .. } => ErrorKind::Limit,
            LabelError::NotInCommonLgr { .. } => ErrorKind::Label,
            LabelError::NoSuchDisposition { .. } => ErrorKind::Argument,
        };
        Self::new(kind, &error).with_help(error.help())
    }
}
