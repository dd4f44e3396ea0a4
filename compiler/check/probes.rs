//! Tries short labels on the ruleset, to see whether it enforces the contexts of IDNA2008.
//! A label that is found is proof of a fault. That none is found proves nothing.

use rustc_hash::FxHashSet;

use super::subject::Subject;
use crate::automata::Work;
use crate::engine::Engine;
use crate::label::protocol::has_its_context;
use crate::model::Member;
use crate::unicode::{bidi_class, combining_class, joining_type, script};

const NEIGHBOURS: usize = 40;
/// The code points of all the labels tried. Past it, a member is tried on its own only.
const WORK: u64 = 2_000_000;

pub struct Probes<'a> {
    engine: &'a Engine,
    /// The empty text, then members that are unlike each other.
    neighbours: Vec<&'a [char]>,
    work: Work,
}

impl<'a> Probes<'a> {
    pub fn new(subject: &Subject<'a>) -> Option<Self> {
        let engine = subject.engine?;
        Some(Self {
            neighbours: neighbours(subject, engine),
            engine,
            work: Work::new(WORK),
        })
    }

    /// A label that the ruleset accepts, in which the code point at `index` of `member` lacks its context.
    pub fn out_of_context(&self, member: &Member, index: usize) -> Option<Vec<char>> {
        for before in &self.neighbours {
            for after in &self.neighbours {
                let label = [before, &member.text[..], after].concat();
                if !has_its_context(&label, before.len() + index)
                    && self.accepts(&label, member, before.len())
                {
                    return Some(label);
                }
                self.work.spend(label.len());
                if self.work.is_spent() {
                    return None;
                }
            }
        }
        None
    }

    /// Whether `label` is accepted with `member` at `start`, and not by way of some other member.
    fn accepts(&self, label: &[char], member: &Member, start: usize) -> bool {
        let engine = self.engine;
        engine.is_valid(engine.verdict(label))
            && engine.segments(label).iter().any(|segment| {
                segment.start == start && engine.entry(segment.member).text[..] == member.text[..]
            })
    }
}

/// One member of each kind that IDNA2008 tells apart, then of each that the ruleset's rules do.
fn neighbours<'a>(subject: &Subject<'a>, engine: &Engine) -> Vec<&'a [char]> {
    let kind = |first: char| {
        let properties = (
            joining_type(first),
            bidi_class(first),
            combining_class(first),
        );
        (script(first).code, properties, first == 'l')
    };
    let members =
        || (subject.repertoire()).filter_map(|member| Some((member, *member.text.first()?)));
    let (mut kinds, mut symbols) = (FxHashSet::default(), FxHashSet::default());
    let for_protocol = members().filter(|&(_, first)| kinds.insert(kind(first)));
    let for_rules = members()
        .filter(|&(member, first)| symbols.insert((engine.symbol(first), &member.contexts)));
    let mut chosen: Vec<&[char]> = vec![&[]];
    for (member, _) in for_protocol.chain(for_rules).take(NEIGHBOURS) {
        if !chosen.contains(&&member.text[..]) {
            chosen.push(&member.text);
        }
    }
    chosen
}
