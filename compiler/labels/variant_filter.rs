//! Which variants are left out for mixing scripts, or for breaking IDNA2008.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::LabelError;
use crate::engine::{Disposition, TooMuchWork, Variants};
use crate::label::protocol::{self, DNS_LABEL_LENGTH};
use crate::limits::IDNA_VARIANTS;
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
    pub(crate) fn narrow(self, variants: &mut Variants) -> Result<(), TooMuchWork> {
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

    /// Of a variant that `narrow` has left.
    fn is_shown(self, variant: &[char]) -> bool {
        !self.idna || self.fault(variant).is_none()
    }

    /// `None` if that takes the checks of IDNA2008 on more than `most_checked` variants.
    pub(crate) fn counts(
        self,
        variants: &Variants,
        most_checked: u32,
    ) -> Option<Vec<(Disposition, BigUint)>> {
        if !self.idna {
            return Some(variants.counts());
        }
        if variants.total() > most_checked.into() {
            return None;
        }
        let mut counts: BTreeMap<_, BigUint> = BTreeMap::new();
        for (_, disposition) in variants.iter().filter(|found| self.is_shown(&found.0)) {
            *counts.entry(disposition).or_default() += 1u8;
        }
        Some(counts.into_iter().collect())
    }

    /// The variants that are shown, unless too many in a row are not.
    pub(crate) fn shown(
        self,
        label: &[char],
        variants: impl Iterator<Item = (Vec<char>, Disposition)>,
    ) -> impl Iterator<Item = Result<(Vec<char>, Disposition), LabelError>> {
        let mut hidden = 0;
        variants.filter_map(move |variant| {
            if self.is_shown(&variant.0) {
                hidden = 0;
                return Some(Ok(variant));
            }
            hidden += 1;
            (hidden > IDNA_VARIANTS).then(|| Err(LabelError::too_many_to_check(label)))
        })
    }
}
