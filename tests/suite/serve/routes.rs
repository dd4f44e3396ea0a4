//! What each route answers.

use serde_json::{Value, json};

use super::{Server, assert_refused, start};
use crate::support::Scratch;

#[test]
fn a_label_has_the_fields_of_lgr_server_in_any_spelling() {
    let (_folder, server) = start();
    let mut client = server.connect();
    assert_eq!(client.get("/heartbeat").body, "true");
    let expected = json!({
        "u_label": "café", "a_label": "xn--caf-dma", "code_points": [99, 97, 102, 233], "tag": "fr",
        "invalid_code_points": [], "eligible": true, "disposition": "valid",
        "index_label": "cafe", "is_index_label": false, "approx_variants": 2,
    });
    for label in ["café", "xn--caf-dma", "XN--CAF-DMA", "café?cache=1"] {
        assert_eq!(client.get(&format!("/zone/fr/{label}")).json(), expected);
    }
    let capitals = client.get("/zone/fr/Cafe").json();
    assert_eq!(
        (&capitals["a_label"], &capitals["is_index_label"]),
        (&json!("cafe"), &json!(true))
    );

    let invalid = client.get("/zone/de/éaè").json();
    assert_eq!(invalid["invalid_code_points"], json!([233, 232]));
    assert_eq!(
        (&invalid["eligible"], &invalid["index_label"]),
        (&json!(false), &Value::Null)
    );
    let many = client.get(&format!("/zone/fr/{}", "e".repeat(63))).json();
    assert_eq!(many["approx_variants"], (1_u64 << 53) - 1);
}

#[test]
fn variants_are_listed_and_tested_as_by_lgr_server() {
    let (_folder, server) = start();
    let mut client = server.connect();
    assert_eq!(
        client.get("/zone/de/aß/variants").json(),
        json!([{"u_label": "ass", "a_label": "ass", "code_points": [97, 115, 115], "disposition": "allocatable"}])
    );
    for (other, expected) in [
        ("masse", "true"),
        ("xn--mae-6ka", "true"),
        ("mase", "false"),
        ("é", "false"),
    ] {
        assert_eq!(client.get(&format!("/zone/de/maße/{other}")).body, expected);
    }
    let listed = client.get("/zone/fr/eeeeeeeeee/variants").json();
    assert_eq!(listed.as_array().unwrap().len(), 1023);
    assert_refused(client.get("/zone/fr/eeeeeeeeeeeeee/variants"), 400, "16383");
    assert_refused(
        client.get("/zone/de/é/variants"),
        404,
        "not in the repertoire",
    );
    assert_refused(client.get("/zone/de/é/e"), 404, "invalid");
}

#[test]
fn a_set_gives_tables_keys_and_collisions() {
    let (_folder, server) = start();
    let mut client = server.connect();
    for (label, tables) in [
        ("cafe", json!(["de", "fr"])),
        ("café", json!(["fr"])),
        ("éß", json!([])),
    ] {
        assert_eq!(
            client.get(&format!("/zone/tables?label={label}")).json()["tables"],
            tables
        );
    }
    let mut key =
        |label: &str| client.get(&format!("/zone/key?label={label}")).json()["key"].take();
    assert_eq!(key("éß"), key("ess"));
    assert_ne!(key("éß"), key("es"));

    let mut names = Vec::from_iter((0..3000).map(|number| format!("name{number}")));
    names.splice(
        1500..1500,
        ["MESSE", "messé", "mese", "xn--mee-6ka", "messe"].map(String::from),
    );
    for names in [&names[1499..1506], &names[..]] {
        let body = json!({"label": "messe", "names": names}).to_string();
        let answer = client.request("POST", "/zone/collisions", &body).json();
        let rows = answer["collisions"].as_array().unwrap().iter();
        let found: Vec<_> = rows.map(|row| row["name"].as_str().unwrap()).collect();
        assert_eq!(found, ["MESSE", "messé", "xn--mee-6ka", "messe"]);
    }
}

