//! How a command ends.

use std::io;
use std::path::Path;

use miette::MietteDiagnostic;

use crate::api::internal::text::{errors_and_warnings, printable};
use crate::api::{Error, Finding};

/// The exit status. Of several, the greatest stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Outcome {
    Done = 0,
    /// The ruleset has errors, a test failed, a property is refuted, rulesets differ or labels collide.
    Faulty = 1,
    /// Bad usage, unreadable input, or a limit passed.
    Refused = 2,
}

impl Outcome {
    pub fn of(findings: &[Finding]) -> Self {
        let errors = findings.iter().filter(|finding| finding.is_error());
        let outcomes = errors.map(|error| match error.code() {
            "encoding"
            | "internal"
            | "legacy-table"
            | "limit-exceeded"
            | "unavailable-unicode-version" => Self::Refused,
            _ => Self::Faulty,
        });
        outcomes.max().unwrap_or(Self::Done)
    }
}

/// Why a command stops early.
#[derive(Debug)]
pub enum Failure {
    /// All that there is to say has been said.
    Quiet(Outcome),
    /// The errors of a ruleset, still to be printed.
    Findings(Vec<Finding>),
    /// Still to be printed. The outcome is `Refused`.
    Refusal(Box<MietteDiagnostic>),
}

pub type CommandResult = Result<Outcome, Failure>;

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match errors_and_warnings(&error) {
            [] => error
                .help()
                .into_iter()
                .fold(Self::new(error.to_string()), Self::help),
            findings => Self::Findings(findings.to_vec()),
        }
    }
}

impl Failure {
    pub fn new(message: impl AsRef<str>) -> Self {
        Self::Refusal(MietteDiagnostic::new(printable(message.as_ref())).into())
    }

    /// Adds a way forward.
    pub fn help(mut self, text: impl AsRef<str>) -> Self {
        if let Self::Refusal(refusal) = &mut self {
            refusal.help = Some(printable(text.as_ref()));
        }
        self
    }

    pub fn reading(path: &Path, error: &io::Error) -> Self {
        let name = super::paths::name_of(path);
        let failure = Self::new(format!("cannot read {name}: {}", cause(error)));
        // `lgrc new` adds an ending unasked, and so do editors that then hide it.
        let longer = ["lgrs", "xml", "txt"].map(|ending| path.with_added_extension(ending));
        match longer.iter().find(|other| other.is_file()) {
            Some(other) if error.kind() == io::ErrorKind::NotFound => {
                failure.help(format!("did you mean {}?", other.display()))
            }
            _ => failure,
        }
    }

    pub fn writing(path: &Path, error: &io::Error) -> Self {
        Self::new(format!("cannot write {}: {}", path.display(), cause(error)))
    }

    /// A reader that has seen enough, as `head` does, is no fault.
    pub fn printing(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::Quiet(Outcome::Done),
            _ => Self::writing(Path::new("to standard output"), &error),
        }
    }
}

/// The system's words for `error`, without its number.
fn cause(error: &io::Error) -> String {
    let mut text = error.to_string();
    text.truncate(text.find(" (os error").unwrap_or(text.len()));
    text
}
