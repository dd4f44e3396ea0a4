//! What was met in a list that its user should hear of, said once and not for each label.

use std::collections::BTreeMap;

use crate::cli::labels::rows::beginning;
use crate::cli::outcome::Outcome;
use crate::cli::render::count;
use crate::cli::terminal;
use crate::label::Unreadable;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Remark {
    Domain,
    Host,
    Hexadecimal,
    EmptyCell,
    Damaged,
    TooLong,
}

struct Tally {
    count: usize,
    first_line: Option<usize>,
    first_text: String,
}

#[derive(Default)]
pub struct Remarks(BTreeMap<Remark, Tally>);

impl Remarks {
    /// `line` is `None` for an argument.
    pub fn add(&mut self, remark: Remark, line: Option<usize>, text: &str) {
        let first = || Tally {
            count: 0,
            first_line: line,
            first_text: beginning(text),
        };
        self.0.entry(remark).or_insert_with(first).count += 1;
    }

    pub fn append(&mut self, later: Self) {
        for (remark, tally) in later.0 {
            let count = tally.count;
            let known = self.0.entry(remark).and_modify(|own| own.count += count);
            known.or_insert(tally);
        }
    }

    /// Prints them. A label past the limit has no true answer, so it fails the command.
    pub fn report(&self, list_name: &str) -> Outcome {
        for (remark, tally) in &self.0 {
            let text = &tally.first_text;
            let message = match remark {
                Remark::Domain => {
                    format!("`{text}` is a domain name, and its first label is taken")
                }
                Remark::Host => format!(
                    "`{text}` is a host name, and is taken whole; remove `www.` to have the next label taken"
                ),
                Remark::Hexadecimal => {
                    format!("`{text}` is read as it stands; for the code point, write U+{text}")
                }
                Remark::EmptyCell => "the row has nothing in the column of labels".to_owned(),
                Remark::Damaged => format!("`{text}` is no label: {}", Unreadable::Damaged),
                Remark::TooLong => Unreadable::TooLong.to_string(),
            };
            let level = if *remark == Remark::TooLong {
                "error"
            } else {
                "note"
            };
            let place = tally.first_line.map(|line| format!("{list_name}:{line}: "));
            let others = (tally.count > 1)
                .then(|| format!(" (so with {})", count(tally.count - 1, "other")));
            let (place, others) = (place.unwrap_or_default(), others.unwrap_or_default());
            terminal::note(format!("{level}: {place}{message}{others}"));
        }
        match self.0.contains_key(&Remark::TooLong) {
            true => Outcome::Refused,
            false => Outcome::Done,
        }
    }
}
