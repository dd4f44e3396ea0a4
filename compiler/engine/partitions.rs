//! The partitions of a label with their index candidates, for showing how its index label comes about.

use super::lattice::Lattice;
use super::{Engine, Step};
use crate::automata::Symbol;
use crate::unicode::code_points;

impl Engine {
    /// The step that `member` takes towards the index label, where it stands at `start`.
    pub fn lowest_step(&self, member: u32, label: &[Symbol], start: usize) -> Step {
        let mapping = self.lowering_arrow(member, label, start);
        Step {
            start,
            member,
            mapping,
        }
    }

    /// Every partition into members whose contexts hold, as `lowest_step`s. There may be very many.
    pub fn partitions(&self, label: &[char]) -> impl Iterator<Item = Vec<Step>> {
        let (lattice, symbols) = (Lattice::new(self, label), self.symbols(label));
        let mut pending = vec![(0, Vec::new())];
        std::iter::from_fn(move || {
            loop {
                let (place, steps) = pending.pop()?;
                if place == lattice.length && place > 0 {
                    return Some(steps);
                }
                let edges = &lattice.edges[lattice.leaving(place)];
                for of_member in edges.chunk_by(|one, next| one.end == next.end) {
                    let step = self.lowest_step(of_member[0].step.member, &symbols, place);
                    pending.push((of_member[0].end, [&steps[..], &[step]].concat()));
                }
            }
        })
    }

    /// What the steps make of the label.
    pub fn written_by(&self, steps: &[Step]) -> Vec<char> {
        steps
            .iter()
            .flat_map(|step| step.target(self))
            .copied()
            .collect()
    }

    /// The members of the steps, in the braces of RFC 8228 section 17.
    pub fn in_braces(&self, steps: &[Step]) -> String {
        let member = |step: &Step| match step.source(self) {
            ascii if ascii.iter().all(char::is_ascii_graphic) => {
                format!("{{{}}}", String::from_iter(ascii))
            }
            other => format!("{{{}}}", code_points(other)),
        };
        steps.iter().map(member).collect()
    }
}
