//! Reads a file a statement at a time, keeps track of its blocks, and carries on after a fault.

use std::rc::Rc;

use pest::Parser;

use super::builder::{self, Builder, Built, MOST_FAULTS, refuse, syntax};
use super::grammar::{Grammar, Pair, Rule, next, optional};
use super::{explain, look_alikes, scan};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::LevelSetting;
use crate::shorthand::syntax::{Annotations, Arrow, Item, Nesting, Run, Statement, StatementKind};
use crate::shorthand::vocabulary::{KEYWORDS, first_word};
use crate::source::{FileId, Span};

pub struct Parsed {
    pub statements: Vec<Statement>,
    pub levels: Vec<LevelSetting>,
    pub diagnostics: Vec<Diagnostic>,
    /// How much of `budget` the file took.
    pub size: usize,
}

/// Parses `text`, which may have up to `budget` words and signs. `observe` is shown each statement
/// that the grammar accepts, with the offset that its positions count from.
pub fn parse(
    text: &str,
    file: FileId,
    budget: usize,
    observe: &mut dyn FnMut(usize, &Pair),
) -> Parsed {
    let mut reader = Reader::default();
    (reader.text, reader.builder.file) = (text, file);
    if let Err(fault) = reader.read_all(budget, observe) {
        reader.faults.push(*fault);
        reader.push_broken(None, Span::new(file, 0..0));
    }
    reader.faults.append(&mut reader.builder.unknown_lints);
    Parsed {
        statements: reader.statements,
        levels: reader.builder.levels,
        diagnostics: reader.faults,
        size: reader.size,
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum BlockKind {
    Meta,
    With,
    Set,
}

struct Block {
    kind: BlockKind,
    annotations: Rc<Annotations>,
    /// The settings made by its `@allow`, which reach to its end.
    levels: std::ops::Range<usize>,
    opening: Span,
}

#[derive(Default)]
struct Reader<'a> {
    text: &'a str,
    builder: Builder,
    blocks: Vec<Block>,
    unannotated: Rc<Annotations>,
    statements: Vec<Statement>,
    faults: Vec<Diagnostic>,
    size: usize,
}

impl Reader<'_> {
    /// Fails only where reading cannot go on.
    fn read_all(&mut self, budget: usize, observe: &mut dyn FnMut(usize, &Pair)) -> Built<()> {
        if let Some(offset) = scan::too_deep(self.text) {
            let span = Span::new(self.builder.file, offset..offset + 1);
            return Err(builder::too_deep(span));
        }
        let mut offset = scan::blank_length(self.text);
        while offset < self.text.len() {
            self.builder.offset = offset;
            let here = self.builder.at(0..0);
            if self.faults.len() >= MOST_FAULTS {
                let message = format!("gave up on this file after {MOST_FAULTS} faults");
                return Err(builder::syntax(here, message).into());
            } else if self.blocks.len() > limits::NESTING {
                return Err(builder::too_deep(here));
            }
            offset += self.read_one(observe)?;
            // An item with annotations of its own gets a copy of those of its blocks.
            let inherited = self.inherited();
            self.size += std::mem::take(&mut self.builder.annotated)
                * (inherited.tags.len() + inherited.refs.len());
            if self.size > budget {
                let message = format!(
                    "the ruleset has more than {} words and signs",
                    limits::TOKENS
                );
                return Err(builder::limit(
                    here,
                    message,
                    "split it into smaller rulesets",
                ));
            }
            offset += scan::blank_length(&self.text[offset..]);
        }
        if let (Some(block), true) = (self.blocks.last(), self.faults.is_empty()) {
            self.faults.push(unclosed(block));
        }
        Ok(())
    }

    /// Returns the length that was read.
    fn read_one(&mut self, observe: &mut dyn FnMut(usize, &Pair)) -> Built<usize> {
        let rest = &self.text[self.builder.offset..];
        if self.is_in(BlockKind::Meta) && KEYWORDS.contains(&first_word(rest)) {
            self.faults.extend(self.blocks.pop().as_ref().map(unclosed));
        }
        // pest takes some tens of bytes for each one that it reads.
        let (rule, window) = match self.is_in(BlockKind::Meta) {
            true if rest.starts_with("description") => (Rule::meta_statement, rest.len()),
            true => (Rule::meta_statement, limits::STATEMENT_BYTES),
            false => (Rule::statement, limits::STATEMENT_BYTES),
        };
        let window = rest.floor_char_boundary(window);
        let outcome = Grammar::parse(rule, &rest[..window]);
        let length = match &outcome {
            Ok(pairs) => pairs.as_str().len(),
            Err(error) => scan::resume(rest, explain::offset(error).max(1)),
        };
        if length >= window && window < rest.len() {
            let message = format!(
                "this statement is over {} bytes long",
                limits::STATEMENT_BYTES
            );
            let help = "split it into several, or look for a bracket or quote that is left open";
            return Err(builder::limit(self.builder.at(0..0), message, help));
        }
        let source = &rest[..length];
        let built = match outcome {
            Ok(mut pairs) => {
                self.size += pairs.clone().tokens().len() / 2;
                let statement = next(&mut pairs);
                observe(self.builder.offset, &statement);
                self.accept(statement)
            }
            Err(error) => {
                Err(explain::explain(&error, source, rule, self.builder.at(0..length)).into())
            }
        };
        if let Err(fault) = built {
            let whole = self.builder.at(0..length);
            let look_alike = look_alikes::explain(source, rule, whole, &fault);
            self.faults.push(look_alike.unwrap_or(*fault));
            self.skip(source);
        }
        Ok(length)
    }

    fn is_in(&self, kind: BlockKind) -> bool {
        self.blocks.last().is_some_and(|block| block.kind == kind)
    }

    fn inherited(&self) -> Rc<Annotations> {
        let innermost = self.blocks.last().map(|block| &block.annotations);
        innermost.unwrap_or(&self.unannotated).clone()
    }

    fn accept(&mut self, statement: Pair) -> Built<()> {
        let code = statement.as_str();
        let mut pairs = statement.into_inner();
        let first_level = self.builder.levels.len();
        let head = next(&mut pairs);
        let opening = self.builder.span(&head);
        match head.as_rule() {
            Rule::block_end => self.close(opening)?,
            Rule::meta_start | Rule::with_start if self.is_in(BlockKind::Set) => {
                return Err(foreign_to_set(opening));
            }
            Rule::meta_start => self.open(BlockKind::Meta, None, first_level, opening),
            Rule::with_start => {
                let annotations = self.builder.block_annotations(head)?;
                self.open(BlockKind::With, Some(annotations), first_level, opening);
            }
            _ => {
                let kind = self.builder.statement(head, &mut pairs)?;
                let brace = optional(&mut pairs, Rule::block_start);
                let note = optional(&mut pairs, Rule::note);
                let length = (brace.as_ref().or(note.as_ref()))
                    .map_or(code.len(), |end| end.as_span().start());
                let span = self.builder.at(0..code[..length].trim_end().len());
                let nesting = self.nesting(kind.as_ref(), brace.is_some(), span)?;
                self.builder.bound_allowances(first_level.., span);
                let inherited = self.inherited();
                self.statements.extend(kind.map(|kind| Statement {
                    kind,
                    inherited,
                    note: note.map(|note| self.builder.note(&note)),
                    nesting,
                    span,
                }));
                if nesting == Nesting::Opens {
                    self.open(BlockKind::Set, None, first_level, span);
                }
            }
        }
        Ok(())
    }

    /// Refuses a statement that cannot open the block of a variant set, or stand in one.
    fn nesting(&self, kind: Option<&StatementKind>, has_brace: bool, span: Span) -> Built<Nesting> {
        let is_text = |item: &Item| item.last.is_none();
        let is_set = |run: &Run<Item>| run.items.iter().all(is_text);
        let is_arrow = |arrow: &Arrow| arrow.source.iter().chain([&arrow.target]).all(is_text);
        let are_arrows = |run: &Run<Arrow>| run.items.iter().all(is_arrow);
        match (self.is_in(BlockKind::Set), has_brace, kind) {
            (false, false, _) => Ok(Nesting::Outside),
            (false, true, Some(StatementKind::Sets(_, runs, _))) if runs.len() == 1 && is_set(&runs[0]) => Ok(Nesting::Opens),
            (false, true, _) => Err(syntax(span, "this statement cannot open a block")
                .help("a block follows `meta`, `with @tag(…)`, or one variant set without ranges: `A ~ B {`").into()),
            (true, false, Some(StatementKind::Sets(contexts, runs, _))) if contexts.is_empty() && runs.iter().all(is_set) => Ok(Nesting::Inside),
            (true, false, Some(StatementKind::Mappings(contexts, runs, _))) if contexts.is_empty() && runs.iter().all(are_arrows) => Ok(Nesting::Inside),
            (true, ..) => Err(foreign_to_set(span)),
        }
    }

    fn open(
        &mut self,
        kind: BlockKind,
        written: Option<Annotations>,
        first_level: usize,
        opening: Span,
    ) {
        self.blocks.push(Block {
            kind,
            annotations: Rc::new(written.unwrap_or_default().within(&self.inherited())),
            levels: first_level..self.builder.levels.len(),
            opening,
        });
    }

    fn close(&mut self, brace: Span) -> Built<()> {
        match self.blocks.pop() {
            Some(block) => self
                .builder
                .bound_allowances(block.levels, block.opening.through(brace)),
            // An earlier fault may have hidden the opening brace.
            None if !self.faults.is_empty() => {}
            None => {
                let help = "remove it, or open a `with` or `meta` block above";
                return refuse(brace, "this `}` closes nothing", help);
            }
        }
        Ok(())
    }

    /// Keeps what can be told from a faulty statement, so that it causes no further messages.
    fn skip(&mut self, source: &str) {
        let span = self.builder.at(0..source.len());
        let keyword = first_word(source);
        let leaves_brace_open = scan::open_brackets(source)
            .iter()
            .any(|&(_, bracket)| bracket == '{');
        let code = scan::code(source).filter(|(_, sign)| !sign.is_whitespace());
        let ends_in_brace = code.last().is_some_and(|(_, sign)| sign == '{');
        match keyword {
            _ if leaves_brace_open
                && (matches!(keyword, "with" | "meta")
                    || ends_in_brace && !matches!(keyword, "rule" | "class")) =>
            {
                let kind = match keyword {
                    "meta" => BlockKind::Meta,
                    _ => BlockKind::With,
                };
                self.open(kind, None, self.builder.levels.len(), span);
            }
            "use" => self.push_broken(None, span),
            "rule" | "class" | "let" => {
                let rest = source[keyword.len()..].trim_start();
                let sigil = usize::from(rest.starts_with('$'));
                self.push_broken(
                    Some(&rest[..sigil + first_word(&rest[sigil..]).len()]),
                    span,
                );
            }
            _ if !leaves_brace_open
                && source.trim_end().ends_with('}')
                && !source.contains('{') =>
            {
                self.blocks.pop();
            }
            _ => {}
        }
    }

    fn push_broken(&mut self, name: Option<&str>, span: Span) {
        let kind = StatementKind::Broken(name.map(Into::into));
        self.statements.push(Statement::plain(kind, span));
    }
}

fn foreign_to_set(span: Span) -> Box<Diagnostic> {
    syntax(span, "this cannot stand in the block of a variant set")
        .help("the block holds arrows and `~` between the set's texts, without ranges or contexts; close it with `}` first")
        .into()
}

fn unclosed(block: &Block) -> Diagnostic {
    builder::syntax(block.opening, "this block is never closed")
        .help("end it with `}` on a line of its own")
}
