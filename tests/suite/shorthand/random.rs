//! Random rulesets with every operator and with awkward names go to shorthand and back.

use std::collections::{BTreeMap, BTreeSet};

use proptest::collection::{btree_map, btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::{Config, RngSeed};

use super::round_trip;
use crate::support::Scratch;

type Xml = BoxedStrategy<String>;

const CODE_POINTS: &[&str] = &[
    "0020", "0022", "0023", "002D", "0031", "005C", "0061", "0062", "0063", "0064", "0301", "0430",
    "05D0", "200D", "2192", "4E00", "20000",
];
const SEQUENCES: &[&str] = &[
    "0069 0066",
    "0030 0030 0045 0034",
    "0061 0301",
    "0055 002B 0031",
    "006F 0072",
    "0022 0022",
];
const TYPES: &[&str] = &[
    "blocked",
    "blocked",
    "blocked",
    "allocatable",
    "out-of-repertoire-var",
    "a",
    "x",
    "r-o",
    "r-x",
    "r-r-o",
    "or",
    "for",
    "1.b:c",
    "-",
    "t--",
    "é",
];
const TAGS: &[&str] = &["sc:Latn", "1", "-", ".x", "tag", "end."];
const COMMENTS: &[&str] = &[
    "",
    " edge ",
    "plain",
    "two&#10;lines&#13;",
    "&quot;&quot;&quot;",
    "ends&quot;",
    "# \\ `",
    "“curly” → &#x202E;&#9;",
    "}",
];
const CLASSES: [&str; 3] = ["end", "U", "c.1"];
/// Rules without `start`, `end` or an anchor, which can stand anywhere.
const PLAIN_RULES: [&str; 2] = ["rule", "_"];
const CONTEXTS: [&str; 3] = ["final", "char", "look-ahead-"];

fn pick(values: &'static [&'static str]) -> Xml {
    select(values).prop_map(str::to_owned).boxed()
}

fn attribute(key: &'static str, value: Xml) -> Xml {
    value
        .prop_map(move |value| format!(" {key}=\"{value}\""))
        .boxed()
}

fn sometimes(xml: Xml) -> Xml {
    prop_oneof![2 => Just(String::new()), 1 => xml].boxed()
}

fn nothing() -> Xml {
    Just(String::new()).boxed()
}

fn all(parts: impl IntoIterator<Item = Xml>) -> Xml {
    parts
        .into_iter()
        .collect::<Vec<_>>()
        .prop_map(|parts| parts.concat())
        .boxed()
}

fn several(xml: Xml, count: std::ops::Range<usize>) -> Xml {
    vec(xml, count).prop_map(|parts| parts.concat()).boxed()
}

fn list(values: &'static [&'static str]) -> Xml {
    let distinct: Vec<&str> = values
        .iter()
        .copied()
        .collect::<BTreeSet<_>>()
        .into_iter()
        .collect();
    subsequence(distinct, 1..=3)
        .prop_map(|chosen| chosen.join(" "))
        .boxed()
}

fn element(name: &'static str, attributes: Xml, content: Xml) -> Xml {
    (attributes, content)
        .prop_map(move |(attributes, content)| format!("<{name}{attributes}>{content}</{name}>"))
        .boxed()
}

fn comment() -> Xml {
    sometimes(attribute("comment", pick(COMMENTS)))
}

fn notes() -> Xml {
    all([
        comment(),
        sometimes(attribute("ref", list(&["0", "10", "A-.", "_"]))),
    ])
}

fn count() -> Xml {
    sometimes(attribute(
        "count",
        pick(&["0:1", "0+", "1+", "1", "2", "2+", "1:3"]),
    ))
}

fn text() -> Xml {
    prop_oneof![3 => pick(CODE_POINTS), 1 => pick(SEQUENCES)].boxed()
}

/// A class that is not a bare reference, with `own` among its attributes.
fn class(own: Xml, may_refer: bool, depth: usize) -> Xml {
    let attributes = all([own, notes()]);
    let simple = prop_oneof![
        element(
            "class",
            attributes.clone(),
            prop_oneof![list(CODE_POINTS), pick(&["0061-007A 0300-036F"])].boxed()
        ),
        element(
            "class",
            all([attributes.clone(), attribute("from-tag", pick(TAGS))]),
            nothing()
        ),
        element(
            "class",
            all([
                attributes.clone(),
                attribute("property", pick(&["gc:Mn", "ccc:9"]))
            ]),
            nothing()
        ),
    ];
    if depth == 0 {
        return simple.boxed();
    }
    let inner = class(nothing(), may_refer, depth - 1);
    let operand = if may_refer {
        prop_oneof![2 => inner, 1 => class_reference(nothing())].boxed()
    } else {
        inner
    };
    let operator = |name, count| element(name, attributes.clone(), several(operand.clone(), count));
    prop_oneof![
        simple,
        operator("complement", 1..2),
        operator("union", 2..4),
        operator("intersection", 2..3),
        operator("difference", 2..3),
        operator("symmetric-difference", 2..3),
    ]
    .boxed()
}

