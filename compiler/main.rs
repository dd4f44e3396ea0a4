//! The `lgrc` command.

fn main() -> std::process::ExitCode {
    lgrc::run_command_line()
}
