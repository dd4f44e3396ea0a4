//! Ranges on both sides of `~` or an arrow, which pair off: first with first, second with second.

use std::ops::RangeInclusive;

use super::Lowering;
use crate::model::Text;
use crate::shorthand::parse::syntax;
use crate::shorthand::syntax::Item;
use crate::source::Span;

/// One text, or each code point of a range.
pub struct Side {
    texts: Kind,
    pub span: Span,
}

enum Kind {
    One(Text),
    Range(RangeInclusive<char>),
}

impl Side {
    pub fn len(&self) -> usize {
        match &self.texts {
            Kind::One(_) => 1,
            Kind::Range(range) => range.size_hint().0,
        }
    }

    pub fn text(&self, place: usize) -> Text {
        match &self.texts {
            Kind::One(text) => Text::from_slice(text),
            Kind::Range(range) => range.clone().nth(place).into_iter().collect(),
        }
    }
}

impl Lowering<'_> {
    pub(super) fn side(&mut self, item: &Item) -> Option<Side> {
        let texts = match &item.last {
            None => Kind::One(self.text(&item.first)?),
            Some(last) => Kind::Range(self.range(item, last)?),
        };
        Some(Side {
            texts,
            span: item.span(),
        })
    }

    /// How many texts each side has. None are to be paired if they differ in that.
    pub(super) fn paired_length(&mut self, sides: &[&Side]) -> usize {
        let Some(first) = sides.first() else { return 0 };
        let Some(other) = sides.iter().find(|side| side.len() != first.len()) else {
            return first.len();
        };
        let fault = syntax(
            other.span,
            "ranges pair off first with first, so they must be equally long",
        );
        self.report.push(fault.here(format!("this has {}", other.len())).also(first.span, format!("this has {}", first.len()))
            .help("check the ends; to join one text with several, list them: `A ~ B ~ C`, or `A --> B, C`"));
        0
    }
}
