//! The label box.

use lgrc::internal::editor::Character;
use lgrc::internal::labels::{Argument, trace};
use lgrc::internal::lists::{List, ListError};
use lgrc::{Engine, Error, Label, Ruleset};
use serde_json::{Value, json};

use crate::answers::{Answer, Refusal};

/// Variants of one disposition that are listed. The rest are counted.
const MOST_VARIANTS: usize = 100;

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
    let (mut list, mut label) = (List::<&[u8]>::empty(false), None);
    list.prepend(vec![text.to_owned()]);
    list.for_each(|entry| {
        label = Some(Argument {
            input: entry.input.to_owned(),
            code_points: entry.code_points.map(<[_]>::to_vec),
        });
        Ok::<_, ListError>(())
    })?;
    label.ok_or_else(|| Refusal::new("there is no label here"))
}
