//! Proofs of a ruleset's properties, for labels of every length.

use std::fmt;

use serde::Serialize;

use super::{Budget, Engine, Error, Finding, Property, Ruleset};
use crate::automata::Exhausted;
use crate::diagnostic::Code;
use crate::prove::{Partition, ProofResult, Prover};
use crate::source::is_xml;

/// What was found of one [`Property`]. It is serialized as a row of `lgrc prove --format json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Proof {
    /// What was asked.
    pub property: Property,
    /// Whether it holds.
    pub verdict: ProofVerdict,
    /// A label that breaks the property, or one that reaches `bound`.
    pub witness: Option<Witness>,
    /// Where `allocatable-bound` is proved: the most allocatable variants that a label has.
    pub bound: Option<u64>,
    /// Where it is refuted: the part of the witness whose repetition raises their number.
    pub repeat: Option<String>,
    /// Where the verdict is unknown: the length up to which no label breaks the property.
    pub complete_to: Option<usize>,
    /// The result, for people. The wording may change.
    pub message: String,
    /// For a refutation: a `test` line of shorthand that fails until the fault is mended.
    pub test: Option<String>,
    /// For a refutation: its cause, and then what to do, for people. The wording may change.
    pub help: Vec<String>,
    /// Where the witness and its variant have different index labels: how each comes by its own.
    pub partitions: Vec<Partition>,
    /// For a duplicate: whether its derivations agree in disposition, and no collision is missed.
    pub harmless: Option<bool>,
    /// For a refutation: the lines to blame, and how to mend them.
    #[serde(skip)]
    pub finding: Option<Finding>,
}

/// Whether a property holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ProofVerdict {
    /// It holds for all labels.
    Proved,
    /// The witness breaks it.
    Refuted,
    /// The search reached a limit first.
    Unknown,
}

/// A label that shows something, as a U-label.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Witness {
    /// The label.
    pub label: String,
    /// Its variant, if one is involved.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variant: Option<String>,
}

impl Witness {
    pub(crate) fn new(label: &[char], variant: Option<&[char]>) -> Self {
        let (label, variant) = (label.iter().collect(), variant.map(String::from_iter));
        Self { label, variant }
    }
}

impl Ruleset {
    /// Decides each of `properties`, as `lgrc prove` does. `common` computes the index labels for
    /// `one-index`, if not this ruleset. Fails as [`engine`](Self::engine) does, or once cancelled.
    ///
    /// ```
    /// use lgrc::{Budget, ProofVerdict, Property, Ruleset};
    ///
    /// let ruleset = Ruleset::from_text("char k, km, mp")?;
    /// let proofs = ruleset.prove(&[Property::LongestMatch], None, &Budget::default())?;
    /// assert_eq!(proofs[0].verdict, ProofVerdict::Refuted);
    /// assert_eq!(proofs[0].witness.as_ref().unwrap().label, "kmp");
    /// # Ok::<(), lgrc::Error>(())
    /// ```
    pub fn prove(
        &self,
        properties: &[Property],
        common: Option<&Engine>,
        budget: &Budget,
    ) -> Result<Vec<Proof>, Error> {
        let engine = self.engine()?;
        let prover = Prover::new(self.model(), engine.tables(), common.map(Engine::tables));
        let proof = |&property: &Property| match prover.prove(property, budget) {
            _ if budget.is_cancelled() => Err(Exhausted::Cancelled.into()),
            result => Ok(self.proof(property, result)),
        };
        properties.iter().map(proof).collect()
    }

    fn proof(&self, property: Property, result: ProofResult) -> Proof {
        let mut proof = Proof {
            property,
            verdict: ProofVerdict::Proved,
            witness: None,
            bound: None,
            repeat: None,
            complete_to: None,
            message: result.summary(property),
            test: None,
            help: Vec::new(),
            partitions: Vec::new(),
            harmless: None,
            finding: None,
        };
        match result {
            ProofResult::Proved => {}
            ProofResult::Bounded {
                bound, reached_by, ..
            } => {
                proof.bound = Some(bound);
                proof.witness = reached_by.map(|label| Witness::new(&label, None));
            }
            ProofResult::Refuted(mut witness) => {
                let listed_in = witness.member_to_change.map(|span| span.file);
                if let Some(file) =
                    listed_in.filter(|&file| is_xml(&self.sources().file(file).text))
                {
                    let name = &self.sources().file(file).name;
                    witness.help.push(format!(
                        "{name} is XML, and has no such line: `lgrc import {name} -o NAME.lgrs` gives a file in which to make the change"
                    ));
                }
                let page = format!("`lgrc explain {}` tells more", property.as_str());
                let diagnostic = witness.diagnostic(Code::Refuted).help(page);
                proof.verdict = ProofVerdict::Refuted;
                proof.finding = Finding::all(&[diagnostic], self.sources()).pop();
                proof.witness = Some(Witness::new(&witness.label, witness.variant.as_deref()));
                proof.repeat = witness.repeat.map(String::from_iter);
                (proof.test, proof.help) = (Some(witness.test), witness.help);
                (proof.partitions, proof.harmless) = (witness.partitions, witness.is_harmless);
            }
            ProofResult::Unknown { complete_to, .. } => {
                (proof.verdict, proof.complete_to) = (ProofVerdict::Unknown, Some(complete_to));
            }
        }
        proof
    }
}

impl fmt::Display for ProofVerdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.serialize(formatter)
    }
}
