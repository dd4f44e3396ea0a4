//! Lists what was removed, added and renamed, as lines of shorthand. Comments and references
//! bear on no label, and are left out.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use similar::{Algorithm, ChangeTag};

use crate::model::{
    Condition, Definition, Mapping, Member, Meta, Name, Notes, Rewrite, Ruleset, Text,
};
use crate::render::printable;
use crate::shorthand::print;
use crate::xml;

/// One line of the list.
#[derive(Debug, serde::Serialize)]
pub struct Change {
    /// `removed`, `added` or `renamed`.
    pub change: &'static str,
    /// `meta`, `member`, `mapping`, `class`, `rule` or `action`.
    pub item: &'static str,
    /// In shorthand.
    pub text: String,
}

impl Change {
    /// A line for people.
    pub fn in_words(&self) -> String {
        let text = printable(&self.text);
        match self.change {
            "removed" => format!("- {text}\n"),
            "added" => format!("+ {text}\n"),
            other => format!("  {other} {} {text}\n", self.item),
        }
    }
}

type Renames = BTreeMap<Name, Name>;

/// Lines under a key that brings the old and the new form of one thing together.
type Lines<K> = BTreeMap<K, (&'static str, String)>;

/// What can change labels comes first, in the order of an LGR's parts, and tags come last.
/// Something that changed is removed and then added.
pub fn changes(old: &Ruleset, new: &Ruleset) -> Vec<Change> {
    let renames = renames(old, new);
    let definitions_by_name = old.definitions_by_name();
    let renamed = renames.iter().map(|(from, to)| Change {
        change: "renamed",
        item: definitions_by_name[&**from].keyword(),
        text: format!("{} to {}", print::name(from), print::name(to)),
    });
    let both @ [old, new] = &bare_pair(old, new, &renames);
    let changed_members = |has_same_contexts| {
        differences([
            members(old, new, has_same_contexts),
            members(new, old, has_same_contexts),
        ])
    };
    let mut changes = changed_members(false);
    changes.extend(differences(both.each_ref().map(mappings)));
    changes.extend(differences(both.each_ref().map(definitions)));
    changes.extend(changed_actions(old, new));
    changes.extend(differences(both.each_ref().map(version)));
    changes.extend(renamed);
    changes.extend(changed_members(true));
    changes
}

/// Whether the two say the same but for names and annotations.
pub fn is_restatement(old: &Ruleset, new: &Ruleset) -> bool {
    old.members.len() == new.members.len() && {
        let [old, new] = bare_pair(old, new, &renames(old, new));
        xml::write(&old) == xml::write(&new)
    }
}

/// Does `work` with a rewrite that drops the annotations, and brings in the new names.
fn baring(renames: &Renames, work: impl FnOnce(Rewrite)) {
    work(Rewrite {
        name: &|name| renames.get(name).unwrap_or(name).clone(),
        tag: &Name::clone,
        annotations: &|notes, _| *notes = Notes::default(),
    });
}

/// Both, without the members that they plainly have alike, which may be tens of thousands.
fn bare_pair(old: &Ruleset, new: &Ruleset, renames: &Renames) -> [Ruleset; 2] {
    let are_alike = |old: &Member, new: &Member| {
        let is_kept = |context: &Condition| !renames.contains_key(&context.rule);
        let are_alike = |(old, new): (&Mapping, &Mapping)| {
            old.key() == new.key() && old.kind == new.kind && old.context.iter().all(is_kept)
        };
        old.contexts == new.contexts
            && old.contexts.iter().all(is_kept)
            && old.tags.iter().eq(new.tags.iter())
            && old.mappings.len() == new.mappings.len()
            && old.mappings.iter().zip(&new.mappings).all(are_alike)
    };
    let old_members = (old.members.iter()).filter(|member| {
        !new.member(&member.text)
            .is_some_and(|twin| are_alike(member, twin))
    });
    let new_members = (new.members.iter()).filter(|member| {
        !old.member(&member.text)
            .is_some_and(|twin| are_alike(twin, member))
    });
    [
        bare(old, old_members.cloned().collect(), renames),
        bare(new, new_members.cloned().collect(), &Renames::new()),
    ]
}

/// With only those members, without annotations, and under the new names.
fn bare(ruleset: &Ruleset, members: Vec<Member>, renames: &Renames) -> Ruleset {
    let mut bare = Ruleset {
        meta: Meta {
            unicode_version: ruleset.meta.unicode_version.clone(),
            ..Meta::default()
        },
        members,
        definitions: ruleset.definitions.clone(),
        actions: ruleset.actions.clone(),
        ..Ruleset::default()
    };
    baring(renames, |rewrite| rewrite.ruleset(&mut bare, &rewrite));
    for trigger in bare
        .actions
        .iter_mut()
        .flat_map(|action| &mut action.trigger)
    {
        trigger.types.sort();
    }
    bare.normalize();
    bare
}

/// Pairs each vanished name with a new one of equal body. One renaming can reveal the next.
fn renames(old: &Ruleset, new: &Ruleset) -> Renames {
    let (old_names, new_names) = (old.definitions_by_name(), new.definitions_by_name());
    let body = |definition: &Definition, renames: &Renames| {
        let mut bare = definition.clone();
        (bare.name, bare.notes) = ("_".into(), Notes::default());
        baring(renames, |rewrite| rewrite.body(&mut bare.body));
        print::definition(&bare)
    };
    let mut unclaimed: FxHashMap<String, Vec<&Name>> = FxHashMap::default();
    for added in new.definitions.iter().rev() {
        if !old_names.contains_key(&*added.name) {
            let heirs = unclaimed.entry(body(added, &Renames::new())).or_default();
            heirs.push(&added.name);
        }
    }
    let mut vanished: Vec<_> = old.definitions.iter().collect();
    vanished.retain(|definition| !new_names.contains_key(&*definition.name));
    let mut renames = Renames::new();
    loop {
        let before = vanished.len();
        vanished.retain(|definition| {
            let heir = unclaimed
                .get_mut(&body(definition, &renames))
                .and_then(Vec::pop);
            renames.extend(heir.map(|heir| (definition.name.clone(), heir.clone())));
            heir.is_none()
        });
        if vanished.len() == before {
            return renames;
        }
    }
}

/// The one item of metadata that bears on labels.
fn version(ruleset: &Ruleset) -> Lines<()> {
    let declared = ruleset.meta.unicode_version.iter();
    declared
        .map(|version| ((), ("meta", format!("unicode-version {}", version.text))))
        .collect()
}

/// One that `other` has with the same contexts can differ only in its tags.
fn members<'a>(ruleset: &'a Ruleset, other: &Ruleset, has_same_contexts: bool) -> Lines<&'a Text> {
    let chosen = ruleset.members.iter().filter(|member| {
        let twin = other.member(&member.text);
        twin.is_some_and(|twin| twin.contexts == member.contexts) == has_same_contexts
    });
    chosen
        .map(|member| (&member.text, ("member", print::member(member))))
        .collect()
}

