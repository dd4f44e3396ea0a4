//! The properties that get a table, and what their packages leave to be worked out.

use std::ops::RangeInclusive;

use unicode_normalization::char::canonical_combining_class;

use crate::column::Column;
use crate::package::{Aliases, Package};
use crate::{Result, idna, joining_group};

pub struct Property {
    pub module: &'static str,
    /// The value that gets no rows.
    pub default: &'static str,
    /// The spellings of each value, that of UAX 42 first.
    pub values: fn(&Aliases) -> Result<Vec<Vec<String>>>,
    pub column: fn(&Package) -> Result<Column>,
}

pub const ALL: [Property; 15] = [
    Property {
        module: "general_category",
        default: "Cn",
        values: |aliases| aliases.of("General_Category"),
        column: |package| Ok(package.categories.clone()),
    },
    Property {
        module: "script",
        default: "Zzzz",
        values: |aliases| aliases.of("Script"),
        column: |package| package.column("Script"),
    },
    Property {
        module: "combining_class",
        default: "0",
        values: combining_class_values,
        column: combining_classes,
    },
    Property {
        module: "bidi_class",
        default: "L",
        values: |aliases| aliases.of("Bidi_Class"),
        column: bidi_classes,
    },
    Property {
        module: "joining_type",
        default: "U",
        values: |aliases| aliases.of("Joining_Type"),
        column: joining_types,
    },
    Property {
        module: "syllabic_category",
        default: "Other",
        values: |aliases| {
            let mut values = aliases.of("Indic_Syllabic_Category")?;
            // Unicode 7.0 split this value in two.
            values.push(vec!["Consonant_Repha".into()]);
            Ok(values)
        },
        column: |package| package.column("Indic_Syllabic_Category"),
    },
    Property {
        module: "script_extensions",
        default: "Zzzz",
        values: |aliases| aliases.of("Script"),
        column: |package| package.column("Script_Extensions"),
    },
    Property {
        module: "joining_group",
        default: "No_Joining_Group",
        values: |aliases| aliases.of("Joining_Group"),
        column: joining_group::column,
    },
    Property {
        module: "positional_category",
        default: "NA",
        values: |aliases| aliases.of("Indic_Positional_Category"),
        column: |package| match package.release {
            (..8, _) => Ok(Column::of("NA")),
            _ => package.column("Indic_Positional_Category"),
        },
    },
    Property {
        module: "hangul_syllable_type",
        default: "NA",
        values: |aliases| aliases.of("Hangul_Syllable_Type"),
        column: hangul_syllable_types,
    },
    Property {
        module: "block",
        default: "NB",
        values: |aliases| aliases.of("Block"),
        column: |package| package.column("Block"),
    },
    Property {
        module: "age",
        default: "NA",
        values: |aliases| aliases.of("Age"),
        column: |package| Ok(package.ages.clone()),
    },
    Property {
        module: "deprecated",
        default: "N",
        values: |aliases| aliases.of("Deprecated"),
        column: |package| binary(package, "Binary_Property/Deprecated"),
    },
    Property {
        module: "default_ignorable",
        default: "N",
        values: |aliases| aliases.of("Default_Ignorable_Code_Point"),
        column: |package| binary(package, DEFAULT_IGNORABLE),
    },
    Property {
        module: "idna",
        default: "UNASSIGNED",
        values: |_| Ok(idna::VALUES.map(|value| vec![value.into()]).into()),
        column: idna::derived_properties,
    },
];

pub const DEFAULT_IGNORABLE: &str = "Binary_Property/Default_Ignorable_Code_Point";
pub const NONCHARACTER: &str = "Binary_Property/Noncharacter_Code_Point";

fn binary(package: &Package, set: &str) -> Result<Column> {
    let flags = package.any_of(&[set])?;
    Ok(Column::from_fn(
        |index| if flags[index] { "Y" } else { "N" },
    ))
}