fn class_reference(own: Xml) -> Xml {
    element(
        "class",
        all([own, attribute("by-ref", pick(&CLASSES)), comment()]),
        nothing(),
    )
}

fn matcher(may_refer: bool, depth: usize) -> Xml {
    let mut options = vec![
        element("any", all([count(), comment()]), nothing()),
        element(
            "char",
            all([attribute("cp", text()), count(), notes()]),
            nothing(),
        ),
        class(count(), true, 1),
        class_reference(count()),
    ];
    if may_refer {
        options.push(element(
            "rule",
            all([attribute("by-ref", pick(&PLAIN_RULES)), count(), notes()]),
            nothing(),
        ));
    }
    if depth > 0 {
        let inner = matcher(may_refer, depth - 1);
        options.push(element(
            "rule",
            all([count(), notes()]),
            several(inner.clone(), 0..3),
        ));
        options.push(element(
            "choice",
            all([count(), comment()]),
            several(inner, 2..4),
        ));
    }
    proptest::strategy::Union::new(options).boxed()
}

fn context_body() -> Xml {
    let mark = |name| element(name, comment(), nothing());
    let edge = |name| {
        sometimes(
            prop_oneof![
                mark(name),
                element("choice", comment(), all([mark(name), matcher(true, 0)]))
            ]
            .boxed(),
        )
    };
    let parts = several(matcher(true, 1), 0..3);
    let behind = element(
        "look-behind",
        comment(),
        all([edge("start"), parts.clone()]),
    );
    let ahead = element("look-ahead", comment(), all([parts.clone(), edge("end")]));
    let anchored = all([
        prop_oneof![nothing(), behind].boxed(),
        mark("anchor"),
        prop_oneof![nothing(), ahead].boxed(),
    ]);
    let nested = element("rule", notes(), anchored.clone());
    prop_oneof![
        anchored,
        nested.clone(),
        element("choice", comment(), several(nested, 2..3)),
        all([edge("start"), parts, edge("end")])
    ]
    .boxed()
}

fn rules() -> Xml {
    let named = |name: &'static str| attribute("name", Just(name.to_owned()).boxed());
    let rule = |name, body| element("rule", all([named(name), notes()]), body);
    let either = |keys: &[&'static str], value: Xml| {
        proptest::strategy::Union::new(
            keys.iter()
                .map(|key| attribute(key, value.clone()))
                .chain([nothing()]),
        )
        .boxed()
    };
    let action = all([
        attribute(
            "disp",
            pick(&["blocked", "x", "set", "example.org:review", "."]),
        ),
        either(&["match", "not-match"], pick(&PLAIN_RULES)),
        either(
            &["any-variant", "all-variants", "only-variants"],
            list(TYPES),
        ),
        notes(),
    ]);
    all(
        (CLASSES.into_iter().map(|name| class(named(name), false, 2)))
            .chain(
                PLAIN_RULES
                    .into_iter()
                    .map(|name| rule(name, several(matcher(false, 2), 0..3))),
            )
            .chain(CONTEXTS.into_iter().map(|name| rule(name, context_body())))
            .chain([several(element("action", action, nothing()), 0..4)]),
    )
}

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
            let chars = mappings.into_iter().map(|(text, mut own)| {
                if let Some(details) = &default {
                    own.entry((text.clone(), String::new()))
                        .or_insert(details.clone());
                }
                let (attributes, tags) = members.get(&text).cloned().unwrap_or_default();
                let tags = if text.contains(' ') { "" } else { &tags };
                let vars: String = own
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
        max_shrink_iters: 300,
        ..Config::default()
    })]

    #[test]
    fn xml_goes_to_shorthand_and_back(meta in meta(), data in data(), rules in rules()) {
        let xml = format!("<lgr xmlns=\"urn:ietf:params:xml:ns:lgr-1.0\">\n<meta>{meta}</meta>\n<data>{data}</data>\n<rules>{rules}</rules></lgr>");
        round_trip(&Scratch::with("in.xml", xml), "in.xml");
    }
}
