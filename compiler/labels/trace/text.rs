//! A trace as indented lines for people.

use super::{
    Context, Excerpt, LabelTrace, Mapping, Outcome, Partitions, Spellings, Trace, VariantTrace,
};
use crate::render::escape;
use crate::unicode::spell;

impl Trace {
    pub fn render(&self) -> String {
        let mut page = Page(String::new());
        page.label(&self.label);
        if let Some(variant) = &self.variant {
            page.variant(&self.label.label, variant);
            page.index_labels(&self.label, variant);
        } else if self.label.partitions.candidates.len() > 1 {
            page.0 += "\nIndex label\n";
            page.partitions(&self.label.label, &self.label.partitions);
        }
        page.0
    }
}

struct Page(String);

impl Page {
    fn label(&mut self, trace: &LabelTrace) {
        let (label, disposition) = (shown(&trace.label), &trace.disposition);
        self.line(0, format!("{label} is {disposition}: {}", trace.reason));
        let Some(spellings) = &trace.spellings else {
            return;
        };
        self.spellings(spellings);
        if let Some(index) = &trace.index {
            self.line(1, format!("index label: {index}"));
        }
        self.0 += "\nSegmentation\n";
        for segment in &trace.segments {
            let not = if segment.is_taken { "" } else { "not " };
            self.line(1, format!("{}. {not}{}", segment.position, segment.member));
            self.source(2, &segment.source);
            for context in &segment.contexts {
                self.context(2, context);
            }
            for mapping in &segment.mappings {
                self.mapping(2, "mapping", mapping);
            }
        }
        if let Some((position, code_point)) = &trace.stuck_at {
            self.line(1, format!("{position}. no member fits at {code_point}"));
        }
        if let Some(outcome) = &trace.outcome {
            self.0 += "\n";
            self.outcome(0, label, label, outcome);
        }
    }

    fn variant(&mut self, label: &str, trace: &VariantTrace) {
        let (label, variant) = (shown(label), shown(&trace.variant));
        let relation = match &trace.disposition {
            Some(disposition) => format!("a variant of {label}, and is {disposition}"),
            None => format!("not a variant of {label}"),
        };
        self.0 += "\n";
        self.line(0, format!("{variant} is {relation}: {}", trace.reason));
        if let Some(spellings) = &trace.spellings {
            self.spellings(spellings);
        }
        if let Some(total) = &trace.total {
            let rest = "lead to it and are not invalid; the most permissive stands";
            self.line(1, format!("{total} derivations {rest}"));
        }
        for (number, derivation) in (1..).zip(&trace.derivations) {
            self.0 += &format!("\nDerivation {number}\n");
            for (position, member, mapping) in &derivation.steps {
                match mapping {
                    Some(mapping) => self.mapping(1, &format!("{position}."), mapping),
                    None => self.line(1, format!("{position}. {member} stays")),
                }
            }
            self.outcome(1, label, variant, &derivation.outcome);
        }
        if trace.is_cut_short {
            let shown = trace.derivations.len();
            self.0 += &format!("\nOnly the first {shown} derivations are shown.\n");
        }
    }

    fn index_labels(&mut self, label: &LabelTrace, variant: &VariantTrace) {
        let lowest = [&label.partitions, &variant.partitions].map(|all| all.candidates.first());
        let [Some((_, first)), Some((_, second))] = lowest else {
            return;
        };
        self.0 += "\nIndex labels\n";
        self.partitions(&label.label, &label.partitions);
        self.partitions(&variant.variant, &variant.partitions);
        let conclusion = match (first == second, &variant.disposition) {
            (true, _) => "They are equal, so the labels collide.",
            (false, None) => "They differ.",
            (false, Some(_)) => {
                "They differ, so a check by index labels misses this variant: see `lgrc explain one-index`."
            }
        };
        self.line(1, conclusion.to_owned());
    }

    fn partitions(&mut self, label: &str, partitions: &Partitions) {
        for (number, (members, candidate)) in partitions.candidates.iter().enumerate() {
            let candidate = spell(&Vec::from_iter(candidate.chars()));
            match number {
                0 => self.line(
                    1,
                    format!("{label} has {candidate}, from the partition {members}"),
                ),
                _ => self.line(
                    2,
                    format!("its partition {members} gives {candidate}, which is no lower"),
                ),
            }
        }
        if partitions.is_cut_short {
            self.line(2, "further partitions are not shown".to_owned());
        }
    }

    fn spellings(&mut self, spellings: &Spellings) {
        self.line(1, format!("code points: {}", spellings.code_points));
        if let Some(a_label) = &spellings.a_label {
            self.line(1, format!("A-label: {a_label}"));
        }
    }

    fn mapping(&mut self, depth: usize, prefix: &str, mapping: &Mapping) {
        let Mapping { from, to, kind, .. } = mapping;
        let kind = (kind.as_ref()).map_or("no type".into(), |kind| format!("type {kind}"));
        self.line(depth, format!("{prefix} {from} --> {to}, {kind}"));
        self.source(depth + 1, &mapping.source);
        if let Some(context) = &mapping.context {
            self.context(depth + 1, context);
        }
    }

    fn context(&mut self, depth: usize, context: &Context) {
        let sign = if context.is_negated { "!" } else { "" };
        let verb = if context.holds { "holds" } else { "fails" };
        self.line(depth, format!("context `{sign}{}` {verb}", context.rule));
        if let Some(source) = &context.source {
            self.source(depth + 1, source);
        }
    }

    fn outcome(&mut self, depth: usize, from: &str, to: &str, outcome: &Outcome) {
        let (list, disposition) = (outcome.type_list.join(" "), &outcome.disposition);
        let set = match &outcome.type_set[..] {
            [] => "empty".to_owned(),
            types => format!("{{ {} }}", types.join(" ")),
        };
        self.line(depth, format!("Type list: {from} --> {to} : {list}"));
        self.line(depth, format!("Type set: {set}"));
        let reason = &outcome.reason;
        self.line(depth, format!("Disposition: {disposition}, since {reason}"));
        for source in &outcome.sources {
            self.source(depth + 1, source);
        }
    }

    fn source(&mut self, depth: usize, Excerpt { file, line, text }: &Excerpt) {
        self.line(depth, format!("{file}:{line} | {text}"));
    }

    fn line(&mut self, depth: usize, line: String) {
        self.0 += &format!("{}{}\n", "  ".repeat(depth), escape(&line));
    }
}

fn shown(label: &str) -> &str {
    if label.is_empty() { "\"\"" } else { label }
}
