//! What a client can ask, and the operation that answers it.

use hyper::body::Bytes;
use serde::Deserialize;
use serde_json::json;

use super::catalog::{Catalog, Table};
use super::reply::{Refusal, Reply, TOO_COSTLY, json, json_text};
use crate::api::internal::registry::{DnsLabel, all_comparable, colliding, comparable};
use crate::api::{Budget, Disposition, Zone};

const DESCRIPTION: &str = include_str!("openapi.json");
/// In lgr_server's list, which has no pages.
const LISTED_VARIANTS: u64 = 10_000;
/// What a quick answer may list or read.
const QUICK_VARIANTS: u64 = 256;
const QUICK_BODY_BYTES: usize = 4 << 10;
const QUICK_COLLISIONS: usize = 8;

pub enum Question {
    Heartbeat,
    Description,
    Sets,
    Tables {
        set: String,
        label: String,
    },
    Key {
        set: String,
        label: String,
    },
    Collisions {
        set: String,
        body: Bytes,
    },
    InTable {
        set: String,
        tag: String,
        label: String,
        about: AboutLabel,
    },
}

pub enum AboutLabel {
    Summary,
    AllVariants,
    CollidesWith(String),
    Counts,
    Page {
        disposition: Disposition,
        after: String,
        limit: usize,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    /// Long input or output is refused as too costly, to be tried again in full.
    Quick,
    Full,
}

impl Effort {
    fn allow(self, is_short: bool) -> Result<(), Refusal> {
        let is_allowed = is_short || self == Self::Full;
        is_allowed
            .then_some(())
            .ok_or_else(|| Refusal::new(TOO_COSTLY, "it is too long"))
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Names {
    label: String,
    names: Vec<String>,
}

impl Question {
    pub fn answer(
        &self,
        catalog: &Catalog,
        effort: Effort,
        budget: &Budget,
    ) -> Result<Reply, Refusal> {
        Ok(match self {
            Self::Heartbeat => json_text("true"),
            Self::Description => json_text(DESCRIPTION),
            Self::Sets => json(catalog),
            Self::Tables { set, label } => {
                let zone = &catalog.set(set)?.zone;
                json(&json!({"tables": zone.tables(DnsLabel::read(label)?.label())}))
            }
            Self::Key { set, label } => {
                let set = catalog.set(set)?;
                let label = comparable(&set.zone, label)?;
                json(&json!({
                    "key": set.zone.key(&label),
                    "keys": set.zone.keys_of_existing(&label),
                    "key_fingerprint": set.key_fingerprint,
                }))
            }
            Self::Collisions { set, body } => {
                let zone = &catalog.set(set)?.zone;
                effort.allow(body.len() <= QUICK_BODY_BYTES)?;
                collisions(zone, body, effort, budget)?
            }
            Self::InTable {
                set,
                tag,
                label,
                about,
            } => {
                let table = catalog.set(set)?.table(tag)?;
                about.answer(tag, table, &DnsLabel::read(label)?, effort, budget)?
            }
        })
    }
}

impl AboutLabel {
    fn answer(
        &self,
        tag: &str,
        Table { engine, alone, .. }: &Table,
        label: &DnsLabel,
        effort: Effort,
        budget: &Budget,
    ) -> Result<Reply, Refusal> {
        Ok(match self {
            Self::Summary => json(&label.summary(engine, tag)),
            Self::Counts => json(&label.counts(engine, budget)?),
            Self::Page {
                disposition,
                after,
                limit,
            } => {
                effort.allow(*limit as u64 <= QUICK_VARIANTS)?;
                json(&label.page(engine, disposition, after, *limit, budget)?)
            }
            Self::AllVariants => {
                label.require_valid(engine)?;
                let variants = engine.variants_within(label.label(), None, budget)?;
                let total = variants.total();
                let Some(total @ ..=LISTED_VARIANTS) = total.to_u64() else {
                    return Err(Refusal::malformed(format!(
                        "the label has {total} variants, and at most {LISTED_VARIANTS} are listed; \
                         /SET/variants gives them by the page"
                    )));
                };
                effort.allow(total <= QUICK_VARIANTS)?;
                json(&DnsLabel::all_among(&variants))
            }
            Self::CollidesWith(other) => {
                label.require_valid(engine)?;
                let other = DnsLabel::read(other)?;
                let found = alone
                    .within(budget)
                    .collisions(label.label(), [other.label()])?;
                json(&!found.is_empty())
            }
        })
    }
}

/// A name that cannot be read fails the request, since it might be the one that collides.
fn collisions(zone: &Zone, body: &[u8], effort: Effort, budget: &Budget) -> Result<Reply, Refusal> {
    let refusal = |fault: &dyn std::fmt::Display| {
        Refusal::malformed(format!(
            r#"the body must be as {{"label": "a", "names": ["b"]}}: {fault}"#
        ))
    };
    // serde would take the fields in an array too.
    if !body.trim_ascii_start().starts_with(b"{") {
        return Err(refusal(&"it is no JSON object"));
    }
    let Names { label, names } = serde_json::from_slice(body).map_err(|error| refusal(&error))?;
    let (label, existing) = (comparable(zone, &label)?, all_comparable(zone, &names)?);
    let mut rows = Vec::new();
    for found in colliding(&zone.within(budget), &label, &existing) {
        let (at, collision) = found?;
        rows.push(json!({"name": names[at], "reason": collision.to_string()}));
        effort.allow(rows.len() <= QUICK_COLLISIONS)?;
        if budget.is_cancelled() {
            return Err(Refusal::new(TOO_COSTLY, "nobody waits for the answer"));
        }
    }
    Ok(json(&json!({"collisions": rows})))
}
