//! From an HTTP request to a question. lgr_server has every path of three or more segments, so
//! ours have two, and take their arguments in the query.

use std::collections::BTreeMap;
use std::time::Duration;

use http_body_util::{BodyExt, LengthLimitError, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::{Method, Request, StatusCode};
use percent_encoding::percent_decode_str;
use tokio::time::timeout;

use super::question::{AboutLabel, Question};
use super::reply::Refusal;
use crate::api::Disposition;

const BODY_BYTES: usize = 1 << 20;
const BODY_TIME: Duration = Duration::from_secs(10);
const USUAL_PAGE: usize = 100;
const LARGEST_PAGE: usize = 1_000;

pub async fn read(request: Request<Incoming>) -> Result<Question, Refusal> {
    let (head, body) = request.into_parts();
    let path = head.uri.path();
    let segments = path.split('/').skip(1).map(decode);
    let segments = segments.collect::<Result<Vec<_>, _>>()?;
    let segments: Vec<_> = segments.iter().map(String::as_str).collect();
    if let [set, "collisions"] = segments[..] {
        if head.method != Method::POST {
            return Err(Refusal::wrong_method("POST"));
        }
        let body = read_body(body).await?;
        return Ok(Question::Collisions {
            set: set.to_owned(),
            body,
        });
    }
    if head.method != Method::GET && head.method != Method::HEAD {
        return Err(Refusal::wrong_method("GET, HEAD"));
    }
    let about = |set: &str, tag: &str, label: &str, about| Question::InTable {
        set: set.to_owned(),
        tag: tag.to_owned(),
        label: label.to_owned(),
        about,
    };
    Ok(match segments[..] {
        ["heartbeat"] | ["heartbeat", ""] => Question::Heartbeat,
        ["openapi.json"] => Question::Description,
        ["sets"] => Question::Sets,
        [set, tag, label] => about(set, tag, label, AboutLabel::Summary),
        [set, tag, label, "variants"] | [set, tag, label, "variants", ""] => {
            about(set, tag, label, AboutLabel::AllVariants)
        }
        [set, tag, label, other] | [set, tag, label, other, ""] => {
            about(set, tag, label, AboutLabel::CollidesWith(other.to_owned()))
        }
        [set, route @ ("tables" | "key" | "counts" | "variants")] => {
            let mut query = Query::parse(head.uri.query().unwrap_or_default())?;
            let (set, label) = (set.to_owned(), query.require("label")?);
            let question = match route {
                "tables" => Question::Tables { set, label },
                "key" => Question::Key { set, label },
                "counts" => about(&set, &query.require("table")?, &label, AboutLabel::Counts),
                _ => about(&set, &query.require("table")?, &label, query.page()?),
            };
            query.finish()?;
            question
        }
        _ => {
            let message = format!("`{path}` is no route; /openapi.json describes them all");
            return Err(Refusal::malformed(message));
        }
    })
}

fn decode(text: &str) -> Result<String, Refusal> {
    let decoded = percent_decode_str(text).decode_utf8();
    let refusal = |_| Refusal::malformed(format!("`{text}` is not percent-encoded UTF-8"));
    decoded.map(Into::into).map_err(refusal)
}

async fn read_body(body: Incoming) -> Result<Bytes, Refusal> {
    let too_large = || {
        let message = format!(
            "the body is over {} MB; send the names in parts",
            BODY_BYTES >> 20
        );
        Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, message)
    };
    let announced = body.size_hint().lower();
    let mut body = Limited::new(body, BODY_BYTES);
    if announced > BODY_BYTES as u64 {
        return Err(too_large());
    }
    match timeout(BODY_TIME, (&mut body).collect()).await {
        Ok(Ok(collected)) => Ok(collected.to_bytes()),
        Ok(Err(error)) if error.is::<LengthLimitError>() => Err(too_large()),
        Ok(Err(error)) => Err(Refusal::malformed(error)),
        Err(_) => {
            let message = format!("the body did not arrive in {} seconds", BODY_TIME.as_secs());
            Err(Refusal::new(StatusCode::REQUEST_TIMEOUT, message))
        }
    }
}

/// The parameters that have not been asked for yet.
struct Query(BTreeMap<String, String>);

impl Query {
    fn parse(text: &str) -> Result<Self, Refusal> {
        let mut parameters = BTreeMap::new();
        for pair in text
            .replace('+', " ")
            .split('&')
            .filter(|pair| !pair.is_empty())
        {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            if parameters.insert(decode(name)?, decode(value)?).is_some() {
                return Err(Refusal::malformed(format!("`{name}` is given twice")));
            }
        }
        Ok(Self(parameters))
    }

    fn require(&mut self, name: &str) -> Result<String, Refusal> {
        let missing = || Refusal::malformed(format!("the query lacks `{name}`"));
        self.0.remove(name).ok_or_else(missing)
    }

    fn page(&mut self) -> Result<AboutLabel, Refusal> {
        let disposition = match self.0.remove("disposition").as_deref() {
            None | Some("allocatable") => Disposition::Allocatable,
            Some("activated") => Disposition::Activated,
            Some("blocked") => Disposition::Blocked,
            Some("valid") => Disposition::Valid,
            Some(_) => {
                return Err(Refusal::malformed(
                    "`disposition` is allocatable, activated, blocked or valid",
                ));
            }
        };
        let limit = self
            .0
            .remove("limit")
            .map_or(Ok(USUAL_PAGE), |text| text.parse());
        let Ok(limit @ 1..=LARGEST_PAGE) = limit else {
            return Err(Refusal::malformed(format!(
                "`limit` is a number from 1 to {LARGEST_PAGE}"
            )));
        };
        let after = self.0.remove("after").unwrap_or_default();
        Ok(AboutLabel::Page {
            disposition,
            after,
            limit,
        })
    }

    /// A misspelt parameter must not pass for one that was left out.
    fn finish(self) -> Result<(), Refusal> {
        self.0.keys().next().map_or(Ok(()), |name| {
            Err(Refusal::malformed(format!(
                "this route has no parameter `{name}`"
            )))
        })
    }
}
