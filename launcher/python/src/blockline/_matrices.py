"""Adjacency matrices, dense or sparse."""

from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._advice import warn
from ._network import Network, reals

ROUNDING = 1e-6
"""Mirrored cells of a computed matrix, such as one of correlations, may differ by this share."""


def from_matrix(
    matrix: Any, flags: dict[str, Any], labels: tuple[Sequence[Hashable], Sequence[Hashable]] | None = None
) -> Network:
    """Its nodes are the labels of the rows and columns, or else their numbers. A sparse one is never made dense."""
    if len(matrix.shape) != 2:
        raise ValueError(f"A matrix has two dimensions, but this array has the shape {matrix.shape}.")
    height, width = matrix.shape
    if height != width and not flags.get("bipartite"):
        raise ValueError(
            f"The matrix is {height} by {width}, so it is no adjacency matrix. If its rows are points, give"
            " points=True. If rows and columns are two kinds of node, give bipartite=True. If its rows are links,"
            ' make it a data frame with the columns "source" and "target".'
        )
    rows, columns, cells = _filled(matrix)
    row_nodes, column_nodes = labels or (range(height), range(width))
    if flags.get("bipartite"):
        network, columns, directed = Network.two_mode(row_nodes, column_nodes), columns + height, False
    else:
        network, directed = Network(row_nodes), flags.pop("directed", None)
        if not directed and _symmetric(rows, columns, cells, height):
            upper = rows <= columns
            rows, columns, cells = rows[upper], columns[upper], cells[upper]
        elif directed is None and ((rows <= columns).all() or (rows >= columns).all()):
            warn("Only one triangle of the matrix is filled, so it is undirected; directed=True overrules.")
        elif directed is None:
            warn("The matrix is not symmetric, so it is directed from row to column; directed=False overrules.")
            directed = True
    return network.link(rows, columns, None if (cells == 1).all() else cells, directed)


def _filled(matrix: Any) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    """The cells other than 0, row by row."""
    remedy = "If its rows are links, give a data frame."
    if hasattr(matrix, "tocsr"):
        tidy = matrix.tocsr(copy=True)
        tidy.sum_duplicates()
        tidy.eliminate_zeros()
        cells = tidy.tocoo()
        return cells.row, cells.col, reals(cells.data, "The cells of a matrix", remedy)
    dense = np.asarray(np.ma.filled(matrix, 0))
    if dense.dtype.kind in "SU":
        raise ValueError(f"The cells of a matrix must be numbers, not text. {remedy}")
    rows, columns = np.nonzero(dense != 0)
    return rows, columns, reals(dense[rows, columns], "The cells of a matrix", remedy)


def _symmetric(rows: NDArray[Any], columns: NDArray[Any], cells: NDArray[Any], size: int) -> bool:
    mirror = np.argsort(columns.astype(np.int64) * size + rows)
    return bool(
        np.array_equal(rows, columns[mirror])
        and np.array_equal(columns, rows[mirror])
        and np.allclose(cells, cells[mirror], rtol=ROUNDING, atol=0, equal_nan=True)
    )
