//! Looks for the label of at most 63 octets that takes longest to answer, by hill climbing.
//!
//! Costly labels are mostly periodic, so the climb starts from the worst of many short repeated
//! runs, and of the labels that are known to be costly.

use std::fs;
use std::time::{Duration, Instant};

use fastrand::Rng;
use lgrc::Label;

use crate::questions::{Question, Table};

const OCTETS: usize = 63;

pub struct Costliest {
    pub seconds: f64,
    pub label: String,
}

pub struct Climber {
    table: Table,
    /// Each once, and again for each mapping, since those make the work.
    members: Vec<Vec<char>>,
    rng: Rng,
}

impl Climber {
    pub fn load(path: &str) -> Option<Self> {
        let xml = fs::read_to_string(path).ok()?;
        let document = roxmltree::Document::parse(xml.trim_start_matches('\u{FEFF}')).ok()?;
        let code_point = |digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?);
        let members = document.descendants().filter_map(|node| {
            let numbers = node.attribute("cp").or(node.attribute("first-cp"))?;
            numbers.split_whitespace().map(code_point).collect()
        });
        Some(Self {
            table: Table::load(path)?,
            members: members
                .filter(|text: &Vec<char>| !text.is_empty())
                .collect(),
            rng: Rng::with_seed(0),
        })
    }

    pub fn climb(&mut self, question: Question, known: &[&str], time: Duration) -> Costliest {
        let (start, mut worst, mut seconds) = (Instant::now(), Vec::new(), 0.0);
        let mut known = known.iter();
        while (start.elapsed() < time || known.len() > 0) && seconds < f64::INFINITY {
            let mut text = match known.next() {
                Some(label) => label.chars().collect(),
                None if start.elapsed() < time / 3 || worst.is_empty() => self.periodic(),
                None => self.mutated(worst.clone()),
            };
            let Some(label) = fitted(&mut text) else {
                continue;
            };
            // One slow reading may be the machine's fault.
            let mut readings = (0..3).map(|_| self.table.seconds(question, &label));
            let least = readings.try_fold(f64::INFINITY, |least, reading| {
                (reading > seconds).then_some(least.min(reading))
            });
            if let Some(least) = least {
                (worst, seconds) = (text, least);
            }
        }
        let label = String::from_iter(worst);
        Costliest { seconds, label }
    }

    /// Neighbours in the file, and so mostly of one script.
    fn periodic(&mut self) -> Vec<char> {
        let first = self.rng.usize(..self.members.len());
        let near = &self.members[first..self.members.len().min(first + 200)];
        let period = (0..self.rng.usize(1..=6)).flat_map(|_| self.rng.choice(near).unwrap());
        Vec::from_iter(period.copied()).repeat(OCTETS)
    }

    fn mutated(&mut self, mut text: Vec<char>) -> Vec<char> {
        let member = self.rng.choice(&self.members).unwrap().clone();
        let at = self.rng.usize(..text.len());
        let (old, end) = (text[at], text.len().min(at + self.rng.usize(1..=6)));
        match self.rng.u8(..7) {
            0 => drop(text.splice(at..=at, member)),
            1 => drop(text.splice(at..at, member)),
            2 => (text.iter_mut().filter(|part| **part == old)).for_each(|part| *part = member[0]),
            3 => text = text[at..end].repeat(OCTETS),
            4 => drop(text.splice(at..at, text[at..end].to_vec())),
            5 => text[at] = *self.rng.choice(&text).unwrap(),
            _ => text[at..].rotate_left(end - at),
        }
        text
    }
}

/// Keeps as much of `text` as fits an A-label.
fn fitted(text: &mut Vec<char>) -> Option<Label> {
    let octets = |start: &[char]| match start.iter().all(char::is_ascii) {
        true => Some(start.len()),
        false => Some("xn--".len() + idna::punycode::encode(start)?.len()),
    };
    let fits = |&length: &usize| octets(&text[..length]).is_some_and(|octets| octets <= OCTETS);
    text.truncate(Vec::from_iter(1..=text.len()).partition_point(fits));
    String::from_iter(&*text).parse().ok()
}
