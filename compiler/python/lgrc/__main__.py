"""The `lgrc` command."""

import glob
import signal
import sys

from ._native import run_command_line


def main() -> int:
    """Run the command that the process's arguments name, and give its exit status."""
    # Python's own handler would act only once the command had ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    arguments = sys.argv[1:]
    if sys.platform == "win32":
        arguments = [name for argument in arguments for name in _expand(argument)]
    return run_command_line(["lgrc", *arguments])


def _expand(argument: str) -> list[str]:
    """Shells on Windows leave `*` and `?` to the program."""
    has_wildcard = "*" in argument or "?" in argument
    names = sorted(glob.glob(argument.replace("[", "[[]"))) if has_wildcard else []
    return names or [argument]


if __name__ == "__main__":
    sys.exit(main())
