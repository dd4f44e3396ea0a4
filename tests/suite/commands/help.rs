//! `--help`, bad usage and completions.

use super::assert_has;
use crate::support::Scratch;

/// The commands that `--help` lists.
pub fn names() -> Vec<String> {
    let help = Scratch::new().run(&["--help"]).exits(0).stdout;
    let list = help.split("Commands:\n").nth(1).unwrap().lines();
    let entries = list
        .take_while(|line| !line.is_empty())
        .filter(|line| !line.starts_with("   "));
    let names = entries.map(|line| line.split_whitespace().next().unwrap().to_owned());
    names.filter(|name| name != "help").collect()
}

#[test]
fn the_help_of_every_command_has_an_example() {
    let commands = names();
    assert!(commands.len() >= 19, "{commands:?}");
    let lacks_example = |name: &&String| {
        let help = Scratch::new().run(&[name, "--help"]).exits(0).stdout;
        let examples = help.split_once("\nExample").map(|(_, examples)| examples);
        !examples.is_some_and(|examples| examples.contains(&format!("lgrc {name}")))
    };
    assert_eq!(
        commands.iter().filter(lacks_example).collect::<Vec<_>>(),
        [""; 0]
    );
}

#[test]
fn completions_know_every_command() {
    let commands = names();
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = Scratch::new().run(&["completions", shell]).exits(0).stdout;
        commands.iter().for_each(|name| assert_has(&script, name));
        assert_has(&script, "unicode-version");
    }
}

#[test]
fn bad_usage_exits_with_2_and_says_what_is_wrong() {
    for (arguments, hint) in [
        (&[][..], "Usage"),
        (&["biuld"], "build"),
        (&["check", "--\u{202E}"], "--\\u{202E}"),
        (&["check"], "<LGR>"),
        (&["check", "a", "--allow", "asymetric"], "`asymmetric`"),
        (&["check", "a", "--allow", "syntax"], "syntax"),
        (&["check", "a", "--profile", "root"], "root-zone"),
        (&["check", "a", "--encoding", "klingon"], "windows-1252"),
        (&["check", "a", "--unicode-version", "16"], "16.0.0"),
    ] {
        let run = Scratch::with("a", "char a\n").run(arguments).exits(2);
        assert_has(&run.stderr, hint);
        assert_eq!(run.stdout, "");
    }
}
