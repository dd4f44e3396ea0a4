//! Questions about labels under one ruleset.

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
        steps: Option<u64>,
    ) -> PyResult<Variants> {
        let label = parse(label)?;
        interruptible(py, steps, |budget| {
            let only = only
                .map(|name| disposition_named(&self.0, name))
                .transpose()?
                .flatten();
            Owned::try_new(self.0.clone(), |engine| {
                engine.variants_within(&label, only.as_ref(), budget)
            })
            .map(Variants)
        })
    }
}

type Borrowed<'a> = lgrc::Variants<'a>;

self_cell!(
    struct Owned {
        owner: lgrc::Engine,
        #[covariant]
        dependent: Borrowed,
    }
);

#[pyclass(frozen, module = "lgrc._native")]
pub struct Variants(Owned);

#[pymethods]
impl Variants {
    /// Each count is in decimal.
    fn counts(&self, py: Python<'_>) -> Vec<(String, String)> {
        let counts = py.detach(|| self.0.borrow_dependent().counts()).into_iter();
        counts
            .map(|(disposition, count)| (disposition.to_string(), count.to_string()))
            .collect()
    }

    fn page(&self, py: Python<'_>, after: &str, limit: usize) -> Vec<(String, String)> {
        py.detach(|| {
            let page = self.0.borrow_dependent().iter_after(after).take(limit);
            page.map(|(label, disposition)| (label.to_string(), disposition.to_string()))
                .collect()
        })
    }
}
