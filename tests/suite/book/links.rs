//! No link is dead, and no page is out of reach.

use super::assert_none;
use super::page::Page;
use crate::support::project;

fn fault_of(link: &str, page: &Page) -> Option<&'static str> {
    let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
    let target = match file {
        "" => page.path.clone(),
        _ => page.path.with_file_name(file),
    };
    if file.starts_with("../") {
        Some("leaves the built book")
    } else if !target.exists() {
        Some("has no such file")
    } else if !anchor.is_empty() && !Page::read(target).anchors().contains(&anchor.into()) {
        Some("has no such heading")
    } else {
        None
    }
}

#[test]
fn every_relative_link_leads_somewhere() {
    let mut faults = Vec::new();
    for page in Page::all() {
        for link in page.links().iter().filter(|link| !link.contains("://")) {
            let fault = fault_of(link, &page);
            faults.extend(fault.map(|fault| format!("{}: {link} {fault}", page.name())));
        }
    }
    assert_none(&faults);
}

#[test]
fn the_summary_and_the_readme_list_every_page() {
    let summary = Page::of_book("SUMMARY.md").links();
    let readme = Page::read(project("README.md")).links();
    let mut faults = Vec::new();
    for page in Page::all() {
        let name = page.name().to_owned();
        let listed = summary.contains(&name) && readme.contains(&format!("book/src/{name}"));
        if !listed && name != "README.md" && name != "SUMMARY.md" {
            faults.push(format!("SUMMARY.md or README.md lacks {name}"));
        }
    }
    assert_none(&faults);
}
