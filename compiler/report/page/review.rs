//! A review as a page of its own.

use minijinja::{Error, Value, context};

use super::{GENERATOR, References, STYLE, environment};
use crate::review::{Remark, Review, ReviewVerdict, kinds};

pub fn render(review: &Review) -> Result<String, Error> {
    let remark = |remark: &&Remark| {
        let lines = review.lines(remark).into_iter().flatten();
        let place =
            lines.map(|line| context! { file => line.file, line => line.line, text => line.text });
        context! { message => &*remark.message, places => Value::from_iter(place) }
    };
    let check = |&(name, ref remarks): &(&'static str, Vec<Remark>)| {
        let kind = |kind: Vec<&Remark>| {
            context! { help => kind[0].help.as_deref(), remarks => Value::from_iter(kind.iter().map(remark)) }
        };
        let verdict = remarks[0].verdict;
        let colour = match verdict {
            ReviewVerdict::Pass => "proved",
            ReviewVerdict::Fail => "error",
            ReviewVerdict::Note => "other",
            ReviewVerdict::Unknown => "unknown",
        };
        context! { name, colour, verdict => verdict.to_string(), kinds => Value::from_iter(kinds(remarks).map(kind)) }
    };
    let [table, reference] = review.names();
    environment(References::default())?
        .get_template("review.html")?
        .render(context! {
            style => Value::from_safe_string(crate::source::with_lf(STYLE)),
            generator => GENERATOR,
            table,
            reference,
            summary => review.summary().join("; "),
            checks => Value::from_iter(review.checks.iter().map(check)),
        })
}
