//! The rows of `eval`: each label's disposition, index label and key, and the reason.

use std::borrow::Cow;

use super::list::{Entries, Entry};
use super::rows::{Field, Layout, RowFormat, RowOptions, push_json, shown, string};
use super::tsv::TsvWriter;
use super::validity::{Validator, Validity};
use super::{LabelError, Zone};
use crate::engine::{Evaluation, Scratch};
use crate::label::{a_label, abnormality, protocol, push_a_label};
use crate::render::escape;

const TSV_FIELDS: [Field; 3] = [Field::Label, Field::Disposition, Field::Index];

#[derive(Clone, Default)]
pub struct EvalOptions {
    /// Whether the checks of IDNA2008 apply too.
    pub idna: bool,
    /// Whether JSON, and the lines for people, name the tables that accept each label.
    pub names_tables: bool,
    pub rows: RowOptions,
}

/// Dispositions and index labels are those of the zone's first table.
pub struct Evaluator<'z> {
    zone: &'z Zone,
    idna: bool,
    names_tables: bool,
    pub layout: Layout,
}

/// The answers to one batch.
#[derive(Default)]
pub struct Evaluated {
    /// In UTF-8.
    pub rows: Vec<u8>,
    /// Whether a row without a reason is of an invalid label that is not in lower case and NFC.
    pub needs_normalizing: bool,
}

/// Writes rows, and keeps what spares the next one its allocations.
struct Writer<'a> {
    evaluator: &'a Evaluator<'a>,
    rows: String,
    text: String,
    scratch: Scratch,
    /// The reasons that hold for any label, as strings of JSON.
    reasons: Vec<(Evaluation, String)>,
}

impl<'z> Evaluator<'z> {
    pub fn new(zone: &'z Zone, options: &EvalOptions) -> Result<Self, LabelError> {
        use Field::{ALabel, Disposition, Index, Input, Key, Label, Name, Reason, Tables};
        let all = [
            Label,
            Disposition,
            Index,
            Reason,
            Key,
            ALabel,
            Tables,
            Input,
            Name,
        ];
        let usual = TSV_FIELDS.len() + usize::from(options.rows.format == RowFormat::Csv);
        Ok(Self {
            zone,
            idna: options.idna,
            names_tables: options.names_tables,
            layout: Layout::new(&options.rows, &all[..usual], &all[usual..])?,
        })
    }

    /// A function from a batch to its answers, for one thread. It gets faster as it goes.
    pub fn for_batches(&self) -> impl FnMut(&mut Entries) -> Evaluated {
        let Layout { format, fields } = &self.layout;
        let has_reasons =
            matches!(format, RowFormat::Human | RowFormat::Json) || fields.contains(&Field::Reason);
        let engine = &self.zone.first().engine;
        let mut tsv = (*format == RowFormat::Tsv && *fields == TSV_FIELDS)
            .then(|| TsvWriter::new(engine, self.idna));
        move |entries| {
            let mut needs_normalizing = false;
            let invalid = |entry: &Entry| {
                if let (Ok(label), false) = (&entry.code_points, has_reasons || needs_normalizing) {
                    needs_normalizing = abnormality(label).is_some();
                }
            };
            let rows = match &mut tsv {
                Some(tsv) => tsv.write(entries, invalid),
                None => self.write(entries, invalid).into_bytes(),
            };
            Evaluated {
                rows,
                needs_normalizing,
            }
        }
    }

    /// Shows each invalid label to `invalid`.
    fn write(&self, entries: &mut Entries, mut invalid: impl FnMut(&Entry)) -> String {
        let mut validator = Validator::new(&self.zone.first().engine, self.idna);
        let mut writer = Writer::new(self);
        while let Some(entry) = entries.next() {
            let validity = validator.check(&entry.code_points);
            writer.push(&entry, &validity);
            if !validity.is_valid() {
                invalid(&entry);
            }
        }
        writer.rows
    }
}

impl<'a> Writer<'a> {
    fn new(evaluator: &'a Evaluator) -> Self {
        Self {
            evaluator,
            rows: String::new(),
            text: String::new(),
            scratch: Scratch::default(),
            reasons: Vec::new(),
        }
    }

    fn push(&mut self, entry: &Entry, validity: &Validity) {
        match self.evaluator.layout.format {
            RowFormat::Human => self.push_line(entry, validity),
            RowFormat::Json => self.push_object(entry, validity),
            RowFormat::Tsv | RowFormat::Csv => self.push_cells(entry, validity),
        }
    }

