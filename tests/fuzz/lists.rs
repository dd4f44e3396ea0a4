//! Lists of labels.

use crate::api::internal::lists::{List, ListError, ListOptions};
use crate::label::{self, Unreadable, protocol};

/// A list gives the same labels however it is saved, and a label's A-label spells it.
pub fn labels(bytes: &[u8]) {
    let options = ListOptions {
        column: (bytes.len() % 4 == 1).then(|| "2".to_owned()),
        no_header: bytes.len() % 5 == 1,
        normalize: bytes.len() % 3 == 1,
        ..ListOptions::default()
    };
    let Some(labels) = read(bytes, &options) else {
        return;
    };
    for label in labels.iter().flatten() {
        if protocol::fault(label).is_none() && !label.iter().all(char::is_ascii) {
            let mut decoded = Vec::new();
            let parsed = label::parse(&label::a_label(label), &mut decoded);
            assert_eq!((parsed, &decoded), (Ok(()), label));
        }
    }
    if let Ok(text) = str::from_utf8(bytes)
        && !text.contains(['\r', '\0', '\u{FEFF}'])
    {
        let windows = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        let utf16: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(read(&utf16, &options), Some(labels));
    }
}

fn read(bytes: &[u8], options: &ListOptions) -> Option<Vec<Result<Vec<char>, Unreadable>>> {
    let mut labels = Vec::new();
    let tally = List::read("list", bytes, options).ok()?.for_each(|entry| {
        labels.push(entry.code_points.map(<[_]>::to_vec));
        Ok::<_, ListError>(())
    });
    (!tally.ok()?.passes_a_limit()).then_some(labels)
}
