//! What IDNA2008 and ICANN's IDN guidelines ask of every valid label.
//!
//! Each requirement is itself a small ruleset, which takes any code point of the table and
//! refuses only what breaks the requirement. The table is then compared with that.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::collisions::MissedVariant;
use super::refusals::{Reason, Refusal, all_code_points, holding, refusals};
use super::{Compiled, Remark, ReviewVerdict, causes};
use crate::automata::Budget;
use crate::engine::Engine;
use crate::model::{Member, Ruleset, Text};
use crate::shorthand::{self, ReadOptions};
use crate::source::{NoFiles, Sources};
use crate::unicode::idna::{DerivedProperty, derived_property};
use crate::unicode::{Version, describe, general_category, spell};

struct Requirement<'a> {
    /// In shorthand.
    source: &'a str,
    /// For each action: what is wrong with a label that it refuses.
    faults: &'a [&'a str],
    help: &'a str,
}

const LEADING_MARK: Requirement = Requirement {
    source: "rule mark = start [gc:Mn | gc:Mc | gc:Me]\nif match mark => invalid",
    faults: &["starts with a combining mark (RFC 5891 section 4.2.3.2)"],
    help: "write `rule leading-combining-mark = start [gc:Mn | gc:Mc | gc:Me]`, and as the first \
           action `if match leading-combining-mark => invalid`",
};

const HYPHENS: Requirement = Requirement {
    source: r#"rule leading = start "-"
        rule trailing = "-" end
        rule reserved = start . . "--"
        if match leading => invalid
        if match trailing => invalid
        if match reserved => invalid"#,
    faults: &[
        "starts with a hyphen (RFC 5891 section 4.2.3.1)",
        "ends with a hyphen (RFC 5891 section 4.2.3.1)",
        "has hyphens in the third and fourth positions (RFC 5891 section 4.2.3.1)",
    ],
    help: "write `use std::idna`, and `!hyphen-minus-disallowed: char \"-\"`",
};

const CONTEXTS: Requirement = Requirement {
    source: "use std::idna
        zwnj-context: char U+200C
        zwj-context: char U+200D
        middle-dot-context: char U+00B7
        keraia-context: char U+0375
        geresh-context: char U+05F3
        gershayim-context: char U+05F4
        katakana-middle-dot-context: char U+30FB
        !mixed-arabic-digits: char U+0660..U+0669, U+06F0..U+06F9",
    faults: &[],
    help: "write `use std::idna`, and put this context before the member's `char` line:",
};

const BIDI: Requirement = Requirement {
    source: "use std::bidi",
    faults: &[
        "has a right-to-left character and does not start with a right-to-left letter (RFC 5893 section 2, condition 1)",
        "mixes left-to-right and right-to-left characters (RFC 5893 section 2, condition 2)",
        "runs from right to left and does not end in a letter or digit (RFC 5893 section 2, condition 3)",
        "has both European and Arabic-Indic digits (RFC 5893 section 2, condition 4)",
    ],
    help: "write `use std::bidi` ahead of your own actions",
};

pub fn checks(table: Compiled, budget: &Budget) -> Vec<(&'static str, Vec<Remark>)> {
    let letters = all_code_points(table.engine);
    let meets = |requirement: Requirement| requirement.check(table, &letters, budget);
    let checks = [
        (
            "code-points",
            "IDNA2008 allows every code point of a valid label",
            code_points(table, budget),
        ),
        (
            "leading-mark",
            "no valid label starts with a combining mark",
            meets(LEADING_MARK),
        ),
        (
            "hyphens",
            "no valid label has a hyphen first, last, or both third and fourth",
            meets(HYPHENS),
        ),
        (
            "contexts",
            "every valid label meets the contextual rules of RFC 5892",
            meets(CONTEXTS),
        ),
        (
            "bidi",
            "every valid label meets the bidi rule of RFC 5893",
            meets(BIDI),
        ),
        (
            "digit-sets",
            "no valid label mixes sets of digits, and digits of one value are variants",
            digit_sets(table, &letters, budget),
        ),
    ];
    let or_pass = |(name, holds, mut remarks): (_, _, Vec<_>)| {
        remarks.extend(remarks.is_empty().then(|| Remark::pass(holds)));
        (name, remarks)
    };
    checks.map(or_pass).into()
}

fn code_points(table: Compiled, budget: &Budget) -> Vec<Remark> {
    let fault = |code_point| match derived_property(Version::LATEST, code_point)? {
        DerivedProperty::Disallowed => Some("IDNA2008 disallows"),
        DerivedProperty::Unassigned => Some("Unicode has not assigned"),
        _ => None,
    };
    let held = holding(table.engine, |letter| fault(letter).is_some(), budget);
    held.remarks(|Refusal { label, at, .. }| {
        let (fault, letter) = (
            fault(label[at]).unwrap_or_default(),
            describe(&label[at..=at]),
        );
        let message = format!("{} is valid, but {fault} {letter}", spell(&label));
        Remark::fail(message, "take the code point out of the table")
            .witness(&label, None)
            .at(table.member_span(&label, at), None)
    })
}

