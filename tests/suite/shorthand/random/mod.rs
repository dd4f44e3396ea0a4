//! Random rulesets with every operator and with awkward names go to shorthand and back.

mod pieces;
mod rules;

use std::collections::BTreeMap;

use proptest::collection::{btree_map, btree_set, vec};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::round_trip;
use crate::support::Scratch;
use pieces::*;
use rules::rules;

fn context() -> Xml {
    sometimes(
        prop_oneof![
            attribute("when", pick(&CONTEXTS)),
            attribute("not-when", pick(&CONTEXTS))
        ]
        .boxed(),
    )
}

/// Complete variant sets, with single mappings laid over them.
fn data() -> Xml {
    let end = || prop_oneof![9 => text(), 1 => nothing()];
    let details = || {
        all([
            prop_oneof![1 => nothing(), 6 => attribute("type", pick(TYPES))].boxed(),
            sometimes(notes()),
        ])
    };
    let members = btree_map(
        text(),
        (
            all([context(), notes()]),
            sometimes(attribute("tag", list(TAGS))),
        ),
        1..12,
    );
    let sets = vec((btree_set(end(), 2..5), context(), notes()), 0..4);
    let arrows = vec(
        (
            end(),
            proptest::option::weighted(0.6, end()),
            context(),
            details(),
        ),
        0..8,
    );
    let default = proptest::option::of(details());
    (members, sets, arrows, default)
        .prop_map(|(members, sets, arrows, default)| {
            let mut mappings: BTreeMap<String, BTreeMap<(String, String), String>> = members
                .keys()
                .map(|text| (text.clone(), BTreeMap::new()))
                .collect();
            for (set, context, notes) in sets {
                for (source, target) in set
                    .iter()
                    .flat_map(|source| set.iter().map(move |target| (source, target)))
                    .filter(|(source, target)| source != target)
                {
                    mappings.entry(source.clone()).or_default().insert(
                        (target.clone(), context.clone()),
                        format!(" type=\"blocked\"{notes}"),
                    );
                }
            }
            for (source, target, context, details) in arrows {
                mappings
                    .entry(source.clone())
                    .or_default()
                    .insert((target.unwrap_or(source), context), details);
            }
            let chars = mappings.into_iter().map(|(text, mut variants)| {
                if let Some(details) = &default {
                    variants
                        .entry((text.clone(), String::new()))
                        .or_insert(details.clone());
                }
                let (attributes, tags) = members.get(&text).cloned().unwrap_or_default();
                let tags = if text.contains(' ') { "" } else { &tags };
                let vars: String = variants
                    .iter()
                    .map(|((target, context), details)| {
                        format!("<var cp=\"{target}\"{context}{details}/>")
                    })
                    .collect();
                format!("<char cp=\"{text}\"{attributes}{tags}>{vars}</char>\n")
            });
            chars.collect()
        })
        .boxed()
}

fn meta() -> Xml {
    let reference = |id: &'static str| {
        element(
            "reference",
            all([attribute("id", Just(id.to_owned()).boxed()), comment()]),
            pick(COMMENTS),
        )
    };
    all([
        sometimes(element("version", comment(), pick(COMMENTS))),
        sometimes(pick(&[
            "<date>2026-01-15</date><language>und-Latn</language><language>de</language>",
        ])),
        sometimes(pick(&[
            "<scope type=\"domain\">.</scope>",
            "<validity-start>2026-01-15</validity-start><validity-end>2027-01-15</validity-end>",
        ])),
        pick(&["<unicode-version>16.0.0</unicode-version>"]),
        sometimes(element(
            "description",
            sometimes(attribute("type", pick(&["text/html"]))),
            several(pick(COMMENTS), 0..3),
        )),
        element(
            "references",
            nothing(),
            all(["0", "10", "A-.", "_"].map(reference)),
        ),
    ])
}

proptest! {
    #![proptest_config(Config {
        cases: std::env::var("PROPTEST_CASES").map_or(150, |cases| cases.parse().unwrap()),
        rng_seed: RngSeed::Fixed(8228),
        failure_persistence: None,
        max_shrink_iters: 100,
        ..Config::default()
    })]

    #[test]
    fn xml_goes_to_shorthand_and_back(meta in meta(), data in data(), rules in rules()) {
        let xml = format!("<lgr xmlns=\"urn:ietf:params:xml:ns:lgr-1.0\">\n<meta>{meta}</meta>\n<data>{data}</data>\n<rules>{rules}</rules></lgr>");
        round_trip(&Scratch::with("in.xml", xml), "in.xml");
    }
}
