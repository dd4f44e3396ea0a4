//! How a label, or one of its variants, comes by its disposition, with the lines that decide it.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::rows::{shown, string};
use super::{Judge, candidate_reason, too_much_work};
use crate::automata::Symbol;
use crate::cli::context::Loaded;
use crate::cli::outcome::Failure;
use crate::cli::render::escape;
use crate::engine::{Cause, Check, Derivation, Engine, Evaluation};
use crate::label::a_label;
use crate::model::{Definition, Name};
use crate::shorthand::print;
use crate::source::Span;
use crate::unicode::{code_points, describe};

/// A variant may have millions of derivations.
const MOST_WAYS: usize = 8;
/// Code points of a source line; XML may be all one line.
const EXCERPT_LENGTH: usize = 120;

pub struct Explanation<'e> {
    loaded: Loaded,
    engine: &'e Engine,
    rules: FxHashMap<&'static str, &'static Definition>,
    text: String,
}

impl<'e> Explanation<'e> {
    pub fn new(loaded: Loaded, engine: &'e Engine) -> Self {
        Self {
            loaded,
            engine,
            rules: loaded.ruleset.definitions_by_name(),
            text: String::new(),
        }
    }

    pub fn into_text(self) -> String {
        self.text
    }

    pub fn label(&mut self, label: &[char]) {
        let engine = self.engine;
        let (mut judge, read) = (Judge::new(engine, false), Ok(label));
        let judgement = judge.judge(&read);
        let disposition = judgement.disposition_name();
        self.line(
            0,
            format!("{} is {disposition}: {}", shown(label), judgement.reason()),
        );
        if label.is_empty() {
            return;
        }
        self.spellings(label);
        if let Some(index) = judgement.index {
            self.line(1, format!("index label: {}", string(index)));
        }

        self.text += "\nSegmentation\n";
        let (symbols, mut types, mut end) = (engine.symbols(label), Vec::new(), 0);
        for segment in engine.segments(label) {
            self.rejected_members(label, &symbols, segment.start, Some(segment.member));
            end = self.member(segment.member, &symbols, segment.start, "");
            types.extend(self.own_mappings(segment.member, &symbols, segment.start..end));
        }
        let verdict = engine.verdict(label);
        if end < label.len() {
            self.rejected_members(label, &symbols, end, None);
            self.line(
                1,
                format!(
                    "{}. no member fits at {}",
                    end + 1,
                    describe(&label[end..=end])
                ),
            );
        } else {
            self.text += "\n";
            self.outcome(0, label, label, &types, verdict);
        }
    }

    pub fn variant(&mut self, label: &[char], variant: &[char]) -> Result<(), Failure> {
        let engine = self.engine;
        let (name, original) = (shown(variant), shown(label));
        self.text += "\n";
        if !engine.is_valid(engine.verdict(label)) {
            self.line(
                0,
                format!("{name} is not a variant of {original}: an invalid label has none"),
            );
            return Ok(());
        }
        let all = engine
            .derivations(label, variant)
            .map_err(too_much_work(label))?;
        let disposition = all.disposition().filter(|_| label != variant);
        let reason = candidate_reason(engine, label, variant, disposition.map(|_| &all));
        self.line(
            0,
            match disposition.map(|own| engine.cascade.name(own)) {
                Some(own) => format!("{name} is a variant of {original}, and is {own}: {reason}"),
                None => format!("{name} is not a variant of {original}: {reason}"),
            },
        );
        self.spellings(variant);
        if all.count() > 1u8.into() {
            let count = all.count();
            self.line(
                1,
                format!("{count} ways lead to it and are not invalid; the most permissive stands"),
            );
        }
        let symbols = engine.symbols(label);
        for (number, way) in (1..=MOST_WAYS).zip(all.iter()) {
            self.text += &format!("\nWay {number}\n");
            self.way(label, &symbols, variant, &way);
        }
        if all.iter().nth(MOST_WAYS).is_some() {
            self.text += &format!("\nOnly the first {MOST_WAYS} ways are shown.\n");
        }
        Ok(())
    }

    fn spellings(&mut self, label: &[char]) {
        self.line(1, format!("code points: {}", code_points(label)));
        if !label.iter().all(char::is_ascii) {
            self.line(1, format!("A-label: {}", a_label(label)));
        }
    }

    /// The members that were tried before `taken`, longest first.
    fn rejected_members(
        &mut self,
        label: &[char],
        symbols: &[Symbol],
        at: usize,
        taken: Option<u32>,
    ) {
        let fitting: Vec<u32> = self.engine.members_at(&label[at..]).collect();
        for member in fitting
            .into_iter()
            .rev()
            .take_while(|&own| Some(own) != taken)
        {
            self.member(member, symbols, at, "not ");
        }
    }

    /// Gives the place at which the member ends.
    fn member(&mut self, member: u32, symbols: &[Symbol], start: usize, prefix: &str) -> usize {
        let entry = self.engine.entry(member);
        let end = start + entry.text.len();
        self.line(
            1,
            format!("{}. {prefix}{}", start + 1, describe(&entry.text)),
        );
        self.source(2, self.loaded.ruleset.members[member as usize].span);
        for &check in &entry.contexts {
            self.context(2, check, symbols, start..end);
        }
        end
    }

