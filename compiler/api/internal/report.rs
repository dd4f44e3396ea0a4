//! The reviewers' page.

use std::path::Path;

use super::source::Source;
use super::text::tally;
use crate::api::{Budget, CheckOptions, Error, ErrorKind, Finding, Ruleset};
use crate::automata::Exhausted;
use crate::diagnostic::{Code, Diagnostic};
use crate::engine::Engine;
use crate::limits::PAGE_BYTES;
use crate::pipeline::{Compilation, REPORT_THE_FAULT};
use crate::prove::{ProofResult, Property, Prover};
use crate::report::page::{self, Contents, Proof, fits_a_page};
use crate::source::FileId;

/// A checked ruleset that can be shown, in spite of any denied lint or failed test.
pub struct Report {
    ruleset: Ruleset,
    findings: Vec<Diagnostic>,
    engine: Option<Engine>,
}

/// A finished report.
pub struct Page {
    /// One file, which needs no other.
    pub html: String,
    /// What reviewers will find amiss, such as `2 errors`, for the author to know before sending it.
    pub news: Vec<String>,
}

impl Source<'_> {
    /// Fails if the ruleset has no meaning, or would make a page that no browser could open.
    pub fn report(self, lints: &CheckOptions) -> Result<Report, Error> {
        let version = self.options.unicode_version;
        let mut compilation = Compilation::read(self.input, self.files, &self.options);
        let has_meaning = compilation.has_meaning();
        let engine = compilation.review(&lints.settings(version));
        let is_reviewable = has_meaning && compilation.passed_limit().is_none();
        let (findings, sources) = (compilation.diagnostics, compilation.sources);
        let Some(model) = compilation.ruleset.filter(|_| is_reviewable) else {
            return Err(Error::in_ruleset(&findings, &sources));
        };
        if !fits_a_page(&model) {
            let message = format!("the page would pass the limit of {} MB", PAGE_BYTES >> 20);
            return Err(Error::new(ErrorKind::Limit, message).with_help(
                "`lgrc stats`, `lgrc check` and `lgrc prove` give its counts, findings and verdicts",
            ));
        }
        Ok(Report {
            ruleset: Ruleset::new(model, sources, Vec::new(), version),
            findings,
            engine,
        })
    }
}

impl Report {
    /// The files that it was read from; `None` for an input without a path.
    pub fn paths(&self) -> impl Iterator<Item = Option<&Path>> {
        super::rulesets::paths(&self.ruleset)
    }

    /// Tries every proof, with the index labels of `common` if there is one, and writes the page.
    pub fn page(&self, common: Option<&Ruleset>, budget: &Budget) -> Result<Page, Error> {
        let contents = Contents {
            ruleset: self.ruleset.model(),
            sources: self.ruleset.sources(),
            findings: &self.findings,
            proofs: self.proofs(common, budget),
            common: common.map(|common| &*common.sources().file(FileId::default()).name),
        };
        if budget.is_cancelled() {
            return Err(Exhausted::Cancelled.into());
        }
        let html = page::render(&contents).map_err(|error| {
            let message = format!("cannot make the page: {error}");
            Error::new(ErrorKind::Ruleset, message).with_help(REPORT_THE_FAULT)
        })?;
        let mut news = tally(&Finding::all(&self.findings, contents.sources));
        match &contents.proofs {
            Ok(proofs) => news.extend(
                (proofs.iter().filter(|proof| proof.witness.is_some()))
                    .map(|proof| format!("`{}` refuted", proof.property)),
            ),
            Err(obstacle) => news.push(format!("no proofs: {obstacle}")),
        }
        Ok(Page { html, news })
    }

    fn proofs(&self, common: Option<&Ruleset>, budget: &Budget) -> Result<Vec<Proof>, String> {
        let engine = self.engine.as_ref().ok_or_else(|| self.obstacle())?;
        let compile = |common: &Ruleset| {
            Engine::compile(common.model(), common.unicode_version())
                .map_err(|refusal| format!("in the Common LGR, {}", with_help(&refusal)))
        };
        let common = common.map(compile).transpose()?;
        let prover = Prover::new(self.ruleset.model(), engine, common.as_ref());
        let proof = |&property: &Property| {
            let result = prover.prove(property, budget);
            Proof {
                property: property.as_str(),
                verdict: result.as_str(),
                statement: property.statement(),
                summary: result.summary(property),
                witness: match result {
                    ProofResult::Refuted(witness) => Some(witness.diagnostic(Code::Refuted)),
                    _ => None,
                },
            }
        };
        Ok(Property::ALL.iter().map(proof).collect())
    }

    /// Why a ruleset that has a meaning has no engine.
    fn obstacle(&self) -> String {
        let lacks_data = |found: &&Diagnostic| found.code == Code::UnavailableUnicodeVersion;
        (self.findings.iter().find(lacks_data)).map_or_else(
            || "labels cannot be evaluated, for a reason among the findings".to_owned(),
            with_help,
        )
    }
}

fn with_help(refusal: &Diagnostic) -> String {
    match refusal.help.first() {
        Some(help) => format!("{}; {help}", refusal.message),
        None => refusal.message.clone(),
    }
}
