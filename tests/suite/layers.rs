//! Each folder of `compiler/` imports only what the book's table of layers lets it.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

/// The front ends, which are the first row.
const FRONT_ENDS: usize = 0;

/// The names in the first column of the table, row by row.
fn layers() -> Vec<Vec<String>> {
    let page = fs::read_to_string("book/src/architecture.md").unwrap();
    let rows = page.lines().skip_while(|line| *line != "## Layers");
    rows.skip_while(|line| !line.starts_with("| `"))
        .take_while(|line| line.starts_with("| `"))
        .map(|row| {
            let names = row.split('|').nth(1).unwrap().split('`').skip(1).step_by(2);
            names.map(str::to_owned).collect()
        })
        .collect()
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries
            .flat_map(|entry| rust_files(&entry.unwrap().path()))
            .collect(),
        Err(_) if path.extension().is_some_and(|ending| ending == "rs") => vec![path.to_owned()],
        Err(_) => Vec::new(),
    }
}

/// The modules at the top of the crate that code names, `depth` modules below that top.
fn imports(source: &str, depth: usize) -> BTreeSet<String> {
    let code = source
        .lines()
        .take_while(|line| !line.contains("mod tests {"));
    let code = String::from_iter(code.filter(|line| !line.trim_start().starts_with("//")));
    let name = |path: &str| {
        let letters = path.trim_start().chars();
        String::from_iter(letters.take_while(|letter| letter.is_alphanumeric() || *letter == '_'))
    };
    let mut names = BTreeSet::new();
    for top in ["crate::".to_owned(), "super::".repeat(depth)] {
        for path in code.split(&top).skip(1) {
            names.insert(name(path));
            let mut nesting = 0;
            for (at, letter) in path.char_indices() {
                nesting += i32::from(letter == '{') - i32::from(letter == '}');
                match (nesting, letter) {
                    (0, _) => break,
                    (1, '{' | ',') => drop(names.insert(name(&path[at + 1..]))),
                    _ => {}
                }
            }
        }
    }
    names.remove("");
    names
}

#[test]
fn imports_are_found_however_they_are_written() {
    let source = "use crate::{xml, model::{Name, Text}};\nsuper::super::engine::f(); // no\n\
                  // crate::prove\nuse super::sibling;";
    assert_eq!(
        Vec::from_iter(imports(source, 2)),
        ["engine", "model", "xml"]
    );
}

#[test]
fn front_ends_import_only_api_and_no_folder_imports_from_above() {
    let layers = layers();
    let place = |name: &str| {
        let mut rows = layers.iter().enumerate();
        rows.find_map(|(row, names)| Some((row, names.iter().position(|known| known == name)?)))
    };
    let mut faults = Vec::new();
    for entry in fs::read_dir("compiler").unwrap() {
        let top = entry.unwrap().path();
        let folder = top.file_stem().unwrap().to_str().unwrap();
        // A crate of its own can reach only what the library exports.
        if ["lib", "main"].contains(&folder) || top.join("Cargo.toml").exists() {
            continue;
        }
        let here = place(folder).unwrap_or_else(|| panic!("`{folder}` is in no layer"));
        for file in rust_files(&top) {
            // The generator of the Unicode tables is a program of its own.
            if file.starts_with("compiler/unicode/generator") {
                continue;
            }
            let depth = file.components().count() - 1 - usize::from(file.ends_with("mod.rs"));
            for name in imports(&fs::read_to_string(&file).unwrap(), depth) {
                let is_allowed = place(&name).is_some_and(|there| {
                    there >= here && (here.0 != FRONT_ENDS || there.0 <= FRONT_ENDS + 1)
                });
                if !is_allowed {
                    faults.push(format!("{} imports `{name}`", file.display()));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
