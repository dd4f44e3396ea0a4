//! Runs the target that `LGRC_FUZZ` names, under libFuzzer.

#![no_main]

use std::sync::LazyLock;

use lgrc_fuzz::{TARGETS, Target};

static CHOSEN: LazyLock<Target> = LazyLock::new(|| {
    let wanted = std::env::var("LGRC_FUZZ").unwrap_or_default();
    let found = TARGETS.iter().find(|(name, _)| *name == wanted);
    found.expect("LGRC_FUZZ must name a target").1
});

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| CHOSEN(bytes));
