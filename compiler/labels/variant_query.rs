//! Lists, counts or tests the variants of one label after another.

use num_bigint::BigUint;

use super::list::Entry;
use super::rows::{Field, Layout, RowOptions, string};
use super::validity::{Validator, candidate_reason};
use super::variant_rows::{CountRow, Original, VariantRow};
use super::{Argument, LabelError, VariantFilter, Zone};
use crate::engine::{Engine, Selection, Variants};
use crate::limits::IDNA_VARIANTS;

/// A list that is cut short has a total under IDNA2008 only if that takes no more checks than this.
const MOST_CHECKED_FOR_A_TOTAL: u32 = 20_000;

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
    pub filter: VariantFilter,
    pub rows: RowOptions,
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
    /// The list was cut short, and counting the rest would be costly.
    LeftOutUncounted,
    /// Two derivations lead to this variant. It stands in place of the rows.
    Duplicate(String),
}

pub struct VariantQuery<'e> {
    engine: &'e Engine,
    options: VariantOptions,
    selection: Selection,
    pub layout: Layout,
}

impl<'e> VariantQuery<'e> {
    /// Under the zone's first table.
    pub fn new(zone: &'e Zone, options: VariantOptions) -> Result<Self, LabelError> {
        use Field::{Count, Derivations, Disposition, Label, Name, Reason, Types, Variant};
        let engine = &*zone.first().engine;
        let of_a_variant = [Label, Variant, Disposition, Types, Derivations];
        let (usual, further): (&[_], &[_]) = match options.question {
            VariantQuestion::List(_) => (&of_a_variant, &[Name]),
            VariantQuestion::Count => (&[Label, Disposition, Count], &[Name]),
            VariantQuestion::Candidates(_) => (&of_a_variant, &[Name, Reason]),
        };
        Ok(Self {
            engine,
            selection: selection(engine, options.only.as_deref())?,
            layout: Layout::new(&options.rows, usual, further)?,
            options,
        })
    }

    pub fn answer<E: From<LabelError>>(
        &self,
        entry: &Entry,
        mut emit: impl FnMut(VariantAnswer) -> Result<(), E>,
    ) -> Result<(), E> {
        let (engine, original) = (self.engine, Original::of(entry));
        let mut validator = Validator::new(engine, self.options.filter.idna);
        let validity = validator.check(&entry.code_points);
        // What is invalid has the answers of the empty label.
        let (label, fault) = match entry.code_points {
            Ok(label) if validity.is_valid() => (label, None),
            _ => (&[][..], Some(validity.reason())),
        };
        if self.options.strict
            && let Some(variant) =
                (engine.duplicate(label)).map_err(LabelError::too_much_work(label))?
        {
            return emit(VariantAnswer::Duplicate(string(&variant)));
        }
        match (&self.options.question, fault.as_deref()) {
            (VariantQuestion::Candidates(all), fault) => all.iter().try_for_each(|candidate| {
                emit(VariantAnswer::Variant(
                    self.test(label, &original, fault, candidate)?,
                ))
            }),
            (VariantQuestion::Count, fault) => {
                fault.map_or(Ok(()), |fault| emit(VariantAnswer::Invalid(fault)))?;
                let counts = self
                    .options
                    .filter
                    .counts(&self.variants(label)?, IDNA_VARIANTS);
                let counts = counts.ok_or_else(|| LabelError::too_many_to_check(label))?;
                emit(VariantAnswer::Counts(CountRow::new(
                    engine, &original, counts,
                )))
            }
            (_, Some(fault)) => emit(VariantAnswer::Invalid(fault)),
            (&VariantQuestion::List(limit), None) => self.list(label, &original, limit, emit),
        }
    }

    /// Under IDNA2008, some of these may still fail `is_shown`.
    fn variants(&self, label: &[char]) -> Result<Variants<'e>, LabelError> {
        let too_much_work = LabelError::too_much_work(label);
        let variants = self.engine.variants(label, self.selection);
        let mut variants = variants.map_err(&too_much_work)?;
        (self.options.filter.narrow(&mut variants)).map_err(too_much_work)?;
        Ok(variants)
    }

    /// `fault` is why the label is invalid, if it is.
    fn test<'a>(
        &'a self,
        label: &[char],
        original: &'a Original,
        fault: Option<&str>,
        given: &Argument,
    ) -> Result<VariantRow<'a>, LabelError> {
        let candidate = given.code_points.as_deref().unwrap_or_default();
        let derivations = self.engine.candidate(label, candidate);
        let mut derivations = derivations.map_err(LabelError::too_much_work(label))?;
        let reason = match (
            fault,
            &given.code_points,
            self.options.filter.fault(candidate),
        ) {
            (Some(fault), ..) => format!("the label is invalid: {fault}"),
            (_, Err(fault), _) => fault.to_string(),
            (.., Some(fault)) if derivations.take().is_some() => {
                format!("mappings lead to it, but {fault}")
            }
            _ => candidate_reason(self.engine, label, candidate, derivations.as_ref()),
        };
        let mut row = VariantRow::new(self.engine, original, given.name(), derivations.as_ref());
        row.reason = Some(reason);
        Ok(row)
    }

    fn list<E: From<LabelError>>(
        &self,
        label: &[char],
        original: &Original,
        limit: u64,
        mut emit: impl FnMut(VariantAnswer) -> Result<(), E>,
    ) -> Result<(), E> {
        let variants = self.variants(label)?;
        let counts = self
            .options
            .filter
            .counts(&variants, MOST_CHECKED_FOR_A_TOTAL);
        let total =
            counts.map(|counts| counts.into_iter().map(|(_, count)| count).sum::<BigUint>());
        let is_cut_short = match &total {
            Some(total) => *total > limit.into(),
            None if variants.total() <= limit.into() || limit == u64::MAX => false,
            None => (0..=limit)
                .zip(self.options.filter.shown(label, variants.iter()))
                .try_fold(false, |_, (number, found)| found.map(|_| number == limit))?,
        };
        let (in_decimal, mut is_empty) = (total.as_ref().map(BigUint::to_string), true);
        let mut derivations_of = variants.derivations_of();
        for (_, variant) in (0..limit).zip(self.options.filter.shown(label, variants.iter())) {
            let (variant, _) = variant?;
            let derivations = derivations_of(&variant).map_err(LabelError::too_much_work(label))?;
            let mut row =
                VariantRow::new(self.engine, original, string(&variant), Some(&derivations));
            row.total = is_cut_short.then_some(in_decimal.as_deref());
            emit(VariantAnswer::Variant(row))?;
            is_empty = false;
        }
        match total.zip(in_decimal.as_deref()) {
            _ if !is_cut_short && is_empty => emit(VariantAnswer::Nothing),
            _ if !is_cut_short => Ok(()),
            Some((all, total)) => emit(VariantAnswer::LeftOut {
                left_out: (all - limit).to_string(),
                total,
            }),
            None => emit(VariantAnswer::LeftOutUncounted),
        }
    }
}

pub fn selection(engine: &Engine, only: Option<&str>) -> Result<Selection, LabelError> {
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
