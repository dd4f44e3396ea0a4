//! The fuzz targets; README.md beside this file has the commands. Each panics on a fault in lgrc.
//!
//! They are compiled inside the crate, as `cli::fuzz`, so that they need nothing public.

mod lists;
mod readers;
mod round_trip;

type Target = fn(&[u8]);

const TARGETS: [(&str, Target); 5] = [
    ("shorthand", readers::shorthand),
    ("xml", readers::xml),
    ("legacy", readers::legacy),
    ("labels", lists::labels),
    ("round-trip", round_trip::round_trip),
];

#[cfg(fuzzing)]
static CHOSEN: std::sync::LazyLock<Target> = std::sync::LazyLock::new(|| {
    let wanted = std::env::var("LGRC_FUZZ").unwrap_or_default();
    let found = TARGETS.into_iter().find(|(name, _)| *name == wanted);
    found.expect("LGRC_FUZZ must name a target").1
});

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|bytes: &[u8]| CHOSEN(bytes));

#[test]
fn every_target_takes_whole_and_cut_off_files_of_every_kind() {
    let samples = [
        include_str!("../cases/language/annotated.lgrs"),
        include_str!("../cases/language/rules.lgrs"),
        include_str!("../cases/language/conditional.xml"),
        "Reference 1 Unicode\nVersion 1 20200101\n0061(1);0061(1);0062(1)\n0062(1);0062(1);0061(1)\n",
        "# Script: Latn\nU+0061|U+00E4\nU+00E4|U+0061 # A WITH DIAERESIS\n",
        "Label;Owner\n\"xn--4ca\";\"A \"\"B\"\"\"\nU+0061 U+0062;C\nss.example;D\n",
    ];
    for sample in samples.map(str::as_bytes) {
        for (_, target) in TARGETS {
            target(sample);
            target(&sample[..sample.len() / 2]);
        }
    }
}
