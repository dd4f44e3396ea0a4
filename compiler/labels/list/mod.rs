//! Lists of labels, from any reader.
