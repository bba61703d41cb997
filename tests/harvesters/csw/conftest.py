import pytest

from tests.support.csw_source import Source, add_node
from tests.support.web import serve


@pytest.fixture
def source():
    """Thirty records, at `source.url`."""
    source = Source(30)
    with serve(source) as url:
        source.url = f"{url}/csw"
        yield source


@pytest.fixture
def node(site, source):
    return add_node(site, source.url, options_pageSize=10)


@pytest.fixture
def run(site, source, node):
    """Runs the node, or another, with the source's log cleared first."""

    def run(id=node):
        source.asked.clear()
        return site.harvests.run(id)

    return run
