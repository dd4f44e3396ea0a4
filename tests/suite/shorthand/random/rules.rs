//! Strategies for classes, rules and actions that RFC 7940 allows.

use proptest::prelude::*;

use super::pieces::*;

fn count() -> Xml {
    sometimes(attribute(
        "count",
        pick(&["0:1", "0+", "1+", "1", "2", "2+", "1:3"]),
    ))
}

/// A class that is not a bare reference, with `extra` among its attributes.
fn class(extra: Xml, may_refer: bool, depth: usize) -> Xml {
    let attributes = all([extra, notes()]);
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

fn class_reference(extra: Xml) -> Xml {
    element(
        "class",
        all([extra, attribute("by-ref", pick(&CLASSES)), comment()]),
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
            all([attribute("by-ref", pick(&PLAIN_RULES)), count(), comment()]),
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

pub fn rules() -> Xml {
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
