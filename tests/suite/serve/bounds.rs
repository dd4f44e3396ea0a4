//! Bad requests, large ones and costly ones.

use super::{FRENCH, GERMAN, Server, assert_refused, start};
use crate::support::Scratch;

#[test]
fn bad_input_gets_a_status_and_a_reason() {
    let (_folder, server) = start();
    let mut client = server.connect();
    let long = format!("/zone/de/{}", "a".repeat(5000));
    for (target, status, reason) in [
        ("/", 400, "no route"),
        ("/zone/de", 400, "no route"),
        ("/zone/de/a/b/c", 400, "no route"),
        ("/other/de/a", 404, "no set"),
        ("/zone/sv/a", 404, "no table"),
        ("/zone/de/", 404, "empty"),
        ("/zone/de/xn--zz-!", 404, "xn--zz-!"),
        ("/zone/de/-a", 404, "hyphen"),
        ("/zone/de/Ä", 404, "IDNA2008"),
        ("/zone/de/a%00", 404, "U+0000"),
        ("/zone/de/%FF", 400, "UTF-8"),
        (&long, 404, "aaa"),
        ("/zone/key", 400, "lacks `label`"),
        ("/zone/key?label=a&label=b", 400, "twice"),
        ("/zone/key?label=a&table=de", 400, "no parameter `table`"),
        ("/zone/variants?table=de&label=a&limit=0", 400, "1 to 1000"),
        (
            "/zone/variants?table=de&label=a&limit=1001",
            400,
            "1 to 1000",
        ),
        (
            "/zone/variants?table=de&label=a&disposition=free",
            400,
            "allocatable",
        ),
        ("/zone/key?label=a.de", 404, "not one label"),
        ("/zone/collisions", 405, "POST"),
    ] {
        assert_refused(client.get(target), status, reason);
    }
    assert!(
        client
            .request("PUT", "/sets", "")
            .head
            .contains("allow: GET")
    );
    for (body, status, reason) in [
        ("", 400, "no JSON object"),
        (r#"["a", ["a"]]"#, 400, "no JSON object"),
        (r#"{"label": "a"}"#, 400, "names"),
        (
            r#"{"label": "a", "names": [], "name": ["a"]}"#,
            400,
            "unknown field",
        ),
        (
            r#"{"label": "a", "names": ["b", "xn--zz-!"]}"#,
            404,
            "xn--zz-!",
        ),
        (
            r#"{"label": "ß", "names": ["ss.de"]}"#,
            404,
            "not one label",
        ),
        (r#"{"label": "ß", "names": ["ss\r"]}"#, 404, "not one label"),
        (
            r#"{"label": "ß.de", "names": ["ss"]}"#,
            404,
            "not one label",
        ),
    ] {
        assert_refused(
            client.request("POST", "/zone/collisions", body),
            status,
            reason,
        );
    }
}

#[test]
fn a_client_reaches_only_the_tables() {
    let folder = Scratch::with("served/zone/de.lgrs", GERMAN);
    for hidden in [
        "outside.lgrs",
        "served/top.lgrs",
        "served/zone/_module.lgrs",
        "served/zone/old/de.lgrs",
    ] {
        folder.write(hidden, FRENCH);
    }
    let server = Server::start(&folder.path("served"));
    let mut client = server.connect();
    for table in [
        "zone/..%2F..%2Foutside",
        "../outside",
        "./top",
        "zone/_module",
        "zone/old%2Fde",
        "zone/de.lgrs",
    ] {
        assert_refused(client.get(&format!("/{table}/a")), 404, "/sets");
    }
}

#[test]
fn large_requests_are_refused_and_half_sent_ones_hold_up_nobody() {
    let (_folder, server) = start();
    let mut stalled: Vec<_> = (0..20).map(|_| server.connect()).collect();
    stalled
        .iter_mut()
        .for_each(|client| client.send("GET /heart"));

    let mut client = server.connect();
    client.send("POST /zone/collisions HTTP/1.1\r\ncontent-length: 2000000\r\n\r\n");
    assert_refused(client.receive(), 413, "1 MB");

    let mut client = server.connect();
    let (head, size) = (
        "POST /zone/collisions HTTP/1.1\r\ntransfer-encoding: chunked",
        (1 << 20) + 1,
    );
    client.send(format!("{head}\r\n\r\n{size:x}\r\n{}", " ".repeat(size)));
    assert_refused(client.receive(), 413, "1 MB");

    let mut client = server.connect();
    client.send(format!("GET /{}", "a".repeat((64 << 10) - 5)));
    assert_eq!(client.receive().status, 431);
    assert_eq!(server.connect().get("/heartbeat").status, 200);
}

#[test]
fn a_costly_label_is_refused_while_others_are_answered() {
    // Whether a variant is valid hangs on its last 13 code points, and its length is free.
    let costly = "char a, b, aa, bb, ab, aaa\na ~ b ~ aa ~ bb ~ ab ~ aaa\n\
        rule late = \"a\" .{12} end\nif match late => invalid\n";
    let folder = Scratch::with("zone/de.lgrs", GERMAN);
    folder.write("zone/costly.lgrs", costly);
    let server = Server::start(&folder.path(""));
    let (mut heavy, mut light) = (server.connect(), server.connect());
    std::thread::scope(|scope| {
        let target = format!("/zone/counts?table=costly&label={}", "b".repeat(63));
        let waiting = scope.spawn(move || heavy.get(&target));
        let mut answered = 0;
        while !waiting.is_finished() {
            assert_eq!(
                light.get("/zone/counts?table=de&label=maße").json()["total"],
                "1"
            );
            answered += 1;
        }
        assert_refused(waiting.join().unwrap(), 422, "");
        assert!(answered > 10, "{answered}");
    });
}
