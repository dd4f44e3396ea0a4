//! Labels packed end to end, so that each costs its bytes and one more.

/// Where a label starts. Rises in input order.
pub type Place = u64;

// UTF-8 has none of these bytes.
const END: u8 = 0xFF;
/// After a label: what its full name goes on with.
const REST_OF_NAME: u8 = 0xFE;
/// After a label: a full name that spells it otherwise.
const NAME: u8 = 0xFD;

#[derive(Default)]
pub struct Store(Vec<u8>);

impl Store {
    #[inline]
    pub fn push(&mut self, label: &str, full_name: Option<&str>) -> Place {
        let place = self.end();
        self.0.extend_from_slice(label.as_bytes());
        if let Some(name) = full_name {
            let (mark, text) =
                (name.strip_prefix(label)).map_or((NAME, name), |rest| (REST_OF_NAME, rest));
            self.0.push(mark);
            self.0.extend_from_slice(text.as_bytes());
        }
        self.0.push(END);
        place
    }

    /// Where the next label will start.
    pub fn end(&self) -> Place {
        self.0.len() as Place
    }

    /// Gives what must be added to each place of `later`.
    pub fn append(&mut self, later: &Self) -> Place {
        let shift = self.end();
        self.0.extend_from_slice(&later.0);
        shift
    }

    pub fn label(&self, place: Place) -> &str {
        self.text_at(place as usize)
    }

    pub fn full_name(&self, place: Place) -> Option<String> {
        let label = self.label(place);
        let mark = place as usize + label.len();
        match self.0[mark] {
            REST_OF_NAME => Some([label, self.text_at(mark + 1)].concat()),
            NAME => Some(self.text_at(mark + 1).to_owned()),
            _ => None,
        }
    }

    fn text_at(&self, start: usize) -> &str {
        let text = self.0[start..].utf8_chunks().next();
        text.map_or("", |text| text.valid())
    }
}
