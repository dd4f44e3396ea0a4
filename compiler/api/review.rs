//! The review of an IDN table, before it is submitted.

use serde::Serialize;

use super::{Budget, Engine, Error, ReviewVerdict, Ruleset, SourceLine, Witness};
use crate::automata::Exhausted;
use crate::review::{self, Compiled, Review};

/// One thing that a check found. It is serialized as a row of `lgrc review --format json`.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct ReviewResult {
    /// The name of the check, such as `labels`. One that fails has a result for each cause.
    pub check: &'static str,
    /// How the table fares.
    pub verdict: ReviewVerdict,
    /// A label, or two, that show it.
    pub witness: Option<Witness>,
    /// What was found, for people. The wording may change.
    pub message: String,
    /// How to mend it.
    pub help: Option<String>,
    /// The line of the table to look at.
    pub in_table: Option<SourceLine>,
    /// The line of the reference to look at.
    pub in_reference: Option<SourceLine>,
    /// The name of the reference, if there is one.
    pub reference: Option<String>,
}

impl Ruleset {
    /// Holds the table to IDNA2008, and to a reference LGR if one is given, as `lgrc review` does.
    /// Fails as [`engine`](Self::engine) does, or once cancelled.
    ///
    /// ```
    /// use lgrc::{Budget, ReviewVerdict, Ruleset};
    ///
    /// let results = Ruleset::from_text("char a..z, \"-\"")?.review(None, &Budget::default())?;
    /// let failure = results.iter().find(|result| result.verdict == ReviewVerdict::Fail).unwrap();
    /// assert_eq!((failure.check, &*failure.witness.as_ref().unwrap().label), ("hyphens", "-"));
    /// # Ok::<(), lgrc::Error>(())
    /// ```
    pub fn review(
        &self,
        reference: Option<&Ruleset>,
        budget: &Budget,
    ) -> Result<Vec<ReviewResult>, Error> {
        Ok(results(&run(self, reference, budget)?))
    }
}

/// The review, to be given as results, text or a page.
pub fn run<'a>(
    table: &'a Ruleset,
    reference: Option<&'a Ruleset>,
    budget: &Budget,
) -> Result<Review<'a>, Error> {
    fn compiled<'a>((ruleset, engine): (&'a Ruleset, &'a Engine)) -> Compiled<'a> {
        Compiled {
            ruleset: ruleset.model(),
            engine: engine.tables(),
            version: ruleset.unicode_version(),
        }
    }
    let (engine, other) = (table.engine()?, reference.map(Ruleset::engine).transpose()?);
    let against = reference.zip(other.as_ref()).map(compiled);
    let checks = review::checks(compiled((table, &engine)), against, budget);
    if budget.is_cancelled() {
        return Err(Exhausted::Cancelled.into());
    }
    Ok(Review {
        checks,
        table: table.sources(),
        reference: reference.map(Ruleset::sources),
    })
}

/// One for each remark of each check.
pub fn results(review: &Review) -> Vec<ReviewResult> {
    let mut results = Vec::new();
    for &(check, ref remarks) in &review.checks {
        results.extend(remarks.iter().map(|remark| {
            let [in_table, in_reference] = review.lines(remark);
            let variant = remark.variant.as_deref();
            ReviewResult {
                check,
                verdict: remark.verdict,
                witness: (remark.label.as_ref()).map(|label| Witness::new(label, variant)),
                message: remark.message.clone(),
                help: remark.help.clone(),
                in_table,
                in_reference,
                reference: review.names()[1].map(str::to_owned),
            }
        }));
    }
    results
}
