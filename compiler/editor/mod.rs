//! What an editor asks about the text in its buffers, for the language server and the browser page.
//!
//! Answers are plain data, with lines and UTF-16 columns counted from 0, as editors count them.

mod buffer;
mod characters;
mod completion;
mod definition;
mod edits;
mod findings;
mod hover;
mod positions;
mod test_lines;
mod workspace;

pub use characters::{Character, chart, find_characters, scripts};
pub use completion::{Completion, CompletionKind};
pub use edits::QuickFix;
pub use findings::Marker;
pub use positions::{Location, Position, Range, TextEdit};
pub use test_lines::{TestLine, test_lines};
pub use workspace::{UriOfModule, Workspace};
