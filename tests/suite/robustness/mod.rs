//! What must hold across commands and formats: limits, failing writes, and ways of saving a file.

#[cfg(unix)]
mod failed_writes;
mod manual;
#[cfg(target_os = "linux")]
mod past_limits;
mod saved_forms;
#[cfg(target_os = "linux")]
mod within_limits;

#[cfg(unix)]
use crate::support::Scratch;

/// `lgrc`, started by a shell that has run `setup` first.
#[cfg(unix)]
fn after(setup: &str, scratch: &Scratch, arguments: &str) -> std::process::Output {
    let script = format!("{setup} && exec \"$0\" {arguments}");
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_lgrc")]);
    shell.current_dir(scratch.path("")).output().unwrap()
}

/// Runs `lgrc` with 2 GB of memory, and the 2 MB of stack that a library user's thread has.
#[cfg(target_os = "linux")]
fn capped(scratch: &Scratch, arguments: &str) -> crate::support::Run {
    after("ulimit -v 2097152 && ulimit -s 2048", scratch, arguments).into()
}

/// Each command that reads the meaning of the ruleset `in`, and then ends.
#[cfg(target_os = "linux")]
const COMMANDS: [&str; 14] = [
    "build in -o out",
    "check in",
    "check --fix in",
    "test in",
    "eval in --labels list",
    "variants in --labels list",
    "explain in a",
    "collide in --labels list",
    "apply in a --common in",
    "prove in",
    "merge in -o out",
    "diff in in",
    "stats in",
    "report in -o out",
];

/// A folder with the files that `COMMANDS` name.
#[cfg(target_os = "linux")]
fn folder_with(ruleset: &str) -> Scratch {
    let scratch = Scratch::with("in", ruleset);
    scratch.write("list", "a\n");
    scratch
}

fn xml(data: &str, rules: &str) -> String {
    let namespace = "urn:ietf:params:xml:ns:lgr-1.0";
    format!(
        "<lgr xmlns=\"{namespace}\">\n<data>\n{data}\n</data>\n<rules>{rules}</rules>\n</lgr>\n"
    )
}
