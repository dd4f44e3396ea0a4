//! What the columns of a spreadsheet hold, by their headings.

use super::cells::Row;
use crate::legacy::detect::starts_with_code_point;
use crate::legacy::repertoire::Role;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED};

#[derive(Clone, PartialEq)]
pub enum Column {
    CodePoint,
    /// The end of a range.
    Last,
    Glyph,
    Tags,
    Variants(Role),
    /// The variants as letters, beside their code points.
    VariantGlyphs,
    /// Of the nearest column of variants to its left, or else of the first.
    Type,
    Comment,
    /// Says whether the row counts at all.
    Status,
    /// A rule in words.
    Context,
    /// Says nothing that the code point does not.
    Redundant,
    Unknown,
}

/// Real headings are a few words, and a real sheet is not this wide.
const LONGEST: usize = 60;
const WIDEST: usize = 1_000;

fn meaning(heading: &str) -> Column {
    let lower = heading.to_lowercase();
    let words: Vec<&str> = lower
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    if heading.len() > LONGEST
        || words.len() > 5
        || starts_with_code_point(heading) && heading.len() > 2
    {
        return Column::Unknown;
    }
    let has = |stems: &[&str]| {
        words
            .iter()
            .any(|word| stems.iter().any(|stem| word.starts_with(stem)))
    };
    let is = |names: &[&str]| names.contains(&&*words.concat());
    let is_about_variants =
        has(&["variant", "target", "mapping", "homoglyph"]) || is(&["var", "vars", "mapsto"]);
    let typed = [
        ("block", BLOCKED),
        ("allocat", ALLOCATABLE),
        ("activat", ACTIVATED),
    ];
    let type_named = typed.iter().find(|(stem, _)| has(&[stem]));
    if has(&[
        "comment",
        "note",
        "remark",
        "reference",
        "source",
        "example",
    ]) && !is(&["source", "sourcecodepoint", "sourcecp"])
    {
        Column::Comment
    } else if has(&["context", "rule", "when", "condition", "restriction"]) {
        Column::Context
    } else if is(&["type", "types", "typ", "disp", "disposition"])
        || is_about_variants && has(&["typ", "disposition"])
    {
        Column::Type
    } else if has(&["name"]) {
        Column::Redundant
    } else if is_about_variants && has(&["glyph"]) {
        Column::VariantGlyphs
    } else if has(&["prefer", "recommended"]) {
        Column::Variants(Role::Preferred)
    } else if has(&["simplified"]) {
        Column::Variants(Role::Simplified)
    } else if has(&["traditional"]) {
        Column::Variants(Role::Traditional)
    } else if has(&["canonical", "comparison"]) && !has(&["class", "decomposition"]) {
        Column::Variants(Role::Form)
    } else if let Some((_, kind)) = type_named.filter(|(_, kind)| is_about_variants || is(&[kind]))
    {
        Column::Variants(Role::Typed((*kind).into()))
    } else if is_about_variants || is(&["other", "others"]) {
        Column::Variants(Role::Other)
    } else if is(&["last", "lastcp", "lastcodepoint", "end", "endcodepoint"]) {
        Column::Last
    } else if has(&["codep"])
        || words
            .windows(2)
            .any(|pair| pair[0] == "code" && pair[1].starts_with("point"))
        || is(&[
            "cp",
            "firstcp",
            "first",
            "start",
            "code",
            "hex",
            "u",
            "ucs",
            "unicode",
            "unicodevalue",
            "unicodehex",
            "source",
            "sourcecp",
        ])
    {
        Column::CodePoint
    } else if has(&["glyph"])
        || is(&[
            "char",
            "character",
            "characters",
            "letter",
            "letters",
            "symbol",
        ])
    {
        Column::Glyph
    } else if is(&["tag", "tags"]) {
        Column::Tags
    } else if has(&["status", "include", "exclude", "allowed", "permitted"]) || is(&["valid"]) {
        Column::Status
    } else if is(&["no", "nr", "number", "row", "id"]) || heading == "#" {
        Column::Redundant
    } else {
        Column::Unknown
    }
}

/// The columns, if `row` is a row of headings for rows such as `below`.
pub fn read(row: &Row, below: &Row) -> Option<Vec<Column>> {
    let is_data = |text: &str| {
        starts_with_code_point(text) && text.contains(|character: char| character.is_ascii_digit())
    };
    if row.cells.len() > WIDEST || row.cells.iter().any(|cell| is_data(&cell.text)) {
        return None;
    }
    let mut columns: Vec<Column> = row.cells.iter().map(|cell| meaning(&cell.text)).collect();
    if columns == [Column::Glyph] {
        return (below.cells.len() == 1 && below.text(0).chars().count() == 1).then_some(columns);
    }
    let known = columns
        .iter()
        .filter(|&column| *column != Column::Unknown)
        .count();
    if row
        .cells
        .iter()
        .filter(|cell| !cell.text.is_empty())
        .count()
        < 2
        || known == 0
        || below.cells.len() < 2 && known < 2
    {
        return None;
    }
    let find = |columns: &[Column], wanted| columns.iter().position(|column| *column == wanted);
    let subject = match find(&columns, Column::CodePoint) {
        Some(column) => Some(column),
        // In another language, or under `Character`, the code points give their column away.
        None => (0..columns.len()).find(|&column| {
            let is_free = matches!(columns[column], Column::Unknown | Column::Glyph);
            is_free
                && is_data(below.text(column))
                && columns.iter().any(|other| {
                    matches!(
                        other,
                        Column::Variants(_) | Column::Tags | Column::Redundant
                    )
                })
        }),
    };
    let fits = |column: usize| {
        let text = below.text(column);
        match columns[column] {
            Column::Glyph => (1..=3).contains(&text.chars().count()),
            _ => {
                text.contains(|character: char| character.is_ascii_digit())
                    && (text.contains("U+") || !text.contains(' ') || is_data(text))
            }
        }
    };
    let key = subject
        .or(find(&columns, Column::Glyph))
        .filter(|&column| fits(column))?;
    let has_variants = columns
        .iter()
        .any(|column| matches!(column, Column::Variants(_)));
    for (index, column) in columns.iter_mut().enumerate() {
        *column = match column.clone() {
            _ if Some(index) == subject => Column::CodePoint,
            Column::CodePoint => Column::Unknown,
            // After a column of variants, a second `Glyph` is theirs.
            Column::Glyph
                if index > key
                    && row.cells[..index]
                        .iter()
                        .any(|cell| matches!(meaning(&cell.text), Column::Variants(_))) =>
            {
                Column::Redundant
            }
            Column::VariantGlyphs if has_variants => Column::Redundant,
            Column::VariantGlyphs => Column::Variants(Role::Other),
            Column::Type
                if !has_variants
                    && !row
                        .cells
                        .iter()
                        .any(|cell| meaning(&cell.text) == Column::VariantGlyphs) =>
            {
                Column::Unknown
            }
            other => other,
        };
    }
    Some(columns)
}
