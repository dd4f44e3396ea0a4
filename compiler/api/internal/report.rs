//! The reviewers' page.

use std::path::PathBuf;

use super::source::Source;
use crate::api::{Budget, CheckOptions, Error, ErrorKind, Ruleset};
use crate::automata::Exhausted;
use crate::diagnostic::{Code, Diagnostic};
use crate::engine::Engine;
use crate::limits::PAGE_BYTES;
use crate::pipeline::{Compilation, REPORT_THE_FAULT};
use crate::prove::{ProofResult, Property, Prover};
use crate::render::tally;
use crate::report::page::{self, Contents, fits_a_page};
use crate::source::FileId;

pub struct Report {
    /// One file, which needs no other.
    pub html: String,
    /// What reviewers will find amiss, such as `2 errors`, for the author to know before sending it.
    pub news: Vec<String>,
    pub modules: Vec<PathBuf>,
}

impl Source<'_> {
    /// Runs the lints, tests and proofs, with the index labels of `common` if there is one.
    /// Fails if the ruleset has no meaning, or would make a page that no browser could open.
    pub fn report(
        self,
        lints: &CheckOptions,
        common: Option<&Ruleset>,
        budget: &Budget,
    ) -> Result<Report, Error> {
        let mut compilation = Compilation::read(self.input, self.files, &self.options);
        let has_meaning = compilation.has_meaning();
        let engine = compilation.check(&lints.settings(self.options.unicode_version));
        let is_reviewable = has_meaning && compilation.passed_limit().is_none();
        let (findings, sources) = (&compilation.diagnostics, &compilation.sources);
        let Some(ruleset) = compilation.ruleset.as_ref().filter(|_| is_reviewable) else {
            return Err(Error::in_ruleset(findings, sources));
        };
        if !fits_a_page(ruleset) {
            let message = format!("the page would pass the limit of {} MB", PAGE_BYTES >> 20);
            return Err(Error::new(ErrorKind::Limit, message).with_help(
                "`lgrc stats`, `lgrc check` and `lgrc prove` give its counts, findings and verdicts",
            ));
        }
        let proofs = engine.ok_or_else(|| obstacle(findings)).and_then(|engine| {
            let common = common.map(compile_common).transpose()?;
            let prover = Prover::new(ruleset, &engine, common.as_ref());
            let prove = |&property| (property, prover.prove(property, budget));
            Ok(Property::ALL.iter().map(prove).collect::<Vec<_>>())
        });
        if budget.is_cancelled() {
            return Err(Exhausted::Cancelled.into());
        }
        let mut news = tally(findings);
        for (property, result) in proofs.iter().flatten() {
            if let ProofResult::Refuted(_) = result {
                news.push(format!("`{}` refuted", property.as_str()));
            }
        }
        news.extend((proofs.as_ref().err()).map(|obstacle| format!("no proofs: {obstacle}")));
        let contents = Contents {
            ruleset,
            sources,
            findings,
            proofs,
            common: common.map(|common| &*common.sources().file(FileId::default()).name),
            unicode_version: self.options.unicode_version,
        };
        let html = page::render(&contents).map_err(|error| {
            let message = format!("cannot make the page: {error}");
            Error::new(ErrorKind::Ruleset, message).with_help(REPORT_THE_FAULT)
        })?;
        let modules = compilation.wanted_paths;
        Ok(Report {
            html,
            news,
            modules,
        })
    }
}

fn compile_common(common: &Ruleset) -> Result<Engine, String> {
    Engine::compile(common.model(), common.unicode_version())
        .map_err(|refusal| format!("in the Common LGR, {}", with_help(&refusal)))
}

/// Why a ruleset that has a meaning has no engine.
fn obstacle(findings: &[Diagnostic]) -> String {
    let lacks_data = |found: &&Diagnostic| found.code == Code::UnavailableUnicodeVersion;
    (findings.iter().find(lacks_data)).map_or_else(
        || "labels cannot be evaluated, for a reason among the findings".to_owned(),
        with_help,
    )
}

fn with_help(refusal: &Diagnostic) -> String {
    match refusal.help.first() {
        Some(help) => format!("{}; {help}", refusal.message),
        None => refusal.message.clone(),
    }
}
