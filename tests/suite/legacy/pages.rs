//! Tables on web pages.

use super::{case, convert, refusal};
use crate::support::Scratch;

#[test]
fn the_table_is_read_whatever_markup_holds_it() {
    for page in [
        &case("table-page.html")[..],
        b"<HTML><P>Our table<BR>U&#43;002D<BR>U+0061&nbsp;a",
        b"<?xml version='1.0'?><!-- <lgr> --><html><script>a<b; U+0062</script><ul><li>U+002D<li><b>U+</b>0061</ul>",
        b"<table><tr><td>Home</td><td><pre>\nU+002D\nU+0061\n</pre></td></tr></table>",
        b"<table><tr><td>U+002D<td>-<td>HYPHEN-MINUS<tr><td>U+0061<td>a<td>LATIN SMALL LETTER A</table>",
        b"<html><meta charset=iso-8859-1><h1>F\xFCr alle</h1><table><tr><th>Code point<th>Name<tr><td>002D<td><tr><td>0061<td></table>",
    ] {
        assert_eq!(convert(page).contents().repertoire(), "- a");
    }
}

#[test]
fn a_cell_that_spans_rows_counts_for_each() {
    let table = convert(
        "<table><tr><th>Code point</th><th>Variant</th></tr>\
         <tr><td rowspan=2>U+0061</td><td>U+0062</td></tr><tr><td>U+0063</td></tr>\
         <tr><td>U+0062</td><td>U+0061<br>U+0063</td></tr>\
         <tr><td>U+0063</td><td>U+0061, U+0062</td></tr></table>",
    );
    assert_eq!(table.contents().mappings.len(), 6);
}

#[test]
fn a_fault_is_reported_on_its_line_of_the_page() {
    let message = refusal("<html>\n<head>\n</head>\n<pre>\nU+0061\nU+00G2\n</pre>", 1);
    assert!(message.contains("line 6 cannot be read"), "{message}");
    assert!(refusal("<html><p>Not found</p></html>", 1).contains("shows no table"));
}

#[test]
fn other_commands_point_to_import() {
    for name in [
        "table-page.html",
        "sheet-commas.csv",
        "draft-table.xml",
        "prose-keyword.txt",
    ] {
        let run = Scratch::with(name, case(name)).run(&["stats", name]);
        assert!(
            run.status != 0 && run.stderr.contains("lgrc import"),
            "{name}"
        );
    }
}

#[test]
fn what_is_struck_out_is_no_entry() {
    for page in [
        "<table><tr><th>Code point<th>Name<tr><td>U+0061<td><tr><td><del>U+0062</del><td></table>",
        "<ul><li>U+0061<li><s>U&#43;0062</s></ul>",
        "<pre>U+0061\n\n<strike>U+0062\nU+0063</strike></pre>",
        "<table><tr><th>Code point<th>Variant<tr><td>U+0061<td><del>U+0062</del></table>",
    ] {
        let run = Scratch::with("page", page).run(&["import", "page"]);
        assert!(run.stderr.contains("[struck out] U+0062"), "{run:?}");
        let mut statements = run.stdout.lines().filter(|line| !line.starts_with('#'));
        assert!(
            statements.all(|line| ["", "char a"].contains(&line)),
            "{run:?}"
        );
    }
}
