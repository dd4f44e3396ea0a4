//! A version of the Unicode Standard.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    pub major: u32,
    pub minor: u32,
    pub patch: u32,
}

/// The releases of Unicode that lgrc has no data for.
const OTHER_RELEASES: &str = "1.0.0 1.0.1 1.1.0 1.1.5 2.0.0 2.1.0 2.1.2 2.1.5 2.1.8 2.1.9 3.0.0 \
    3.0.1 3.1.0 3.1.1 3.2.0 4.0.0 4.0.1 4.1.0 5.0.0 5.1.0 5.2.0 6.0.0 6.1.0 6.2.0";

impl Version {
    /// The versions that lgrc has data for, oldest first.
    pub const AVAILABLE: &[Version] = super::tables::RELEASES;
    /// The newest version that lgrc has data for.
    pub const LATEST: Version = Self::AVAILABLE[Self::AVAILABLE.len() - 1];

    pub const fn new(major: u32, minor: u32, patch: u32) -> Self {
        Self {
            major,
            minor,
            patch,
        }
    }

    pub fn has_data(self) -> bool {
        Self::AVAILABLE.contains(&self)
    }

    /// Whether Unicode has had such a release, as far as lgrc knows.
    pub fn exists(self) -> bool {
        self.has_data()
            || OTHER_RELEASES
                .split(' ')
                .any(|release| release.parse() == Ok(self))
    }
}

impl FromStr for Version {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let number = |part: &str| {
            part.bytes()
                .all(|byte| byte.is_ascii_digit())
                .then(|| part.parse().ok())?
        };
        match text.split('.').map(number).collect::<Vec<_>>()[..] {
            [Some(major), Some(minor), Some(patch)] => Ok(Self::new(major, minor, patch)),
            _ => Err("a Unicode version has three numbers, such as 16.0.0"),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}.{}.{}", self.major, self.minor, self.patch)
    }
}
