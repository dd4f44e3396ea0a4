//! One plain type for everything that the compiler has to say. It is rendered at the edge.

mod code;
mod findings;

pub use code::Code;
pub(crate) use code::with_codes;
pub use findings::{Findings, abridge, total};

use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Warning,
    Error,
}

impl Severity {
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// A place that a diagnostic points at, and what to say there (which may be nothing).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    pub span: Span,
    pub message: String,
}

/// Replaces the text under `span`; an empty span inserts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

/// A repair that can be made without asking.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub code: Code,
    pub severity: Severity,
    pub message: String,
    /// Where the fault is.
    pub place: Place,
    /// The other places involved.
    pub related: Vec<Place>,
    /// Ways forward.
    pub help: Vec<String>,
    pub fix: Option<Fix>,
    /// Whether no verdict can be trusted after it, so that even a command that only reads stops.
    pub has_no_meaning: bool,
    /// How many findings it stands for: more than one only in a summary.
    pub count: usize,
}

impl Diagnostic {
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self {
            code,
            severity: Severity::Error,
            message: message.into(),
            place: Place {
                span,
                message: String::new(),
            },
            related: Vec::new(),
            help: Vec::new(),
            fix: None,
            has_no_meaning: false,
            count: 1,
        }
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self {
            severity: Severity::Warning,
            ..Self::error(code, span, message)
        }
    }

    /// Sets what is said under the main place.
    pub fn here(mut self, message: impl Into<String>) -> Self {
        self.place.message = message.into();
        self
    }

    pub fn also(mut self, span: Span, message: impl Into<String>) -> Self {
        self.related.push(Place {
            span,
            message: message.into(),
        });
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help.push(help.into());
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

pub fn has_errors(diagnostics: &[Diagnostic]) -> bool {
    diagnostics.iter().any(Diagnostic::is_error)
}

/// The candidate that `name` is most likely a slip for.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let wanted = name.to_lowercase();
    let length = wanted.chars().count();
    // Edit distance is quadratic, and nobody mistypes a name this long.
    if length > 64 {
        return None;
    }
    let tolerance = length.div_ceil(3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.chars().count().abs_diff(length) <= tolerance)
        .map(|candidate| {
            (
                strsim::damerau_levenshtein(&wanted, &candidate.to_lowercase()),
                candidate,
            )
        })
        .filter(|&(distance, _)| distance <= tolerance)
        .min()
        .map(|(_, candidate)| candidate)
}

/// The first `most` of `items` in words, and then, after `lead`, a count of any others.
pub fn first_few<T>(
    items: impl IntoIterator<Item = T>,
    most: usize,
    show: impl Fn(T) -> String,
    lead: &str,
) -> Vec<String> {
    let mut items = items.into_iter();
    let mut shown: Vec<_> = items.by_ref().take(most).map(show).collect();
    let left_out = items.count();
    shown.extend((left_out > 0).then(|| format!("{lead}{left_out} more")));
    shown
}

/// The user's text for a message: in backquotes, on one line, and cut short if long.
pub fn quoted(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut shown = String::from("`");
    for (index, character) in text.chars().enumerate() {
        if index == LONGEST {
            shown.push('…');
            break;
        } else if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown + "`"
}
