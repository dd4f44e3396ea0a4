//! A label, as code points.

use std::fmt;
use std::str::FromStr;

use super::{Error, ErrorKind};
use crate::label::{self, Unreadable, protocol};
use crate::limits::LABEL_LENGTH;

/// A sequence of code points, valid or not. It is displayed as a U-label, and ordered by code point.
///
/// It is parsed from a U-label, an A-label in either case, or code points. Nothing is folded or
/// normalized unasked.
///
/// ```
/// use lgrc::Label;
///
/// let label: Label = "XN--STRAE-OQA".parse()?;
/// assert_eq!(label.to_string(), "straße");
/// assert_eq!(label, "Straße".parse::<Label>()?.normalized());
/// assert_eq!("U+00E4 U+0062".parse::<Label>()?.to_a_label()?, "xn--b-zfa");
/// assert!("ab--c".parse::<Label>()?.to_a_label().is_err());
/// # Ok::<(), lgrc::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Label(pub(super) Vec<char>);

impl Label {
    /// The label in lower case and NFC.
    #[must_use]
    pub fn normalized(mut self) -> Self {
        label::normalize(&mut self.0);
        self
    }

    /// The label as the DNS holds it, if it passes the checks of IDNA2008: length, NFC, hyphens,
    /// code points and the bidi rule. An ASCII label stays as it is.
    pub fn to_a_label(&self) -> Result<String, Error> {
        // A variant or an index label can be longer than any label that was parsed.
        if self.0.len() > LABEL_LENGTH {
            return Err(Error::new(ErrorKind::Limit, Unreadable::TooLong));
        }
        match protocol::fault(&self.0) {
            Some(fault) => Err(Error::new(ErrorKind::Label, fault)),
            None => Ok(label::a_label(&self.0)),
        }
    }
}

impl FromStr for Label {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut code_points = Vec::new();
        match label::parse(text, &mut code_points) {
            Ok(()) => Ok(Self(code_points)),
            Err(fault @ Unreadable::TooLong) => Err(Error::new(ErrorKind::Limit, fault)),
            Err(fault) => Err(Error::new(
                ErrorKind::Label,
                format!("cannot read the label: {fault}"),
            )),
        }
    }
}

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(&self.0.iter().collect::<String>())
    }
}

impl fmt::Debug for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_tuple("Label")
            .field(&self.to_string())
            .finish()
    }
}
