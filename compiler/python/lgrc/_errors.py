"""The exceptions."""

from collections.abc import Sequence

from ._findings import Finding
from ._rows import load


class Error(Exception):
    """The base of all that lgrc raises."""

    help: str | None = None
    """A way forward, for people."""
    findings: Sequence[Finding] = ()
    """The errors in the ruleset, if that is where the fault lies."""

    @classmethod
    def _from_native(cls, message: str, help: str | None, findings: str) -> "Error":
        error = cls(message)
        error.help, error.findings = help, load(list[Finding], findings)
        return error


class FileError(Error, OSError):
    """A file cannot be read."""


class RulesetError(Error, ValueError):
    """A ruleset has errors."""


class UnicodeVersionError(Error):
    """There is no data for the Unicode version that is needed."""


class LabelError(Error, ValueError):
    """A text spells no label, or IDNA2008 forbids the label."""


class LimitError(Error):
    """A limit on size or work was passed, so the question is undecided."""


class ArgumentError(Error, ValueError):
    """An argument names nothing known, or does not suit the operation."""
