//! One label, or one variant, that two rulesets treat differently.

use std::fmt;

use serde::Serialize;

use crate::unicode::spell;

/// A label, or a variant of it, that two rulesets treat differently.
#[derive(Debug)]
pub struct Difference {
    pub(crate) label: Vec<char>,
    pub(crate) variant: Option<Vec<char>>,
    /// The old disposition and the new; `None` where it is no variant.
    pub(super) dispositions: [Option<String>; 2],
}

impl fmt::Display for Difference {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [old, new] = self.dispositions.each_ref().map(|name| match name {
            Some(name) => format!("`{name}`"),
            None => "no variant".into(),
        });
        if self.variant.is_some() {
            write!(formatter, "for the label {}, ", spell(&self.label))?;
        }
        let subject = spell(self.variant.as_ref().unwrap_or(&self.label));
        write!(formatter, "{subject} was {old} and is now {new}")
    }
}

/// The label and the variant, as JSON gives them.
#[derive(Serialize)]
pub(super) struct Witness {
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<String>,
}

impl Difference {
    pub(super) fn witness(&self) -> Witness {
        let label = String::from_iter(&self.label);
        let variant = self.variant.as_ref().map(String::from_iter);
        Witness { label, variant }
    }
}
