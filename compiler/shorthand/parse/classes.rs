//! Builds class expressions.

use super::builder::{Builder, Built, refuse, too_deep};
use super::grammar::{Pair, Rule, each, next, optional};
use crate::limits;
use crate::shorthand::syntax::{Annotations, Class, ClassKind, Item, Operator};
use crate::source::Span;

fn plain(kind: ClassKind, span: Span) -> Class {
    Class {
        kind,
        annotations: Annotations::default(),
        span,
    }
}

impl Builder {
    pub fn class(&mut self, pair: Pair) -> Built<Class> {
        let span = self.span(&pair);
        let mut pairs = pair.into_inner();
        let first = self.operand(next(&mut pairs))?;
        let Some(sign) = pairs.peek().map(|sign| sign.as_str()) else {
            return Ok(first);
        };
        let mut operands = vec![first];
        while let Some(other) = pairs.next() {
            if other.as_str() != sign {
                let (span, other) = (self.span(&other), other.as_str());
                let message = format!("`{sign}` and `{other}` are mixed without parentheses");
                let help = format!(
                    "say which goes first: `(A {sign} B) {other} C` or `A {sign} (B {other} C)`"
                );
                return refuse(span, message, help);
            }
            operands.push(self.operand(next(&mut pairs))?);
        }
        let operator = match sign {
            "|" => Operator::Union,
            "&" => Operator::Intersection,
            "-" => Operator::Difference,
            _ => Operator::SymmetricDifference,
        };
        Ok(plain(ClassKind::Operation(operator, operands), span))
    }

    fn operand(&mut self, pair: Pair) -> Built<Class> {
        let start = self.span(&pair);
        let mut pairs = pair.into_inner();
        let complements = std::iter::from_fn(|| optional(&mut pairs, Rule::not)).count();
        let mut class = self.class_atom(next(&mut pairs))?;
        let span = start.through(class.span);
        if complements > limits::NESTING {
            return Err(too_deep(span));
        }
        for _ in 0..complements {
            class = plain(ClassKind::Complement(Box::new(class)), span);
        }
        let annotations = self.annotated(&mut pairs)?;
        if annotations.comment.is_some() && class.annotations.comment.is_some() {
            return Err(super::builder::second_comment(annotations.span).into());
        } else if !annotations.is_empty() {
            class.annotations = annotations.within(&class.annotations);
        }
        Ok(class)
    }

    pub fn class_atom(&mut self, pair: Pair) -> Built<Class> {
        let span = self.span(&pair);
        let mut pairs = pair.clone().into_inner();
        let kind = match pair.as_rule() {
            Rule::subclass => return self.class(next(&mut pairs)),
            Rule::bracket => return self.bracket(pair),
            Rule::reference => ClassKind::Named(self.word(&pair)?),
            Rule::listed => {
                let first = self.literal(next(&mut pairs))?;
                let last = pairs
                    .next()
                    .map(|last| self.literal(last).map(Box::new))
                    .transpose()?;
                ClassKind::Listed(vec![Item { first, last }])
            }
            _ => match (
                next(&mut pairs).as_str(),
                self.word(&next(&mut pairs))?.name,
            ) {
                ("tag:", tag) => ClassKind::Tag(tag),
                (key, value) => ClassKind::Property(format!("{key}{value}").into()),
            },
        };
        Ok(plain(kind, span))
    }

    /// The union of its entries, with the code points among them as one list.
    fn bracket(&mut self, pair: Pair) -> Built<Class> {
        let span = self.span(&pair);
        let (mut listed, mut others) = (Vec::new(), Vec::new());
        for entry in each(pair, Rule::class) {
            match self.class(entry)? {
                Class {
                    kind: ClassKind::Listed(items),
                    annotations,
                    ..
                } if annotations.is_empty() => listed.extend(items),
                other => others.push(other),
            }
        }
        if !listed.is_empty() || others.is_empty() {
            others.push(plain(ClassKind::Listed(listed), span));
        }
        Ok(match <[Class; 1]>::try_from(others) {
            Ok([only]) => only,
            Err(several) => plain(ClassKind::Operation(Operator::Union, several), span),
        })
    }
}
