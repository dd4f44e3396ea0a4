//! Follows the origin and the owner through a master file, and through those that it includes.

use std::io::{self, Read};
use std::mem::{replace, take};
use std::sync::Arc;

use super::delegations::Delegations;
use super::name::Name;
use super::record::{Kind, Record};
use super::statement::Statement;
use crate::labels::list::batch::Content;
use crate::labels::list::bytes::Bytes;
use crate::labels::list::tally::{Remark, Tally};
use crate::labels::list::text::{Lines, Text};
use crate::labels::list::{ListError, ZoneName};
use crate::limits::{MODULE_DEPTH, MODULES};
use crate::source::Encoding;

/// Opens the file that an `$INCLUDE` names.
pub type Opener<R> = Box<dyn Fn(&str) -> io::Result<R> + Send>;

pub struct MasterFile<R> {
    file: File<R>,
    /// Those that wait for the end of a file that they include.
    outer_files: Vec<File<R>>,
    inclusions: usize,
    encoding: Option<&'static Encoding>,
    statement: Statement,
    pub opener: Option<Opener<R>>,
    pub delegations: Delegations,
    is_finished: bool,
}

/// An included file changes neither the origin nor the owner of the one that includes it.
struct File<R> {
    text: Text<R>,
    origin: Name,
    owner: Name,
}

impl<R: Read> MasterFile<R> {
    pub fn new(
        text: Text<R>,
        zone: Option<&ZoneName>,
        encoding: Option<&'static Encoding>,
    ) -> Self {
        let delegations = Delegations::new(zone, Tally::of(&text.name));
        Self {
            file: File {
                text,
                origin: Name::unknown(),
                owner: delegations.complete(Name::unknown()),
            },
            outer_files: Vec::new(),
            inclusions: 0,
            encoding,
            statement: Statement::default(),
            opener: None,
            delegations,
            is_finished: false,
        }
    }

    pub fn next(&mut self) -> Result<Option<(Content, Tally)>, ListError> {
        if self.is_finished {
            return Ok(None);
        }
        self.delegations.tally.file = self.file.text.name.clone();
        match self.file.text.next()? {
            Some(lines) => self.read(&lines)?,
            None => self.end_file()?,
        }
        let Delegations { found, tally, .. } = &mut self.delegations;
        Ok(Some((Content::Owners(take(found)), take(tally))))
    }

    /// Stops after an `$INCLUDE`.
    fn read(&mut self, lines: &Lines) -> Result<(), ListError> {
        let mut rest = lines.text.as_str();
        for number in lines.first.. {
            let Some((line, below)) = rest.split_once('\n') else {
                break;
            };
            rest = below;
            if !self.statement.read(line, number) {
                continue;
            }
            if !self.statement.is_directive() {
                self.record();
            } else if let Some(included) = self.directive()? {
                let (text, first) = (rest.to_owned(), number + 1);
                self.file.text.put_back(Lines { text, first });
                self.delegations.end_run();
                self.outer_files.push(replace(&mut self.file, included));
                break;
            }
        }
        Ok(())
    }

    fn end_file(&mut self) -> Result<(), ListError> {
        if self.statement.is_open() {
            let cause = "a parenthesis of this record is never closed";
            return Err(self.fault(cause, "close it; if the file is cut off, copy it again"));
        }
        self.delegations.end_run();
        match self.outer_files.pop() {
            Some(outer) => self.file = outer,
            None => {
                self.delegations.finish();
                self.is_finished = true;
            }
        }
        Ok(())
    }

    fn record(&mut self) {
        let (statement, file) = (&self.statement, &mut self.file);
        let mut is_completed = false;
        if !statement.is_indented {
            let Some(owner) = Name::read(statement.word(0), &file.origin) else {
                return self.skip(Remark::NotARecord);
            };
            let was_relative = owner.is_relative();
            file.owner = self.delegations.complete(owner);
            is_completed = was_relative && !file.owner.is_relative();
        }
        let Some(record) = Record::of(statement) else {
            return self.skip(Remark::NotARecord);
        };
        // An export that has no final dots states no origin, and its other names are completed too.
        if record.kind == Kind::Soa && file.origin.is_relative() && !is_completed {
            file.origin = file.owner.clone();
        }
        self.delegations
            .add(&file.owner, statement.line, &record, &file.origin);
    }

    /// Gives the file to go on with, if it is another.
    fn directive(&mut self) -> Result<Option<File<R>>, ListError> {
        let statement = &self.statement;
        let origin = |word| {
            let name = Name::read(statement.word(word), &self.file.origin);
            name.map(|name| self.delegations.complete(name))
        };
        let keyword = statement.word(0).to_ascii_uppercase();
        match (keyword.as_str(), statement.length) {
            _ if statement.is_faulty => {}
            // `$DATE` is that of RFC 2540.
            ("$TTL" | "$DATE", 2) => return Ok(None),
            ("$ORIGIN", 2) => {
                if let Some(origin) = origin(1) {
                    self.delegations.set_origin(&origin);
                    if self.file.owner.is_same(&Name::unknown()) {
                        self.file.owner = origin.clone();
                    }
                    self.file.origin = origin;
                    return Ok(None);
                }
            }
            ("$INCLUDE", length @ (2 | 3)) if self.opener.is_some() => {
                let origin = if length == 2 {
                    Some(self.file.origin.clone())
                } else {
                    origin(2)
                };
                if let Some(origin) = origin {
                    return self.include(origin);
                }
            }
            _ => {}
        }
        self.skip(Remark::Directive);
        Ok(None)
    }

    fn include(&mut self, origin: Name) -> Result<Option<File<R>>, ListError> {
        self.inclusions += 1;
        if self.outer_files.len() >= MODULE_DEPTH || self.inclusions > MODULES {
            let message = format!("the limits are {MODULES} included files, {MODULE_DEPTH} deep");
            return Err(self.fault(&message, "see whether a file includes itself"));
        }
        let name: Arc<str> = self.statement.word(1).into();
        let opened = self
            .opener
            .as_ref()
            .map(|open| open(&name).and_then(Bytes::new));
        let bytes = opened.transpose().map_err(|error| {
            let help = "an included file is looked for from the folder of the list";
            self.fault(&format!("cannot read {name}: {error}"), help)
        })?;
        let text = bytes.map(|bytes| Text::new(&name, bytes, self.encoding));
        let owner = self.file.owner.clone();
        Ok(text.transpose()?.map(|text| File {
            text,
            origin,
            owner,
        }))
    }

    fn skip(&mut self, remark: Remark) {
        let statement = &self.statement;
        self.delegations
            .tally
            .add(remark, Some(statement.line), &statement.beginning());
    }

    fn fault(&self, cause: &str, help: &str) -> ListError {
        ListError::new(&self.file.text.name, Some(self.statement.line), cause, help)
    }
}
