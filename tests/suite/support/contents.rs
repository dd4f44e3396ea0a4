//! The repertoire and mappings of an XML file, read without any of lgrc's code.

use std::collections::{BTreeMap, BTreeSet};

#[derive(Debug, Default, PartialEq)]
pub struct Contents {
    /// Each member as its text, ranges written out.
    pub members: BTreeSet<String>,
    /// From source, target and context (`rule`, `!rule` or nothing) to the type.
    pub mappings: BTreeMap<(String, String, String), String>,
}

fn text(code_points: &str) -> String {
    let numbers = code_points.split_whitespace();
    numbers
        .map(|hex| char::from_u32(u32::from_str_radix(hex, 16).unwrap()).unwrap())
        .collect()
}

impl Contents {
    pub fn of(xml: &str) -> Self {
        let document = roxmltree::Document::parse(xml).unwrap();
        let data = document
            .descendants()
            .find(|node| node.has_tag_name("data"));
        let mut contents = Self::default();
        for member in data.unwrap().children().filter(|node| node.is_element()) {
            let Some(source) = member.attribute("cp").map(text) else {
                let [first, last] = ["first-cp", "last-cp"].map(|end| {
                    text(member.attribute(end).unwrap())
                        .parse::<char>()
                        .unwrap()
                });
                contents.members.extend((first..=last).map(String::from));
                continue;
            };
            for mapping in member.children().filter(|node| node.is_element()) {
                let get = |name| mapping.attribute(name).unwrap_or_default();
                let negation = if get("not-when").is_empty() { "" } else { "!" };
                let context = [negation, get("when"), get("not-when")].concat();
                let key = (source.clone(), text(get("cp")), context);
                contents.mappings.insert(key, get("type").into());
            }
            contents.members.insert(source);
        }
        contents
    }

    /// The members, parted by spaces.
    pub fn repertoire(&self) -> String {
        Vec::from_iter(self.members.iter().cloned()).join(" ")
    }

    /// The mappings in order, each as `a>b:type` or `a>b:type/context`, parted by spaces.
    pub fn arrows(&self) -> String {
        let arrows = self
            .mappings
            .iter()
            .map(|((source, target, context), kind)| {
                let arrow = format!("{source}>{target}:{kind}/{context}");
                arrow.trim_end_matches('/').to_owned()
            });
        arrows.collect::<Vec<_>>().join(" ")
    }
}
