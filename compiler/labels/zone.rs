//! The rulesets under which the names of one zone are registered.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::key::KeyMap;
use super::plain::is_plain;
use crate::automata::Budget;
use crate::engine::{Engine, Scratch};
use crate::label::{abnormality, normalize};
use crate::model::standard::{ACTIVATED, ALLOCATABLE, VALID};

#[derive(Clone)]
pub struct Table {
    pub name: String,
    pub engine: Arc<Engine>,
}

/// The rulesets, or *tables*, under which the names of a zone are registered. It holds no names, and
/// never changes, so threads can share one.
///
/// Two labels collide when, under any one table, either is a variant of the other or they share an
/// index label. An existing label is compared in lower case and NFC as well.
///
/// ```
/// use lgrc::{Application, Label, Ruleset, Zone};
///
/// let zone = Zone::new("de", &Ruleset::from_text("char a..z, ß, ss\nß ~ ss")?.engine()?);
/// let (label, existing): (Label, Label) = ("maße".parse()?, "MASSE".parse()?);
/// assert_eq!(zone.key(&label), zone.key(&existing));
///
/// let decision = zone.apply(&Application::new(label), [existing])?;
/// assert!(decision.granted.is_empty());
/// assert_eq!(decision.steps[1].collisions, ["masse"]);
/// # Ok::<(), lgrc::Error>(())
/// ```
#[derive(Clone)]
pub struct Zone {
    /// At least one: under none, every name would be free.
    pub(crate) tables: Vec<Table>,
    /// For each search through the variants of one label.
    pub(crate) budget: Budget,
    /// Made at first use, which evaluating a label need not wait for.
    key_map: Arc<OnceLock<KeyMap>>,
    signs: Arc<OnceLock<Vec<char>>>,
    has_ascii_capitals: OnceLock<bool>,
}

/// Which list a label is from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Side {
    New,
    Existing,
}

/// Whether a label with this disposition may be registered.
pub fn is_accepted(disposition: &str) -> bool {
    [VALID, ALLOCATABLE, ACTIVATED].contains(&disposition)
}

impl Zone {
    pub(crate) fn of(name: &str, engine: Arc<Engine>) -> Self {
        let name = name.to_owned();
        Self {
            tables: vec![Table { name, engine }],
            budget: Budget::default(),
            key_map: Arc::default(),
            signs: Arc::default(),
            has_ascii_capitals: OnceLock::new(),
        }
    }

    pub(crate) fn push(&mut self, name: &str, engine: Arc<Engine>) {
        let name = name.to_owned();
        self.tables.push(Table { name, engine });
        (self.key_map, self.signs, self.has_ascii_capitals) = Default::default();
    }

    /// The punctuation and the like that some table has, and so a name may.
    pub(crate) fn signs(&self) -> &[char] {
        self.signs.get_or_init(|| {
            let members = self.tables.iter().flat_map(|table| &table.engine.entries);
            let code_points = members.flat_map(|member| member.text.iter().copied());
            let mut signs: Vec<char> = code_points.filter(|&sign| !is_plain(sign)).collect();
            signs.sort_unstable();
            signs.dedup();
            signs
        })
    }

    pub(crate) fn first(&self) -> &Table {
        &self.tables[0]
    }

    #[inline]
    pub(crate) fn key_map(&self) -> &KeyMap {
        self.key_map.get_or_init(|| {
            KeyMap::new(self.engines().flat_map(|engine| {
                (0..).zip(&engine.entries).flat_map(|(member, entry)| {
                    let arrows = engine.arrows(member).iter();
                    arrows.map(|arrow| [&entry.text[..], &arrow.target[..]])
                })
            }))
        })
    }

    /// The names of the tables that accept `label`.
    pub(crate) fn accepting(&self, label: &[char], scratch: &mut Scratch) -> Vec<&str> {
        let mut names = Vec::new();
        for Table { name, engine } in &self.tables {
            let disposition = engine.evaluate(label, scratch).disposition;
            if is_accepted(engine.cascade.name(disposition)) && !names.contains(&&**name) {
                names.push(&**name);
            }
        }
        names
    }

    /// The lowest index label that any table gives `label`.
    pub(crate) fn lowest_index(&self, label: &[char], scratch: &mut Scratch) -> Option<Vec<char>> {
        let index = |engine: &Engine| engine.index_label(label, scratch).map(<[_]>::to_vec);
        self.engines().filter_map(index).min()
    }

    /// Calls `visit` with each form in which `label` is compared, and with whether that is `label`
    /// itself. Gives whether some form has an index label.
    ///
    /// A label without an index label has no variants and is none, so its normal form takes its
    /// place. An existing label is compared in its normal form in any case.
    #[inline]
    pub(crate) fn forms(
        &self,
        label: &[char],
        side: Side,
        scratch: &mut Scratch,
        mut visit: impl FnMut(&[char], bool),
    ) -> bool {
        let has_index = self.has_index(label, scratch);
        if (has_index && side == Side::New) || abnormality(label).is_none() {
            visit(label, true);
            return has_index;
        }
        let mut form = label.to_vec();
        let has_index = has_index || {
            // The DNS ignores their case, unless a table has ASCII capitals and so means them.
            if !self.has_ascii_capitals() {
                form.iter_mut().for_each(char::make_ascii_lowercase);
            }
            self.has_index(&form, scratch)
        };
        if has_index {
            visit(&form, form == label);
            if side == Side::New || abnormality(&form).is_none() {
                return true;
            }
        }
        normalize(&mut form);
        visit(&form, false);
        has_index || self.has_index(&form, scratch)
    }

    #[inline]
    fn has_index(&self, label: &[char], scratch: &mut Scratch) -> bool {
        self.engines()
            .any(|engine| engine.index_label(label, scratch).is_some())
    }

    fn has_ascii_capitals(&self) -> bool {
        *self.has_ascii_capitals.get_or_init(|| {
            let members = self.engines().flat_map(|engine| &engine.entries);
            let mut code_points = members.flat_map(|member| &member.text);
            code_points.any(char::is_ascii_uppercase)
        })
    }

    fn engines(&self) -> impl Iterator<Item = &Engine> {
        self.tables.iter().map(|table| &*table.engine)
    }
}

impl fmt::Debug for Zone {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names: Vec<_> = self.tables.iter().map(|table| &table.name).collect();
        formatter.debug_tuple("Zone").field(&names).finish()
    }
}
