//! The book names every command, flag and JSON field that there is, and no other.

use std::collections::BTreeSet;

use serde_json::Value;

use super::page::Page;
use crate::support::Scratch;

fn help(command: &str) -> String {
    Scratch::new().run(&[command, "--help"]).exits(0).stdout
}

fn long_flags(text: &str) -> BTreeSet<String> {
    let words = text.split(|sign: char| sign != '-' && !sign.is_ascii_lowercase());
    let flags = words.filter(|word| word.starts_with("--") && !word.ends_with('-'));
    flags.map(str::to_owned).collect()
}

/// The flags that `--help` lists, without those that its sentences mention.
fn flags_of(command: &str) -> BTreeSet<String> {
    let help = help(command);
    let entries = help.lines().filter_map(|line| {
        let entry = line.trim_start();
        let is_entry = entry.starts_with('-') && line.len() - entry.len() <= 6;
        entry.split("  ").next().filter(|_| is_entry)
    });
    entries.flat_map(long_flags).collect()
}

/// The first cell of each row of the tables in `text`, where it starts with code.
fn first_cells(text: &str) -> impl Iterator<Item = &str> {
    let rows = text.lines().filter(|line| line.starts_with("| `"));
    rows.map(|row| row[2..].split(" | ").next().unwrap())
}

fn section<'a>(page: &'a Page, heading: &str) -> &'a str {
    let mut sections = page.prose.split("\n## ");
    let found = sections.find_map(|section| section.strip_prefix(heading));
    found.unwrap_or_else(|| panic!("{} has no section {heading}", page.name()))
}

#[test]
fn each_command_is_in_the_book_with_exactly_its_flags() {
    let page = Page::of_book("commands.md");
    let group = |heading| Vec::from_iter(first_cells(section(&page, heading))).join(" ");
    let mut documented = BTreeSet::new();
    for synopsis in first_cells(section(&page, "The commands")) {
        let name = synopsis[1..].split([' ', '`']).next().unwrap();
        let written = synopsis
            .replace("LINTS", &group("Lint options"))
            .replace("LIST", &group("List options"));
        let written = format!("{written} {}", group("Options of every command"));
        assert_eq!(long_flags(&written), flags_of(name), "{name}");
        documented.insert(name.to_owned());
    }
    assert_eq!(documented, BTreeSet::from_iter(crate::commands::names()));
}

fn collect_fields(value: &Value, fields: &mut BTreeSet<String>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| collect_fields(item, fields)),
        Value::Object(object) => {
            for (field, inner) in object {
                fields.insert(field.clone());
                // The keys of these two come from the ruleset.
                if field != "counts" && field != "mappings" {
                    collect_fields(inner, fields);
                }
            }
        }
        _ => {}
    }
}

/// The examples are real output, as another test makes sure.
#[test]
fn each_table_of_json_fields_agrees_with_the_output_beside_it() {
    let page = Page::of_book("output.md");
    let sections: Vec<_> = page.text.split("\n### ").skip(1).collect();
    assert!(!sections.is_empty());
    for section in sections {
        let section = section.split("\n## ").next().unwrap();
        let mut shown = BTreeSet::new();
        for line in section.lines().filter(|line| line.starts_with('{')) {
            collect_fields(&serde_json::from_str(line).unwrap(), &mut shown);
        }
        let names = first_cells(section).flat_map(|cell| cell.split('`').skip(1).step_by(2));
        let described: BTreeSet<_> = names.map(str::to_owned).collect();
        assert_eq!(described, shown, "{}", section.lines().next().unwrap());
    }
    for name in crate::commands::names() {
        let has_json = help(&name).contains("json");
        let is_described = page.prose.contains(&format!("`{name}`"));
        assert!(!has_json || is_described, "output.md lacks `{name}`");
    }
}
