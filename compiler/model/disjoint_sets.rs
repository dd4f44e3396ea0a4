//! Union-find: numbers from zero, joined into sets.

#[derive(Default)]
pub struct DisjointSets {
    parents: Vec<usize>,
    /// True only of a set's leader.
    sizes: Vec<usize>,
}

impl DisjointSets {
    /// Each number below `count` in a set by itself.
    pub fn new(count: usize) -> Self {
        Self {
            parents: (0..count).collect(),
            sizes: vec![1; count],
        }
    }

    /// Adds the next number, in a set by itself, and returns it.
    pub fn add(&mut self) -> usize {
        self.parents.push(self.sizes.len());
        self.sizes.push(1);
        self.sizes.len() - 1
    }

    /// The one number that stands for the set. The smaller set joins the larger, so paths are short.
    pub fn leader(&self, mut number: usize) -> usize {
        while self.parents[number] != number {
            number = self.parents[number];
        }
        number
    }

    pub fn size(&self, number: usize) -> usize {
        self.sizes[self.leader(number)]
    }

    /// Whether the two were apart until now.
    pub fn join(&mut self, one: usize, other: usize) -> bool {
        let mut leaders = [self.leader(one), self.leader(other)];
        leaders.sort_by_key(|&leader| self.sizes[leader]);
        let [smaller, larger] = leaders;
        if smaller != larger {
            self.parents[smaller] = larger;
            self.sizes[larger] += self.sizes[smaller];
        }
        smaller != larger
    }

    /// At each leader's index its set in ascending order, and elsewhere nothing.
    pub fn lists(&self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.parents.len()];
        for number in 0..self.parents.len() {
            lists[self.leader(number)].push(number);
        }
        lists
    }
}
