//! Follows `use` lines, and lays the statements of all files out in one row.

use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::parse::{self, Built, parse};
use super::stdlib;
use super::syntax::{
    Annotations, Body, Definition, MetaLine, Module, Selection, Statement, StatementKind, Texts,
    Word,
};
use crate::diagnostic::{Code, Diagnostic, closest};
use crate::model::{LevelSetting, Ruleset, Text};
use crate::source::{self, Encoding, FileId, Files, Sources, Span};
use crate::{limits, xml};

/// Who wrote a statement. Its names are looked up in its own tier, then in the later ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tier {
    #[default]
    User,
    /// The classes and rules of the XML that a `use` line names.
    Published,
    Standard,
    BuiltIn,
}

#[derive(Default)]
pub struct Program {
    /// A module's statements stand in the place of the first `use` line that names it.
    pub statements: Vec<(Tier, Statement)>,
    pub levels: Vec<LevelSetting>,
    /// Each module as a `use` line names it, and the file that it turned out to be.
    pub uses: Vec<(Word, FileId)>,
    /// The XML that the ruleset builds on. Its definitions are among the `statements`.
    pub published: Option<Published>,
    /// The repertoire of each file that `members of` names, by the place of its name.
    pub repertoires: FxHashMap<Span, Rc<Vec<Text>>>,
    pub wanted_paths: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
}

pub struct Published {
    pub ruleset: Ruleset,
    pub file: FileId,
    /// What its reader found that leaves the meaning clear.
    pub findings: Vec<Diagnostic>,
    /// Its name in the `use` line.
    named_at: Span,
    is_whole: bool,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Identity {
    Standard(&'static str),
    Path(PathBuf),
}

struct Gatherer<'a> {
    sources: &'a mut Sources,
    files: &'a dyn Files,
    encoding: Option<&'static Encoding>,
    known: FxHashMap<Identity, FileId>,
    /// The modules that have been read as shorthand.
    parsed: FxHashSet<FileId>,
    repertoires: FxHashMap<FileId, Rc<Vec<Text>>>,
    /// The files that are being read, outermost first.
    open: Vec<FileId>,
    bytes: usize,
    tokens: usize,
    program: Program,
}

pub fn gather(
    sources: &mut Sources,
    root: FileId,
    files: &dyn Files,
    encoding: Option<&'static Encoding>,
) -> Program {
    let path = sources.file(root).path.as_deref();
    let known = path.map(|path| (Identity::Path(files.identity(path)), root));
    let mut gatherer = Gatherer {
        known: known.into_iter().collect(),
        sources,
        files,
        encoding,
        repertoires: FxHashMap::default(),
        open: Vec::new(),
        parsed: FxHashSet::default(),
        bytes: 0,
        tokens: 0,
        program: Program::default(),
    };
    gatherer.read(root, Tier::User);
    let built_in = gatherer
        .sources
        .add("built-in rules", None, stdlib::BUILT_IN.to_owned());
    gatherer.tokens = 0;
    gatherer.read(built_in, Tier::BuiltIn);
    gatherer.program
}

impl Gatherer<'_> {
    fn read(&mut self, file: FileId, tier: Tier) {
        if !self.parsed.insert(file) {
            return;
        }
        let budget = limits::TOKENS.saturating_sub(self.tokens);
        let parsed = parse(&self.sources.file(file).text, file, budget, &mut |_, _| {});
        self.tokens += parsed.size;
        self.program.diagnostics.extend(parsed.diagnostics);
        self.program.levels.extend(parsed.levels);
        self.program.statements.reserve(parsed.statements.len());
        self.open.push(file);
        for mut statement in parsed.statements {
            if let Err(fault) = self.follow(&mut statement.kind) {
                self.program.diagnostics.push(*fault);
                statement.kind = StatementKind::Broken(None);
            }
            self.program.statements.push((tier, statement));
        }
        self.open.pop();
    }

