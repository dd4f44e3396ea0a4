//! Counts and lists the paths of a variant graph. The label itself is among them.

use num_bigint::BigUint;

use super::Disposition;
use super::product::Counts;
use super::variant_graph::Graph;

impl Graph {
    pub fn counts(&self) -> Counts {
        let mut paths = vec![BigUint::ZERO; self.nodes.len()];
        paths[0] = 1u8.into();
        let mut counts: Counts = Counts::new();
        for &node in &self.in_order() {
            let arriving = std::mem::take(&mut paths[node as usize]);
            self.edges_of(node)
                .iter()
                .for_each(|&(_, to)| paths[to as usize] += &arriving);
            if let Some(disposition) = self.nodes[node as usize].ends {
                *counts.entry(disposition).or_default() += arriving;
            }
        }
        counts
    }

    /// In code point order. No step is a dead end, so the time is in proportion to what is listed.
    pub fn iter_after(&self, last: &str) -> impl Iterator<Item = (Vec<char>, Disposition)> {
        let mut fruitful = vec![false; self.nodes.len()];
        for &node in self.in_order().iter().rev() {
            fruitful[node as usize] = self.nodes[node as usize].ends.is_some()
                || self
                    .edges_of(node)
                    .iter()
                    .any(|&(_, to)| fruitful[to as usize]);
        }
        let mut text = Vec::new();
        let mut untried = vec![self.edges_of(0).iter()];
        // Stand where the walk would, had it just passed `last`.
        for code_point in last.chars() {
            let edges = untried[text.len()].as_slice();
            let (passed, later) =
                edges.split_at(edges.partition_point(|edge| edge.0 <= code_point));
            untried[text.len()] = later.iter();
            let Some(&(_, node)) = passed.last().filter(|edge| edge.0 == code_point) else {
                break;
            };
            text.push(code_point);
            untried.push(self.edges_of(node).iter());
        }
        std::iter::from_fn(move || {
            loop {
                let Some(&(code_point, node)) =
                    untried.last_mut()?.find(|&&(_, to)| fruitful[to as usize])
                else {
                    untried.pop();
                    text.pop();
                    continue;
                };
                text.push(code_point);
                untried.push(self.edges_of(node).iter());
                if let Some(disposition) = self.nodes[node as usize].ends {
                    return Some((text.clone(), disposition));
                }
            }
        })
    }

    pub fn disposition_of(&self, text: &[char]) -> Option<Disposition> {
        let follow = |node, &code_point: &char| self.follow(node, code_point);
        self.nodes[text.iter().try_fold(0, follow)? as usize].ends
    }

    /// The nodes, each before all that it leads to.
    fn in_order(&self) -> Vec<u32> {
        let mut waiting = vec![0u32; self.nodes.len()];
        self.edges
            .iter()
            .for_each(|&(_, to)| waiting[to as usize] += 1);
        let mut order = vec![0];
        let mut done = 0;
        while let Some(&node) = order.get(done) {
            for &(_, to) in self.edges_of(node) {
                waiting[to as usize] -= 1;
                order.extend((waiting[to as usize] == 0).then_some(to));
            }
            done += 1;
        }
        order
    }
}
