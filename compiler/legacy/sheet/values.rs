//! One row of a spreadsheet, read by its columns.

use std::collections::BTreeSet;

use super::cells::{Cell, Row};
use super::headings::Column;
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::legacy::actions::standard_name;
use crate::legacy::caption::Latitude;
use crate::legacy::conversion::Conversion;
use crate::legacy::detect::starts_with_code_point;
use crate::legacy::entry::{self, Entry, Item};
use crate::legacy::line::Line;
use crate::legacy::notes::note;
use crate::legacy::repertoire::{Listing, Role};
use crate::model::standard::{ALLOCATABLE, BLOCKED};
use crate::model::{Name, Text};
use crate::unicode::{code_points, is_invisible};

type Read<T> = Result<T, Box<Diagnostic>>;

/// What people write for nothing.
const BLANKS: [&str; 9] = ["", "-", "--", "–", "—", "n/a", "na", "none", "no"];
const YES: [&str; 15] = [
    "yes",
    "y",
    "true",
    "1",
    "x",
    "✓",
    "ok",
    "include",
    "included",
    "allowed",
    "permitted",
    "valid",
    "pvalid",
    "contextj",
    "contexto",
];
const NO: [&str; 11] = [
    "no",
    "n",
    "false",
    "0",
    "exclude",
    "excluded",
    "disallowed",
    "not allowed",
    "invalid",
    "rejected",
    "removed",
];

pub struct Columns {
    columns: Vec<Column>,
    headings: Vec<String>,
    /// The columns that a note has been given about.
    noted: BTreeSet<usize>,
}

fn is_nothing(text: &str) -> bool {
    BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(text))
}

/// To be asked before a list is parted, or `n/a` would be two items.
fn unless_nothing(text: &str) -> &str {
    if is_nothing(text) { "" } else { text }
}

fn unreadable(row: &Row, cell: &Cell, why: &str, help: &str) -> Box<Diagnostic> {
    let message = format!("line {} cannot be read: {why}", row.line.number);
    Diagnostic::error(Code::UnreadableLine, cell.span, message)
        .help(help)
        .into()
}

/// The letters of a cell, without what is there only to show them or to keep them from being a formula.
fn letters(text: &str) -> Text {
    let text = text
        .strip_prefix('\'')
        .filter(|rest| !rest.is_empty())
        .unwrap_or(text);
    text.chars()
        .filter(|character| !"◌\u{200E}\u{200F} \u{A0}".contains(*character))
        .collect()
}

/// `a-z`, `a..z`, `A a` or `a/ä`
fn lists_letters(text: &str) -> bool {
    let parts = text.split(|character| "-–—….,;/ \u{A0}".contains(character));
    let is_letter = |part: &&str| letters(part).len() == 1;
    let parts = Vec::from_iter(parts.filter(|part| !letters(part).is_empty()));
    parts.len() > 1 && parts.iter().all(is_letter)
}

/// Reads `text`, which is all or part of `cell`, as a line of a plain list.
fn parse(row: &Row, cell: &Cell, text: &str) -> Read<Entry> {
    let line = Line::of_cell(row.line, text.trim_start_matches('\''));
    let entry = entry::parse(&line, Latitude::True).map_err(|mut error| {
        error.place.span = cell.span;
        if text.parse::<f64>().is_ok() {
            error.help =
                vec!["a spreadsheet turns `0061` and `00E4` into numbers: write `U+0061`".into()];
        }
        error
    })?;
    match entry.columns.iter().all(Vec::is_empty) {
        true => Ok(entry),
        false => Err(unreadable(
            row,
            cell,
            "a cell has several code points",
            "give each member a row",
        )),
    }
}

/// Parts a list at its commas and the like, but not within `(1,3)`.
fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let is_separator = move |character| {
        match character {
            '(' => depth += 1,
            ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && ",;:|/\n、".contains(character)
    };
    (unless_nothing(text).split(is_separator))
        .map(str::trim)
        .filter(|piece| !is_nothing(piece))
}

impl Columns {
    pub fn new(columns: Vec<Column>, headings: &Row) -> Self {
        Self {
            columns,
            headings: headings
                .cells
                .iter()
                .map(|cell| cell.text.clone())
                .collect(),
            noted: BTreeSet::new(),
        }
    }

