"""Collisions and applications."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from . import _native
from ._engine import Engine
from ._rows import load, several


@dataclass(frozen=True)
class Collision:
    """An existing name that collides with a label."""

    name: str
    """As it was given."""
    reason: str


@dataclass(frozen=True)
class Group:
    """Labels that collisions connect, as in `lgrc collide --format json`."""

    index: str
    key: str
    labels: list[str]
    existing: list[str]
    """Those of `labels` that exist already."""


@dataclass(frozen=True)
class Step:
    """One step of an application, as in `lgrc apply --format json`."""

    step: int
    """1 for validity, 2 for collisions, and 3 for each candidate."""
    label: str
    variant: str | None
    passed: bool
    disposition: str | None
    index: str | None
    collisions: list[str]
    reason: str


@dataclass(frozen=True)
class Decision:
    """The answer to an application. It is true if the label is granted."""

    granted: list[str]
    """The label and the candidates that pass, as U-labels. Empty if the label does not pass."""
    steps: list[Step]
    """If the label does not pass, the last says why."""

    def __bool__(self) -> bool:
        return bool(self.granted)


class Zone:
    """The tables, by name, under which the names of a zone are registered. It holds no names.

    Two labels collide when, under any one table, either is a variant of the other or they share
    an index label. An existing name that cannot be read raises `LabelError`, and is never skipped.
    So does one that is more than a label, such as "straße.de" or a line with its line end.
    """

    def __init__(self, tables: Mapping[str, Engine]) -> None:
        self._native = _native.Zone([(name, engine._native) for name, engine in tables.items()])
        self.key_fingerprint: str = self._native.key_fingerprint()
        """When this changes, stored keys must be worked out again."""

    def key(self, label: str) -> str:
        """Give a text that labels share whenever they collide. Equal keys prove nothing."""
        return self._native.key(label)

    def keys_of_existing(self, name: str) -> list[str]:
        """Give the keys to store for a registered name: its own, and that of its normal form."""
        return self._native.keys_of_existing(name)

    def tables(self, label: str) -> list[str]:
        """Give the names of the tables that accept `label`."""
        return self._native.tables(label)

    def collisions(self, label: str, existing: Iterable[str]) -> list[Collision]:
        """Give those of `existing` that collide with `label`. It is free if there is none."""
        rows = self._native.collisions(label, list(several(existing, "existing")))
        return load(list[Collision], rows)

    def collide(self, labels: Iterable[str], existing: Iterable[str] = ()) -> list[Group]:
        """Give the groups of colliding labels that have one of `labels`, as `lgrc collide` does."""
        new, old = list(several(labels, "labels")), list(several(existing, "existing"))
        return load(list[Group], self._native.collide(new, old))

    def apply(
        self,
        label: str,
        existing: Iterable[str],
        *,
        candidates: Iterable[str] = (),
        table: str | None = None,
        idna: bool = True,
    ) -> Decision:
        """Process an application for `label` and its variants `candidates`, as `lgrc apply` does.

        `existing` need hold only the names that are stored under the label's key. `table` is by
        default the zone's first. A refusal is no exception.
        """
        old, wanted = list(several(existing, "existing")), list(several(candidates, "candidates"))
        return load(Decision, self._native.apply(label, old, wanted, table, idna))
