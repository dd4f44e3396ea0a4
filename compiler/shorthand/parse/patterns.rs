//! Builds definitions, and the patterns of rules.

use super::builder::{Builder, Built, limit, refuse};
use super::grammar::{Pair, Pairs, Rule, each, next, optional};
use crate::limits;
use crate::model::Count;
use crate::shorthand::syntax::{Body, Definition, Part, PartKind, Pattern, StatementKind, Word};
use crate::shorthand::vocabulary::RESERVED;

impl Builder {
    pub fn definition(&mut self, mut pairs: Pairs) -> Built<StatementKind> {
        let written = next(&mut pairs);
        let name = self.word(&written)?;
        if RESERVED.contains(&written.as_str()) {
            let Word { name, span } = name;
            let message = format!("`{name}` has a meaning of its own in rules");
            let help =
                format!("choose another name, or put it in backquotes everywhere: `` `{name}` ``");
            return refuse(span, message, help);
        }
        let parameters = match optional(&mut pairs, Rule::parameters) {
            Some(list) => self.words(list.into_inner(), Rule::reference)?,
            None => Vec::new(),
        };
        let annotations = self.annotated(&mut pairs)?;
        next(&mut pairs);
        let body = match next(&mut pairs) {
            class if class.as_rule() == Rule::class => Body::Class(self.class(class)?),
            pattern => Body::Rule(self.pattern(pattern)?),
        };
        Ok(StatementKind::Definition(Box::new(Definition {
            name,
            parameters,
            annotations,
            body,
        })))
    }

    fn pattern(&mut self, pair: Pair) -> Built<Pattern> {
        let span = self.span(&pair);
        let mut options = Vec::new();
        for sequence in pair.into_inner().filter(|pair| pair.as_rule() != Rule::bar) {
            options.push(
                sequence
                    .into_inner()
                    .map(|part| self.part(part))
                    .collect::<Built<_>>()?,
            );
        }
        Ok(Pattern { options, span })
    }

    /// What stands between parentheses, which may be nothing.
    fn enclosed(&mut self, brackets: Pair) -> Built<Pattern> {
        let span = self.span(&brackets);
        match optional(&mut brackets.into_inner(), Rule::inner_pattern) {
            Some(pattern) => self.pattern(pattern),
            None => Ok(Pattern {
                options: vec![Vec::new()],
                span,
            }),
        }
    }

    fn part(&mut self, pair: Pair) -> Built<Part> {
        let mut pairs = pair.into_inner();
        let atom = next(&mut pairs);
        let mut span = self.span(&atom);
        let kind = match atom.as_rule() {
            Rule::any => PartKind::Any,
            Rule::anchor => PartKind::Anchor,
            Rule::named => self.named(atom.into_inner())?,
            Rule::group => PartKind::Group(self.enclosed(atom)?),
            Rule::property | Rule::bracket => PartKind::Class(self.class_atom(atom)?),
            _ => PartKind::Text(self.literal(atom)?),
        };
        let count = optional(&mut pairs, Rule::count).map(|count| {
            span.end = self.span(&count).end;
            self.count(&count)
        });
        Ok(Part {
            kind,
            count: count.transpose()?,
            annotations: self.annotated(&mut pairs)?,
            span,
        })
    }

    fn named(&mut self, mut pairs: Pairs) -> Built<PartKind> {
        let written = next(&mut pairs);
        let name = self.word(&written)?;
        Ok(match (written.as_str(), pairs.next()) {
            ("start", None) => PartKind::Start,
            ("end", None) => PartKind::End,
            (_, None) => PartKind::Named(name),
            ("look-behind", Some(inner)) if inner.clone().into_inner().len() <= 2 => {
                PartKind::LookBehind(self.enclosed(inner)?)
            }
            ("look-ahead", Some(inner)) if inner.clone().into_inner().len() <= 2 => {
                PartKind::LookAhead(self.enclosed(inner)?)
            }
            (word, Some(_)) if RESERVED.contains(&word) => {
                let help = "write its parts one after another, without commas";
                return refuse(
                    name.span,
                    format!("`{word}` takes no list of arguments"),
                    help,
                );
            }
            (_, Some(arguments)) => {
                let patterns =
                    each(arguments, Rule::inner_pattern).map(|inner| self.pattern(inner));
                PartKind::Call(name, patterns.collect::<Built<_>>()?)
            }
        })
    }

    fn count(&self, pair: &Pair) -> Built<Count> {
        let number = |digits: &str| {
            digits.trim().parse::<u32>().map_err(|_| {
                let message = format!("a count can be at most {}", limits::REPEAT);
                limit(
                    self.span(pair),
                    message,
                    "for no upper bound, write `*`, `+` or `{2,}`",
                )
            })
        };
        let (min, max) = match pair.as_str().trim_matches(['{', '}']) {
            "?" => (0, Some(1)),
            "*" => (0, None),
            "+" => (1, None),
            bounds => match bounds.split_once(',') {
                None => (number(bounds)?, Some(number(bounds)?)),
                Some((min, max)) if max.trim().is_empty() => (number(min)?, None),
                Some((min, max)) => (number(min)?, Some(number(max)?)),
            },
        };
        Ok(Count { min, max })
    }
}
