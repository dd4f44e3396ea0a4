//! Questions about labels under one ruleset.

use lgrc::internal::labels::VariantFilter;
use lgrc::internal::variants::FilteredVariants;
use lgrc::internal::verdicts::{VerdictOptions, disposition_named};
use lgrc::{Disposition, Label};
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};
use self_cell::self_cell;

use crate::errors::raise;
use crate::labels::parse;
use crate::verdict::{self, Verdict};
use crate::work::interruptible;

#[pyclass(frozen, module = "lgrc._native")]
pub struct Engine(pub lgrc::Engine);

#[pymethods]
impl Engine {
    fn evaluate(
        this: &Bound<'_, Self>,
        label: &Bound<'_, PyString>,
        idna: bool,
        normalize: bool,
    ) -> Verdict {
        Verdict::of(this, label, VerdictOptions { idna, normalize })
    }

    fn evaluate_all<'py>(
        this: &Bound<'py, Self>,
        labels: &Bound<'py, PyAny>,
        idna: bool,
        normalize: bool,
    ) -> PyResult<Bound<'py, PyList>> {
        verdict::all(this, labels, VerdictOptions { idna, normalize })
    }

    fn index_label(&self, label: &str) -> PyResult<Option<String>> {
        Ok(self
            .0
            .index_label(&parse(label)?)
            .as_ref()
            .map(Label::to_string))
    }

    fn candidate(&self, py: Python<'_>, label: &str, candidate: &str) -> PyResult<Option<String>> {
        let (label, candidate) = (parse(label)?, parse(candidate)?);
        let found = py
            .detach(|| self.0.candidate(&label, &candidate))
            .map_err(raise)?;
        Ok(found.as_ref().map(Disposition::to_string))
    }

    fn variants(
        &self,
        py: Python<'_>,
        label: &str,
        only: Option<&str>,
        idna: bool,
        single_script: bool,
        steps: Option<u64>,
    ) -> PyResult<Variants> {
        let label = parse(label)?;
        interruptible(py, steps, |budget| {
            let only = only
                .map(|name| disposition_named(&self.0, name))
                .transpose()?
                .flatten();
            Owned::try_new(self.0.clone(), |engine| {
                let filter = VariantFilter {
                    idna,
                    single_script,
                };
                FilteredVariants::new(engine, &label, only.as_ref(), filter, budget)
            })
            .map(Variants)
        })
    }
}

self_cell!(
    struct Owned {
        owner: lgrc::Engine,
        #[covariant]
        dependent: FilteredVariants,
    }
);

#[pyclass(frozen, module = "lgrc._native")]
pub struct Variants(Owned);

#[pymethods]
impl Variants {
    /// Each count is in decimal.
    fn counts(&self, py: Python<'_>) -> PyResult<Vec<(String, String)>> {
        let counts = py.detach(|| self.0.borrow_dependent().counts());
        counts.map(as_texts).map_err(raise)
    }

    fn page(&self, py: Python<'_>, after: &str, limit: usize) -> PyResult<Vec<(String, String)>> {
        py.detach(|| self.0.borrow_dependent().page(after, limit).map(as_texts))
            .map_err(raise)
    }
}

fn as_texts(pairs: Vec<(impl ToString, impl ToString)>) -> Vec<(String, String)> {
    let pairs = pairs.into_iter();
    pairs
        .map(|(left, right)| (left.to_string(), right.to_string()))
        .collect()
}
