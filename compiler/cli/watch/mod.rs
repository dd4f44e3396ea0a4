//! What `lgrc watch` adds to a build.
//!
//! Events of the file system only say when to look. Whether to build again is decided by comparing
//! the files with what the last build read, so no event, not even of its own making, starts a loop.

mod alarm;
mod snapshot;
mod verdicts;

pub use alarm::Alarm;
pub use snapshot::Snapshot;
pub use verdicts::Verdicts;
