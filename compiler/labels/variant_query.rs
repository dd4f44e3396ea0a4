//! Lists, counts or tests the variants of one label after another.

use super::list::Entry;
use super::rows::string;
use super::validity::{Validator, candidate_reason};
use super::variant_rows::{CountRow, VariantRow};
use super::{Argument, LabelError, Zone};
use crate::engine::{Engine, Selection};

pub enum VariantQuestion {
    /// At most so many of each label.
    List(u64),
    Count,
    Candidates(Vec<Argument>),
}

pub struct VariantOptions {
    pub question: VariantQuestion,
    /// The one disposition to list or count.
    pub only: Option<String>,
    /// Whether two derivations of one variant are an error, as in RFC 7940 section 8.4.
    pub strict: bool,
}

/// A part of the answer about one label.
pub enum VariantAnswer<'a> {
    Variant(VariantRow<'a>),
    Counts(CountRow<'a>),
    /// The label is valid, and there is nothing to list.
    Nothing,
    /// The label is invalid, for this reason.
    Invalid(&'a str),
    /// The list was cut short. Both numbers are in decimal.
    LeftOut {
        left_out: String,
        total: &'a str,
    },
    /// Two derivations lead to this variant. It stands in place of the rows.
    Duplicate(String),
}

pub struct VariantQuery<'e> {
    engine: &'e Engine,
    options: VariantOptions,
    selection: Selection,
}

impl<'e> VariantQuery<'e> {
    pub fn new(zone: &'e Zone, options: VariantOptions) -> Result<Self, LabelError> {
        Ok(Self {
            engine: &zone.engine,
            selection: selection(&zone.engine, options.only.as_deref())?,
            options,
        })
    }

    pub fn headings(&self) -> &'static [&'static str] {
        match self.options.question {
            VariantQuestion::Count => CountRow::HEADINGS,
            _ => VariantRow::HEADINGS,
        }
    }

    pub fn answer<E: From<LabelError>>(
        &self,
        entry: &Entry,
        mut emit: impl FnMut(VariantAnswer) -> Result<(), E>,
    ) -> Result<(), E> {
        // What cannot be read is invalid, and so has the answers of the empty label.
        let label = entry.code_points.as_deref().unwrap_or_default();
        let (engine, name) = (self.engine, entry.name());
        let too_much_work = LabelError::too_much_work(label);
        let mut validator = Validator::new(engine, false);
        let validity = validator.check(&entry.code_points);
        let fault = (!validity.is_valid()).then(|| validity.reason());
        if self.options.strict
            && let Some(variant) = engine.duplicate(label).map_err(&too_much_work)?
        {
            return emit(VariantAnswer::Duplicate(string(&variant)));
        }
        match (&self.options.question, fault.as_deref()) {
            (VariantQuestion::Candidates(all), fault) => all.iter().try_for_each(|candidate| {
                emit(VariantAnswer::Variant(
                    self.test(label, &name, fault, candidate)?,
                ))
            }),
            (VariantQuestion::Count, fault) => {
                fault.map_or(Ok(()), |fault| emit(VariantAnswer::Invalid(fault)))?;
                let variants = engine.variants(label, self.selection);
                let counts = variants.map_err(too_much_work)?.counts();
                emit(VariantAnswer::Counts(CountRow::new(engine, &name, counts)))
            }
            (_, Some(fault)) => emit(VariantAnswer::Invalid(fault)),
            (&VariantQuestion::List(limit), None) => self.list(label, &name, limit, emit),
        }
    }

    /// `fault` is why the label is invalid, if it is.
    fn test<'a>(
        &'a self,
        label: &[char],
        name: &'a str,
        fault: Option<&str>,
        given: &Argument,
    ) -> Result<VariantRow<'a>, LabelError> {
        let candidate = given.code_points.as_deref().unwrap_or_default();
        let derivations = self.engine.candidate(label, candidate);
        let derivations = derivations.map_err(LabelError::too_much_work(label))?;
        let mut row = VariantRow::new(self.engine, name, given.name(), derivations.as_ref());
        row.reason = Some(match (fault, &given.code_points) {
            (Some(fault), _) => format!("the label is invalid: {fault}"),
            (_, Err(fault)) => fault.to_string(),
            _ => candidate_reason(self.engine, label, candidate, derivations.as_ref()),
        });
        Ok(row)
    }

    fn list<E: From<LabelError>>(
        &self,
        label: &[char],
        name: &str,
        limit: u64,
        mut emit: impl FnMut(VariantAnswer) -> Result<(), E>,
    ) -> Result<(), E> {
        let too_much_work = LabelError::too_much_work(label);
        let variants = self.engine.variants(label, self.selection);
        let variants = variants.map_err(&too_much_work)?;
        let total = variants.total();
        let cut_from = (total > limit.into()).then(|| total.to_string());
        for (_, found) in (0..limit).zip(variants.with_derivations()) {
            let (variant, _, derivations) = found.map_err(&too_much_work)?;
            let mut row = VariantRow::new(self.engine, name, string(&variant), Some(&derivations));
            row.total = cut_from.as_deref();
            emit(VariantAnswer::Variant(row))?;
        }
        match &cut_from {
            Some(all) => emit(VariantAnswer::LeftOut {
                left_out: (total - limit).to_string(),
                total: all,
            }),
            None if total == 0u8.into() => emit(VariantAnswer::Nothing),
            None => Ok(()),
        }
    }
}

fn selection(engine: &Engine, only: Option<&str>) -> Result<Selection, LabelError> {
    let (cascade, Some(asked)) = (&engine.cascade, only) else {
        return Ok(Selection::All);
    };
    let is_possible = |disposition: &_| *disposition != cascade.invalid();
    let found = cascade.named(asked).filter(is_possible);
    found.map(Selection::Only).ok_or_else(|| {
        let possible = cascade.dispositions().filter(is_possible);
        let names: Vec<_> = possible.map(|found| cascade.name(found)).collect();
        LabelError::NoSuchDisposition {
            asked: asked.to_owned(),
            possible: names.join(", "),
        }
    })
}
