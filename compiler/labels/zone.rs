//! The rulesets under which the names of one zone are registered.

use std::sync::Arc;

use crate::engine::Engine;

/// The rulesets under which the names of a zone are registered. It holds no names, and never
/// changes, so threads can share one.
///
/// ```
/// use lgrc::{Application, Label, Ruleset, Zone};
///
/// let zone = Zone::new("de", &Ruleset::from_text("char a..z, ß, ss\nß ~ ss")?.engine()?);
/// let existing: [Label; 1] = ["MASSE".parse()?];
///
/// let decision = zone.apply(&Application::new("maße".parse()?), &existing)?;
/// assert!(decision.granted.is_empty());
/// assert_eq!(decision.steps[1].collisions, ["masse"]);
/// # Ok::<(), lgrc::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Zone {
    #[expect(dead_code, reason = "no result names its table yet")]
    name: String,
    pub(super) engine: Arc<Engine>,
    /// As the DNS does, unless the table has ASCII capitals and so means them.
    pub(super) ignores_ascii_case: bool,
}

impl Zone {
    pub(crate) fn of(name: &str, engine: Arc<Engine>) -> Self {
        let mut code_points = engine.entries.iter().flat_map(|entry| &entry.text);
        Self {
            name: name.to_owned(),
            ignores_ascii_case: !code_points.any(char::is_ascii_uppercase),
            engine,
        }
    }
}
