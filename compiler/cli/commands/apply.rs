//! `lgrc apply`: the three steps of the Root Zone LGR overview, section 5.4.

use std::path::PathBuf;

use indexmap::IndexSet;
use serde::Serialize;

use crate::cli::context::Context;
use crate::cli::format::Format;
use crate::cli::labels::rows::string;
use crate::cli::labels::{
    Judge, List, ListArgs, candidate_reason, census, label_argument, reason_for, too_much_work,
};
use crate::cli::outcome::{CommandResult, Failure, Outcome};
use crate::cli::render::{escape, json_line};
use crate::cli::terminal;
use crate::engine::{Engine, Scratch};
use crate::label::Unreadable;
use crate::model::standard::{ACTIVATED, ALLOCATABLE, BLOCKED, INVALID, VALID};

/// Process an application: validity, collisions, and the variants applied for
#[derive(clap::Args)]
#[command(after_help = "Example:
  lgrc apply latin.xml straße --common common.xml --against tlds.txt --candidate strasse

Exit status 1 means that a step says no.")]
pub struct Args {
    /// The ruleset of the script that the label is applied for in
    element: PathBuf,

    /// A U-label, an A-label, or code points as in "U+0061 U+0062"
    label: String,

    /// The ruleset that gives index labels for all scripts
    #[arg(long, value_name = "LGR")]
    common: PathBuf,

    /// The existing labels, one a line; `-` is standard input
    #[arg(long, value_name = "FILE")]
    against: Option<PathBuf>,

    /// A variant that is applied for too; may be repeated
    #[arg(long, value_name = "LABEL", allow_hyphen_values = true)]
    candidate: Vec<String>,

    #[command(flatten)]
    list: ListArgs,

    /// Also apply the checks of IDNA2008: length, NFC, hyphens, code points and the bidi rule
    #[arg(long)]
    idna: bool,

    /// How results are written
    #[arg(long, default_value = "human")]
    format: Format,
}

#[derive(Default, Serialize)]
struct Step<'a> {
    step: u8,
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    variant: Option<String>,
    passed: bool,
    /// `None` for a candidate that is no variant, and where collisions are undecided.
    disposition: Option<&'a str>,
    index: Option<String>,
    collisions: Vec<String>,
    reason: String,
}

/// A label's index label under the Common LGR, and the existing labels that share it.
struct Standing {
    index: Option<Vec<char>>,
    rivals: IndexSet<String>,
}

pub fn run(args: Args, context: &Context) -> CommandResult {
    let element = context.engine(context.load(&args.element)?)?;
    let common = context.engine(context.load(&args.common)?)?;
    let existing = args.against.as_deref();
    let existing = existing.map(|path| List::open(path, &args.list, context.encoding));
    let existing = existing.transpose()?;
    let texts = std::iter::once(&args.label).chain(&args.candidate);
    let labels = texts.map(|text| label_argument(text, args.list.normalize));
    let labels = labels.collect::<Result<Vec<_>, _>>()?;

    let mut steps = vec![validity(element, &labels[0], &args)];
    let mut outcome = Outcome::Done;
    if let (true, Ok(label)) = (steps[0].passed, &labels[0]) {
        let mut standings: Vec<_> = labels.iter().map(|own| Standing::of(common, own)).collect();
        if standings[0].index.is_none() {
            return Err(not_covered(common, label));
        }
        if let Some(existing) = existing {
            outcome = find_rivals(common, existing, &mut standings)?;
        }
        steps.push(collision(&steps[0], &standings[0], outcome, &args));
        let candidates = args.candidate.iter().zip(&labels[1..]).zip(&standings[1..]);
        let is_free = steps[1].passed;
        for ((text, candidate), standing) in candidates.filter(|_| is_free) {
            let mut step = allocation(element, label, candidate, args.idna)?;
            step.variant.get_or_insert_with(|| text.clone());
            // The index labels of variants should agree, but not every ruleset sees to that.
            standing.enter_in(&mut step);
            steps.push(step);
        }
    }
    terminal::print(
        steps
            .iter()
            .map(|step| step.render(args.format))
            .collect::<String>(),
    )?;
    let is_granted = steps.iter().all(|step| step.passed);
    Ok(outcome.max(if is_granted {
        Outcome::Done
    } else {
        Outcome::Faulty
    }))
}

type Read = Result<Vec<char>, Unreadable>;

fn validity<'e>(element: &'e Engine, label: &Read, args: &Args) -> Step<'e> {
    let (mut judge, label) = (
        Judge::new(element, args.idna),
        label.as_deref().map_err(Clone::clone),
    );
    let judgement = judge.judge(&label);
    let disposition = element.cascade.name(judgement.disposition);
    Step {
        step: 1,
        label: label.as_deref().map_or_else(|_| args.label.clone(), string),
        passed: [VALID, ALLOCATABLE, ACTIVATED].contains(&disposition),
        disposition: Some(disposition),
        reason: judgement.reason(),
        ..Step::default()
    }
}

