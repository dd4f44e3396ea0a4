//! The one spelling of each token, free of what word processors put in.

use std::borrow::Cow;

use crate::shorthand::parse::grammar::{Pair, Rule};
use crate::shorthand::parse::unquote;
use crate::shorthand::vocabulary::{ARROW_HEADS, is_space};
use crate::shorthand::words;
use crate::source::Span;

const CURLY_QUOTES: [char; 5] = ['“', '”', '„', '‘', '’'];

pub fn of<'a>(token: &Pair<'a>) -> Cow<'a, str> {
    let written = token.as_str();
    match token.as_rule() {
        Rule::tilde => "~".into(),
        Rule::implies => "=>".into(),
        Rule::not_equals => "!=".into(),
        Rule::membership if written.starts_with('∈') => "= elementOf(R)".into(),
        Rule::membership => "!= elementOf(R)".into(),
        Rule::no_type => "-".into(),
        Rule::count | Rule::repertoire => written.replace(is_space, "").into(),
        Rule::trigger_key | Rule::match_key => {
            let words: Vec<&str> = written
                .split(is_space)
                .filter(|word| !word.is_empty())
                .collect();
            words
                .join(" ")
                .replace(CURLY_QUOTES, "\"")
                .replace("! ", "!")
                .into()
        }
        Rule::arrow | Rule::next_arrow => {
            let kind = ARROW_HEADS
                .iter()
                .find_map(|head| written.strip_suffix(head));
            (straight(kind.unwrap_or_default()) + "-->")
                .into_owned()
                .into()
        }
        Rule::literal | Rule::exact_literal
            if written.starts_with("U+") || written.starts_with("u+") =>
        {
            written.to_ascii_uppercase().into()
        }
        _ => straight(written),
    }
}

/// A string in curly quotes, in straight ones. All else is left as it is.
fn straight(written: &str) -> Cow<'_, str> {
    match written
        .starts_with(CURLY_QUOTES)
        .then(|| unquote(written, Span::default()))
    {
        Some(Ok(text)) => words::string(&text).into(),
        _ => written.into(),
    }
}
