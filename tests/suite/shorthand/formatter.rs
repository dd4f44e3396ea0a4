//! `fmt`: one style, with comments and meaning kept.

use std::fs;

use insta::assert_snapshot;

use super::{formatted, xml_of};
use crate::support::{Scratch, files_in, project};

const UNTIDY: &str = "

#top
meta{version 1   @comment( \"v\" )
      description \"\"\"  raw
   text  \"\"\"
unicode-version 16.0.0}



let\u{A0}$m=u+030a
type s=simp
with@tag( p,q )
{   # why

\tchar a .. z,ä ,  #umlaut
  # more
            {  U+0061   $m }##  note\u{20}

}
! final :char\"-\"
a˜b∼c
a s→b,x–>c : where a≠ ! elementOf( R ) and b=elementOf(R)
class v=[ \"a\" .. \"e\",“i” ]-!( tag:p&gc:Ll )
rule both( X,Y )=X . * Y
rule r=start( v|\"y\" ){ 1, 2 }_
|both(v,(
\"a\"
| \"b\"
))end
if “any\u{A0}variants”=‘x’or s
⇒set  label disposition to blocked
else if ! match s=>valid
rule s = \"q\"
test a-->b:s=>blocked
test a!~z
test z allocates   nothing   # none
";

#[test]
fn untidy_text_gets_the_one_style() {
    let once = formatted(UNTIDY);
    assert_snapshot!(once);
    assert_eq!(formatted(&once), once);
    assert_eq!(xml_of(&once), xml_of(UNTIDY));
}

#[test]
fn strings_and_comments_keep_their_substitutes() {
    let source = "char \"→\", \"˜\"  # “so” ⇒\u{A0}on\n";
    assert_eq!(formatted(source), source);
}

#[test]
fn the_library_and_the_examples_are_stable() {
    for file in ["stdlib", "examples"]
        .into_iter()
        .flat_map(|folder| files_in(project(folder), "lgrs"))
    {
        let source = fs::read_to_string(&file).unwrap();
        assert_eq!(formatted(&source), source, "{file}");
    }
}

#[test]
fn a_file_with_a_syntax_error_is_left_alone() {
    let scratch = Scratch::with("in.lgrs", "char   a b");
    assert_ne!(scratch.run(&["fmt", "in.lgrs"]).status, 0);
    assert_eq!(scratch.read("in.lgrs"), "char   a b");
}
