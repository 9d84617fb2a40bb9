"""A network as the request that carries it."""

import math
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._wire import MISSING, Array, Message


@dataclass
class Network:
    """The caller's nodes, in the order in which the arrays number them, and what is sent of them."""

    nodes: Sequence[Hashable]
    fields: dict[str, Any] = field(default_factory=dict)
    arrays: dict[str, Array] = field(default_factory=dict)
    ordered: bool = True
    """Whether the caller knows the order of the nodes, so that a plain list can say something of each."""
    paired: bool = False
    """Whether each node is a pair of its id and its mode, since the two modes share an id."""

    def link(self, sources: NDArray[Any], targets: NDArray[Any], weights: Any, directed: bool) -> "Network":
        """Gives it links between the nodes of these numbers. `weights` may be None."""
        self.fields["directed"] = bool(directed)
        self.arrays.update(sources=Array(sources), targets=Array(targets))
        if weights is not None:
            self.arrays["weights"] = Array(reals(weights, "The weights", "Name others with weight=, or convert them."))
        return self

    @staticmethod
    def two_mode(first: Sequence[Hashable], second: Sequence[Hashable]) -> "Network":
        """The nodes of a network with two modes."""
        paired = not set(first).isdisjoint(second)
        nodes = [*((node, 1) for node in first), *((node, 2) for node in second)] if paired else [*first, *second]
        return Network(nodes, {"first_mode": len(first)}, ordered=False, paired=paired)

    def name_nodes(self, named: Sequence[Hashable]) -> None:
        """For a file, takes these as the nodes that the arrays will speak of."""
        self.nodes = list(dict.fromkeys(named))
        modes = [[node for node in self.nodes if isinstance(node, tuple) and node[1:] == (mode,)] for mode in (1, 2)]
        if self.nodes and len(modes[0]) + len(modes[1]) == len(self.nodes):
            self.nodes, self.paired, self.fields["first_mode"] = modes[0] + modes[1], True, len(modes[0])

    def describe(self, name: Hashable, values: Iterable[Any]) -> None:
        """Gives it a node attribute."""
        self.arrays[f"node.{name}"] = attribute(values)

    def message(self, **fields: Any) -> Message:
        """The request with these further fields."""
        return Message({**self._names(), **self.fields, **fields}, self.arrays)

    def _names(self) -> dict[str, Any]:
        if isinstance(self.nodes, range):
            return {"nodes": len(self.nodes)}
        if self.paired:
            return {"ids": [str(node[0]) for node in self.nodes if isinstance(node, tuple)]}
        return {"ids": distinct_texts(self.nodes)}


def distinct_texts(values: Sequence[Hashable]) -> list[str]:
    """A text for each. Where two would be alike, as 1 and "1" are, each also has its place."""
    texts = [str(value) for value in values]
    return texts if len(set(texts)) == len(texts) else [f"{text} #{place}" for place, text in enumerate(texts)]


def reals(values: Any, what: str, remedy: str) -> NDArray[np.float64]:
    """The values as real numbers, with NaN for a missing one."""
    if isinstance(values, pd.Series | pd.DataFrame) and np.any(pd.isna(values.to_numpy())):
        values = values.astype(object).to_numpy(na_value=np.nan)
    try:
        if np.iscomplexobj(values):
            raise TypeError("some are complex")
        return np.array(values, dtype=np.float64)
    except (TypeError, ValueError) as fault:
        raise ValueError(f"{what} must be real numbers: {fault}. {remedy}") from None


def factorized(values: Iterable[Any]) -> tuple[NDArray[Any], list[Any]]:
    """Each value's place among the distinct ones, and those. None and NaN are missing."""
    codes, distinct = pd.factorize(values if isinstance(values, np.ndarray) else np.fromiter(values, dtype=object))
    return np.where(codes < 0, MISSING, codes), [plain(value) for value in distinct.tolist()]


def attribute(values: Iterable[Any]) -> Array:
    """An attribute of nodes or links. What is neither a number nor a truth value becomes text."""
    codes, distinct = factorized(values)
    if distinct and all(isinstance(value, float) for value in distinct):
        return Array(np.append(distinct, np.nan)[np.maximum(codes, -1)])
    numbers = all(isinstance(value, int | float) and math.isfinite(value) for value in distinct)
    return Array(codes, distinct if numbers else distinct_texts(distinct))


def plain(value: Any) -> Any:
    """Python's own kind of number or text in place of NumPy's."""
    return value.item() if isinstance(value, np.number | np.bool_ | np.str_) else value
