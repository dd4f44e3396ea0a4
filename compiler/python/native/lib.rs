//! `lgrc._native`. The Python files beside it give it keyword arguments, dataclasses and
//! documentation. Rows cross as the JSON that the command prints.

mod engine;
mod errors;
mod labels;
mod ruleset;
mod source;
mod verdict;
mod work;
mod zone;

#[pyo3::pymodule]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        engine::{Engine, Variants},
        labels::{a_label, read_labels, u_label},
        ruleset::{CheckOptions, Ruleset, harmonize, merge, starter},
        source::Source,
        verdict::Verdict,
        zone::Zone,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pyfunction]
    fn run_command_line(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| lgrc::run_command_line_with(arguments))
    }
}
