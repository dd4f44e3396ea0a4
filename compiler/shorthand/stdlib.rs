//! The modules that `use std::NAME` reads from inside the binary.

macro_rules! modules {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../stdlib/", $name, ".lgrs")))),*]
    };
}

/// Each module's name and text.
pub const MODULES: &[(&str, &str)] = modules![
    "arabic",
    "bidi",
    "chinese",
    "idna",
    "ldh",
    "no-mix",
    "root-zone",
    "root-zone-guards"
];

/// The rules that every file has, unless it defines their names itself.
pub(super) const BUILT_IN: &str = "\
rule initial = start _
rule final = _ end
rule medial = . _ .
rule isolated = start _ end
";