    /// Reads the files that a statement names.
    fn follow(&mut self, statement: &mut StatementKind) -> Built<()> {
        let (module, span, selections) = match statement {
            StatementKind::Use(module, span, selections) => (&*module, *span, selections),
            StatementKind::Meta(line) => return self.description(line),
            _ => return Ok(()),
        };
        let (name, file, tier) = match module {
            Module::Standard(name) => (
                format!("std::{name}").into(),
                self.standard(name, span)?,
                Tier::Standard,
            ),
            Module::Path(path) => (path.clone(), self.local(path, span)?, Tier::User),
        };
        if self.open.contains(&file) {
            let message = format!("`{name}` uses itself, by way of this line");
            return Err(Diagnostic::error(Code::RecursiveDefinition, span, message)
                .help("move what both files need into a third, and use that from each")
                .into());
        } else if self.is_xml(file) {
            if self.build_on(file, span, selections)? {
                *statement = StatementKind::Published(std::mem::take(selections));
            }
        } else if let Some(selection) = selections.first() {
            return Err(not_xml(
                &name,
                selection.span,
                "`without` and `only` choose",
            ));
        } else if self.open.len() > limits::MODULE_DEPTH && !self.parsed.contains(&file) {
            let message = format!("modules are nested more than {} deep", limits::MODULE_DEPTH);
            return Err(limit(span, message));
        } else {
            self.read(file, tier);
        }
        self.program.uses.push((Word { name, span }, file));
        Ok(())
    }

    /// Puts the text of the file that a `description-file` line names in the place of its name.
    fn description(&mut self, line: &mut MetaLine) -> Built<()> {
        if let ("description-file", [path] | [_, path]) = (&*line.key.name, &mut line.values[..]) {
            let file = self.local(&path.name, path.span)?;
            path.name = self.sources.file(file).text.as_str().into();
            // Each line has a copy, so each counts.
            self.bytes += path.name.len();
            self.check_size(path.span)?;
        }
        Ok(())
    }

    fn is_xml(&self, file: FileId) -> bool {
        self.sources.file(file).text.trim_start().starts_with('<')
    }

    /// Reads XML, with the findings that leave its meaning clear.
    fn xml(&mut self, file: FileId, span: Span) -> Built<(Ruleset, Vec<Diagnostic>)> {
        match xml::read(&self.sources.file(file).text, file) {
            (Some(ruleset), findings) => Ok((ruleset, findings)),
            (None, faults) => {
                self.program.diagnostics.extend(faults);
                let message = format!(
                    "`{}` is not a ruleset of RFC 7940",
                    self.sources.file(file).name
                );
                Err(Diagnostic::error(Code::UnknownModule, span, message)
                    .help("mend the faults that are shown in it")
                    .into())
            }
        }
    }

    /// Makes `file` the ruleset that this one builds on. `false` if it is that already.
    fn build_on(&mut self, file: FileId, span: Span, selections: &[Selection]) -> Built<bool> {
        let is_whole = selections.is_empty();
        if let Some(first) = &self.program.published {
            let help = match first.file == file {
                true if first.is_whole && is_whole => return Ok(false),
                true => "say all of `only` and `without` on one line",
                false => {
                    "`lgrc merge` makes one table of several; for what two have in common, write `use \"a.xml\" only members of \"b.xml\"`"
                }
            };
            let fault = Diagnostic::error(
                Code::UnknownModule,
                span,
                "a ruleset can build on XML only once",
            );
            return Err(fault
                .also(first.named_at, "it builds on this")
                .help(help)
                .into());
        }
        for item in selections.iter().flat_map(|selection| &selection.items) {
            if let Texts::MembersOf(path) = &item.texts {
                let repertoire = self.repertoire(path)?;
                self.program.repertoires.insert(path.span, repertoire);
            }
        }
        let (mut ruleset, findings) = self.xml(file, span)?;
        for definition in std::mem::take(&mut ruleset.definitions) {
            let (name, span) = (definition.name.clone(), definition.span);
            let kind = StatementKind::Definition(Box::new(Definition {
                name: Word { name, span },
                parameters: Vec::new(),
                annotations: Annotations::default(),
                body: Body::Published(definition),
            }));
            self.program
                .statements
                .push((Tier::Published, Statement::plain(kind, span)));
        }
        self.program.published = Some(Published {
            ruleset,
            file,
            findings,
            named_at: span,
            is_whole,
        });
        Ok(true)
    }

