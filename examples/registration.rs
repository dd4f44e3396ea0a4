//! A registry's check at registration time. The library makes every decision.
//!
//! ```text
//! cargo run --example registration -- examples/german.lgrs straße strasse bücher Bücher
//! ```

use std::collections::HashMap;
use std::error::Error;

use lgrc::{Application, Decision, Disposition, Engine, Label, Ruleset, Zone};

/// A label may have more allocatable variants than anyone wants to read.
const MOST_OFFERED: usize = 5;

struct Registry {
    engine: Engine,
    zone: Zone,
    /// The registered labels by key. In a database, that is a column with an index that is not unique.
    registered: HashMap<String, Vec<Label>>,
}

impl Registry {
    /// Registers the label if it is granted. The variants that are granted with it are an offer.
    fn register(&mut self, request: &str) -> Result<Decision, lgrc::Error> {
        let mut application = Application::new(request.parse::<Label>()?.normalized());
        let variants =
            (self.engine).variants_with(&application.label, &Disposition::Allocatable)?;
        let variants = variants.iter().map(|(variant, _)| variant);
        application.candidates = variants.take(MOST_OFFERED).collect();

        // Only labels with the same key can collide with it, or with its variants.
        let key = self.zone.key(&application.label);
        let sharing = self.registered.entry(key).or_default();
        let decision = self.zone.apply(&application, &*sharing)?;
        sharing.extend(decision.granted.first().cloned());
        Ok(decision)
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments
        .next()
        .ok_or("give a ruleset, then the labels to register")?;
    let engine = Ruleset::from_path(&path)?.engine()?;
    let mut registry = Registry {
        zone: Zone::new(&path, &engine),
        engine,
        registered: HashMap::new(),
    };
    for request in arguments {
        match registry.register(&request) {
            Ok(Decision { granted, steps, .. }) => match (&granted[..], steps.last()) {
                ([], Some(refusal)) => println!("{request:?} is refused: {}", refusal.reason),
                _ => {
                    println!("{request:?} is registered");
                    for variant in granted.iter().skip(1) {
                        println!("  {variant} may be added");
                    }
                }
            },
            Err(error) => println!("{request:?} is refused: {error}"),
        }
    }
    Ok(())
}
