"""Labels as text, and lists of them in files."""

import os
import warnings

from . import _native
from ._errors import LabelError
from ._zone import Zone


def u_label(label: str, *, normalize: bool = False) -> str:
    """Give the U-label that a U-label, an A-label or code points spell.

    `normalize` applies lower case and NFC. Raises `LabelError` if the text spells no label.
    """
    return _native.u_label(label, normalize)


def a_label(label: str, *, normalize: bool = False) -> str:
    """Give the label as the DNS holds it. Raises `LabelError` if IDNA2008 forbids it."""
    return _native.a_label(label, normalize)


def read_labels(
    path: str | os.PathLike[str],
    *,
    column: str | int | None = None,
    no_header: bool = False,
    zone: str | None = None,
    encoding: str | None = None,
    existing_in: Zone | None = None,
) -> list[str]:
    """Read any list that `--labels` takes, with the options of the same names.

    What was guessed or passed over is told through `warnings`. For registered names, give their
    `Zone` as `existing_in`: all that may be a name is then kept, and a line that cannot be read
    raises `LabelError`, since without it no label is known to be free.
    """
    heading = None if column is None else str(column)
    names_of = None if existing_in is None else existing_in._native
    labels, notes, skipped = _native.read_labels(path, heading, no_header, zone, encoding, names_of)
    if skipped and names_of is not None:
        raise LabelError("\n".join([f"some names in {os.fspath(path)} cannot be read", *notes]))
    for note in notes:
        warnings.warn(note.removeprefix("note: "), stacklevel=2)
    return labels
