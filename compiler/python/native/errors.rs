//! Findings as JSON, and errors as exceptions.

use lgrc::{Error, ErrorKind, Finding, Place};
use pyo3::prelude::*;
use serde::Serialize;
use serde_json::{Value, json};

pub fn to_json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("the keys of every row are strings")
}

pub fn finding_rows(findings: &[Finding]) -> Value {
    let place = |place: &Place, text: &str| {
        let ((line, column), (end_line, end_column)) = (place.range.start, place.range.end);
        json!({
            "file": place.file, "line": line, "column": column,
            "end_line": end_line, "end_column": end_column, "text": text,
        })
    };
    let places = |places: &[(Place, &str)]| -> Value {
        places.iter().map(|(at, text)| place(at, text)).collect()
    };
    let row = |finding: &Finding| {
        let mut row = place(&finding.place(), &finding.to_string());
        row["code"] = finding.code().into();
        row["is_error"] = finding.is_error().into();
        row["message"] = finding.message().into();
        row["help"] = finding.help().into();
        row["related"] = places(&finding.related());
        row["fix"] = json!(
            finding
                .fix()
                .map(|fix| json!({"title": fix.title, "edits": places(&fix.edits)}))
        );
        row
    };
    findings.iter().map(row).collect()
}

pub fn raise(error: Error) -> PyErr {
    let class = match error.kind() {
        ErrorKind::Io => "FileError",
        ErrorKind::Ruleset => "RulesetError",
        ErrorKind::UnicodeVersion => "UnicodeVersionError",
        ErrorKind::Label => "LabelError",
        ErrorKind::Limit => "LimitError",
        ErrorKind::Argument => "ArgumentError",
        _ => "Error",
    };
    exception(class, &error.to_string(), error.help(), error.findings())
}

/// The value that the command line spells as `name`.
pub fn choice<T: clap::ValueEnum>(name: &str) -> PyResult<T> {
    T::from_str(name, false).map_err(|_| {
        let values = T::value_variants().iter().filter_map(T::to_possible_value);
        let names: Vec<_> = values.map(|value| value.get_name().to_owned()).collect();
        let message = format!("`{name}` is none of {}", names.join(", "));
        exception("ArgumentError", &message, None, &[])
    })
}

/// Of a class in `lgrc._errors`.
pub fn exception(class: &str, message: &str, help: Option<&str>, findings: &[Finding]) -> PyErr {
    Python::attach(|py| {
        let class = py.import("lgrc._errors")?.getattr(class)?;
        let arguments = (message, help, finding_rows(findings).to_string());
        class
            .call_method1("_from_native", arguments)
            .map(PyErr::from_value)
    })
    .unwrap_or_else(|failure| failure)
}
