//! The key: a text that is the same for any two labels that collide.
//!
//! Each code point has an image, such that both sides of every mapping have the same one. Variants
//! and index labels come from applying mappings, so neither changes the image of a label.
//!
//! Registries store keys, so the construction may never change. The book specifies it.

use std::slice;

use rustc_hash::FxHashMap;

/// Substitutions could otherwise double an image with every mapping. It is part of the construction.
const LONGEST_IMAGE: usize = 32;

const PAGE: usize = 64;
const PAGES: usize = char::MAX as usize / PAGE + 1;

/// The image of each code point, two look-ups away.
#[derive(PartialEq)]
pub struct KeyMap {
    /// Where each page begins in `cells`. Those in which nothing changes share the one at 0.
    pages: Vec<u32>,
    /// Where an image starts and ends in `images`; `None` for a code point that stands for itself.
    cells: Vec<Option<(u32, u32)>>,
    images: Vec<char>,
}

impl KeyMap {
    /// From the two sides of each mapping, in any order.
    pub fn new<'a>(mappings: impl Iterator<Item = [&'a [char]; 2]>) -> Self {
        let lower_case = |side: &[char]| side.iter().map(char::to_ascii_lowercase).collect();
        let equation = |sides: [&[char]; 2]| {
            let mut sides: [Vec<char>; 2] = sides.map(lower_case);
            sides.sort_unstable();
            (sides[0].len() + sides[1].len(), sides)
        };
        let mut equations: Vec<_> = mappings.map(equation).collect();
        equations.sort_unstable();
        equations.dedup();
        let mut substitution = Substitution::default();
        for (_, [left, right]) in &equations {
            substitution.equate(left, right);
        }

        let mut map = Self {
            pages: vec![0; PAGES],
            cells: vec![None; PAGE],
            images: Vec::new(),
        };
        for (&code_point, image) in &substitution.images {
            map.insert(code_point, image);
        }
        for capital in 'A'..='Z' {
            map.insert(
                capital,
                &substitution.apply(&[capital.to_ascii_lowercase()]),
            );
        }
        map
    }

    /// Hands over the key of `label`, code point by code point.
    #[inline]
    pub fn spell(&self, label: &[char], mut write: impl FnMut(char)) {
        for &code_point in label {
            match self.cell(code_point) {
                None => write(code_point),
                Some((start, end)) => {
                    let image = &self.images[start as usize..end as usize];
                    image.iter().copied().for_each(&mut write)
                }
            }
        }
    }

    /// Whether each code point of `label` stands for itself.
    #[inline]
    pub fn keeps(&self, label: &[char]) -> bool {
        label
            .iter()
            .all(|&code_point| self.cell(code_point).is_none())
    }

    #[inline]
    fn cell(&self, code_point: char) -> Option<(u32, u32)> {
        let page = self.pages[code_point as usize / PAGE] as usize;
        self.cells[page + code_point as usize % PAGE]
    }

    pub fn key(&self, label: &[char]) -> String {
        let mut key = String::new();
        self.spell(label, |code_point| key.push(code_point));
        key
    }

    /// The same for two maps if and, barring chance, only if they give the same keys: 64-bit FNV-1a of
    /// each code point that changes, with its image.
    pub fn fingerprint(&self) -> u64 {
        let pages = (0..).zip(&self.pages).filter(|&(_, &page)| page != 0);
        let numbers = pages.flat_map(|(page, _)| page * PAGE as u32..(page + 1) * PAGE as u32);
        let mut hash = 0xCBF2_9CE4_8422_2325;
        for code_point in numbers.filter_map(char::from_u32) {
            let entry = format!("{code_point}{}", self.key(&[code_point]));
            if !entry.chars().eq([code_point; 2]) {
                for byte in entry.bytes().chain([0xFF]) {
                    hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
                }
            }
        }
        hash
    }

    fn insert(&mut self, code_point: char, image: &[char]) {
        let page = &mut self.pages[code_point as usize / PAGE];
        if *page == 0 {
            *page = self.cells.len() as u32;
            self.cells.resize(self.cells.len() + PAGE, None);
        }
        let start = self.images.len() as u32;
        self.images.extend(image);
        self.cells[*page as usize + code_point as usize % PAGE] =
            Some((start, self.images.len() as u32));
    }
}

/// The images so far. No image holds a code point that has one itself.
#[derive(Default)]
struct Substitution {
    images: FxHashMap<char, Vec<char>>,
    /// For a code point that has no image, those whose images hold it. Some may be listed twice.
    users: FxHashMap<char, Vec<char>>,
}

impl Substitution {
    fn apply(&self, text: &[char]) -> Vec<char> {
        let images = text.iter().flat_map(|code_point| {
            let image = self.images.get(code_point);
            image.map_or(slice::from_ref(code_point), Vec::as_slice)
        });
        images.copied().collect()
    }

    /// Each round takes a code point out of all images, so the rounds come to an end. What has been
    /// equated stays equal, since a substitution acts on both sides alike.
    fn equate(&mut self, left: &[char], right: &[char]) {
        loop {
            let (left, right) = (self.apply(left), self.apply(right));
            match cancel(&left, &right) {
                ([], []) => return,
                ([], rest) | (rest, []) => self.erase(rest),
                (&[single], rest @ [_, _, ..]) | (rest @ [_, _, ..], &[single]) => {
                    self.solve(single, rest)
                }
                (&[one, ..], &[other, ..]) => self.replace(one.max(other), &[one.min(other)]),
            }
        }
    }

    fn solve(&mut self, single: char, text: &[char]) {
        if text.contains(&single) {
            let beside = text.iter().filter(|&&code_point| code_point != single);
            self.erase(&beside.copied().collect::<Vec<_>>());
        } else if self.fits(single, text.len()) {
            self.replace(single, text);
        } else {
            self.erase(text);
        }
    }

    /// Whether no image gets too long if so many code points take the place of `code_point`.
    fn fits(&self, code_point: char, length: usize) -> bool {
        let grown = |user: &char| -> usize {
            let image = self.images[user].iter();
            image
                .map(|&part| if part == code_point { length } else { 1 })
                .sum()
        };
        let users = self.users.get(&code_point).into_iter().flatten();
        users.map(grown).fold(length, usize::max) <= LONGEST_IMAGE
    }

    fn erase(&mut self, code_points: &[char]) {
        for &code_point in code_points {
            self.replace(code_point, &[]);
        }
    }

    fn replace(&mut self, code_point: char, text: &[char]) {
        self.images.insert(code_point, text.to_vec());
        let mut users = self.users.remove(&code_point).unwrap_or_default();
        users.sort_unstable();
        users.dedup();
        for &user in &users {
            let image = self.apply(&self.images[&user]);
            self.images.insert(user, image);
        }
        users.push(code_point);
        for &part in text {
            self.users.entry(part).or_default().extend(&users);
        }
    }
}

/// Without what both begin with, and then without what both end with.
fn cancel<'a>(mut left: &'a [char], mut right: &'a [char]) -> (&'a [char], &'a [char]) {
    while !left.is_empty() && left.first() == right.first() {
        (left, right) = (&left[1..], &right[1..]);
    }
    while !left.is_empty() && left.last() == right.last() {
        (left, right) = (&left[..left.len() - 1], &right[..right.len() - 1]);
    }
    (left, right)
}
