from pathlib import Path

import networkx as nx
import pytest


@pytest.fixture
def checkout() -> Path:
    return Path(__file__).resolve().parents[3]


@pytest.fixture
def cliques() -> nx.Graph:
    """Nodes 0 to 7 are a community, 8 to 15 the next, and so on to 47."""
    return nx.ring_of_cliques(6, 8)


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
