//! The variants of a label, without those that a filter leaves out.

use crate::api::{Budget, Count, Disposition, Engine, Error, Label, Variants};
use crate::labels::{LabelError, VariantFilter};
use crate::limits::IDNA_VARIANTS;

pub struct FilteredVariants<'a> {
    label: Vec<char>,
    /// Under IDNA2008, the filter must still check each of these.
    narrowed: Variants<'a>,
    filter: VariantFilter,
}

impl<'a> FilteredVariants<'a> {
    /// As [`Engine::variants_within`]. Under IDNA2008, a label that it forbids has no variants.
    pub fn new(
        engine: &'a Engine,
        label: &Label,
        only: Option<&Disposition>,
        filter: VariantFilter,
        budget: &Budget,
    ) -> Result<Self, Error> {
        let is_forbidden = filter.idna && label.to_a_label().is_err();
        let label = if is_forbidden {
            Label(Vec::new())
        } else {
            label.clone()
        };
        let mut narrowed = engine.variants_within(&label, only, budget)?;
        (filter.narrow(&mut narrowed.variants)).map_err(LabelError::too_much_work(&label.0))?;
        Ok(Self {
            label: label.0,
            narrowed,
            filter,
        })
    }

    /// As [`Variants::counts`].
    pub fn counts(&self) -> Result<Vec<(Disposition, Count)>, Error> {
        let Variants { engine, variants } = &self.narrowed;
        let counts = self.filter.counts(variants, IDNA_VARIANTS);
        let counts = counts.ok_or_else(|| LabelError::too_many_to_check(&self.label))?;
        let public = |(found, count)| (Disposition::of(engine, found), Count(count));
        Ok(counts.into_iter().map(public).collect())
    }

    /// Up to `limit` of those after the U-label `last`. Only an empty page is the end.
    pub fn page(&self, last: &str, limit: usize) -> Result<Vec<(Label, Disposition)>, Error> {
        let Variants { engine, variants } = &self.narrowed;
        let mut page = Vec::new();
        for found in self
            .filter
            .shown(&self.label, variants.iter_after(last))
            .take(limit)
        {
            match found {
                Ok((variant, found)) => page.push((Label(variant), Disposition::of(engine, found))),
                Err(error) if page.is_empty() => return Err(error.into()),
                // The next page fails, so these are not lost.
                Err(_) => break,
            }
        }
        Ok(page)
    }
}
