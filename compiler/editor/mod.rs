//! What a source means at a place in it, for editors.
