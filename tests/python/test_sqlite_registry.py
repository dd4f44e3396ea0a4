"""The example that registers names in SQLite."""

import multiprocessing
import sqlite3
import time
from collections.abc import Iterable
from contextlib import closing
from multiprocessing.synchronize import Barrier
from pathlib import Path
from typing import Any

import lgrc
import pytest
import sqlite_registry
from sqlite_registry import Registry

PAIRS = 20


class SlowZone(lgrc.Zone):
    """Lingers between looking and storing, so that a missing lock shows every time."""

    def apply(self, label: str, existing: Iterable[str], **options: Any) -> lgrc.Decision:  # noqa: ANN401
        """Decide as usual, then wait."""
        decision = super().apply(label, existing, **options)
        time.sleep(0.01)
        return decision


def apply_in_step(database: Path, ruleset: Path, stem: str, barrier: Barrier) -> None:
    barrier.wait(timeout=60)
    registry = Registry(database, SlowZone({"de": lgrc.Ruleset.from_path(ruleset).engine()}))
    for number in range(PAIRS):
        barrier.wait(timeout=60)
        registry.register(f"{stem}{number}")


def test_of_two_processes_that_apply_for_variants_one_wins(tmp_path: Path, german: Path) -> None:
    context, database = multiprocessing.get_context("spawn"), tmp_path / "names.db"
    barrier = context.Barrier(2)
    processes = [
        context.Process(target=apply_in_step, args=(database, german, stem, barrier))
        for stem in ["straße", "strasse"]
    ]
    for process in processes:
        process.start()
    for process in processes:
        process.join()
    assert [process.exitcode for process in processes] == [0, 0]
    with closing(sqlite3.connect(database)) as connection:
        names = [name for (name,) in connection.execute("SELECT name FROM names")]
    numbers = sorted(int(name.lstrip("straße")) for name in names)
    assert numbers == list(range(PAIRS))


def test_keys_follow_a_changed_ruleset(tmp_path: Path) -> None:
    def registry(source: str) -> Registry:
        zone = lgrc.Zone({"t": lgrc.Ruleset.from_text(source).engine()})
        return Registry(tmp_path / "names.db", zone)

    assert registry("char a..z, é").register("café")
    assert not registry("char a..z, é\né ~ e").register("cafe")


def test_the_program(tmp_path: Path, german: Path, capsys: pytest.CaptureFixture[str]) -> None:
    requests = ["Straße", "strasse", "straße", "café", "xn--zz-!"]
    sqlite_registry.main(str(tmp_path / "names.db"), str(german), *requests)
    answers = [line.split(": ")[1] for line in capsys.readouterr().out.splitlines()]
    assert answers == ["registered"] + ["refused"] * 4
