//! The bytes of a ruleset, which may have errors.

use std::collections::BTreeMap;
use std::io;
use std::path::{Component, Path, PathBuf};

use lgrc::internal::source::{self, Disk, Input, Options, encoding_named};
use lgrc::{Budget, Error, Files};
use pyo3::prelude::*;
use serde_json::json;

use crate::errors::{choice, exception, finding_rows, raise};
use crate::ruleset::{CheckOptions, Ruleset};
use crate::work::interruptible;

#[pyclass(frozen, module = "lgrc._native")]
pub struct Source {
    input: Input,
    /// `None` stands for the disk.
    modules: Option<Modules>,
    options: Options,
}

struct Modules(BTreeMap<PathBuf, String>);

impl Files for Modules {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let mut modules = self.0.iter();
        let found = modules.find(|(name, _)| self.identity(name) == self.identity(path));
        let missing = || io::Error::other("it is not among the `modules` given");
        found
            .map(|(_, text)| Input::of_text(text).bytes)
            .ok_or_else(missing)
    }

    fn identity(&self, path: &Path) -> PathBuf {
        let mut plain = PathBuf::new();
        for part in path.components().filter(|&part| part != Component::CurDir) {
            if part == Component::ParentDir && plain.file_name().is_some() {
                plain.pop();
            } else {
                plain.push(part);
            }
        }
        plain
    }
}

pub fn options(encoding: Option<&str>, unicode_version: Option<&str>) -> PyResult<Options> {
    let refuse = |class, fault: &str| exception(class, fault, None, &[]);
    let encoding = encoding.map(encoding_named).transpose();
    let unicode_version = unicode_version.map(str::parse).transpose();
    Ok(Options {
        encoding: encoding.map_err(|fault| refuse("ArgumentError", &fault))?,
        unicode_version: unicode_version.map_err(|fault| refuse("UnicodeVersionError", fault))?,
        ..Options::default()
    })
}

#[pymethods]
impl Source {
    #[staticmethod]
    fn at(
        py: Python<'_>,
        path: PathBuf,
        encoding: Option<&str>,
        unicode_version: Option<&str>,
    ) -> PyResult<Self> {
        Ok(Self {
            options: options(encoding, unicode_version)?,
            input: py.detach(|| source::read(&path)).map_err(raise)?,
            modules: None,
        })
    }

    #[staticmethod]
    fn of_text(
        text: &str,
        modules: BTreeMap<PathBuf, String>,
        unicode_version: Option<&str>,
    ) -> PyResult<Self> {
        Ok(Self {
            options: options(None, unicode_version)?,
            input: Input::of_text(text),
            modules: Some(Modules(modules)),
        })
    }

    fn load(&self, py: Python<'_>) -> PyResult<Ruleset> {
        self.run(py, None, |source, _| source.load().map(Ruleset))
    }

    fn format(&self, py: Python<'_>) -> PyResult<String> {
        self.run(py, None, |source, _| Ok(source.format()?.new))
    }

    fn repair(&self, py: Python<'_>, lints: &CheckOptions) -> PyResult<String> {
        self.run(py, None, |mut source, _| {
            source
                .input
                .path
                .get_or_insert(source.input.name.clone().into());
            let repair = source.repair(&lints.0)?;
            let changes = repair.changes.into_iter();
            let texts = changes.map(|(path, change)| (path.display().to_string(), change.new));
            let texts: BTreeMap<_, _> = texts.collect();
            Ok(json!({"texts": texts, "findings": finding_rows(&repair.findings)}).to_string())
        })
    }

    fn to_shorthand(&self, py: Python<'_>, layout: Option<&str>) -> PyResult<String> {
        let layout = layout.map(choice).transpose()?;
        self.run(py, None, |mut source, _| {
            source.options.layout = layout;
            let imported = source.import()?;
            let warnings = finding_rows(&imported.warnings);
            Ok(json!({"text": imported.shorthand, "warnings": warnings, "reading": imported.reading}).to_string())
        })
    }

    fn report(
        &self,
        py: Python<'_>,
        lints: &CheckOptions,
        common: Option<&Ruleset>,
        steps: Option<u64>,
    ) -> PyResult<String> {
        self.run(py, steps, |source, budget| {
            let common = common.map(|common| &common.0);
            Ok(source.report(&lints.0, common, budget)?.html)
        })
    }
}

impl Source {
    fn run<T: Send>(
        &self,
        py: Python<'_>,
        steps: Option<u64>,
        job: impl FnOnce(source::Source, &Budget) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        interruptible(py, steps, |budget| {
            let files: &dyn Files = self.modules.as_ref().map_or(&Disk, |modules| modules);
            let (input, options) = (self.input.clone(), self.options);
            job(
                source::Source {
                    input,
                    files,
                    options,
                },
                budget,
            )
        })
    }
}