    fn repertoire(&mut self, path: &Word) -> Built<Rc<Vec<Text>>> {
        let file = self.local(&path.name, path.span)?;
        if !self.is_xml(file) {
            return Err(not_xml(&path.name, path.span, "`members of` reads"));
        } else if !self.repertoires.contains_key(&file) {
            let members = self.xml(file, path.span)?.0.members.into_iter();
            let inside = members.filter(|member| !member.is_out_of_repertoire());
            self.repertoires
                .insert(file, Rc::new(inside.map(|member| member.text).collect()));
        }
        self.program.uses.push((path.clone(), file));
        Ok(self.repertoires[&file].clone())
    }

    fn standard(&mut self, wanted: &str, span: Span) -> Built<FileId> {
        let found = stdlib::MODULES.iter().find(|(name, _)| *name == wanted);
        let &(name, text) = found.ok_or_else(|| unknown_standard(wanted, span))?;
        let add = || {
            self.sources
                .add(format!("std::{name}"), None, source::with_lf(text))
        };
        Ok(*self
            .known
            .entry(Identity::Standard(name))
            .or_insert_with(add))
    }

    /// Adds a file to the sources, unless it is among them.
    fn local(&mut self, relative: &str, span: Span) -> Built<FileId> {
        let folder = self
            .sources
            .file(span.file)
            .path
            .as_deref()
            .and_then(Path::parent);
        let path: PathBuf = folder
            .unwrap_or(Path::new(""))
            .join(relative)
            .components()
            .collect();
        let identity = Identity::Path(self.files.identity(&path));
        if let Some(&file) = self.known.get(&identity) {
            return Ok(file);
        } else if self.program.wanted_paths.len() >= limits::MODULES {
            let message = format!("the ruleset has more than {} modules", limits::MODULES);
            return Err(limit(span, message));
        }
        self.program.wanted_paths.push(path.clone());
        let text = self.text_of(&path, span)?;
        let file = self
            .sources
            .add(path.display().to_string(), Some(path), text);
        self.known.insert(identity, file);
        Ok(file)
    }

    fn text_of(&mut self, path: &Path, span: Span) -> Built<String> {
        let shown = path.display();
        self.check_size(span)?;
        let bytes = self.files.read(path).map_err(|error| {
            let message = match error.kind() {
                io::ErrorKind::FileTooLarge => return too_large(span),
                io::ErrorKind::NotFound => format!("there is no file `{shown}`"),
                _ => format!("cannot read `{shown}`: {error}"),
            };
            let fault = Diagnostic::error(Code::UnknownModule, span, message);
            fault
                .help("the path is taken from the folder of the file that has this line")
                .into()
        })?;
        self.bytes += bytes.len();
        self.check_size(span)?;
        let decoded = source::decode(bytes, self.encoding);
        decoded.map(|(text, _)| text).map_err(|error| {
            let message = format!("cannot read `{shown}`, line {}: {error}", error.line);
            Diagnostic::error(Code::Encoding, span, message)
                .help(error.help())
                .into()
        })
    }

    fn check_size(&self, span: Span) -> Built<()> {
        if self.bytes > limits::FILE_BYTES {
            Err(too_large(span))
        } else {
            Ok(())
        }
    }
}

fn too_large(span: Span) -> Box<Diagnostic> {
    let message = format!("the modules hold more than {} bytes", limits::FILE_BYTES);
    limit(span, message)
}

fn not_xml(name: &str, span: Span, what: &str) -> Box<Diagnostic> {
    Diagnostic::error(
        Code::UnknownModule,
        span,
        format!("{what} from XML, and `{name}` is not XML"),
    )
    .help(
        "make XML of it with `lgrc build`, and name that; an older table needs `lgrc import` first",
    )
    .into()
}

fn limit(span: Span, message: String) -> Box<Diagnostic> {
    parse::limit(span, message, "use fewer or smaller modules")
}

fn unknown_standard(name: &str, span: Span) -> Diagnostic {
    let names: Vec<&str> = stdlib::MODULES.iter().map(|(name, _)| *name).collect();
    let help = match closest(name, names.iter().copied()) {
        Some(meant) => format!("did you mean `std::{meant}`?"),
        None => format!("the standard modules are {}", names.join(", ")),
    };
    Diagnostic::error(
        Code::UnknownModule,
        span,
        format!("there is no module `std::{name}`"),
    )
    .help(help)
}
