//! Collisions and applications.

use std::borrow::Borrow;

use super::{Budget, Collision, Engine, Error, ErrorKind, Group, Label, Step, Zone};
use crate::automata::Exhausted;
use crate::engine::{Scratch, TooMuchWork};
use crate::labels::{Argument, Collisions, LabelError, Links, Procedure, Side};

/// A request for a label, and perhaps for some of its variants.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Application {
    /// It is taken as it is; see [`Label::normalized`].
    pub label: Label,
    /// The variants that are applied for too.
    pub candidates: Vec<Label>,
    /// The name of the table that it is applied for under. `None` is the zone's first.
    pub table: Option<String>,
    /// Whether all must pass the checks of IDNA2008. At first they must.
    pub idna: bool,
}

/// The answer to an [`Application`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// What may be registered: the label, and the candidates that pass. Empty if the label does not.
    pub granted: Vec<Label>,
    /// Validity, collisions, and each candidate. If the label does not pass, the last says why.
    pub steps: Vec<Step>,
}

impl Application {
    /// For `label` alone.
    pub fn new(label: Label) -> Self {
        Self {
            label,
            candidates: Vec::new(),
            table: None,
            idna: true,
        }
    }
}

impl Zone {
    /// A zone with one table. Results call it `name`.
    pub fn new(name: &str, engine: &Engine) -> Self {
        Self::of(name, engine.0.clone())
    }

    /// The zone with one more table.
    #[must_use]
    pub fn with(mut self, name: &str, engine: &Engine) -> Self {
        self.push(name, engine.0.clone());
        self
    }

    /// The same zone, whose searches for colliding variants keep to `budget`.
    #[must_use]
    pub fn within(&self, budget: &Budget) -> Self {
        let mut zone = self.clone();
        zone.budget = budget.clone();
        zone
    }

    /// A text that labels share whenever they collide. Equal keys prove nothing: confirm a match with
    /// [`collisions`](Self::collisions) or [`apply`](Self::apply).
    ///
    /// It depends only on the set of mappings in the tables, and is the same in every release.
    pub fn key(&self, label: &Label) -> String {
        self.key_map().key(&label.0)
    }

    /// The keys to store for a registered name: its key, and that of its lower case and NFC if that
    /// is another.
    pub fn keys_of_existing(&self, name: &Label) -> Vec<String> {
        let mut keys = vec![self.key(name), self.key(&name.clone().normalized())];
        keys.dedup();
        keys
    }

    /// The names of the tables under which `label` is valid, allocatable or activated.
    pub fn tables(&self, label: &Label) -> Vec<&str> {
        self.accepting(&label.0, &mut Scratch::default())
    }

    /// Why `label` collides with each of `existing` that it collides with. It is free if there is none.
    /// Fails if a limit on work leaves a pair undecided.
    pub fn collisions(
        &self,
        label: &Label,
        existing: impl IntoIterator<Item: Borrow<Label>>,
    ) -> Result<Vec<Collision>, Error> {
        let mut text = String::new();
        let spell = |form: &[char], _| text.extend(form);
        self.forms(&label.0, Side::New, &mut Scratch::default(), spell);
        let mut kept = Collisions::new(self);
        kept.extend(Side::New, [&label.0].into_iter());
        kept.extend(Side::Existing, code_points(existing));
        let compare = |(other, _)| Links::between(self, &text, other).transpose();
        let found = kept.existing().into_iter().filter_map(compare);
        Ok(found.collect::<Result<_, _>>()?)
    }

    /// The groups of colliding labels that have one of `labels`, as `lgrc collide` finds them.
    /// Fails if a limit on work leaves them undecided.
    pub fn collide(
        &self,
        labels: impl IntoIterator<Item: Borrow<Label>>,
        existing: impl IntoIterator<Item: Borrow<Label>>,
    ) -> Result<Vec<Group>, Error> {
        let mut collisions = Collisions::new(self);
        collisions.extend(Side::New, code_points(labels));
        collisions.extend(Side::Existing, code_points(existing));
        let groups = collisions.groups(|_| {});
        match groups.too_much_work() {
            Some(error) => Err(error.into()),
            None => Ok(groups.iter().collect()),
        }
    }

    /// Takes `application` through the steps of `lgrc apply`. A refusal is no error.
    /// Of the existing labels, it needs only those that are stored under the key of the label.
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
        let element = application.table.as_ref().map_or(Ok(0), |name| {
            let found = self.tables.iter().position(|table| table.name == *name);
            found.ok_or_else(|| {
                Error::new(
                    ErrorKind::Argument,
                    format!("the zone has no table `{name}`"),
                )
            })
        })?;
        let procedure = Procedure {
            zone: self,
            element,
            common: element,
            idna: application.idna,
            has_existing: true,
            label: &arguments[0],
            candidates: &arguments[1..],
        };
        let proceedings = procedure.run(|collisions| {
            collisions.extend(Side::Existing, code_points(existing));
            Ok::<_, Error>(())
        });
        let steps = proceedings?.steps;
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
            LabelError::TooMuchWork {
                cause: TooMuchWork(Exhausted::Cancelled),
                ..
            } => ErrorKind::Cancelled,
            LabelError::TooMuchWork { .. } | LabelError::TooManyToCheck { .. } => ErrorKind::Limit,
            LabelError::NotInCommonLgr { .. } => ErrorKind::Label,
            _ => ErrorKind::Argument,
        };
        Self::new(kind, &error).with_help(error.help())
    }
}
