"""Errors and warnings about a ruleset."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Place:
    """A stretch of a file. Lines and columns count from 1, and columns count code points."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    text: str
    """What there is to say about it; in a `Fix`, what is to stand there instead."""


@dataclass(frozen=True)
class Fix:
    """A repair that can be made without asking."""

    title: str
    edits: list[Place]


@dataclass(frozen=True)
class Finding(Place):
    """An error or warning. As a string it is one line, with its place."""

    text: str = field(repr=False)
    code: str
    """What `lgrc explain` takes, such as "not-transitive". Codes never change."""
    is_error: bool
    message: str
    help: str | None
    related: list[Place]
    fix: Fix | None

    def __str__(self) -> str:
        return self.text
