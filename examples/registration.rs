//! A registry's check at registration time.
//!
//! ```text
//! cargo run --example registration -- examples/german.lgrs straße strasse bücher Bücher
//! ```

use std::collections::HashMap;
use std::error::Error;

use lgrc::{Disposition, Engine, Label, Ruleset};

/// A label may have more allocatable variants than anyone wants to read.
const MOST_OFFERED: usize = 5;

struct Registry {
    engine: Engine,
    /// Each registered label, by its index label. In a database, that is a column with a unique key.
    registered: HashMap<Label, Label>,
}

impl Registry {
    /// Gives the variants that the registrant may have as well, or the reason for a refusal.
    fn register(&mut self, request: &str) -> Result<Vec<Label>, Box<dyn Error>> {
        let label = request.parse::<Label>()?.normalized();
        label.to_a_label()?;

        let verdict = self.engine.evaluate(&label);
        match verdict.disposition() {
            Disposition::Valid | Disposition::Allocatable | Disposition::Activated => {}
            other => return Err(format!("{other}: {}", verdict.reason()).into()),
        }

        let index = self
            .engine
            .index_label(&label)
            .ok_or("it has no index label")?;
        if let Some(holder) = self.registered.get(&index) {
            return Err(format!("it collides with {holder}").into());
        }

        let variants = self
            .engine
            .variants_with(&label, &Disposition::Allocatable)?;
        let offered = variants.iter().map(|(variant, _)| variant);
        let offered = offered.take(MOST_OFFERED).collect();
        self.registered.insert(index, label);
        Ok(offered)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments
        .next()
        .ok_or("give a ruleset, then the labels to register")?;
    let mut registry = Registry {
        engine: Ruleset::from_path(path)?.engine()?,
        registered: HashMap::new(),
    };
    for request in arguments {
        match registry.register(&request) {
            Ok(offered) => {
                println!("{request:?} is registered");
                offered
                    .iter()
                    .for_each(|variant| println!("  {variant} may be added"));
            }
            Err(reason) => println!("{request:?} is refused: {reason}"),
        }
    }
    Ok(())
}
