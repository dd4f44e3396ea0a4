//! A domain name as a master file writes it.

use crate::labels::list::domain::{Position, ZoneName};
use crate::labels::plain::DOTS;

/// The last label of an origin that the file does not state. No name that is read has an empty one.
const UNKNOWN: &str = "";
/// The DNS allows no more, and origins that extend one another must not grow for ever.
const MOST_LABELS: usize = 127;

/// The labels of a full name, from the left, with escapes resolved.
#[derive(Clone)]
pub struct Name(Vec<String>);

impl Name {
    pub fn unknown() -> Self {
        Self(vec![UNKNOWN.to_owned()])
    }

    pub fn of(zone: &ZoneName) -> Self {
        Self(zone.a_labels().map(str::to_owned).collect())
    }

    /// `None` if it has an empty label or a false escape. Without a final dot, `origin` is added.
    pub fn read(word: &str, origin: &Self) -> Option<Self> {
        let mut labels = match word {
            "@" => return Some(origin.clone()),
            "." => return Some(Self(Vec::new())),
            _ if word.contains('\\') => unescape(word)?,
            _ => word.split(DOTS).map(str::to_owned).collect(),
        };
        let is_absolute = labels.len() > 1 && labels.pop_if(|last| last.is_empty()).is_some();
        if labels.iter().any(String::is_empty) {
            return None;
        }
        if !is_absolute {
            labels.extend_from_slice(&origin.0);
        }
        (labels.len() <= MOST_LABELS).then_some(Self(labels))
    }

    pub fn is_relative(&self) -> bool {
        self.0.last().is_some_and(|last| last == UNKNOWN)
    }

    /// For a file that states no origin: `straße` and `straße.de` are both `straße.de.` in `de`.
    pub fn place_in(&mut self, zone: &ZoneName) {
        if self.0.pop_if(|last| last == UNKNOWN).is_some()
            && !matches!(self.position_in(zone), Position::Below(_))
        {
            self.0.append(&mut Self::of(zone).0);
        }
    }

    pub fn position_in(&self, zone: &ZoneName) -> Position {
        zone.position_of(self.0.iter().map(String::as_str))
    }

    pub fn to_zone(&self) -> ZoneName {
        ZoneName::of(self.0.iter().map(String::as_str))
    }

    /// Empty for the root.
    pub fn label(&self, number: usize) -> &str {
        self.0.get(number).map_or("", String::as_str)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        let mut pairs = self.0.iter().zip(&other.0);
        self.0.len() == other.0.len() && pairs.all(|(one, other)| one.eq_ignore_ascii_case(other))
    }

    /// With a final dot, unless its origin is unknown.
    pub fn text(&self) -> String {
        let mut text = self.0.join(".");
        match self.is_relative() {
            true => drop(text.pop()),
            false => text.push('.'),
        }
        text
    }
}

/// `\X` is X, even a dot, and `\DDD` is the byte with that decimal number.
fn unescape(word: &str) -> Option<Vec<String>> {
    let (mut labels, mut bytes) = (vec![Vec::new()], word.bytes());
    while let Some(byte) = bytes.next() {
        let byte = match byte {
            b'.' => {
                labels.push(Vec::new());
                continue;
            }
            b'\\' => match bytes.next()? {
                first @ b'0'..=b'9' => {
                    let digits = [first, bytes.next()?, bytes.next()?];
                    str::from_utf8(&digits).ok()?.parse().ok()?
                }
                literal => literal,
            },
            plain => plain,
        };
        labels.last_mut()?.push(byte);
    }
    let text = |label: &Vec<u8>| String::from_utf8_lossy(label).into_owned();
    Some(labels.iter().map(text).collect())
}
