//! Builds lists of members, mappings and variant sets.

use std::mem::take;

use super::builder::{Builder, Built, refuse, syntax};
use super::grammar::{Pair, Pairs, Rule, each, next, optional};
use crate::diagnostic::Diagnostic;
use crate::shorthand::syntax::{
    Annotations, Arrow, Claim, Context, Item, ListItem, Reflexive, Run, StatementKind, Test, Texts,
};
use crate::shorthand::vocabulary::ARROW_HEADS;
use crate::source::Span;

/// Collects the items of a list. Annotations are for all the items since the last annotations.
struct Runs<T> {
    closed: Vec<Run<T>>,
    open: Vec<T>,
}

impl<T> Runs<T> {
    fn new() -> Self {
        Self {
            closed: Vec::new(),
            open: Vec::new(),
        }
    }

    fn push(&mut self, item: T) {
        // Most runs have one item, and a vector would start at four.
        self.open.reserve_exact(usize::from(self.open.is_empty()));
        self.open.push(item);
    }

    fn close(&mut self, annotations: Annotations) {
        if !self.open.is_empty() {
            let items = take(&mut self.open);
            self.closed
                .reserve_exact(usize::from(self.closed.is_empty()));
            self.closed.push(Run { items, annotations });
        } else if let Some(run) = self.closed.last_mut().filter(|_| !annotations.is_empty()) {
            run.annotations = annotations.within(&run.annotations);
        }
    }

    fn finish(mut self) -> Vec<Run<T>> {
        self.close(Annotations::default());
        self.closed
    }
}

impl Builder {
    pub fn items(&mut self, mut pairs: Pairs) -> Built<Vec<Run<ListItem>>> {
        let mut runs = Runs::new();
        while let Some(pair) = pairs.next() {
            match pair.as_rule() {
                Rule::annotations => runs.close(self.annotations(pair)?),
                _ => runs.push(self.list_item(pair, &mut pairs)?),
            }
        }
        Ok(runs.finish())
    }

    pub fn list_item(&mut self, first: Pair, rest: &mut Pairs) -> Built<ListItem> {
        let span = self.span(&first);
        let texts = match first.as_rule() {
            Rule::bracket => Texts::Class(Box::new(self.class_atom(first)?), span),
            Rule::members_of => Texts::MembersOf(self.word(&next(&mut first.into_inner()))?),
            _ => Texts::Written(self.item(first, rest)?),
        };
        let reflexive = optional(rest, Rule::itself).map(|pair| self.itself(pair));
        Ok(ListItem {
            texts,
            reflexive: reflexive.transpose()?,
        })
    }

    fn itself(&mut self, pair: Pair) -> Built<Box<Reflexive>> {
        let span = self.span(&pair);
        let mut pairs = pair.into_inner();
        let kind = optional(&mut pairs, Rule::name).map(|name| self.word(&name));
        Ok(Box::new(Reflexive {
            kind: kind.transpose()?,
            annotations: self.annotated(&mut pairs)?,
            span,
        }))
    }

    /// The text `first`, or the range that it starts.
    fn item(&mut self, first: Pair, rest: &mut Pairs) -> Built<Item> {
        let first = self.literal(first)?;
        let last =
            optional(rest, Rule::range_end).map(|end| self.literal(next(&mut end.into_inner())));
        Ok(Item {
            first,
            last: last.transpose()?.map(Box::new),
        })
    }

    pub fn variants(&mut self, contexts: Vec<Context>, mut pairs: Pairs) -> Built<StatementKind> {
        let first = self.item(next(&mut pairs), &mut pairs)?;
        match pairs.peek().map(|pair| pair.as_rule()) {
            Some(Rule::tilde) => self.sets(contexts, first, pairs),
            _ => self.mappings(contexts, first, pairs),
        }
    }

    fn sets(
        &mut self,
        contexts: Vec<Context>,
        first: Item,
        mut pairs: Pairs,
    ) -> Built<StatementKind> {
        let (mut runs, mut claims) = (Runs::new(), Vec::new());
        runs.push(first);
        while let Some(pair) = pairs.next() {
            match pair.as_rule() {
                Rule::tilde => {}
                Rule::and => runs.close(Annotations::default()),
                Rule::annotations => runs.close(self.annotations(pair)?),
                Rule::conclusion => self.conclusion(pair, &mut claims)?,
                Rule::claims => self.claims(pair, &mut claims)?,
                Rule::type_list => return Err(misplaced_type_list(self.span(&pair))),
                _ => runs.push(self.item(pair, &mut pairs)?),
            }
        }
        Ok(StatementKind::Sets(contexts, runs.finish(), claims))
    }

