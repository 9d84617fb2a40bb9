"""From the caller's data and flags to a request."""

import os
import sys
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ._advice import spelled
from ._frames import from_frame, from_points
from ._graphs import from_igraph, from_networkx
from ._groups import aligned, by_node
from ._matrices import from_matrix
from ._network import Network, distinct_texts, factorized
from ._result import Result
from ._run import Run
from ._wire import Array

NAMING_GROUPS = ("partition", "truth", "initial", "fixed")


def detect(data: Any, **flags: Any) -> Result:
    """Finds how many communities a network has, which they are, and how strong the evidence is.

    Args:
        data: A path, a NetworkX or igraph graph, a SciPy or NumPy matrix, a data frame of links, or an AnnData with
            its neighbours. With `points=True`, a data frame or an array with a row for each point.
        **flags: Those of `blockline detect`, such as `communities=5`, `largest_component=True` or
            `set={"neighbours.distance": "cosine"}`. `truth`, `initial` and `fixed` also take what `score` takes.

    Raises:
        ValueError: For bad input. The message has the remedy.
        RuntimeError: If Java is missing, or a plug-in fails.
    """
    return Result(_run("detect", data, flags))


def score(data: Any, membership: Any, **flags: Any) -> Result:
    """Judges a partition made by any tool. The result's communities keep the labels that they came with.

    Args:
        data: As for `detect`.
        membership: A dict or Series from nodes to groups, a list of sets of nodes, a list with the group of each
            node in turn, an igraph clustering, a `Result`, or the name of a node attribute or a file.
        **flags: Those of `blockline score`.
    """
    if membership is None:
        raise ValueError("score needs a partition, such as a dict from nodes to groups. To find one, use detect.")
    return Result(_run("score", data, {**flags, "partition": membership}))


def order(data: Any, **flags: Any) -> list[Hashable]:
    """The nodes in an order that puts the links near the diagonal of the matrix.

    Args:
        data: As for `detect`.
        **flags: Those of `blockline order`.
    """
    run = _run("order", data, flags)
    return run.reply.arrays["order"].decoded(run.nodes)


def _run(call: str, data: Any, given: Mapping[str, Any]) -> Run:
    flags = {name: value for name, value in given.items() if value is not None}
    folders = flags.pop("plugins", ())
    plugins = tuple(str(Path(folder).resolve()) for folder in ([folders] if _is_name(folders) else folders))
    for folder in plugins:
        if not Path(folder).is_dir():
            raise ValueError(f"{folder} is no folder. Give plugins= the folder that holds the jars.")
    quiet = bool(flags.pop("quiet", False))
    # To NetworkX, weight=None means to ignore the weights.
    if "weight" in given and "weight" not in flags:
        flags["unweighted"] = True
    if any(flags.get(name, False) not in (True, False) for name in ("directed", "undirected")):
        raise ValueError("directed= and undirected= take only True or False.")
    if flags.pop("undirected", False):
        if flags.get("directed"):
            raise ValueError("directed=True and undirected=True contradict each other. Keep one.")
        flags["directed"] = False

    network = _network(data, flags)
    labels = _add_groups(network, flags)
    request = network.message(call=call, folder=str(Path.cwd()), flags=spelled(flags))
    return Run(request, [] if "file" in network.fields else list(network.nodes), labels, plugins, quiet)


def _network(data: Any, flags: dict[str, Any]) -> Network:
    """Takes from the flags those that it has acted on."""
    if _is_name(data):
        return Network([], {"file": os.fsdecode(Path(data).expanduser())}, ordered=False)
    if flags.get("points"):
        return from_points(data, [flags[name] for name in NAMING_GROUPS if _is_name(flags.get(name))])
    if isinstance(data, pd.DataFrame):
        return from_frame(data, flags)
    if isinstance(data, np.ndarray) or hasattr(data, "tocsr"):
        return from_matrix(data, flags)
    if _is_a(data, "networkx", "Graph"):
        return from_networkx(data, flags)
    if _is_a(data, "igraph", "Graph"):
        return from_igraph(data, flags)
    if _is_a(data, "anndata", "AnnData"):
        if not data.obs_names.is_unique:
            raise ValueError("Two cells have the same name. Call adata.obs_names_make_unique() first.")
        flags.update(from_obs(data, flags))
        return from_matrix(neighbours_of(data), flags, (data.obs_names.tolist(), []))
    raise ValueError(
        f"A {type(data).__name__} is no network. Give a path, a NetworkX or igraph graph, a SciPy or NumPy matrix,"
        " a data frame of links, or with points=True a table."
    )


def _is_a(data: Any, library: str, kind: str) -> bool:
    """A library that was never imported has made nothing, so none is imported here."""
    return isinstance(data, getattr(sys.modules.get(library), kind, ()))


def _is_name(value: Any) -> bool:
    return isinstance(value, str | os.PathLike)


def neighbours_of(adata: Any, key: str = "connectivities") -> Any:
    """The graph of an AnnData."""
    if key not in adata.obsp:
        raise ValueError(f"There is no graph in adata.obsp[{key!r}]. Run scanpy.pp.neighbors(adata) first.")
    return adata.obsp[key]


def from_obs(adata: Any, flags: Mapping[str, Any]) -> dict[str, Any]:
    """The groups, cell by cell, for each flag that names a column of an AnnData's `obs`."""
    named = [name for name in NAMING_GROUPS if isinstance(flags.get(name), str) and flags[name] in adata.obs]
    return {name: adata.obs[flags[name]].tolist() for name in named}


def _add_groups(network: Network, flags: dict[str, Any]) -> dict[str, Hashable]:
    """Moves partitions from the flags into the network. Gives the caller's label of each group to judge, by name."""
    in_memory = [name for name in NAMING_GROUPS if name in flags and not _is_name(flags[name])]
    partitions = {name: by_node(flags.pop(name), network, _argument(name)) for name in in_memory}
    if "file" in network.fields:
        network.name_nodes([node for groups in partitions.values() for node in groups])
    labels: dict[str, Hashable] = {}
    for name, groups in partitions.items():
        values = aligned(groups, network, _argument(name))
        if name == "partition":
            codes, distinct = factorized(values)
            labels = dict(zip(distinct_texts(distinct), distinct, strict=True))
            network.arrays[name] = Array(codes, list(labels))
        else:
            flags[name] = name if f"node.{name}" not in network.arrays else f"given {name}"
            network.describe(flags[name], values)
    return labels


def _argument(flag: str) -> str:
    return "membership" if flag == "partition" else flag
