//! One ruleset as it is being edited, and which operation of the library answers which question.

use std::collections::BTreeMap;
use std::path::Path;

use lgrc::internal::editor::{self, Character, Workspace};
use lgrc::internal::labels::page_of_code;
use lgrc::internal::review::choose_reference;
use lgrc::internal::source::{Input, Options, Source, encoding_named};
use lgrc::internal::starters;
use lgrc::internal::tables::Layout;
use lgrc::{Budget, CheckOptions, Error, Files, Property, Ruleset};
use serde_json::{Value, json};

use crate::answers::{Answer, Refusal, finding, proof_row, review_row};
use crate::files::PageFiles;
use crate::labels;
use crate::question::{Question, Settings};
use crate::words::{Compiled, words};

/// Characters in one page of a chart.
const CHART_PAGE: usize = 300;
const LAYOUTS: [Layout; 6] = [
    Layout::List,
    Layout::Rfc4290,
    Layout::Rfc3743,
    Layout::FourColumn,
    Layout::Canonical,
    Layout::Sheet,
];

pub struct Session {
    main: String,
    options: Options,
    lints: CheckOptions,
    workspace: Workspace<'static>,
    /// Kept until a file changes.
    compiled: Option<Result<Compiled, Error>>,
    /// The ruleset under which the word list was last evaluated.
    before_edit: Option<Compiled>,
}

impl Default for Session {
    fn default() -> Self {
        Self::new(String::new(), Options::default(), CheckOptions::default())
    }
}

impl Session {
    fn new(main: String, options: Options, lints: CheckOptions) -> Self {
        let name_of = |path: &Path, _: &str| Some(PageFiles.name(path));
        Self {
            workspace: editor::workspace(&PageFiles, name_of, options, &lints),
            main,
            options,
            lints,
            compiled: None,
            before_edit: None,
        }
    }

    pub fn answer(&mut self, question: Question, bytes: Vec<u8>) -> Answer {
        Ok(match question {
            Question::Begin(settings) => json!(self.begin(settings)?),
            Question::Put { file, text } => json!(self.put(&file, text, bytes)),
            Question::Inspect { file } => self.inspect(&file, bytes)?,
            Question::Import { file } => {
                let imported = self.source(&file, bytes).import()?;
                let warnings: Value = imported.warnings.iter().map(finding).collect();
                json!({
                    "text": imported.shorthand,
                    "warnings": warnings,
                    "allowed": imported.allowed,
                    "reading": imported.reading,
                })
            }
            Question::Starter { language } => json!(starters::for_language(&language)?),

            Question::Markers => json!(self.workspace().markers()),
            Question::Hover { file, position } => json!(self.workspace().hover(&file, position)),
            Question::Completions { file, position } => {
                json!(self.workspace().completions(&file, position))
            }
            Question::Definition { file, position } => {
                json!(
                    self.workspace()
                        .definition(&file, position)
                        .map(|(location, _)| location)
                )
            }
            Question::Spelling {
                file,
                position,
                character,
            } => {
                json!(self.workspace().spelling(&file, position, character))
            }
            Question::QuickFixes { file, range } => {
                json!(self.workspace().quick_fixes(&file, range))
            }
            Question::Formatting { file } => json!(self.workspace().formatting(&file)),
            Question::Repair => {
                let changes = self
                    .stored(&self.main)?
                    .repair(&self.lints)?
                    .changes
                    .into_iter();
                let texts = changes.map(|(path, change)| (PageFiles.name(&path), change.new));
                json!(texts.collect::<BTreeMap<_, _>>())
            }
            Question::Explain { code } => json!(page_of_code(&code)?),
            Question::Scripts => {
                let ruleset = self.compiled().ok().map(|(ruleset, _)| ruleset);
                let main = ruleset.as_ref().and_then(editor::main_script);
                json!({ "all": editor::scripts(), "main": main })
            }
            Question::Characters {
                script,
                query,
                skip,
            } => characters(&script, &query, skip),

            Question::Build => self.build()?,
            Question::Label { label, variant } => {
                let (ruleset, engine) = self.compiled()?;
                labels::label(&ruleset, &engine, &label, variant.as_deref())?
            }
            Question::Words { list } => {
                let now = self.compiled()?;
                words(&list, self.before_edit.replace(now.clone()), now)?
            }
            Question::Properties => Property::ALL
                .iter()
                .map(|property| json!(property))
                .collect(),
            Question::Prove { property } => self.prove(property)?,
            Question::Review { references } => self.review(&references)?,
            Question::Report => {
                json!(
                    self.stored(&self.main)?
                        .report(&self.lints, None, &Budget::default())?
                        .html
                )
            }
        })
    }

