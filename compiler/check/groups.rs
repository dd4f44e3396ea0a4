//! Numbers from zero, joined into groups (union-find).

pub struct Groups {
    parents: Vec<usize>,
    /// True only of a group's leader.
    sizes: Vec<usize>,
}

impl Groups {
    /// Each number in a group of its own.
    pub fn new(count: usize) -> Self {
        Self {
            parents: (0..count).collect(),
            sizes: vec![1; count],
        }
    }

    /// The one number that stands for the group. The smaller group joins the larger, so paths are short.
    pub fn leader(&self, mut number: usize) -> usize {
        while self.parents[number] != number {
            number = self.parents[number];
        }
        number
    }

    pub fn size(&self, number: usize) -> usize {
        self.sizes[self.leader(number)]
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let mut leaders = [self.leader(one), self.leader(other)];
        leaders.sort_by_key(|&leader| self.sizes[leader]);
        let [smaller, larger] = leaders;
        if smaller != larger {
            self.parents[smaller] = larger;
            self.sizes[larger] += self.sizes[smaller];
        }
    }

    /// At each leader's index its group in ascending order, and elsewhere nothing.
    pub fn lists(&self) -> Vec<Vec<usize>> {
        let mut lists = vec![Vec::new(); self.parents.len()];
        for number in 0..self.parents.len() {
            lists[self.leader(number)].push(number);
        }
        lists
    }
}
