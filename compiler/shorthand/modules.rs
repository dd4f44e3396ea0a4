//! Follows `use` lines, and lays the statements of all files out in one row.

use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::parse::{Built, parse};
use super::stdlib;
use super::syntax::{Module, Statement, StatementKind, Word};
use crate::diagnostic::{Code, Diagnostic, closest};
use crate::limits;
use crate::model::LevelSetting;
use crate::source::{self, Encoding, FileId, Files, Sources, Span};

/// Who wrote a statement. Its names are looked up in its own tier, then in the later ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Tier {
    #[default]
    User,
    Standard,
    BuiltIn,
}

impl Tier {
    pub fn and_later(self) -> impl Iterator<Item = Tier> {
        let all = [Tier::User, Tier::Standard, Tier::BuiltIn];
        all.into_iter().filter(move |&tier| tier >= self)
    }
}

#[derive(Default)]
pub struct Program {
    /// A module's statements stand in the place of the first `use` line that names it.
    pub statements: Vec<(Tier, Statement)>,
    pub levels: Vec<LevelSetting>,
    /// Each module as a `use` line names it, and the file that it turned out to be.
    pub uses: Vec<(Word, FileId)>,
    pub wanted_paths: Vec<PathBuf>,
    pub diagnostics: Vec<Diagnostic>,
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
        open: Vec::new(),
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
        let budget = limits::TOKENS.saturating_sub(self.tokens);
        let parsed = parse(&self.sources.file(file).text, file, budget, &mut |_, _| {});
        self.tokens += parsed.size;
        self.program.diagnostics.extend(parsed.diagnostics);
        self.program.levels.extend(parsed.file.levels);
        self.program
            .statements
            .reserve(parsed.file.statements.len());
        self.open.push(file);
        for mut statement in parsed.file.statements {
            if let StatementKind::Use(module, span) = &statement.kind
                && let Err(fault) = self.follow(module, *span)
            {
                self.program.diagnostics.push(*fault);
                statement.kind = StatementKind::Broken(None);
            }
            self.program.statements.push((tier, statement));
        }
        self.open.pop();
    }

    fn follow(&mut self, module: &Module, span: Span) -> Built<()> {
        let (name, file) = match module {
            Module::Standard(name) => (format!("std::{name}").into(), self.standard(name, span)?),
            Module::Path(path) => (path.clone(), self.local(Path::new(&**path), span)?),
        };
        if self.open.contains(&file) {
            let message = format!("`{name}` uses itself, by way of this line");
            return Err(Diagnostic::error(Code::RecursiveDefinition, span, message)
                .help("move what both files need into a third, and use that from each")
                .into());
        }
        self.program.uses.push((Word { name, span }, file));
        Ok(())
    }

    fn standard(&mut self, wanted: &str, span: Span) -> Built<FileId> {
        let found = stdlib::MODULES.iter().find(|(name, _)| *name == wanted);
        let &(name, text) = found.ok_or_else(|| unknown_standard(wanted, span))?;
        if let Some(&file) = self.known.get(&Identity::Standard(name)) {
            return Ok(file);
        }
        let file = self
            .sources
            .add(format!("std::{name}"), None, source::with_lf(text));
        self.known.insert(Identity::Standard(name), file);
        self.read(file, Tier::Standard);
        Ok(file)
    }

    fn local(&mut self, relative: &Path, span: Span) -> Built<FileId> {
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
        } else if self.open.len() > limits::MODULE_DEPTH {
            let message = format!("modules are nested more than {} deep", limits::MODULE_DEPTH);
            return Err(limit(span, message));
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
        self.read(file, Tier::User);
        Ok(file)
    }

    fn text_of(&mut self, path: &Path, span: Span) -> Built<String> {
        let shown = path.display();
        let too_large = || {
            let message = format!("the modules hold more than {} bytes", limits::FILE_BYTES);
            limit(span, message)
        };
        if self.bytes > limits::FILE_BYTES {
            return Err(too_large());
        }
        let bytes = self.files.read(path).map_err(|error| {
            let message = match error.kind() {
                io::ErrorKind::FileTooLarge => return too_large(),
                io::ErrorKind::NotFound => format!("there is no file `{shown}`"),
                _ => format!("cannot read `{shown}`: {error}"),
            };
            let fault = Diagnostic::error(Code::UnknownModule, span, message);
            fault
                .help("the path is taken from the folder of the file that has the `use` line")
                .into()
        })?;
        self.bytes += bytes.len();
        if self.bytes > limits::FILE_BYTES {
            return Err(too_large());
        }
        let text = source::decode(bytes, self.encoding).map_err(|error| {
            let message = format!("cannot read `{shown}`, line {}: {error}", error.line);
            Diagnostic::error(Code::Encoding, span, message).help(error.help())
        })?;
        if text.trim_start().starts_with('<') {
            return Err(Diagnostic::error(
                Code::UnknownModule,
                span,
                format!("`{shown}` is XML, and a module is shorthand"),
            )
            .help("convert it with `lgrc import`, and use the result")
            .into());
        }
        Ok(text)
    }
}

fn limit(span: Span, message: String) -> Box<Diagnostic> {
    Diagnostic::error(Code::LimitExceeded, span, message)
        .help("use fewer or smaller modules")
        .into()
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
