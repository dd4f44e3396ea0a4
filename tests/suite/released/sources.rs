//! Stored shorthand and XML open unchanged.

use std::fs;
use std::path::Path;

use super::{frozen, lgrc, recorder};
use crate::support::{Run, Scratch, files_in};

fn build(path: &str) -> String {
    let scratch = Scratch::new();
    let output = lgrc(&scratch, &["build", path, "--output", "-"]).output();
    Run::from(output.unwrap()).exits(0).stdout
}

#[test]
fn a_released_source_and_its_xml_both_build_to_that_xml() {
    for source in files_in(frozen("sources"), "lgrs") {
        let stored = Path::new(&source).with_extension("xml");
        if recorder().is_some() {
            fs::write(&stored, build(&source)).unwrap();
        }
        let released = fs::read_to_string(&stored).unwrap();
        let with_meta =
            released.replacen("lgr-1.0\">\n  <data>", "lgr-1.0\">\n  <meta/>\n  <data>", 1);
        for input in [&source, stored.to_str().unwrap()] {
            let built = build(input);
            if built != released {
                assert_eq!(built, with_meta, "{input}");
            }
        }
    }
}
