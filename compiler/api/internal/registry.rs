//! Labels as a registry's back end has them: fit for the DNS, and in both spellings.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::api::{Budget, Collision, Disposition, Engine, Error, ErrorKind, Label, Variants, Zone};
use crate::diagnostic::quoted;
use crate::label::{a_label, is_code_points};
use crate::labels::list::is_one_name;
use crate::labels::plain::DOTS;

/// The largest integer that every reader of JSON keeps exact.
const EXACT_IN_JSON: u64 = (1 << 53) - 1;

/// A label that passes the checks of IDNA2008.
pub struct DnsLabel {
    label: Label,
    a_label: String,
}

/// The fields are those of lgr_server.
#[derive(Serialize)]
pub struct Spelled {
    u_label: String,
    /// `None` if IDNA2008 forbids the label.
    a_label: Option<String>,
    code_points: Vec<u32>,
    disposition: String,
}

/// The fields are those of lgr_server.
#[derive(Serialize)]
pub struct Summary<'a> {
    #[serde(flatten)]
    label: Spelled,
    tag: &'a str,
    invalid_code_points: Vec<u32>,
    eligible: bool,
    index_label: Option<String>,
    is_index_label: bool,
    approx_variants: u64,
}

/// Numbers are decimal strings, as in `variants --count`.
#[derive(Serialize)]
pub struct Counts {
    disposition: String,
    reason: String,
    total: String,
    counts: BTreeMap<String, String>,
}

#[derive(Serialize)]
pub struct Page {
    total: String,
    variants: Vec<Spelled>,
    /// What the next page comes after, if there is one.
    next: Option<String>,
}

/// As parsing, but the error names the text, which may be one of many.
pub fn label_of(text: &str) -> Result<Label, Error> {
    text.parse().map_err(|error| refusal(text, &error))
}

/// For keys and collisions. Refuses a text that is more than one label, such as a domain name or a
/// padded cell: it would collide with nothing, and the label in it would pass for free.
pub fn comparable(zone: &Zone, text: &str) -> Result<Label, Error> {
    let signs = zone.signs();
    let is_dot = |sign: char| DOTS.contains(&sign) && !signs.contains(&sign);
    if (is_one_name(text, signs) && !text.contains(is_dot)) || is_code_points(text) {
        return label_of(text);
    }
    let message = format!(
        "{} is not one label: it has a dot, a blank, punctuation, an invisible character or \
         garbled letters; give the label alone, or write it as code points",
        quoted(text)
    );
    Err(Error::new(ErrorKind::Label, message))
}

pub fn all_comparable(zone: &Zone, texts: &[String]) -> Result<Vec<Label>, Error> {
    texts.iter().map(|text| comparable(zone, text)).collect()
}

fn refusal(text: &str, error: &Error) -> Error {
    Error::new(ErrorKind::Label, format!("{}: {error}", quoted(text)))
}

impl DnsLabel {
    /// From a U-label or an A-label. As in the DNS, the case of an ASCII label does not count.
    pub fn read(text: &str) -> Result<Self, Error> {
        let mut label = label_of(text)?;
        if label.0.iter().all(char::is_ascii) {
            label = label.normalized();
        }
        let a_label = label.to_a_label().map_err(|error| refusal(text, &error))?;
        Ok(Self { label, a_label })
    }

    pub fn label(&self) -> &Label {
        &self.label
    }

    /// Takes a time in proportion to the length of the label.
    pub fn summary<'a>(&self, engine: &Engine, tag: &'a str) -> Summary<'a> {
        let (tables, label) = (engine.tables(), &self.label.0);
        let disposition = engine.evaluate(&self.label).disposition();
        let eligible = disposition != Disposition::Invalid;
        let index = engine.index_label(&self.label);
        let misfits = if eligible {
            Vec::new()
        } else {
            tables.misfits(label)
        };
        Summary {
            label: Spelled::new(&self.label, Some(self.a_label.clone()), &disposition),
            tag,
            invalid_code_points: misfits.into_iter().map(u32::from).collect(),
            eligible,
            is_index_label: index.as_ref() == Some(&self.label),
            index_label: index.map(|index| a_label(&index.0)),
            approx_variants: tables.derivation_count(label).min(EXACT_IN_JSON),
        }
    }

    pub fn require_valid(&self, engine: &Engine) -> Result<(), Error> {
        let verdict = engine.evaluate(&self.label);
        if verdict.disposition() == Disposition::Invalid {
            let message = format!("`{}` is invalid: {}", self.label, verdict.reason());
            return Err(Error::new(ErrorKind::Label, message));
        }
        Ok(())
    }

    pub fn counts(&self, engine: &Engine, budget: &Budget) -> Result<Counts, Error> {
        let variants = engine.variants_within(&self.label, None, budget)?;
        let verdict = engine.evaluate(&self.label);
        let counts = variants.counts().into_iter();
        Ok(Counts {
            disposition: verdict.disposition().to_string(),
            reason: verdict.reason(),
            total: variants.total().to_string(),
            counts: counts
                .map(|(disposition, count)| (disposition.to_string(), count.to_string()))
                .collect(),
        })
    }

    /// Up to `limit` of the variants that come after the text `after` in code point order.
    pub fn page(
        &self,
        engine: &Engine,
        disposition: &Disposition,
        after: &str,
        limit: usize,
        budget: &Budget,
    ) -> Result<Page, Error> {
        let variants = engine.variants_within(&self.label, Some(disposition), budget)?;
        let mut rest = variants.iter_after(after);
        let page: Vec<_> = rest.by_ref().take(limit).map(Spelled::variant).collect();
        Ok(Page {
            total: variants.total().to_string(),
            next: rest
                .next()
                .and(page.last())
                .map(|last| last.u_label.clone()),
            variants: page,
        })
    }

    /// Those of `variants` that are fit for the DNS. There must be few enough to list.
    pub fn all_among(variants: &Variants) -> Vec<Spelled> {
        let spelled = variants.iter().map(Spelled::variant);
        spelled
            .filter(|variant| variant.a_label.is_some())
            .collect()
    }
}

/// The place of each of `names` that collides with `label`, in order, and why it does.
///
/// A [`Collision`] has a name only in the form that collides, and not as it was spelled. So each
/// part of the list that has one is halved, until the name stands alone.
pub fn colliding<'a>(
    zone: &'a Zone,
    label: &'a Label,
    names: &'a [Label],
) -> impl Iterator<Item = Result<(usize, Collision), Error>> {
    let mut parts = Vec::from_iter(Some(0..names.len()));
    std::iter::from_fn(move || {
        loop {
            let part = parts.pop()?;
            match zone.collisions(label, &names[part.clone()]) {
                Err(undecided) => return Some(Err(undecided)),
                Ok(found) if found.is_empty() => {}
                Ok(mut found) if part.len() == 1 => return Some(Ok((part.start, found.remove(0)))),
                Ok(_) => {
                    let middle = part.start.midpoint(part.end);
                    parts.extend([middle..part.end, part.start..middle]);
                }
            }
        }
    })
}

impl Spelled {
    fn new(label: &Label, a_label: Option<String>, disposition: &Disposition) -> Self {
        Self {
            u_label: label.0.iter().collect(),
            a_label,
            code_points: label.0.iter().copied().map(u32::from).collect(),
            disposition: disposition.as_str().to_owned(),
        }
    }

    fn variant((label, disposition): (Label, Disposition)) -> Self {
        Self::new(&label, label.to_a_label().ok(), &disposition)
    }
}