fn collision<'e>(first: &Step<'e>, standing: &Standing, reading: Outcome, args: &Args) -> Step<'e> {
    let index = string(standing.index.as_deref().unwrap_or_default());
    let mut step = Step {
        step: 2,
        label: first.label.clone(),
        passed: true,
        disposition: first.disposition,
        reason: match args.against {
            Some(_) => format!("no existing label has its index label, {index}"),
            None => format!(
                "its index label is {index}; without --against, it was compared with nothing"
            ),
        },
        ..Step::default()
    };
    standing.enter_in(&mut step);
    if step.passed && reading != Outcome::Done {
        (step.passed, step.disposition) = (false, None);
        step.reason =
            format!("its index label is {index}, but some existing labels cannot be read");
    }
    step
}

fn allocation<'e>(
    element: &'e Engine,
    label: &[char],
    candidate: &Read,
    idna: bool,
) -> Result<Step<'e>, Failure> {
    let mut step = Step {
        step: 3,
        label: string(label),
        ..Step::default()
    };
    let own = match candidate {
        Ok(own) => own,
        Err(fault) => {
            return Ok(Step {
                reason: fault.to_string(),
                ..step
            });
        }
    };
    let derivations = element
        .candidate(label, own)
        .map_err(too_much_work(label))?;
    let disposition = derivations.as_ref().and_then(|all| all.disposition());
    step.variant = Some(string(own));
    step.disposition = disposition.map(|own| element.cascade.name(own));
    step.reason = candidate_reason(element, label, own, derivations.as_ref());
    step.passed = matches!(step.disposition, Some(ALLOCATABLE | ACTIVATED));

    let (mut judge, own) = (Judge::new(element, idna), Ok(&own[..]));
    let as_a_label = judge.judge(&own);
    if step.passed && !as_a_label.is_valid() {
        (step.passed, step.disposition) = (false, Some(INVALID));
        step.reason = format!(
            "it is a variant, but not a valid label: {}",
            as_a_label.reason()
        );
    }
    Ok(step)
}

fn find_rivals(common: &Engine, existing: List, standings: &mut [Standing]) -> CommandResult {
    let wanted: Vec<_> = standings.iter().map(|own| own.index.clone()).collect();
    let compare = |found: &mut Vec<(usize, String)>, label: &[char], index: &[char]| {
        let sharing = (0..wanted.len()).filter(|&own| wanted[own].as_deref() == Some(index));
        found.extend(sharing.map(|own| (own, string(label))));
    };
    census::take(common, existing, compare, |found| {
        for (own, rival) in found {
            standings[own].rivals.insert(rival);
        }
    })
}

fn not_covered(common: &Engine, label: &[char]) -> Failure {
    let (name, reason) = (string(label), reason_for(common, label));
    Failure::new(format!(
        "`{name}` has no index label under the Common LGR: {reason}"
    ))
    .help("give a Common LGR that includes this element; `lgrc merge` makes one")
}

impl Standing {
    fn of(common: &Engine, label: &Read) -> Self {
        let (label, mut scratch) = (label.as_deref().unwrap_or_default(), Scratch::default());
        Self {
            index: common.index_label(label, &mut scratch).map(<[_]>::to_vec),
            rivals: IndexSet::new(),
        }
    }

    /// Blocks a step that had passed so far, if there are rivals.
    fn enter_in(&self, step: &mut Step) {
        let index = string(self.index.as_deref().unwrap_or_default());
        step.collisions = self.rivals.iter().cloned().collect();
        if step.passed && !self.rivals.is_empty() {
            let rivals = step.collisions.join(", ");
            (step.passed, step.disposition) = (false, Some(BLOCKED));
            step.reason =
                format!("it collides with the existing {rivals}, by the index label {index}");
        }
        step.index = self.index.is_some().then_some(index);
    }
}

impl Step<'_> {
    fn render(&self, format: Format) -> String {
        if let Format::Json = format {
            return json_line(self);
        }
        let (topic, answer) = match (self.step, self.disposition) {
            (1, own) => ("validity", own),
            (2, _) if self.passed => ("collisions", Some("free")),
            (2, own) => ("collisions", own.or(Some("undecided"))),
            (_, own) => ("variants", own),
        };
        let name = self.variant.as_ref().unwrap_or(&self.label);
        let answer = answer.unwrap_or("not a variant");
        let line = format!(
            "step {}, {topic}: {name} is {answer}; {}",
            self.step, self.reason
        );
        format!("{}\n", escape(&line))
    }
}
