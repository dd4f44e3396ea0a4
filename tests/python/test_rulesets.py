"""Reading, checking, proving and converting."""

import doctest
import inspect
import pickle
import re
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import lgrc
import pytest

ASYMMETRIC = "char a, b\na x--> b\n"
# Its allocatable variants are slow to count, since validity hangs on the last 13 code points.
HARD = """char a, b, aa, bb, ab, aaa
a ~ b ~ aa ~ bb ~ ab ~ aaa
a a--> b
rule late = "a" .{12} end
if match late => invalid
"""


def test_an_exception_carries_its_findings(tmp_path: Path) -> None:
    with pytest.raises(lgrc.RulesetError, match=r"<text>:2:1") as caught:
        lgrc.Ruleset.from_text("char a\nnowhere: char b")
    # As from a pool of processes.
    [finding] = pickle.loads(pickle.dumps(caught.value)).findings
    assert (finding.code, finding.line, finding.is_error) == ("unknown-name", 2, True)
    with pytest.raises(OSError, match=r"missing\.lgrs"):
        lgrc.Ruleset.from_path(tmp_path / "missing.lgrs")
    with pytest.raises(lgrc.UnicodeVersionError):
        lgrc.Ruleset.from_text("char a", unicode_version="soon")


def test_a_text_reaches_its_modules_and_no_file(german: Path) -> None:
    modules = {"parts/b.lgrs": 'use "../c.lgrs"\nchar b', "c.lgrs": "char c"}
    assert lgrc.Ruleset.from_text('use "parts/b.lgrs"', modules=modules).stats().code_points == 2
    with pytest.raises(lgrc.RulesetError):
        lgrc.Ruleset.from_text(f'use "{german.as_posix()}"')


def test_a_file_in_another_encoding(tmp_path: Path) -> None:
    path = tmp_path / "old.lgrs"
    path.write_bytes("char ä".encode("cp1252"))
    ruleset = lgrc.Ruleset.from_path(path, encoding="windows-1252")
    assert ruleset.engine().evaluate("ä").disposition == "valid"


def test_lints_have_levels_and_repairs(tmp_path: Path) -> None:
    ruleset = lgrc.Ruleset.from_text(ASYMMETRIC)
    [finding] = ruleset.check()
    assert str(finding).startswith("<text>:2:1: error[asymmetric]")
    assert finding.fix and finding.fix.edits[0].text.strip() == "b x--> a"
    assert not ruleset.check(lgrc.Lints(levels={"asymmetric": "warn"}))[0].is_error
    narrow = lgrc.Lints("rfc7940", within=lgrc.Ruleset.from_text("char a"))
    assert [finding.code for finding in ruleset.check(narrow)] == ["outside-msr"]
    with pytest.raises(lgrc.ArgumentError, match="did you mean `asymmetric`"):
        ruleset.check(lgrc.Lints(levels={"asymetric": "allow"}))

    path = tmp_path / "a.lgrs"
    path.write_text(ASYMMETRIC)
    for source in [lgrc.Source.from_path(path), lgrc.Source.from_text(ASYMMETRIC)]:
        [text] = source.repair().texts.values()
        assert lgrc.Ruleset.from_text(text).check() == []
    assert path.read_text() == ASYMMETRIC


def test_conversions_keep_the_meaning(german: Path) -> None:
    xml = lgrc.Ruleset.from_path(german).to_xml()
    shorthand = lgrc.Source.from_text(xml).to_shorthand().text
    assert lgrc.Ruleset.from_text(shorthand).to_xml() == xml
    assert lgrc.Source.from_text("char  a,b").format() == "char a, b\n"
    assert "SHARP S" in lgrc.Source.from_path(german).report()


def test_proofs_and_comparisons() -> None:
    old, new = lgrc.Ruleset.from_text("char k, km, mp"), lgrc.Ruleset.from_text("char k, km")
    [proof] = old.prove(["longest-match"])
    assert (proof.verdict, proof.witness) == ("refuted", lgrc.Witness("kmp", None))
    assert proof.finding and proof.finding.line == 1
    assert {proof.verdict for proof in new.prove()} == {"proved"}
    assert old.prove(["longest-match"], work_limit=1)[0].verdict == "unknown"
    with pytest.raises(lgrc.ArgumentError, match="longest-match"):
        old.prove(["longest"])

    comparison = old.diff(new)
    assert (comparison.verdict, comparison.still_valid.verdict) == ("different", "refuted")
    assert comparison.changes == [lgrc.Change("removed", "member", "char mp")]


def test_tables_and_their_review() -> None:
    ruleset = lgrc.Ruleset.from_text('char a..c, "-"\na ~ b')
    table = ruleset.export("rfc4290").text
    assert "U+0061|U+0062" in table
    imported = lgrc.Source.from_text(table).to_shorthand(layout="rfc4290")
    assert lgrc.Ruleset.from_text(imported.text).engine().index_label("b") == "a"
    with pytest.raises(lgrc.ArgumentError, match="rfc3743"):
        lgrc.Source.from_text(table).to_shorthand(layout="rfc")
    assert "hyphens" in [result.check for result in ruleset.review() if result.verdict == "fail"]


