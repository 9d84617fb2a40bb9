"""Runs the Python of the README and the manual. A line `expression  # gives value` must give that value."""

import re
from pathlib import Path
from typing import Any

import networkx as nx
import pytest


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_run(checkout: Path, page: str, cliques: nx.Graph) -> None:
    Path("examples").symlink_to(checkout / "examples")
    code = "\n".join(re.findall(r"(?ms)^```python\n(.*?)^```", (checkout / page).read_text(encoding="utf-8")))
    assert "blockline.detect(" in code
    names: dict[str, Any] = {"graph": cliques, "clusters_from_leiden": [node // 8 for node in cliques]}
    exec("import blockline\n" + re.sub(r"(?m)^(.+?) +# gives (.+)$", r"assert (\1) == (\2)", code), names)
