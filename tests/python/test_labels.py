"""Verdicts, variants and collisions."""

import gc
import itertools
import json
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path

import lgrc
import pytest

TEXTS = ["straße", "XN--STRAE-OQA", "U+00E4 U+0062", "café", "Maße", "-a", "xn--zz-!", "a" * 64]


@pytest.mark.parametrize("flag", [None, "idna", "normalize"])
def test_verdicts_are_those_of_the_command(
    german: Path, engine: lgrc.Engine, flag: str | None
) -> None:
    command = [sys.executable, "-m", "lgrc", "eval", str(german), "--format", "json"]
    command += [f"--{flag}"] if flag else []
    output = subprocess.run([*command, "--", *TEXTS], capture_output=True, check=False).stdout
    fields = ["input", "label", "disposition", "index", "reason"]
    expected = [[json.loads(line)[field] for field in fields] for line in output.splitlines()]
    options = {flag: True} if flag else {}
    one_by_one = [engine.evaluate(text, **options) for text in TEXTS]
    for verdicts in (one_by_one, engine.evaluate_all(iter(TEXTS), **options)):
        found = [[v.input, v.label, v.disposition, v.index_label, v.reason] for v in verdicts]
        assert found == expected


@pytest.mark.parametrize("length", [0, 16_384, 40_000])
def test_a_list_keeps_its_order_across_batches(engine: lgrc.Engine, length: int) -> None:
    labels = [f"{'-' * (number % 3)}{number}" for number in range(length)]
    found = [(v.input, v.disposition) for v in engine.evaluate_all(labels)]
    assert found == [(label, "invalid" if label[0] == "-" else "valid") for label in labels]


def test_what_is_no_label_is_invalid_or_raises(engine: lgrc.Engine) -> None:
    odd = ["", "a\0", "a\ud800", "a" * 5000]
    assert {verdict.disposition for verdict in engine.evaluate_all(odd)} == {"invalid"}
    with pytest.raises(lgrc.LabelError, match="xn--zz-!"):
        engine.variants("xn--zz-!")
    with pytest.raises(lgrc.LabelError, match="hyphen"):
        lgrc.a_label("-a")
    assert lgrc.a_label("Straße", normalize=True) == "xn--strae-oqa"
    assert lgrc.u_label("XN--STRAE-OQA") == "straße"


def test_slips_that_would_pass_silently_are_refused(engine: lgrc.Engine) -> None:
    with pytest.raises(TypeError, match="several strings"):
        lgrc.Zone({"de": engine}).collisions("maße", "masse")
    with pytest.raises(TypeError):
        engine.evaluate_all([b"a"])  # type: ignore[list-item]
    with pytest.raises(TypeError, match="disposition"):
        bool(engine.evaluate("-"))
    with pytest.raises(lgrc.ArgumentError, match="allocateable"):
        engine.variants("maße", "allocateable")
    with pytest.raises(lgrc.ArgumentError):
        lgrc.Zone({})


def test_variants_are_counted_and_listed(engine: lgrc.Engine) -> None:
    variants = engine.variants("ßass")
    assert (variants.total, variants.counts) == (3, {"allocatable": 1, "blocked": 2})
    assert list(engine.variants("ßass", "allocatable")) == [("ssass", "allocatable")]
    assert (engine.candidate("ß", "ss"), engine.candidate("ß", "s")) == ("allocatable", None)
    assert engine.index_label("maße") == "masse"
    assert not engine.variants("-ß")


def test_variants_beyond_any_list() -> None:
    engine = lgrc.Ruleset.from_text("a ~ b").engine()
    assert engine.variants("a" * 70).total == 2**70 - 1
    assert next(iter(engine.variants("a" * 70))).label == "a" * 69 + "b"
    everything = ["".join(letters) for letters in itertools.product("ab", repeat=10)]
    everything.remove("ab" * 5)
    variants = engine.variants("ab" * 5)
    assert [variant.label for variant in variants] == everything
    for start in ["", "A", "ab", "ab" * 5, "abbc", "b" * 9 + "aa", "b" * 10, "c"]:
        later = [label for label in everything if label > start]
        assert [variant.label for variant in variants.after(start)] == later
    with pytest.raises(lgrc.LimitError):
        engine.variants("a" * 70, work_limit=10)


