//! The page of each code: its examples do what it says, and the book has it.

use std::path::Path;

use super::assert_book_page_is_current;
use crate::support::{Run, Scratch, files_in, project};

const INTRODUCTION: &str = include_str!("introduction.md");

/// Each code, with what `explain` prints for it.
fn pages() -> Vec<(String, String)> {
    let page = |path: String| {
        let code = Path::new(&path).file_stem().unwrap().to_str().unwrap();
        (
            code.to_owned(),
            Scratch::new().run(&["explain", code]).exits(0).stdout,
        )
    };
    files_in(project("compiler/check/pages"), "md")
        .into_iter()
        .map(page)
        .collect()
}

/// Saves each indented block, under the name ahead of it if there is one, and runs the command given.
fn run_example(example: &str) -> Run {
    let scratch = Scratch::new();
    let (mut name, mut command) = ("example.lgrs", "check example.lgrs");
    for paragraph in example.trim_matches('\n').split("\n\n") {
        if let Some(line) = paragraph.strip_prefix("Run `lgrc ") {
            command = line.strip_suffix("`.").unwrap();
        } else if let Some(caption) = paragraph.strip_prefix('`') {
            name = caption.strip_suffix("`:").unwrap();
        } else {
            let lines = paragraph.lines().map(|line| format!("{}\n", &line[4..]));
            scratch.write(name, lines.collect::<String>());
        }
    }
    scratch.run(&command.split(' ').collect::<Vec<_>>())
}

#[test]
fn each_bad_example_raises_its_code_and_each_good_one_raises_nothing() {
    let mut failures = Vec::new();
    // Only a fault in lgrc raises `internal`.
    for (code, page) in pages().into_iter().filter(|(code, _)| code != "internal") {
        let (_, examples) = page.split_once("## Bad\n").unwrap();
        let (bad, good) = examples.split_once("## Good\n").unwrap();
        let raises = |run: &Run, text: &str| run.stdout.contains(text) || run.stderr.contains(text);
        let (bad, good) = (run_example(bad), run_example(good));
        if !raises(&bad, &format!("[{code}]")) {
            failures.push(format!("{code}, bad:\n{}{}", bad.stdout, bad.stderr));
        }
        if good.status != 0 || raises(&good, "warning[") {
            failures.push(format!("{code}, good:\n{}{}", good.stdout, good.stderr));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn the_book_has_every_page() {
    let mut pages = pages();
    let is_requirement = |page: &str| page.contains("\nCannot be allowed.\n");
    pages.sort_by_key(|(_, page)| is_requirement(page));

    let mut book = format!("{INTRODUCTION}\n| Lint | Level |\n|---|---|\n");
    for (code, page) in pages.iter().filter(|(_, page)| !is_requirement(page)) {
        let (level, _) = page.lines().nth(2).unwrap().split_once(". ").unwrap();
        book += &format!("| [`{code}`](#{code}) | {level} |\n");
    }
    for (_, page) in &pages {
        book += &format!(
            "\n#{}",
            page.replace("## Bad", "**Bad**")
                .replace("## Good", "**Good**")
        );
    }
    assert_book_page_is_current("lints.md", &book);
}
