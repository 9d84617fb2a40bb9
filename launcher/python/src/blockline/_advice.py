"""Flags as Python spells them: in calls, and in the advice that comes back."""

import os
import sys
import warnings
from collections.abc import Mapping
from types import FrameType
from typing import Any

import numpy as np


class BlocklineWarning(UserWarning):
    """Something was assumed, merged or left out."""


def warn(text: str) -> None:
    """Warns at the line that called this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in (__package__, "functools"):
        level, frame = level + 1, frame.f_back
    warnings.warn(text, BlocklineWarning, stacklevel=level)


def spelled(flags: Mapping[str, Any]) -> dict[str, list[str]]:
    """Keyword arguments as the protocol's flags. None is as if it were not given."""
    given = {name: value for name, value in flags.items() if value is not None}
    for name, value in given.items():
        if getattr(value, "ndim", 0):
            raise ValueError(f"{name}= takes text, a number or a path, and no {type(value).__name__}.")
    for name, opposite in (("directed", "undirected"), ("header", "no_header")):
        if _texts(given.get(name)) == ["false"]:
            given[opposite] = not given.pop(name)
    return {name.replace("_", "-"): _texts(value) for name, value in given.items()}


def _texts(value: Any) -> list[str]:
    if isinstance(value, Mapping):
        return [f"{key}={','.join(_texts(setting))}" for key, setting in value.items()]
    if isinstance(value, list | tuple):
        return [text for entry in value for text in _texts(entry)]
    if isinstance(value, bool | np.bool_):
        return [str(value).lower()]
    return [os.fsdecode(value) if isinstance(value, os.PathLike) else str(value)]


def worded(parts: list[Any]) -> str:
    """A sentence of the server's, with each flag as a keyword argument."""
    return "".join(part if isinstance(part, str) else _keyword(part["flag"], part.get("value")) for part in parts)


def _keyword(flag: str, value: str | bool | None) -> str:
    name = flag.replace("-", "_")
    if not isinstance(value, str):
        return f"{name}={value or ''}"
    if flag == "set":
        key, _, setting = value.partition("=")
        return f'set={{"{key}": {_literal(setting) if setting else "..."}}}'
    return f"{name}={_literal(value)}"


def _literal(value: str) -> str:
    """A number stays bare, and so does a stand-in such as K."""
    return value if value.isdigit() or (len(value) == 1 and value.isupper()) else f'"{value}"'
