//! What an editor asks about a source.
