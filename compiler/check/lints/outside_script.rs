//! A member of another script than the ruleset's: Root Zone LGR overview, section 2.1.

use std::collections::BTreeMap;

use super::outside_msr::misfit;
use crate::check::subject::Subject;
use crate::diagnostic::Code;
use crate::unicode::{describe, script, scripts_of_subtag};

/// Common and Inherited: what several scripts share, such as accents.
const SHARED: [&str; 2] = ["Zyyy", "Zinh"];

pub fn check(subject: &Subject) {
    let languages = &subject.ruleset.meta.languages;
    let subtags = languages
        .iter()
        .flat_map(|language| language.text.split('-').skip(1));
    let declared = subtags.flat_map(scripts_of_subtag);
    let mut scripts: BTreeMap<&str, &str> =
        declared.map(|script| (script.code, script.name)).collect();
    let is_declared = !scripts.is_empty();
    if !is_declared {
        scripts.extend(commonest_script(subject));
    }
    let is_foreign = |&code_point: &char| {
        let code = script(code_point).code;
        !SHARED.contains(&code) && !scripts.contains_key(code)
    };
    let names = scripts.values().copied().collect::<Vec<_>>().join(", ");
    for member in subject.repertoire() {
        let Some(foreign) = member.text.iter().copied().find(is_foreign) else {
            continue;
        };
        let (notation, name) = (subject.notation(), script(foreign).name);
        let foreign = describe(&[foreign]);
        let message = format!("{foreign} is {name}, but the ruleset is for {names}");
        let finding = misfit(subject, Code::OutsideScript, member, message);
        subject.report(match languages.first() {
            Some(language) if is_declared => {
                finding.also(language.span, "the script is declared here")
            }
            _ => finding.help(format!(
                "no script is declared, so that of most members was taken; declare one as in `{}`",
                notation.choose("language und-Jpan", "<language>und-Jpan</language>")
            )),
        });
    }
}

/// Its code and name.
fn commonest_script(subject: &Subject) -> Option<(&'static str, &'static str)> {
    let mut counts = BTreeMap::new();
    let scripts = subject
        .repertoire()
        .flat_map(|member| &member.text)
        .map(|&code_point| script(code_point));
    for script in scripts.filter(|script| !SHARED.contains(&script.code)) {
        *counts.entry((script.code, script.name)).or_insert(0_usize) += 1;
    }
    counts
        .into_iter()
        .max_by_key(|&(_, count)| count)
        .map(|(script, _)| script)
}
