//! What a person must look at after a table has been converted.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::Layout;
use super::entry::{Entry, range_or_sequence};
use super::line::Line;
pub use super::line::note;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Mapping, Member, MetaValue, Reference, Remark, Ruleset};
use crate::source::Span;
use crate::unicode::describe;

/// Words that state a rule, then words that only announce one.
const RULE_WORDS: [&[&str]; 2] = [
    &[
        "must",
        "may not",
        "may only",
        "cannot",
        "can not",
        "can only",
        "shall",
        "not allowed",
        "not permitted",
        "only allowed",
        "only permitted",
        "allowed only",
        "permitted only",
        "prohibited",
        "forbidden",
        "excluded",
    ],
    &["contextual rule", "restriction", "blocking", "rules:"],
];

/// A letter and a mark of its own script may as well be the ends of its alphabet.
pub fn hyphen(entry: &Entry, line: &Line) -> Option<Diagnostic> {
    const SCRIPT_SIZE: u32 = 0x100;
    let ends @ [first, second] = entry.possible_range(line)?;
    let message = format!("line {} is read as a sequence, not a range", line.number);
    (u32::from(second) - u32::from(first) < SCRIPT_SIZE)
        .then(|| note(line.span, message).help(range_or_sequence(ends)))
}

pub fn prose([first, last]: [usize; 2], span: Span) -> Diagnostic {
    let message = match first == last {
        true => format!("line {first} is no entry, and is kept as a comment"),
        false => format!("lines {first} to {last} are no entries, and are kept as comments"),
    };
    note(span, message)
        .help("if it is meant as an entry, start it with its code point, as `U+00E4`")
}

pub fn only_in_prose(code_point: char, line: &Line) -> Diagnostic {
    let message = format!(
        "line {} names {}, which has no entry",
        line.number,
        describe(&[code_point])
    );
    note(line.span, message).help("if labels may hold it, add it to a `char` statement")
}

pub fn further_columns(line: &Line) -> Diagnostic {
    note(
        line.span,
        "the columns after the code points are kept as comments",
    )
    .help(
        "if they hold tags or variants, give the table headings, such as `Code point;Tags;Variant`",
    )
}

pub fn doubtful_layout(line: &Line, taken: Layout) -> Diagnostic {
    let (meaning, other) = match taken {
        Layout::Canonical => ("comparison forms, which are blocked", Layout::Rfc3743),
        _ => (
            "preferred variants, which can be allocated",
            Layout::Canonical,
        ),
    };
    let message =
        format!("the table does not say what its second column is, which is taken for {meaning}");
    note(line.span, message).help(format!(
        "for {}, give `--layout {}`",
        other.meaning(),
        other.name()
    ))
}

/// What to say under the first of several places.
pub fn and_more(others: usize) -> String {
    match others {
        0 => String::new(),
        others => format!("and {others} more like it"),
    }
}

pub fn given_up(line: &Line) -> Diagnostic {
    let message = format!(
        "too many lines cannot be read, so reading stops at line {}",
        line.number
    );
    Diagnostic::error(Code::UnreadableLine, line.span, message)
        .help("lgrc reads the tables of RFC 3743 and RFC 4290, lists of one code point a line, and spreadsheets with headings")
}

/// RFC 7940 refuses a citation of nothing, and dropping it would lose what the table says.
pub fn declare_missing_references(ruleset: &mut Ruleset) -> Option<Diagnostic> {
    let declared: FxHashSet<_> = ruleset
        .meta
        .references
        .iter()
        .map(|reference| &reference.id)
        .collect();
    let of_members = ruleset
        .members
        .iter()
        .map(|member| (&member.notes, member.span));
    let of_mappings = ruleset
        .mappings()
        .map(|(_, mapping)| (&mapping.notes, mapping.span));
    let mut missing = BTreeMap::new();
    for (notes, span) in of_members.chain(of_mappings) {
        for id in notes.refs.iter().filter(|id| !declared.contains(id)) {
            missing.entry((id.len(), id.clone())).or_insert(span);
        }
    }
    let ((_, id), &span) = missing.first_key_value()?;
    let message = match missing.len() - 1 {
        0 => format!("reference {id} is cited but not described"),
        others => format!("reference {id} and {others} more are cited but not described"),
    };
    let stand_ins = missing.into_iter().map(|((_, id), span)| Reference {
        id,
        comment: None,
        value: MetaValue {
            text: "Not described in the original table".into(),
            span,
        },
    });
    ruleset.meta.references.extend(stand_ins);
    Some(note(span, message).help("complete the `reference` lines of the `meta` block"))
}

/// Says so in the converted file too, where it outlasts the warning.
pub fn rules_in_prose<'a>(
    ruleset: &mut Ruleset,
    lines: impl Iterator<Item = Line<'a>>,
) -> Option<Diagnostic> {
    let ranked = lines.filter_map(|line| {
        let text = line.text.to_lowercase();
        let has = |word: &&str| {
            let mut places = text.match_indices(word);
            places.any(|(at, _)| !text[..at].ends_with(char::is_alphabetic))
        };
        let rank = RULE_WORDS.iter().position(|words| words.iter().any(has))?;
        Some((rank, line.span))
    });
    let (_, span) = ranked.min()?;
    let message = "the table gives rules in prose, which need to be written by hand";
    let remark = Remark {
        text: "The original table gives rules in prose, which need to be written by hand.\n\
            Until they are, this ruleset accepts labels that the table forbids."
            .into(),
        span: Span::new(span.file, 0..0),
    };
    ruleset.authoring.remarks.insert(0, remark);
    Some(
        note(span, message)
            .help("until they are, the ruleset accepts labels that the table forbids")
            .help("`use std::idna` has the rules of IDNA2008 for hyphens, joiners and digits"),
    )
}

pub fn is_listed(ruleset: &Ruleset, text: &[char]) -> bool {
    ruleset.member(text).is_some() || text.iter().all(|&part| ruleset.member(&[part]).is_some())
}

pub fn one_way_variants(ruleset: &Ruleset) -> Option<Diagnostic> {
    let is_one_way = |member: &Member, mapping: &Mapping| {
        let leads_back = |target: &Member| !target.mappings_to(&member.text).is_empty();
        is_listed(ruleset, &mapping.target)
            && !ruleset.member(&mapping.target).is_some_and(leads_back)
    };
    let mut found = ruleset
        .mappings()
        .filter(|(member, mapping)| is_one_way(member, mapping));
    let (member, mapping) = found.next()?;
    let message = format!(
        "{} has the variant {}, but not the other way round",
        describe(&member.text),
        describe(&mapping.target)
    );
    let help = "the mapping is kept as it is, though look-alike labels may then not block each \
        other; remove the `allow asymmetric` line and run `lgrc check --fix` to add the way back";
    Some(
        note(mapping.span, message)
            .here(and_more(found.count()))
            .help(help),
    )
}
