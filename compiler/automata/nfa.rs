//! A rule as a nondeterministic automaton, with references and counts written out.

use std::rc::Rc;

use super::{ClassResolver, Interner, Work, too_complex, undefined};
use crate::diagnostic::Diagnostic;
use crate::limits;
use crate::model::{Body, Count, Definition, Matcher, MatcherKind, Ruleset};
use crate::unicode::{CodePointSet, Version};

pub type NodeId = u32;

pub const ACCEPT: NodeId = 0;

/// A node takes memory as well as time, so it weighs more than a step.
const NODE_WORK: usize = 32;

#[derive(Debug)]
pub enum Node {
    Accept,
    Split(Vec<NodeId>),
    Set {
        set: u32,
        next: NodeId,
    },
    Any(NodeId),
    Start(NodeId),
    End(NodeId),
    /// Waits for the member under test to begin.
    Anchor(NodeId),
    /// Reads that member, whatever it is.
    InAnchor(NodeId),
}

/// Places a node among its twins in the other copies of a repeated part.
///
/// The twin of highest rank matches all that the others do. Keeping only that one is what stops
/// `a .{0,60} b` from needing 2^60 states.
#[derive(Clone, Copy, Debug)]
pub struct Twin {
    pub family: u32,
    pub rank: u32,
}

#[derive(Debug, Default)]
pub struct Nfa {
    pub nodes: Vec<Node>,
    pub twins: Vec<Option<Twin>>,
    pub entry: NodeId,
}

pub struct Builder<'a> {
    classes: ClassResolver<'a>,
    sets: Interner<Rc<CodePointSet>>,
    work: &'a Work,
    nfa: Nfa,
}

type Built = Result<NodeId, Box<Diagnostic>>;

impl<'a> Builder<'a> {
    pub fn new(ruleset: &'a Ruleset, version: Option<Version>, work: &'a Work) -> Self {
        Self {
            classes: ClassResolver::new(ruleset, version),
            sets: Interner::default(),
            work,
            nfa: Nfa::default(),
        }
    }

    pub fn build(&mut self, rule: &'a Definition) -> Result<Nfa, Box<Diagnostic>> {
        self.push(Node::Accept);
        self.nfa.entry = self.definition(rule, ACCEPT)?;
        Ok(std::mem::take(&mut self.nfa))
    }

    /// The sets that `Node::Set` refers to, in all the automata built.
    pub fn into_sets(self) -> Vec<Rc<CodePointSet>> {
        self.sets.into_values()
    }

    fn push(&mut self, node: Node) -> NodeId {
        self.work.spend(NODE_WORK);
        self.nfa.nodes.push(node);
        self.nfa.twins.push(None);
        self.size() - 1
    }

    fn size(&self) -> NodeId {
        self.nfa.nodes.len() as NodeId
    }

    fn set(&mut self, set: Rc<CodePointSet>, next: NodeId) -> NodeId {
        let set = self.sets.intern(set);
        self.push(Node::Set { set, next })
    }

    fn definition(&mut self, definition: &'a Definition, next: NodeId) -> Built {
        match &definition.body {
            Body::Rule(parts) => self.sequence(parts, next),
            Body::Class(class) => {
                let set = self.classes.resolve(class, definition.span)?;
                Ok(self.set(set, next))
            }
        }
    }

    fn sequence(&mut self, parts: &'a [Matcher], next: NodeId) -> Built {
        parts
            .iter()
            .rev()
            .try_fold(next, |next, part| match part.count {
                Some(count) => self.repeated(part, count, next),
                None => self.once(part, next),
            })
    }

    fn repeated(&mut self, matcher: &'a Matcher, Count { min, max }: Count, exit: NodeId) -> Built {
        let mut entry = exit;
        let mut first_copy = None;
        if let Some(max) = max {
            for rank in min..max {
                let copy = self.ranked_copy(matcher, entry, rank, &mut first_copy)?;
                entry = self.push(Node::Split(vec![copy, exit]));
            }
            (0..min).try_fold(entry, |next, _| self.once(matcher, next))
        } else {
            entry = self.push(Node::Split(Vec::new()));
            let copy = self.ranked_copy(matcher, entry, min, &mut first_copy)?;
            self.nfa.nodes[entry as usize] = Node::Split(vec![copy, exit]);
            (0..min).rev().try_fold(entry, |next, rank| {
                self.ranked_copy(matcher, next, rank, &mut first_copy)
            })
        }
    }

    /// Copies are laid out alike, so a node's twins lie at its offset in each.
    fn ranked_copy(
        &mut self,
        matcher: &'a Matcher,
        next: NodeId,
        rank: u32,
        first_copy: &mut Option<NodeId>,
    ) -> Built {
        let start = self.size();
        let first_start = *first_copy.get_or_insert(start);
        let entry = self.once(matcher, next)?;
        for (family, twin) in (first_start..).zip(&mut self.nfa.twins[start as usize..]) {
            twin.get_or_insert(Twin { family, rank });
        }
        Ok(entry)
    }

    fn once(&mut self, matcher: &'a Matcher, next: NodeId) -> Built {
        self.work.spend(1);
        if self.work.is_spent() || self.nfa.nodes.len() > 2 * limits::EXPANSION {
            return Err(too_complex("this rule", matcher.span).into());
        }
        Ok(match &matcher.kind {
            MatcherKind::Any => self.push(Node::Any(next)),
            MatcherKind::Start => self.push(Node::Start(next)),
            MatcherKind::End => self.push(Node::End(next)),
            MatcherKind::Anchor => {
                let inside = self.push(Node::InAnchor(next));
                self.push(Node::Anchor(inside))
            }
            MatcherKind::Text(text) => text.iter().rev().fold(next, |next, &code_point| {
                self.set(Rc::new([code_point].into_iter().collect()), next)
            }),
            MatcherKind::Class(class) => {
                let set = self.classes.resolve(class, matcher.span)?;
                self.set(set, next)
            }
            MatcherKind::Rule(name) => {
                let unknown = || undefined("rule", name, matcher.span);
                let definition = *self.classes.definitions.get(&**name).ok_or_else(unknown)?;
                self.definition(definition, next)?
            }
            MatcherKind::Group(parts)
            | MatcherKind::LookBehind(parts)
            | MatcherKind::LookAhead(parts) => self.sequence(parts, next)?,
            MatcherKind::Choice(options) => {
                let entries = options
                    .iter()
                    .map(|option| self.sequence(std::slice::from_ref(option), next));
                let entries = entries.collect::<Result<_, _>>()?;
                self.push(Node::Split(entries))
            }
        })
    }
}
