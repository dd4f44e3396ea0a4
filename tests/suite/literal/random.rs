//! Small random rulesets that use every operator.

use fastrand::Rng;

use super::model::{Action, Class, Condition, Label, Lgr, Mapping, Member, Part};

const LETTERS: [char; 6] = ['k', 'm', 'p', 'r', 'z', '\u{301}'];
const TYPES: [&str; 8] = [
    "allocatable",
    "blocked",
    "allocatable",
    "s",
    "t",
    "activated",
    "invalid",
    "valid",
];
const DISPOSITIONS: [&str; 8] = [
    "invalid",
    "blocked",
    "allocatable",
    "allocatable",
    "activated",
    "valid",
    "review",
    "hold",
];
const SET_OPERATORS: [&str; 4] = [
    "union",
    "intersection",
    "difference",
    "symmetric-difference",
];
const QUANTIFIERS: [&str; 3] = ["any-variant", "all-variants", "only-variants"];

/// Rules from this one on may hold `start` and `end`, so nothing repeats or refers to them.
const FIRST_BOUNDED_RULE: usize = 1;
/// Rules from this one on may hold an anchor, so no action names them.
const FIRST_CONTEXT: usize = 3;
const RULES: usize = 6;

/// The first `usual` seeds, or those that `LGRC_SEEDS` names, as in `0..5000`.
pub fn seeds(usual: u64) -> std::ops::Range<u64> {
    std::env::var("LGRC_SEEDS").map_or(0..usual, |range| {
        let (first, end) = range.split_once("..").expect("LGRC_SEEDS is a range");
        first.parse().unwrap()..end.parse().unwrap()
    })
}

pub fn random_lgr(seed: u64) -> Lgr {
    let mut rng = Rng::with_seed(seed);
    let mut letters = LETTERS.to_vec();
    rng.shuffle(&mut letters);
    letters.truncate(rng.usize(2..=6));
    let mut maker = Maker::new(
        rng,
        Lgr {
            letters,
            ..Lgr::default()
        },
    );
    for _ in 0..2 {
        let class = maker.class(2, false);
        maker.lgr.classes.push(class);
    }
    maker.lgr.rules = (0..RULES).map(|number| maker.rule(number)).collect();
    maker.add_members();
    for _ in 0..maker.rng.usize(1..=4) {
        maker.add_mappings();
    }
    maker.lgr.actions = (0..maker.rng.usize(0..=4))
        .map(|_| maker.action())
        .collect();
    if maker.chance(2) {
        maker.lengthen_cascade();
    }
    maker.lgr
}

/// Three variant sets, with whole-label rules that mostly look at one set each.
pub fn no_mix_lgr(seed: u64) -> Lgr {
    let mut maker = Maker::new(Rng::with_seed(seed), random_lgr(seed));
    maker.lgr.letters = LETTERS.to_vec();
    maker.lgr.members.clear();
    maker.lgr.actions = (0..maker.rng.usize(0..=2))
        .map(|_| maker.action())
        .collect();
    maker.add_members();
    // A null variant or a longer one, so that one text that a place can write begins another.
    if seed % 2 == 1 {
        let (source, length) = (maker.text(1), maker.pick(&[0, 2]));
        let target = [source.clone(), maker.text(1)].concat()[..length].to_vec();
        maker.add_mapping(&source, target, None);
    }
    for set in LETTERS.chunks(2) {
        for (source, target) in [(0, 1), (1, 0)] {
            maker.add_mapping(&vec![set[source]], vec![set[target]], None);
        }
        let other = if maker.chance(2) {
            maker.pick(&LETTERS)
        } else {
            set[1]
        };
        let between = Part::Repeat(Box::new(Part::Any), 0, None);
        maker.lgr.rules.push(vec![
            Part::Text(vec![set[0]]),
            between,
            Part::Text(vec![other]),
        ]);
        let condition = Condition {
            rule: maker.lgr.rules.len() - 1,
            negated: maker.chance(1),
        };
        let action = Action {
            disposition: "invalid",
            condition: Some(condition),
            trigger: None,
        };
        let action = match maker.chance(6) {
            true => action,
            false => Action {
                condition: action.condition,
                ..maker.action()
            },
        };
        maker
            .lgr
            .actions
            .insert(maker.rng.usize(..=maker.lgr.actions.len()), action);
    }
    maker.lgr
}

/// As `no_mix_lgr`, with variants of the sequence `kk`.
pub fn overlapping_lgr(seed: u64) -> Lgr {
    let mut maker = Maker::new(Rng::with_seed(!seed), no_mix_lgr(seed));
    for _ in 0..2 {
        let length = maker.rng.usize(0..=3);
        let (target, context) = (maker.text(length), maker.context());
        maker.add_mapping(&vec!['k'; 2], target, context);
    }
    maker.lgr
}

