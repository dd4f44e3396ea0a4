//! What each section shows.

use super::{assert_holds, between, body_of, section, words};

/// The label of each arrow, with `<` and `>` for its heads and `?` if it is dashed.
fn arrows(page: &str) -> Vec<String> {
    let arrow = |line: &str| {
        let sign = |markup, sign| if line.contains(markup) { sign } else { "" };
        let (back, forth) = (sign("l10 ", "<"), sign("l-10 ", ">"));
        format!("{back}{}{forth}{}", words(line), sign(" conditional", "?"))
    };
    let lines = page.lines().filter(|line| line.contains("\"shaft\""));
    lines.map(arrow).collect()
}

#[test]
fn the_summary_counts_and_each_link_has_a_target() {
    let page = body_of("rule last = _ end\nchar a..z, ss\nlast: char ß\nß ~ ss");
    assert_holds(
        &words(section(&page, "summary")),
        &["Code points27", "Sequences1", "Variant sets1", "Mappings2"],
    );
    assert_holds(&page, &["href=\"#rule-last\"", "href=\"#set-1\""]);
    for link in page.split("href=\"#").skip(1) {
        let id = format!("id=\"{}\"", link.split('"').next().unwrap());
        assert_eq!(page.matches(&id).count(), 1, "{id}");
    }
}

#[test]
fn a_row_holds_all_that_is_said_of_a_member() {
    let page = body_of(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'>\
        <meta><references><reference id='7'>A primer</reference></references></meta><data>\
        <char cp='00E4' tag='vowel front' ref='7' not-when='last' comment='umlaut'>\
        <var cp='00E4' type='r-kept'/></char></data>\
        <rules><rule name='last'><anchor/><look-ahead><end/></look-ahead></rule>\
        <action disp='blocked' any-variant='r-kept'/><action disp='valid'/></rules></lgr>",
    );
    assert_eq!(
        words(between(&page, "<tr class=\"item\">", "</tr>")),
        "ä U+00E4 LATIN SMALL LETTER A WITH DIAERESIS umlaut Latin front, vowel not when last ↺ r-kept [7]"
    );
    assert_holds(
        &words(&page),
        &[
            "rule last = _ end",
            "if any-variant = r-kept =&gt; blocked else =&gt; valid",
            "[7] A primer",
        ],
    );
}

#[test]
fn the_title_is_the_best_that_the_ruleset_offers() {
    let html = "description \"text/html\" \"<h1>Fish <i>&amp;</i>\\nchips</h1><p>More\"";
    for (meta, title) in [
        (html, "Fish &amp; chips"),
        ("description \"Tea & cake\\n\\nMore\"", "Tea &amp; cake"),
        ("version 1 @comment(\"Second try\")", "Second try"),
        (
            "description \"One long\\nsentence\"",
            "Rules for the Greek script",
        ),
    ] {
        let page = body_of(&format!("meta {{\n  {meta}\n}}\nchar a, α..ω, 0..9"));
        assert_eq!(words(between(&page, "<h1>", "</h1>")), title);
    }
}

#[test]
fn the_description_comes_first_and_findings_last_by_kind() {
    let page = body_of(
        "meta {\n  description \"Mine\"\n}\nchar a..c\n\
        rule one = start\nrule two = end\na x--> b",
    );
    let sections = page.split("<section id=\"").skip(1);
    let ids: Vec<_> = sections
        .map(|rest| rest.split('"').next().unwrap())
        .collect();
    assert_eq!(
        ids.join(" "),
        "summary description repertoire variants rules cascade proofs findings"
    );
    let findings = words(section(&page, "findings"));
    let (errors, _) = findings
        .split_once("warning unused-definition 2 findings")
        .unwrap();
    assert_holds(errors, &["error asymmetric"]);
}

#[test]
fn a_class_lists_its_members_in_the_repertoire() {
    let page = body_of(
        "meta {\n  unicode-version 16.0.0\n}\nchar a, e @tag(vowel)\nchar b, c, 1\n\
        class consonant = [gc:Ll - tag:vowel]\nclass none = [\"z\"]\n\
        rule odd = consonant [gc:Nd] none\nif match odd => invalid",
    );
    assert_holds(
        &words(section(&page, "rules")),
        &[
            "2 of the repertoire's code points b U+0062 c U+0063 class none",
            "None of the repertoire's code points rule odd",
            "[gc:Nd] 1 of the repertoire's code points 1 U+0031",
        ],
    );
}

