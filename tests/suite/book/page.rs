//! A Markdown page, split into its prose and its fenced blocks.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use crate::support::{files_in, project};

pub struct Page {
    pub path: PathBuf,
    pub text: String,
    /// The text outside the fences.
    pub prose: String,
    pub blocks: Vec<Block>,
}

pub struct Block {
    pub line: usize,
    /// The first word after the fence.
    pub kind: String,
    /// The words after that one, which commas divide.
    pub options: Vec<String>,
    /// Where the content stands in the page's text.
    pub body: Range<usize>,
    /// The last paragraph since the block before.
    pub introduction: String,
}

impl Page {
    /// The README and every page of the book.
    pub fn all() -> Vec<Self> {
        let book = files_in(project("book/src"), "md");
        let paths = book.into_iter().map(PathBuf::from);
        let paths = paths.chain([project("README.md")]);
        paths.map(Self::read).collect()
    }

    pub fn of_book(name: &str) -> Self {
        Self::read(project("book/src").join(name))
    }

    pub fn read(path: PathBuf) -> Self {
        let text = fs::read_to_string(&path).unwrap();
        Self::parse(path, text)
    }

    pub fn parse(path: PathBuf, text: String) -> Self {
        let (mut prose, mut blocks) = (String::new(), Vec::new());
        let mut open: Option<Block> = None;
        let (mut offset, mut prose_seen) = (0, 0);
        for (number, line) in (1..).zip(text.split_inclusive('\n')) {
            let next = offset + line.len();
            match (line.trim().strip_prefix("```"), &mut open) {
                (Some(""), Some(block)) => {
                    block.body.end = offset;
                    blocks.extend(open.take());
                }
                (_, Some(_)) => {}
                (Some(info), None) => {
                    let mut words = info.split(',').map(str::to_owned);
                    let mut paragraphs = prose[prose_seen..].trim().rsplit("\n\n");
                    open = Some(Block {
                        line: number,
                        kind: words.next().unwrap(),
                        options: words.collect(),
                        body: next..next,
                        introduction: paragraphs.next().unwrap().to_owned(),
                    });
                    prose_seen = prose.len();
                }
                (None, None) => prose += line,
            }
            offset = next;
        }
        assert!(open.is_none(), "{} ends inside a fence", path.display());
        Self {
            path,
            text,
            prose,
            blocks,
        }
    }

    pub fn name(&self) -> &str {
        self.path.file_name().unwrap().to_str().unwrap()
    }

    pub fn body(&self, block: &Block) -> &str {
        &self.text[block.body.clone()]
    }

    /// The target of each inline link or image. What stands in backquotes is no link.
    pub fn links(&self) -> Vec<String> {
        let in_paragraph = |paragraph: &str| {
            let plain: String = paragraph.split('`').step_by(2).collect();
            let starts = plain.split("](").skip(1);
            Vec::from_iter(starts.filter_map(|rest| Some(rest.split_once(')')?.0.to_owned())))
        };
        self.prose.split("\n\n").flat_map(in_paragraph).collect()
    }

    /// The anchor of each heading, as mdBook and GitHub both make it.
    pub fn anchors(&self) -> Vec<String> {
        let anchor = |heading: &str| {
            let words = heading.trim_start_matches('#').trim().to_lowercase();
            let dropped = |sign: char| !sign.is_alphanumeric() && !"-_ ".contains(sign);
            words.replace(dropped, "").replace(' ', "-")
        };
        let headings = self.prose.lines().filter(|line| line.starts_with('#'));
        headings.map(anchor).collect()
    }
}
