//! Scripts, as Unicode and as language tags know them.

use super::tables::script::TABLE;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Script {
    /// From ISO 15924: `Latn`. `Zyyy` is Common, `Zinh` Inherited and `Zzzz` Unknown.
    pub code: &'static str,
    /// `Latin`, `Old_Italic`.
    pub name: &'static str,
}

impl Script {
    fn spelled(spellings: &[&'static str]) -> Self {
        Self {
            code: spellings[0],
            name: spellings.get(1).unwrap_or(&spellings[0]),
        }
    }

    /// Whether it is a script in its own right: not Common, Inherited or Unknown.
    pub fn is_specific(self) -> bool {
        !matches!(self.code, "Zyyy" | "Zinh" | "Zzzz")
    }
}

/// The script of `code_point` in the latest version of Unicode.
pub fn script(code_point: char) -> Script {
    Script::spelled(TABLE.latest(code_point))
}

/// The Unicode scripts that the script subtag of a language tag covers; none if it is unknown.
pub fn scripts_of_subtag(subtag: &str) -> Vec<Script> {
    let subtag = subtag.to_ascii_lowercase();
    let codes: &[&str] = match subtag.as_str() {
        "jpan" => &["Hani", "Hira", "Kana"],
        "kore" => &["Hang", "Hani"],
        "hanb" => &["Bopo", "Hani"],
        "hntl" => &["Hani", "Latn"],
        "hrkt" => &["Hira", "Kana"],
        "hans" | "hant" => &["Hani"],
        "jamo" => &["Hang"],
        "aran" => &["Arab"],
        "cyrs" => &["Cyrl"],
        "geok" => &["Geor"],
        "latf" | "latg" => &["Latn"],
        "syre" | "syrj" | "syrn" => &["Syrc"],
        code => &[code],
    };
    let scripts = TABLE.values.iter().map(|names| Script::spelled(names));
    scripts
        .filter(|script| {
            codes
                .iter()
                .any(|code| script.code.eq_ignore_ascii_case(code))
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_subtag_covers_its_scripts() {
        assert_eq!(scripts_of_subtag("Jpan"), ['漢', 'あ', 'ア'].map(script));
        assert_eq!(scripts_of_subtag("KORE"), ['한', '漢'].map(script));
        assert_eq!(scripts_of_subtag("thai"), [script('ก')]);
        assert_eq!(scripts_of_subtag("Abcd"), []);
        assert_eq!(script('ก').name, "Thai");
        assert_eq!(script('-').name, "Common");
    }
}
