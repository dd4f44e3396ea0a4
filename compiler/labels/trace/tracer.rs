//! Follows a label through the engine, and notes each decision with its source.

use std::ops::Range;

use super::{
    Context, Derivation, Excerpt, LabelTrace, Mapping, Outcome, Partitions, Segment, Spellings,
    Trace, VariantTrace,
};
use crate::automata::Symbol;
use crate::engine::{self, Cause, Check, Engine, Evaluation};
use crate::label::a_label;
use crate::labels::rows::string;
use crate::labels::validity::{Validator, candidate_reason};
use crate::labels::{Argument, LabelError};
use crate::model::{Name, Ruleset};
use crate::shorthand::print;
use crate::source::{Sources, Span};
use crate::unicode::{code_points, describe};

/// A variant may have millions of derivations, and a label as many partitions.
const MOST_SHOWN: usize = 8;
/// Code points of a source line; XML may be all one line.
const EXCERPT_LENGTH: usize = 120;

pub struct Tracer<'a> {
    pub ruleset: &'a Ruleset,
    pub sources: &'a Sources,
    /// Compiled from `ruleset`.
    pub engine: &'a Engine,
}

impl Tracer<'_> {
    pub fn trace(&self, label: &Argument, variant: Option<&Argument>) -> Result<Trace, LabelError> {
        let pair = label.code_points.as_deref().ok().zip(variant);
        let variant = pair.map(|(label, variant)| self.variant(label, variant));
        Ok(Trace {
            label: self.label(label),
            variant: variant.transpose()?,
        })
    }

    fn label(&self, given: &Argument) -> LabelTrace {
        let (engine, read) = (self.engine, given.read());
        let mut validator = Validator::new(engine, false);
        let validity = validator.check(&read);
        let mut trace = LabelTrace {
            label: given.name(),
            disposition: validity.disposition().to_owned(),
            reason: validity.reason(),
            index: validity.index.map(string),
            ..LabelTrace::default()
        };
        let Ok(label @ [_, ..]) = read else {
            return trace;
        };
        trace.spellings = Some(spellings(label));
        trace.partitions = self.partitions(label);
        let (symbols, mut types, mut end) = (engine.symbols(label), Vec::new(), 0);
        for segment in engine.segments(label) {
            let (start, member) = (segment.start, segment.member);
            let mut taken = self.segment(member, &symbols, start, true);
            end = start + engine.entry(member).text.len();
            types.extend(self.add_mappings(&mut taken, member, &symbols, start));
            trace
                .segments
                .extend(self.rejected(label, &symbols, start, Some(member)));
            trace.segments.push(taken);
        }
        if end < label.len() {
            trace
                .segments
                .extend(self.rejected(label, &symbols, end, None));
            trace.stuck_at = Some((end + 1, describe(&label[end..=end])));
        } else {
            trace.outcome = Some(self.outcome(label, &types, engine.verdict(label)));
        }
        trace
    }

    fn variant(&self, label: &[char], given: &Argument) -> Result<VariantTrace, LabelError> {
        let without_derivations = |reason: String| VariantTrace {
            variant: given.name(),
            reason,
            ..VariantTrace::default()
        };
        let (engine, variant) = match &given.code_points {
            Ok(variant) => (self.engine, variant),
            Err(fault) => return Ok(without_derivations(fault.to_string())),
        };
        if !engine.is_valid(engine.verdict(label)) {
            return Ok(without_derivations("an invalid label has none".to_owned()));
        }
        let all = engine.derivations(label, variant);
        let all = all.map_err(LabelError::too_much_work(label))?;
        let disposition = all.disposition().filter(|_| label != variant);
        let (symbols, shown) = (engine.symbols(label), all.iter().take(MOST_SHOWN));
        let derivations = shown.map(|found| self.derivation(&symbols, variant, &found));
        Ok(VariantTrace {
            variant: given.name(),
            disposition: disposition.map(|found| engine.cascade.name(found).to_owned()),
            reason: candidate_reason(engine, label, variant, disposition.map(|_| &all)),
            spellings: Some(spellings(variant)),
            total: (all.count() > 1u8.into()).then(|| all.count().to_string()),
            derivations: derivations.collect(),
            is_cut_short: all.iter().nth(MOST_SHOWN).is_some(),
            partitions: self.partitions(variant),
        })
    }

    fn partitions(&self, label: &[char]) -> Partitions {
        let (engine, lowest) = (self.engine, self.engine.lowest_partition(label));
        let others = engine
            .partitions(label)
            .filter(|steps| Some(steps) != lowest.as_ref());
        let mut all = lowest.clone().into_iter().chain(others);
        let candidate =
            |steps: Vec<_>| (engine.in_braces(&steps), string(&engine.written_by(&steps)));
        Partitions {
            candidates: all.by_ref().take(MOST_SHOWN).map(candidate).collect(),
            is_cut_short: all.next().is_some(),
        }
    }

    /// The members that were tried before `taken`, longest first.
    fn rejected(
        &self,
        label: &[char],
        symbols: &[Symbol],
        at: usize,
        taken: Option<u32>,
    ) -> Vec<Segment> {
        let fitting: Vec<u32> = self.engine.members_at(&label[at..]).collect();
        let tried = fitting.into_iter().rev();
        let rejected = tried.take_while(|&member| Some(member) != taken);
        let segment = |member| self.segment(member, symbols, at, false);
        rejected.map(segment).collect()
    }

    fn segment(&self, member: u32, symbols: &[Symbol], start: usize, is_taken: bool) -> Segment {
        let entry = self.engine.entry(member);
        let context = |&check| self.context(check, symbols, start..start + entry.text.len());
        Segment {
            position: start + 1,
            member: describe(&entry.text),
            is_taken,
            source: self.excerpt(self.ruleset.members[member as usize].span),
            contexts: entry.contexts.iter().map(context).collect(),
            mappings: Vec::new(),
        }
    }

    /// Gives the member's part of the type list.
    fn add_mappings(
        &self,
        segment: &mut Segment,
        member: u32,
        symbols: &[Symbol],
        start: usize,
    ) -> Vec<Option<&Name>> {
        let (engine, mut types) = (self.engine, Vec::new());
        for (number, arrow) in (0..).zip(engine.arrows(member)) {
            let is_reflexive = arrow.target == engine.entry(member).text;
            if is_reflexive || arrow.context.is_some() {
                let mapping = self.mapping(member, number, symbols, start);
                let is_live = mapping.context.as_ref().is_none_or(|context| context.holds);
                types.extend((is_reflexive && is_live).then(|| engine.kind(arrow)));
                segment.mappings.push(mapping);
            }
        }
        if types.is_empty() { vec![None] } else { types }
    }

    fn mapping(&self, member: u32, number: u32, symbols: &[Symbol], start: usize) -> Mapping {
        let source = &self.ruleset.members[member as usize];
        let written = &source.mappings[number as usize];
        let check = self.engine.arrows(member)[number as usize].context;
        let place = start..start + source.text.len();
        Mapping {
            from: print::text(&source.text),
            to: print::text(&written.target),
            kind: written.kind.as_deref().map(str::to_owned),
            source: self.excerpt(written.span),
            context: check.map(|check| self.context(check, symbols, place)),
        }
    }

    fn context(&self, check: Check, symbols: &[Symbol], place: Range<usize>) -> Context {
        Context {
            rule: self.engine.rule_name(check).to_owned(),
            is_negated: check.negated,
            holds: self.engine.holds(check, symbols, place),
            source: self.rule_excerpt(check),
        }
    }

    fn derivation(
        &self,
        symbols: &[Symbol],
        variant: &[char],
        found: &engine::Derivation,
    ) -> Derivation {
        let step = |step: &engine::Step| {
            let mapping = |number| self.mapping(step.member, number, symbols, step.start);
            let member = print::text(step.source(self.engine));
            (step.start + 1, member, step.mapping.map(mapping))
        };
        Derivation {
            steps: found.steps.iter().map(step).collect(),
            outcome: self.outcome(variant, &found.type_list(self.engine), found.verdict),
        }
    }

    fn outcome(&self, label: &[char], types: &[Option<&Name>], verdict: Evaluation) -> Outcome {
        let spelled = |kind: &Option<&Name>| kind.map_or("-".into(), |kind| print::kind(kind));
        let mut type_set: Vec<_> = types.iter().flatten().map(ToString::to_string).collect();
        type_set.sort_unstable();
        type_set.dedup();
        let cascade = &self.engine.cascade;
        let (action, check) = match verdict.cause {
            Cause::Action(action) if !cascade.is_default(action) => (
                Some(self.ruleset.actions[action].span),
                cascade.check(action),
            ),
            Cause::Context { check, .. } => (None, Some(check)),
            _ => (None, None),
        };
        let action = action.map(|span| self.excerpt(span));
        let rule = check.and_then(|check| self.rule_excerpt(check));
        Outcome {
            type_list: types.iter().map(|kind| spelled(kind).to_string()).collect(),
            type_set,
            disposition: cascade.name(verdict.disposition).to_owned(),
            reason: self.engine.reason(label, verdict),
            sources: action.into_iter().chain(rule).collect(),
        }
    }

    fn rule_excerpt(&self, check: Check) -> Option<Excerpt> {
        let (name, mut definitions) = (
            self.engine.rule_name(check),
            self.ruleset.definitions.iter(),
        );
        let rule = definitions.find(|rule| *rule.name == *name)?;
        Some(self.excerpt(rule.span))
    }

    /// The line on which `span` starts; of a long line, the part from there on.
    fn excerpt(&self, span: Span) -> Excerpt {
        let file = self.sources.file(span.file);
        let start = file.text.floor_char_boundary(span.start as usize);
        let line = file.line_starts().partition_point(|&at| at <= start);
        let from = match file.line_starts()[line - 1] {
            line_start if start - line_start <= EXCERPT_LENGTH / 2 => line_start,
            _ => start,
        };
        let mut rest = file.text[from..]
            .chars()
            .take_while(|&next| next != '\n')
            .fuse();
        let mut text: String = rest.by_ref().take(EXCERPT_LENGTH).collect();
        text.extend(rest.next().map(|_| '…'));
        Excerpt {
            file: file.name.clone(),
            line,
            text: text.trim().replace('\t', " "),
        }
    }
}

fn spellings(label: &[char]) -> Spellings {
    Spellings {
        code_points: code_points(label),
        a_label: (!label.iter().all(char::is_ascii)).then(|| a_label(label)),
    }
}
