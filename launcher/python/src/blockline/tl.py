"""Tools for AnnData, by Scanpy's conventions. Run `scanpy.pp.neighbors` first."""

from typing import Any

import numpy as np
import pandas as pd

from . import _calls
from ._result import Result

__all__ = ["communities", "score"]


def communities(
    adata: Any,
    *,
    key_added: str = "blockline",
    neighbors_key: str | None = None,
    obsp: str | None = None,
    copy: bool = False,
    **flags: Any,
) -> Any:
    """Finds the communities of the cells.

    `adata.obs[key_added]` gets each cell's community, as a category from "1", and `adata.uns[key_added]` the verdict.

    Args:
        adata: The cells.
        key_added: Where to put the result.
        neighbors_key: The `key_added` of `scanpy.pp.neighbors`, if it had one.
        obsp: The graph in `adata.obsp` to use in place of the neighbours.
        copy: Whether to return a changed copy, and leave `adata` as it is. Otherwise None is returned.
        **flags: As for `blockline.detect`. `truth`, `initial` and `fixed` may name columns of `obs`.
    """
    found = _calls.detect(_graph(adata, neighbors_key, obsp), **_by_cell(adata, flags))
    adata = adata.copy() if copy else adata
    numbers = list(found.membership.values())
    adata.obs[key_added] = pd.Categorical(
        [None if number is None else str(number) for number in numbers],
        categories=[str(number) for number in sorted(set(numbers) - {None})],
    )
    adata.uns[key_added] = _verdict(found, flags)
    # The colours of an earlier run were for other communities.
    adata.uns.pop(f"{key_added}_colors", None)
    return adata if copy else None


def score(
    adata: Any,
    key: str,
    *,
    key_added: str | None = None,
    neighbors_key: str | None = None,
    obsp: str | None = None,
    copy: bool = False,
    **flags: Any,
) -> Any:
    """Judges the clusters in `adata.obs[key]`, such as "leiden".

    The verdict goes to `adata.uns[key_added]`, by default `adata.uns["blockline_" + key]`. The other arguments are as
    for `communities`.
    """
    if key not in adata.obs:
        raise ValueError(f"adata.obs has no column {key!r}. Its columns are {adata.obs.columns.tolist()}.")
    found = _calls.score(_graph(adata, neighbors_key, obsp), adata.obs[key].tolist(), **_by_cell(adata, flags))
    adata = adata.copy() if copy else adata
    verdict = _verdict(found, {**flags, "key": key})
    # An h5ad file cannot hold a list of lists, so each group has the number of its list, or 0.
    lists = {str(label): number for number, labels in enumerate(found.unparted, 1) for label in labels}
    verdict["communities"]["unparted"] = [lists.get(label, 0) for label in verdict["communities"].index]
    adata.uns[key_added or f"blockline_{key}"] = verdict
    return adata if copy else None


def _graph(adata: Any, neighbors_key: str | None, obsp: str | None) -> Any:
    if obsp is not None and neighbors_key is not None:
        raise ValueError("obsp= and neighbors_key= both name a graph. Keep one.")
    if neighbors_key is not None and neighbors_key not in adata.uns:
        raise ValueError(f"There are no such neighbours. Run scanpy.pp.neighbors(adata, key_added={neighbors_key!r}).")
    neighbours = adata.uns.get(neighbors_key or "neighbors", {})
    return _calls.neighbours_of(adata, obsp or neighbours.get("connectivities_key", "connectivities"))


def _by_cell(adata: Any, flags: dict[str, Any]) -> dict[str, Any]:
    return {**flags, **_calls.from_obs(adata, flags)}


def _verdict(found: Result, flags: dict[str, Any]) -> dict[str, Any]:
    """Only what an h5ad file can hold."""
    figures = found.communities.filter(["size", "conductance", "gap", "stability"]).astype(float).astype({"size": int})
    figures.index = pd.Index([str(label) for label in figures.index], dtype=object)
    verdict = {
        "params": {name: value for name, value in flags.items() if np.isscalar(value)},
        "count": found.count,
        "count_range": found.count_range and list(found.count_range),
        "evidence": found.evidence,
        "reasons": np.array(found.reasons, dtype=object),
        "modularity": found.modularity,
        "communities": figures,
    }
    return {name: value for name, value in verdict.items() if value is not None}