    fn begin(&mut self, settings: Settings) -> Result<(), Refusal> {
        let (version, encoding) = (settings.unicode_version, settings.encoding);
        let version = version.map(|version| version.parse()).transpose();
        let encoding = encoding.as_deref().map(encoding_named).transpose();
        let options = Options {
            unicode_version: version.map_err(Refusal::new)?,
            encoding: encoding.map_err(Refusal::new)?,
            layout: (LAYOUTS.into_iter())
                .find(|layout| Some(layout.name()) == settings.layout.as_deref()),
            ..Options::default()
        };
        let lints = CheckOptions::default().profile(&settings.profile)?;
        PageFiles.clear();
        *self = Self::new(settings.main, options, lints);
        Ok(())
    }

    fn put(&mut self, file: &str, text: Option<String>, bytes: Vec<u8>) {
        self.compiled = None;
        let Some(text) = text else {
            PageFiles.put(file, bytes);
            return self.workspace.doubt_modules();
        };
        self.workspace.open(file, Some(file.into()), &text);
        // The byte order mark outranks whatever encoding was asked for.
        PageFiles.put(file, format!("\u{FEFF}{text}").into_bytes());
    }

    fn workspace(&mut self) -> &Workspace<'static> {
        self.workspace.refresh();
        &self.workspace
    }

    fn source(&self, file: &str, bytes: Vec<u8>) -> Source<'static> {
        Source {
            input: Input::at(file.as_ref(), bytes),
            files: &PageFiles,
            options: self.options,
        }
    }

    fn stored(&self, file: &str) -> Result<Source<'static>, Refusal> {
        Ok(self.source(file, PageFiles.read(file.as_ref()).map_err(Refusal::new)?))
    }

    fn inspect(&self, file: &str, bytes: Vec<u8>) -> Answer {
        let Some(text) = self.source(file, bytes.clone()).shorthand()? else {
            return Ok(Value::Null);
        };
        let checked = self.source(file, bytes).check(&self.lints);
        let uses: Value = checked
            .wanted_paths
            .iter()
            .map(|path| PageFiles.name(path))
            .collect();
        Ok(json!({ "text": text, "uses": uses, "isRuleset": checked.engine.is_some() }))
    }

    /// Labels can be tried in spite of a denied lint or a failed test.
    fn compiled(&mut self) -> Result<Compiled, Refusal> {
        let compiled = match self.compiled.take() {
            Some(compiled) => compiled,
            None => (self.stored(&self.main)?.load())
                .and_then(|ruleset| Ok((ruleset.clone(), ruleset.engine()?))),
        };
        Ok(self.compiled.insert(compiled).clone()?)
    }

    /// As `lgrc build`: there is no XML if a finding is an error.
    fn build(&mut self) -> Answer {
        let checked = self.stored(&self.main)?.check(&self.lints);
        let uses: Value = checked
            .wanted_paths
            .iter()
            .map(|path| PageFiles.name(path))
            .collect();
        let xml = checked.ruleset.as_ref().map(Ruleset::to_xml);
        self.compiled = checked.ruleset.zip(checked.engine).map(Ok);
        let tests = self
            .compiled()
            .ok()
            .and_then(|(ruleset, _)| editor::test_lines(&ruleset).ok());
        Ok(json!({ "xml": xml, "tests": tests, "uses": uses }))
    }

    /// Several references are taken as a folder is.
    fn review(&mut self, references: &[String]) -> Answer {
        let (table, _) = self.compiled()?;
        let load = |name: &String| Ok(self.stored(name)?.load()?);
        let references: Vec<_> = references
            .iter()
            .map(load)
            .collect::<Result<_, Refusal>>()?;
        let (reference, choice) = match &references[..] {
            [] | [_] => (references.first(), None),
            several => {
                let (chosen, reason) = choose_reference(&table, &Vec::from_iter(several))?;
                (Some(chosen), Some(reason))
            }
        };
        let results = table.review(reference, &Budget::default())?;
        Ok(
            json!({ "choice": choice, "results": results.iter().map(review_row).collect::<Value>() }),
        )
    }

    /// One at a time, so that each verdict can be shown as it comes.
    fn prove(&mut self, property: usize) -> Answer {
        let asked = Property::ALL.get(property..=property).unwrap_or_default();
        let proofs = self.compiled()?.0.prove(asked, None, &Budget::default())?;
        let proof = proofs
            .first()
            .ok_or_else(|| Refusal::new("there is no such property"))?;
        Ok(proof_row(proof))
    }
}

fn characters(script: &str, query: &str, skip: usize) -> Value {
    let all = match query {
        "" => editor::chart(script),
        _ => editor::find_characters(query),
    };
    let page = all.iter().skip(skip).take(CHART_PAGE);
    let listed: Vec<_> = page.map(|&character| Character::new(character)).collect();
    json!({ "listed": listed, "count": all.len() })
}
