//! The top-level `--help`, with the commands under headings, which clap has only for options.

use clap::Command;

use super::commands::GROUPS;

pub fn with_groups(program: Command) -> Command {
    let style = *program.get_styles().get_header();
    let mut template = "{about}\n\n{usage-heading} {usage}\n".to_owned();
    for (heading, names) in GROUPS {
        let commands = names
            .iter()
            .filter_map(|name| program.find_subcommand(name));
        let list = Command::new("")
            .subcommands(commands)
            .disable_help_subcommand(true)
            .max_term_width(super::HELP_WIDTH)
            .help_template("{subcommands}")
            .render_help();
        template += &format!("\n{style}{heading}:{style:#}\n{}", list.ansi());
    }
    template += &format!("\n{style}Options:{style:#}\n{{options}}{{after-help}}");
    program.help_template(template)
}
