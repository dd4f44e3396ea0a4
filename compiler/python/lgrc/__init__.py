"""Compile, check and evaluate Label Generation Rulesets (RFC 7940).

>>> import lgrc
>>> engine = lgrc.Ruleset.from_text("char a..z, ß, ss\\nß ~ ss").engine()
>>> engine.evaluate("straße").disposition
'valid'
"""

from . import _native
from ._engine import Engine, Variant, Variants
from ._errors import (
    ArgumentError,
    Error,
    FileError,
    LabelError,
    LimitError,
    RulesetError,
    UnicodeVersionError,
)
from ._findings import Finding, Fix, Place
from ._labels import a_label, read_labels, u_label
from ._native import Verdict
from ._results import (
    Answer,
    Change,
    Claim,
    Comparison,
    Conversion,
    Covered,
    Harmony,
    Proof,
    Repair,
    ReviewResult,
    Sample,
    SourceLine,
    Stats,
    Witness,
)
from ._ruleset import Lints, Ruleset, Source, harmonize, merge
from ._zone import Collision, Decision, Group, Step, Zone

__version__ = _native.VERSION
__all__ = [
    "Answer",
    "ArgumentError",
    "Change",
    "Claim",
    "Collision",
    "Comparison",
    "Conversion",
    "Covered",
    "Decision",
    "Engine",
    "Error",
    "FileError",
    "Finding",
    "Fix",
    "Group",
    "Harmony",
    "LabelError",
    "LimitError",
    "Lints",
    "Place",
    "Proof",
    "Repair",
    "ReviewResult",
    "Ruleset",
    "RulesetError",
    "Sample",
    "Source",
    "SourceLine",
    "Stats",
    "Step",
    "UnicodeVersionError",
    "Variant",
    "Variants",
    "Verdict",
    "Witness",
    "Zone",
    "a_label",
    "harmonize",
    "merge",
    "read_labels",
    "u_label",
]