def test_a_zone_finds_collisions_under_any_of_its_tables(engine: lgrc.Engine) -> None:
    french = lgrc.Ruleset.from_text("char a..z, é\né ~ e").engine()
    zone = lgrc.Zone({"de": engine, "fr": french})
    assert (zone.tables("cafe"), zone.tables("café")) == (["de", "fr"], ["fr"])
    assert zone.key("maße") == zone.key("massé") != zone.key("mase")
    existing = ["mase", "xn--mae-6ka", "MASSÉ"]
    assert [found.name for found in zone.collisions("masse", existing)] == existing[1:]
    [group] = zone.collide(["maße", "other"], ["masse"])
    assert (group.labels, group.existing) == (["maße", "masse"], ["masse"])

    assert zone.apply("fuß", existing, candidates=["fuss", "fus"]).granted == ["fuß", "fuss"]
    refused = zone.apply("massé", ["masse"], table="fr")
    assert not refused
    assert refused.steps[-1].collisions == ["masse"]
    with pytest.raises(lgrc.LabelError, match="xn--zz-!"):
        zone.apply("fuß", ["xn--zz-!"])


@pytest.mark.parametrize(
    "name", ["masse.de", "masse。", "masse\n", " masse", "\ufeffmasse", "maÃŸe"]
)
def test_more_than_a_label_is_never_free(engine: lgrc.Engine, name: str) -> None:
    zone = lgrc.Zone({"de": engine})
    questions: list[Callable[[], object]] = [
        lambda: zone.key(name),
        lambda: zone.keys_of_existing(name),
        lambda: zone.collisions(name, ["maße"]),
        lambda: zone.collisions("maße", [name]),
        lambda: zone.collide([name], ["maße"]),
        lambda: zone.collide(["maße"], [name]),
        lambda: zone.apply("maße", [name]),
    ]
    for ask in questions:
        with pytest.raises(lgrc.LabelError, match="not one label"):
            ask()


def test_signs_that_a_table_has_or_code_points_spell_are_compared() -> None:
    zone = lgrc.Zone({"a": lgrc.Ruleset.from_text("U+0027 ~ U+002E").engine()})
    found = zone.collisions("''", [".'", "U+0061 U+0020", "é"])
    assert [collision.name for collision in found] == [".'"]


@pytest.mark.parametrize("flags", [[], ["idna"], ["single_script"], ["idna", "single_script"]])
@pytest.mark.parametrize("label", ["aba", "-a"])
def test_filters_are_those_of_the_command(flags: list[str], label: str) -> None:
    text = "a ~ U+0430 ~ U+002D\nb ~ U+0431"
    command = [sys.executable, "-m", "lgrc", "variants", "-", "--format", "json"]
    command += [*(f"--{flag.replace('_', '-')}" for flag in flags), "--", label]
    output = subprocess.run(command, input=text.encode(), capture_output=True, check=True).stdout
    rows = [(row["variant"], row["disposition"]) for row in map(json.loads, output.splitlines())]
    assert rows or (label == "-a" and "idna" in flags)
    engine = lgrc.Ruleset.from_text(text).engine()
    variants = engine.variants(label, idna="idna" in flags, single_script="single_script" in flags)
    assert (list(variants), variants.total, bool(variants)) == (rows, len(rows), bool(rows))


def test_under_idna_too_many_to_count_can_be_listed() -> None:
    variants = lgrc.Ruleset.from_text("a ~ b").engine().variants("a" * 60, idna=True)
    assert next(iter(variants)).label == "a" * 59 + "b"
    assert repr(variants) == "Variants(too many to count)"
    with pytest.raises(lgrc.LimitError):
        _ = variants.total


@pytest.mark.parametrize("is_collecting", [False, True])
def test_a_bulk_call_leaves_the_collector_as_it_was(
    engine: lgrc.Engine, is_collecting: bool
) -> None:
    (gc.enable if is_collecting else gc.disable)()
    try:
        engine.evaluate_all(TEXTS)
        with pytest.raises(TypeError):
            engine.evaluate_all("straße")
        assert gc.isenabled() == is_collecting
    finally:
        gc.enable()
