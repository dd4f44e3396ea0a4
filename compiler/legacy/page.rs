//! The text of a web page, as a browser would copy it: a line for each row, with tabs between cells.

use std::cell::RefCell;

use html5ever::tokenizer::states::RawKind;
use html5ever::tokenizer::{
    BufferQueue, Tag, TagKind, Token, TokenSink, TokenSinkResult, Tokenizer,
};

use super::sheet::push_row;
use crate::limits::FILE_BYTES;

/// HTML's own limit on the columns that a cell spans.
const WIDEST_SPAN: usize = 1_000;

const BLOCKS: &str = "address article aside blockquote body br caption center dd div dl dt footer form \
    h1 h2 h3 h4 h5 h6 head header hr html li main nav ol p section title ul";

/// Plain text cannot show a stroke, and with these words before it no code point passes for an entry.
const STRUCK_OUT: &str = "[struck out] ";

/// Whether the first element is one of HTML.
pub fn is_page(text: &str) -> bool {
    let mut rest = text.trim_start();
    while rest.starts_with("<?") || rest.starts_with("<!") {
        let end = if rest.starts_with("<!--") { "-->" } else { ">" };
        rest = rest
            .split_once(end)
            .map_or("", |(_, rest)| rest.trim_start());
    }
    let Some(tag) = rest.strip_prefix('<') else {
        return false;
    };
    let name = tag
        .split(|character: char| character.is_whitespace() || "/>".contains(character))
        .next();
    let name = name.unwrap_or_default().to_ascii_lowercase();
    BLOCKS
        .split(' ')
        .chain(["pre", "table"])
        .any(|known| known == name)
        || tag.starts_with("meta ")
}

/// A line keeps its number where it can, so that messages lead to the right place in the page.
pub fn text_of_page(html: &str) -> String {
    let input = BufferQueue::default();
    input.push_back(html.into());
    let tokenizer = Tokenizer::new(Sink::default(), Default::default());
    let _ = tokenizer.feed(&input);
    tokenizer.end();
    let mut page = tokenizer.sink.0.into_inner();
    page.end_row();
    page.text
}

#[derive(Default)]
struct Sink(RefCell<Page>);

#[derive(Clone, Default)]
struct Cell {
    text: String,
    /// How many further rows it reaches into.
    rows_below: usize,
}

#[derive(Default)]
struct Page {
    text: String,
    line_ends: usize,
    is_preformatted: bool,
    is_hidden: bool,
    /// How many open elements strike their text out.
    strokes: usize,
    /// Whether the text since the last tag or line end has been marked as struck out.
    is_marked: bool,
    row: Vec<Cell>,
    /// The column whose cell is open.
    open: Option<usize>,
    row_above: Vec<Cell>,
    /// Spans multiply cells, so these count towards the limit on size.
    cells: usize,
}

impl TokenSink for Sink {
    type Handle = ();

    fn process_token(&self, token: Token, line: u64) -> TokenSinkResult<()> {
        let mut page = self.0.borrow_mut();
        match token {
            // The caller refuses a text that has grown this long.
            _ if page.text.len() > FILE_BYTES => {}
            _ if page.cells > FILE_BYTES => page.text = " ".repeat(FILE_BYTES + 1),
            Token::CharacterTokens(text) if !page.is_hidden => page.shown(&text),
            Token::TagToken(tag) => {
                page.is_hidden = tag.kind == TagKind::StartTag
                    && !tag.self_closing
                    && matches!(&*tag.name, "script" | "style");
                if page.is_hidden {
                    return TokenSinkResult::RawData(RawKind::Rawtext);
                }
                page.tag(&tag, line as usize);
            }
            _ => {}
        }
        TokenSinkResult::Continue
    }
}

impl Page {
    fn write(&mut self, text: &str) {
        self.line_ends += text.matches('\n').count();
        self.text.push_str(text);
    }

    fn is_at_line_start(&self) -> bool {
        self.text.is_empty() || self.text.ends_with('\n')
    }

