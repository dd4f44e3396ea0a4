//! Where `start`, `end` and anchors may be met, through groups, choices and references:
//! RFC 7940 sections 6.3.3, 6.3.8 and 6.4.

use rustc_hash::FxHashMap;

use crate::diagnostic::{Code, Diagnostic, Findings, Severity, quoted};
use crate::model::{Action, Body, Definition, Matcher, MatcherKind};
use crate::source::Span;
use crate::xml::shape;

/// What a part of a rule holds, at any depth.
#[derive(Clone, Copy, Default)]
struct Content {
    is_empty: bool,
    anchor: Option<Span>,
    /// A `start`, `end` or anchor.
    positional: Option<Span>,
    /// A `start` that is in its place so far.
    start: Option<Boundary>,
    end: Option<Boundary>,
}

#[derive(Clone, Copy)]
struct Boundary {
    span: Span,
    is_in_choice: bool,
}

struct Positions<'a> {
    rules: FxHashMap<&'a str, Content>,
    findings: &'a mut Findings,
}

/// `ordered` has each definition after those that it uses.
pub fn check(ordered: &[&Definition], actions: &[Action], findings: &mut Findings) {
    let mut positions = Positions {
        rules: FxHashMap::default(),
        findings,
    };
    for definition in ordered {
        if let Body::Rule(parts) = &definition.body {
            let content = positions.sequence(parts);
            positions.rules.insert(&definition.name, content);
        }
    }
    actions.iter().for_each(|action| positions.action(action));
}

impl Content {
    fn position(&Matcher { ref kind, span, .. }: &Matcher) -> Content {
        let boundary = Boundary {
            span,
            is_in_choice: false,
        };
        Content {
            is_empty: false,
            anchor: matches!(kind, MatcherKind::Anchor).then_some(span),
            positional: Some(span),
            start: matches!(kind, MatcherKind::Start).then_some(boundary),
            end: matches!(kind, MatcherKind::End).then_some(boundary),
        }
    }

    fn with(self, other: Content) -> Content {
        Content {
            is_empty: self.is_empty && other.is_empty,
            anchor: self.anchor.or(other.anchor),
            positional: self.positional.or(other.positional),
            start: self.start.or(other.start),
            end: self.end.or(other.end),
        }
    }
}

impl Positions<'_> {
    fn action(&mut self, action: &Action) {
        let Some(condition) = &action.condition else {
            return;
        };
        if let Some(anchor) = self
            .rules
            .get(&*condition.rule)
            .and_then(|rule| rule.anchor)
        {
            let message = format!(
                "{} has an anchor, so it cannot be matched against a whole label",
                quoted(&condition.rule)
            );
            self.findings.push(Diagnostic::error(Code::MisplacedAnchor, action.span, message)
                    .also(anchor, "the anchor stands for the code point whose context this is")
                    .help("use the rule as the context of a code point or a mapping, or write the code points in place of the anchor"));
        }
    }

    fn matcher(&mut self, matcher: &Matcher) -> Content {
        let content = match &matcher.kind {
            // A count directly on one of these is a fault of structure.
            MatcherKind::Start | MatcherKind::End | MatcherKind::Anchor => {
                return Content::position(matcher);
            }
            MatcherKind::LookBehind(parts) | MatcherKind::LookAhead(parts) => {
                return self.sequence(parts);
            }
            MatcherKind::Any | MatcherKind::Text(_) | MatcherKind::Class(_) => Content::default(),
            MatcherKind::Rule(name) => self.rules.get(&**name).copied().unwrap_or_default(),
            MatcherKind::Group(parts) => self.sequence(parts),
            MatcherKind::Choice(options) => self.choice(options),
        };
        if let (Some(_), Some(inner)) = (matcher.count, content.positional) {
            self.findings
                .push(shape::misplaced_count(matcher.span, inner));
        }
        content
    }

    fn choice(&mut self, options: &[Matcher]) -> Content {
        let contents = options.iter().map(|option| self.matcher(option));
        let mut content = contents.reduce(Content::with).unwrap_or_default();
        for boundary in [&mut content.start, &mut content.end].into_iter().flatten() {
            boundary.is_in_choice = true;
        }
        content
    }

    fn sequence(&mut self, parts: &[Matcher]) -> Content {
        let contents: Vec<Content> = parts.iter().map(|part| self.matcher(part)).collect();
        let first = contents.iter().position(|part| !part.is_empty);
        let last = contents.iter().rposition(|part| !part.is_empty);
        let mut whole = Content {
            is_empty: true,
            ..Content::default()
        };
        for (index, (part, mut content)) in parts.iter().zip(contents).enumerate() {
            if let Some(start) = content.start.take_if(|_| Some(index) != first) {
                self.boundary(part, start, "`start` is not the first");
            }
            if let Some(end) = content.end.take_if(|_| Some(index) != last) {
                self.boundary(part, end, "`end` is not the last");
            }
            if let (Some(earlier), Some(_)) = (whole.anchor, content.anchor) {
                let message = "this brings a second anchor into the rule";
                let help = "a context has one anchor; to allow several contexts, make them the alternatives of a choice";
                let fault = Diagnostic::error(Code::MisplacedAnchor, part.span, message);
                self.findings.push(Diagnostic {
                    has_no_meaning: true,
                    ..fault.also(earlier, "the first anchor").help(help)
                });
            }
            whole = whole.with(content);
        }
        whole
    }

    /// Reports `boundary`, which stands within `part`.
    fn boundary(&mut self, part: &Matcher, boundary: Boundary, lead: &str) {
        let severity = match part.kind {
            // These are faults of structure.
            MatcherKind::Start | MatcherKind::End => return,
            // An alternative on the wrong side of the anchor, which a published table has.
            MatcherKind::LookBehind(_) | MatcherKind::LookAhead(_) if boundary.is_in_choice => {
                Severity::Warning
            }
            _ => Severity::Error,
        };
        let message = format!("{lead} thing that this rule matches");
        let fault = Diagnostic::error(Code::MisplacedBoundary, part.span, message)
            .also(boundary.span, "it is here")
            .help(shape::BOUNDARY_HELP);
        self.findings.push(Diagnostic { severity, ..fault });
    }
}