    fn cell<'r>(&self, row: &'r Row, wanted: &Column) -> Option<&'r Cell> {
        let index = self.columns.iter().position(|column| column == wanted)?;
        row.cells.get(index).filter(|cell| !cell.text.is_empty())
    }

    /// Whether the row has something like a member where one belongs.
    pub fn has_entry(&self, row: &Row) -> bool {
        match self.cell(row, &Column::CodePoint) {
            Some(cell) => {
                let text = cell.text.trim_start_matches('\'');
                text.parse::<f64>().is_ok()
                    || text.starts_with("U+")
                    || parse(row, cell, text).is_ok()
            }
            None => self
                .cell(row, &Column::Glyph)
                .is_some_and(|cell| letters(&cell.text).len() <= 3 || lists_letters(&cell.text)),
        }
    }

    pub fn read(&mut self, row: &Row, conversion: &mut Conversion) {
        match self.listing(row, conversion) {
            Ok(Some(listing)) => conversion.add(listing),
            Ok(None) => {
                conversion.remark(Some(&format!("Left out: {}", row.line.text)), row.line.span)
            }
            Err(error) => conversion.refuse(*error),
        }
    }

    /// `None` if the row says that its code point is not allowed.
    fn listing(&mut self, row: &Row, conversion: &mut Conversion) -> Read<Option<Listing>> {
        let entry = self.subject(row, conversion)?;
        let mut listing = Listing {
            subject: entry.subject,
            last: entry.last,
            variants: Vec::new(),
            tags: Vec::new(),
            comment: String::new(),
            span: row.line.span,
        };
        let mut comments = Vec::new();
        for (index, cell) in row.cells.iter().enumerate() {
            let heading = self.headings.get(index).map_or("", String::as_str);
            let mut note_once = |message: String, help: &str| {
                conversion.note(
                    self.noted
                        .insert(index)
                        .then(|| note(cell.span, message).help(help)),
                );
            };
            match self.columns.get(index).unwrap_or(&Column::Unknown) {
                Column::Status if !is_allowed(row, cell, heading)? => {
                    note_once(
                        format!(
                            "rows are left out where the column {} says so",
                            quoted(heading)
                        ),
                        "they are kept as comments",
                    );
                    return Ok(None);
                }
                _ if cell.text.is_empty() => {}
                Column::Last => listing.last = Some(range_end(row, cell, &listing.subject)?),
                Column::Tags if !is_nothing(&cell.text) => listing.tags.extend(tags(cell)),
                Column::Variants(role) => {
                    let items = variants(row, cell)?;
                    if let Some(item) = items
                        .iter()
                        .find(|item| item.text.len() > 1 && cell.text.contains(" U+"))
                    {
                        let message = format!(
                            "{} is read as one variant, a sequence",
                            code_points(&item.text)
                        );
                        note_once(
                            message,
                            "if they are several variants, put commas between them",
                        );
                    }
                    let roles = roles(&self.columns, row, index, role, items.len())?;
                    listing.variants.extend(items.into_iter().zip(roles));
                }
                Column::Comment => comments.push(unguarded(&cell.text).to_owned()),
                Column::Context if !is_nothing(&cell.text) => {
                    let message = format!(
                        "the column {} gives rules, which need to be written by hand",
                        quoted(heading)
                    );
                    note_once(
                        message,
                        "until they are, the ruleset accepts labels that the table forbids",
                    );
                    comments.push(format!("{heading}: {}", cell.text));
                }
                Column::Unknown if !is_nothing(&cell.text) => {
                    refuse_hidden_variants(row, cell, heading, &listing.subject)?;
                    let message = format!(
                        "the column {} is kept as comments",
                        column_name(heading, index)
                    );
                    note_once(
                        message,
                        "if it holds variants, their types or tags, head it `Variant`, `Type` or `Tags`",
                    );
                    comments.push(if heading.is_empty() {
                        cell.text.clone()
                    } else {
                        format!("{heading}: {}", cell.text)
                    });
                }
                _ => {}
            }
        }
        if let (Some(_), [_, ..]) = (listing.last, &listing.variants[..]) {
            return Err(unreadable(
                row,
                &row.cells[0],
                "a range cannot have variants",
                "give each of its code points a row",
            ));
        }
        comments.extend(row.comment.map(str::to_owned));
        listing.comment = comments.join("; ");
        Ok(Some(listing))
    }

    fn subject(&self, row: &Row, conversion: &mut Conversion) -> Read<Entry> {
        let glyph = self.cell(row, &Column::Glyph);
        let shown = glyph.map(|cell| letters(&cell.text)).unwrap_or_default();
        let of_glyph = || Entry {
            subject: Item {
                text: shown.clone(),
                refs: Vec::new(),
            },
            ..Entry::default()
        };
        let Some(cell) = self.cell(row, &Column::CodePoint) else {
            if let Some(glyph) = glyph.filter(|glyph| lists_letters(&glyph.text)) {
                return Err(unreadable(
                    row,
                    glyph,
                    &format!(
                        "{} could be several letters or one sequence",
                        quoted(&glyph.text)
                    ),
                    "give each letter a row; or add a column `Code point`, with `U+0061..U+007A` \
                     for a range and `U+0063 U+0068` for a sequence",
                ));
            }
            return match shown.len() {
                1..=3 if !shown.contains(&'?') => Ok(of_glyph()),
                _ => Err(unreadable(
                    row,
                    &row.cells[0],
                    "it has no code point",
                    "fill in the code point in every row, or start the row with `#`",
                )),
            };
        };
        // A spreadsheet has turned `00E4` into a number, and the glyph tells which it was.
        if let ([only], Ok(number)) = (&shown[..], cell.text.replace(',', ".").parse::<f64>())
            && format!("{:04X}", *only as u32).parse() == Ok(number)
        {
            return Ok(of_glyph());
        }
        let entry = parse(row, cell, &cell.text)?;
        // A code page that lacks a letter leaves `?`, and a spreadsheet makes `#NAME?` of a hyphen.
        let is_comparable = !shown.is_empty()
            && !shown.contains(&'?')
            && entry.last.is_none()
            && self.cell(row, &Column::Last).is_none()
            && !entry.subject.text.iter().any(|&part| is_invisible(part));
        if let Some(glyph) =
            glyph.filter(|_| is_comparable && !shown.ends_with(&entry.subject.text))
        {
            let message = format!(
                "the glyph is {}, but the code point is {}",
                code_points(&shown[..shown.len().min(8)]),
                code_points(&entry.subject.text)
            );
            conversion
                .note(Some(note(glyph.span, message).help(
                    "the code point is taken; check that it is the one meant",
                )));
        }
        Ok(entry)
    }
}

