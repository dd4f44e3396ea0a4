//! Labels from the command line and from lists.