    fn start_line(&mut self, number: usize) {
        let missing = number.saturating_sub(self.line_ends + 1);
        self.write(&"\n".repeat(missing.max(usize::from(!self.is_at_line_start()))));
    }

    fn shown(&mut self, text: &str) {
        if self.strokes == 0 {
            return self.characters(text);
        }
        for line in text.split_inclusive('\n') {
            if !self.is_marked && !line.trim().is_empty() {
                self.characters(STRUCK_OUT);
                self.is_marked = true;
            }
            self.characters(line);
            self.is_marked &= !line.ends_with('\n');
        }
    }

    fn characters(&mut self, text: &str) {
        if self.is_preformatted {
            return self.write(text);
        }
        let out = self
            .open
            .map_or(&mut self.text, |column| &mut self.row[column].text);
        for character in text.chars() {
            if !character.is_whitespace() {
                out.push(character);
            } else if out.ends_with(|last: char| !last.is_whitespace()) {
                out.push(' ');
            }
        }
    }

    fn tag(&mut self, tag: &Tag, line: usize) {
        let is_start = tag.kind == TagKind::StartTag;
        self.is_marked = false;
        match &*tag.name {
            "del" | "s" | "strike" if is_start => self.strokes += 1,
            "del" | "s" | "strike" => self.strokes = self.strokes.saturating_sub(1),
            "td" | "th" if is_start => self.start_cell(tag),
            "td" | "th" => self.open = None,
            // A table or preformatted text within a cell shows that the outer table is only layout.
            name @ ("tr" | "table" | "pre") => {
                self.end_row();
                if name != "tr" {
                    self.row_above.clear();
                    self.is_preformatted = name == "pre" && is_start;
                }
                self.start_line(if is_start { line } else { 0 });
            }
            name if BLOCKS.split(' ').any(|block| block == name) => match self.open {
                Some(column) => self.row[column].text.push('\n'),
                None => {
                    self.start_line(if is_start { line } else { 0 });
                    // A heading is set apart from the entries above it.
                    let is_heading =
                        matches!(name, "h1" | "h2" | "h3" | "h4" | "h5" | "h6" | "caption");
                    if is_heading
                        && is_start
                        && !self.text.is_empty()
                        && !self.text.ends_with("\n\n")
                    {
                        self.write("\n");
                    }
                }
            },
            _ => {}
        }
    }

    /// Repeats the cells that reach down into the next columns.
    fn take_from_above(&mut self) {
        while let Some(above) = self
            .row_above
            .get(self.row.len())
            .filter(|cell| cell.rows_below > 0)
        {
            self.cells += above.text.len();
            self.row.push(Cell {
                text: above.text.clone(),
                rows_below: above.rows_below - 1,
            });
        }
    }

    fn start_cell(&mut self, tag: &Tag) {
        let span = |name: &str| {
            let attribute = tag
                .attrs
                .iter()
                .find(|attribute| &*attribute.name.local == name);
            attribute
                .and_then(|attribute| attribute.value.trim().parse().ok())
                .unwrap_or(1_usize)
                .max(1)
        };
        self.take_from_above();
        self.open = Some(self.row.len());
        let cell = Cell {
            text: String::new(),
            rows_below: span("rowspan") - 1,
        };
        self.row
            .extend(vec![cell; span("colspan").min(WIDEST_SPAN)]);
        self.cells += span("colspan").min(WIDEST_SPAN) * size_of::<Cell>();
    }

    fn end_row(&mut self) {
        if self.row.is_empty() {
            return;
        }
        self.take_from_above();
        self.start_line(0);
        let mut line = String::new();
        match &self.row[..] {
            [only] => line = format!("{}\n", only.text.trim()),
            cells => {
                let joined = |cell: &Cell| {
                    let parts = cell
                        .text
                        .lines()
                        .map(str::trim)
                        .filter(|part| !part.is_empty());
                    parts.collect::<Vec<_>>().join(", ")
                };
                push_row(&mut line, cells.iter().map(joined), '\t');
            }
        }
        self.write(&line);
        (self.row_above, self.open) = (std::mem::take(&mut self.row), None);
    }
}
