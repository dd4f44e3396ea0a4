//! Lists of labels.

use lgrc::Label;
use lgrc::internal::lists::{List, ListError, ListOptions, Unreadable};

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
    for code_points in labels.iter().flatten() {
        let numbers = code_points
            .iter()
            .map(|&part| format!("U+{:04X}", part as u32));
        if let Ok(label) = numbers.collect::<Vec<_>>().join(" ").parse::<Label>()
            && let Ok(a_label) = label.to_a_label()
            && !code_points.iter().all(char::is_ascii)
        {
            assert_eq!(a_label.parse::<Label>().unwrap(), label);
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

pub fn zone_file(bytes: &[u8]) {
    labels(&[b"$ORIGIN example.\n@ SOA a b ( 1 2 3 4 5 )\n", bytes].concat());
}

pub fn json_lines(bytes: &[u8]) {
    labels(&[b"{\"id\":1,\"name\":\"a\"}\n", bytes].concat());
}

pub fn read(bytes: &[u8], options: &ListOptions) -> Option<Vec<Result<Vec<char>, Unreadable>>> {
    let mut labels = Vec::new();
    let tally = List::read("list", bytes, options, None)
        .ok()?
        .for_each(|entry| {
            labels.push(entry.code_points.map(<[_]>::to_vec));
            Ok::<_, ListError>(())
        });
    (!tally.ok()?.has_errors()).then_some(labels)
}
