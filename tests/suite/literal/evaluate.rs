//! Dispositions, variants and index labels, by listing everything.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::model::{Label, Lgr, Mapping, Member};

/// A member at its place in a label.
pub type Piece<'a> = (Range<usize>, &'a Member);

#[derive(Clone, Debug)]
pub struct Derivation<'a> {
    pub variant: Label,
    /// For each member: the mapping applied, and where the result stands in the variant.
    pub steps: Vec<(Option<&'a Mapping>, Range<usize>)>,
    pub disposition: &'static str,
}

impl Derivation<'_> {
    pub fn types(&self) -> BTreeSet<&'static str> {
        self.steps
            .iter()
            .filter_map(|(mapping, _)| (*mapping)?.kind)
            .collect()
    }

    fn permissiveness(&self) -> (usize, &'static str) {
        let order = ["activated", "allocatable", "valid", "", "blocked"];
        (
            order
                .iter()
                .position(|&known| known == self.disposition)
                .unwrap_or(3),
            self.disposition,
        )
    }
}

impl Lgr {
    fn pieces_at(&self, label: &[char], at: usize) -> Vec<Piece<'_>> {
        let found = self
            .members
            .iter()
            .filter(|member| !member.text.is_empty() && label[at..].starts_with(&member.text));
        let pieces = found.map(|member| (at..at + member.text.len(), member));
        pieces
            .filter(|(place, member)| self.holds(member.context, label, Some(place.clone())))
            .collect()
    }

    pub fn longest_match(&self, label: &[char]) -> Option<Vec<Piece<'_>>> {
        let mut pieces = Vec::new();
        let mut at = 0;
        while at < label.len() {
            let piece = self
                .pieces_at(label, at)
                .into_iter()
                .max_by_key(|(place, _)| place.end)?;
            at = piece.0.end;
            pieces.push(piece);
        }
        (!label.is_empty()).then_some(pieces)
    }

    pub fn partitions(&self, label: &[char]) -> Vec<Vec<Piece<'_>>> {
        let (mut open, mut whole) = (vec![Vec::<Piece>::new()], Vec::new());
        while let Some(partition) = open.pop() {
            match partition.last().map_or(0, |(place, _)| place.end) {
                at if at == label.len() => whole.push(partition),
                at => open.extend(
                    self.pieces_at(label, at)
                        .into_iter()
                        .map(|piece| [&partition[..], &[piece]].concat()),
                ),
            }
        }
        whole
    }

    pub fn live<'a>(&self, label: &[char], (place, member): &Piece<'a>) -> Vec<&'a Mapping> {
        member
            .mappings
            .iter()
            .filter(|mapping| self.holds(mapping.context, label, Some(place.clone())))
            .collect()
    }

    /// The live reflexive mappings, or `None` for a member that has none.
    fn kept<'a>(&self, label: &[char], piece: &Piece<'a>) -> Vec<Option<&'a Mapping>> {
        let reflexive: Vec<_> = self
            .live(label, piece)
            .into_iter()
            .filter(|mapping| mapping.target == piece.1.text)
            .map(Some)
            .collect();
        if reflexive.is_empty() {
            vec![None]
        } else {
            reflexive
        }
    }

    fn judge(&self, label: &[char], used: &[Option<&Mapping>]) -> &'static str {
        let types: Vec<&str> = used.iter().filter_map(|mapping| (*mapping)?.kind).collect();
        let is_triggered = |(quantifier, listed): &(&str, Vec<&str>)| {
            let all = !types.is_empty() && types.iter().all(|kind| listed.contains(kind));
            match *quantifier {
                "any-variant" => types.iter().any(|kind| listed.contains(kind)),
                "all-variants" => all,
                _ => all && used.iter().all(Option::is_some),
            }
        };
        let mut actions = self.actions.iter();
        let fired = actions.find(|action| {
            action.trigger.as_ref().is_none_or(is_triggered)
                && self.holds(action.condition, label, None)
        });
        let by_default = ["invalid", "blocked", "allocatable", "valid", "activated"]
            .into_iter()
            .find(|kind| types.contains(kind));
        fired
            .map(|action| action.disposition)
            .or(by_default)
            .unwrap_or("valid")
    }

    pub fn disposition(&self, label: &[char]) -> &'static str {
        self.longest_match(label).map_or("invalid", |pieces| {
            self.judge(
                label,
                &pieces
                    .iter()
                    .flat_map(|piece| self.kept(label, piece))
                    .collect::<Vec<_>>(),
            )
        })
    }

    pub fn is_valid(&self, label: &[char]) -> bool {
        self.disposition(label) != "invalid"
    }

    pub fn index(&self, label: &[char]) -> Option<Label> {
        let lowest = |piece: &Piece| {
            self.live(label, piece)
                .into_iter()
                .map(|mapping| &mapping.target)
                .fold(&piece.1.text, Ord::min)
                .clone()
        };
        self.partitions(label)
            .iter()
            .map(|partition| partition.iter().flat_map(lowest).collect())
            .min()
    }

    /// The derivations that are not invalid, most permissive first, by what they reach: the label
    /// itself included. None for an invalid label.
    pub fn derivations(&self, label: &[char]) -> BTreeMap<Label, Vec<Derivation<'_>>> {
        self.derivations_where(label, |_| true)
    }

    fn derivations_where(
        &self,
        label: &[char],
        may_begin: impl Fn(&[char]) -> bool,
    ) -> BTreeMap<Label, Vec<Derivation<'_>>> {
        let mut reached: BTreeMap<Label, Vec<Derivation>> = BTreeMap::new();
        for partition in self
            .partitions(label)
            .iter()
            .filter(|_| self.is_valid(label))
        {
            let start = vec![Derivation {
                variant: Label::new(),
                steps: Vec::new(),
                disposition: "",
            }];
            let complete = partition.iter().fold(start, |begun, piece| {
                let mut extended = self.extend(&begun, label, piece);
                extended.retain(|derivation| may_begin(&derivation.variant));
                extended
            });
            for derivation in complete {
                reached
                    .entry(derivation.variant.clone())
                    .or_default()
                    .push(derivation);
            }
        }
        reached.retain(|variant, derivations| {
            if self.longest_match(variant).is_none() {
                return false;
            }
            for derivation in derivations.iter_mut() {
                let used: Vec<_> = derivation
                    .steps
                    .iter()
                    .map(|(mapping, _)| *mapping)
                    .collect();
                derivation.disposition = self.judge(variant, &used);
            }
            derivations.retain(|derivation| derivation.disposition != "invalid");
            derivations.sort_by_key(Derivation::permissiveness);
            !derivations.is_empty()
        });
        reached
    }

    fn extend<'a>(
        &self,
        begun: &[Derivation<'a>],
        label: &[char],
        piece: &Piece<'a>,
    ) -> Vec<Derivation<'a>> {
        let changed = self
            .live(label, piece)
            .into_iter()
            .filter(|mapping| mapping.target != piece.1.text)
            .map(Some);
        let mut extended = Vec::new();
        for mapping in changed.chain(self.kept(label, piece)) {
            for mut derivation in begun.iter().cloned() {
                let at = derivation.variant.len();
                derivation
                    .variant
                    .extend(mapping.map_or(&piece.1.text, |mapping| &mapping.target));
                derivation
                    .steps
                    .push((mapping, at..derivation.variant.len()));
                extended.push(derivation);
            }
        }
        extended
    }

    /// Whether `goal` is among the `derivations` of `label`, skipping those that begin otherwise.
    pub fn reaches(&self, label: &[char], goal: &[char]) -> bool {
        self.derivations_where(label, |begun| goal.starts_with(begun))
            .contains_key(goal)
    }

    /// Whether the label has few enough derivations to list.
    pub fn is_affordable(&self, label: &[char]) -> bool {
        let choices = |piece: &Piece| 1.0 + self.live(label, piece).len() as f64;
        let product = |partition: &Vec<Piece>| partition.iter().map(choices).product::<f64>();
        label.len() <= 12 && self.partitions(label).iter().map(product).sum::<f64>() <= 3000.0
    }

    /// Each variant with its disposition.
    pub fn variants(&self, label: &[char]) -> BTreeMap<Label, &'static str> {
        let others = self
            .derivations(label)
            .into_iter()
            .filter(|(variant, _)| variant != label);
        others
            .map(|(variant, derivations)| (variant, derivations[0].disposition))
            .collect()
    }
}
