//! The page as a reader meets it: opened from a file, in a real browser.

use serde_json::{Value, json};

use super::chromium::Tab;
use super::escaping::{DESCRIPTION, MARKUP, ruleset};
use crate::support::{Scratch, project, shared};

fn open_report(scratch: &Scratch, lgr: &str) -> Tab {
    scratch.run(&["report", lgr, "-o", "out.html"]).exits(0);
    Tab::open(&scratch.path("out.html"))
}

/// The first number of each item that is in view after typing `query`.
fn search(tab: &mut Tab, section: &str, query: &str) -> Value {
    tab.type_into(&format!("#{section} input"), query);
    tab.evaluate(&format!(
        "[...document.querySelectorAll('#{section} .item')].filter(item => item.checkVisibility())\
        .map(item => /U[+][0-9A-F]+/.exec(item.textContent)[0])"
    ))
}

#[test]
#[ignore = "needs Chromium"]
fn search_finds_glyphs_labels_numbers_names_and_contexts() {
    let scratch = Scratch::new();
    let mut tab = open_report(&scratch, project("examples/greek.lgrs").to_str().unwrap());
    for (query, expected) in [
        ("ς", json!(["U+03C2"])),
        ("-", json!(["U+002D"])),
        ("ναι", json!(["U+03B1", "U+03B9", "U+03BD"])),
        ("u+3c9", json!(["U+03C9"])),
        ("03C9", json!(["U+03C9"])),
        ("Tonos omega", json!(["U+03CE"])),
        ("word-final", json!(["U+03C2"])),
        ("(.*", json!([])),
    ] {
        assert_eq!(search(&mut tab, "repertoire", query), expected, "{query}");
    }
    let count = tab.evaluate("document.querySelector('#repertoire output').value");
    assert_eq!(count, "0 of 47");
    assert_eq!(
        search(&mut tab, "repertoire", " ")
            .as_array()
            .unwrap()
            .len(),
        47
    );
    assert_eq!(
        search(&mut tab, "variants", "plain-sigma"),
        json!(["U+03C2"])
    );
    assert_eq!(search(&mut tab, "variants", "σ"), json!(["U+03C2"]));

    let follow_link = "document.querySelector('a[href=\"#set-1\"]').click();\
        document.getElementById('set-1').checkVisibility()";
    assert_eq!(tab.evaluate(follow_link), true);
}

#[test]
#[ignore = "needs Chromium"]
fn nothing_of_a_ruleset_runs_or_loads() {
    let scratch = Scratch::with("in.xml", ruleset(MARKUP, "text/html", DESCRIPTION));
    let mut tab = open_report(&scratch, "in.xml");
    assert_eq!(
        search(&mut tab, "repertoire", "<script>"),
        json!(["U+003C"])
    );
    let state = "[typeof ran, document.scripts.length, document.images.length, \
        document.querySelectorAll('main > section').length]";
    assert_eq!(tab.evaluate(state), json!(["undefined", 1, 0, 9]));
}

#[test]
#[ignore = "needs Chromium"]
fn the_policy_would_stop_markup_that_escaping_missed() {
    let scratch = Scratch::with("in.lgrs", "char a");
    let page = scratch
        .run(&["report", "in.lgrs", "-o", "-"])
        .exits(0)
        .stdout;
    let markup = "<main><script>ran=1</script><img src=x onerror=ran=1>";
    scratch.write("out.html", page.replace("<main>", markup));
    let mut tab = Tab::open(&scratch.path("out.html"));
    let state = "[typeof ran, document.scripts.length]";
    assert_eq!(tab.evaluate(state), json!(["undefined", 2]));
}

#[test]
#[ignore = "needs Chromium and the corpus"]
fn the_chinese_lgr_is_searched_whole_and_laid_out_in_part() {
    let scratch = Scratch::new();
    let mut tab = open_report(&scratch, &shared("corpus/rz-lgr-5/chinese.xml"));
    assert!(scratch.read("out.html").len() < 4_000_000);
    assert_eq!(search(&mut tab, "repertoire", "龍"), json!(["U+9F8D"]));
    assert_eq!(search(&mut tab, "repertoire", "U+9F99"), json!(["U+9F99"]));
    assert_eq!(
        search(&mut tab, "variants", "龙").as_array().unwrap().len(),
        1
    );

    let in_view = search(&mut tab, "repertoire", "ideograph");
    assert_eq!(in_view.as_array().unwrap().len(), 500);
    let state = "[document.querySelector('#repertoire output').value, document.scripts.length]";
    assert_eq!(tab.evaluate(state), json!(["19,765 of 19,765", 1]));
}