    fn mappings(
        &mut self,
        contexts: Vec<Context>,
        first: Item,
        mut pairs: Pairs,
    ) -> Built<StatementKind> {
        let (mut runs, mut claims) = (Runs::new(), Vec::new());
        let arrow = next(&mut pairs);
        let is_source_glued = self.span(&arrow).start == first.span().end;
        let first = self.arrow(Some(first), &arrow, &mut pairs)?;
        if let Some(list) = optional(&mut pairs.clone(), Rule::type_list) {
            return match (first.source, first.kind, &contexts[..]) {
                (Some(label), None, []) if label.last.is_none() && first.target.last.is_none() => {
                    let expectation = self.variant_outcome(first.target.first, &mut pairs)?;
                    self.refuse_annotations(&mut pairs)?;
                    let label = label.first;
                    Ok(StatementKind::Test(Box::new(Test { label, expectation })))
                }
                _ => Err(misplaced_type_list(self.span(&list))),
            };
        }
        let mut kind = first.kind.clone();
        runs.push(first);
        while let Some(pair) = pairs.next() {
            match pair.as_rule() {
                Rule::annotations => runs.close(self.annotations(pair)?),
                Rule::claims => self.claims(pair, &mut claims)?,
                Rule::type_list => return Err(misplaced_type_list(self.span(&pair))),
                Rule::next_arrow => {
                    let arrow = self.arrow(None, &pair, &mut pairs)?;
                    if let (true, Some(word)) = (is_source_glued, &arrow.kind) {
                        let message =
                            format!("`{}` could be a type or the source of a mapping", word.name);
                        let help = "put a space after each source: `A --> B, B --> A`, or with types `A x--> B, a--> C`";
                        return refuse(word.span, message, help);
                    }
                    kind.clone_from(&arrow.kind);
                    runs.push(arrow);
                }
                _ => {
                    let text = self.item(pair, &mut pairs)?;
                    let arrow = match optional(&mut pairs, Rule::arrow) {
                        Some(arrow) => self.arrow(Some(text), &arrow, &mut pairs)?,
                        None => Arrow {
                            source: None,
                            kind: kind.take(),
                            span: text.span(),
                            target: text,
                        },
                    };
                    kind.clone_from(&arrow.kind);
                    runs.push(arrow);
                }
            }
        }
        Ok(StatementKind::Mappings(contexts, runs.finish(), claims))
    }

    /// Builds the mapping of `arrow`, whose target is next in `pairs`.
    fn arrow(&mut self, source: Option<Item>, arrow: &Pair, pairs: &mut Pairs) -> Built<Arrow> {
        let span = self.span(arrow);
        let heads = ARROW_HEADS.iter();
        let written = heads
            .filter_map(|head| arrow.as_str().strip_suffix(head))
            .find(|kind| !kind.is_empty());
        let kind = written.map(|kind| {
            let end = span.start + kind.len() as u32;
            self.word_of(kind, Span { end, ..span })
        });
        let target = self.item(next(pairs), pairs)?;
        Ok(Arrow {
            span: source
                .as_ref()
                .map_or(span, Item::span)
                .through(target.span()),
            kind: kind.transpose()?,
            source,
            target,
        })
    }

    fn claims(&mut self, pair: Pair, claims: &mut Vec<Claim>) -> Built<()> {
        for claim in each(pair, Rule::claim) {
            let span = self.span(&claim);
            let mut pairs = claim.into_inner();
            let text = self.literal(next(&mut pairs))?;
            let denials = pairs.filter(|sign| {
                matches!(sign.as_rule(), Rule::not | Rule::not_equals)
                    || sign.as_str().starts_with('∉')
            });
            let is_element = denials.count() != 1;
            claims.push(Claim::Element {
                text,
                is_element,
                span,
            });
        }
        Ok(())
    }

    fn conclusion(&mut self, pair: Pair, claims: &mut Vec<Claim>) -> Built<()> {
        for relation in each(pair, Rule::relation) {
            let mut pairs = relation.into_inner();
            let source = Item::from(self.literal(next(&mut pairs))?);
            let sign = next(&mut pairs);
            let forward = self.arrow(Some(source.clone()), &sign, &mut pairs)?;
            if sign.as_rule() == Rule::tilde {
                claims.push(Claim::Maps(Arrow {
                    source: Some(forward.target.clone()),
                    kind: None,
                    target: source,
                    span: forward.span,
                }));
            }
            claims.push(Claim::Maps(forward));
        }
        Ok(())
    }
}

fn misplaced_type_list(span: Span) -> Box<Diagnostic> {
    syntax(
        span,
        "a list of types can follow only a label, a plain arrow and one variant",
    )
    .help("to test a variant label, write `AAA --> ABO : - x a`")
    .help("to give a mapping a type, glue it to the arrow: `A x--> B`")
    .into()
}
