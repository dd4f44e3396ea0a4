//! Strategies for pieces of XML, and the awkward values to fill them with.

use std::collections::BTreeSet;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

pub type Xml = BoxedStrategy<String>;

pub const CODE_POINTS: &[&str] = &[
    "0020", "0022", "0023", "002D", "0031", "005C", "0061", "0062", "0063", "0064", "0301", "0430",
    "05D0", "200D", "2192", "4E00", "20000",
];
pub const SEQUENCES: &[&str] = &[
    "0069 0066",
    "0030 0030 0045 0034",
    "0061 0301",
    "0055 002B 0031",
    "006F 0072",
    "0022 0022",
];
pub const TYPES: &[&str] = &[
    "blocked",
    "blocked",
    "blocked",
    "allocatable",
    "out-of-repertoire-var",
    "a",
    "x",
    "r-o",
    "r-x",
    "r-r-o",
    "or",
    "for",
    "1.b:c",
    "-",
    "t--",
    "é",
];
pub const TAGS: &[&str] = &["sc:Latn", "1", "-", ".x", "tag", "end."];
pub const COMMENTS: &[&str] = &[
    "",
    " edge ",
    "plain",
    "two&#10;lines&#13;",
    "&quot;&quot;&quot;",
    "ends&quot;",
    "# \\ `",
    "“curly” → &#x202E;&#9;",
    "}",
];
pub const CLASSES: [&str; 3] = ["end", "U", "c.1"];
/// Rules without `start`, `end` or an anchor, which can stand anywhere.
pub const PLAIN_RULES: [&str; 2] = ["rule", "_"];
pub const CONTEXTS: [&str; 3] = ["final", "char", "look-ahead-"];

pub fn pick(values: &'static [&'static str]) -> Xml {
    select(values).prop_map(str::to_owned).boxed()
}

pub fn attribute(key: &'static str, value: Xml) -> Xml {
    value
        .prop_map(move |value| format!(" {key}=\"{value}\""))
        .boxed()
}

pub fn sometimes(xml: Xml) -> Xml {
    prop_oneof![2 => Just(String::new()), 1 => xml].boxed()
}

pub fn nothing() -> Xml {
    Just(String::new()).boxed()
}

pub fn all(parts: impl IntoIterator<Item = Xml>) -> Xml {
    parts
        .into_iter()
        .collect::<Vec<_>>()
        .prop_map(|parts| parts.concat())
        .boxed()
}

pub fn several(xml: Xml, count: std::ops::Range<usize>) -> Xml {
    vec(xml, count).prop_map(|parts| parts.concat()).boxed()
}

pub fn list(values: &'static [&'static str]) -> Xml {
    let distinct: Vec<&str> = values
        .iter()
        .copied()
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    subsequence(distinct, 1..=3)
        .prop_map(|chosen| chosen.join(" "))
        .boxed()
}

pub fn element(name: &'static str, attributes: Xml, content: Xml) -> Xml {
    (attributes, content)
        .prop_map(move |(attributes, content)| format!("<{name}{attributes}>{content}</{name}>"))
        .boxed()
}

pub fn comment() -> Xml {
    sometimes(attribute("comment", pick(COMMENTS)))
}

pub fn notes() -> Xml {
    all([
        comment(),
        sometimes(attribute("ref", list(&["0", "10", "A-.", "_"]))),
    ])
}

pub fn text() -> Xml {
    prop_oneof![3 => pick(CODE_POINTS), 1 => pick(SEQUENCES)].boxed()
}
