import pytest

from tests.support.records import put
from tests.support.servers import PROJECT


@pytest.fixture
def samples(site):
    """The shipped records, public, by the name of their file."""
    paths = sorted((PROJECT / "jeeves/samples").glob("*.xml"))
    return dict(zip((p.stem for p in paths), put(site, *(p.read_bytes() for p in paths)), strict=True))
