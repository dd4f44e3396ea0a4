//! One row of a spreadsheet, read by its columns.

use std::collections::BTreeSet;

use super::cells::{Cell, Row};
use super::headings::Column;
use super::values::{
    Read, is_allowed, is_nothing, letters, lists_letters, parse, pieces, range_end, tags,
    unguarded, unless_nothing, unreadable, variants,
};
use crate::diagnostic::quoted;
use crate::legacy::actions::standard_name;
use crate::legacy::conversion::Conversion;
use crate::legacy::detect::starts_with_code_point;
use crate::legacy::entry::{Entry, Item};
use crate::legacy::notes::note;
use crate::legacy::repertoire::{Listing, Role};
use crate::model::standard::{ALLOCATABLE, BLOCKED};
use crate::unicode::{code_points, is_invisible};

pub struct Columns {
    columns: Vec<Column>,
    headings: Vec<String>,
    /// The columns that a note has been given about.
    noted: BTreeSet<usize>,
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
