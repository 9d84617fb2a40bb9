"""The messages of `blockline serve`: a line of JSON, and then the bytes of the arrays that it lists."""

import json
from dataclasses import dataclass, field
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

PROTOCOL = 1
MISSING = -(2**31)
TYPES = {"int32": "<i4", "float64": "<f8", "bytes": "u1"}


@dataclass(frozen=True)
class Array:
    """Numbers; or, with `values`, the places in that list of what the entries stand for."""

    entries: NDArray[Any]
    values: list[Any] | None = None

    def decoded(self, values: list[Any] | None = None) -> list[Any]:
        """What each entry stands for among these values or its own, with None for a missing one."""
        values = self.values if values is None else values
        if values is None:
            return [None if entry == MISSING else entry for entry in self.entries.tolist()]
        return [None if entry == MISSING else values[entry] for entry in self.entries.tolist()]


@dataclass(frozen=True)
class Message:
    """A request or a reply."""

    fields: dict[str, Any]
    arrays: dict[str, Array] = field(default_factory=dict)


def encode(message: Message) -> list[bytes]:
    """The pieces to send. Whatever can go wrong in making them does so before any is sent."""
    headings, contents = [], []
    for name, array in message.arrays.items():
        kind = "float64" if array.entries.dtype.kind == "f" else "int32"
        listed = {} if array.values is None else {"values": array.values}
        headings.append({"name": name, "type": kind, "length": array.entries.size, **listed})
        contents.append(array.entries.astype(TYPES[kind], copy=False).tobytes())
    return [json.dumps({**message.fields, "arrays": headings}).encode() + b"\n", *contents]


def write(stream: IO[bytes], pieces: list[bytes]) -> None:
    """Writes all of them to a stream without a buffer, which may take only a part at a time."""
    for piece in pieces:
        rest = memoryview(piece)
        while rest:
            rest = rest[stream.write(rest) :]


def read(stream: IO[bytes]) -> Message:
    """The next message. Raises EOFError if there is none, or only a part."""
    line = stream.readline()
    if not line.endswith(b"\n"):
        raise EOFError
    message = Message(json.loads(line))
    for heading in message.fields.pop("arrays", []):
        kind = np.dtype(TYPES[heading["type"]])
        content = stream.read(heading["length"] * kind.itemsize)
        if len(content) < heading["length"] * kind.itemsize:
            raise EOFError
        message.arrays[heading["name"]] = Array(np.frombuffer(content, kind), heading.get("values"))
    return message
