//! The properties that get a table, and what their packages leave to be worked out.

use std::ops::RangeInclusive;

use unicode_normalization::char::canonical_combining_class;

use crate::column::Column;
use crate::package::{Aliases, Package};
use crate::{Result, idna, joining_group};

/// Each table's module, the value that gets no rows, and the long name of its property.
pub const ALL: [(&str, &str, &str); 15] = [
    ("general_category", "Cn", "General_Category"),
    ("script", "Zzzz", "Script"),
    ("combining_class", "0", "Canonical_Combining_Class"),
    ("bidi_class", "L", "Bidi_Class"),
    ("joining_type", "U", "Joining_Type"),
    ("syllabic_category", "Other", "Indic_Syllabic_Category"),
    ("script_extensions", "Zzzz", "Script_Extensions"),
    ("joining_group", "No_Joining_Group", "Joining_Group"),
    ("positional_category", "NA", "Indic_Positional_Category"),
    ("hangul_syllable_type", "NA", "Hangul_Syllable_Type"),
    ("block", "NB", "Block"),
    ("age", "NA", "Age"),
    ("deprecated", "N", "Deprecated"),
    ("default_ignorable", "N", "Default_Ignorable_Code_Point"),
    ("idna", "UNASSIGNED", "IDNA2008"),
];

/// The spellings of each value, that of UAX 42 first.
pub fn values(property: &str, aliases: &Aliases) -> Result<Vec<Vec<String>>> {
    match property {
        "Canonical_Combining_Class" => combining_class_values(aliases),
        "Indic_Syllabic_Category" => {
            let mut values = aliases.of(property)?;
            // Unicode 7.0 split this value in two.
            values.push(vec!["Consonant_Repha".into()]);
            Ok(values)
        }
        "Script_Extensions" => aliases.of("Script"),
        "IDNA2008" => Ok(idna::VALUES.map(|value| vec![value.into()]).into()),
        _ => aliases.of(property),
    }
}

pub fn column(property: &str, package: &Package) -> Result<Column> {
    match property {
        "General_Category" => Ok(package.categories.clone()),
        "Canonical_Combining_Class" => combining_classes(package),
        "Bidi_Class" => bidi_classes(package),
        "Joining_Type" => joining_types(package),
        "Joining_Group" => joining_group::column(package),
        "Indic_Positional_Category" if package.release.0 < 8 => Ok(Column::of("NA")),
        "Hangul_Syllable_Type" => hangul_syllable_types(package),
        "Age" => Ok(package.ages.clone()),
        "Deprecated" | "Default_Ignorable_Code_Point" => binary(package, property),
        "IDNA2008" => idna::derived_properties(package),
        _ => package.column(property),
    }
}

pub const DEFAULT_IGNORABLE: &str = "Binary_Property/Default_Ignorable_Code_Point";
pub const NONCHARACTER: &str = "Binary_Property/Noncharacter_Code_Point";

fn binary(package: &Package, property: &str) -> Result<Column> {
    let flags = package.any_of(&[&format!("Binary_Property/{property}")])?;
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
