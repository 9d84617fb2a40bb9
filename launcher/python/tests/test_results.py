import base64
import pickle
import re
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import networkx as nx
import pandas as pd
import pytest

import blockline

LETTERS = {node: "abcdef"[node // 8] for node in range(48)}


def test_the_tables_agree_with_the_json(cliques: nx.Graph) -> None:
    nx.set_node_attributes(cliques, LETTERS, "letter")
    nx.set_node_attributes(cliques, {node: node / 4 for node in range(1, 48)}, "age")
    found = blockline.detect(cliques)
    fields = found.to_dict()
    for column in ("community", "confidence", "position", "boundary"):
        assert found.nodes[column].tolist() == [node[column] for node in fields["nodes"]]
    assert found.nodes["letter"].to_dict() == LETTERS
    assert found.nodes["age"].fillna(-1).tolist()[:3] == [-1, 0.25, 0.5]
    assert found.communities["size"].to_dict() == dict.fromkeys(range(1, 7), 8)
    assert [found.levels[name].tolist() for name in found.levels] == [level["community"] for level in fields["levels"]]
    assert found.count_range == tuple(fields["count_range"])


def test_flags_keep_their_names(cliques: nx.Graph) -> None:
    with pytest.warns(blockline.BlocklineWarning, match="set to 3"):
        found = blockline.detect(cliques, communities=3, seed=5, level=None, overlap=False)
    assert (found.count, found.to_dict()["run"]["seed"]) == (3, 5)


def test_groups_in_memory_can_steer(cliques: nx.Graph) -> None:
    found = blockline.detect(cliques, fixed={0: "left", 9: "right"})
    names = found.nodes["community_name"].dropna()
    assert names.to_dict() == {node: "left" if node < 8 else "right" for node in range(16)}


@pytest.mark.parametrize("membership", [LETTERS, pd.Series(LETTERS)[::-1], list(LETTERS.values()), "letter"])
def test_score_keeps_the_labels(cliques: nx.Graph, membership: Any) -> None:
    nx.set_node_attributes(cliques, LETTERS, "letter")
    verdict = blockline.score(cliques, membership)
    assert (verdict.evidence, verdict.membership, verdict.unparted) == ("strong", LETTERS, [])
    assert sorted(verdict.communities.index) == list("abcdef")
    assert verdict.nodes["community"].to_dict() == LETTERS


def test_score_names_the_halves_of_a_clique() -> None:
    halves = [set(range(10)), set(range(10, 20)), set(range(20, 40)), set(range(40, 60))]
    graph = nx.ring_of_cliques(3, 20)
    verdict = blockline.score(graph, halves)
    assert verdict.unparted == [[0, 1]]
    assert verdict.modularity == pytest.approx(nx.community.modularity(graph, halves))


@pytest.mark.parametrize(
    ("membership", "message"),
    [
        ({"0": 1}, "has the node '0', which the network lacks. Its nodes are such as 0"),
        ([1, 2], "2 entries for 48 nodes"),
        ([{1, 2}, {2, 3}], "overlap"),
        ({}, "puts no node in a group"),
    ],
)
def test_a_partition_that_does_not_fit_is_refused(cliques: nx.Graph, membership: Any, message: str) -> None:
    with pytest.raises(ValueError, match=message):
        blockline.score(cliques, membership)


def test_a_list_cannot_follow_the_nodes_of_a_table_of_links(cliques: nx.Graph) -> None:
    with pytest.raises(ValueError, match="no order"):
        blockline.score(nx.to_pandas_edgelist(cliques), list(LETTERS.values()))


def test_order_lays_out_a_path() -> None:
    path = list("qwertyuiop")
    graph = nx.Graph()
    graph.add_nodes_from(sorted(path))
    nx.add_path(graph, path)
    assert blockline.order(graph) in (path, path[::-1])


def test_save_writes_any_format_but_never_over_the_input(cliques: nx.Graph) -> None:
    nx.write_gml(cliques, "ring.gml")
    found = blockline.detect("ring.gml")
    found.save("nodes.csv")
    assert pd.read_csv("nodes.csv")["community"].tolist() == list(found.membership.values())
    found.save(Path("figure.svg"), set={"svg.width": 700})
    assert ElementTree.parse("figure.svg").getroot().get("width") == "700"
    with pytest.raises(ValueError, match="never overwritten"):
        found.save("ring.gml")
    blockline.score(cliques, LETTERS).save("groups.csv")
    assert pd.read_csv("groups.csv")["community"].tolist() == list("abcdef")


def test_a_notebook_gets_the_summary_and_the_figure_with_names_as_text(cliques: nx.Graph) -> None:
    page = blockline.detect(nx.relabel_nodes(cliques, lambda node: f"<b>{node}"))._repr_html_()
    assert "6 communities" in page
    assert "&lt;b&gt;" in page
    assert "<b>" not in page
    assert ElementTree.fromstring(base64.b64decode(re.findall('base64,(.*)"', page)[0])).tag.endswith("svg")


def test_a_result_survives_pickling(cliques: nx.Graph) -> None:
    found = blockline.detect(cliques)
    assert pickle.loads(pickle.dumps(found)).nodes.equals(found.nodes)
