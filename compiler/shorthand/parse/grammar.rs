//! The parser that pest generates, and the ways through its pairs.

#[derive(pest_derive::Parser)]
#[grammar = "grammar/lgrs.pest"]
pub struct Grammar;

pub type Pair<'a> = pest::iterators::Pair<'a, Rule>;
pub type Pairs<'a> = pest::iterators::Pairs<'a, Rule>;

/// The next pair, which the grammar guarantees.
pub fn next<'a>(pairs: &mut Pairs<'a>) -> Pair<'a> {
    pairs.next().expect("the grammar requires this part")
}

/// The next pair, if it is a `rule`.
pub fn optional<'a>(pairs: &mut Pairs<'a>, rule: Rule) -> Option<Pair<'a>> {
    pairs.peek().filter(|pair| pair.as_rule() == rule)?;
    pairs.next()
}

/// The pairs directly inside `pair` that are a `rule`.
pub fn each(pair: Pair, rule: Rule) -> impl Iterator<Item = Pair> {
    pair.into_inner()
        .filter(move |inner| inner.as_rule() == rule)
}
