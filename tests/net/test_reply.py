from datetime import UTC, datetime

import pytest

from jeeves import dates
from jeeves.errors import BadXmlResponse
from jeeves.net import Reply


def reply(content, content_type="text/xml"):
    return Reply("http://a.example/csw", 200, {"Content-Type": content_type}, content)


@pytest.mark.parametrize(
    ("content", "content_type"),
    [
        ("<a>Ž</a>".encode(), "text/html; charset=ISO-8859-1"),
        ("<a>Ž</a>".encode("utf-16"), "text/xml; charset=UTF-8"),
        ("<a>Ž</a>".encode("iso-8859-2"), 'text/xml; charset="ISO-8859-2"'),
        ("<a>Ž</a>".encode("cp1252"), "text/xml; charset=unheard-of"),
        (
            '<?xml version="1.0" encoding="ISO-8859-2"?><a>Ž</a>'.encode("iso-8859-2"),
            "text/xml; charset=cp1251",
        ),
    ],
)
def test_xml_is_read_however_it_is_labelled(content, content_type):
    assert reply(content, content_type).xml().text == "Ž"


@pytest.mark.parametrize(
    ("content", "content_type", "cause"),
    [
        (b"<!DOCTYPE html><title>Sign\n in</title><br>", "text/xml", r'an HTML page \("Sign in"\)'),
        (b'<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"/>', "text/xml", "an HTML page"),
        (b"<h1>Down</h1><hr>", "text/html", "an HTML page"),
        (b" ", "text/xml", "an empty reply"),
        (b"<a>\n<b>", "text/xml", "line 2"),
    ],
)
def test_what_came_instead_of_xml_is_named(content, content_type, cause):
    with pytest.raises(BadXmlResponse, match=f"^http://a.example/csw sent .*{cause}"):
        reply(content, content_type).xml()


@pytest.mark.parametrize(
    ("value", "seconds"),
    [
        ("2030", 2030),
        ("Tue, 01 Jan 2030 00:01:00 GMT", 60),
        ("Mon, 01 Jan 2001 00:00:00 GMT", 0),
        ("soon", 0),
    ],
)
def test_retry_after_is_seconds_or_a_date(monkeypatch, value, seconds):
    monkeypatch.setattr(dates, "now", lambda: datetime(2030, 1, 1, tzinfo=UTC))
    assert Reply("", 503, {"Retry-After": value}).retry_after == seconds
