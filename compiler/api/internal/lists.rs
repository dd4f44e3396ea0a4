//! Reading lists of labels.