    /// Shows the reflexive mappings and the conditional ones. Gives the member's part of the type list.
    fn own_mappings(
        &mut self,
        member: u32,
        symbols: &[Symbol],
        place: Range<usize>,
    ) -> Vec<Option<&'e Name>> {
        let engine = self.engine;
        let mut types = Vec::new();
        for (mapping, arrow) in (0..).zip(engine.arrows(member)) {
            let is_reflexive = arrow.target == engine.entry(member).text;
            if is_reflexive || arrow.context.is_some() {
                let is_live = self.mapping(2, "mapping", (member, mapping), symbols, place.clone());
                types.extend((is_reflexive && is_live).then(|| engine.kind(arrow)));
            }
        }
        if types.is_empty() { vec![None] } else { types }
    }

    /// Gives whether the mapping exists at `place`.
    fn mapping(
        &mut self,
        depth: usize,
        prefix: &str,
        (member, mapping): (u32, u32),
        symbols: &[Symbol],
        place: Range<usize>,
    ) -> bool {
        let source = &self.loaded.ruleset.members[member as usize];
        let written = &source.mappings[mapping as usize];
        let kind = written
            .kind
            .as_ref()
            .map_or("no type".into(), |own| format!("type {own}"));
        let (from, to) = (print::text(&source.text), print::text(&written.target));
        self.line(depth, format!("{prefix} {from} --> {to}, {kind}"));
        self.source(depth + 1, written.span);
        let context = self.engine.arrows(member)[mapping as usize].context;
        context.is_none_or(|check| self.context(depth + 1, check, symbols, place))
    }

    fn context(
        &mut self,
        depth: usize,
        check: Check,
        symbols: &[Symbol],
        place: Range<usize>,
    ) -> bool {
        let holds = self.engine.holds(check, symbols, place);
        let (sign, rule) = (
            if check.negated { "!" } else { "" },
            self.engine.rule_name(check),
        );
        let verb = if holds { "holds" } else { "fails" };
        self.line(depth, format!("context `{sign}{rule}` {verb}"));
        self.rule_source(depth + 1, check);
        holds
    }

    fn way(&mut self, label: &[char], symbols: &[Symbol], variant: &[char], way: &Derivation) {
        let engine = self.engine;
        for step in &way.steps {
            let (number, source) = (format!("{}.", step.start + 1), step.source(engine));
            let place = step.start..step.start + source.len();
            match step.mapping {
                Some(mapping) => {
                    _ = self.mapping(1, &number, (step.member, mapping), symbols, place)
                }
                None => self.line(1, format!("{number} {} stays", print::text(source))),
            }
        }
        self.outcome(1, label, variant, &way.type_list(engine), way.verdict);
    }

    fn outcome(
        &mut self,
        depth: usize,
        from: &[char],
        to: &[char],
        types: &[Option<&Name>],
        verdict: Evaluation,
    ) {
        let list: Vec<_> = types
            .iter()
            .map(|own| own.map_or("-".into(), |own| print::kind(own)))
            .collect();
        let mut set: Vec<&str> = types.iter().flatten().map(|own| &***own).collect();
        set.sort_unstable();
        set.dedup();
        let set = if set.is_empty() {
            "empty".to_owned()
        } else {
            format!("{{ {} }}", set.join(" "))
        };
        self.line(
            depth,
            format!(
                "Type list: {} --> {} : {}",
                string(from),
                string(to),
                list.join(" ")
            ),
        );
        self.line(depth, format!("Type set: {set}"));

        let cascade = &self.engine.cascade;
        let (disposition, reason) = (
            cascade.name(verdict.disposition),
            self.engine.reason(to, verdict),
        );
        self.line(depth, format!("Disposition: {disposition}, since {reason}"));
        match verdict.cause {
            Cause::Action(action) if !cascade.is_default(action) => {
                self.source(depth + 1, self.loaded.ruleset.actions[action].span);
                cascade
                    .check(action)
                    .into_iter()
                    .for_each(|check| self.rule_source(depth + 1, check));
            }
            Cause::Context { check, .. } => self.rule_source(depth + 1, check),
            _ => {}
        }
    }

    fn rule_source(&mut self, depth: usize, check: Check) {
        if let Some(rule) = self.rules.get(self.engine.rule_name(check)) {
            self.source(depth, rule.span);
        }
    }

    /// The line on which `span` starts; of a long line, the part from there on.
    fn source(&mut self, depth: usize, span: Span) {
        let file = self.loaded.sources.file(span.file);
        let start = file.text.floor_char_boundary(span.start as usize);
        let line = file.line_starts().partition_point(|&own| own <= start);
        let line_start = file.line_starts()[line - 1];
        let from = if start - line_start > EXCERPT_LENGTH / 2 {
            start
        } else {
            line_start
        };
        let mut rest = file.text[from..]
            .chars()
            .take_while(|&own| own != '\n')
            .fuse();
        let mut excerpt: String = rest.by_ref().take(EXCERPT_LENGTH).collect();
        excerpt.extend(rest.next().map(|_| '…'));
        self.line(
            depth,
            format!(
                "{}:{line} | {}",
                file.name,
                excerpt.trim().replace('\t', " ")
            ),
        );
    }

    fn line(&mut self, depth: usize, line: String) {
        self.text += &format!("{}{}\n", "  ".repeat(depth), escape(&line));
    }
}
