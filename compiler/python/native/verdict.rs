//! The one class that Python's users meet directly, since millions of them are made.

use std::ops::Range;

use lgrc::internal::verdicts::{Details, Dispositions, VerdictOptions, details};
use pyo3::prelude::*;
use pyo3::types::{PyIterator, PyList, PyString};

use crate::engine::Engine;

/// Labels evaluated at one release of the interpreter lock.
const BATCH: usize = 1 << 14;

/// A label's disposition, and why.
#[pyclass(frozen, module = "lgrc")]
pub struct Verdict {
    /// The text as it was given.
    #[pyo3(get)]
    input: Py<PyString>,
    /// "valid", "invalid", "blocked", "allocatable", "activated", or one that the ruleset names.
    #[pyo3(get)]
    disposition: Py<PyString>,
    // The rest is worked out when it is asked for.
    engine: Py<Engine>,
    options: VerdictOptions,
}

#[pymethods]
impl Verdict {
    /// The U-label, or None if the text spells none.
    #[getter]
    fn label(&self, py: Python<'_>) -> Option<String> {
        self.details(py, |details| details.label())
    }

    /// The index label, or None if the label is invalid.
    #[getter]
    fn index_label(&self, py: Python<'_>) -> Option<String> {
        self.details(py, |details| details.index())
    }

    /// One sentence for people. The wording may change.
    #[getter]
    fn reason(&self, py: Python<'_>) -> String {
        self.details(py, |details| details.reason())
    }

    /// An object is true by default, so `if verdict:` would let every label pass.
    fn __bool__(&self) -> PyResult<bool> {
        let message = "a verdict is neither true nor false; look at its `disposition`";
        Err(pyo3::exceptions::PyTypeError::new_err(message))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        let (input, disposition) = (
            self.input.bind(py).repr()?,
            self.disposition.bind(py).repr()?,
        );
        Ok(format!("Verdict(input={input}, disposition={disposition})"))
    }
}

impl Verdict {
    pub fn of(
        engine: &Bound<'_, Engine>,
        input: &Bound<'_, PyString>,
        options: VerdictOptions,
    ) -> Self {
        let disposition = details(
            &engine.get().0,
            &input.to_string_lossy(),
            options,
            |details| PyString::new(engine.py(), details.disposition()).unbind(),
        );
        Self {
            input: input.clone().unbind(),
            disposition,
            engine: engine.clone().unbind(),
            options,
        }
    }

    fn details<T>(&self, py: Python<'_>, pick: impl FnOnce(Details) -> T) -> T {
        let text = self.input.bind(py).to_string_lossy();
        details(&self.engine.get().0, &text, self.options, pick)
    }
}

pub fn all<'py>(
    engine: &Bound<'py, Engine>,
    labels: &Bound<'py, PyAny>,
    options: VerdictOptions,
) -> PyResult<Bound<'py, PyList>> {
    let (py, tables) = (engine.py(), &engine.get().0);
    let (labels, verdicts) = (labels.try_iter()?.unbind(), PyList::empty(py).unbind());
    let engine = engine.as_unbound();
    // `Dispositions` learns from batch to batch, and cannot be sent into `detach` for each.
    py.detach(|| {
        let mut dispositions = Dispositions::new(tables, options);
        let mut batch = Python::attach(|py| Batch::take(labels.bind(py)))?;
        while !batch.inputs.is_empty() {
            let found = Vec::from_iter(batch.texts().map(|text| dispositions.of(text)));
            batch = Python::attach(|py| {
                let is_last = batch.inputs.len() < BATCH;
                batch.append_to(verdicts.bind(py), &found, engine, options)?;
                py.check_signals()?;
                match is_last {
                    true => Ok(Batch::default()),
                    false => Batch::take(labels.bind(py)),
                }
            })?;
        }
        PyResult::Ok(())
    })?;
    Ok(verdicts.into_bound(py))
}

/// Labels, with a copy of their text that can be read without the interpreter lock.
#[derive(Default)]
struct Batch {
    inputs: Vec<Py<PyString>>,
    text: String,
    spans: Vec<Range<usize>>,
}

impl Batch {
    fn take(labels: &Bound<'_, PyIterator>) -> PyResult<Self> {
        let mut batch = Self::default();
        for label in labels.clone().take(BATCH) {
            let (label, start) = (label?.cast_into::<PyString>()?, batch.text.len());
            batch.text += &label.to_string_lossy();
            batch.spans.push(start..batch.text.len());
            batch.inputs.push(label.unbind());
        }
        Ok(batch)
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.spans.iter().map(|span| &self.text[span.clone()])
    }

    fn append_to(
        self,
        verdicts: &Bound<'_, PyList>,
        dispositions: &[&str],
        engine: &Py<Engine>,
        options: VerdictOptions,
    ) -> PyResult<()> {
        let py = verdicts.py();
        // A ruleset has few dispositions, and each needs only one string.
        let mut strings: Vec<(&str, Py<PyString>)> = Vec::new();
        for (input, &name) in self.inputs.into_iter().zip(dispositions) {
            let known = strings.iter().position(|&(other, _)| other == name);
            let at = known.unwrap_or_else(|| {
                strings.push((name, PyString::intern(py, name).unbind()));
                strings.len() - 1
            });
            verdicts.append(Verdict {
                input,
                disposition: strings[at].1.clone_ref(py),
                engine: engine.clone_ref(py),
                options,
            })?;
        }
        Ok(())
    }
}
