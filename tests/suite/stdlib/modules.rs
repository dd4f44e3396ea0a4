//! Labels that each module accepts and refuses.

use crate::support::Scratch;

/// Runs `tests`, which are `test` lines without the word, against `body`.
#[track_caller]
fn holds(body: &str, tests: &[String]) {
    let tests: String = tests.iter().map(|test| format!("test {test}\n")).collect();
    let source = format!("meta {{\n  unicode-version 16.0.0\n}}\n{body}\n{tests}");
    Scratch::with("a.lgrs", source)
        .run(&["test", "a.lgrs"])
        .exits(0);
}

fn quoted(label: &str) -> String {
    format!("\"{}\"", label.escape_unicode())
}

#[track_caller]
fn judges(body: &str, valid: &[&str], invalid: &[&str]) {
    let valid = valid
        .iter()
        .map(|label| format!("{} => valid", quoted(label)));
    let invalid = invalid
        .iter()
        .map(|label| format!("{} => invalid", quoted(label)));
    holds(body, &valid.chain(invalid).collect::<Vec<_>>());
}

#[test]
fn ldh_has_the_hyphen_rule() {
    judges(
        "use std::ldh",
        &["a-b", "0a", "a--b", "abc--d", "ab-c"],
        &["-", "-a", "a-", "ab--c", "A", "a_b"],
    );
}

#[test]
fn idna_adds_only_what_is_used() {
    let scratch = Scratch::with(
        "a.lgrs",
        "use std::idna\nchar a\n!hyphen-minus-disallowed: char \"-\"\n",
    );
    let xml = scratch.run(&["build", "a.lgrs", "-o", "-"]).exits(0).stdout;
    assert_eq!(xml.matches(" name=").count(), 1);
    assert!(!xml.contains("<action") && !xml.contains("property="));
}

#[test]
fn idna_joiners_follow_a_virama_or_break_a_join() {
    // Ka and virama; beh joins both ways, alef only backwards, and fatha is transparent.
    let body = "use std::idna\nchar a, U+0915, U+094D, U+0627, U+0628, U+064E\nzwnj-context: char U+200C\nzwj-context: char U+200D";
    judges(
        body,
        &[
            "क\u{94D}\u{200C}क",
            "क\u{94D}\u{200D}",
            "\u{628}\u{200C}\u{627}",
            "\u{628}\u{64E}\u{200C}\u{64E}\u{628}",
        ],
        &[
            "क\u{200C}क",
            "\u{200D}क",
            "\u{627}\u{200C}\u{628}",
            "\u{628}\u{200C}",
            "\u{628}\u{200C}a",
            "\u{628}\u{200D}\u{628}",
        ],
    );
}

#[test]
fn idna_punctuation_needs_its_script() {
    let body = "use std::idna\nchar a, l, α, U+05D0, あ, ア, 字\nmiddle-dot-context: char U+00B7\nkeraia-context: char U+0375\n\
        geresh-context: char U+05F3\ngershayim-context: char U+05F4\nkatakana-middle-dot-context: char U+30FB";
    judges(
        body,
        &[
            "l·l",
            "\u{375}α",
            "\u{5D0}\u{5F3}",
            "\u{5D0}\u{5F4}\u{5D0}",
            "ア・ア",
            "・aあ",
            "字a・",
        ],
        &[
            "l·",
            "·l",
            "a·l",
            "α\u{375}",
            "\u{375}a",
            "\u{5F3}\u{5D0}",
            "a\u{5F3}",
            "a\u{5F4}",
            "・",
            "a・a",
        ],
    );
}

#[test]
fn idna_keeps_the_two_sets_of_arabic_digits_apart() {
    let body =
        "use std::idna\nchar U+0628\n!mixed-arabic-digits: char U+0660..U+0669, U+06F0..U+06F9";
    judges(
        body,
        &["\u{628}\u{660}\u{669}", "\u{628}\u{6F0}\u{6F9}"],
        &["\u{660}\u{6F9}", "\u{6F0}\u{628}\u{669}"],
    );
}

/// One code point of each bidi class that RFC 5893 treats differently.
const BIDI: [(char, &str); 7] = [
    ('a', "L"),
    ('\u{5D0}', "R"),
    ('\u{628}', "AL"),
    ('\u{660}', "AN"),
    ('1', "EN"),
    ('-', "ES"),
    ('\u{301}', "NSM"),
];

