//! What an editor asks about a source.

use super::source::Options;
use crate::api::{CheckOptions, Files};

pub use crate::editor::{
    Completion, CompletionKind, Location, Marker, Position, QuickFix, Range, TextEdit, UriOfModule,
    Workspace,
};
pub use crate::limits::FILE_BYTES;

/// With no buffer open yet.
pub fn workspace<'a>(
    files: &'a dyn Files,
    uri_of_module: UriOfModule,
    options: Options,
    lints: &CheckOptions,
) -> Workspace<'a> {
    let settings = lints.settings(options.unicode_version);
    Workspace::new(files, uri_of_module, options, settings)
}
