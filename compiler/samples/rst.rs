//! Samples as the `idnTableRequest` of ICANN's Registry System Testing API.

use indexmap::IndexMap;
use serde::Serialize;

use super::Samples;
use super::sample::Sample;
use crate::engine::Engine;
use crate::label::a_label;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID};
use crate::unicode::{bidi_class, code_points, is_mark, script};

/// The API asks for three at least.
const SAFE_CODE_POINTS: std::ops::RangeInclusive<usize> = 3..=20;
/// The lengths of the names that the safe code points must make.
const SAFE_LENGTHS: std::ops::RangeInclusive<usize> = 2..=16;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct TableRequest {
    tag: String,
    version: String,
    #[serde(rename = "isReferenceLGR")]
    is_reference_lgr: bool,
    epp_safe_code_points: Vec<String>,
    permitted_variant_policies: [&'static str; 1],
    test_labels: TestLabels,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct TestLabels {
    allocatable_labels: Vec<Primary>,
    unallocatable_labels: Vec<String>,
}

#[derive(Serialize)]
struct Primary {
    #[serde(flatten)]
    label: TestLabel,
    variants: Vec<TestLabel>,
}

#[derive(Serialize)]
struct TestLabel {
    label: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    remark: String,
    #[serde(rename = "variantTLDAllocatability")]
    allocatable_in: Vec<String>,
}

/// The request, and what its sender has to know or to fill in.
pub fn table_request(samples: &Samples) -> (TableRequest, Vec<String>) {
    let (meta, engine, mut notes) = (&samples.ruleset.meta, samples.engine, Vec::new());
    let mut stated = |value: Option<&crate::model::MetaValue>, name: &str, otherwise: &str| {
        if value.is_none() {
            notes.push(format!(
                "the ruleset states no `{name}` in its `meta`, so the request says `{otherwise}`"
            ));
        }
        value.map_or(otherwise, |value| &value.text).to_owned()
    };
    let tag = stated(meta.languages.first(), "language", "und");
    let version = stated(meta.version.as_ref(), "version", "1");

    let (mut primaries, mut refused) = (IndexMap::<_, Primary>::new(), Vec::new());
    let (mut allocates, mut left_out) = (false, 0);
    for chosen in &samples.chosen {
        let sample = &chosen.sample;
        let of_label = engine
            .cascade
            .name(engine.verdict(&sample.label).disposition);
        let is_refused = matches!(of_label, INVALID | BLOCKED);
        let entry = |text: &[char], remark, allocatable_in| TestLabel {
            label: a_label(text),
            remark,
            allocatable_in,
        };
        let variant = match (&sample.variant, engine.cascade.name(chosen.disposition)) {
            (None, _) if is_refused => {
                refused.push(a_label(&sample.label));
                continue;
            }
            (None, _) if sample.suits_idna() => None,
            (Some(variant), found @ (ACTIVATED | ALLOCATABLE | BLOCKED))
                if !is_refused && sample.suits_idna() =>
            {
                allocates |= found != BLOCKED;
                let tags = Vec::from_iter((found != BLOCKED).then(|| tag.clone()));
                Some(entry(variant, samples.purpose(chosen), tags))
            }
            _ => {
                left_out += 1;
                continue;
            }
        };
        let primary = primaries.entry(&sample.label).or_insert_with(|| Primary {
            label: entry(&sample.label, String::new(), Vec::new()),
            variants: Vec::new(),
        });
        match variant {
            Some(variant) => primary.variants.push(variant),
            None => primary.label.remark = samples.purpose(chosen),
        }
    }
    if left_out > 0 {
        notes.push(format!(
            "left out: {left_out} of the samples, which IDNA2008 forbids or whose variant is neither allocatable nor blocked"
        ));
    }
    let safe = safe_code_points(engine);
    if safe.is_empty() {
        notes.push("no three letters make a valid name in every order, so fill in `eppSafeCodePoints` with sequences that do".into());
    }
    if primaries.is_empty() {
        notes.push(
            "no sample can be registered, and the API asks for one in `allocatableLabels`".into(),
        );
    }
    let request = TableRequest {
        tag,
        version,
        is_reference_lgr: false,
        epp_safe_code_points: safe.chunks(1).map(code_points).collect(),
        permitted_variant_policies: [if allocates {
            "mayallocatevar"
        } else {
            "allblockvar"
        }],
        test_labels: TestLabels {
            allocatable_labels: primaries.into_values().collect(),
            unallocatable_labels: refused,
        },
    };
    (request, notes)
}

/// Letters that no rule or action tells apart and that form no sequence together. Whether a name made
/// of them is valid then depends on its length alone, so trying one of each length tries them all.
fn safe_code_points(engine: &Engine) -> Vec<char> {
    let mut kinds = IndexMap::<_, Vec<(usize, char)>>::new();
    for (member, entry) in (0..).zip(&engine.entries) {
        if let [letter] = entry.text[..]
            && letter.is_alphabetic()
            && !is_mark(letter)
            && engine.members_from(letter).len() == 1
            && Sample::new(&[letter], None).suits_idna()
        {
            let types = engine
                .reflexive_arrows(member)
                .map(|(_, arrow)| (arrow.effect, arrow.context));
            let protocol = (letter.is_ascii(), script(letter).code, bidi_class(letter));
            let kind = (
                engine.symbol(letter),
                &entry.contexts,
                Vec::from_iter(types),
                protocol,
            );
            kinds
                .entry(kind)
                .or_default()
                .push((engine.steps(member).count(), letter));
        }
    }
    let is_safe = |letter: char| {
        SAFE_LENGTHS.into_iter().all(|length| {
            let found = engine.verdict(&vec![letter; length]).disposition;
            !matches!(engine.cascade.name(found), INVALID | BLOCKED)
        })
    };
    let safe = kinds
        .into_values()
        .filter(|letters| letters.len() >= *SAFE_CODE_POINTS.start() && is_safe(letters[0].1));
    // The list is for zones that take no ASCII names. Letters with few variants seldom collide.
    let mut best = safe
        .max_by_key(|letters| (!letters[0].1.is_ascii(), letters.len()))
        .unwrap_or_default();
    best.sort_unstable();
    best.truncate(*SAFE_CODE_POINTS.end());
    best.into_iter().map(|(_, letter)| letter).collect()
}