/// The ruleset with one small change, which may or may not matter.
pub fn mutate(lgr: &Lgr, seed: u64) -> Lgr {
    let mut maker = Maker::new(Rng::with_seed(!seed), lgr.clone());
    let member = maker.rng.usize(..lgr.members.len());
    match maker.rng.u8(..6) {
        0 => maker.add_mappings(),
        1 => maker.lgr.members[member].context = maker.context(),
        2 if !lgr.members[member].text.is_empty() => drop(maker.lgr.members[member].mappings.pop()),
        3 => {
            let action = maker.action();
            maker
                .lgr
                .actions
                .insert(maker.rng.usize(..=lgr.actions.len()), action);
        }
        4 => maker.lgr.actions.reverse(),
        _ => {
            let number = maker.rng.usize(..RULES);
            maker.lgr.rules[number] = maker.rule(number);
        }
    }
    maker.lgr
}

struct Maker {
    rng: Rng,
    lgr: Lgr,
    /// In tenths. Rulesets range from tame, where properties hold, to wild, where few do.
    wildness: u8,
}

impl Maker {
    fn new(mut rng: Rng, lgr: Lgr) -> Self {
        Self {
            wildness: rng.u8(0..6),
            rng,
            lgr,
        }
    }

    fn chance(&mut self, tenths: u8) -> bool {
        self.rng.u8(..10) < tenths
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    /// Sequences keep to the first letters, so that the others can behave alike.
    fn text(&mut self, length: usize) -> Label {
        let letters = if length == 1 {
            self.lgr.letters.len()
        } else {
            self.lgr.letters.len().min(3)
        };
        (0..length)
            .map(|_| self.lgr.letters[self.rng.usize(..letters)])
            .collect()
    }

    fn class(&mut self, depth: u8, may_be_name: bool) -> Class {
        match self.rng.u8(..if depth == 0 { 5 } else { 8 }) {
            0 if may_be_name && !self.lgr.classes.is_empty() => {
                Class::Named(self.rng.usize(..self.lgr.classes.len()))
            }
            1 => Class::Tagged,
            2 => Class::Marks,
            0..=4 => {
                let count = self.rng.usize(1..=2);
                Class::Listed(
                    self.rng
                        .choose_multiple(self.lgr.letters.iter().copied(), count),
                )
            }
            5 => Class::Complement(Box::new(self.class(depth - 1, true))),
            _ => Class::Operator(
                self.pick(&SET_OPERATORS),
                Box::new([self.class(depth - 1, true), self.class(depth - 1, true)]),
            ),
        }
    }

    fn part(&mut self, depth: u8, may_refer: bool) -> Part {
        match self.rng.u8(..if depth == 0 { 6 } else { 10 }) {
            0 => Part::Any,
            1 if may_refer => Part::Rule(0),
            1..=3 => {
                let length = self.pick(&[1, 1, 1, 2]);
                Part::Text(self.text(length))
            }
            4 | 5 => Part::Class(self.class(1, true)),
            6 => Part::Choice(vec![
                self.part(depth - 1, may_refer),
                self.part(depth - 1, may_refer),
            ]),
            7 => Part::Sequence(
                "rule",
                vec![
                    self.part(depth - 1, may_refer),
                    self.part(depth - 1, may_refer),
                ],
            ),
            _ => {
                let (min, max) = self.pick(&[
                    (0, Some(1)),
                    (0, None),
                    (1, None),
                    (2, None),
                    (2, Some(2)),
                    (0, Some(3)),
                    (1, Some(3)),
                ]);
                Part::Repeat(Box::new(self.part(depth - 1, may_refer)), min, max)
            }
        }
    }

    /// A few parts, perhaps after `start` and before `end`.
    fn run(&mut self, may_start: bool, may_end: bool) -> Vec<Part> {
        let mut parts: Vec<Part> = (0..self.rng.usize(0..=2))
            .map(|_| self.part(2, true))
            .collect();
        for (allowed, edge, at) in [
            (may_end, Part::End, parts.len()),
            (may_start, Part::Start, 0),
        ] {
            if allowed && (parts.is_empty() || self.chance(3)) {
                let either = Part::Choice(vec![edge.clone(), self.part(0, true)]);
                parts.insert(at, self.pick(&[edge, either]));
            }
        }
        parts
    }

    fn anchored(&mut self) -> Vec<Part> {
        let sides = self.rng.u8(1..=3);
        let behind = (sides & 1 != 0).then(|| Part::Sequence("look-behind", self.run(true, false)));
        let ahead = (sides & 2 != 0).then(|| Part::Sequence("look-ahead", self.run(false, true)));
        behind
            .into_iter()
            .chain([Part::Anchor])
            .chain(ahead)
            .collect()
    }

    fn rule(&mut self, number: usize) -> Vec<Part> {
        match number {
            ..FIRST_BOUNDED_RULE => vec![self.part(2, false)],
            FIRST_BOUNDED_RULE..FIRST_CONTEXT => self.run(true, true),
            _ if self.chance(7) => self.anchored(),
            _ => vec![Part::Choice(vec![
                Part::Sequence("rule", self.anchored()),
                Part::Sequence("rule", self.anchored()),
            ])],
        }
    }

    fn context(&mut self) -> Option<Condition> {
        let rule = if self.chance(8) {
            self.rng.usize(FIRST_CONTEXT..RULES)
        } else {
            self.rng.usize(..RULES)
        };
        Some(Condition {
            rule,
            negated: self.rng.bool(),
        })
        .filter(|_| self.chance(self.wildness))
    }

    fn add_members(&mut self) {
        let mut texts: Vec<Label> = self
            .lgr
            .letters
            .iter()
            .map(|&letter| vec![letter])
            .collect();
        if self.chance(self.wildness) {
            texts.remove(0);
        }
        for _ in 0..self.rng.u8(0..=self.wildness.min(3)) {
            let length = self.pick(&[2, 2, 3]);
            texts.push(self.text(length));
        }
        texts.sort();
        texts.dedup();
        for text in texts {
            let (context, is_tagged) = (
                self.context().filter(|_| self.chance(6)),
                text.len() == 1 && self.rng.bool(),
            );
            self.lgr.members.push(Member {
                text,
                context,
                is_tagged,
                mappings: Vec::new(),
            });
        }
    }

    /// A variant set, mostly complete, and perhaps a stray mapping.
    fn add_mappings(&mut self) {
        let size = self.rng.usize(1..=3);
        let set = self.rng.choose_multiple(
            self.lgr.members.iter().map(|member| member.text.clone()),
            size,
        );
        let context = self.context();
        for (source, target) in set
            .iter()
            .flat_map(|source| set.iter().map(move |target| (source, target)))
        {
            if self.chance(if source == target {
                3
            } else {
                10 - self.wildness / 2
            }) {
                self.add_mapping(source, target.clone(), context);
            }
        }
        if self.chance(self.wildness) {
            let (length, context) = (self.rng.usize(0..=2), self.context());
            let target = self.text(length);
            let source = if length > 0 && self.chance(1) {
                &Label::new()
            } else {
                &set[0]
            };
            self.add_mapping(source, target, context);
        }
    }

    fn add_mapping(&mut self, source: &Label, target: Label, context: Option<Condition>) {
        let kind = Some(self.pick(&TYPES[..4 + usize::from(self.wildness.min(4))]))
            .filter(|_| self.chance(9));
        if self.lgr.members.iter().all(|member| member.text != *source) {
            self.lgr.members.push(Member {
                text: source.clone(),
                context: None,
                is_tagged: false,
                mappings: Vec::new(),
            });
        }
        let mappings = &mut self
            .lgr
            .members
            .iter_mut()
            .find(|member| member.text == *source)
            .unwrap()
            .mappings;
        mappings.retain(|mapping| (&mapping.target, mapping.context) != (&target, context));
        mappings.push(Mapping {
            target,
            kind,
            context,
        });
    }

    /// The engine keeps actions in words of 64. This puts the ones that can fire, and the default
    /// ones after them, on both sides of the end of the first or the second word.
    fn lengthen_cascade(&mut self) {
        let count = self.pick(&[64, 128]) - self.rng.usize(..=self.lgr.actions.len() + 5);
        for _ in 0..count {
            let idle = Action {
                trigger: Some((self.pick(&QUANTIFIERS), vec!["unused"])),
                ..self.action()
            };
            self.lgr.actions.insert(0, idle);
        }
        for _ in 0..2 {
            let action = self.action();
            self.lgr.actions.push(action);
        }
    }

    fn action(&mut self) -> Action {
        let condition = Condition {
            rule: self.rng.usize(..FIRST_CONTEXT),
            negated: self.chance(3),
        };
        let count = self.rng.usize(1..=3);
        let trigger = (
            self.pick(&QUANTIFIERS),
            self.rng.choose_multiple(TYPES[1..].iter().copied(), count),
        );
        Action {
            disposition: self.pick(&DISPOSITIONS),
            condition: self.chance(4).then_some(condition),
            trigger: self.chance(7).then_some(trigger),
        }
    }
}
