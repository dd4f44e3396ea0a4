//! The label in a full domain name.

use std::ops::Range;
use std::str::FromStr;

use crate::label;
use crate::labels::plain::DOTS;

/// What registries call the zones below a country's code, as in `co.uk`.
const SECOND_LEVELS: [&str; 22] = [
    "ac", "biz", "co", "com", "edu", "go", "gob", "gov", "gv", "info", "ltd", "me", "mil", "ne",
    "net", "nom", "or", "org", "plc", "priv", "sch", "web",
];

/// The zone whose names are meant, such as `de`, `co.uk.` or, for the root, `.`.
#[derive(Clone, Debug, Default)]
pub struct ZoneName {
    /// From the left, each as U-label and as A-label.
    labels: Vec<[String; 2]>,
}

/// Where a name lies, seen from a zone.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Apex,
    /// With the number of its labels before the zone's.
    Below(usize),
    Outside,
}

impl FromStr for ZoneName {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_label = |part: &str| {
            let fits = |sign: char| !sign.is_ascii() || sign.is_alphanumeric() || sign == '-';
            part.chars().all(fits) && label::parse(part, &mut Vec::new()).is_ok()
        };
        match labels_in(text) {
            _ if text == "." => Ok(Self::default()),
            Some(labels) if labels.clone().all(is_label) => Ok(Self::of(labels)),
            _ => Err("give a domain name, such as `de` or `co.uk`, or `.` for the root"),
        }
    }
}

impl ZoneName {
    pub(super) fn of<'a>(labels: impl Iterator<Item = &'a str>) -> Self {
        let labels = labels.map(spellings).collect();
        Self { labels }
    }

    pub(super) fn a_labels(&self) -> impl ExactSizeIterator<Item = &str> {
        self.labels.iter().map(|[_, a_label]| a_label.as_str())
    }

    pub(super) fn position_of<'a>(
        &self,
        mut labels: impl DoubleEndedIterator<Item = &'a str>,
    ) -> Position {
        let is_same = |text: &str, known: &[String; 2]| {
            known
                .iter()
                .any(|spelling| spelling.eq_ignore_ascii_case(text))
                || (!text.is_ascii() && spellings(text)[0] == known[0])
        };
        for known in self.labels.iter().rev() {
            if !labels.next_back().is_some_and(|text| is_same(text, known)) {
                return Position::Outside;
            }
        }
        match labels.count() {
            0 => Position::Apex,
            depth => Position::Below(depth),
        }
    }
}

fn spellings(text: &str) -> [String; 2] {
    let mut code_points = Vec::new();
    if label::parse(text, &mut code_points).is_err() {
        return [text.to_owned(), text.to_owned()];
    }
    let a_label = |normal: &[char]| match normal.len() <= crate::limits::LABEL_LENGTH {
        true => label::a_label(normal),
        false => text.to_owned(),
    };
    label::normalize(&mut code_points);
    [String::from_iter(&code_points), a_label(&code_points)]
}

/// What a cell names. A range is where its label stands.
pub enum Name {
    /// It has no dot, or none that leaves a label.
    Label,
    /// `example.com`, `example.co.uk.` or `.com`, with its first label.
    Domain(Range<usize>),
    /// `mail.example.com` or `example.tokyo.jp`, whose first label may or may not be meant.
    Ambiguous(Range<usize>),
    /// `www.example.com` or `*.example`, whose first label is hardly the one that is meant.
    Host,
    /// It lies below the zone that was named.
    InZone(Range<usize>),
    Apex,
    OfOtherZone,
}

pub fn read(text: &str, zone: Option<&ZoneName>) -> Name {
    let Some(labels) = text.contains(DOTS).then(|| labels_in(text)).flatten() else {
        return Name::Label;
    };
    let range = |number: usize| {
        let label = labels.clone().nth(number).unwrap_or(text);
        let start = label.as_ptr().addr() - text.as_ptr().addr();
        start..start + label.len()
    };
    if let Some(zone) = zone {
        return match zone.position_of(labels.clone()) {
            Position::Apex => Name::Apex,
            Position::Below(depth) => Name::InZone(range(depth - 1)),
            Position::Outside => Name::OfOtherZone,
        };
    }
    let is_second_level = |text: &str| {
        SECOND_LEVELS
            .iter()
            .any(|known| known.eq_ignore_ascii_case(text))
    };
    let mut parts = labels.clone();
    match [(); 4].map(|()| parts.next()) {
        [Some("*"), ..] => Name::Host,
        [_, _, None, _] => Name::Domain(range(0)),
        [Some(first), ..] if first.eq_ignore_ascii_case("www") => Name::Host,
        [_, Some(second), Some(country), None] if country.len() == 2 && is_second_level(second) => {
            Name::Domain(range(0))
        }
        _ => Name::Ambiguous(range(0)),
    }
}

/// `None` if one is empty or has a blank.
fn labels_in(text: &str) -> Option<impl DoubleEndedIterator<Item = &str> + Clone> {
    let name = text.strip_prefix(DOTS).unwrap_or(text);
    let labels = name.strip_suffix(DOTS).unwrap_or(name);
    let labels = labels.split(|sign| DOTS.contains(&sign));
    let is_sound = !text.contains(char::is_whitespace) && !labels.clone().any(str::is_empty);
    is_sound.then_some(labels)
}