fn mappings(ruleset: &Ruleset) -> Lines<impl Ord> {
    let lines = ruleset.mappings().map(|(member, mapping)| {
        let text = print::mapping(&member.text, mapping);
        ((&member.text, mapping.key()), ("mapping", text))
    });
    lines.collect()
}

fn definitions(ruleset: &Ruleset) -> Lines<(&'static str, &Name)> {
    let lines = ruleset.definitions.iter().map(|definition| {
        let (item, text) = (definition.keyword(), print::definition(definition));
        ((item, &definition.name), (item, text))
    });
    lines.collect()
}

fn differences<K: Ord>([old, new]: [Lines<K>; 2]) -> Vec<Change> {
    let mut changed = Vec::new();
    for (lines, others, change) in [(&old, &new, "removed"), (&new, &old, "added")] {
        for (key, line) in lines {
            if others.get(key) != Some(line) {
                let (item, text) = line.clone();
                changed.push((key, Change { change, item, text }));
            }
        }
    }
    changed.sort_by_key(|&(key, _)| key);
    changed.into_iter().map(|(_, change)| change).collect()
}

/// Order matters here, so an action that moved is removed and added too.
fn changed_actions(old: &Ruleset, new: &Ruleset) -> Vec<Change> {
    let lines = |ruleset: &Ruleset| Vec::from_iter(ruleset.actions.iter().map(print::action));
    let [old, new] = [old, new].map(lines);
    let operations = similar::capture_diff_slices(Algorithm::Myers, &old, &new);
    let lines = operations
        .iter()
        .flat_map(|operation| operation.iter_changes(&old, &new));
    let changes = lines.filter_map(|line| {
        let change = match line.tag() {
            ChangeTag::Equal => return None,
            ChangeTag::Delete => "removed",
            ChangeTag::Insert => "added",
        };
        Some(Change {
            change,
            item: "action",
            text: line.value(),
        })
    });
    changes.collect()
}