    fn tables(&mut self, entry: &Entry) -> Vec<&'a str> {
        let Evaluator { zone, idna, .. } = *self.evaluator;
        match entry.code_points {
            Ok(label) if !idna || protocol::fault(label).is_none() => {
                zone.accepting(label, &mut self.scratch)
            }
            _ => Vec::new(),
        }
    }

    fn push_line(&mut self, entry: &Entry, validity: &Validity) {
        let name = entry.name();
        let mut line = (entry.code_points.as_deref()).map_or_else(|_| name.clone(), shown);
        if name != entry.input {
            line += &format!(" ({})", entry.input);
        }
        line += &format!(": {}", validity.disposition());
        if let Some(index) = validity.index {
            line += &format!(", index label {}", shown(index));
        }
        line += &format!("; {}", validity.reason());
        if self.evaluator.names_tables {
            line += &match self.tables(entry).join(", ").as_str() {
                "" => "; accepted by no table".to_owned(),
                names => format!("; accepted by {names}"),
            };
        }
        self.rows += &escape(&line);
        self.rows.push('\n');
    }

    fn push_cells(&mut self, entry: &Entry, validity: &Validity) {
        let Evaluator { zone, layout, .. } = self.evaluator;
        let label = entry.code_points.as_deref().unwrap_or_default();
        let mut rows = std::mem::take(&mut self.rows);
        layout.push_row(&mut rows, |field| match field {
            Field::Label if entry.is_as_written => Cow::from(entry.input),
            Field::Label => entry.name().into(),
            Field::Disposition => validity.disposition().into(),
            Field::Index => string(validity.index.unwrap_or_default()).into(),
            Field::Reason => validity.reason().into(),
            Field::Key => zone.key_map().key(label).into(),
            Field::ALabel => a_label(label).into(),
            Field::Tables => self.tables(entry).join(" ").into(),
            Field::Input => entry.input.into(),
            Field::Name => entry.full_name().unwrap_or_default().into(),
            _ => "".into(),
        });
        self.rows = rows;
    }

    /// Written by hand, which is several times as fast as by serde.
    fn push_object(&mut self, entry: &Entry, validity: &Validity) {
        let (keys, label) = (
            self.evaluator.zone.key_map(),
            entry.code_points.as_deref().ok(),
        );
        let as_it_is = |label: &[char], text: &mut String| text.extend(label);
        // Most values are the input again, and copying that is faster than spelling it.
        let copy = Some(entry.input).filter(|_| entry.is_as_written);
        self.rows.push_str("{\"input\":");
        match copy {
            Some(input) => self.push_quoted(input),
            None => push_json(&mut self.rows, entry.input),
        }
        self.push_field(",\"label\":", copy, label, as_it_is);
        self.rows.push_str(",\"disposition\":");
        push_json(&mut self.rows, validity.disposition());
        let index = copy.filter(|_| validity.index == label);
        self.push_field(",\"index\":", index, validity.index, as_it_is);
        let key = copy.filter(|_| label.is_some_and(|label| keys.keeps(label)));
        self.push_field(",\"key\":", key, label, |label, key| {
            keys.spell(label, |code_point| key.push(code_point))
        });
        let ascii = copy.filter(|input| input.is_ascii());
        self.push_field(",\"a_label\":", ascii, label, push_a_label);
        if let Some(name) = entry.full_name() {
            self.rows.push_str(",\"name\":");
            push_json(&mut self.rows, name);
        }
        if self.evaluator.names_tables {
            self.rows.push_str(",\"tables\":[");
            for (number, name) in self.tables(entry).into_iter().enumerate() {
                self.rows.extend((number > 0).then_some(','));
                push_json(&mut self.rows, name);
            }
            self.rows.push(']');
        }
        self.rows.push_str(",\"reason\":");
        self.push_reason(validity);
        self.rows.push_str("}\n");
    }

    #[inline(always)]
    fn push_quoted(&mut self, text: &str) {
        self.rows.push('"');
        self.rows.push_str(text);
        self.rows.push('"');
    }

    /// Its value is `copy`, which needs no escapes, or else what `spell` makes of `label`.
    #[inline(always)]
    fn push_field(
        &mut self,
        name: &str,
        copy: Option<&str>,
        label: Option<&[char]>,
        spell: impl FnOnce(&[char], &mut String),
    ) {
        self.rows.push_str(name);
        match (copy, label) {
            (Some(text), _) => self.push_quoted(text),
            (None, None) => self.rows.push_str("null"),
            (None, Some(label)) => {
                self.text.clear();
                spell(label, &mut self.text);
                push_json(&mut self.rows, &self.text);
            }
        }
    }

    fn push_reason(&mut self, validity: &Validity) {
        let ground = validity.general_ground();
        if let Some((_, reason)) = self.reasons.iter().find(|known| Some(known.0) == ground) {
            return self.rows.push_str(reason);
        }
        let start = self.rows.len();
        push_json(&mut self.rows, &validity.reason());
        let reason = ground.map(|ground| (ground, self.rows[start..].to_owned()));
        self.reasons.extend(reason);
    }
}
