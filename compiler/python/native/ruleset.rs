//! Operations on rulesets that are free of errors.

use lgrc::internal::comparison::{affected_names, changes, footprint};
use lgrc::internal::labels::{Argument, trace};
use lgrc::internal::registry::all_comparable;
use lgrc::internal::samples::{SampleFormat, samples};
use lgrc::internal::{harmonize as harmony, rulesets, starters, tables};
use lgrc::{Error, Proof, Property, Zone};
use pyo3::prelude::*;
use serde_json::{Value, json};

use crate::engine::Engine;
use crate::errors::{choice, exception, finding_rows, raise, to_json};
use crate::work::interruptible;

#[pyclass(frozen, module = "lgrc._native")]
pub struct CheckOptions(pub lgrc::CheckOptions);

#[pymethods]
impl CheckOptions {
    #[new]
    fn new(
        profile: &str,
        levels: Vec<(String, String)>,
        within: Option<&Ruleset>,
    ) -> PyResult<Self> {
        let mut options = lgrc::CheckOptions::default()
            .profile(profile)
            .map_err(raise)?;
        for (code, level) in levels {
            options = match level.as_str() {
                "allow" => options.allow(&code),
                "warn" => options.warn(&code),
                "deny" => options.deny(&code),
                _ => {
                    let message = format!("the level of `{code}` must be allow, warn or deny");
                    return Err(exception("ArgumentError", &message, None, &[]));
                }
            }
            .map_err(raise)?;
        }
        Ok(Self(
            within
                .into_iter()
                .fold(options, |options, other| options.within(&other.0)),
        ))
    }
}

#[pyclass(frozen, module = "lgrc._native")]
pub struct Ruleset(pub lgrc::Ruleset);

#[pymethods]
impl Ruleset {
    fn warnings(&self) -> String {
        finding_rows(&self.0.warnings()).to_string()
    }

    fn check(&self, py: Python<'_>, lints: &CheckOptions) -> PyResult<String> {
        interruptible(py, None, |_| {
            Ok(finding_rows(&self.0.check_with(&lints.0)).to_string())
        })
    }

    fn to_xml(&self, py: Python<'_>) -> PyResult<String> {
        interruptible(py, None, |_| Ok(self.0.to_xml()))
    }

    fn engine(&self, py: Python<'_>) -> PyResult<Engine> {
        interruptible(py, None, |_| self.0.engine().map(Engine))
    }

    fn stats(&self, py: Python<'_>) -> PyResult<String> {
        interruptible(py, None, |_| Ok(to_json(&rulesets::stats(&self.0))))
    }

    fn explain(
        &self,
        py: Python<'_>,
        engine: &Engine,
        label: &str,
        variant: Option<&str>,
    ) -> PyResult<String> {
        let (label, variant) = (Argument::new(label), variant.map(Argument::new));
        interruptible(py, None, |_| {
            Ok(trace(&self.0, &engine.0, &label, variant.as_ref())?.render())
        })
    }

    fn prove(
        &self,
        py: Python<'_>,
        names: Option<Vec<String>>,
        common: Option<&Ruleset>,
        steps: Option<u64>,
    ) -> PyResult<String> {
        let properties = match names {
            Some(names) => names
                .iter()
                .map(|name| property(name))
                .collect::<PyResult<_>>()?,
            None => Property::ALL.to_vec(),
        };
        let row = |proof: &Proof| {
            let mut row = json!(proof);
            row["finding"] = finding_rows(proof.finding.as_slice())
                .get(0)
                .cloned()
                .into();
            row
        };
        interruptible(py, steps, |budget| {
            let common = common.map(|common| common.0.engine()).transpose()?;
            let proofs = self.0.prove(&properties, common.as_ref(), budget)?;
            Ok(proofs.iter().map(row).collect::<Value>().to_string())
        })
    }

