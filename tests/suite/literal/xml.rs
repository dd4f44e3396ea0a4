//! The model as RFC 7940 XML.

use super::model::{Class, Condition, Lgr, Part};

fn numbers(text: &[char]) -> String {
    text.iter()
        .map(|&letter| format!("{:04X}", letter as u32))
        .collect::<Vec<_>>()
        .join(" ")
}

fn attribute(name: &str, value: Option<impl std::fmt::Display>) -> String {
    value
        .map(|value| format!(r#" {name}="{value}""#))
        .unwrap_or_default()
}

fn condition(name: &str, condition: Option<Condition>) -> String {
    let not = if condition.is_some_and(|condition| condition.negated) {
        "not-"
    } else {
        ""
    };
    attribute(
        &format!("{not}{name}"),
        condition.map(|condition| format!("r{}", condition.rule)),
    )
}

fn element(name: &str, attributes: &str, content: impl IntoIterator<Item = String>) -> String {
    format!(
        "<{name}{attributes}>{}</{name}>",
        String::from_iter(content)
    )
}

fn class(own: &Class, attributes: &str) -> String {
    match own {
        Class::Named(number) => format!(r#"<class by-ref="c{number}"{attributes}/>"#),
        Class::Tagged => format!(r#"<class from-tag="tagged"{attributes}/>"#),
        Class::Marks => format!(r#"<class property="gc:Mn"{attributes}/>"#),
        Class::Listed(letters) => element("class", attributes, [numbers(letters)]),
        Class::Complement(operand) => element("complement", attributes, [class(operand, "")]),
        Class::Operator(name, operands) => element(
            name,
            attributes,
            operands.iter().map(|operand| class(operand, "")),
        ),
    }
}

fn parts(all: &[Part]) -> impl Iterator<Item = String> {
    all.iter().map(|own| part(own, ""))
}

fn part(own: &Part, count: &str) -> String {
    match own {
        Part::Any => format!("<any{count}/>"),
        Part::Start => "<start/>".into(),
        Part::End => "<end/>".into(),
        Part::Anchor => "<anchor/>".into(),
        Part::Text(text) => format!(r#"<char cp="{}"{count}/>"#, numbers(text)),
        Part::Class(own) => class(own, count),
        Part::Rule(number) => format!(r#"<rule by-ref="r{number}"{count}/>"#),
        Part::Sequence(name, all) => element(name, count, parts(all)),
        Part::Choice(all) => element("choice", count, parts(all)),
        Part::Repeat(repeated, min, max) => {
            let range = match max {
                None => format!("{min}+"),
                Some(max) if max == min => min.to_string(),
                Some(max) => format!("{min}:{max}"),
            };
            element(
                "rule",
                count,
                [part(repeated, &attribute("count", Some(range)))],
            )
        }
    }
}

impl Lgr {
    pub fn xml(&self) -> String {
        let members = self.members.iter().map(|member| {
            let mappings = member.mappings.iter().map(|mapping| {
                let attributes =
                    attribute("type", mapping.kind) + &condition("when", mapping.context);
                format!(r#"<var cp="{}"{attributes}/>"#, numbers(&mapping.target))
            });
            let attributes = attribute("cp", Some(numbers(&member.text)))
                + &condition("when", member.context)
                + &attribute("tag", member.is_tagged.then_some("tagged"));
            element("char", &attributes, mappings)
        });
        let name =
            |prefix: char, number: usize| attribute("name", Some(format!("{prefix}{number}")));
        let classes = self
            .classes
            .iter()
            .enumerate()
            .map(|(number, own)| class(own, &name('c', number)));
        let rules = self
            .rules
            .iter()
            .enumerate()
            .map(|(number, own)| element("rule", &name('r', number), parts(own)));
        let actions = self.actions.iter().map(|action| {
            let trigger = action
                .trigger
                .iter()
                .map(|(name, types)| attribute(name, Some(types.join(" "))));
            format!(
                r#"<action disp="{}"{}{}/>"#,
                action.disposition,
                condition("match", action.condition),
                String::from_iter(trigger)
            )
        });
        let sections = [
            "\n<meta><unicode-version>15.0.0</unicode-version></meta>\n".into(),
            element("data", "", members.map(|line| line + "\n")),
            element(
                "rules",
                "",
                classes.chain(rules).chain(actions).map(|line| line + "\n"),
            ),
        ];
        element(
            "lgr",
            r#" xmlns="urn:ietf:params:xml:ns:lgr-1.0""#,
            sections,
        )
    }
}
