"""One small atlas, built once."""

import shutil

import pytest

import searcher

DEFINITIONS = """
# </script><img src=x onerror="document.title='owned'"> & more
property midpoint = forall i: 2 * cost(i) <= cmin(i) + cmax(i)
property never = exists i: cost(i) < cmin(i)
property both = ifs and pareto
"""
SOURCE = searcher.Source("<b>it's mine.fair", DEFINITIONS)
NOTIONS = "pareto,ifs,completion_core,flipped_mnw"


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("atlas")
    options = {"on": "general,binary,private", "agents": "2..3", "notions": NOTIONS}
    atlas = searcher.build_atlas(**options, axioms=False, define=SOURCE, jobs=1, out=folder)
    return atlas, folder


@pytest.fixture(scope="session")
def atlas(built):
    return built[0]


@pytest.fixture
def folder(built, tmp_path):
    """A copy of its folder that a test may change."""
    return shutil.copytree(built[1], tmp_path / "copy")
