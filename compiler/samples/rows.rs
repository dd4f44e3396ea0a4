//! Samples as JSON rows and as `test` lines.

use serde::Serialize;

use super::Samples;
use super::sample::Chosen;

use crate::engine::Omission;
use crate::model::{Action, Mapping, Member, Notes};
use crate::prove::in_shorthand;
use crate::shorthand::print;

#[derive(Serialize)]
pub struct Row<'e> {
    pub label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub variant: Option<String>,
    /// Of the variant if there is one, where `invalid` means that it is none.
    pub disposition: &'e str,
    pub covers: Vec<Part>,
}

/// Something in the ruleset that a sample covers.
#[derive(Serialize)]
pub struct Part {
    pub item: &'static str,
    /// Its line of shorthand; for a context, that of its member or mapping.
    pub text: String,
    /// For a context: which way it goes in the sample.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub holds: Option<bool>,
}

impl<'e> Samples<'e> {
    pub fn len(&self) -> usize {
        self.chosen.len()
    }

    pub fn rows(&self) -> impl Iterator<Item = Row<'e>> {
        self.chosen.iter().map(|chosen| Row {
            label: chosen.sample.label.iter().collect(),
            variant: chosen.sample.variant.as_ref().map(String::from_iter),
            disposition: self.engine.cascade.name(chosen.disposition),
            covers: self.parts(chosen),
        })
    }

    fn parts(&self, chosen: &Chosen) -> Vec<Part> {
        let mut parts = Vec::new();
        for &omission in chosen.catches.iter().chain(&chosen.uses) {
            parts.push(self.part(omission));
            // A part that makes a difference to a sample is in force there.
            let has_context = match omission {
                Omission::Member(member) => !self.engine.entry(member).contexts.is_empty(),
                Omission::Mapping(member, number) => {
                    self.engine.arrows(member)[number].context.is_some()
                }
                _ => false,
            };
            if has_context && chosen.catches.contains(&omission) {
                parts.push(Part {
                    item: "context",
                    holds: Some(true),
                    ..self.part(omission)
                });
            }
        }
        if parts.is_empty() {
            let text = "a code point outside the repertoire".into();
            parts.push(Part {
                item: "repertoire",
                text,
                holds: None,
            });
        }
        parts
    }

    fn part(&self, omission: Omission) -> Part {
        let notes = Notes::default();
        let member = |number: u32| &self.ruleset.members[number as usize];
        let (item, text) = match omission {
            Omission::Member(number) | Omission::MemberContext(number, _) => {
                let Member { text, contexts, .. } = member(number);
                let (text, contexts) = (text.clone(), contexts.clone());
                (
                    "member",
                    print::member(&Member {
                        text,
                        contexts,
                        ..Member::default()
                    }),
                )
            }
            Omission::Mapping(number, index) | Omission::MappingContext(number, index) => {
                let bare = Mapping {
                    notes,
                    ..member(number).mappings[index].clone()
                };
                ("mapping", print::mapping(&member(number).text, &bare))
            }
            Omission::Action(number) | Omission::Disposition(number) => (
                "action",
                print::action(&Action {
                    notes,
                    ..self.ruleset.actions[number].clone()
                }),
            ),
        };
        match omission {
            Omission::MemberContext(..) | Omission::MappingContext(..) => Part {
                item: "context",
                text,
                holds: Some(false),
            },
            _ => Part {
                item,
                text,
                holds: None,
            },
        }
    }

    /// What a sample is for, in one line.
    pub(super) fn purpose(&self, chosen: &Chosen) -> String {
        let parts = self.parts(chosen).into_iter();
        let words = parts.filter_map(|part| match part.holds {
            None => Some(part.text),
            Some(true) => None,
            Some(false) => Some(format!("{} where the context fails", part.text)),
        });
        words.collect::<Vec<_>>().join("; ")
    }

    /// The part that is left out, in words.
    pub fn describe(&self, omission: Omission) -> String {
        match self.part(omission) {
            Part {
                text, holds: None, ..
            } => format!("`{text}`"),
            Part { text, .. } => format!("the context of `{text}`"),
        }
    }
}

/// Lines that pass when added to the ruleset.
pub fn test_lines(samples: &Samples) -> String {
    let line = |chosen: &Chosen| {
        let texts = chosen
            .sample
            .texts()
            .map(|text| in_shorthand(samples.ruleset, text));
        format!(
            "test {} => {}  # {}\n",
            texts.collect::<Vec<_>>().join(" --> "),
            print::name(samples.engine.cascade.name(chosen.disposition)),
            samples.purpose(chosen),
        )
    };
    samples.chosen.iter().map(line).collect()
}
