//! `--help`, bad usage and completions.

use super::assert_has;
use crate::support::Scratch;

/// The commands that `--help` lists.
pub fn names() -> Vec<String> {
    let help = Scratch::new().run(&["--help"]).exits(0).stdout;
    let (list, _) = help.split_once("\nOptions:").unwrap();
    let entries = list.lines().filter_map(|line| line.strip_prefix("  "));
    let names = entries.filter_map(|line| line.split_once(' ').map(|(name, _)| name.to_owned()));
    names.filter(|name| !name.is_empty()).collect()
}

#[test]
fn the_commands_stand_under_those_who_use_them() {
    let scratch = Scratch::new();
    let help = scratch.run(&["--help"]).exits(0).stdout;
    for (heading, command) in [
        ("For authors:", "\n  build "),
        ("For reviewers and script panels:", "\n  prove "),
        ("For registries:", "\n  collide "),
    ] {
        let group = help.split("\n\n").find(|group| group.starts_with(heading));
        assert_has(group.unwrap(), command);
    }
    assert_has(&scratch.run(&["help"]).exits(0).stdout, "For authors:");
    assert_has(&scratch.run(&[]).exits(2).stderr, "For authors:");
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
