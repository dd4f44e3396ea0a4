//! Every fenced block is run, in the order of its page, as a reader would run it.
//! `book/src/architecture.md` says what each kind of block promises.

use std::collections::BTreeSet;
use std::fs::{self, File};

use super::assert_none;
use super::page::{Block, Page};
use crate::support::{Scratch, files_in, json_lines, project};

/// Fragments, and the settings of other programs. `tests/python` runs the `pycon` blocks.
const NOT_RUN: [&str; 6] = ["text", "pycon", "js", "json", "lua", "toml"];

/// The folder of someone who follows a page.
struct Reader<'a> {
    page: &'a Page,
    folder: Scratch,
    last_xml: Option<String>,
}

impl<'a> Reader<'a> {
    fn new(page: &'a Page) -> Self {
        let folder = Scratch::new();
        // The tutorial's reader has the binary and nothing else.
        if page.name() != "tutorial.md" {
            for path in files_in(project("examples"), "lgrs") {
                let (_, name) = path.rsplit_once(std::path::is_separator).unwrap();
                folder.write(&format!("examples/{name}"), fs::read(&path).unwrap());
            }
        }
        Self {
            page,
            folder,
            last_xml: None,
        }
    }

    /// Does what `block` says, and returns what its body should be.
    fn follow(&mut self, block: &Block) -> Result<String, String> {
        let body = self.page.body(block);
        let (file, codes) = self.save(block)?;
        match block.kind.as_str() {
            "lgrs" => self.build(file, body, codes)?,
            "console" if codes == ["refused"].into() => return self.transcript(body, 2),
            _ if !codes.is_empty() => return Err(format!("unknown options {codes:?}")),
            "xml" => return self.last_xml.take().ok_or("no ruleset before it".into()),
            "console" => return self.transcript(body, 1),
            "sh" => body.lines().try_for_each(|line| self.shell(line))?,
            "rust" => self.require_doctest()?,
            kind if NOT_RUN.contains(&kind) => {}
            kind => return Err(format!("a block of the unknown kind `{kind}`")),
        }
        Ok(body.to_owned())
    }

    /// Acts on `file=` and `append=`. Returns the file, and the other options.
    fn save<'b>(&self, block: &'b Block) -> Result<(Option<&'b str>, BTreeSet<&'b str>), String> {
        let (mut file, mut others) = (None, BTreeSet::new());
        for option in &block.options {
            let (name, before) = match option.split_once('=') {
                Some(("file", name)) => (name, String::new()),
                Some(("append", name)) => (name, self.folder.read(name)),
                _ => {
                    others.insert(option.as_str());
                    continue;
                }
            };
            if !block.introduction.contains(&format!("`{name}`")) {
                return Err(format!("the paragraph before it does not name `{name}`"));
            }
            self.folder.write(name, before + self.page.body(block));
            file = Some(name);
        }
        Ok((file, others))
    }

    fn build(
        &mut self,
        file: Option<&str>,
        body: &str,
        codes: BTreeSet<&str>,
    ) -> Result<(), String> {
        let file = file.unwrap_or_else(|| {
            self.folder.write("unnamed.lgrs", body);
            "unnamed.lgrs"
        });
        let run = self
            .folder
            .run(&["build", file, "-o", "-", "--format", "json"]);
        let findings = json_lines(&run.stderr);
        let raised = findings.iter().map(|row| row["code"].as_str().unwrap());
        if raised.collect::<BTreeSet<_>>() != codes || (codes.is_empty() && run.status != 0) {
            return Err(format!("should raise {codes:?}, but:\n{}", run.stderr));
        }
        self.last_xml = (run.status == 0).then(|| inside_root(&run.stdout));
        Ok(())
    }

    fn transcript(&self, body: &str, worst_status: i32) -> Result<String, String> {
        let mut transcript = String::new();
        for line in body.lines().filter(|line| line.starts_with("$ ")) {
            let arguments = arguments_of(&line[2..]).ok_or(format!("`{line}` is not lgrc"))?;
            let screen = self.lgrc(arguments, worst_status)?;
            transcript += &format!("{line}\n{screen}");
        }
        Ok(transcript)
    }

    /// Runs lgrc. Of cargo's other work, only checks that the target is there.
    fn shell(&self, line: &str) -> Result<(), String> {
        let (line, _comment) = line.split_once("  #").unwrap_or((line, ""));
        if let Some(arguments) = arguments_of(line) {
            return self.lgrc(arguments, 0).map(drop);
        }
        let manifest = include_str!("../../../Cargo.toml");
        for pair in words(line).windows(2) {
            if let ["--example" | "--bench" | "--test", name] = pair
                && !manifest.contains(&format!("[[{}]]\nname = \"{name}\"", &pair[0][2..]))
            {
                return Err(format!("Cargo.toml has no target `{name}`"));
            }
        }
        Ok(())
    }

    /// Both output streams, as a terminal would show them.
    fn lgrc(&self, arguments: &str, worst_status: i32) -> Result<String, String> {
        let screen = File::create(self.folder.path(".screen")).unwrap();
        let mut command = self.folder.command(&words(arguments));
        command.stdout(screen.try_clone().unwrap()).stderr(screen);
        let status = command.status().unwrap();
        let screen = self.folder.read(".screen");
        match status.code() {
            Some(code) if code <= worst_status => Ok(screen),
            _ => Err(format!("`lgrc {arguments}` ended with {status}:\n{screen}")),
        }
    }

    fn require_doctest(&self) -> Result<(), String> {
        let sources = [
            include_str!("../../../compiler/lib.rs"),
            include_str!("../../../compiler/api/mod.rs"),
        ];
        let inclusion = format!("/{}\")]", self.page.name());
        let included = sources.iter().any(|source| source.contains(&inclusion));
        included
            .then_some(())
            .ok_or("the page is no doctest".into())
    }
}

