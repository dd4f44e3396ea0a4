//! The corpus, and the lists that are made from it.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::PathBuf;

use serde_json::Value;
use tempfile::TempDir;

pub struct Inputs {
    corpus: PathBuf,
    scratch: TempDir,
}

impl Inputs {
    pub fn find() -> Option<Self> {
        let corpus = PathBuf::from(std::env::var_os("LGRC_SHARED")?).join("corpus");
        let scratch = TempDir::new().unwrap();
        corpus.is_dir().then_some(Self { corpus, scratch })
    }

    pub fn lgr(&self, script: &str) -> String {
        self.corpus_lgr(&format!("rz-lgr-5/{script}"))
    }

    pub fn corpus_lgr(&self, name: &str) -> String {
        format!("{}/{name}.xml", self.corpus.display())
    }

    pub fn all_lgrs(&self) -> Vec<String> {
        let folders = fs::read_dir(&self.corpus).unwrap().flatten();
        let files = folders.flat_map(|folder| fs::read_dir(folder.path()).into_iter().flatten());
        let paths = files.map(|file| file.unwrap().path().display().to_string());
        let mut paths = Vec::from_iter(paths.filter(|path| path.ends_with(".xml")));
        paths.sort();
        paths
    }

    pub fn scratch(&self, name: &str) -> String {
        self.scratch.path().join(name).display().to_string()
    }

    pub fn all_words(&self, script: &str) -> String {
        format!("{}/labels/{script}.txt", self.corpus.display())
    }

    /// A list of words drawn at random. Sorted ones would flatter the processor's caches.
    pub fn words(&self, script: &str, labels: usize) -> String {
        self.list(script, labels, 1)
    }

    /// Those words as a zone file has them.
    pub fn a_labels(&self, script: &str, labels: usize) -> String {
        let words = fs::read_to_string(self.words(script, labels)).unwrap();
        let line = |word| format!("xn--{}\n", idna::punycode::encode_str(word).unwrap());
        let path = self.scratch(&format!("{script}-{labels}-ace.txt"));
        fs::write(&path, String::from_iter(words.lines().map(line))).unwrap();
        path
    }

    /// A list of pairs of words, which hardly ever repeat, as in a real zone.
    pub fn compounds(&self, script: &str, labels: usize) -> String {
        self.list(script, labels, 2)
    }

    /// Every label that has one of the two `parts` at each of so many places, in no order.
    pub fn combinations(&self, parts: [&str; 2], places: u32) -> String {
        let label = |number: usize| -> String {
            let scrambled = number.wrapping_mul(0x9E37_79B9);
            let parts = (0..places).map(|place| parts[scrambled >> place & 1]);
            parts.chain(["\n"]).collect()
        };
        let path = self.scratch(&format!("combinations-{places}.txt"));
        fs::write(&path, (0..1 << places).map(label).collect::<String>()).unwrap();
        path
    }

    /// The scripts and labels of the expected variant counts.
    pub fn counted_labels(&self) -> Vec<(String, String)> {
        let rows = fs::read_to_string(self.corpus.join("expected/variant-counts.jsonl")).unwrap();
        let fields = |line| {
            let row: Value = serde_json::from_str(line).unwrap();
            ["lgr", "label"]
                .map(|key| row[key].as_str().unwrap().to_owned())
                .into()
        };
        rows.lines().map(fields).collect()
    }

    fn list(&self, script: &str, labels: usize, words_in_each: usize) -> String {
        let text = fs::read_to_string(self.all_words(script)).unwrap();
        let words: Vec<_> = text.lines().collect();
        let path = self.scratch(&format!("{script}-{labels}-{words_in_each}.txt"));
        let mut file = BufWriter::new(File::create(&path).unwrap());
        let mut state = 1u64;
        for _ in 0..labels {
            for _ in 0..words_in_each {
                state = state
                    .wrapping_mul(6_364_136_223_846_793_005)
                    .wrapping_add(1);
                write!(file, "{}", words[(state >> 33) as usize % words.len()]).unwrap();
            }
            writeln!(file).unwrap();
        }
        file.flush().unwrap();
        path
    }
}
