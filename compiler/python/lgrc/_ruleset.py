"""Reading, checking, proving and converting rulesets."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import Literal

from . import _native
from ._engine import Engine
from ._errors import ArgumentError
from ._findings import Finding
from ._results import Comparison, Conversion, Harmony, Proof, Repair, ReviewResult, Sample, Stats
from ._rows import load, several


@dataclass(frozen=True)
class Lints:
    """Which lints run, and how severe each is. The default is that of `lgrc check`."""

    profile: Literal["rfc7940", "rfc8228", "root-zone"] = "rfc8228"
    levels: Mapping[str, Literal["allow", "warn", "deny"]] = field(default_factory=dict)
    """By the code of the lint."""
    within: "Ruleset | None" = None
    """Reports members that this ruleset lacks, such as the Maximal Starting Repertoire."""

    def _to_native(self) -> _native.CheckOptions:
        within = self.within._native if self.within else None
        return _native.CheckOptions(self.profile, list(self.levels.items()), within)


_USUAL_LINTS = Lints()


class Source:
    """Shorthand, XML or an older table, as it is written. It may have errors."""

    def __init__(self, native: _native.Source) -> None:
        self._native = native

    @classmethod
    def from_path(
        cls,
        path: str | os.PathLike[str],
        *,
        encoding: str | None = None,
        unicode_version: str | None = None,
    ) -> "Source":
        """Read a file. The options are those of the command."""
        return cls(_native.Source.at(path, encoding, unicode_version))

    @classmethod
    def from_text(
        cls,
        text: str,
        *,
        modules: Mapping[str, str] | None = None,
        unicode_version: str | None = None,
    ) -> "Source":
        """Take a text. It reaches no file: `use` finds only `std::` and `modules`, by name."""
        return cls(_native.Source.of_text(text, dict(modules or {}), unicode_version))

    def load(self) -> "Ruleset":
        """Hold it to RFC 7940, running no lint and no test. Raises `RulesetError`."""
        return Ruleset(self._native.load())

    def format(self) -> str:
        """Give shorthand in the standard layout, as `lgrc fmt` does."""
        return self._native.format()

    def repair(self, lints: Lints = _USUAL_LINTS) -> Repair:
        """Work out the repairs of `lgrc check --fix`. No file is changed."""
        return load(Repair, self._native.repair(lints._to_native()))

    def to_shorthand(self, *, layout: str | None = None) -> Conversion:
        """Convert XML or an older table, as `lgrc import` does, with its `--layout`."""
        return load(Conversion, self._native.to_shorthand(layout))

    def report(
        self,
        lints: Lints = _USUAL_LINTS,
        *,
        common: "Ruleset | None" = None,
        work_limit: int | None = None,
    ) -> str:
        """Give the HTML page for reviewers, as `lgrc report` does."""
        other = common._native if common else None
        return self._native.report(lints._to_native(), other, work_limit)


class Ruleset:
    """A Label Generation Ruleset that meets RFC 7940. It never changes.

    `work_limit` is the steps that each search may take, as for the command. Ctrl+C stops a search.
    """

    def __init__(self, native: _native.Ruleset) -> None:
        self._native = native
        self._engine: Engine | None = None

    @staticmethod
    def from_path(
        path: str | os.PathLike[str],
        *,
        encoding: str | None = None,
        unicode_version: str | None = None,
    ) -> "Ruleset":
        """Read a file of shorthand or XML, and the modules that it uses. Raises `RulesetError`."""
        return Source.from_path(path, encoding=encoding, unicode_version=unicode_version).load()

    @staticmethod
    def from_text(
        text: str,
        *,
        modules: Mapping[str, str] | None = None,
        unicode_version: str | None = None,
    ) -> "Ruleset":
        """Read shorthand or XML. It reaches no file: `use` finds only `std::` and `modules`."""
        return Source.from_text(text, modules=modules, unicode_version=unicode_version).load()

    @property
    def warnings(self) -> list[Finding]:
        """What reading had to say. No lint has run for these."""
        return load(list[Finding], self._native.warnings())

    def engine(self) -> Engine:
        """Compile it for questions about labels. That is done once."""
        self._engine = self._engine or Engine(self._native.engine())
        return self._engine

    def check(self, lints: Lints = _USUAL_LINTS) -> list[Finding]:
        """Run the lints and the ruleset's tests, as `lgrc check` does."""
        return load(list[Finding], self._native.check(lints._to_native()))

    def to_xml(self) -> str:
        """Give canonical RFC 7940 XML: equal rulesets give equal text."""
        return self._native.to_xml()

    def stats(self) -> Stats:
        """Count its code points, variants, rules and actions."""
        return load(Stats, self._native.stats())

    def explain(self, label: str, variant: str | None = None) -> str:
        """Show, for people, the lines behind the disposition of a label or of its variant."""
        return self._native.explain(self.engine()._native, label, variant)

    def prove(
        self,
        properties: Iterable[str] | None = None,
        *,
        common: "Ruleset | None" = None,
        work_limit: int | None = None,
    ) -> list[Proof]:
        """Decide the properties for all labels, as `lgrc prove` does; by default, all of them.

        `common` computes the index labels for "one-index", if not this ruleset.
        """
        names = None if properties is None else list(several(properties, "properties"))
        other = common._native if common else None
        return load(list[Proof], self._native.prove(names, other, work_limit))

    def diff(
        self, new: "Ruleset", *, labels: Iterable[str] = (), work_limit: int | None = None
    ) -> Comparison:
        """List what `new` changes, and search for a label that it treats differently.

        `labels` are the registered names, as for `lgrc diff --labels`.
        """
        names = list(several(labels, "labels"))
        return load(Comparison, self._native.diff(new._native, names, work_limit))

    def review(
        self, reference: "Ruleset | None" = None, *, work_limit: int | None = None
    ) -> list[ReviewResult]:
        """Hold it to IDNA2008, and to a reference LGR if one is given, as `lgrc review` does."""
        other = reference._native if reference else None
        return load(list[ReviewResult], self._native.review(other, work_limit))

    def export(self, format: Literal["csv", "rfc4290", "rfc3743"]) -> Conversion:
        """Give it as a table, with a warning for each kind of thing that the format cannot hold."""
        return load(Conversion, self._native.export(format))

    def samples(self, *, work_limit: int | None = None) -> list[Sample]:
        """Give labels that exercise all of it, as `lgrc samples` does."""
        return [load(Sample, row) for row in self._native.samples(work_limit).split("\n") if row]


def new(*, language: str | None = None, base: str | os.PathLike[str] | None = None) -> str:
    """Give the first shorthand of a ruleset, as `lgrc new -` does. By default it is a sample.

    `language` starts from CLDR's letters for that tag. `base` starts a table that is written as its
    differences from that file, and that names it by the path as it is given.
    """
    if base is None:
        return _native.starter(language)
    if language is not None:
        raise ArgumentError("give `language` or `base`, not both")
    return Ruleset.from_path(base)._native.derived(PurePath(base).as_posix())


def merge(elements: Iterable[Ruleset]) -> Conversion:
    """Give the XML of the Common LGR, as `lgrc merge` does. Raises `RulesetError` on a conflict."""
    return load(Conversion, _native.merge([element._native for element in elements]))


def harmonize(tables: Mapping[str, Ruleset], *, work_limit: int | None = None) -> Harmony:
    """Make the tables of one zone agree on index labels, as `lgrc harmonize` does."""
    given = [(name, table._native) for name, table in tables.items()]
    return load(Harmony, _native.harmonize(given, work_limit))