impl Requirement<'_> {
    fn check(&self, table: Compiled, letters: &[char], budget: &Budget) -> Vec<Remark> {
        with_ruleset(self.source, letters, |requirement| {
            refusals(table.engine, requirement, budget).remarks(|found| self.failure(table, found))
        })
    }

    fn failure(
        &self,
        table: Compiled,
        Refusal {
            label, at, reason, ..
        }: Refusal,
    ) -> Remark {
        let (fault, help) = match reason {
            Reason::Action(number) => (self.faults[number].to_owned(), self.help.to_owned()),
            Reason::Context(text, condition) => (
                format!(
                    "has {} outside the context that RFC 5892 appendix A requires",
                    describe(&text)
                ),
                format!("{} `{condition}:`", self.help),
            ),
            Reason::Absent(_) | Reason::Stranded(_) => unreachable!("it has every code point"),
        };
        // Of a label that a whole-label rule refuses, the member that is no plain letter is to blame.
        let is_odd = |&letter: &char| !general_category(letter).starts_with('L');
        let at = label
            .iter()
            .position(is_odd)
            .filter(|_| !self.faults.is_empty())
            .unwrap_or(at);
        Remark::fail(format!("{} is valid, but {fault}", spell(&label)), help)
            .witness(&label, None)
            .at(table.member_span(&label, at), None)
    }
}

/// Asks about the ruleset that `source` states, with those of `letters` added that it lacks.
fn with_ruleset(
    source: &str,
    letters: &[char],
    ask: impl FnOnce(Compiled) -> Vec<Remark>,
) -> Vec<Remark> {
    let mut sources = Sources::default();
    let file = sources.add(String::new(), None, source.to_owned());
    let reading = shorthand::read(&mut sources, file, &NoFiles, &ReadOptions::default());
    let mut ruleset: Ruleset = reading.ruleset.expect("a requirement is well formed");
    let texts = letters.iter().map(|&letter| Text::from_slice(&[letter]));
    let lacking = Vec::from_iter(texts.filter(|text| ruleset.member(text).is_none()));
    let members = lacking.into_iter().map(|text| Member {
        text,
        ..Member::default()
    });
    ruleset.members.extend(members);
    ruleset.normalize();
    let version = Some(Version::LATEST);
    match Engine::compile(&ruleset, version) {
        Ok(engine) => ask(Compiled {
            ruleset: &ruleset,
            engine: &engine,
            version,
        }),
        Err(refusal) => vec![Remark::new(ReviewVerdict::Unknown, refusal.message)],
    }
}

/// The value of a decimal digit. Unicode keeps each set together, from zero to nine.
fn digit_value(letter: char) -> Option<u32> {
    let run = ('\0'..=letter)
        .rev()
        .take_while(|&other| general_category(other) == "Nd");
    Some((run.count() as u32).checked_sub(1)? % 10)
}

fn digit_sets(table: Compiled, letters: &[char], budget: &Budget) -> Vec<Remark> {
    let mut by_value: BTreeMap<u32, Vec<String>> = BTreeMap::new();
    let mut sets = Vec::new();
    for &letter in letters {
        if let Some(value) = digit_value(letter) {
            let zero = letter as u32 - value;
            sets.push(format!("U+{zero:04X}..U+{:04X}", zero + 9));
            by_value
                .entry(value)
                .or_default()
                .push(format!("U+{:04X}", letter as u32));
        }
    }
    sets.dedup();
    if sets.len() < 2 {
        return Vec::new();
    }

    let (mut mixing, mut faults, mut rules) = (String::new(), Vec::new(), Vec::new());
    for (number, set) in sets.iter().enumerate().take(sets.len() - 1) {
        let later = sets[number + 1..].join(", ");
        let _ = writeln!(
            mixing,
            "rule mix-{number} = [{set}] .* [{later}] | [{later}] .* [{set}]\n\
             if match mix-{number} => invalid"
        );
        rules.push(format!("no-mix([{set}], [{later}])"));
        faults.push(format!("mixes the digits {set} with those of another set"));
    }
    let no_mixing = Requirement {
        source: &mixing,
        faults: &Vec::from_iter(faults.iter().map(String::as_str)),
        help: &format!(
            "write `use std::no-mix`, `rule mixed-digits = {}`, and as the first action \
             `if match mixed-digits => invalid`",
            rules.join(" | ")
        ),
    };
    let mut remarks = no_mixing.check(table, letters, budget);

    let linked = by_value.values().filter(|digits| digits.len() > 1);
    let variants = String::from_iter(linked.map(|digits| digits.join(" ~ ") + "\n"));
    remarks.extend(with_ruleset(&variants, letters, |digits| {
        let fault = MissedVariant::new(digits.engine, table.engine, budget);
        let causes = causes::of_pairs(&fault, digits.engine, &fault.representatives, budget);
        causes.remarks(|([label, variant], step)| {
            let message = format!(
                "{} and {} differ only in their set of digits, but the second is no variant of the first",
                spell(&label),
                spell(&variant)
            );
            Remark::fail(message, "make the digits of one value variants of each other, with `~`")
                .witness(&label, Some(&variant))
                .at(table.member_span(&label, step.start), None)
        })
    }));
    remarks
}
