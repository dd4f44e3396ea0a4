//! Index labels: the lowest candidate over all partitions (Root Zone LGR overview, 5.5.4).

use super::{Cause, Engine, Scratch, Step};
use crate::automata::Symbol;

/// The first step of the lowest way from some place to the end of the label.
#[derive(Clone, Copy, Debug)]
pub(super) struct Route {
    member: u32,
    arrow: Option<u32>,
    end: usize,
}

impl Engine {
    /// The index label of any label that has a partition, valid or not.
    pub fn index_label<'s>(&self, label: &[char], scratch: &'s mut Scratch) -> Option<&'s [char]> {
        let has_partition = match self.read(label, scratch) {
            Ok(_) => true,
            Err(Cause::Empty | Cause::Foreign { .. }) => false,
            // The longest match got stuck, where another partition may not.
            Err(_) => self.lowest_over_partitions(label, scratch),
        };
        has_partition.then_some(scratch.index())
    }

    /// For a single label; many go faster through `index_label` with one `Scratch`.
    pub fn index_of(&self, label: &[char]) -> Option<Vec<char>> {
        Some(self.index_label(label, &mut Scratch::default())?.to_vec())
    }

    /// The partition that gives the index label, as `lowest_step`s.
    pub fn lowest_partition(&self, label: &[char]) -> Option<Vec<Step>> {
        let mut scratch = Scratch::default();
        scratch.symbols = self.symbols(label);
        self.lowest_over_partitions(label, &mut scratch).then(|| {
            let routes =
                std::iter::successors(scratch.routes[0], |route| scratch.routes[route.end]);
            let step = |Route { member, arrow, end }| {
                let start = end - self.entry(member).text.len();
                Step {
                    start,
                    member,
                    mapping: arrow,
                }
            };
            routes.map(step).collect()
        })
    }

    /// The live mapping with the lowest target, if that is below the member itself.
    #[inline]
    pub(super) fn lowering_arrow(
        &self,
        member: u32,
        symbols: &[Symbol],
        start: usize,
    ) -> Option<u32> {
        let (number, arrow) = self.live_arrows(member, symbols, start).next()?;
        (arrow.target < self.entry(member).text).then_some(number)
    }

    #[inline]
    pub(super) fn lowest(&self, member: u32, arrow: Option<u32>) -> &[char] {
        arrow.map_or(&self.entry(member).text, |arrow| {
            &self.arrows(member)[arrow as usize].target
        })
    }

    /// Works from the right, since a common beginning keeps two endings in their order.
    pub(super) fn lowest_over_partitions(&self, label: &[char], scratch: &mut Scratch) -> bool {
        let Scratch {
            symbols,
            index,
            routes,
            ..
        } = scratch;
        routes.clear();
        routes.resize(label.len() + 1, None);
        for start in (0..label.len()).rev() {
            let (letter, joins) = self.letters.at(label, start);
            if !joins {
                let (member, end) = (letter.first_member, start + 1);
                if (end == label.len() || routes[end].is_some())
                    && self.stands(letter, symbols, start)
                {
                    let arrow = self.lowering_arrow(member, symbols, start);
                    routes[start] = Some(Route { member, arrow, end });
                }
                continue;
            }
            for member in self.members_at(&label[start..]) {
                let end = start + self.entry(member).text.len();
                if (end < label.len() && routes[end].is_none())
                    || self.failing_context(member, symbols, start).is_some()
                {
                    continue;
                }
                let route = Route {
                    member,
                    arrow: self.lowering_arrow(member, symbols, start),
                    end,
                };
                let spell = |route| self.pieces(route, routes).flatten();
                if routes[start].is_none_or(|best| spell(route).lt(spell(best))) {
                    routes[start] = Some(route);
                }
            }
        }
        index.clear();
        let Some(first) = routes[0] else { return false };
        self.pieces(first, routes)
            .for_each(|piece| index.extend(piece));
        true
    }

    fn pieces<'a>(
        &'a self,
        first: Route,
        routes: &'a [Option<Route>],
    ) -> impl Iterator<Item = &'a [char]> {
        std::iter::successors(Some(first), |route| routes[route.end])
            .map(|route| self.lowest(route.member, route.arrow))
    }
}