def test_samples_and_explanations(german: Path) -> None:
    ruleset = lgrc.Ruleset.from_path(german)
    samples = [sample for sample in ruleset.samples() if sample.variant is None]
    verdicts = ruleset.engine().evaluate_all(sample.label for sample in samples)
    assert samples
    assert [found.disposition for found in verdicts] == [sample.disposition for sample in samples]
    assert "ß a--> ss" in ruleset.explain("maße", "masse")


def test_merging_and_harmonizing() -> None:
    tables = {
        "el": lgrc.Ruleset.from_text('meta { language "und-Grek" }\nchar ο, α\nο ~ α'),
        "ru": lgrc.Ruleset.from_text('meta { language "und-Cyrl" }\nchar ο, ж'),
    }
    assert lgrc.Ruleset.from_text(lgrc.merge(tables.values()).text).stats().code_points == 3
    harmonized = lgrc.harmonize(tables).tables.values()
    indexes = [lgrc.Ruleset.from_text(xml).engine().index_label("ο") for xml in harmonized]
    assert indexes == ["α", "α"]


def test_lists_are_read_as_by_the_command(tmp_path: Path, engine: lgrc.Engine) -> None:
    path, zone = tmp_path / "names.csv", lgrc.Zone({"de": engine})
    path.write_text("id,domain\n1,xn--mae-6ka.de\n2,fuss.de\n")
    assert lgrc.read_labels(path, column="domain", zone="de") == ["maße", "fuss"]
    path.write_text("masse\nxn--zz-!\n")
    with pytest.raises(lgrc.LabelError, match=r"names\.csv:2"):
        lgrc.read_labels(path, existing_in=zone)


def test_ctrl_c_stops_a_proof() -> None:
    # A process that was started in the background inherits a Ctrl+C that is ignored.
    program = f"""import signal, lgrc
signal.signal(signal.SIGINT, signal.default_int_handler)
ruleset = lgrc.Ruleset.from_text({HARD!r})
print(flush=True)
ruleset.prove(work_limit=10**12)
"""
    with subprocess.Popen(
        [sys.executable, "-c", program], stdout=subprocess.PIPE, stderr=subprocess.PIPE
    ) as process:
        try:
            assert process.stdout
            process.stdout.readline()
            time.sleep(1)
            process.send_signal(signal.SIGINT)
            errors = process.communicate(timeout=20)[1]
        finally:
            process.kill()
    assert b"in prove" in errors and errors.rstrip().endswith(b"KeyboardInterrupt")


def test_other_threads_run_during_a_bulk_call(engine: lgrc.Engine) -> None:
    labels, events = ["straße"] * 200_000, []

    def evaluate() -> None:
        engine.evaluate_all(labels)
        events.append("evaluated")

    # No thread is now made to give way, so this one runs early only if the call lets it.
    usual = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=evaluate)
        thread.start()
        events.append("ran")
        thread.join()
    finally:
        sys.setswitchinterval(usual)
    assert events == ["ran", "evaluated"]


def test_all_that_is_public_is_documented_and_the_examples_hold(
    german: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    assert all(inspect.getdoc(getattr(lgrc, name)) for name in lgrc.__all__)
    monkeypatch.chdir(german.parents[1])
    page = Path("book/src/python.md").read_text(encoding="utf-8")
    examples = "\n".join(re.findall(r"```pycon\n(.*?)```", page, re.DOTALL))
    for text in [examples, lgrc.__doc__ or ""]:
        test = doctest.DocTestParser().get_doctest(text, {}, "examples", None, 0)
        failed, attempted = doctest.DocTestRunner().run(test)
        assert attempted and not failed


def test_a_comparison_tells_what_changes_for_each_name() -> None:
    old = lgrc.Ruleset.from_text("char a..z")
    new = lgrc.Ruleset.from_text("char a..y\ni ~ l\ni a--> l")
    assert old.diff(new).affected == []
    zoo, mail, mali = old.diff(new, labels=iter(["zoo", "same", "MAIL", "mali"])).affected
    assert (zoo.label, zoo.old, zoo.new) == ("zoo", "valid", "invalid")
    changes = {change.kind: change for change in mail.changes}
    assert (changes["newly-collides"].count, changes["newly-collides"].with_) == (1, [mali.label])
    gain = changes["gains-allocatable"]
    assert (gain.count, gain.variants) == (1, [lgrc.VariantChange("mall", None, "allocatable")])
    with pytest.raises(lgrc.LabelError, match="not one label"):
        old.diff(new, labels=["zoo.de"])


def test_a_new_ruleset_loads(german: Path, tmp_path: Path) -> None:
    assert not [found for found in lgrc.Ruleset.from_text(lgrc.new()).check() if found.is_error]
    swedish = lgrc.Ruleset.from_text(lgrc.new(language="sv")).engine()
    assert [swedish.evaluate(label).disposition for label in "åß"] == ["valid", "invalid"]
    derived = tmp_path / "ours.lgrs"
    derived.write_text(lgrc.new(base=german), encoding="utf-8")
    same = lgrc.Ruleset.from_path(german).diff(lgrc.Ruleset.from_path(derived))
    assert same.verdict == "equivalent"
    with pytest.raises(lgrc.ArgumentError):
        lgrc.new(language="no such tag")
    with pytest.raises(lgrc.ArgumentError, match="not both"):
        lgrc.new(language="sv", base=german)
