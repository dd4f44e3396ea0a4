//! The derived property of RFC 5892, which says what IDNA2008 allows in a label.

use super::{Version, table, tables};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DerivedProperty {
    Pvalid,
    ContextJ,
    ContextO,
    Disallowed,
    Unassigned,
}

/// `None` if lgrc has no data for `version`.
pub fn derived_property(version: Version, code_point: char) -> Option<DerivedProperty> {
    let table = &tables::idna::TABLE;
    let value = table.value(table::release(version)?, code_point);
    Some(match table.values[usize::from(value)][0] {
        "PVALID" => DerivedProperty::Pvalid,
        "CONTEXTJ" => DerivedProperty::ContextJ,
        "CONTEXTO" => DerivedProperty::ContextO,
        "DISALLOWED" => DerivedProperty::Disallowed,
        _ => DerivedProperty::Unassigned,
    })
}

#[cfg(test)]
mod tests {
    use super::DerivedProperty::*;
    use super::*;

    #[test]
    fn each_category_of_the_derivation_has_its_value() {
        for (code_points, expected) in [
            ("a0-ßς\u{0301}\u{3007}가", Pvalid),
            ("\u{200C}\u{200D}", ContextJ),
            ("\u{B7}\u{0660}\u{30FB}", ContextO),
            (
                "A_ \u{0640}ﬁ\u{FE00}\u{20D0}\u{1100}\u{FFFE}\u{E000}",
                Disallowed,
            ),
            ("\u{0378}\u{2065}", Unassigned),
        ] {
            for code_point in code_points.chars() {
                let found = derived_property(Version::LATEST, code_point);
                assert_eq!(found, Some(expected), "{code_point:?}");
            }
        }
    }

    #[test]
    fn the_value_follows_the_version() {
        let under = |version: &str| derived_property(version.parse().unwrap(), '\u{0560}');
        assert_eq!(under("10.0.0"), Some(Unassigned));
        assert_eq!(under("11.0.0"), Some(Pvalid));
        assert_eq!(under("11.1.0"), None);
    }
}
