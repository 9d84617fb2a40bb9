"""Data frames of links, and tables of points."""

from collections.abc import Hashable
from typing import Any

import numpy as np
import pandas as pd

from ._advice import warn
from ._matrices import from_matrix
from ._network import Network, attribute, factorized, reals
from ._wire import Array

USUAL_NAMES = {"source": ("source", "from"), "target": ("target", "to"), "weight": ("weight", "weights")}


def from_frame(frame: pd.DataFrame, flags: dict[str, Any]) -> Network:
    """A row for each link; or a matrix, if the rows and the columns have the same labels."""
    _refuse_repeats(frame.columns, "columns")
    if "source" not in flags and "target" not in flags:
        square = frame.shape[0] == frame.shape[1] and set(frame.index) == set(frame.columns)
        # Two links in two unnamed columns look the same.
        if square and isinstance(frame.columns, pd.RangeIndex) and len(frame) <= 3:
            raise ValueError("This could be links or a matrix. Give source= and target=, or else frame.to_numpy().")
        if square:
            nodes = frame.index.tolist()
            return from_matrix(frame.reindex(columns=frame.index).to_numpy(), flags, (nodes, nodes))
    return _from_links(frame, flags)


def _from_links(frame: pd.DataFrame, flags: dict[str, Any]) -> Network:
    source, target, weight, layer = (_column(frame, role, flags) for role in ("source", "target", "weight", "layer"))
    rest = [name for name in frame.columns if name not in (source, target, weight, layer)]
    if source is None and target is None and len(rest) == 2:
        source, target, rest = rest[0], rest[1], []
    if source is None or target is None or source == target:
        raise ValueError(
            f"Which of the columns {_listed(frame)} hold the ends of the links? Name them with source= and target=."
            " If the rows are points, give points=True. For a matrix of two kinds of node, give frame.to_numpy()"
            " and bipartite=True."
        )
    numbers = [name for name in rest if pd.api.types.is_numeric_dtype(frame[name])]
    if weight is None and numbers and not flags.get("unweighted"):
        warn(f"The links were read without weights; weight={numbers[0]!r} takes them from that column.")
    gaps = frame[source].isna() | frame[target].isna()
    if gaps.any():
        raise ValueError(f"The link in row {gaps.idxmax()!r} lacks an end. Fill it in, or drop it with dropna().")

    if flags.get("bipartite"):
        (sources, first), (targets, second) = (factorized(frame[end].to_numpy()) for end in (source, target))
        network, targets = Network.two_mode(first, second), targets + len(first)
    else:
        # Row by row, so that the nodes come in the order that a file of these links would give.
        ends = frame[[source, target]]
        alike = frame[source].dtype == frame[target].dtype
        codes, nodes = factorized((ends if alike else ends.astype(object)).to_numpy().ravel())
        if not alike and len(set(map(str, nodes))) < len(nodes):
            raise ValueError(
                f"{source!r} and {target!r} hold the same ids as different types. Convert one by astype()."
            )
        network, sources, targets = Network(nodes, ordered=False), codes[0::2], codes[1::2]
    if layer is not None:
        network.arrays[f"link.{layer}"] = attribute(frame[layer])
    for role in USUAL_NAMES:
        flags.pop(role, None)
    directed = not flags.get("bipartite") and flags.pop("directed", False)
    return network.link(sources, targets, None if weight is None else frame[weight], directed)


def _column(frame: pd.DataFrame, role: str, flags: dict[str, Any]) -> Any:
    if role not in flags:
        return next((name for name in frame.columns if str(name).lower() in USUAL_NAMES.get(role, ())), None)
    if flags[role] not in frame.columns:
        raise ValueError(f"{role}={flags[role]!r} names no column. The columns are {_listed(frame)}.")
    return flags[role]


def from_points(table: Any, groups: list[Hashable]) -> Network:
    """Columns of numbers are coordinates, unless they are among the `groups`. The others are attributes."""
    if not isinstance(table, pd.DataFrame) and (not isinstance(table, np.ndarray | list) or np.ndim(table) != 2):
        raise ValueError("points=True takes a data frame or a dense array, with a row for each point.")
    frame = table if isinstance(table, pd.DataFrame) else pd.DataFrame(np.asarray(table))
    _refuse_repeats(frame.columns, "columns")
    _refuse_repeats(frame.index, "rows")
    network = Network(frame.index.tolist())
    coordinates = [name for name in frame.columns if frame[name].dtype.kind in "iufb" and name not in groups]
    others = frame.columns.difference(coordinates, sort=False)
    for name in others:
        network.describe(name, frame[name])
    if unasked := [name for name in others if name not in groups]:
        warn(f"These columns hold no numbers, so they are attributes and no coordinates: {_listed(frame[unasked])}.")
    network.fields["coordinates"] = [str(name) for name in coordinates]
    network.arrays["points"] = Array(reals(frame[coordinates], "The coordinates", "Leave out the others."))
    return network


def _refuse_repeats(labels: "pd.Index[Any]", what: str) -> None:
    if not labels.is_unique:
        raise ValueError(f"Two {what} have the label {labels[labels.duplicated()].tolist()[0]!r}. Give each its own.")


def _listed(frame: pd.DataFrame) -> str:
    names = frame.columns.tolist()
    return ", ".join(map(repr, names[:10])) + (", ..." if names[10:] else "")
