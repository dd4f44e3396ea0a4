//! Finds a property and its value by their spellings, or what was meant.

use crate::unicode::table::{self, Table};
use crate::unicode::{CodePointSet, Version, tables};

/// A suggestion is a whole spelling, such as `sc:Kana`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PropertyError {
    UnknownProperty {
        suggestion: Option<String>,
    },
    UnknownValue {
        suggestion: Option<String>,
    },
    /// The value is sound, but that version of Unicode does not have it. `nearest` does.
    NotInVersion {
        nearest: Version,
    },
    /// The property is sound, but lgrc has no data for it in that version, or in any.
    Unavailable,
}

struct Property {
    /// The attribute's name in UAX 42, which is the only spelling that an LGR may use.
    name: &'static str,
    long_name: &'static str,
    table: &'static Table,
}

static PROPERTIES: [Property; 14] = [
    Property::new("gc", "General_Category", &tables::general_category::TABLE),
    Property::new("sc", "Script", &tables::script::TABLE),
    Property::new(
        "ccc",
        "Canonical_Combining_Class",
        &tables::combining_class::TABLE,
    ),
    Property::new("bc", "Bidi_Class", &tables::bidi_class::TABLE),
    Property::new("jt", "Joining_Type", &tables::joining_type::TABLE),
    Property::new(
        "InSC",
        "Indic_Syllabic_Category",
        &tables::syllabic_category::TABLE,
    ),
    Property::new("Dep", "Deprecated", &tables::deprecated::TABLE),
    Property::new(
        "scx",
        "Script_Extensions",
        &tables::script_extensions::TABLE,
    ),
    Property::new("jg", "Joining_Group", &tables::joining_group::TABLE),
    Property::new(
        "InPC",
        "Indic_Positional_Category",
        &tables::positional_category::TABLE,
    ),
    Property::new(
        "hst",
        "Hangul_Syllable_Type",
        &tables::hangul_syllable_type::TABLE,
    ),
    Property::new("blk", "Block", &tables::block::TABLE),
    Property::new("age", "Age", &tables::age::TABLE),
    Property::new("idna", "IDNA2008_Category", &tables::idna::TABLE),
];

/// Starts the one property that only the shorthand has. XML lists its code points instead.
pub const IDNA_PREFIX: &str = "idna:";

/// The other enumerated, numeric and binary properties of UAX 42.
const UNSUPPORTED: &str = "AHex Alpha Bidi_C Bidi_M bpt Cased CE CI Comp_Ex CWCF CWCM CWKCF CWL CWT \
    CWU Dash DI Dia dt ea EBase EComp EMod Emoji EPres Ext ExtPict GCB Gr_Base Gr_Ext Gr_Link Hex \
    Hyphen ID_Compat_Math_Continue ID_Compat_Math_Start IDC Ideo IDS IDSB IDST IDSU InCB InMC \
    Join_C lb LOE Lower Math MCM NChar NFC_QC NFD_QC NFKC_QC NFKD_QC nt nv OAlpha ODI OGr_Ext OIDC \
    OIDS OLower OMath OUpper Pat_Syn Pat_WS PCM QMark Radical RI SB SD STerm Term UIdeo Upper vo \
    VS WB WSpace XIDC XIDS XO_NFC XO_NFD XO_NFKC XO_NFKD";

/// The latest Unicode of lgrc's first release, which took a value of a later one for an empty
/// class. Stored files must still build, so that is left to a lint.
const FIRST_RELEASE_DATA: Version = Version::new(17, 0, 0);

/// What may stand before the colon.
pub fn property_names() -> impl Iterator<Item = &'static str> {
    PROPERTIES.iter().map(|property| property.name)
}

/// The code points that have `property`, written as in an LGR (`gc:Mn`).
pub fn property_set(version: Version, property: &str) -> Result<CodePointSet, PropertyError> {
    let (name, spelling) = property.split_once(':').unwrap_or((property, ""));
    let Some(property) = PROPERTIES.iter().find(|property| property.name == name) else {
        if !spelling.is_empty() && UNSUPPORTED.split(' ').any(|known| known == name) {
            return Err(PropertyError::Unavailable);
        }
        let suggestion = suggest_property(property);
        return Err(PropertyError::UnknownProperty { suggestion });
    };
    let (value, _) = property
        .values()
        .find(|(_, spellings)| spellings.contains(&spelling))
        .ok_or_else(|| PropertyError::UnknownValue {
            suggestion: property.suggest_value(spelling),
        })?;
    let release = table::release(version).ok_or(PropertyError::Unavailable)?;
    let set = property.table.set(release, &property.covered_by(value));
    if set.is_empty()
        && let Some(nearest) = property.nearest_version_with(value, version)
        && nearest <= FIRST_RELEASE_DATA
    {
        return Err(PropertyError::NotInVersion { nearest });
    }
    Ok(set)
}

