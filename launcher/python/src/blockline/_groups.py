"""Partitions, in the forms in which other tools give them."""

from collections.abc import Hashable, Iterable, Mapping, Set
from typing import Any

import pandas as pd

from ._network import Network, plain
from ._result import Result


def by_node(groups: Any, network: Network, name: str) -> Mapping[Hashable, Any]:
    """The group of each node that has one. `name` is the argument's, for messages."""
    if isinstance(groups, Result):
        return groups.membership
    if isinstance(groups, Mapping):
        return groups
    if isinstance(groups, pd.Series):
        if not groups.index.is_unique:
            raise ValueError(f"The index of {name} lists a node twice. Give each node one group.")
        return dict(groups.items())
    if isinstance(groups, pd.DataFrame) or not isinstance(groups, Iterable):
        raise ValueError(f"{name} must be a dict or Series from nodes to groups, a list of sets or a list of groups.")
    # The clusterings of igraph and leidenalg would iterate as lists of indices, which may not be the nodes.
    entries = list(getattr(groups, "membership", groups))
    if entries and all(isinstance(entry, Set | list) for entry in entries):
        found = {node: number for number, members in enumerate(entries) for node in members}
        if len(found) < sum(len(set(members)) for members in entries):
            raise ValueError(f"The sets of {name} overlap. Give each node one group.")
        return found
    if not network.ordered:
        raise ValueError(f"These nodes have no order for the list {name} to follow. Give a dict from nodes to groups.")
    if len(entries) != len(network.nodes):
        raise ValueError(f"{name} has {len(entries)} entries for {len(network.nodes)} nodes. Give one for each.")
    return dict(zip(network.nodes, entries, strict=True))


def aligned(groups: Mapping[Hashable, Any], network: Network, name: str) -> list[Any]:
    """The same in the order of the nodes."""
    known = set(network.nodes)
    for node in groups:
        if node not in known:
            example = f" Its nodes are such as {network.nodes[0]!r}." if known else ""
            raise ValueError(f"{name} has the node {plain(node)!r}, which the network lacks.{example}")
    return [groups.get(node) for node in network.nodes]
