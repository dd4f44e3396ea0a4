//! Reads RFC 7940 XML into the model, and refuses what the schema of its appendix D refuses.
//!
//! Faults that the model can hold, such as a malformed date or name, are left to `check`.

mod actions;
mod classes;
mod cursor;
mod data;
mod drafts;
mod meta;
mod rules;
mod single_counts;
mod values;

use self::values::Interned;
use super::NAMESPACE;
use super::parser::{Document, Element, Node, Parser};
use crate::diagnostic::{Code, Diagnostic, Findings, quoted};
use crate::model::{Name, Ruleset};
use crate::source::{FileId, Span};

const SECTIONS: [&str; 3] = ["meta", "data", "rules"];

struct Reader<'a> {
    parser: Parser<'a>,
    findings: Findings,
    interned: Interned<'a>,
    ruleset: Ruleset,
    /// Each `by-ref`, `match` and `not-match`.
    uses: Vec<(Name, Span)>,
    mapping_count: usize,
    part_count: usize,
    /// Whether the names and spellings of the drafts stand for those of RFC 7940.
    is_draft: bool,
}

/// `text` is as `source::decode` gives it. There is no ruleset if the schema refuses the file.
pub fn read(text: &str, file: FileId) -> (Option<Ruleset>, Vec<Diagnostic>) {
    read_as(text, file, false)
}

/// As `read`, for the drafts before RFC 7940. `None` if `text` is not in their format.
pub fn read_draft(text: &str, file: FileId) -> Option<(Option<Ruleset>, Vec<Diagnostic>)> {
    let mut parser = Parser::new(Document { text, file });

    let Node::Start(root) = parser.next() else {
        return None;
    };
    drafts::root(root, parser.namespace()).map(|_| read_as(text, file, true))
}

fn read_as(text: &str, file: FileId, is_draft: bool) -> (Option<Ruleset>, Vec<Diagnostic>) {
    let mut reader = Reader {
        parser: Parser::new(Document { text, file }),
        findings: Findings::default(),
        interned: Interned::default(),
        ruleset: Ruleset::default(),
        uses: Vec::new(),
        mapping_count: 0,
        part_count: 0,
        is_draft,
    };

    while let Node::Start(root) = reader.parser.next() {
        reader.root(root);
    }
    let diagnostics = match reader.parser.fatal {
        // One missing `/` or `>` makes all that follows it look misplaced.
        Some(fatal) => vec![fatal],
        None => reader.findings.finish(),
    };
    if !diagnostics.is_empty() {
        return (None, diagnostics);
    }
    let mut ruleset = reader.ruleset;
    ruleset.authoring.remarks = reader.parser.remarks;
    let diagnostics = single_counts::check(&ruleset.definitions);
    ruleset.normalize();
    (Some(ruleset), diagnostics)
}

impl<'a> Reader<'a> {
    fn root(&mut self, root: Element<'a>) {
        if !self.is_draft && (root.name != "lgr" || !root.is_in_lgr_namespace) {
            return self
                .parser
                .stop(foreign_root(root, self.parser.namespace()));
        }
        self.attributes(root, []);
        let mut seen = [false; SECTIONS.len()];
        while let Some(section) = self.child(root) {
            let Some(rank) = SECTIONS.iter().position(|&name| name == section.name) else {
                self.unexpected(section, root, &SECTIONS);
                continue;
            };
            if let Some(later) = (rank..SECTIONS.len()).find(|&later| seen[later]) {
                let message = match later == rank {
                    true => format!("there is more than one `{}` element", section.name),
                    false => format!("`{}` must come before `{}`", section.name, SECTIONS[later]),
                };
                let help =
                    "`lgr` holds `meta`, `data` and `rules`, at most once each and in that order";
                self.invalid(section.span, message, help);
            }
            seen[rank] = true;
            self.attributes(section, []);
            match section.name {
                "meta" => self.meta(section),
                "data" => self.data(section),
                _ => self.rules(section),
            }
        }
        if let [_, false, _] = seen {
            let message = "the ruleset has no `data` element";
            let help = "list the repertoire, as in `<data><char cp=\"0061\"/></data>`";
            self.invalid(root.span, message, help);
        }
    }
}

fn foreign_root(root: Element<'_>, namespace: &str) -> Diagnostic {
    if let Some(draft) = drafts::root(root, namespace) {
        return draft;
    }
    let message = match (root.name, namespace) {
        ("lgr", "") => "the `lgr` element has no namespace".to_owned(),
        ("lgr", _) => format!("{} is not the namespace of RFC 7940", quoted(namespace)),
        (name, _) => format!(
            "this is not an RFC 7940 ruleset: its outermost element is {}",
            quoted(name)
        ),
    };
    Diagnostic::error(Code::InvalidXml, root.span, message).help(format!(
        "a ruleset starts with `<lgr xmlns=\"{NAMESPACE}\">`"
    ))
}
