from io import BytesIO

import pytest

from jeeves.errors import BadFormat
from jeeves.xml.stream import stream


def test_children_come_whole_and_earlier_ones_are_dropped():
    parts = stream(BytesIO(b'<list n="3">' + b"<item><name>x</name></item>" * 50_000 + b"</list>"))
    root = next(parts)
    assert root.get("n") == "3"
    assert sum(part.findtext("name") == "x" for part in parts) == 50_000
    assert len(root) == 1


def test_external_entity_is_not_read(tmp_path):
    (secret := tmp_path / "secret").write_text("hidden")
    document = f'<!DOCTYPE a [<!ENTITY e SYSTEM "{secret.as_uri()}">]><a><b>&e;</b></a>'
    assert not any("hidden" in "".join(part.itertext()) for part in stream(BytesIO(document.encode())))


def test_document_that_is_cut_short_raises():
    with pytest.raises(BadFormat, match="cut short"):
        list(stream(BytesIO(b"<a><b/>")))