    fn diff(
        &self,
        py: Python<'_>,
        new: &Ruleset,
        labels: Vec<String>,
        steps: Option<u64>,
    ) -> PyResult<String> {
        interruptible(py, steps, |budget| {
            let (rulesets, engines) = ([&self.0, &new.0], [self.0.engine()?, new.0.engine()?]);
            let zone = Zone::new("old", &engines[0]).with("new", &engines[1]);
            all_comparable(&zone, &labels)?;
            let footprint = footprint(rulesets, &engines);
            let mut conclusion = footprint.conclusion(budget);
            let affected = affected_names(&footprint, labels, &mut conclusion, budget)?;
            let mut row = json!(conclusion);
            row["affected"] = json!(affected);
            row["changes"] = json!(changes(&self.0, &new.0));
            Ok(row.to_string())
        })
    }

    fn review(
        &self,
        py: Python<'_>,
        reference: Option<&Ruleset>,
        steps: Option<u64>,
    ) -> PyResult<String> {
        let reference = reference.map(|reference| &reference.0);
        interruptible(py, steps, |budget| {
            Ok(to_json(&self.0.review(reference, budget)?))
        })
    }

    fn export(&self, py: Python<'_>, format: &str) -> PyResult<String> {
        let format = choice(format)?;
        interruptible(py, None, |_| {
            let exported = tables::export(&self.0, format)?;
            Ok(
                json!({"text": exported.table, "warnings": finding_rows(&exported.losses)})
                    .to_string(),
            )
        })
    }

    fn derived(&self, py: Python<'_>, path: &str) -> PyResult<String> {
        interruptible(py, None, |_| Ok(starters::derived(&self.0, path)))
    }

    /// One object a line.
    fn samples(&self, py: Python<'_>, steps: Option<u64>) -> PyResult<String> {
        interruptible(py, steps, |budget| {
            Ok(samples(&self.0, SampleFormat::Json, budget)?.text)
        })
    }
}

fn property(name: &str) -> PyResult<Property> {
    let mut all = Property::ALL.iter().copied();
    all.find(|property| property.as_str() == name)
        .ok_or_else(|| {
            let names: Vec<_> = Property::ALL
                .iter()
                .map(|property| property.as_str())
                .collect();
            let message = format!("`{name}` is none of the properties {}", names.join(", "));
            exception("ArgumentError", &message, None, &[])
        })
}

#[pyfunction]
pub fn starter(py: Python<'_>, language: Option<&str>) -> PyResult<String> {
    interruptible(py, None, |_| {
        language.map_or_else(|| Ok(starters::sample()), starters::for_language)
    })
}

#[pyfunction]
pub fn merge(py: Python<'_>, elements: Vec<Py<Ruleset>>) -> PyResult<String> {
    let elements: Vec<_> = elements.iter().map(|element| &element.get().0).collect();
    interruptible(py, None, |_| {
        let common = rulesets::merge(&elements)?;
        Ok(json!({"text": common.xml, "warnings": finding_rows(&common.warnings)}).to_string())
    })
}

#[pyfunction]
pub fn harmonize(
    py: Python<'_>,
    tables: Vec<(String, Py<Ruleset>)>,
    steps: Option<u64>,
) -> PyResult<String> {
    let given: Vec<_> = tables
        .iter()
        .map(|(name, table)| (name.as_str(), &table.get().0))
        .collect();
    interruptible(py, steps, |budget| {
        let harmony = harmony::harmonize(&given, budget)?;
        let named = given.iter().zip(harmony.tables.iter().flatten());
        let tables: Value = named
            .map(|((name, _), table)| (*name, table.xml.as_str()))
            .collect();
        let checks = harmony.checks.iter();
        let checks: Value = checks
            .map(|check| json!({"text": check.text, "is_refuted": check.is_refuted}))
            .collect();
        Ok::<_, Error>(json!({"tables": tables, "checks": checks}).to_string())
    })
}
