"""Finds how many communities a network has, which they are, and shows why.

    found = blockline.detect(graph)
    found.count, found.evidence, found.membership
    blockline.score(graph, clusters_from_leiden)

The work is done by one Java process, which starts on first use and ends with Python.
"""

from . import tl
from ._advice import BlocklineWarning
from ._calls import detect, order, score
from ._result import Result

__all__ = ["BlocklineWarning", "Result", "detect", "order", "score", "tl"]
