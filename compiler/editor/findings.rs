//! The compiler's diagnostics, as marks on the text.

use std::collections::BTreeMap;

use serde::Serialize;

use super::buffer::Buffer;
use super::positions::{Location, Range};
use super::workspace::Workspace;
use crate::diagnostic::{Diagnostic, Place, abridge};
use crate::pipeline::applicable_fix;
use crate::unicode::escape_for_terminal;

/// Of one code, in one ruleset.
const SHOWN: usize = 200;

/// A finding where the editor shows it.
#[derive(PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Marker {
    pub location: Location,
    pub is_error: bool,
    pub code: &'static str,
    /// With a further line for what is said of the place, and for each way forward.
    pub message: String,
    pub related: Vec<(Location, String)>,
    /// How many findings it stands for.
    pub count: usize,
    /// The title of its quick fix.
    pub fix: Option<String>,
}

impl Workspace<'_> {
    /// By URI. Every open buffer has an entry, if only an empty one.
    pub fn markers(&self) -> BTreeMap<String, Vec<Marker>> {
        let open = self.buffers.iter().map(|buffer| buffer.uri.clone());
        let mut by_file: BTreeMap<_, _> = open.map(|uri| (uri, Vec::new())).collect();
        for root in self.roots() {
            for diagnostic in abridge(&root.compilation.diagnostics, SHOWN) {
                let marker = self.marker(root, &diagnostic);
                let of_file = by_file.entry(marker.location.uri.clone()).or_default();
                // Two rulesets may find the same fault in a module that they share.
                if !of_file.contains(&marker) {
                    of_file.push(marker);
                }
            }
        }
        by_file
    }

    pub(super) fn marker(&self, root: &Buffer, diagnostic: &Diagnostic) -> Marker {
        let locate = |place: &Place| self.location(root, place.span);
        let printable = |text: &str| escape_for_terminal(text).into_owned();
        let mut message = diagnostic.message.clone();
        if !diagnostic.place.message.is_empty() {
            message += &format!("\nhere: {}", diagnostic.place.message);
        }
        for help in &diagnostic.help {
            message += &format!("\nhelp: {help}");
        }
        // A fault within the standard library is shown where the user's text is involved.
        let mut places = std::iter::once(&diagnostic.place).chain(&diagnostic.related);
        Marker {
            location: places.find_map(locate).unwrap_or_else(|| Location {
                uri: root.uri.clone(),
                range: Range::default(),
            }),
            is_error: diagnostic.is_error(),
            code: diagnostic.code.as_str(),
            message: printable(&message),
            count: diagnostic.count,
            fix: applicable_fix(diagnostic, &root.compilation.sources).map(|fix| fix.title.clone()),
            related: (diagnostic.related.iter())
                .filter_map(|place| Some((locate(place)?, printable(&place.message))))
                .collect(),
        }
    }
}
