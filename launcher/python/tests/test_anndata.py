import anndata
import networkx as nx
import pandas as pd
import pytest
import scipy.sparse

import blockline


@pytest.fixture
def adata(cliques: nx.Graph) -> anndata.AnnData:
    obs = pd.DataFrame({"leiden": pd.Categorical(str(cell // 8) for cell in range(48))}).rename("cell{}".format)
    return anndata.AnnData(obs=obs, obsp={"connectivities": scipy.sparse.csr_matrix(nx.to_numpy_array(cliques))})


def test_the_results_are_where_scanpy_looks_and_can_be_stored(adata: anndata.AnnData) -> None:
    adata.uns["blockline_colors"] = ["red"]
    assert blockline.tl.communities(adata, truth="leiden") is None
    blockline.tl.score(adata, "leiden")
    adata.write_h5ad("cells.h5ad")
    stored = anndata.read_h5ad("cells.h5ad")
    assert list(stored.obs["blockline"].cat.categories) == list("123456")
    assert len(stored.obs.drop_duplicates()) == 6
    assert set(stored.uns) == {"blockline", "blockline_leiden"}
    assert stored.uns["blockline"]["evidence"] == stored.uns["blockline_leiden"]["evidence"] == "strong"
    assert stored.uns["blockline_leiden"]["communities"]["size"].to_dict() == dict.fromkeys("012345", 8)


def test_other_neighbours_in_a_copy(adata: anndata.AnnData) -> None:
    adata.obsp["wide_connectivities"] = scipy.sparse.csr_matrix(nx.to_numpy_array(nx.ring_of_cliques(3, 16)))
    adata.uns["wide"] = {"connectivities_key": "wide_connectivities"}
    changed = blockline.tl.communities(adata, neighbors_key="wide", key_added="coarse", copy=True)
    assert changed.uns["coarse"]["count"] == changed.obs["coarse"].nunique() == 3
    assert "coarse" not in adata.obs


def test_detect_takes_cells_by_name_and_needs_their_neighbours(adata: anndata.AnnData) -> None:
    assert list(blockline.detect(adata).membership) == list(adata.obs_names)
    del adata.obsp["connectivities"]
    with pytest.raises(ValueError, match=r"Run scanpy\.pp\.neighbors"):
        blockline.tl.communities(adata)
