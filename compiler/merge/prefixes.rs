//! The short name by which the Common LGR knows each element.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::Input;
use crate::source::FileId;

/// Of rules that several elements share.
pub const COMMON: &str = "Common";
/// Tags that start with `sc:` name a Unicode script, and mean the same in every element.
pub const SCRIPT_TAG: &str = "sc";

/// The script, or where that tells too little, the language tag or else the name of the file.
pub fn choose(inputs: &[Input]) -> Vec<String> {
    let candidates: Vec<[String; 3]> = inputs.iter().map(candidates).collect();
    let mut taken = FxHashSet::from_iter(["", COMMON, SCRIPT_TAG].map(String::from));
    let choose_one = |names: &[String; 3]| {
        let is_unique = |&kind: &usize| {
            let alike = candidates.iter().filter(|other| other[kind] == names[kind]);
            !taken.contains(&names[kind]) && alike.count() == 1
        };
        let stem = &names[(0..3).find(is_unique).unwrap_or(2)];
        let numbered = (2..).map(|number| format!("{stem}-{number}"));
        let mut prefixes = std::iter::once(stem.clone()).chain(numbered);
        prefixes
            .find(|prefix| taken.insert(prefix.clone()))
            .unwrap_or_default()
    };
    candidates.iter().map(choose_one).collect()
}

fn candidates(input: &Input) -> [String; 3] {
    let language = input.ruleset.meta.languages.first();
    let tag = language.map_or("", |language| language.text.trim());
    let is_script =
        |subtag: &&str| subtag.len() == 4 && subtag.bytes().all(|byte| byte.is_ascii_alphabetic());
    let script = tag.split('-').skip(1).take(2).find(is_script);
    let script = script.map(|code| code[..1].to_uppercase() + &code[1..].to_lowercase());
    let file = Path::new(&input.sources.file(FileId::default()).name);
    let stem = as_name(&file.file_stem().unwrap_or_default().to_string_lossy());
    let starts_well = stem.starts_with(|character: char| character.is_ascii_alphabetic());
    [
        script.unwrap_or_default(),
        as_name(tag),
        if starts_well {
            stem
        } else {
            as_name(&format!("lgr-{stem}"))
        },
    ]
}

/// Fit for an XML name, and without the `--` that ends a prefix.
fn as_name(text: &str) -> String {
    let words = text.split(|character: char| !character.is_ascii_alphanumeric());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join("-")
}
