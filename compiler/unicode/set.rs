//! A set of code points, as sorted ranges.

/// Holds scalar values only: no range starts or ends in the surrogates, and one may span them.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct CodePointSet {
    /// Inclusive, ascending, and neither overlapping nor adjacent.
    ranges: Vec<(char, char)>,
}

fn after(code_point: char) -> Option<char> {
    (code_point..=char::MAX).nth(1)
}

fn before(code_point: char) -> Option<char> {
    ('\0'..code_point).next_back()
}

impl CodePointSet {
    /// Takes inclusive ranges in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = (char, char)>) -> Self {
        let mut sorted: Vec<_> = ranges
            .into_iter()
            .filter(|(first, last)| first <= last)
            .collect();
        sorted.sort();
        let mut ranges: Vec<(char, char)> = Vec::new();
        for (first, last) in sorted {
            match ranges.last_mut() {
                Some((_, end)) if after(*end).is_none_or(|next| first <= next) => {
                    *end = last.max(*end)
                }
                _ => ranges.push((first, last)),
            }
        }
        Self { ranges }
    }

    pub fn ranges(&self) -> &[(char, char)] {
        &self.ranges
    }

    pub fn iter(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges.iter().flat_map(|&(first, last)| first..=last)
    }

    pub fn is_empty(&self) -> bool {
        self.ranges.is_empty()
    }

    pub fn contains(&self, code_point: char) -> bool {
        self.overlaps(code_point, code_point)
    }

    /// Whether it holds any code point from `first` to `last`.
    pub fn overlaps(&self, first: char, last: char) -> bool {
        let index = self.ranges.partition_point(|&(_, end)| end < first);
        self.ranges
            .get(index)
            .is_some_and(|&(start, _)| start <= last)
    }

    pub fn complement(&self) -> Self {
        let mut ranges = Vec::with_capacity(self.ranges.len() + 1);
        let mut gap_start = Some('\0');
        for &(first, last) in &self.ranges {
            ranges.extend(gap_start.zip(before(first)));
            gap_start = after(last);
        }
        ranges.extend(gap_start.map(|start| (start, char::MAX)));
        Self { ranges }
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.ranges.iter().chain(&other.ranges).copied())
    }

    pub fn intersection(&self, other: &Self) -> Self {
        self.complement().union(&other.complement()).complement()
    }

    pub fn difference(&self, other: &Self) -> Self {
        self.complement().union(other).complement()
    }

    pub fn symmetric_difference(&self, other: &Self) -> Self {
        self.difference(other).union(&other.difference(self))
    }
}

impl FromIterator<char> for CodePointSet {
    fn from_iter<I: IntoIterator<Item = char>>(code_points: I) -> Self {
        Self::from_ranges(
            code_points
                .into_iter()
                .map(|code_point| (code_point, code_point)),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operators_agree_with_membership_at_the_edges() {
        let points = [
            '\0',
            '\u{1}',
            '\u{D7FF}',
            '\u{E000}',
            '\u{10FFFE}',
            char::MAX,
        ];
        let subset = |bits: usize| -> CodePointSet {
            (0..points.len())
                .filter(|bit| bits >> bit & 1 == 1)
                .map(|bit| points[bit])
                .collect()
        };
        for (left, right) in (0..64).flat_map(|left| (0..64).map(move |right| (left, right))) {
            let (a, b) = (subset(left), subset(right));
            assert_eq!(a.union(&b), subset(left | right));
            assert_eq!(a.intersection(&b), subset(left & right));
            assert_eq!(a.difference(&b), subset(left & !right));
            assert_eq!(a.symmetric_difference(&b), subset(left ^ right));
            assert!(
                points
                    .iter()
                    .all(|&point| a.complement().contains(point) != a.contains(point))
            );
        }
    }
}
