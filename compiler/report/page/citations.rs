//! Turns `[101]` into a link to that reference, and a web address into a link to itself.

use minijinja::{Value, context};
use rustc_hash::FxHashSet;

use crate::model::{Meta, Name, Notes};

/// The ids of a ruleset's references.
#[derive(Clone, Default)]
pub struct References(FxHashSet<Name>);

/// A piece of prose, and where it leads.
type Piece<'a> = (&'a str, Option<String>);

impl References {
    /// An id that RFC 7940 would not admit gets no link, so none needs escaping.
    pub fn of(meta: &Meta) -> Self {
        let is_plain = |byte: u8| byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte);
        let ids = meta.references.iter().map(|reference| &reference.id);
        Self(ids.filter(|id| id.bytes().all(is_plain)).cloned().collect())
    }

    /// For a template, which escapes each piece.
    pub fn in_text(&self, text: &str) -> Value {
        let pieces = split(text, |rest| self.citation(rest).or_else(|| address(rest)));
        let piece = |(text, target): Piece| context! { text, target };
        pieces.into_iter().map(piece).collect()
    }

    /// For HTML as the sanitizer writes it. Tags, and the text of links, are left as they are.
    pub fn in_html(&self, html: &str) -> String {
        let (mut linked, mut rest, mut is_in_link) = (String::new(), html, false);
        while !rest.is_empty() {
            let (text, tail) = rest.split_at(rest.find('<').unwrap_or(rest.len()));
            for piece in split(text, |rest| self.citation(rest).filter(|_| !is_in_link)) {
                match piece {
                    (text, Some(target)) => linked += &format!("<a href=\"{target}\">{text}</a>"),
                    (text, None) => linked += text,
                }
            }
            let tag;
            (tag, rest) = tail.split_at(tag_length(tail));
            is_in_link = tag.starts_with("<a ") || tag == "<a>" || is_in_link && tag != "</a>";
            linked += tag;
        }
        linked
    }

    fn citation<'a>(&self, rest: &'a str) -> Option<Piece<'a>> {
        let inside = rest.strip_prefix('[')?;
        let id = &inside[..inside.find(['[', ']'])?];
        let is_cited = inside[id.len()..].starts_with(']') && self.0.contains(id);
        is_cited.then(|| (&rest[..id.len() + 2], Some(format!("#ref-{id}"))))
    }
}

fn address(rest: &str) -> Option<Piece<'_>> {
    (rest.strip_prefix("https://")).or_else(|| rest.strip_prefix("http://"))?;
    let mut words = rest.split(|next: char| !next.is_ascii_graphic() || "<>\"".contains(next));
    let mut address = words.next()?.trim_end_matches(['.', ',', ';', ':', ']']);
    if !address.contains('(') {
        address = address.trim_end_matches(')');
    }
    Some((address, Some(address.to_owned())))
}

/// Cuts `text` at each link that `link_at` finds at the start of what it is given.
fn split<'a>(text: &'a str, link_at: impl Fn(&'a str) -> Option<Piece<'a>>) -> Vec<Piece<'a>> {
    let (mut pieces, mut done) = (Vec::new(), 0);
    for (start, _) in text.match_indices(['[', 'h']) {
        if start >= done
            && let Some(link) = link_at(&text[start..])
        {
            pieces.push((&text[done..start], None));
            done = start + link.0.len();
            pieces.push(link);
        }
    }
    pieces.push((&text[done..], None));
    pieces
}

fn tag_length(html: &str) -> usize {
    let mut is_quoted = false;
    let end = html.find(|character| {
        is_quoted ^= character == '"';
        character == '>' && !is_quoted
    });
    end.map_or(html.len(), |end| end + 1)
}

/// `[0] [101]`
pub fn citations(notes: &Notes) -> String {
    let ids: Vec<_> = notes.refs.iter().map(|id| format!("[{id}]")).collect();
    ids.join(" ")
}
