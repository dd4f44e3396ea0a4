//! `lgrc serve`, over real connections on the loopback address.

mod bounds;
mod client;
mod corpus;
mod life;
mod routes;

use client::{Response, Server};

use crate::support::Scratch;

const GERMAN: &str = "use std::ldh\nchar ä, ß, ss\nß ~ ss\nß a--> ss\n";
const FRENCH: &str = "use std::ldh\nchar é\né ~ e\n";

/// The set `zone`, with the tables `de` in shorthand and `fr` in XML.
fn start() -> (Scratch, Server) {
    let folder = Scratch::with("zone/de.lgrs", GERMAN);
    folder.write(
        "zone/fr.xml",
        lgrc::Ruleset::from_text(FRENCH).unwrap().to_xml(),
    );
    let server = Server::start(&folder.path(""));
    (folder, server)
}

#[track_caller]
fn assert_refused(response: Response, status: u16, reason: &str) {
    let body: serde_json::Value = serde_json::from_str(&response.body).unwrap();
    assert_eq!(
        (response.status, &body["error"]),
        (status, &status.into()),
        "{body}"
    );
    assert!(body["message"].as_str().unwrap().contains(reason), "{body}");
}