/// The aliases come without their numbers, in the order of these.
fn combining_class_values(aliases: &Aliases) -> Result<Vec<Vec<String>>> {
    let numbers: Vec<u8> = [0, 1]
        .into_iter()
        .chain(6..=36)
        .chain([84, 91, 103, 107, 118, 122, 129, 130, 132, 133])
        .chain([200, 202, 214, 216, 218, 220, 222, 224, 226, 228])
        .chain([230, 232, 233, 234, 240])
        .collect();
    let named = aliases.of("Canonical_Combining_Class")?;
    if named.len() != numbers.len() {
        return Err("there is a new combining class: add its number".into());
    }
    let mut values: Vec<_> = (0..=254).map(|number| vec![format!("{number}")]).collect();
    for (number, names) in numbers.into_iter().zip(named) {
        values[usize::from(number)].extend(names);
    }
    Ok(values)
}

/// The packages lack the property. It never changes once a character is assigned.
fn combining_classes(package: &Package) -> Result<Column> {
    let (major, minor, _) = unicode_normalization::UNICODE_VERSION;
    if (major.into(), minor.into()) < package.release {
        return Err("unicode-normalization is older than the data: update it".into());
    }
    let mut column = Column::of("0");
    for code_point in '\0'..=char::MAX {
        if package.is_assigned(code_point as usize) {
            let class = canonical_combining_class(code_point);
            column.fill([code_point as usize], &class.to_string());
        }
    }
    Ok(column)
}

/// The bidi class of unassigned code points, each from a major version on. Later rows prevail.
const BIDI_DEFAULTS: [(RangeInclusive<usize>, &str, u32); 18] = [
    (0x0..=0x10FFFF, "L", 6),
    (0x590..=0x8FF, "R", 6),
    (0x600..=0x7BF, "AL", 6),
    (0x8A0..=0x8FF, "AL", 6),
    (0x20A0..=0x20CF, "ET", 6),
    (0xFB1D..=0xFB4F, "R", 6),
    (0xFB50..=0xFDFF, "AL", 6),
    (0xFE70..=0xFEFF, "AL", 6),
    (0x10800..=0x10FFF, "R", 6),
    (0x1E800..=0x1EFFF, "R", 6),
    (0x1EE00..=0x1EEFF, "AL", 6),
    (0x860..=0x86F, "AL", 10),
    (0x10D00..=0x10D3F, "AL", 11),
    (0x10F30..=0x10F6F, "AL", 11),
    (0x1EC70..=0x1ECBF, "AL", 11),
    (0x1ED00..=0x1ED4F, "AL", 12),
    (0x870..=0x89F, "AL", 14),
    (0x10EC0..=0x10EFF, "AL", 15),
];

/// Older packages list assigned characters only.
fn bidi_classes(package: &Package) -> Result<Column> {
    let mut defaults = Column::of("");
    for (range, class, since) in BIDI_DEFAULTS {
        if package.release.0 >= since {
            defaults.fill(range, class);
        }
    }
    let neutral = package.any_of(&[DEFAULT_IGNORABLE, NONCHARACTER])?;
    let listed = package.column("Bidi_Class")?;
    Ok(Column::from_fn(|index| match &listed[index] {
        "" if neutral[index] => "BN",
        "" => &defaults[index],
        class => class,
    }))
}

/// Older packages hold `ArabicShaping.txt`, where unlisted marks and formats are transparent.
fn joining_types(package: &Package) -> Result<Column> {
    let listed = package.column("Joining_Type")?;
    let joining = |index| match (&listed[index], &package.categories[index]) {
        ("", "Nonspacing_Mark" | "Enclosing_Mark" | "Format") => "T",
        ("", _) => "U",
        (joining, _) => joining,
    };
    Ok(Column::from_fn(joining))
}

/// The packages lack the property, but UAX 29 breaks Hangul into clusters by it.
fn hangul_syllable_types(package: &Package) -> Result<Column> {
    let (breaks, scripts) = (
        package.column("Grapheme_Cluster_Break")?,
        package.column("Script")?,
    );
    Ok(Column::from_fn(|index| {
        match (&scripts[index], &breaks[index]) {
            ("Hangul", kind @ ("L" | "V" | "T" | "LV" | "LVT")) => kind,
            _ => "NA",
        }
    }))
}
