//! Starting, loading changed files, and stopping.

use std::fs;

use serde_json::json;

use super::{FRENCH, GERMAN, Server, start};
use crate::support::Scratch;

#[test]
fn it_does_not_start_with_less_than_it_was_given() {
    let folder = Scratch::with("flat/de.lgrs", GERMAN);
    folder.write("broken/zone/de.lgrs", GERMAN);
    folder.write("broken/zone/fr.lgrs", "char a\nchar a\n");
    folder.write("sound/zone/de.lgrs", GERMAN);
    let taken = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let taken = taken.local_addr().unwrap().to_string();
    for (path, address, status, hint) in [
        ("missing", "127.0.0.1:0", 2, "cannot read missing"),
        ("flat", "127.0.0.1:0", 2, "give each set a folder"),
        ("broken", "127.0.0.1:0", 1, "fr.lgrs:2"),
        ("sound", "8080", 2, "--listen 127.0.0.1:8081"),
        ("sound", &taken, 2, "cannot listen"),
    ] {
        let run = folder
            .run(&["serve", path, "--listen", address])
            .exits(status);
        assert!(
            run.stderr.contains(hint) && run.stdout.is_empty(),
            "{run:?}"
        );
    }
}

#[test]
fn changes_are_loaded_and_a_broken_file_leaves_the_last_good_ruleset() {
    let (folder, server) = start();
    let mut client = server.connect();
    let fingerprint = client.get("/sets").json()["zone"]["key_fingerprint"].take();

    folder.write("zone/de.lgrs", format!("{GERMAN}use \"_more.lgrs\"\n"));
    client.wait_for("/sets", |sets| {
        sets["zone"]["stale_tables"] == json!(["de"])
    });
    assert_eq!(client.get("/zone/de/maße").json()["index_label"], "masse");
    for (module, label) in [("char ö\n", "ö"), ("char ü\n", "ü")] {
        folder.write("zone/_more.lgrs", module);
        client.wait_for(&format!("/zone/de/{label}"), |answer| {
            answer["eligible"] == true
        });
    }
    let zone = json!({"tables": ["de", "fr"], "stale_tables": [], "key_fingerprint": fingerprint});
    assert_eq!(client.get("/sets").json()["zone"], zone);

    folder.write("zone/it.lgrs", "char a\nchar a\n");
    client.wait_for("/sets", |sets| {
        sets["zone"]["stale_tables"] == json!(["it"]) && sets["zone"]["tables"] == zone["tables"]
    });

    folder.write("new/fr.lgrs", FRENCH);
    fs::remove_file(folder.path("zone/fr.xml")).unwrap();
    client.wait_for("/sets", |sets| {
        sets["new"]["tables"] == json!(["fr"]) && sets["zone"]["tables"] == json!(["de"])
    });
    assert_ne!(
        client.get("/sets").json()["zone"]["key_fingerprint"],
        fingerprint
    );
}

#[test]
fn a_source_outranks_the_xml_beside_it() {
    let folder = Scratch::with("zone/de.lgrs", "char a\n");
    folder.run(&["build", "zone/de.lgrs"]).exits(0);
    folder.write("zone/de.lgrs", "char a, b\n");
    let server = Server::start(&folder.path(""));
    assert_eq!(server.connect().get("/zone/de/b").json()["eligible"], true);
}

#[test]
#[cfg(unix)]
fn sigterm_lets_a_request_finish_and_ends_with_0() {
    let (_folder, mut server) = start();
    let (mut busy, mut idle) = (server.connect(), server.connect());
    idle.get("/heartbeat");
    let body = r#"{"label": "maße", "names": ["masse"]}"#;
    let length = body.len();
    busy.send(format!(
        "POST /zone/collisions HTTP/1.1\r\nexpect: 100-continue\r\ncontent-length: {length}\r\n\r\n"
    ));
    assert_eq!(busy.receive().status, 100);

    let signal = format!("kill -TERM {}", server.process.id());
    assert!(
        std::process::Command::new("sh")
            .args(["-c", &signal])
            .status()
            .unwrap()
            .success()
    );
    let has_stopped_listening = |_| {
        std::thread::sleep(std::time::Duration::from_millis(20));
        std::net::TcpStream::connect(&server.address).is_err()
    };
    assert!((0..400).any(has_stopped_listening));
    busy.send(body);
    assert_eq!(busy.receive().json()["collisions"][0]["name"], "masse");
    assert_eq!(server.process.wait().unwrap().code(), Some(0));
}
