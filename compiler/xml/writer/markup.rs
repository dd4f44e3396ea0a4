//! Indented XML, with whatever the user wrote kept as text.

#[derive(Default)]
pub struct Markup {
    out: String,
    open: Vec<&'static str>,
    /// The innermost start tag still lacks its `>`.
    is_in_tag: bool,
}

impl Markup {
    pub fn start(&mut self, name: &'static str) -> &mut Self {
        if std::mem::replace(&mut self.is_in_tag, true) {
            self.out.push_str(">\n");
        }
        self.indent();
        self.out.push('<');
        self.out.push_str(name);
        self.open.push(name);
        self
    }

    pub fn attribute(&mut self, name: &str, value: &str) -> &mut Self {
        self.list(name, &[value])
    }

    pub fn optional(&mut self, name: &str, value: Option<&str>) -> &mut Self {
        self.list(name, value.as_slice())
    }

    /// Writes nothing for an empty list.
    pub fn list(&mut self, name: &str, values: &[impl AsRef<str>]) -> &mut Self {
        if let Some((first, rest)) = values.split_first() {
            self.begin_attribute(name);
            self.escaped(first.as_ref(), true);
            for value in rest {
                self.out.push(' ');
                self.escaped(value.as_ref(), true);
            }
            self.out.push('"');
        }
        self
    }

    pub fn code_points(&mut self, name: &str, text: &[char]) -> &mut Self {
        self.begin_attribute(name);
        for (index, &code_point) in text.iter().enumerate() {
            if index > 0 {
                self.out.push(' ');
            }
            push_code_point(&mut self.out, code_point);
        }
        self.out.push('"');
        self
    }

    /// Ends the innermost element.
    pub fn end(&mut self) {
        let name = self.open.pop().unwrap_or_default();
        if std::mem::take(&mut self.is_in_tag) {
            self.out.push_str("/>\n");
        } else {
            self.indent();
            self.out.extend(["</", name, ">\n"]);
        }
    }

    /// Ends the element that has just started, with `text` as its content.
    pub fn end_with(&mut self, text: &str) {
        if text.is_empty() {
            return self.end();
        }
        self.is_in_tag = false;
        self.out.push('>');
        // CDATA keeps an HTML description readable, but cannot hold its own end or a CR.
        if text.contains('<') && !text.contains("]]>") && !text.contains('\r') {
            self.out.extend(["<![CDATA[", text, "]]>"]);
        } else {
            self.escaped(text, false);
        }
        self.out
            .extend(["</", self.open.pop().unwrap_or_default(), ">\n"]);
    }

    pub fn document() -> Self {
        Self {
            out: "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n".to_owned(),
            ..Self::default()
        }
    }

    pub fn finish(self) -> String {
        self.out
    }

    fn begin_attribute(&mut self, name: &str) {
        self.out.extend([" ", name, "=\""]);
    }

    fn indent(&mut self) {
        self.out.extend(self.open.iter().map(|_| "  "));
    }

    fn escaped(&mut self, text: &str, is_attribute: bool) {
        let mut written = 0;
        for (offset, byte) in text.bytes().enumerate() {
            let escape = match byte {
                b'&' => "&amp;",
                b'<' => "&lt;",
                b'>' => "&gt;",
                b'\r' => "&#13;",
                b'"' if is_attribute => "&quot;",
                // A reader would turn these two into spaces.
                b'\n' if is_attribute => "&#10;",
                b'\t' if is_attribute => "&#9;",
                _ => continue,
            };
            self.out.extend([&text[written..offset], escape]);
            written = offset + 1;
        }
        self.out.push_str(&text[written..]);
    }
}

/// Four to six hexadecimal digits, several times faster than by `format!`.
pub fn push_code_point(out: &mut String, code_point: char) {
    let number = code_point as u32;
    let digits = (u32::BITS - number.leading_zeros()).div_ceil(4).max(4);
    let digit = |place: u32| b"0123456789ABCDEF"[(number >> (4 * place)) as usize & 15] as char;
    out.extend((0..digits).rev().map(digit));
}