fn arguments_of(line: &str) -> Option<&str> {
    let programs = ["lgrc ", "cargo run -- "];
    programs.iter().find_map(|start| line.strip_prefix(start))
}

/// Splits at spaces, except between double quotes.
fn words(line: &str) -> Vec<&str> {
    let parts = line.split('"').enumerate();
    let words = parts.flat_map(|(index, part)| match index % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    words.collect()
}

/// The content of the `lgr` element, whose own lines are the same in every ruleset.
fn inside_root(xml: &str) -> String {
    let lines = xml.split_inclusive('\n');
    lines.filter_map(|line| line.strip_prefix("  ")).collect()
}

/// The faults of `page`, and its text with the true output in each block.
fn follow(page: &Page) -> (Vec<String>, String) {
    let mut reader = Reader::new(page);
    let (mut faults, mut text, mut copied) = (Vec::new(), String::new(), 0);
    for block in &page.blocks {
        let place = format!("{}:{}", page.name(), block.line);
        match reader.follow(block) {
            Ok(body) if body == page.body(block) => {}
            Ok(body) => {
                faults.push(format!("{place}: out of date; the block should be\n{body}"));
                text += &page.text[copied..block.body.start];
                text += &body;
                copied = block.body.end;
            }
            // Later blocks may build on this one.
            Err(fault) => {
                faults.push(format!("{place}: {fault}"));
                break;
            }
        }
    }
    (faults, text + &page.text[copied..])
}

#[test]
fn every_example_does_what_its_page_shows() {
    let mut all_faults = Vec::new();
    for page in Page::all() {
        let (mut faults, text) = follow(&page);
        if text != page.text && std::env::var_os("LGRC_UPDATE_BOOK").is_some() {
            fs::write(&page.path, text).unwrap();
            (faults, _) = follow(&Page::read(page.path));
        }
        all_faults.extend(faults);
    }
    assert_none(&all_faults);
}

#[test]
fn a_false_example_is_caught() {
    for (text, hint) in [
        ("```lgrs\nchar a b\n```\n", "should raise {}"),
        ("```lgrs,asymmetric\nchar a\n```\n", "should raise {\"asy"),
        ("```lgrs\nchar a\n```\n```xml\n<data/>\n```\n", "0061"),
        ("```console\n$ lgrc new a\nnothing\n```\n", "wrote a.lgrs"),
        ("```console\n$ lgrc nwe\n```\n", "ended with"),
        ("```console\n$ ls\n```\n", "is not lgrc"),
        (
            "```sh\nlgrc build examples/greek.lgrs\n```\n",
            "cannot read",
        ),
        ("```sh\ncargo run --example none\n```\n", "no target"),
        ("Save this:\n\n```text,file=a.txt\na\n```\n", "not name"),
        ("```rust\nfn main() {}\n```\n", "no doctest"),
        ("```\nchar a\n```\n", "unknown kind"),
    ] {
        let (faults, _) = follow(&Page::parse("tutorial.md".into(), text.into()));
        assert!(faults.concat().contains(hint), "{text}{faults:?}");
    }
}
