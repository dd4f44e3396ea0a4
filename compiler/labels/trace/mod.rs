//! How a label, or one of its variants, comes by its disposition, with the lines that decide it.
//!
//! A trace is plain data, which `text` displays for people. Positions count code points from 1.

mod text;
mod tracer;

use serde::Serialize;

pub use tracer::Tracer;

#[derive(Serialize)]
pub struct Trace {
    pub label: LabelTrace,
    pub variant: Option<VariantTrace>,
}

#[derive(Default, Serialize)]
pub struct LabelTrace {
    pub label: String,
    pub disposition: String,
    pub reason: String,
    /// `None` for a label that is empty or cannot be read, which has nothing more to show.
    pub spellings: Option<Spellings>,
    pub index: Option<String>,
    pub partitions: Partitions,
    pub segments: Vec<Segment>,
    /// The position and the code point at which no member fits.
    pub stuck_at: Option<(usize, String)>,
    pub outcome: Option<Outcome>,
}

#[derive(Default, Serialize)]
pub struct VariantTrace {
    pub variant: String,
    /// `None` if it is no variant.
    pub disposition: Option<String>,
    pub reason: String,
    pub spellings: Option<Spellings>,
    /// In decimal, how many derivations are not invalid, where there are several.
    pub total: Option<String>,
    pub derivations: Vec<Derivation>,
    pub is_cut_short: bool,
    pub partitions: Partitions,
}

/// The ways to cut a label into members. The first gives its index label.
#[derive(Default, Serialize)]
pub struct Partitions {
    /// The members in braces, and what their lowest variants spell.
    pub candidates: Vec<(String, String)>,
    pub is_cut_short: bool,
}

#[derive(Serialize)]
pub struct Spellings {
    pub code_points: String,
    /// `None` for an ASCII label.
    pub a_label: Option<String>,
}

/// A member that the longest match tried.
#[derive(Serialize)]
pub struct Segment {
    pub position: usize,
    pub member: String,
    pub is_taken: bool,
    pub source: Excerpt,
    pub contexts: Vec<Context>,
    /// The reflexive mappings and the conditional ones.
    pub mappings: Vec<Mapping>,
}

#[derive(Serialize)]
pub struct Context {
    pub rule: String,
    pub is_negated: bool,
    pub holds: bool,
    pub source: Option<Excerpt>,
}

/// Its two sides are spelled as in the shorthand.
#[derive(Serialize)]
pub struct Mapping {
    pub from: String,
    pub to: String,
    pub kind: Option<String>,
    pub source: Excerpt,
    pub context: Option<Context>,
}

#[derive(Serialize)]
pub struct Derivation {
    /// For each member: its position, its text, and the mapping that replaces it, unless it stays.
    pub steps: Vec<(usize, String, Option<Mapping>)>,
    pub outcome: Outcome,
}

/// From types to a disposition.
#[derive(Serialize)]
pub struct Outcome {
    /// As in RFC 8228, with `-` for a member that has no type.
    pub type_list: Vec<String>,
    pub type_set: Vec<String>,
    pub disposition: String,
    pub reason: String,
    /// The action and the rule that decide.
    pub sources: Vec<Excerpt>,
}

/// A line of the ruleset, or of a long line a part.
#[derive(Serialize)]
pub struct Excerpt {
    pub file: String,
    pub line: usize,
    pub text: String,
}
