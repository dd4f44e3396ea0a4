//! A review as text and as a page, and the choice of its reference.

use crate::api::{Error, ErrorKind, Ruleset};
use crate::pipeline::REPORT_THE_FAULT;
use crate::report::page;
use crate::review::{self, NoReference};
use crate::source::FileId;

pub use crate::api::review::{results, run};
pub use crate::review::Review;

/// The reference of the table's language, or else of its script, and a sentence that says so.
pub fn choose_reference<'a>(
    table: &Ruleset,
    candidates: &[&'a Ruleset],
) -> Result<(&'a Ruleset, String), Error> {
    let name = |at: usize| &*candidates[at].sources().file(FileId::default()).name;
    let models = Vec::from_iter(candidates.iter().map(|candidate| candidate.model()));
    let message = match review::choose_reference(table.model(), &models) {
        Ok((at, sought)) => {
            return Ok((
                candidates[at],
                format!("the reference is {}, for {sought}", name(at)),
            ));
        }
        Err(NoReference { sought, ties }) => match ties[..] {
            [first, second, ..] => {
                format!(
                    "{} and {} are both references for {sought}",
                    name(first),
                    name(second)
                )
            }
            _ => format!("no ruleset in the folder is a reference for {sought}"),
        },
    };
    Err(Error::new(ErrorKind::Argument, message)
        .with_help("name the reference's file with --reference, or leave the option out"))
}

/// One file, which needs no other.
pub fn to_page(review: &Review) -> Result<String, Error> {
    page::review::render(review).map_err(|error| {
        let message = format!("cannot make the page: {error}");
        Error::new(ErrorKind::Ruleset, message).with_help(REPORT_THE_FAULT)
    })
}
