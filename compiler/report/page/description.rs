//! The description: the one place where a ruleset may bring markup of its own.

use std::borrow::Cow;
use std::collections::HashSet;

use ammonia::{Builder, UrlRelative};
use minijinja::{Value, context};

use super::citations::References;
use super::text::visible;
use crate::model::Description;

/// No id of the page's own starts with this.
const ID_PREFIX: &str = "description-";
/// Parsing HTML can take time and memory quadratic in its tags. With more, it is shown as source.
const MOST_TAGS: usize = 3_000;

pub fn of(description: &Description, references: &References) -> Value {
    let text = description.value.text.as_str();
    if is_shown_as_html(description) {
        let html = references.in_html(&demote_headings(visible(&sanitize(text))));
        context! { is_html => true, content => Value::from_safe_string(html) }
    } else {
        context! { is_html => false, content => text.trim() }
    }
}

/// The first `h1` of HTML, or the first line of plain text if that is a paragraph by itself.
pub fn heading(description: &Description) -> Option<Value> {
    let text = description.value.text.trim();
    if !is_shown_as_html(description) {
        let mut lines = text.lines().map(str::trim);
        let first = lines.next()?.trim_start_matches(['#', ' ']);
        return lines.next().is_none_or(str::is_empty).then(|| first.into());
    }
    let html = sanitize(text);
    let (element, _) = html[html.find("<h1")?..].split_once("</h1>")?;
    let escaped = Builder::empty().clean(element).to_string();
    let words: Vec<_> = escaped.split_whitespace().collect();
    Some(Value::from_safe_string(visible(&words.join(" "))))
}

fn is_shown_as_html(description: &Description) -> bool {
    let media_type = description.media_type.as_deref().unwrap_or_default();
    let essence = media_type.split(';').next().unwrap_or_default().trim();
    let is_html = ["text/html", "application/xhtml+xml"]
        .iter()
        .any(|html| essence.eq_ignore_ascii_case(html));
    is_html && description.value.text.matches('<').count() <= MOST_TAGS
}

fn sanitize(html: &str) -> String {
    Builder::default()
        .rm_tags(["img", "map", "area", "nav", "header", "footer"])
        .add_generic_attributes(["id", "dir"])
        .id_prefix(Some(ID_PREFIX))
        .url_schemes(HashSet::from(["http", "https", "mailto"]))
        .url_relative(UrlRelative::Custom(Box::new(link_within)))
        .clean(html)
        .to_string()
}

/// A link within the description follows its id. Other relative links would lead to the reader's disk.
fn link_within(url: &str) -> Option<Cow<'_, str>> {
    let id = url.strip_prefix('#')?;
    let id = id.strip_prefix(ID_PREFIX).unwrap_or(id);
    Some(format!("#{ID_PREFIX}{id}").into())
}

/// Puts the headings of sanitized HTML below the page's own two levels.
fn demote_headings(mut html: String) -> String {
    for level in (1..6).rev() {
        for start in ["<h", "</h"] {
            let lower = format!("{start}{}", (level + 2).min(6));
            html = html.replace(&format!("{start}{level}"), &lower);
        }
    }
    html
}
