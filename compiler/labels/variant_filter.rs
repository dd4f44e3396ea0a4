//! Which variants are left out for mixing scripts, or for breaking IDNA2008.

use crate::engine::{TooMuchWork, Variants};
use crate::label::protocol::{self, DNS_LABEL_LENGTH};
use crate::unicode::script;

#[derive(Clone, Copy, Default)]
pub struct VariantFilter {
    /// Only those that pass the checks of IDNA2008.
    pub idna: bool,
    /// Only those that are written in one script.
    pub single_script: bool,
}

/// The writing system of a text so far, as in UTS 39 section 5.1.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Writing {
    /// There is nothing yet but what all scripts use, such as digits and marks.
    Any,
    Han,
    /// One of the scripts that are written together with Han.
    WithHan(&'static str),
    Other(&'static str),
}

impl Writing {
    /// `None` once it is mixed.
    fn with(self, code_point: char) -> Option<Self> {
        let script = script(code_point);
        let next = match script.code {
            _ if !script.is_specific() => return Some(self),
            "Hani" => Self::Han,
            "Hira" | "Kana" => Self::WithHan("Jpan"),
            code @ ("Hang" | "Bopo") => Self::WithHan(code),
            code => Self::Other(code),
        };
        match (self, next) {
            (Self::Any, _) | (Self::Han, Self::WithHan(_)) => Some(next),
            (Self::WithHan(_), Self::Han) => Some(self),
            _ => (self == next).then_some(self),
        }
    }
}

impl VariantFilter {
    /// Why `variant` is left out, if it is.
    pub(super) fn fault(self, variant: &[char]) -> Option<String> {
        let writing = || {
            variant
                .iter()
                .copied()
                .try_fold(Writing::Any, Writing::with)
        };
        if self.single_script && writing().is_none() {
            return Some("it mixes scripts".to_owned());
        }
        self.idna.then(|| protocol::fault(variant)).flatten()
    }

    /// Takes out all that mix scripts. The length of an A-label is beyond an automaton, so for
    /// IDNA2008 it takes out only what is hopeless, and each of the rest needs `fault` still.
    pub(super) fn narrow(self, variants: &mut Variants) -> Result<(), TooMuchWork> {
        if self.single_script {
            variants.retain(Writing::Any, Writing::with)?;
        }
        if self.idna {
            // Each code point takes an octet or more, and any beyond ASCII bring the prefix.
            variants.retain((0, 0), |(length, prefix): (usize, usize), code_point| {
                let prefix = if code_point.is_ascii() {
                    prefix
                } else {
                    "xn--".len()
                };
                let may_pass =
                    length + prefix < DNS_LABEL_LENGTH && protocol::may_stand(code_point, length);
                may_pass.then_some((length + 1, prefix))
            })?;
        }
        Ok(())
    }
}
