//! The fuzz targets; README.md beside this file has the commands. Each panics on a fault in lgrc.

mod archives;
mod lists;
mod readers;
mod round_trip;
mod tables;

pub type Target = fn(&[u8]);

pub const TARGETS: &[(&str, Target)] = &[
    ("shorthand", readers::shorthand),
    ("xml", readers::xml),
    ("legacy", readers::legacy),
    ("sheet", tables::sheet),
    ("page", tables::page),
    ("draft", tables::draft),
    ("export", tables::export),
    ("labels", lists::labels),
    ("zone-file", lists::zone_file),
    ("json-lines", lists::json_lines),
    ("gzip", archives::gzip),
    ("workbook", archives::workbook),
    ("round-trip", round_trip::round_trip),
];

#[test]
fn the_fuzz_targets_take_whole_and_cut_off_files_of_every_kind() {
    let samples = [
        include_str!("../cases/language/annotated.lgrs"),
        include_str!("../cases/language/rules.lgrs"),
        include_str!("../cases/language/conditional.xml"),
        "Reference 1 Unicode\nVersion 1 20200101\n0061(1);0061(1);0062(1)\n0062(1);0062(1);0061(1)\n",
        "# Script: Latn\nU+0061|U+00E4\nU+00E4|U+0061 # A WITH DIAERESIS\n",
        include_str!("../cases/tables/canonical-columns.txt"),
        include_str!("../cases/tables/sheet-commas.csv"),
        include_str!("../cases/tables/table-page.html"),
        "<char cp='0061'><var cp='0062' disposition='block'/></char>",
        "xn--4ca 60 IN NS ( ns.a ; glue\n )\n$ORIGIN co\nb\\046c NS ns.a\n",
        "{\"name\":\"\\u00e4.example\"}\n",
        "<row><c t='s'><v>0</v></c></row>\0<si><t>U+0061</t></si>",
        "Label;Owner\n\"xn--4ca\";\"A \"\"B\"\"\"\nU+0061 U+0062;C\nss.example;D\n",
    ];
    for sample in samples.map(str::as_bytes) {
        for (_, target) in TARGETS {
            target(sample);
            target(&sample[..sample.len() / 2]);
        }
    }
}
