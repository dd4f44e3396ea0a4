//! `--format`, for the commands whose results are not tables of labels.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// For people
    #[default]
    Human,
    /// One object a line
    Json,
}
