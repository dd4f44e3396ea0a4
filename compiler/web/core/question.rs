//! All that the page can ask.

use lgrc::internal::editor::{Position, Range};
use serde::Deserialize;

#[derive(Deserialize)]
#[serde(tag = "ask", rename_all = "camelCase", rename_all_fields = "camelCase")]
pub enum Question {
    /// Forgets all files.
    Begin(Settings),
    /// A file comes with `text` if it can be edited, and otherwise as bytes.
    Put {
        file: String,
        text: Option<String>,
    },
    /// What a file that was opened or dropped is, and which files it uses.
    Inspect {
        file: String,
    },
    Import {
        file: String,
    },
    Starter {
        language: String,
    },

    Markers,
    Hover {
        file: String,
        position: Position,
    },
    Completions {
        file: String,
        position: Position,
    },
    Definition {
        file: String,
        position: Position,
    },
    Spelling {
        file: String,
        position: Position,
        character: char,
    },
    QuickFixes {
        file: String,
        range: Range,
    },
    Formatting {
        file: String,
    },
    Repair,
    Explain {
        code: String,
    },
    Scripts,
    /// With a `query`, characters of any script.
    Characters {
        script: String,
        query: String,
        skip: usize,
    },

    Build,
    Label {
        label: String,
        variant: Option<String>,
    },
    Words {
        list: String,
    },
    Properties,
    Prove {
        property: usize,
    },
    Review {
        references: Vec<String>,
    },
    Report,
}

/// The ruleset's first file, and the options of the command line that bear on it.
#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Settings {
    pub main: String,
    pub profile: String,
    pub unicode_version: Option<String>,
    pub encoding: Option<String>,
    pub layout: Option<String>,
}
