"""The graphs of NetworkX and igraph."""

from collections.abc import Callable, Hashable, Iterable
from itertools import chain
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ._network import Network, attribute

Values = Callable[[Hashable], list[Any]]


def from_networkx(graph: Any, flags: dict[str, Any]) -> Network:
    """Its nodes are the graph's own objects."""
    network = Network(list(graph))
    number = {node: place for place, node in enumerate(network.nodes)}
    _describe(
        network,
        dict.fromkeys(chain.from_iterable(data for _, data in graph.nodes(data=True))),
        lambda name: [data.get(name) for _, data in graph.nodes(data=True)],
    )
    ends = np.fromiter(map(number.__getitem__, chain.from_iterable(graph.edges())), np.int32)
    return _link(
        network, ends, lambda name: [data.get(name) for *_, data in graph.edges(data=True)], graph.is_directed(), flags
    )


def from_igraph(graph: Any, flags: dict[str, Any]) -> Network:
    """Its nodes are the vertices' names if each has its own, and else their indices."""
    names = graph.vs["name"] if "name" in graph.vs.attributes() else []
    named = names and len(set(names) - {None}) == graph.vcount()
    network = Network(names if named else range(graph.vcount()))
    _describe(network, [name for name in graph.vs.attributes() if not named or name != "name"], graph.vs.__getitem__)
    ends = np.fromiter(chain.from_iterable(graph.get_edgelist()), np.int32, 2 * graph.ecount())
    return _link(
        network, ends, lambda name: graph.es[name] if name in graph.es.attributes() else [], graph.is_directed(), flags
    )


def _describe(network: Network, names: Iterable[Hashable], values_of: Values) -> None:
    for name in names:
        values = values_of(name)
        # A position or a list of tags says nothing that the method could use.
        if all(pd.api.types.is_scalar(value) for value in values):
            network.describe(name, values)


def _link(network: Network, ends: NDArray[Any], values_of: Values, directed: bool, flags: dict[str, Any]) -> Network:
    def named(flag: str, name: Hashable) -> list[Any] | None:
        values = values_of(name)
        if any(value is not None for value in values):
            return values
        if flag in flags:
            raise ValueError(f"No link has the attribute {name!r}. Give {flag}= one that they have.")
        return None

    weights = named("weight", flags.get("weight", "weight"))
    flags.pop("weight", None)
    if "layer" in flags:
        network.arrays[f"link.{flags['layer']}"] = attribute(named("layer", flags["layer"]) or [])
    # As in NetworkX, a link without a weight counts 1.
    filled = weights and [1 if weight is None else weight for weight in weights]
    return network.link(ends[0::2], ends[1::2], filled, flags.pop("directed", directed))
