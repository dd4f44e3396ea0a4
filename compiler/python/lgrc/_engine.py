"""Questions about labels under one ruleset."""

import gc
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from . import _native
from ._errors import LimitError
from ._native import Verdict
from ._rows import several

_FIRST_PAGE, _LARGEST_PAGE = 64, 16_384


class Variant(NamedTuple):
    """A variant as a U-label, and its disposition."""

    label: str
    disposition: str


class Variants:
    """The variants of one label, in a form whose size does not depend on their number.

    Iterating gives each once, in code point order. There may be more than can ever be listed.
    """

    def __init__(self, native: _native.Variants) -> None:
        self._native = native

    @cached_property
    def counts(self) -> dict[str, int]:
        """How many have each disposition, the most permissive first. Zeros are left out."""
        return {disposition: int(count) for disposition, count in self._native.counts()}

    @property
    def total(self) -> int:
        """How many there are. `len` could not hold that."""
        return sum(self.counts.values())

    def after(self, label: str) -> Iterator[Variant]:
        """Iterate over those that come after the U-label `label`, spending nothing on the rest."""
        size = _FIRST_PAGE
        while page := self._native.page(label, size):
            yield from map(Variant._make, page)
            label, size = page[-1][0], min(4 * size, _LARGEST_PAGE)

    def __iter__(self) -> Iterator[Variant]:
        return self.after("")

    def __bool__(self) -> bool:
        return bool(self._native.page("", 1))

    def __repr__(self) -> str:
        try:
            return f"Variants(counts={self.counts})"
        except LimitError:
            return "Variants(too many to count)"


class Engine:
    """A compiled ruleset, from `Ruleset.engine`. It never changes, so threads can share one.

    A label is a U-label, an A-label, or code points such as "U+00E4 U+0062".
    """

    def __init__(self, native: _native.Engine) -> None:
        self._native = native

    def evaluate(self, label: str, *, idna: bool = False, normalize: bool = False) -> Verdict:
        """Give the label's disposition, as `lgrc eval` does. A text that spells none is invalid.

        `idna` adds the checks of IDNA2008. `normalize` first applies lower case and NFC.
        """
        return self._native.evaluate(label, idna, normalize)

    def evaluate_all(
        self, labels: Iterable[str], *, idna: bool = False, normalize: bool = False
    ) -> list[Verdict]:
        """Evaluate many labels, faster than one by one, while other threads run.

        The collector of reference cycles is paused meanwhile.
        """
        # It would walk all the verdicts again and again, for four times the time that they take.
        was_collecting = gc.isenabled()
        gc.disable()
        try:
            return self._native.evaluate_all(several(labels, "labels"), idna, normalize)
        finally:
            if was_collecting:
                gc.enable()

    def index_label(self, label: str) -> str | None:
        """Give the index label. Even an invalid label has one, if it can be split into members.

        To find collisions, use a `Zone`: under some rulesets, variants differ in index label.
        """
        return self._native.index_label(label)

    def candidate(self, label: str, candidate: str) -> str | None:
        """Give the disposition of `candidate` as a variant of `label`, or None if it is not one."""
        return self._native.candidate(label, candidate)

    def variants(
        self,
        label: str,
        only: str | None = None,
        *,
        idna: bool = False,
        single_script: bool = False,
        work_limit: int | None = None,
    ) -> Variants:
        """Give the variants of `label`, or those with the disposition `only`.

        An invalid label has none. Raises `LimitError` after `work_limit` steps.

        `single_script` leaves out those that mix scripts, and `idna` those that IDNA2008 forbids.
        `idna` checks them one by one, so counting or listing may then raise `LimitError` too.
        """
        return Variants(self._native.variants(label, only, idna, single_script, work_limit))
