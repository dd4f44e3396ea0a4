//! Collisions and applications.

use lgrc::internal::labels::key_fingerprint;
use lgrc::internal::registry::{all_comparable, colliding, comparable, label_of};
use lgrc::{Application, Collision, Error, Label};
use pyo3::prelude::*;
use serde_json::{Value, json};

use crate::engine::Engine;
use crate::errors::{exception, raise, to_json};
use crate::labels::parse;
use crate::work::interruptible;

#[pyclass(frozen, module = "lgrc._native")]
pub struct Zone(pub lgrc::Zone);

#[pymethods]
impl Zone {
    #[new]
    fn new(tables: Vec<(String, Py<Engine>)>) -> PyResult<Self> {
        let Some(((name, engine), others)) = tables.split_first() else {
            return Err(exception(
                "ArgumentError",
                "a zone needs at least one table",
                None,
                &[],
            ));
        };
        let first = lgrc::Zone::new(name, &engine.get().0);
        Ok(Self(others.iter().fold(first, |zone, (name, engine)| {
            zone.with(name, &engine.get().0)
        })))
    }

    fn key(&self, label: &str) -> PyResult<String> {
        Ok(self.0.key(&comparable(&self.0, label).map_err(raise)?))
    }

    fn keys_of_existing(&self, name: &str) -> PyResult<Vec<String>> {
        Ok(self
            .0
            .keys_of_existing(&comparable(&self.0, name).map_err(raise)?))
    }

    fn key_fingerprint(&self) -> String {
        key_fingerprint(&self.0)
    }

    fn tables(&self, label: &str) -> PyResult<Vec<&str>> {
        Ok(self.0.tables(&parse(label)?))
    }

    fn collisions(&self, py: Python<'_>, label: &str, existing: Vec<String>) -> PyResult<String> {
        let label = comparable(&self.0, label).map_err(raise)?;
        interruptible(py, None, |budget| {
            let (zone, names) = (self.0.within(budget), all_comparable(&self.0, &existing)?);
            let row = |(at, collision): (usize, Collision)| json!({"name": existing[at], "reason": collision.to_string()});
            let rows = colliding(&zone, &label, &names).map(|found| found.map(row));
            Ok(rows.collect::<Result<Value, Error>>()?.to_string())
        })
    }

    fn collide(
        &self,
        py: Python<'_>,
        labels: Vec<String>,
        existing: Vec<String>,
    ) -> PyResult<String> {
        interruptible(py, None, |budget| {
            let groups = self.0.within(budget).collide(
                all_comparable(&self.0, &labels)?,
                all_comparable(&self.0, &existing)?,
            )?;
            Ok(to_json(&groups))
        })
    }

    fn apply(
        &self,
        py: Python<'_>,
        label: &str,
        existing: Vec<String>,
        candidates: Vec<String>,
        table: Option<String>,
        idna: bool,
    ) -> PyResult<String> {
        let mut application = Application::new(parse(label)?);
        interruptible(py, None, |budget| {
            application.candidates = candidates
                .iter()
                .map(|text| label_of(text))
                .collect::<Result<_, _>>()?;
            (application.table, application.idna) = (table, idna);
            let decision = self
                .0
                .within(budget)
                .apply(&application, all_comparable(&self.0, &existing)?)?;
            let granted: Vec<_> = decision.granted.iter().map(Label::to_string).collect();
            Ok(json!({"granted": granted, "steps": decision.steps}).to_string())
        })
    }
}
