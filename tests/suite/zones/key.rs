//! Registries store keys, so they are what the book says, in every release.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use super::{label, zone};
use crate::literal::seeds;

type Mapping = (String, String);

/// A ruleset with just these mappings.
fn xml(mappings: &[Mapping]) -> String {
    let numbers = |text: &str| {
        let numbers = text.chars().map(|letter| format!("{:04X}", letter as u32));
        numbers.collect::<Vec<_>>().join(" ")
    };
    let mut members: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::from([("z", BTreeSet::new())]);
    for (source, target) in mappings {
        members.entry(source).or_default().insert(target);
    }
    let mut data = String::new();
    for (source, targets) in members {
        data += &format!("<char cp='{}'>", numbers(source));
        for target in targets {
            data += &format!("<var cp='{}' type='blocked'/>", numbers(target));
        }
        data += "</char>";
    }
    format!("<lgr xmlns='urn:ietf:params:xml:ns:lgr-1.0'><data>{data}</data></lgr>")
}

/// Never change a value here.
#[test]
fn keys_are_frozen() {
    let doubling = "a=bb b=cc c=dd d=ee e=ff";
    for (mappings, text, key) in [
        ("ß=ss", "straße", "strasse"),
        ("ß=ss", "STRAßE-Ü", "strasse-Ü"),
        ("ß=ss", "中1", "中1"),
        ("a=à a=â", "âlà", "ala"),
        ("cb=z a=b", "zb", "caa"),
        ("ä=ae ä=a", "bären", "barn"),
        ("B=а", "аbB", "bbb"),
        ("a=", "aba", "b"),
        ("a=", "a", ""),
        ("a=aa", "ab", "b"),
        ("a=bac", "abcd", "ad"),
        ("ab=cd", "dc", "ba"),
        ("ab=ba", "ab", "aa"),
        ("xaby=xcy", "xcy", "xaby"),
        ("ab=cde", "abcde", "adeade"),
        (doubling, "a", &"f".repeat(32)),
        (&format!("{doubling} f=gg"), "afgx", "x"),
    ] {
        let pairs = mappings
            .split(' ')
            .map(|pair| pair.split_once('=').unwrap());
        let pairs: Vec<Mapping> = pairs.map(|(from, to)| (from.into(), to.into())).collect();
        assert_eq!(zone(&[xml(&pairs)]).key(&label(text)), key, "{mappings}");
    }
}

/// The construction, written again from the book's page on collisions.
fn key_by_the_book(mappings: &[Mapping], text: &str) -> String {
    let mut equations: Vec<_> = (mappings.iter())
        .map(|(from, to)| (from.to_ascii_lowercase(), to.to_ascii_lowercase()))
        .map(|(from, to)| {
            (
                from.len() + to.len(),
                from.clone().min(to.clone()),
                from.max(to),
            )
        })
        .collect();
    equations.sort();
    let mut images: BTreeMap<char, String> =
        ('a'..='z').map(|letter| (letter, letter.into())).collect();
    let image = |images: &BTreeMap<char, String>, text: &str| -> Vec<char> {
        text.chars()
            .flat_map(|letter| images[&letter].chars())
            .collect()
    };
    let replaced = |images: &BTreeMap<char, String>, old: &[char], new: &[char]| {
        let new: String = new.iter().collect();
        let pairs = images
            .iter()
            .map(|(&letter, image)| (letter, image.replace(old, &new)));
        pairs.collect::<BTreeMap<_, _>>()
    };
    for (_, left, right) in equations {
        while image(&images, &left) != image(&images, &right) {
            let mut sides = [image(&images, &left), image(&images, &right)];
            for _ in ["beginning", "end"] {
                while !sides[0].is_empty() && sides[0].first() == sides[1].first() {
                    sides.iter_mut().for_each(|side| _ = side.remove(0));
                }
                sides.iter_mut().for_each(|side| side.reverse());
            }
            sides.sort_by_key(Vec::len);
            let [short, mut long] = sides;
            images = if short.is_empty() {
                replaced(&images, &long, &[])
            } else if short.len() > 1 || long.len() == 1 {
                replaced(&images, &[short[0].max(long[0])], &[short[0].min(long[0])])
            } else if long.contains(&short[0]) {
                long.retain(|&letter| letter != short[0]);
                replaced(&images, &long, &[])
            } else {
                Some(replaced(&images, &short, &long))
                    .filter(|images| images.values().all(|image| image.len() <= 32))
                    .unwrap_or_else(|| replaced(&images, &long, &[]))
            };
        }
    }
    image(&images, &text.to_ascii_lowercase())
        .into_iter()
        .collect()
}

#[test]
fn the_key_is_that_of_the_book_however_the_mappings_are_filed() {
    for seed in seeds(300) {
        let mut rng = Rng::with_seed(seed);
        let text = |rng: &mut Rng, lengths: &[usize]| -> String {
            let letters: Vec<char> = "abcdefghijklmnAB".chars().collect();
            let length = lengths[rng.usize(..lengths.len())];
            (0..length)
                .map(|_| letters[rng.usize(..letters.len())])
                .collect()
        };
        let mut mappings: Vec<Mapping> = (0..rng.usize(1..=7))
            .map(|_| {
                (
                    text(&mut rng, &[1, 1, 1, 2, 3]),
                    text(&mut rng, &[0, 1, 1, 2, 2, 3, 4, 7]),
                )
            })
            .collect();
        let in_one_file = zone(&[xml(&mappings)]);
        rng.shuffle(&mut mappings);
        let turned = |(from, to): &Mapping| match to.is_empty() {
            true => xml(&[(from.clone(), String::new())]),
            false => xml(&[(to.clone(), from.clone())]),
        };
        let turned_and_apart = zone(&mappings.iter().map(turned).collect::<Vec<_>>());
        for letter in "abcdefghijklmnAB".chars().map(String::from) {
            let expected = key_by_the_book(&mappings, &letter);
            assert_eq!(
                in_one_file.key(&label(&letter)),
                expected,
                "{letter}: {mappings:?}"
            );
            assert_eq!(
                turned_and_apart.key(&label(&letter)),
                expected,
                "{letter}: {mappings:?}"
            );
        }
    }
}
