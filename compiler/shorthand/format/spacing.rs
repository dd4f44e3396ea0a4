//! Where a statement must have a space, and where it must have none.

use rustc_hash::FxHashMap;

use crate::shorthand::parse::grammar::{Pair, Rule};

/// By offset in the statement. Where it says nothing, the author's space stays, as one.
#[derive(Default)]
pub struct Spacing(FxHashMap<usize, Gap>);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Gap {
    None,
    /// A space before this token.
    Before,
    /// A space on each side.
    Around,
    /// A space before it, and none after.
    Prefix,
    /// None before it, and a space after.
    Suffix,
    /// None on either side.
    Tight,
    AsWritten,
}

impl Spacing {
    /// `pairs` come outermost first.
    pub fn of<'a>(pairs: impl Iterator<Item = Pair<'a>>) -> Self {
        let mut gaps = FxHashMap::default();
        for pair in pairs {
            let (start, end) = (pair.as_span().start(), pair.as_span().end());
            match pair.as_rule() {
                Rule::context => gaps.insert(end - 1, Gap::Suffix),
                Rule::not => gaps.insert(start, Gap::Prefix),
                Rule::count | Rule::open_paren | Rule::parameters => gaps.insert(start, Gap::None),
                Rule::range_end => gaps.insert(start, Gap::Tight),
                Rule::listed => {
                    let first_end = pair
                        .clone()
                        .into_inner()
                        .next()
                        .map_or(end, |first| first.as_span().end());
                    let dots = pair.as_str()[first_end - start..].find("..");
                    dots.and_then(|dots| gaps.insert(first_end + dots, Gap::Tight))
                }
                Rule::annotation
                | Rule::numbered_refs
                | Rule::part
                | Rule::itself
                | Rule::block_start
                | Rule::meta_value
                | Rule::no_type => gaps.insert(start, Gap::Before),
                Rule::arrow
                | Rule::next_arrow
                | Rule::to_variant
                | Rule::tilde
                | Rule::implies
                | Rule::equals
                | Rule::not_equals
                | Rule::bar
                | Rule::set_operator
                | Rule::and
                | Rule::trigger_key
                | Rule::match_key
                | Rule::selection_key
                | Rule::membership
                | Rule::level_key => gaps.insert(start, Gap::Around),
                _ => None,
            };
        }
        Self(gaps)
    }

    pub fn before(&self, offset: usize) -> Gap {
        self.0.get(&offset).copied().unwrap_or(Gap::AsWritten)
    }
}
