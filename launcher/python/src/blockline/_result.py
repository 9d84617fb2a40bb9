"""What `detect` and `score` give."""

import base64
import html
import json
import os
from collections.abc import Hashable
from pathlib import Path
from typing import Any, Literal

import pandas as pd

from ._advice import spelled, worded
from ._run import Run
from ._wire import Array

DTYPES = {int: "Int64", bool: "boolean"}
FIGURE_WIDTH = 1400


class Result:
    """The communities of a network, and the verdict on them.

    Attributes:
        count: The number of communities.
        count_range: The fewest and the most communities that fit nearly as well. None from `score`.
        evidence: "strong", "weak" or "none".
        reasons: Sentences on why the evidence is what it is.
        modularity: Newman's modularity, or its directed or two-mode form. None where it is not defined.
        membership: The community of each of the caller's nodes, or None for a node that is in none. `detect` numbers
            them from 1, and `score` keeps their labels.
        unparted: From `score`, lists of the communities that nothing parts from each other.
    """

    def __init__(self, run: Run) -> None:
        fields, labels = run.reply.fields, run.labels
        self._run = run
        self._tables: dict[str, pd.DataFrame] = {}
        self.count: int = fields["count"]
        span = fields.get("count_range")
        self.count_range: tuple[int, int] | None = (span[0], span[1]) if span else None
        self.evidence: Literal["strong", "weak", "none"] = fields["evidence"]
        self.reasons: list[str] = [worded(reason) for reason in fields["reasons"]]
        self.modularity: float | None = fields.get("modularity")
        self.membership: dict[Any, Any] = dict(
            zip(run.nodes, run.reply.arrays["community"].decoded(labels), strict=True)
        )
        self.unparted: list[list[Any]] = (
            [[labels[n] for n in numbers] for numbers in fields["unparted"]] if labels else []
        )

    def sets(self) -> list[set[Any]]:
        """The members of each community by rising number, and then a set for each node that is in none."""
        members: dict[int, set[Hashable]] = {}
        alone = []
        for node, number in zip(self._run.nodes, self._run.reply.arrays["community"].decoded(), strict=True):
            if number is None:
                alone.append({node})
            else:
                members.setdefault(number, set()).add(node)
        return [members[number] for number in sorted(members)] + alone

    @property
    def nodes(self) -> pd.DataFrame:
        """A row for each node, with its community, confidence, position, role and attributes."""
        return self._table("nodes", "node")

    @property
    def communities(self) -> pd.DataFrame:
        """A row for each community, with its size, name, leaders, gap and stability."""
        return self._table("communities", "community")

    @property
    def levels(self) -> pd.DataFrame:
        """A row for each node, with its community at each level of the hierarchy, from coarse to fine."""
        return self._table("levels", "node")

    def _table(self, name: str, key: str) -> pd.DataFrame:
        if name not in self._tables:
            arrays = self._run.ask("table", table=name).arrays
            index = pd.Index(self._cells(key, arrays.pop(key)), name=key, tupleize_cols=False)
            self._tables[name] = pd.DataFrame({column: self._column(column, arrays[column]) for column in arrays})
            self._tables[name].index = index
        return self._tables[name]

    def _column(self, name: str, array: Array) -> Any:
        if array.values is None:
            return array.entries.copy()
        cells = self._cells(name, array)
        kinds = set(map(type, cells)) - {type(None)}
        return pd.Series(cells, dtype=DTYPES.get(kinds.pop(), "object") if len(kinds) == 1 else "object")

    def _cells(self, column: str, array: Array) -> list[Any]:
        """With the caller's own nodes and labels in place of their numbers."""
        if column == "node":
            return array.decoded(self._run.nodes)
        if self._run.labels and column in ("community", "gap_neighbour"):
            return array.decoded([self._run.labels[number] for number in array.values or []])
        return array.decoded()

    def save(self, path: str | os.PathLike[str], **flags: Any) -> None:
        """Writes a file in the format that its suffix names, such as html, svg, png, csv, xlsx, json or gexf.

        Args:
            path: The file. It is written whole or not at all, and never over an input.
            **flags: The exporter's settings, as in `set={"png.width": 1200}`.
        """
        self._run.ask("save", file=os.fsdecode(Path(path).expanduser()), flags=spelled(flags))

    def to_dict(self) -> dict[str, Any]:
        """All the fields of the result's JSON. Its nodes go by their ids, which are text."""
        return dict(json.loads(self._export("json")))

    def _export(self, exporter: str, **flags: Any) -> bytes:
        return self._run.ask("export", exporter=exporter, flags=spelled(flags)).arrays["content"].entries.tobytes()

    def __repr__(self) -> str:
        return f"<blockline.Result: count={self.count}, evidence={self.evidence!r}>"

    def __str__(self) -> str:
        """The summary that the command line prints."""
        return worded(self._run.ask("summary").fields["summary"]).rstrip()

    def _repr_html_(self) -> str:
        # As an image the figure cannot clash with the page's ids and styles, or with a second figure's.
        figure = base64.b64encode(self._export("svg", set={"svg.width": FIGURE_WIDTH})).decode()
        return (
            f"<pre>{html.escape(str(self))}</pre>"
            f'<img alt="The matrix and the network, by community" style="max-width: 100%"'
            f' src="data:image/svg+xml;base64,{figure}">'
        )
