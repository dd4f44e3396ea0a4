"""Answers about whole rulesets. Their fields are those of the commands' JSON."""

from dataclasses import dataclass

from ._findings import Finding


@dataclass(frozen=True)
class Witness:
    """A label that shows something, and its variant if one is involved."""

    label: str
    variant: str | None


@dataclass(frozen=True)
class Answer:
    """The answer to a question about all labels."""

    verdict: str
    """One of "proved", "refuted" and "unknown"."""
    witness: Witness | None
    complete_to: int | None
    """Where the verdict is unknown: the length up to which all labels were covered."""
    message: str


@dataclass(frozen=True)
class Proof(Answer):
    """What was found of one property."""

    property: str
    bound: int | None
    """Where "allocatable-bound" is proved: the most allocatable variants that a label has."""
    repeat: str | None
    """Where it is refuted: the part of the witness whose repetition raises their number."""
    test: str | None
    """For a refutation: a `test` line of shorthand."""
    finding: Finding | None
    """For a refutation: the lines to blame."""


@dataclass(frozen=True)
class Change:
    """An item that was "removed", "added" or "renamed", in shorthand."""

    change: str
    item: str
    text: str


@dataclass(frozen=True)
class VariantChange:
    """A variant and its two dispositions, each None where it is no variant."""

    variant: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class NameChange:
    """One change to a registered name. The fields that its `kind` does not have are None."""

    kind: str
    """As for `lgrc diff --only`. With "undecided", it may have changes that are not listed."""
    old: str | None
    new: str | None
    reason: str | None
    variant: str | None
    count: int | None
    """How many names or variants there are, of which `with_` or `variants` has the first."""
    with_: list[str] | None
    variants: list[VariantChange] | None


@dataclass(frozen=True)
class AffectedName:
    """A registered name, and all that changes for it."""

    label: str
    variant: str | None
    """If there is one, `old` and `new` are its dispositions, and not the label's."""
    old: str | None
    new: str | None
    changes: list[NameChange]


@dataclass(frozen=True)
class Comparison(Answer):
    """Two rulesets compared. The verdict is "equivalent", "different" or "unknown"."""

    changes: list[Change]
    still_valid: Answer
    """Whether every label that was valid still is."""
    affected: list[AffectedName]
    """Those of the `labels` given for which something changes."""


@dataclass(frozen=True)
class SourceLine:
    """A line of a file, counted from 1."""

    file: str
    line: int


@dataclass(frozen=True)
class ReviewResult:
    """One thing that a check of `lgrc review` found."""

    check: str
    verdict: str
    witness: Witness | None
    message: str
    help: str | None
    in_table: SourceLine | None
    in_reference: SourceLine | None


@dataclass(frozen=True)
class Stats:
    """The counts of `lgrc stats`."""

    code_points: int
    code_points_only_in_sequences: int
    sequences: int
    out_of_repertoire: int
    variant_sets: int
    largest_variant_set: int
    mappings: dict[str, int]
    classes: int
    rules: int
    actions: int
    default_rules: int
    default_actions: int


@dataclass(frozen=True)
class Covered:
    """A part of a ruleset that a sample exercises."""

    item: str
    text: str
    holds: bool | None


@dataclass(frozen=True)
class Sample:
    """A label, or a label and a variant, with the disposition to expect."""

    label: str
    variant: str | None
    disposition: str
    covers: list[Covered]


@dataclass(frozen=True)
class Conversion:
    """A ruleset as new text, and what making it had to say."""

    text: str
    warnings: list[Finding]
    reading: str | None
    """For an imported table: how its columns were taken."""


@dataclass(frozen=True)
class Repair:
    """Repairs made in memory."""

    texts: dict[str, str]
    """The new text of each file that changed, by path."""
    findings: list[Finding]
    """What is left to mend."""


@dataclass(frozen=True)
class Claim:
    """A claim about harmonized tables, with its verdict in words."""

    text: str
    is_refuted: bool


@dataclass(frozen=True)
class Harmony:
    """Tables that were made to agree on index labels."""

    tables: dict[str, str]
    """The XML of each, by name. Empty if a table's labels would change, as `checks` then shows."""
    checks: list[Claim]
