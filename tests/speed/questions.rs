//! What can be asked about one label, and how long the answer takes once the ruleset is loaded.

use std::hint::black_box;
use std::time::Instant;

use lgrc::internal::labels::{Argument, trace};
use lgrc::{Application, Disposition, Engine, Label, Ruleset, Zone};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Question {
    Eval,
    Count,
    FirstFive,
    Allocatable,
    Candidate,
    Explain,
    Apply,
}

impl Question {
    pub const ALL: [Self; 7] = [
        Self::Eval,
        Self::Count,
        Self::FirstFive,
        Self::Allocatable,
        Self::Candidate,
        Self::Explain,
        Self::Apply,
    ];
}

pub struct Table {
    ruleset: Ruleset,
    engine: Engine,
    zone: Zone,
}

impl Table {
    pub fn load(path: &str) -> Option<Self> {
        let ruleset = Ruleset::from_path(path).ok()?;
        let engine = ruleset.engine().ok()?;
        let zone = Zone::new("table", &engine);
        Some(Self {
            ruleset,
            engine,
            zone,
        })
    }

    /// Where a question needs a second label, it gets the index label, which is mostly a variant.
    /// A refusal at the work limit is infinitely slow.
    pub fn seconds(&self, question: Question, label: &Label) -> f64 {
        let other = (self.engine.index_label(label)).unwrap_or_else(|| label.clone());
        let start = Instant::now();
        match self.answer(question, label, &other) {
            Ok(()) => start.elapsed().as_secs_f64(),
            Err(_) => f64::INFINITY,
        }
    }

    fn answer(&self, question: Question, label: &Label, other: &Label) -> Result<(), lgrc::Error> {
        let engine = &self.engine;
        let first_five = |all: lgrc::Variants| drop(black_box(Vec::from_iter(all.iter().take(5))));
        match question {
            Question::Eval => drop(black_box(engine.evaluate(label).reason())),
            Question::Count => drop(black_box(engine.variants(label)?.counts())),
            Question::FirstFive => first_five(engine.variants(label)?),
            Question::Allocatable => {
                first_five(engine.variants_with(label, &Disposition::Allocatable)?);
            }
            Question::Candidate => drop(black_box(engine.candidate(label, other)?)),
            Question::Explain => {
                let [label, other] = [label, other].map(|text| Argument::new(&text.to_string()));
                black_box(trace(&self.ruleset, engine, &label, Some(&other))?.render());
            }
            Question::Apply => {
                let mut application = Application::new(label.clone());
                application.idna = false;
                black_box(self.zone.apply(&application, [other])?);
            }
        }
        Ok(())
    }
}
