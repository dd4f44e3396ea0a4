//! Steps through the tokens, and keeps track of the open elements.

use quick_xml::events::Event;

use super::escapes;
use super::fault::{CUT_OFF, Document, Fault};
use super::namespaces::Namespaces;
use super::tag::{self, Attribute};
use crate::diagnostic::{Code, Diagnostic, quoted};
use crate::limits;
use crate::model::Remark;
use crate::source::Span;
use crate::xml::lexical;

/// `lgr` and `rules`, which stand around a definition and do not count towards its depth.
const OUTER_ELEMENTS: usize = 2;

#[derive(Clone, Copy)]
pub struct Element<'a> {
    /// Without its prefix.
    pub name: &'a str,
    pub is_in_lgr_namespace: bool,
    /// The start tag.
    pub span: Span,
}

pub enum Node<'a> {
    /// Its attributes are in `Parser::attributes` until the next one starts.
    Start(Element<'a>),
    Text(&'a str),
    /// A reference, and what it stands for.
    Character(&'a str, char),
    /// Of the innermost open element, or of the file.
    End,
}

pub struct Parser<'a> {
    pub document: Document<'a>,
    pub attributes: Vec<Attribute<'a>>,
    pub remarks: Vec<Remark>,
    pub fatal: Option<Diagnostic>,
    tokens: quick_xml::Reader<&'a [u8]>,
    namespaces: Namespaces<'a>,
    /// The names of the open elements, as written.
    open: Vec<&'a str>,
    /// The last start tag ended in `/>`.
    is_closing: bool,
    /// The root or a DOCTYPE has been seen.
    is_past_doctype: bool,
    has_root: bool,
}

impl<'a> Parser<'a> {
    pub fn new(document: Document<'a>) -> Self {
        let mut tokens = quick_xml::Reader::from_str(document.text);
        let config = tokens.config_mut();
        config.trim_text_start = true;
        config.check_comments = true;
        config.check_end_names = false;
        config.allow_unmatched_ends = true;
        let fatal = lexical::first_illegal(document.text).map(|(offset, character)| {
            let message = format!(
                "XML does not allow the character U+{:04X}",
                character as u32
            );
            document.diagnose(Fault::new(
                document.character_at(offset),
                message,
                "remove it",
            ))
        });
        Self {
            document,
            attributes: Vec::new(),
            remarks: Vec::new(),
            fatal,
            tokens,
            namespaces: Namespaces::default(),
            open: Vec::new(),
            is_closing: false,
            is_past_doctype: false,
            has_root: false,
        }
    }

    /// Whether text comes with the white space that starts it. Without, blank text is passed over.
    pub fn keep_space(&mut self, keep: bool) {
        self.tokens.config_mut().trim_text_start = !keep;
    }

    /// The namespace of the element that has just started.
    pub fn namespace(&self) -> &str {
        self.open
            .last()
            .map_or("", |name| self.namespaces.uri_of(name))
    }

    pub fn stop(&mut self, diagnostic: Diagnostic) {
        self.fatal.get_or_insert(diagnostic);
    }

    pub fn next(&mut self) -> Node<'a> {
        if std::mem::take(&mut self.is_closing) {
            return self.close();
        }
        while self.fatal.is_none() {
            match self.step() {
                Ok(Some(node)) => return node,
                Ok(None) => {}
                Err(fault) => self.stop(self.document.diagnose(fault)),
            }
        }
        Node::End
    }

    fn step(&mut self) -> Result<Option<Node<'a>>, Fault<'a>> {
        let document = self.document;
        let event = self.tokens.read_event().map_err(|error| {
            let at = document.character_at(self.tokens.error_position() as usize);
            Fault::from_tokenizer(at, &error)
        })?;
        let content = match event {
            Event::Eof => return self.end_of_file(),
            _ => document.lasting(&event),
        };
        match event {
            Event::Start(_) => return self.start(content, false),
            Event::Empty(_) => return self.start(content, true),
            Event::End(_) => return self.end(content),
            Event::Text(_) | Event::CData(_) | Event::GeneralRef(_) if self.open.is_empty() => {
                let line = content.lines().next().unwrap_or(content);
                let help = "remove it, or put it in a comment: `<!-- text -->`";
                return Err(Fault::new(
                    line,
                    "this text stands outside the `lgr` element",
                    help,
                ));
            }
            Event::Text(_) => match content.find("]]>") {
                Some(at) => {
                    let at = &content[at..at + 3];
                    return Err(Fault::new(at, "text cannot hold `]]>`", "write `]]&gt;`"));
                }
                None => return Ok(Some(Node::Text(content))),
            },
            Event::CData(_) => return Ok(Some(Node::Text(content))),
            Event::GeneralRef(_) => {
                return Ok(Some(Node::Character(content, escapes::resolve(content)?)));
            }
            Event::Comment(_) => self.remarks.push(Remark {
                text: content.trim_ascii().to_owned(),
                span: self.span_around(content, "<!--", "-->"),
            }),
            Event::Decl(_) | Event::PI(_) => self.instruction(content)?,
            Event::DocType(_) => self.doctype(content),
            Event::Eof => {}
        }
        Ok(None)
    }

    fn span_around(&self, content: &str, before: &str, after: &str) -> Span {
        let range = self.document.range_of(content);
        Span::new(
            self.document.file,
            range.start - before.len()..range.end + after.len(),
        )
    }

    fn start(&mut self, tag: &'a str, is_empty: bool) -> Result<Option<Node<'a>>, Fault<'a>> {
        let written = tag::split(tag, &mut self.attributes)?;
        let span = self.span_around(tag, "<", if is_empty { "/>" } else { ">" });
        if self.open.is_empty() && self.has_root {
            let help = "a file holds one `lgr` element, with everything else inside it";
            return Err(Fault::new(
                written,
                "this element comes after the end of the ruleset",
                help,
            ));
        }
        if self.open.len() >= limits::NESTING + OUTER_ELEMENTS {
            let message = format!(
                "elements are nested deeper than the limit of {}",
                limits::NESTING
            );
            self.stop(
                Diagnostic::error(Code::LimitExceeded, span, message)
                    .help("remove some of the grouping"),
            );
            return Ok(None);
        }
        self.open.push(written);
        self.namespaces
            .open(self.open.len(), &mut self.attributes)?;
        let (name, is_in_lgr_namespace) = self.namespaces.resolve(written)?;
        (self.has_root, self.is_past_doctype, self.is_closing) = (true, true, is_empty);
        Ok(Some(Node::Start(Element {
            name,
            is_in_lgr_namespace,
            span,
        })))
    }

    fn end(&mut self, name: &'a str) -> Result<Option<Node<'a>>, Fault<'a>> {
        match self.open.last() {
            Some(&open) if open == name => Ok(Some(self.close())),
            Some(&open) => {
                let message = format!(
                    "found the end of {} while {} is still open",
                    quoted(name),
                    quoted(open)
                );
                let help = "close the open element first, with an end tag or by ending its start tag in `/>`";
                self.stop_with_open(Fault::new(name, message, help), open);
                Ok(None)
            }
            None => Err(Fault::new(name, "this end tag closes nothing", "remove it")),
        }
    }

    fn close(&mut self) -> Node<'a> {
        self.namespaces.close(self.open.len());
        self.open.pop();
        Node::End
    }

    fn end_of_file(&mut self) -> Result<Option<Node<'a>>, Fault<'a>> {
        let text = self.document.text.trim_ascii_end();
        let end = &text[text.len()..];
        if let Some(&open) = self.open.last() {
            let message = format!("the file ends while {} is still open", quoted(open));
            self.stop_with_open(Fault::new(end, message, CUT_OFF), open);
        } else if !self.has_root {
            return Err(Fault::new(end, "the file has no `lgr` element", CUT_OFF));
        }
        Ok(Some(Node::End))
    }

    fn stop_with_open(&mut self, fault: Fault<'a>, open: &str) {
        let diagnostic = self.document.diagnose(fault);
        self.stop(diagnostic.also(self.document.span_of(open), "opened here"));
    }

    /// The XML declaration, or a processing instruction, which means nothing to a ruleset.
    fn instruction(&self, content: &'a str) -> Result<(), Fault<'a>> {
        let target = content.split(lexical::is_space).next().unwrap_or(content);
        let is_first = self.span_around(content, "<?", "?>").start == 0;
        if target == "xml" && is_first {
            tag::check_declaration(content)
        } else if target == "xml" {
            let help = "remove whatever stands before it, blank lines and comments included";
            Err(Fault::new(
                target,
                "the XML declaration must be the very start of the file",
                help,
            ))
        } else if target.eq_ignore_ascii_case("xml") || !lexical::is_identifier(target) {
            let help = "the file may start with `<?xml version=\"1.0\" encoding=\"utf-8\"?>`";
            Err(Fault::new(target, "this cannot follow `<?`", help))
        } else {
            Ok(())
        }
    }

    /// A DTD could add attributes and text, so that another program would see another ruleset.
    fn doctype(&mut self, content: &'a str) {
        let is_bare = lexical::is_token(content.trim_ascii());
        if std::mem::replace(&mut self.is_past_doctype, true) || !is_bare {
            let span = self
                .document
                .span_of(content.lines().next().unwrap_or(content));
            let diagnostic = Diagnostic::error(
                Code::InvalidXml,
                span,
                "lgrc does not read a DTD or its entities",
            );
            self.stop(
                diagnostic.help("remove the DOCTYPE, and write out the entities that it defines"),
            );
        }
    }
}
