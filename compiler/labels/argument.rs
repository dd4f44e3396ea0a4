//! A label that is given on its own, and not in a list.

use super::rows::string;
use crate::label::{self, Unreadable};

pub struct Argument {
    /// As it was written.
    pub input: String,
    pub code_points: Result<Vec<char>, Unreadable>,
}

impl Argument {
    pub fn new(input: &str) -> Self {
        let mut label = Vec::new();
        let code_points = label::parse(input, &mut label).map(|()| label);
        Self {
            input: input.to_owned(),
            code_points,
        }
    }

    pub(crate) fn read(&self) -> Result<&[char], Unreadable> {
        self.code_points.as_deref().map_err(Clone::clone)
    }

    /// The U-label, or the input if that spells none.
    pub(crate) fn name(&self) -> String {
        self.read().map_or_else(|_| self.input.clone(), string)
    }
}