fn column_name(heading: &str, index: usize) -> String {
    if heading.is_empty() {
        (index + 1).to_string()
    } else {
        quoted(heading)
    }
}

/// Without the `'` that keeps a cell from being taken for a formula.
fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'')
        .filter(|rest| rest.starts_with(['-', '=', '+', '@']))
        .unwrap_or(text)
}

fn is_allowed(row: &Row, cell: &Cell, heading: &str) -> Read<bool> {
    let (word, excludes) = (
        cell.text.to_lowercase(),
        heading.to_lowercase().contains("exclude"),
    );
    match &*word {
        "" if excludes => Ok(true),
        "exclude" | "excluded" => Ok(false),
        word if YES.contains(&word) => Ok(!excludes),
        word if NO.contains(&word) => Ok(excludes),
        _ => {
            let why = format!(
                "{} under {} is neither yes nor no",
                quoted(&cell.text),
                quoted(heading)
            );
            Err(unreadable(
                row,
                cell,
                &why,
                "write `yes` or `no`; or head the column `Comment`, if every row counts",
            ))
        }
    }
}

fn range_end(row: &Row, cell: &Cell, first: &Item) -> Read<char> {
    match (
        &first.text[..],
        &parse(row, cell, &cell.text)?.subject.text[..],
    ) {
        ([first], &[last]) if *first <= last => Ok(last),
        _ => Err(unreadable(
            row,
            cell,
            "this is no range",
            "give two code points, the lower first",
        )),
    }
}

