"""Each form of data gives the planted communities, under the caller's own nodes."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import blockline
from blockline import BlocklineWarning


def planted(nodes: Iterable[Any] = range(48)) -> set[frozenset[Any]]:
    listed = list(nodes)
    return {frozenset(listed[first : first + 8]) for first in range(0, 48, 8)}


def sets(found: blockline.Result) -> set[frozenset[Any]]:
    return set(map(frozenset, found.sets()))


FORMS: dict[str, Callable[[nx.Graph], Any]] = {
    "networkx": lambda graph: graph,
    "igraph": lambda graph: igraph.Graph(list(graph.edges)),
    "numpy": nx.to_numpy_array,
    "truth values": lambda graph: nx.to_numpy_array(graph) > 0,
    "scipy": lambda graph: scipy.sparse.coo_matrix(nx.to_numpy_array(graph)),
    "links": nx.to_pandas_edgelist,
    "unnamed links": lambda graph: pd.DataFrame(list(graph.edges)),
    "labelled matrix": lambda graph: nx.to_pandas_adjacency(graph).iloc[::-1],
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_cliques(cliques: nx.Graph, form: str) -> None:
    found = blockline.detect(FORMS[form](cliques))
    assert (found.count, found.evidence, sets(found)) == (6, "strong", planted())
    assert found.modularity == pytest.approx(nx.community.modularity(cliques, planted()))
    assert found.to_dict()["network"]["links"] == cliques.number_of_edges()


def test_nodes_may_be_any_objects_even_with_the_same_text(cliques: nx.Graph) -> None:
    nodes = [1, "1", "\u00e9\n\U0001f600", *(("room", node) for node in range(45))]
    graph = nx.relabel_nodes(cliques, dict(enumerate(nodes)))
    graph.add_node("alone")
    with pytest.warns(BlocklineWarning, match="1 node has no links") as warned:
        found = blockline.detect(graph)
    assert warned[0].filename == __file__
    assert found.membership["alone"] is None
    assert sets(found) == planted(nodes) | {frozenset(["alone"])}
    assert list(found.nodes.index) == list(graph)


def test_igraph_goes_by_names(cliques: nx.Graph) -> None:
    graph = igraph.Graph(list(cliques.edges))
    graph.vs["name"] = [f"v{node}" for node in range(48)]
    assert sets(blockline.detect(graph)) == planted(graph.vs["name"])
    clustering = igraph.VertexClustering(graph, [node // 8 for node in range(48)])
    assert blockline.score(graph, clustering).membership["v47"] == 5


@pytest.mark.parametrize("form", [lambda graph: graph, igraph.Graph.from_networkx, nx.to_pandas_edgelist])
def test_weights_alone_can_make_the_communities(form: Callable[[nx.Graph], Any]) -> None:
    graph = nx.complete_graph(48)
    nx.set_edge_attributes(graph, {(a, b): 50 if a // 8 == b // 8 else 0.5 for a, b in graph.edges}, "calls")
    with pytest.warns(BlocklineWarning, match="neighbours=15 keeps"):
        found = blockline.detect(form(graph), weight="calls")
    assert sets(found) == planted()
    assert found.modularity == pytest.approx(nx.community.modularity(graph, planted(), weight="calls"))


def test_no_weight_means_what_it_does_in_networkx(cliques: nx.Graph) -> None:
    nx.set_edge_attributes(cliques, {(a, b): 1 + a % 2 for a, b in cliques.edges}, "weight")
    for weight in ("weight", None):
        expected = nx.community.modularity(cliques, planted(), weight=weight)
        assert blockline.detect(cliques, weight=weight).modularity == pytest.approx(expected)


def test_direction_is_kept_unless_overruled(cliques: nx.Graph) -> None:
    arcs = nx.DiGraph((a, b) if (a + b) % 2 else (b, a) for a, b in cliques.edges)
    assert blockline.detect(arcs).to_dict()["network"]["directed"]
    assert not blockline.detect(arcs, directed=False).to_dict()["network"]["directed"]
    with pytest.warns(BlocklineWarning, match="not symmetric"):
        assert blockline.detect(nx.to_numpy_array(arcs)).to_dict()["network"]["directed"]
    with pytest.warns(BlocklineWarning, match="one triangle"):
        assert not blockline.detect(np.triu(nx.to_numpy_array(cliques))).to_dict()["network"]["directed"]


def test_two_modes_that_share_ids_stay_apart(tmp_path: Path) -> None:
    matrix = np.kron(np.eye(3), np.ones((6, 5)))
    expected = {
        frozenset([*((6 * block + row, 1) for row in range(6)), *((5 * block + column, 2) for column in range(5))])
        for block in range(3)
    }
    links = pd.DataFrame(np.argwhere(matrix), columns=["user", "item"])
    assert sets(blockline.detect(matrix, bipartite=True)) == expected
    assert sets(blockline.detect(links, bipartite=True)) == expected
    links.to_csv("links.csv", index=False, header=["source", "target"])
    found = blockline.detect(tmp_path / "links.csv", bipartite=True)
    assert sets(found) == {frozenset((str(node), mode) for node, mode in members) for members in expected}
    assert blockline.score("links.csv", found, bipartite=True).membership == found.membership


def test_nodes_outside_the_largest_component_have_no_community(cliques: nx.Graph) -> None:
    graph = nx.Graph([("a", "b"), *cliques.edges])
    with pytest.warns(BlocklineWarning, match="48 of 50"):
        found = blockline.detect(graph, largest_component=True)
    assert sets(found) == planted() | {frozenset("a"), frozenset("b")}
    assert found.nodes["community"].to_dict() == {node: found.membership[node] for node in range(48)}


def test_layers_come_from_a_column(cliques: nx.Graph) -> None:
    links = nx.to_pandas_edgelist(cliques)
    links["kind"] = np.where(links.index % 3, "mail", "call")
    with pytest.warns(BlocklineWarning, match='transforms="none" ignores them'):
        layers = blockline.detect(links, layer="kind").to_dict()["layers"]
    assert {layer["name"]: layer["records"] for layer in layers} == {"call": 58, "mail": 116}


def test_points_with_their_known_groups() -> None:
    table = pd.DataFrame(np.random.default_rng(1).normal(size=(300, 5)) + 9 * np.eye(5)[np.arange(300) % 3])
    table["kind"] = np.arange(300) % 3
    fields = blockline.detect(table, points=True, truth="kind").to_dict()
    assert fields["network"]["coordinates"] == ["0", "1", "2", "3", "4"]
    assert fields["truth"]["ami"] == pytest.approx(1)


def test_a_file_is_found_from_the_current_folder(cliques: nx.Graph) -> None:
    nx.write_edgelist(cliques, "ring.edges", data=False)
    found = blockline.detect("ring.edges", truth={node: node // 8 for node in cliques})
    assert sets(found) == planted(map(str, range(48)))
    assert found.to_dict()["truth"]["ami"] == pytest.approx(1)


LINKS = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"]})


@pytest.mark.parametrize(
    ("data", "flags", "message"),
    [
        (LINKS.assign(weight=[1, -2]), {}, 'negative="drop", or count their size with negative="absolute"'),
        (LINKS.assign(weight=[1, None]), {}, "ignore all weights with unweighted=True"),
        (LINKS.assign(weight=["x", "y"]), {}, "must be real numbers"),
        (LINKS.assign(target=["b", None]), {}, "row 1 lacks an end"),
        (pd.DataFrame({"source": [1, 2], "target": ["2", "3"]}), {}, "different types"),
        (pd.DataFrame({"a": [1], "b": [2], "c": [3]}), {}, "source= and target="),
        (LINKS, {"weight": "calls"}, "names no column"),
        (nx.path_graph(3), {"weight": "calls"}, "No link has the attribute 'calls'"),
        (LINKS, {"comunities": 2}, r"Did you mean communities=\?"),
        (LINKS, {"communities": 2.5}, "communities= takes a whole number"),
        (LINKS, {"overlap": "no"}, "is a switch"),
        (LINKS, {"directed": "no"}, "only True or False"),
        (LINKS, {"sheet": 1}, "sheet= is for reading a file"),
        (LINKS, {"plugins": "absent"}, "is no folder"),
        (np.array([[0, 1], [1, 2], [2, 0]]), {}, "3 by 2, so it is no adjacency matrix"),
        (np.array([[0, 1], [np.nan, 2]]), {"points": True}, 'The point "1" has NaN in the column "0"'),
        (LINKS.to_numpy(str), {}, "numbers, not text"),
        (LINKS, {"nodes": LINKS}, "nodes= takes text, a number or a path"),
        ([(1, 2)], {}, "A list is no network"),
        ("absent.csv", {}, "absent.csv"),
    ],
)
def test_bad_input_is_refused_with_the_remedy(data: Any, flags: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        blockline.detect(data, **flags)