/// The six conditions of RFC 5893 section 2, read literally.
fn meets_bidi_rule(classes: &[&str]) -> bool {
    let has = |class| classes.contains(&class);
    let last = classes.iter().rfind(|&&class| class != "NSM");
    match classes[0] {
        "R" | "AL" => {
            !has("L")
                && matches!(last, Some(&("R" | "AL" | "EN" | "AN")))
                && !(has("EN") && has("AN"))
        }
        "L" => !has("R") && !has("AL") && !has("AN") && matches!(last, Some(&("L" | "EN"))),
        _ => false,
    }
}

#[test]
fn bidi_agrees_with_the_rfc_on_every_short_label() {
    let body = "use std::bidi\nchar a, U+05D0, U+0628, U+0660, 1, \"-\", U+0301";
    let (mut alone, mut in_bidi_domain) = (Vec::new(), Vec::new());
    for (length, number) in
        (1..=4).flat_map(|length| (0..7_usize.pow(length)).map(move |number| (length, number)))
    {
        let (label, classes): (String, Vec<&str>) = (0..length)
            .map(|place| BIDI[number / 7_usize.pow(place) % 7])
            .unzip();
        let test = |is_valid| {
            format!(
                "{} => {}",
                quoted(&label),
                if is_valid { "valid" } else { "invalid" }
            )
        };
        let is_right_to_left = classes
            .iter()
            .any(|class| ["R", "AL", "AN"].contains(class));
        alone.push(test(!is_right_to_left || meets_bidi_rule(&classes)));
        in_bidi_domain.push(test(meets_bidi_rule(&classes)));
    }
    holds(body, &alone);
    holds(
        &format!("{body}\nif match bidi-unfit-ltr-label => invalid"),
        &in_bidi_domain,
    );
}

#[test]
fn exactly_one_arabic_position_holds_at_each_place() {
    // Kaf among beh, which joins both ways, alef, which joins backwards, hamza and a fatha.
    let positions = [
        (
            "arabic-initial",
            ["\u{643}\u{628}", "\u{627}\u{643}\u{64E}\u{627}"],
        ),
        (
            "arabic-medial",
            ["\u{628}\u{643}\u{628}", "\u{628}\u{64E}\u{643}\u{627}"],
        ),
        (
            "arabic-final",
            ["\u{628}\u{643}", "\u{628}\u{643}\u{64E}\u{621}"],
        ),
        (
            "arabic-isolated",
            ["\u{643}", "\u{627}\u{64E}\u{643}\u{621}"],
        ),
    ];
    for (rule, matching) in positions {
        let others: Vec<&str> = positions
            .iter()
            .filter(|(other, _)| *other != rule)
            .flat_map(|(_, labels)| *labels)
            .collect();
        judges(
            &format!("use std::arabic\nchar U+0621, U+0627, U+0628, U+064E\n{rule}: char U+0643"),
            &matching,
            &others,
        );
    }
    let alef = "use std::arabic\nchar U+0628, U+0648\njoins-previous: char U+0627";
    judges(alef, &["\u{628}\u{627}"], &["\u{627}", "\u{648}\u{627}"]);
}

#[test]
fn root_zone_gives_each_default_disposition() {
    let body = "char a, ä, U+0301, U+0903\na ~ ä ~ α\nä a--> a\noutside α\nuse std::root-zone";
    judges(body, &["a\u{301}", "ä"], &["\u{301}a", "\u{903}a", "aα"]);
    holds(
        body,
        &[
            "ää allocates aa, aä, äa".into(),
            "aä --> äa => blocked".into(),
        ],
    );
}

#[test]
fn chinese_allocates_the_pure_forms_and_the_label_itself() {
    let body = "char C, S, T, B, X, N\nC ~ S ~ T ~ B ~ X\nC s--> S, t--> T, b--> B, r-s--> C\nuse std::chinese";
    let tests = [
        "CC allocates CS, CB, SC, SS, SB, TT, TB, BC, BS, BT, BB",
        "CC --> ST => blocked",
        "CC --> CT => blocked",
        "CC --> XS => blocked",
        "CN => allocatable",
        "CN allocates nothing",
    ];
    holds(body, &tests.map(String::from));
}

#[test]
fn no_mix_refuses_any_two_in_either_order() {
    let body = "use std::no-mix\nchar a..z\nclass early = [\"ab\"]\nrule mixed = no-mix-3(early, \"m\", \"z\")\nif match mixed => invalid";
    judges(
        body,
        &["abc", "mcm", "zz"],
        &["am", "mcb", "az", "za", "mz", "zccm"],
    );
}
