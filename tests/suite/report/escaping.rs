//! The text of a ruleset stays text, and stays visible.

use super::{assert_holds, between, body_of, section};
use crate::support::Scratch;

/// Would leave any attribute, element or comment, and then run.
pub const MARKUP: &str =
    "\"'></title></pre></svg>--><script>ran=1</script><img/src=x/onerror=ran=1>";

pub const DESCRIPTION: &str = "<h1 id='summary'>Heading</h1><script>ran=1</script>\
    <p style='position:fixed' class='item' onclick='ran=1'>kept <a href='#summary'>up</a></p>\
    <img src='picture.png' onerror='ran=1'><a href='javascript:ran=1'>a</a><a href='notes.txt'>b</a>\
    <a href='https://example.org/'>c</a><style>main{display:none}</style><iframe src='x'></iframe>\
    <svg onload='ran=1'></svg><form><input autofocus onfocus='ran=1'></form></div></section></main>";

fn for_xml(text: &str) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;");
    text.replace('>', "&gt;").replace('\'', "&apos;")
}

/// A ruleset with `text` in every field that takes free text, and findings that quote it.
pub fn ruleset(text: &str, media_type: &str, description: &str) -> String {
    let (text, description) = (for_xml(text), for_xml(description));
    format!(
        "<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><meta>
        <version comment='{text}'>{text}</version><scope type='other'>{text}</scope>
        <description type='{media_type}'>{description}</description>
        <references><reference id='0' comment='{text}'>{text}</reference></references></meta><data>
        <char cp='0022'/><char cp='0026'/>
        <char cp='003C' comment='{text}'><var cp='003E' type='blocked' comment='{text}'/></char>
        <char cp='003C 0062 003E'><var cp='0022' type='blocked' when='last'/></char><char cp='003E'/>
        </data><rules><class name='spare' comment='{text}'>003C</class>
        <rule name='last' comment='{text}'><anchor/><look-ahead><end comment='{text}'/></look-ahead></rule>
        <action disp='valid' comment='{text}'/></rules></lgr>"
    )
}

/// The markup of `html`, without the text between the tags.
fn tags(html: &str) -> Vec<&str> {
    let pieces = html.split('<').skip(1);
    pieces
        .map(|piece| piece.split('>').next().unwrap())
        .collect()
}

#[test]
fn text_in_any_field_changes_no_markup() {
    let page = |text| body_of(&ruleset(text, "text/plain", text));
    let (hostile, harmless) = (page(MARKUP), page("harmless"));
    assert_eq!(tags(&hostile), tags(&harmless));
    for id in "summary repertoire variants rules cascade description references".split(' ') {
        assert_holds(section(&hostile, id), &["&lt;script&gt;ran=1"]);
    }
    assert!(!hostile.contains("<b><"), "a member became a tag");
}

#[cfg(unix)]
#[test]
fn a_file_name_is_text_and_comes_after_the_last_policy() {
    let scratch = Scratch::with("<i>&.lgrs", "char a..b\na x--> b");
    let run = scratch.run(&["report", "<i>&.lgrs", "-o", "-"]).exits(0);
    assert!(!run.stdout.contains("<i>"));
    let (before, after) = (run.stdout.split_once("content=\"default-src 'none'\"")).unwrap();
    assert!(!before.contains(".lgrs") && !after.contains("<script"));
    assert_holds(after, &["<bdi>&lt;i&gt;&amp;.lgrs"]);
}

#[test]
fn an_html_description_keeps_only_what_is_harmless() {
    let page = body_of(&ruleset("text", "Text/HTML; charset=utf-8", DESCRIPTION));
    assert_eq!(
        between(&page, "dir=\"auto\">", "</div>\n</section>"),
        "<h3 id=\"description-summary\">Heading</h3>\
        <p>kept <a href=\"#description-summary\" rel=\"noopener noreferrer\">up</a></p>\
        <a rel=\"noopener noreferrer\">a</a><a rel=\"noopener noreferrer\">b</a>\
        <a href=\"https://example.org/\" rel=\"noopener noreferrer\">c</a>"
    );
}

#[test]
fn a_description_of_endless_tags_is_shown_as_source() {
    let page = body_of(&ruleset("text", "text/html", &"<div>".repeat(100_000)));
    assert_eq!(page.matches("&lt;div&gt;").count(), 100_000);
}

#[test]
fn marks_and_invisible_characters_can_be_seen() {
    let page = body_of("char U+0301, U+202E, {U+0915 U+094D U+200D}\nU+0301 x--> U+202E");
    assert_holds(
        &page,
        &[">◌\u{301}<", ">⬚<", ">क्⬚<", "RIGHT-TO-LEFT OVERRIDE"],
    );
    assert!(!page.contains(['\u{202E}', '\u{200D}']));
    assert_holds(&page, &["<bdi class=\"run\">◌\u{301}</bdi>"]);

    let text = "a\u{202E}b\u{200C} \u{301} e\u{301} می\u{200C}رود";
    let shown = "a\\u{202E}b\\u{200C} ◌\u{301} e\u{301} می\u{200C}رود";
    let page = body_of(&ruleset(text, "text/html", text));
    for id in ["summary", "repertoire", "description", "references"] {
        assert_holds(section(&page, id), &[shown]);
    }
}

#[test]
fn a_directional_mark_in_prose_is_left_to_do_its_work() {
    let page = body_of(&ruleset("Section \u{200E}3", "text/plain", "text"));
    assert_holds(section(&page, "repertoire"), &["Section \u{200E}3"]);
    let page = body_of("char a, U+200E\nU+200E x--> a");
    assert!(!page.contains('\u{200E}'));
}

#[test]
fn right_to_left_text_is_isolated() {
    let page = body_of("char U+05D0, U+05D1\nU+05D0 x--> U+05D1");
    for id in ["findings", "proofs", "repertoire", "variants"] {
        let pieces = section(&page, id).split('<');
        let holders: Vec<_> = pieces.filter(|piece| piece.contains('א')).collect();
        assert!(!holders.is_empty(), "{id}");
        for holder in holders {
            let is_isolating = holder.starts_with("bdi") || holder.starts_with("text");
            assert!(is_isolating && holder.ends_with(">א"), "{holder}");
        }
    }
}
