//! How a command ends.

pub enum Outcome {
    Done,
}

pub struct Failure;

pub type CommandResult = Result<Outcome, Failure>;
