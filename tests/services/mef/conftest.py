import io

import pytest
from lxml import etree


@pytest.fixture
def upload():
    """Sends bytes to mef.import, and returns the reply's root."""

    def send(client, content, name="parcel.mef", **fields):
        data = {"mefFile": (io.BytesIO(content), name), **fields}
        reply = client.post("/geonetwork/srv/en/mef.import", data=data, content_type="multipart/form-data")
        root = etree.fromstring(reply.data)
        assert (reply.status_code == 200) == (root.tag == "ok")
        return root

    return send
