//! A ruleset without metadata or annotations. Rules and classes are named by their place.

pub type Label = Vec<char>;

#[derive(Clone, Debug, Default)]
pub struct Lgr {
    /// Every code point that it mentions.
    pub letters: Vec<char>,
    pub members: Vec<Member>,
    pub classes: Vec<Class>,
    pub rules: Vec<Vec<Part>>,
    pub actions: Vec<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Condition {
    pub rule: usize,
    pub negated: bool,
}

#[derive(Clone, Debug)]
pub struct Member {
    pub text: Label,
    pub context: Option<Condition>,
    pub is_tagged: bool,
    pub mappings: Vec<Mapping>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Mapping {
    pub target: Label,
    pub kind: Option<&'static str>,
    pub context: Option<Condition>,
}

#[derive(Clone, Debug)]
pub enum Class {
    Named(usize),
    Tagged,
    /// `gc:Mn`
    Marks,
    Listed(Vec<char>),
    Complement(Box<Class>),
    /// By the name of its element.
    Operator(&'static str, Box<[Class; 2]>),
}

#[derive(Clone, Debug)]
pub enum Part {
    Any,
    Start,
    End,
    Anchor,
    Text(Label),
    Class(Class),
    Rule(usize),
    /// By the name of its element: `rule`, `look-behind` or `look-ahead`.
    Sequence(&'static str, Vec<Part>),
    Choice(Vec<Part>),
    Repeat(Box<Part>, usize, Option<usize>),
}

#[derive(Clone, Debug)]
pub struct Action {
    pub disposition: &'static str,
    pub condition: Option<Condition>,
    pub trigger: Option<(&'static str, Vec<&'static str>)>,
}

impl Lgr {
    /// Every label over the letters, shortest first, in as many whole lengths as fit in `most`.
    pub fn labels(&self, most: usize) -> Vec<Label> {
        let mut all = Vec::new();
        let mut longest = vec![Label::new()];
        while all.len() + longest.len() * self.letters.len() <= most {
            let extend = |label: &Label| {
                self.letters
                    .iter()
                    .map(|&letter| [&label[..], &[letter]].concat())
                    .collect::<Vec<_>>()
            };
            longest = longest.iter().flat_map(extend).collect();
            all.extend(longest.clone());
        }
        all
    }
}
