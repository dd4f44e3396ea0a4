//! The lines of `meta { }`. Their values are kept as written, for `check` to judge.

use rustc_hash::FxHashMap;

use super::Lowering;
use crate::diagnostic::{Code, Diagnostic, closest};
use crate::model::{Description, Meta, MetaValue, Reference, Scope};
use crate::shorthand::modules::Tier;
use crate::shorthand::parse::syntax;
use crate::shorthand::syntax::{MetaLine, Statement, StatementKind, Word};
use crate::shorthand::vocabulary::META_ELEMENTS;
use crate::source::{FileId, Span};

fn value(word: &Word) -> MetaValue {
    MetaValue {
        text: word.name.to_string(),
        span: word.span,
    }
}

impl Lowering<'_> {
    /// What the root file says goes before what its modules say.
    pub(super) fn meta(&mut self, statements: &[(Tier, Statement)], root: FileId) -> Meta {
        let mut lines: Vec<_> = statements
            .iter()
            .filter_map(|(_, statement)| match &statement.kind {
                StatementKind::Meta(line) => Some((line, statement)),
                _ => None,
            })
            .collect();
        lines.sort_by_key(|(_, statement)| statement.span.file != root);
        let mut meta = Meta::default();
        let mut said: FxHashMap<Vec<&str>, &MetaLine> = FxHashMap::default();
        for (line, statement) in lines {
            let key = match &*line.key.name {
                "description-file" => "description",
                key => key,
            };
            let may_repeat = matches!(key, "language" | "scope" | "reference");
            let values = line
                .values
                .iter()
                .filter(|_| may_repeat)
                .map(|word| &*word.name);
            let first = *said
                .entry(std::iter::once(key).chain(values).collect())
                .or_insert(line);
            let is_in_same_file = first.key.span.file == statement.span.file;
            if first.key.span == line.key.span || (may_repeat && is_in_same_file) {
                self.element(line, statement, &mut meta);
            } else if is_in_same_file || (key == "unicode-version" && !says_the_same(first, line)) {
                let fault = Diagnostic::error(
                    Code::InvalidMeta,
                    statement.span,
                    format!("a ruleset has only one `{key}`"),
                );
                self.report.push(
                    fault
                        .also(first.key.span, "the other is here")
                        .help("remove one of the two"),
                );
            }
        }
        meta
    }

    fn element(&mut self, line: &MetaLine, statement: &Statement, meta: &mut Meta) {
        let key = &*line.key.name;
        let comment = self
            .annotations(&line.annotations, statement)
            .comment
            .map(|comment| comment.to_string());
        let has_own_comment = line.annotations.comment.is_some() || statement.note.is_some();
        if !line.annotations.refs.is_empty() || !line.annotations.tags.is_empty() {
            let message = "metadata cannot carry references or tags";
            self.misplaced(line.annotations.span, message, "remove them");
        } else if has_own_comment && !matches!(key, "version" | "reference") {
            let span = statement
                .note
                .as_ref()
                .map_or(line.annotations.span, |note| note.span);
            let message = "of the metadata, only `version` and `reference` can carry a comment";
            self.misplaced(span, message, "write a remark after a single `#` instead");
        }
        match (key, &line.values[..]) {
            ("version", [version]) => {
                (meta.version, meta.version_comment) = (Some(value(version)), comment)
            }
            ("date", [date]) => meta.date = Some(value(date)),
            ("language", [language]) => meta.languages.push(value(language)),
            ("scope", [kind, scope]) => meta.scopes.push(Scope {
                kind: kind.name.to_string(),
                value: value(scope),
            }),
            ("validity-start", [date]) => meta.validity_start = Some(value(date)),
            ("validity-end", [date]) => meta.validity_end = Some(value(date)),
            ("unicode-version", [version]) => meta.unicode_version = Some(value(version)),
            ("description" | "description-file", all @ ([text] | [_, text]))
                if key != "description" || !is_prose(all) =>
            {
                meta.description = Some(Description {
                    media_type: (all.len() == 2).then(|| all[0].name.to_string()),
                    value: value(text),
                });
            }
            ("reference", [id, text]) => meta.references.push(Reference {
                id: id.name.clone(),
                comment,
                value: value(text),
            }),
            _ => self.report.push(malformed(&line.key, statement.span)),
        }
    }
}

fn says_the_same(first: &MetaLine, second: &MetaLine) -> bool {
    let [first, second] = [first, second].map(|line| line.values.iter().map(|word| &word.name));
    first.eq(second)
}

/// Two bare words, such as `description German letters`, are no media type and text.
fn is_prose(values: &[Word]) -> bool {
    let is_bare = |word: &Word| word.name.len() == word.span.range().len();
    values.len() == 2 && values.iter().all(is_bare)
}

fn malformed(key: &Word, line: Span) -> Diagnostic {
    let name = &*key.name;
    if let Some((_, example)) = META_ELEMENTS.iter().find(|(element, _)| *element == name) {
        return syntax(
            line,
            format!("this `{name}` line has too many or too few values"),
        )
        .help(format!(
            "write it like this, with quotes around a value that has spaces: `{name} {example}`"
        ));
    }
    let elements = META_ELEMENTS.map(|(element, _)| element);
    let help = match closest(name, elements) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("the elements are {}", elements.join(", ")),
    };
    syntax(key.span, format!("`meta` has no element `{name}`")).help(help)
}
