//! Gives literals their text, with the placeholders of `let` filled in.

use std::mem::replace;
use std::ops::RangeInclusive;

use super::{Lowering, recursive};
use crate::limits;
use crate::model::Text;
use crate::shorthand::parse::syntax;
use crate::shorthand::syntax::{Item, Literal, Spelling};
use crate::source::Span;
use crate::unicode;

impl Lowering<'_> {
    pub(super) fn text(&mut self, literal: &Literal) -> Option<Text> {
        if self.written > limits::WRITTEN_BYTES {
            return None;
        }
        let text = match &literal.spelling {
            Spelling::Word(word) if self.has_letter_placeholders => {
                self.word(word, literal.span)?
            }
            Spelling::Exact(text) | Spelling::Word(text) => Text::from_slice(text),
            Spelling::Placeholder(name) => self.placeholder(name, literal.span)?,
            Spelling::Sequence(pieces) => {
                let mut text = Text::new();
                for piece in pieces {
                    text.extend(self.text(piece)?);
                    self.check_length(&text, literal.span)?;
                }
                text
            }
        };
        self.check_length(&text, literal.span)?;
        self.weigh(&text, literal.span)?;
        self.report.literal(&text, literal.span);
        // The largest tables are of lone ideographs, in which no lint finds a slip.
        if !matches!(text[..], ['\0'..='\x7F' | '\u{3400}'..='\u{9FFF}']) {
            self.literals.push((text.clone(), literal.span));
        }
        Some(text)
    }

    /// Placeholders and variant sets make many copies of a text that is written once.
    pub(super) fn weigh(&mut self, text: &[char], span: Span) -> Option<()> {
        self.written += size_of_val(text);
        if self.written > limits::WRITTEN_BYTES {
            let message = format!(
                "written out, the sequences are larger than the limit of {} MB",
                limits::WRITTEN_BYTES >> 20
            );
            let help = "look for a long sequence in a placeholder or in a large variant set";
            return self.report.limit(span, message, help);
        }
        Some(())
    }

    fn check_length(&mut self, text: &Text, span: Span) -> Option<()> {
        if text.len() > limits::LABEL_LENGTH {
            let message = format!(
                "this text has more than {} code points",
                limits::LABEL_LENGTH
            );
            return self.report.limit(
                span,
                message,
                "for separate code points, put commas between them",
            );
        }
        Some(())
    }

    fn word(&mut self, word: &Text, span: Span) -> Option<Text> {
        let mut text = Text::new();
        let mut offset = span.start as usize;
        for &letter in word {
            let mut buffer = [0; 4];
            let name = &*letter.encode_utf8(&mut buffer);
            // In its own `let`, a letter is itself.
            match self.placeholders.find_in(self.tier, name) {
                Some(entry) if self.open.last() != Some(&entry.span) => {
                    text.extend(
                        self.placeholder(name, Span::new(span.file, offset..offset + name.len()))?,
                    );
                }
                _ => text.push(letter),
            }
            self.check_length(&text, span)?;
            offset += name.len();
        }
        Some(text)
    }

    pub(super) fn placeholder(&mut self, name: &str, span: Span) -> Option<Text> {
        let Some(entry) = self.placeholders.find(self.tier, name) else {
            let advice = || format!("bind it first: `let {name} = U+0301`");
            self.report.unknown_name(
                ("placeholder", name, span),
                self.placeholders.names(),
                advice,
            );
            return None;
        };
        self.report.mention(span, entry.symbol);
        if let Some(value) = self.values.get(&entry.span) {
            return value.clone();
        } else if self.open.contains(&entry.span) {
            let message = format!("`{name}` is bound to something that contains it");
            let fault = recursive(span, message).also(entry.span, "bound here");
            let help = "put a letter in quotes to mean the letter itself";
            return self.report.refuse(fault, help);
        }
        let user = replace(&mut self.tier, entry.tier);
        let value = self.inside(entry.span, |this| this.text(entry.value));
        self.tier = user;
        self.values.insert(entry.span, value.clone());
        value
    }

    /// Does `work` on the definition at `span`, unless too many are open already.
    pub(super) fn inside<T>(
        &mut self,
        span: Span,
        work: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        if self.open.len() >= limits::NESTING {
            return self.too_deep(span);
        }
        self.open.push(span);
        let outcome = work(self);
        self.open.pop();
        outcome
    }

    pub(super) fn too_deep<T>(&mut self, span: Span) -> Option<T> {
        let message = format!(
            "this is nested more than {} deep, once it is written out",
            limits::NESTING
        );
        self.report
            .limit(span, message, "write it with fewer levels")
    }

    /// The code points from `first` to `last`, which are the two ends of `item`.
    pub(super) fn range(&mut self, item: &Item, last: &Literal) -> Option<RangeInclusive<char>> {
        let (first, last) = (self.text(&item.first), self.text(last));
        let fault = match (&first?[..], &last?[..]) {
            (&[first], &[last]) if first <= last => return Some(first..=last),
            (&[first], &[last]) => {
                let (first, last) = (unicode::describe(&[first]), unicode::describe(&[last]));
                syntax(item.span(), "this range runs backwards")
                    .help(format!("{last} comes before {first}, so write it first"))
            }
            _ => syntax(item.span(), "each end of a range is one code point")
                .help("a letter with a separate accent is two; list sequences one by one"),
        };
        self.report.push(fault);
        None
    }
}
