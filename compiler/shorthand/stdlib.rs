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

#[cfg(test)]
mod tests {
    use crate::source::{FileId, with_lf};

    #[test]
    fn a_checkout_with_crlf_reads_the_same() {
        let format =
            |text: &str| crate::shorthand::format::format(&with_lf(text), FileId::default());
        for (name, text) in super::MODULES {
            let crlf = text.lines().collect::<Vec<_>>().join("\r\n");
            assert_eq!(format(&crlf).unwrap(), format(text).unwrap(), "{name}");
        }
    }
}
