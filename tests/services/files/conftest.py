import io

import pytest
from lxml import etree

from jeeves.viewer import Operation
from tests.support.archives import attach, picture
from tests.support.records import iso, put


@pytest.fixture
def record(site):
    """Everyone may view it, and only group 2 download."""
    grants = {1: frozenset({Operation.VIEW}), 2: frozenset({Operation.DOWNLOAD, Operation.NOTIFY})}
    (made,) = put(site, iso("tides", "Tide tables"), grants=grants)
    attach(site, made, {"chart.png": picture()}, {"levels.csv": b"hour,metres\n0,1.2\n", "gauge.nc": b"CDF"})
    return made


@pytest.fixture
def post():
    """Sends a multipart form, in which a pair of a name and bytes is a file. Returns the reply's root."""

    def send(client, service, **fields):
        def part(value):
            return (io.BytesIO(value[1]), value[0]) if isinstance(value, tuple) else str(value)

        data = {name: part(value) for name, value in fields.items()}
        reply = client.post(f"/geonetwork/srv/en/{service}", data=data, content_type="multipart/form-data")
        root = etree.fromstring(reply.data)
        assert (reply.status_code == 200) == (root.tag != "error")
        return root

    return send
