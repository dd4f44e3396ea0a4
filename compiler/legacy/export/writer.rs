//! Writes each format.

use super::losses;
use super::rows::{Preferred, Variant, variants};
use crate::diagnostic::Diagnostic;
use crate::legacy::sheet::push_row;
use crate::model::{Member, Meta, Ruleset};
use crate::source::FileId;
use crate::unicode::{code_points, escape_for_terminal, glyph, name};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum TableFormat {
    /// For spreadsheets: members, tags, comments and typed variants
    Csv,
    /// code point|variants
    Rfc4290,
    /// code point;preferred variants;other variants
    Rfc3743,
}

pub struct Export {
    pub text: String,
    /// A warning for each kind of thing that is lost.
    pub losses: Vec<Diagnostic>,
}

/// The losses are found by importing the table again. Fails with the reason if that cannot be done.
pub fn export(ruleset: &Ruleset, format: TableFormat) -> Result<Export, String> {
    let mut text = match format {
        TableFormat::Csv => csv(ruleset),
        _ => plain_text(ruleset, format),
    };
    let mut reading = crate::legacy::read(&text, FileId::default(), None);
    let Some(read_back) = reading.ruleset else {
        return Err(reading.diagnostics.swap_remove(0).message);
    };
    let losses = losses::find(ruleset, &read_back, format);
    if format == TableFormat::Csv {
        // Without the mark, Excel reads the file in a legacy code page.
        text.insert(0, '\u{FEFF}');
    } else if losses::has_rules(ruleset) {
        text.insert_str(
            0,
            "# The full ruleset has restrictions on labels that this table cannot hold.\n",
        );
    }
    Ok(Export { text, losses })
}

/// On one line, and with nothing that a terminal would act on.
fn one_line(text: &str) -> String {
    escape_for_terminal(&text.split_whitespace().collect::<Vec<_>>().join(" ")).into_owned()
}

fn names(text: &[char]) -> String {
    let names = text.iter().filter_map(|&code_point| name(code_point));
    names.collect::<Vec<_>>().join(" + ")
}

fn csv(ruleset: &Ruleset) -> String {
    let mut out = String::new();
    push_row(
        &mut out,
        [
            "Code point",
            "Glyph",
            "Name",
            "Tags",
            "Variant",
            "Type",
            "Comment",
        ],
        ',',
    );
    for member in ruleset.nonempty_members() {
        let mut row = |variant: Option<Variant>| {
            let cells = [
                code_points(&member.text),
                glyph(&member.text).unwrap_or_default(),
                names(&member.text),
                member.tags.join(" "),
                variant
                    .as_ref()
                    .map(|variant| code_points(variant.target))
                    .unwrap_or_default(),
                variant
                    .and_then(|variant| variant.kind)
                    .unwrap_or_default()
                    .to_owned(),
                one_line(member.notes.comment.as_deref().unwrap_or_default()),
            ];
            // A spreadsheet would take these for formulas.
            let guard = |cell: String| {
                if cell.starts_with(['-', '=', '+', '@']) {
                    format!("'{cell}")
                } else {
                    cell
                }
            };
            push_row(&mut out, cells.map(guard), ',');
        };
        let mut variants = variants(member).peekable();
        if variants.peek().is_none() {
            row(None);
        }
        variants.for_each(|variant| row(Some(variant)));
    }
    out
}

fn plain_text(ruleset: &Ruleset, format: TableFormat) -> String {
    let mut out = header(&ruleset.meta, format);
    let preferred = Preferred::of(ruleset);
    // An entry that is out of repertoire stays a variant, and has no line.
    let members = ruleset.nonempty_members();
    for member in members.filter(|member| !member.is_out_of_repertoire()) {
        out += &code_points(&member.text);
        match format {
            TableFormat::Rfc3743 => out += &rfc3743_columns(member, &preferred),
            _ => {
                let others = variants(member).filter(|variant| *variant.target != *member.text);
                for (index, variant) in others.enumerate() {
                    out.push(if index == 0 { '|' } else { ':' });
                    out += &code_points(variant.target).replace(' ', "-");
                }
            }
        }
        if let Some(comment) = member.notes.comment.as_deref() {
            out.extend([" # ", &one_line(comment)]);
        }
        out.push('\n');
    }
    out
}

fn rfc3743_columns(member: &Member, preferred: &Preferred) -> String {
    let (mut first, mut others) = (Vec::new(), Vec::new());
    if preferred.keeps_unmapped && member.reflexive_mappings().next().is_none() {
        first.push(code_points(&member.text));
    }
    for variant in variants(member) {
        if preferred.has(&variant) {
            first.push(code_points(variant.target));
        } else if *variant.target != *member.text {
            others.push(code_points(variant.target));
        }
    }
    format!(";{};{}", first.join(","), others.join(","))
}

fn header(meta: &Meta, format: TableFormat) -> String {
    let domains = meta.scopes.iter().filter(|scope| scope.kind == "domain");
    let fields = [
        ("Language", meta.languages.first()),
        ("Version", meta.version.as_ref()),
        ("Date", meta.date.as_ref()),
        ("Effective Date", meta.validity_start.as_ref()),
        ("Unicode version", meta.unicode_version.as_ref()),
    ];
    let fields = fields
        .into_iter()
        .chain(domains.map(|scope| ("TLD", Some(&scope.value))));
    let mut out = String::new();
    for (key, value) in fields {
        out.extend(value.map(|value| format!("# {key}: {}\n", one_line(&value.text))));
    }
    out + match format {
        TableFormat::Rfc3743 => {
            "# Format: RFC 3743, code point;preferred variants;other variants\n\n"
        }
        _ => "# Format: RFC 4290, code point|variants\n\n",
    }
}