/// Whether `spelling` is what some property of `code_point` is called in the latest version.
pub fn has_value(code_point: char, spelling: &str) -> bool {
    let mut names = PROPERTIES
        .iter()
        .flat_map(|property| property.table.latest(code_point));
    names.any(|name| *name == spelling)
}

/// `property` with its value as UAX 42 writes it: `sc:Latn` for `sc:Latin`. `None` if it is unknown.
pub fn short_property(property: &str) -> Option<String> {
    let (name, spelling) = property.split_once(':')?;
    let property = PROPERTIES.iter().find(|property| property.name == name)?;
    let (_, spellings) = (property.values()).find(|(_, names)| names.contains(&spelling))?;
    Some(format!("{name}:{}", spellings[0]))
}

/// Each property and value that has a name, as an LGR spells it, with the value's long name.
pub fn property_spellings() -> impl Iterator<Item = (String, &'static str)> {
    PROPERTIES.iter().flat_map(|property| {
        property.values().filter_map(|(_, spellings)| {
            let long_name = match (property.name, spellings) {
                ("ccc", [_]) => return None,
                ("ccc", [.., long_name]) | (_, [long_name] | [_, long_name, ..]) => long_name,
                (_, []) => return None,
            };
            Some((format!("{}:{}", property.name, spellings[0]), *long_name))
        })
    })
}

impl Property {
    const fn new(name: &'static str, long_name: &'static str, table: &'static Table) -> Self {
        Self {
            name,
            long_name,
            table,
        }
    }

    fn values(&self) -> impl Iterator<Item = (u16, &'static [&'static str])> + use<> {
        (0..=u16::MAX).zip(self.table.values.iter().copied())
    }

    /// The value itself, and its members if it is a group of general categories.
    fn covered_by(&self, value: u16) -> Vec<u16> {
        let group = self.table.values[usize::from(value)][0];
        let is_member = |category: &str| match group {
            "LC" => matches!(category, "Lu" | "Ll" | "Lt"),
            _ => category.starts_with(group),
        };
        self.values()
            .filter(|&(index, names)| index == value || (self.name == "gc" && is_member(names[0])))
            .map(|(index, _)| index)
            .collect()
    }

    fn nearest_version_with(&self, value: u16, version: Version) -> Option<Version> {
        // Every number is a combining class in every version, whether or not it is in use.
        if self.name == "ccc" {
            return None;
        }
        let releases = self.table.releases_with(value);
        let has_it =
            |&other: &Version| table::release(other).is_some_and(|bit| releases & bit != 0);
        let mut versions = Version::AVAILABLE.iter().copied().filter(has_it);
        let later = versions.clone().find(|&other| other > version);
        later.or(versions.next_back())
    }

    fn suggest_value(&self, written: &str) -> Option<String> {
        // A Unicode version has three numbers everywhere else.
        let has_three_numbers = self.name == "age" && written.split('.').count() == 3;
        let written = written
            .strip_suffix(".0")
            .filter(|_| has_three_numbers)
            .unwrap_or(written);
        let candidates = self
            .values()
            .flat_map(|(_, names)| names.iter().map(|&name| (name, names[0])));
        let number = written.trim().parse::<u64>();
        let value = match number {
            Ok(number) => {
                self.values()
                    .find(|(_, names)| names[0] == number.to_string())?
                    .1[0]
            }
            Err(_) => best_match(written, candidates)?,
        };
        Some(format!("{}:{value}", self.name))
    }
}

fn suggest_property(written: &str) -> Option<String> {
    let names = PROPERTIES
        .iter()
        .flat_map(|property| [(property.name, property), (property.long_name, property)]);
    match written.split_once([':', '=']) {
        Some((name, value)) => best_match(name, names)?.suggest_value(value),
        // A value on its own, as regular expressions write it.
        None => PROPERTIES[..2].iter().find_map(|property| {
            let (_, names) = property
                .values()
                .find(|(_, names)| names.contains(&written))?;
            Some(format!("{}:{}", property.name, names[0]))
        }),
    }
}

/// Matches loosely, as UAX 44 does; failing that by prefix, and then within a slip or two.
fn best_match<T>(written: &str, candidates: impl Iterator<Item = (&'static str, T)>) -> Option<T> {
    let loose = |name: &str| name.replace(['_', '-', ' '], "").to_lowercase();
    let written = loose(written);
    if written.len() > 64 {
        return None;
    }
    let ranked = candidates.filter_map(|(name, meaning)| {
        let name = loose(name);
        let distance = strsim::osa_distance(&written, &name);
        let is_prefix = written.len() >= 4 && name.starts_with(&written);
        let is_near = distance <= written.len() / 4;
        (is_prefix || is_near).then_some(((!is_prefix, distance), meaning))
    });
    let (_, meaning) = ranked.min_by_key(|&(rank, _)| rank)?;
    Some(meaning)
}
