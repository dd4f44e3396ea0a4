//! Builds each kind of statement, leaving variants, rules and classes to their own files.

use super::builder::{Builder, Built, refuse, syntax};
use super::expected::example;
use super::grammar::{Pair, Pairs, Rule, next, optional};
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Level, Quantifier};
use crate::shorthand::syntax::{
    Action, Context, Expectation, Literal, MetaLine, Module, Selection, Spelling, StatementKind,
    Test, Word,
};

impl Builder {
    /// Builds the statement that starts with `head`. A line that sets lint levels gives none.
    pub fn statement<'a>(
        &mut self,
        mut head: Pair<'a>,
        rest: &mut Pairs<'a>,
    ) -> Built<Option<StatementKind>> {
        let mut contexts = Vec::new();
        while head.as_rule() == Rule::context {
            let mut pairs = head.into_inner();
            let negated = optional(&mut pairs, Rule::not).is_some();
            let rule = self.word(&next(&mut pairs))?;
            contexts.push(Context { rule, negated });
            head = next(rest);
        }
        let pairs = head.clone().into_inner();
        let kind = match head.as_rule() {
            Rule::variants => self.variants(contexts, pairs)?,
            Rule::members => StatementKind::Members(contexts, self.items(pairs)?),
            Rule::outside => StatementKind::Reflexive(contexts, None, self.items(pairs)?),
            Rule::reflexive => self.reflexive(contexts, pairs)?,
            Rule::action => self.action(pairs)?,
            Rule::rule_definition | Rule::class_definition => self.definition(pairs)?,
            Rule::meta_key => self.meta_line(&head, rest)?,
            Rule::test => self.test(pairs)?,
            Rule::binding => self.binding(pairs)?,
            Rule::alias => self.alias(pairs)?,
            Rule::import => self.import(pairs)?,
            _ => {
                self.level(pairs)?;
                return self.refuse_annotations(rest).map(|()| None);
            }
        };
        self.refuse_annotations(rest)?;
        Ok(Some(kind))
    }

    pub fn refuse_annotations(&mut self, pairs: &mut Pairs) -> Built<()> {
        let annotations = self.annotated(pairs)?;
        if annotations.is_empty() {
            return Ok(());
        }
        let message = "this statement stays out of the XML, so it cannot carry annotations";
        Err(
            Diagnostic::error(Code::MisplacedAnnotation, annotations.span, message)
                .help("write a remark after `#` instead")
                .into(),
        )
    }

    fn reflexive(&mut self, contexts: Vec<Context>, mut pairs: Pairs) -> Built<StatementKind> {
        let kind = self.word(&next(&mut pairs))?;
        if pairs
            .peek()
            .is_some_and(|pair| pair.as_rule() != Rule::annotations)
        {
            return Ok(StatementKind::Reflexive(
                contexts,
                Some(kind),
                self.items(pairs)?,
            ));
        }
        if let Some(context) = contexts.first() {
            let message = "the default reflexive mapping cannot have a context";
            let help = format!(
                "name the members that it is for: `reflexive {} for A, B`",
                kind.name
            );
            return refuse(context.rule.span, message, help);
        }
        Ok(StatementKind::DefaultReflexive(
            kind,
            self.annotated(&mut pairs)?,
        ))
    }

    fn meta_line(&mut self, key: &Pair, rest: &mut Pairs) -> Built<StatementKind> {
        let mut values = Vec::new();
        while let Some(value) = optional(rest, Rule::meta_value) {
            values.push(self.word(&value)?);
        }
        Ok(StatementKind::Meta(MetaLine {
            key: self.word(key)?,
            values,
            annotations: self.annotated(rest)?,
        }))
    }

    fn binding(&mut self, mut pairs: Pairs) -> Built<StatementKind> {
        let written = next(&mut pairs);
        let name = self.word(&written)?;
        match self.literal(written)?.spelling {
            Spelling::Placeholder(_) => {}
            Spelling::Word(word) if word.len() == 1 && word[0].is_alphabetic() => {}
            _ => {
                let message = "a placeholder is one letter, or a name after `$`";
                return refuse(name.span, message, example("let"));
            }
        }
        next(&mut pairs);
        Ok(StatementKind::Let(name, self.literal(next(&mut pairs))?))
    }

    fn alias(&mut self, mut pairs: Pairs) -> Built<StatementKind> {
        let alias = self.word(&next(&mut pairs))?;
        next(&mut pairs);
        Ok(StatementKind::Alias(alias, self.word(&next(&mut pairs))?))
    }

    fn import(&mut self, mut pairs: Pairs) -> Built<StatementKind> {
        let module = &next(&mut pairs);
        let found = match module.as_str().strip_prefix("std::") {
            Some(name) => Module::Standard(name.into()),
            None => Module::Path(self.word(module)?.name),
        };
        let selections = pairs
            .map(|pair| self.selection(pair))
            .collect::<Built<_>>()?;
        Ok(StatementKind::Use(found, self.span(module), selections))
    }

    fn selection(&mut self, pair: Pair) -> Built<Selection> {
        let span = self.span(&pair);
        let mut pairs = pair.into_inner();
        let is_only = next(&mut pairs).as_str() == "only";
        let mut items = Vec::new();
        while let Some(first) = pairs.next() {
            items.push(self.list_item(first, &mut pairs)?);
        }
        Ok(Selection {
            is_only,
            items,
            span,
        })
    }

    fn level(&mut self, mut pairs: Pairs) -> Built<()> {
        let level = match next(&mut pairs).as_str() {
            "allow" => Level::Allow,
            "warn" => Level::Warn,
            _ => Level::Deny,
        };
        let codes = self.words(pairs, Rule::name)?;
        self.set_levels(level, &codes, None);
        Ok(())
    }

    fn action(&mut self, mut pairs: Pairs) -> Built<StatementKind> {
        let (mut condition, mut trigger) = (None, None);
        let disposition = loop {
            let pair = next(&mut pairs);
            let span = self.span(&pair);
            let is_second = match pair.as_rule() {
                Rule::verdict => break self.verdict(pair)?,
                Rule::trigger => trigger.replace(self.trigger(pair.into_inner())?).is_some(),
                Rule::rule_match => condition
                    .replace(self.rule_match(pair.into_inner())?)
                    .is_some(),
                _ => false,
            };
            if is_second {
                return Err(syntax(
                    span,
                    "an action can have one `match` and one test of variant types",
                )
                .here("this is a second")
                .help("write two actions, or one rule that covers both cases")
                .into());
            }
        };
        Ok(StatementKind::Action(Box::new(Action {
            condition,
            trigger,
            disposition,
            annotations: self.annotated(&mut pairs)?,
        })))
    }

    fn trigger(&mut self, mut pairs: Pairs) -> Built<(Quantifier, Vec<Word>)> {
        let quantifier = match next(&mut pairs).as_str() {
            key if key.contains("any") => Quantifier::Any,
            key if key.contains("all") => Quantifier::All,
            _ => Quantifier::Only,
        };
        Ok((quantifier, self.words(pairs, Rule::name)?))
    }

    fn rule_match(&mut self, mut pairs: Pairs) -> Built<Context> {
        let key = next(&mut pairs).as_str();
        optional(&mut pairs, Rule::equals);
        Ok(Context {
            negated: key.contains('!') || key.contains("not"),
            rule: self.word(&next(&mut pairs))?,
        })
    }

    fn verdict(&mut self, verdict: Pair) -> Built<Word> {
        let mut pairs = verdict.into_inner();
        next(&mut pairs);
        self.word(&next(&mut pairs))
    }

    fn test(&mut self, mut pairs: Pairs) -> Built<StatementKind> {
        let label = self.literal(next(&mut pairs))?;
        let tail = next(&mut pairs);
        let mut inner = tail.clone().into_inner();
        let expectation = match tail.as_rule() {
            Rule::verdict => Expectation::Disposition(self.verdict(tail)?),
            Rule::allocates => {
                Expectation::Allocates(inner.map(|text| self.literal(text)).collect::<Built<_>>()?)
            }
            Rule::satisfies => Expectation::Satisfies(self.word(&next(&mut inner))?),
            Rule::collides => {
                let is_expected = optional(&mut inner, Rule::not).is_none();
                next(&mut inner);
                Expectation::Collides(self.literal(next(&mut inner))?, is_expected)
            }
            _ => {
                let variant = self.literal(next(&mut inner))?;
                self.variant_outcome(variant, &mut inner)?
            }
        };
        Ok(StatementKind::Test(Box::new(Test { label, expectation })))
    }

    /// `: - x a => blocked`, of which either half may be missing.
    pub fn variant_outcome(&mut self, variant: Literal, pairs: &mut Pairs) -> Built<Expectation> {
        let types = optional(pairs, Rule::type_list).map(|list| {
            list.into_inner()
                .map(|entry| {
                    (entry.as_rule() == Rule::name)
                        .then(|| self.word(&entry))
                        .transpose()
                })
                .collect::<Built<_>>()
        });
        let disposition = optional(pairs, Rule::verdict).map(|verdict| self.verdict(verdict));
        Ok(Expectation::Variant {
            variant,
            types: types.transpose()?,
            disposition: disposition.transpose()?,
        })
    }
}
