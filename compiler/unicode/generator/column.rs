//! The value that one property has for each code point, in one release.

use indexmap::IndexSet;

pub const CODE_POINTS: usize = 0x11_0000;

#[derive(Clone)]
pub struct Column {
    values: IndexSet<String>,
    /// Into `values`.
    indexes: Vec<u16>,
}

impl Column {
    /// The same value for all.
    pub fn of(value: &str) -> Self {
        Self {
            values: [value.to_owned()].into(),
            indexes: vec![0; CODE_POINTS],
        }
    }

    pub fn from_fn<'a>(value: impl Fn(usize) -> &'a str) -> Self {
        let mut column = Self::of("");
        (0..CODE_POINTS).for_each(|code_point| column.fill([code_point], value(code_point)));
        column
    }

    pub fn fill(&mut self, code_points: impl IntoIterator<Item = usize>, value: &str) {
        let (index, _) = self.values.insert_full(value.to_owned());
        for code_point in code_points {
            self.indexes[code_point] = index as u16;
        }
    }
}

impl std::ops::Index<usize> for Column {
    type Output = str;

    fn index(&self, code_point: usize) -> &str {
        &self.values[usize::from(self.indexes[code_point])]
    }
}
