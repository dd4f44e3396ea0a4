"""What the tests share. They run against the installed wheel."""

from pathlib import Path

import lgrc
import pytest


@pytest.fixture
def german() -> Path:
    return Path(__file__).parents[2] / "examples" / "german.lgrs"


@pytest.fixture
def engine(german: Path) -> lgrc.Engine:
    return lgrc.Ruleset.from_path(german).engine()
