//! The reviewers' page.
