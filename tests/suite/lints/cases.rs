//! The faulty files of `tests/cases/lints`, and the messages as people read them.

use std::fs;
use std::path::Path;

use super::{findings_in, kinds};
use crate::support::{Scratch, files_in, project};

#[test]
fn each_case_reports_what_its_first_line_says() {
    for path in files_in(project("tests/cases/lints"), "lgrs") {
        let source = fs::read_to_string(&path).unwrap();
        let stem = Path::new(&path).file_stem().unwrap().to_str().unwrap();
        let name = format!("{stem}.lgrs");
        let scratch = Scratch::with(&name, &source);

        let expected = source
            .lines()
            .next()
            .unwrap()
            .strip_prefix("# expect: ")
            .unwrap();
        let findings = findings_in(&scratch, &name, &[]);
        let index = kinds(&findings).iter().position(|kind| kind == expected);
        let finding = &findings[index.unwrap_or_else(|| panic!("{name}: {findings:?}"))];
        assert!(finding["line"].as_u64().unwrap() > 1, "{name}: {finding}");

        let message = scratch.run(&["check", &name]).stdout;
        insta::assert_snapshot!(stem, format!("{source}\n----\n{message}"));
    }
}

#[test]
fn findings_in_xml_give_the_xml_to_add() {
    let scratch = Scratch::with(
        "a.xml",
        r#"<lgr xmlns="urn:ietf:params:xml:ns:lgr-1.0">
  <data>
    <char cp="0061">
      <var cp="00E4" not-when="last" type="blocked"/>
    </char>
    <char cp="00E4"/>
    <char cp="0430">
      <var cp="0430" type="out-of-repertoire-var"/>
    </char>
  </data>
  <rules>
    <rule name="last"><anchor/><look-ahead><end/></look-ahead></rule>
  </rules>
</lgr>
"#,
    );
    insta::assert_snapshot!(scratch.run(&["check", "a.xml"]).exits(1).stdout);
}