/// One that XML does not allow is left to `check`.
fn tags(cell: &Cell) -> impl Iterator<Item = Name> {
    let words = unguarded(&cell.text)
        .split(|character: char| character.is_whitespace() || ",;|".contains(character));
    words.filter(|word| !word.is_empty()).map(Name::from)
}

fn variants(row: &Row, cell: &Cell) -> Read<Vec<Item>> {
    let variant = |piece: &str| {
        let text = letters(piece);
        let is_short_word = text.len() <= 2 && text.iter().all(char::is_ascii_lowercase);
        let is_foreign =
            text.len() <= 4 && text.iter().any(|part| !part.is_ascii()) && !piece.contains(' ');
        if is_short_word && !text.is_empty() && !piece.contains(' ') || is_foreign {
            return Ok(Item {
                text,
                refs: Vec::new(),
            });
        }
        // Among variants, a hyphen joins a sequence as in RFC 4290.
        let entry = parse(row, cell, &piece.replace("-U+", " U+")).map_err(|mut error| {
            if piece.parse::<f64>().is_err() {
                let help = "write variants as `U+00E4` or as small letters, with commas between them; \
                            leave the cell empty if there are none";
                error.help = vec![help.into()];
            }
            error
        });
        match entry? {
            Entry {
                last: None,
                subject,
                ..
            } => Ok(subject),
            _ => Err(unreadable(
                row,
                cell,
                "a variant cannot be a range",
                "list the variants with commas between them",
            )),
        }
    };
    pieces(&cell.text).map(variant).collect()
}

/// The role of each of the `count` variants in the column `index`.
fn roles(
    columns: &[Column],
    row: &Row,
    index: usize,
    role: &Role,
    count: usize,
) -> Read<Vec<Role>> {
    let is_type = |&other: &usize| columns[other] == Column::Type;
    let mut to_the_right = (index + 1..columns.len())
        .take_while(|&other| !matches!(columns[other], Column::Variants(_)));
    let mut types = (0..columns.len()).filter(is_type);
    // One column of types serves all the variants.
    let only = types.next().filter(|_| types.next().is_none());
    let cell = to_the_right
        .find(is_type)
        .or(only)
        .and_then(|other| row.cells.get(other));
    let Some(cell) = cell.filter(|_| *role == Role::Other) else {
        return Ok(vec![role.clone(); count]);
    };
    let typed = |word: &str| match standard_name(word) {
        "x" => Ok(Role::Typed(BLOCKED.into())),
        "a" => Ok(Role::Typed(ALLOCATABLE.into())),
        word if !word.contains(char::is_whitespace) => Ok(Role::Typed(word.into())),
        word => Err(unreadable(
            row,
            cell,
            &format!("{} cannot be a type", quoted(word)),
            "write one word, such as `blocked` or `allocatable`",
        )),
    };
    let words = unless_nothing(unguarded(&cell.text))
        .split([',', ';', '|', '/', '\n'])
        .map(str::trim);
    let roles = words
        .filter(|word| !is_nothing(word))
        .map(typed)
        .collect::<Read<Vec<_>>>()?;
    match &roles[..] {
        [] => Ok(vec![Role::Other; count]),
        [one] => Ok(vec![one.clone(); count]),
        _ if roles.len() == count => Ok(roles),
        _ => Err(unreadable(
            row,
            cell,
            "the types are not as many as the variants",
            "give one type for all, or one for each",
        )),
    }
}

/// Code points under a heading that lgrc does not know may well be variants.
fn refuse_hidden_variants(row: &Row, cell: &Cell, heading: &str, subject: &Item) -> Read<()> {
    let Some(first) = pieces(&cell.text).next() else {
        return Ok(());
    };
    let is_decimal = first.bytes().all(|byte| byte.is_ascii_digit()) && !first.starts_with('0');
    let is_other = parse(row, cell, first).is_ok_and(|entry| entry.subject.text != subject.text);
    if is_other && !is_decimal && (starts_with_code_point(first) || first.contains("U+")) {
        let why = match heading {
            "" => "it has code points in a column without a heading".to_owned(),
            _ => format!(
                "the heading {} does not say what these code points are",
                quoted(heading)
            ),
        };
        return Err(unreadable(
            row,
            cell,
            &why,
            "head the column `Variant` or `Comment`",
        ));
    }
    Ok(())
}
