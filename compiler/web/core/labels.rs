//! The label box and the word list.

use lgrc::internal::comparison::{WatchedLabels, reevaluate};
use lgrc::internal::editor::Character;
use lgrc::internal::labels::{Argument, trace};
use lgrc::internal::lists::{List, ListError, ListOptions, Tally};
use lgrc::{Disposition, Engine, Error, Label, Ruleset};
use serde_json::{Value, json};

use crate::answers::{Answer, Refusal};

/// Variants of one disposition, and rows of a word list, that are listed. The rest are counted.
const MOST_VARIANTS: usize = 100;
const MOST_WORDS: usize = 200;

pub fn label(ruleset: &Ruleset, engine: &Engine, text: &str, variant: Option<&str>) -> Answer {
    let variant = variant.map(argument).transpose()?;
    let trace = trace(ruleset, engine, &argument(text)?, variant.as_ref())?;
    let Ok(label) = text.parse::<Label>() else {
        return Ok(json!({ "trace": trace, "letters": [], "variants": [] }));
    };
    let letters: Vec<_> = label.to_string().chars().map(Character::new).collect();
    let normalized = Some(label.clone().normalized()).filter(|normalized| *normalized != label);
    let variants = variants(engine, &label);
    Ok(json!({
        "trace": trace,
        "letters": letters,
        "normalized": normalized.map(|label| label.to_string()),
        "idnaFault": label.to_a_label().err().map(|fault| fault.to_string()),
        "variantsFault": variants.as_ref().err().map(Error::to_string),
        "variants": variants.unwrap_or_default(),
    }))
}

/// By disposition, the most permissive first.
fn variants(engine: &Engine, label: &Label) -> Result<Vec<Value>, Error> {
    let mut groups = Vec::new();
    for (disposition, count) in engine.variants(label)?.counts() {
        let variants = engine.variants_with(label, &disposition)?;
        let listed = variants.iter().take(MOST_VARIANTS);
        groups.push(json!({
            "disposition": disposition.as_str(),
            "count": count.to_string(),
            "listed": listed.map(|(variant, _)| variant.to_string()).collect::<Value>(),
        }));
    }
    Ok(groups)
}

fn argument(text: &str) -> Result<Argument, Refusal> {
    let mut list = List::empty(false);
    list.prepend(vec![text.to_owned()]);
    let label = read(&mut list)?.0.pop();
    label.ok_or_else(|| Refusal::new("there is no label here"))
}

fn read(list: &mut List<&[u8]>) -> Result<(Vec<Argument>, Tally), ListError> {
    let mut labels = Vec::new();
    let tally = list.for_each(|entry| {
        labels.push(Argument {
            input: entry.input.to_owned(),
            code_points: entry.code_points.map(<[_]>::to_vec),
        });
        Ok::<_, ListError>(())
    })?;
    Ok((labels, tally))
}

pub fn words(watched: &mut WatchedLabels, engine: &Engine, text: &str) -> Answer {
    let mut list = List::read("the list", text.as_bytes(), &ListOptions::default(), None)?;
    let (labels, tally) = read(&mut list)?;
    let rows = rows(engine, &labels);
    watched.replace(labels);
    let (changes, summary) = reevaluate(watched, engine, MOST_WORDS);
    let notes = [list.notes(), tally.notes()].concat();
    Ok(json!({ "rows": rows, "changes": changes, "summary": summary, "notes": notes }))
}

/// The first few, those that are not valid ahead of the others.
fn rows(engine: &Engine, words: &[Argument]) -> Vec<Value> {
    let read = |word: &Argument| match &word.code_points {
        Ok(code_points) => String::from_iter(code_points).parse::<Label>(),
        Err(_) => word.input.parse(),
    };
    let is_valid = |word: &&Argument| {
        read(word).is_ok_and(|label| engine.evaluate(&label).disposition() == Disposition::Valid)
    };
    let (valid, others): (Vec<_>, Vec<_>) = words.iter().partition(is_valid);
    let row = |word: &Argument| {
        let (disposition, reason) = match read(word) {
            Ok(label) => {
                let verdict = engine.evaluate(&label);
                (verdict.disposition(), verdict.reason())
            }
            Err(fault) => (Disposition::Invalid, fault.to_string()),
        };
        json!({ "label": word.input, "disposition": disposition.as_str(), "reason": reason })
    };
    others
        .into_iter()
        .chain(valid)
        .take(MOST_WORDS)
        .map(row)
        .collect()
}
