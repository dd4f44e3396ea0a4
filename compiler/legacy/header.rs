//! The facts in a table's header, whether or not they stand in comments.

use rustc_hash::{FxHashMap, FxHashSet};

use super::line::{Line, is_padding, note};

use super::{dates, language};
use crate::diagnostic::Diagnostic;
use crate::model::{Meta, MetaValue, Reference, Scope};
use crate::source::Span;
use crate::unicode::Version;

/// Fields after this many stay comments, unread.
const MOST_FIELDS: usize = 1_000;

pub enum Fact<'a> {
    /// `Reference 1 RFC 20`
    Reference { id: &'a str, text: &'a str },
    /// `Version 1 20130412`
    DatedVersion { version: &'a str, date: &'a str },
    /// `Effective Date: 2012-03-29`, or `tld fr`.
    Field { key: &'a str, value: &'a str },
}

fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

fn split_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(char::is_whitespace).unwrap_or((text, ""));
    (word, rest.trim_start())
}

pub fn fact(text: &str) -> Option<Fact<'_>> {
    let text = text.trim_matches(is_padding);
    let (first, rest) = split_word(text);
    let (second, remainder) = split_word(rest);
    let starts_with = |word: &str| first.eq_ignore_ascii_case(word);
    let id = second.trim_end_matches(':');
    if starts_with("reference") && is_number(id) && !remainder.is_empty() {
        return Some(Fact::Reference {
            id,
            text: remainder,
        });
    }
    if starts_with("version") && is_number(remainder) {
        return Some(Fact::DatedVersion {
            version: second,
            date: remainder,
        });
    }
    if (starts_with("version") || starts_with("tld")) && !second.is_empty() && remainder.is_empty()
    {
        return Some(Fact::Field {
            key: first,
            value: second.trim_matches('"'),
        });
    }
    // A spreadsheet has the value in the next cell.
    let in_cells = text
        .split_once(['\t', ',', ';', '='])
        .filter(|(key, _)| field(key).is_some());
    let (key, value) = in_cells.or(text.split_once(':'))?;
    let key = key.trim_matches(is_padding);
    let is_name = key
        .chars()
        .all(|character| character.is_alphabetic() || " /-._".contains(character));
    // `FACE:` could be a damaged entry.
    let is_hex = key.bytes().all(|byte| byte.is_ascii_hexdigit());
    (is_name && !is_hex).then(|| Fact::Field {
        key,
        value: value.trim_matches(is_padding),
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Field {
    Version,
    Date,
    EffectiveDate,
    UnicodeVersion,
    Domain,
    Language,
    /// Often given a language tag all the same.
    Script,
}

/// What `key` stands for, however it is padded: `Version Number`, `Date of issue`.
fn field(key: &str) -> Option<Field> {
    const FILLERS: &str =
        "code designator from id identifier idn last no number of on table tag the";
    let key = Some(key).filter(|key| key.len() <= 60)?.to_lowercase();
    let words = key.split(|character: char| !character.is_alphanumeric());
    let words = words.filter(|word| !FILLERS.split(' ').any(|filler| filler == *word));
    Some(match &*words.collect::<String>() {
        "version" | "revision" => Field::Version,
        "date" | "dateissue" | "issuedate" | "issued" | "published" | "publicationdate"
        | "datepublication" | "releasedate" | "updated" | "dateupdated" | "modified" => Field::Date,
        "effectivedate" | "effective" | "dateeffective" => Field::EffectiveDate,
        "unicode" | "unicodeversion" => Field::UnicodeVersion,
        "tld" | "domain" => Field::Domain,
        "language" => Field::Language,
        "script" | "scriptlanguage" | "languagescript" => Field::Script,
        _ => return None,
    })
}

#[derive(Default)]
pub struct Header {
    pub meta: Meta,
    pub notes: Vec<Diagnostic>,
    /// The lines whose every word is now metadata.
    taken: FxHashSet<usize>,
    references: FxHashMap<String, usize>,
    script: Option<MetaValue>,
    fields: usize,
}

impl Header {
    /// Facts outside comments come first. Of two that compete, the first stands.
    pub fn read<'a>(lines: impl Iterator<Item = Line<'a>>, body_start: u32) -> Self {
        let mut header = Self::default();
        let mut commented = Vec::new();
        for line in lines {
            if let Some(fact) = fact(line.data) {
                header.take(fact, &line);
            } else if line.data.is_empty()
                && let Some(fact) = line.comment.and_then(fact)
                && (line.span.start < body_start || matches!(fact, Fact::Reference { .. }))
            {
                commented.push((fact, line));
            }
        }
        for (fact, line) in commented {
            header.take(fact, &line);
        }
        let meta = &mut header.meta;
        if meta.date.is_none() {
            meta.date = meta.validity_start.take();
        }
        language::add_script(&mut meta.languages, header.script.take());
        header
    }

    /// What a header with this one field would give, in the form that RFC 7940 asks for.
    pub fn sole_value(key: &str, written: &str) -> Option<String> {
        let mut header = Self::default();
        header.take_field(key, written, Span::default());
        let Meta {
            date,
            unicode_version,
            mut languages,
            mut scopes,
            ..
        } = header.meta;
        language::add_script(&mut languages, header.script);
        let scope = scopes.pop().map(|scope| scope.value);
        Some(date.or(unicode_version).or(languages.pop()).or(scope)?.text)
    }

    pub fn has_taken(&self, line: &Line) -> bool {
        self.taken.contains(&line.number)
    }

    fn take(&mut self, fact: Fact, line: &Line) {
        let span = line.span;
        let is_whole = match fact {
            Fact::Reference { id, text } => self.take_reference(id, text, span),
            Fact::DatedVersion { version, date } => {
                self.take_field("version", version, span) & self.take_field("date", date, span)
            }
            Fact::Field { key, value } => !value.is_empty() && self.take_field(key, value, span),
        };
        if is_whole {
            self.taken.insert(line.number);
        }
    }

    /// Whether nothing is lost without the line.
    fn take_field(&mut self, key: &str, written: &str, span: Span) -> bool {
        self.fields += 1;
        if self.fields > MOST_FIELDS {
            return false;
        }
        let meta = &mut self.meta;
        let fill = |field: &mut Option<MetaValue>, text: Option<String>| match (&field, text) {
            (None, Some(text)) => field.insert(value(&text, span)).text == written,
            _ => false,
        };
        let Some(kind) = field(key) else {
            return false;
        };
        match kind {
            Field::Version => fill(&mut meta.version, Some(written.into())),
            Field::Date | Field::EffectiveDate => {
                let date = dates::read(written);
                if date.is_none() {
                    self.notes.push(unclear_date(written, span));
                }
                let field = if kind == Field::Date {
                    &mut meta.date
                } else {
                    &mut meta.validity_start
                };
                let is_first = field.is_none() && date.is_some();
                fill(field, date);
                is_first
            }
            Field::UnicodeVersion => {
                let full = [written.to_owned(), format!("{written}.0")];
                let version = full
                    .into_iter()
                    .find(|text| text.parse::<Version>().is_ok());
                fill(&mut meta.unicode_version, version)
            }
            Field::Domain => self.take_domain(written, span),
            Field::Language | Field::Script => {
                let tag = language::tag(written);
                // `Language: Latn` names a script.
                let names_script = |script: &String| {
                    kind == Field::Script || tag.is_none() && script.eq_ignore_ascii_case(written)
                };
                if let Some(script) = language::script(written).filter(names_script) {
                    fill(&mut self.script, Some(script));
                    return false;
                }
                let Some(tag) = tag.filter(|_| meta.languages.is_empty()) else {
                    return false;
                };
                meta.languages.push(value(&tag, span));
                tag == written
            }
        }
    }

    fn take_domain(&mut self, written: &str, span: Span) -> bool {
        let domain = written.trim_matches('.').to_ascii_lowercase();
        let is_label = |label: &str| {
            (1..=63).contains(&label.len())
                && label.trim_matches('-') == label
                && label
                    .chars()
                    .all(|character| character.is_ascii_alphanumeric() || character == '-')
        };
        let is_domain = domain.split('.').all(is_label);
        self.meta.scopes.extend(is_domain.then(|| Scope {
            kind: "domain".into(),
            value: value(&domain, span),
        }));
        is_domain
    }

    fn take_reference(&mut self, id: &str, text: &str, span: Span) -> bool {
        let references = &mut self.meta.references;
        let index = *self.references.entry(id.into()).or_insert_with(|| {
            references.push(Reference {
                id: id.into(),
                comment: None,
                value: value(text, span),
            });
            references.len() - 1
        });
        let first = &references[index].value;
        let agrees = first.text == value(text, span).text;
        if !agrees {
            let message = format!("reference {id} is described twice, and the first stands");
            let twice = note(span, message).also(first.span, "the first");
            self.notes.push(twice.help("give each its own number"));
        }
        agrees
    }
}

fn value(text: &str, span: Span) -> MetaValue {
    let words = text.split(|character: char| character.is_whitespace() || character.is_control());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    MetaValue {
        text: words.join(" "),
        span,
    }
}

fn unclear_date(written: &str, span: Span) -> Diagnostic {
    let message = format!("the day that `{written}` means is not certain, so it stays a comment");
    note(span, message)
        .help("write it as year, month and day: `date 2012-04-25` in the `meta` block")
}