#[test]
fn counts_are_exact_and_pages_join_up() {
    let (_folder, server) = start();
    let mut client = server.connect();
    let long = "e".repeat(63);
    let counts = client
        .get(&format!("/zone/counts?table=fr&label={long}"))
        .json();
    assert_eq!(counts["counts"], json!({"blocked": "9223372036854775807"}));

    let route = "/zone/variants?table=de&label=ßaßaßaß";
    let whole = client.get(route).json();
    assert_eq!(
        (&whole["total"], &whole["next"]),
        (&json!("15"), &Value::Null)
    );
    for limit in [1, 4, 5] {
        let (mut joined, mut after) = (Vec::new(), json!(""));
        while let Some(text) = after.as_str() {
            let mut page = client
                .get(&format!("{route}&limit={limit}&after={text}"))
                .json();
            assert_ne!(page["variants"], json!([]));
            joined.append(page["variants"].as_array_mut().unwrap());
            after = page["next"].take();
        }
        assert_eq!(json!(joined), whole["variants"]);
    }
    // No page is too deep, and a variant that is too long for the DNS is marked.
    let after = "é".repeat(62);
    let route = format!("/zone/variants?table=fr&label={long}&disposition=blocked&after={after}e");
    let last = client.get(&route).json();
    assert_eq!(last["variants"][0]["u_label"], after + "é");
    assert_eq!(
        (&last["variants"][0]["a_label"], &last["next"]),
        (&Value::Null, &Value::Null)
    );
}

#[test]
fn variants_that_differ_in_index_label_still_collide() {
    let folder = Scratch::with("zone/t.lgrs", "char a..c\nb x--> a\nc x--> b\n");
    let server = Server::start(&folder.path(""));
    let mut client = server.connect();
    let mut index = |label| client.get(&format!("/zone/t/{label}")).json()["index_label"].take();
    assert_ne!(index("b"), index("c"));
    assert_eq!(client.get("/zone/t/b/c").body, "true");
}

/// Each operation is asked with the examples of its parameters.
#[test]
fn the_description_has_the_fields_that_are_served() {
    let folder = Scratch::with(
        "root-zone/und-Latn.lgrs",
        format!("{}char é\n", super::GERMAN),
    );
    let server = Server::start(&folder.path(""));
    let mut client = server.connect();
    let description = client.get("/openapi.json").json();
    let resolve = |value: &Value| match value["$ref"].as_str() {
        Some(pointer) => description.pointer(&pointer[1..]).unwrap().clone(),
        None => value.clone(),
    };
    for (path, methods) in description["paths"].as_object().unwrap() {
        let (method, operation) = methods.as_object().unwrap().iter().next().unwrap();
        let mut target = format!("{path}?");
        for parameter in operation["parameters"]
            .as_array()
            .into_iter()
            .flatten()
            .map(resolve)
        {
            let name = parameter["name"].as_str().unwrap();
            match parameter["example"].as_str() {
                Some(text) if parameter["in"] == "path" => {
                    target = target.replace(&format!("{{{name}}}"), text)
                }
                Some(text) => target += &format!("{name}={text}&"),
                None => {}
            }
        }
        let body = operation["requestBody"]["content"]["application/json"]["example"].to_string();
        let body = if method == "post" { &body } else { "" };
        let answer = client.request(&method.to_uppercase(), &target, body).json();
        let schema = &operation["responses"]["200"]["content"]["application/json"]["schema"];
        let parts = schema["allOf"]
            .as_array()
            .cloned()
            .unwrap_or(vec![schema.clone()]);
        let required = parts
            .iter()
            .filter_map(|part| resolve(part)["required"].as_array().cloned());
        let mut fields: Vec<_> = required.flatten().collect();
        fields.sort_by_key(Value::to_string);
        if !fields.is_empty() {
            let mut served: Vec<_> = answer.as_object().unwrap().keys().collect();
            served.sort();
            assert_eq!(json!(served), json!(fields), "{path}");
        }
    }
}
