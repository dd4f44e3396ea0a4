//! JSON lines: one object a line, one of whose fields is the name.

use std::collections::BTreeSet;

use serde_json::{Map, Value};

use super::cells::{could_be_a_label, is_domain_name, is_heading, is_named, is_other_heading};
use super::records::SAMPLE_ROWS;
use super::{ListError, ListOptions, domain, records};
use crate::label;
use crate::labels::plain::beginning;

type Object = Map<String, Value>;

/// The field that holds the names.
pub struct Field {
    pub key: String,
    /// Whether it was chosen among several on a guess.
    pub is_guessed: bool,
}

impl Field {
    /// `None` if `head`, the first lines of a list, is not JSON.
    pub fn of(name: &str, head: &str, options: &ListOptions) -> Result<Option<Self>, ListError> {
        let rows = head.lines().filter_map(records::content).take(SAMPLE_ROWS);
        let rows: Vec<&str> = rows.collect();
        let objects: Vec<Object> = rows.iter().filter_map(|row| object(row)).collect();
        if rows.first().is_some_and(|first| opens_a_document(first)) {
            let cause = "the file is one JSON document, not JSON lines";
            let help = "write one object a line, as `jq -c '.[]'` does with an array";
            return Err(ListError::new(name, None, cause, help));
        }
        if 2 * objects.len() < rows.len().max(1) {
            return Ok(None);
        }
        let keys: BTreeSet<&String> = objects.iter().flat_map(Object::keys).collect();
        let keys: Vec<&str> = keys.into_iter().map(String::as_str).collect();
        let wanted = options.column.as_deref();
        let named = wanted.and_then(|wanted| {
            let exact = keys.iter().find(|&&key| key == wanted);
            exact.or_else(|| keys.iter().find(|key| is_named(key, wanted)))
        });
        let (key, message) = match (named, wanted) {
            (Some(&key), _) => (Some(key), String::new()),
            (None, Some(wanted)) if !options.is_shared => {
                (None, format!("there is no field `{wanted}`"))
            }
            _ => (
                guess(&keys, &objects),
                "it is not clear which field holds the labels".to_owned(),
            ),
        };
        let Some(key) = key else {
            let keys: Vec<_> = keys
                .iter()
                .take(12)
                .map(|key| format!("`{}`", beginning(key)))
                .collect();
            let help = format!("give --column with one of {}", keys.join(", "));
            return Err(ListError::new(name, None, message, &help));
        };
        Ok(Some(Self {
            key: key.to_owned(),
            is_guessed: named.is_none() && keys.len() > 1,
        }))
    }

    /// The name on a line, if that has one.
    pub fn value_in(&self, line: &str) -> Option<String> {
        let text = match object(line)?.remove(&self.key)? {
            Value::String(text) => text.trim().to_owned(),
            Value::Number(number) if number.is_u64() => number.to_string(),
            _ => return None,
        };
        (!text.is_empty()).then_some(text)
    }
}

fn object(line: &str) -> Option<Object> {
    serde_json::from_str(line).ok()
}

fn opens_a_document(line: &str) -> bool {
    let inside = line.strip_prefix('[').map(str::trim_start);
    line == "{" || inside.is_some_and(|rest| rest.is_empty() || rest.starts_with(['{', '"']))
}

/// The only field, or one that is called as names are, if no other field is a rival to it.
fn guess<'a>(keys: &[&'a str], objects: &[Object]) -> Option<&'a str> {
    if let [only] = keys {
        return Some(only);
    }
    let texts = |key: &'a str| objects.iter().filter_map(move |row| row.get(key)?.as_str());
    let holds_names = |key| texts(key).any(could_be_a_label);
    let holds_domains = |key| texts(key).any(is_domain_name);
    let headed = keys
        .iter()
        .copied()
        .filter(|&key| is_heading(key) && holds_names(key));
    // `tld` is the zone, where there is any other.
    let chosen = headed.min_by_key(|&key| (is_named(key, "tld"), !holds_domains(key)))?;
    let agrees = |key: &str| {
        objects.iter().all(|row| {
            let [one, other] = [chosen, key].map(|key| row.get(key).and_then(Value::as_str));
            one.zip(other)
                .is_none_or(|(one, other)| first_label(one) == first_label(other))
        })
    };
    // These may be a person's name and the zone, beside a field of labels that is called otherwise.
    let is_vague = is_named(chosen, "name") || is_named(chosen, "tld");
    let is_rival = |&key: &&'a str| match is_heading(key) {
        true => holds_names(key) && !is_named(key, "tld"),
        false if holds_domains(chosen) || is_other_heading(key) => false,
        false => holds_domains(key) || (is_vague && holds_names(key)),
    };
    let nests_names = |key: &&str| {
        let mut values = objects.iter().filter_map(|row| row.get(*key));
        is_heading(key)
            && *key != chosen
            && !is_named(key, "tld")
            && values.any(|value| value.is_array() || value.is_object())
    };
    let is_unrivalled = keys.iter().copied().filter(is_rival).all(agrees);
    (is_unrivalled && !keys.iter().any(nests_names)).then_some(chosen)
}

fn first_label(text: &str) -> Vec<char> {
    let text = match domain::read(text, None) {
        domain::Name::Domain(first) | domain::Name::Ambiguous(first) => &text[first],
        _ => text,
    };
    let mut code_points = Vec::new();
    let _ = label::parse(text, &mut code_points);
    label::normalize(&mut code_points);
    code_points
}
