//! Reads the packages `@unicode/unicode-X.Y.0` and `unicode-property-value-aliases`.

use std::fs;
use std::ops::Range;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::column::{CODE_POINTS, Column};

/// These share a folder with the general categories that they are made of.
const CATEGORY_GROUPS: [&str; 8] = [
    "Cased_Letter",
    "Letter",
    "Mark",
    "Number",
    "Other",
    "Punctuation",
    "Separator",
    "Symbol",
];

pub struct Package {
    folder: PathBuf,
    pub release: (u32, u32),
    pub categories: Column,
    /// It takes the earlier releases too, so `age::fill_in` gives it.
    pub ages: Column,
}

pub fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).map_err(|error| format!("{}: {error}", path.display()).into())
}

impl Package {
    pub fn open(modules: &Path, release: (u32, u32), characters: usize) -> Result<Self> {
        let name = format!("@unicode/unicode-{}.{}.0", release.0, release.1);
        let mut package = Self {
            folder: modules.join(&name),
            release,
            categories: Column::of(""),
            ages: Column::of("NA"),
        };
        package.categories = package.column_without("General_Category", &CATEGORY_GROUPS)?;
        let uncounted = ["Unassigned", "Control", "Private_Use", "Surrogate"];
        let categories = (0..CODE_POINTS).map(|code_point| &package.categories[code_point]);
        let found = categories
            .filter(|category| !uncounted.contains(category))
            .count();
        if found != characters {
            return Err(format!("{name} has {found} characters, not {characters}").into());
        }
        Ok(package)
    }

    /// The long name of each code point's value. Empty where the package lists none.
    /// Several values, as of `Script_Extensions`, are parted by spaces.
    pub fn column(&self, property: &str) -> Result<Column> {
        self.column_without(property, &[])
    }

    fn column_without(&self, property: &str, skipped: &[&str]) -> Result<Column> {
        let folder = self.folder.join(property);
        let mut names = Vec::new();
        for entry in fs::read_dir(&folder).map_err(|error| format!("{folder:?}: {error}"))? {
            let entry = entry?;
            let value = entry.file_name().to_string_lossy().into_owned();
            if entry.path().is_dir() && !skipped.contains(&&*value) {
                names.push(value);
            }
        }
        names.sort();
        let mut column = Column::of("");
        for name in names {
            for code_point in self
                .ranges(&format!("{property}/{name}"))?
                .into_iter()
                .flatten()
            {
                let all = format!("{} {name}", &column[code_point]);
                column.fill([code_point], all.trim_start());
            }
        }
        Ok(column)
    }

    pub fn is_assigned(&self, code_point: usize) -> bool {
        &self.categories[code_point] != "Unassigned"
    }

    /// For each code point, whether it is in any of `sets`, which are written `Block/Arabic`.
    pub fn any_of(&self, sets: &[&str]) -> Result<Vec<bool>> {
        let mut flags = vec![false; CODE_POINTS];
        for set in sets {
            for range in self.ranges(set)? {
                flags[range].fill(true);
            }
        }
        Ok(flags)
    }

    fn ranges(&self, set: &str) -> Result<Vec<Range<usize>>> {
        let script = read(&self.folder.join(set).join("ranges.mjs"))?;
        let encoded = script.split("decodeRanges('").nth(1);
        let numbers = encoded
            .and_then(|rest| decode_numbers(rest.split('\'').next()?))
            .ok_or_else(|| format!("{set} is encoded in an unknown way"))?;
        let mut end = 0;
        let gaps_and_lengths = numbers.chunks_exact(2).enumerate();
        let ranges = gaps_and_lengths.map(|(index, pair)| {
            let start = end + pair[0] + usize::from(index > 0);
            end = start + pair[1] + 1;
            start..end
        });
        Ok(ranges.collect())
    }
}

/// Numbers of one to four base64url digits, whose first digit's high bits give the length.
fn decode_numbers(encoded: &str) -> Option<Vec<usize>> {
    const DIGITS: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
    let mut digits = encoded.chars().map(|digit| DIGITS.find(digit));
    let mut numbers = Vec::new();
    while let Some(first) = digits.next() {
        let (mut number, more) = match first? {
            first @ 0..32 => (first, 0),
            first @ 32..48 => (first & 15, 1),
            first @ 48..56 => (first & 7, 2),
            first => (first & 7, 3),
        };
        for _ in 0..more {
            number = number << 6 | digits.next()??;
        }
        numbers.push(number);
    }
    Some(numbers)
}

pub struct Aliases(String);

impl Aliases {
    pub fn open(modules: &Path) -> Result<Self> {
        read(&modules.join("unicode-property-value-aliases/index.mjs")).map(Self)
    }

    /// The spellings of each value: the short one, the long one, then any others.
    pub fn of(&self, property: &str) -> Result<Vec<Vec<String>>> {
        let (_, rest) = self
            .0
            .split_once(&format!("['{property}', new Map([\n"))
            .ok_or_else(|| format!("no aliases for {property}"))?;
        let mut values: Vec<Vec<String>> = Vec::new();
        for line in rest.lines() {
            let [_, alias, _, long, _] = line.split('\'').collect::<Vec<_>>()[..] else {
                break;
            };
            match values.last_mut() {
                Some(names) if names[1] == long => names.push(alias.into()),
                _ => values.push(vec![alias.into(), long.into()]),
            }
        }
        Ok(values)
    }
}
