//! Diagnostics as text, in each of the styles of `--format`.

mod escape;
mod excerpt;
mod human;
mod json;
mod narrated;

pub use escape::{escape, printable};
pub use json::json_line;

use crate::diagnostic::{Diagnostic, Severity, abridge, total};
use crate::source::Sources;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Style {
    /// With excerpts of the source
    #[default]
    Human,
    /// FILE:LINE:COLUMN: and the message
    OneLine,
    /// Sentences without drawings
    ScreenReader,
    /// One object a line
    Json,
}

impl Style {
    /// How many diagnostics of one code are worth showing. `None` for all, in full.
    fn patience(self) -> Option<usize> {
        match self {
            Self::Human | Self::ScreenReader => Some(10),
            Self::OneLine => Some(1_000),
            Self::Json => None,
        }
    }
}

/// `diagnostics` as lines of text. Only the human style has colours.
pub fn render(diagnostics: &[Diagnostic], sources: &Sources, style: Style, color: bool) -> String {
    let one = |diagnostic: &Diagnostic| match style {
        Style::Human => human::render(diagnostic, sources, color),
        Style::OneLine => one_line(diagnostic, sources),
        Style::ScreenReader => narrated::render(diagnostic, sources),
        Style::Json => json::render(diagnostic, sources),
    };
    let abridged = style.patience().map(|limit| abridge(diagnostics, limit));
    let shown = abridged.as_deref().unwrap_or(diagnostics);
    shown.iter().map(one).collect()
}

/// `1 error`, `2 errors`
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// `2 errors` and `1 warning`, leaving out either if there are none.
pub fn tally(diagnostics: &[Diagnostic]) -> Vec<String> {
    let numbers = [Severity::Error, Severity::Warning]
        .map(|severity| (total(diagnostics, severity), severity.as_str()));
    let present = numbers.into_iter().filter(|&(number, _)| number > 0);
    present.map(|(number, noun)| count(number, noun)).collect()
}

pub fn one_line(diagnostic: &Diagnostic, sources: &Sources) -> String {
    let span = diagnostic.place.span;
    let position = sources.position(span);
    format!(
        "{}:{}:{}: {}[{}]: {}\n",
        escape(&sources.file(span.file).name),
        position.line,
        position.column,
        diagnostic.severity.as_str(),
        diagnostic.code,
        printable(&diagnostic.message),
    )
}
