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
    AffectedName,
    Answer,
    Change,
    Claim,
    Comparison,
    Conversion,
    Covered,
    Harmony,
    NameChange,
    Proof,
    Repair,
    ReviewResult,
    Sample,
    SourceLine,
    Stats,
    VariantChange,
    Witness,
)
from ._ruleset import Lints, Ruleset, Source, harmonize, merge, new
from ._zone import Collision, Decision, Group, Step, Zone

__version__ = _native.VERSION
__all__ = [
    "AffectedName",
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
    "NameChange",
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
    "VariantChange",
    "Variants",
    "Verdict",
    "Witness",
    "Zone",
    "a_label",
    "harmonize",
    "merge",
    "new",
    "read_labels",
    "u_label",
]