#[test]
fn citations_and_addresses_are_links() {
    let page = body_of(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><meta><description type='text/html'>\
        <![CDATA[<p title='[7]'>See [7], [8] and <a href='https://example.org/'>[7]</a>]]>\
        </description><references>\
        <reference id='7'>A primer (https://example.org/?a&amp;b).</reference></references></meta>\
        <data><char cp='0061' ref='7' comment='As in [7]'/></data>\
        <rules><action disp='valid' ref='7'/></rules></lgr>",
    );
    for (id, links) in [("description", 1), ("repertoire", 2), ("cascade", 1)] {
        let found = section(&page, id).matches("<a href=\"#ref-7\">[7]</a>");
        assert_eq!(found.count(), links, "{id}");
    }
    assert_holds(
        &section(&page, "references").replace("&#x2f;", "/"),
        &[
            "<dt id=\"ref-7\">",
            "(<a href=\"https://example.org/?a&amp;b\"",
            "</a>).",
        ],
    );
}

#[test]
fn long_lists_say_once_what_their_items_share() {
    let page = body_of("char U+4E00..U+51E7 @tag(common)\nchar a @tag(rare)\n");
    assert_holds(
        &words(section(&page, "repertoire")),
        &[
            "a U+0061 LATIN SMALL LETTER A note 1",
            "一 U+4E00 note 2",
            "Script Latin · Tags rare CJK UNIFIED IDEOGRAPH · Script Han · Tags common",
        ],
    );
    let pair = |low: u32| format!("U+{low:X} ~ U+{:X} @comment(\"alike\")\n", low + 1);
    let page = body_of(&(0x4E00..0x51EA).step_by(2).map(pair).collect::<String>());
    let sets = section(&page, "variants");
    assert_eq!(sets.matches("class=\"item\"").count(), 501);
    assert_eq!(sets.matches("alike").count(), 1);
    assert_holds(&words(sets), &["Set 1一 U+4E00 → 丁 U+4E01 blocked note 1"]);
}

#[test]
fn arrows_show_direction_type_and_context() {
    let arrows_of = |mappings| {
        arrows(&body_of(&format!(
            "char a..c\nrule last = _ end\n{mappings}"
        )))
    };
    assert_eq!(arrows_of("a ~ b"), ["<blocked>"]);
    assert_eq!(arrows_of("b --> a"), ["<(untyped)"]);
    assert_eq!(arrows_of("a ~ b\na a--> b"), ["allocatable>", "<blocked"]);
    assert_eq!(arrows_of("last: a ~ b"), ["<blocked¹>?"]);
    assert_eq!(
        arrows_of("last: a a--> b\n!last: a x--> b"),
        ["allocatable¹, blocked²>?"]
    );
    // The arrow between the second and the third is drawn from the third, which is to the left.
    assert_eq!(
        arrows_of("a x--> b\nb a--> c"),
        ["blocked>", "<allocatable"]
    );
}

#[test]
fn footnotes_hold_contexts_and_long_types() {
    let page = body_of(
        "char a\noutside b\nrule last = _ end\n\
        !last: a a-type-that-is-too-long-for-an-arrow--> b",
    );
    assert_eq!(arrows(&page), ["see ²>?"]);
    assert_holds(
        section(&page, "variants"),
        &[
            "<li>not when last</li><li>a-type-that-is-too-long-for-an-arrow¹</li>",
            "<rect class=\"outside\"",
            "↺ out-of-repertoire-var</text>",
        ],
    );
}

#[test]
fn a_big_set_is_a_table() {
    let page = body_of("char a..e\na ~ b ~ c ~ d ~ e\ne a--> a");
    assert!(!page.contains("<svg"));
    assert_holds(
        &words(between(&page, "<details open>", "</details>")),
        &[
            "a U+0061 b U+0062 c U+0063 d U+0064 e U+0065 blocked",
            "e U+0065 a U+0061 allocatable",
        ],
    );
}

#[test]
fn each_null_variant_stays_in_its_own_set() {
    let page = body_of(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><data>\
        <char cp=''><var cp='0061' type='one'/><var cp='0062' type='two'/></char>\
        <char cp='0061'><var cp='' type='one'/></char>\
        <char cp='0062'><var cp='' type='two'/></char></data></lgr>",
    );
    assert_eq!(arrows(&page), ["<one>", "<two>"]);
    let first = words(between(&page, "id=\"set-1\"", "</article>"));
    assert!(first.contains("∅ nothing") && !first.contains("two"));
}

#[test]
fn a_long_repertoire_is_folded_and_whole() {
    let page = body_of("char U+4E00..U+51E8");
    let repertoire = section(&page, "repertoire");
    assert_eq!(repertoire.matches("class=\"item\"").count(), 1_001);
    assert_eq!(repertoire.matches("class=\"block\"").count(), 3);
    assert_eq!(repertoire.matches("class=\"block\" open").count(), 1);
    assert_holds(&page, &["<dd>1,001</dd>", "U+4FF4 to U+51E7"]);
}
