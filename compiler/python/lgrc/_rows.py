"""From the native module's JSON to dataclasses."""

import dataclasses
import functools
import json
import types
import typing
from collections.abc import Iterable
from typing import Any, TypeVar

T = TypeVar("T")


def load(shape: type[T], text: str) -> T:
    """Read JSON as `shape`. Fields that the shape lacks are passed over."""
    return typing.cast(T, _convert(shape, json.loads(text)))


def several(texts: Iterable[str], name: str) -> Iterable[str]:
    """Refuse a string where several are meant, since its letters would be taken one by one."""
    if isinstance(texts, str):
        raise TypeError(f"`{name}` takes several strings, such as a list, and not one string")
    return texts


_fields = functools.cache(typing.get_type_hints)


def _convert(shape: Any, value: Any) -> Any:  # noqa: ANN401
    if value is None:
        return None
    origin, arguments = typing.get_origin(shape), typing.get_args(shape)
    if origin in (types.UnionType, typing.Union):
        return _convert(arguments[0], value)
    if origin is list:
        return [_convert(arguments[0], item) for item in value]
    if isinstance(shape, type) and dataclasses.is_dataclass(shape):
        fields = _fields(shape).items()
        # A field whose name is a keyword ends in `_`.
        return shape(
            **{name: _convert(inner, value.get(name.rstrip("_"))) for name, inner in fields}
        )
    # JSON has big counts as strings.
    return int(value) if shape is int else value
