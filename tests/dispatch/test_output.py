from concurrent.futures import ThreadPoolExecutor

import pytest
from werkzeug.test import Client

from jeeves.xml import NS, parse

ROWS = '<service name="rows"><class name=".Rows"/>{}</service>'
SEND = '<service name="send"><class name=".Send"/></service>'
STRINGS = '<gui><xml name="strings" file="xml/strings.xml"/></gui>'


def test_stylesheet_receives_gui_result_and_request(site):
    site.write("data/colours.xml", "<list><red/></list>")
    client = site.start(
        """<service name="s"><class name=".Greet"/><output sheet="copy.xsl">
        <xml name="colours" file="data/colours.xml" localized="false"/>
        <call name="loud" class=".Shout"/><call name="broken" class=".Fail"/>
        <call name="part" class=".First"/>
        </output></service>""",
        default=STRINGS,
    )
    reply = client.get("/geonetwork/srv/fr/s?name=x&password=hush")
    root = parse(reply.data)
    assert reply.content_type == "text/html; charset=UTF-8"
    assert [child.tag for child in root] == ["gui", "response", "request"]
    assert [child.tag for child in root[0]][:5] == ["strings", "colours", "loud", "part", "language"]
    expected = {
        "gui/strings/yes": "Oui",
        "gui/strings/no": "No",
        "gui/loud/greeting": "HELLO, X",
        "gui/reqService": "s",
        "gui/url": "/geonetwork",
        "gui/locUrl": "/geonetwork/loc/fr",
        "gui/locService": "/geonetwork/srv/fr",
        "response/greeting": "Hello, x",
        "request/name": "x",
        "request/password": "",
    }
    assert {path: root.findtext(path) for path in expected} == expected


def test_first_output_that_fits_is_used(site):
    for name in "abc":
        site.sheet(f"{name}.xsl", f"<{name}/>")
    client = site.start(
        """<service name="s"><output test="a" sheet="a.xsl" contentType="application/rss+xml"/>
        <output test="/response/b" sheet="b.xsl"/><output for="browser" sheet="c.xsl"/></service>"""
    )
    assert client.get("/srv/en/s?a&b").content_type == "application/rss+xml"
    assert parse(client.get("/srv/en/s?b").data).tag == "b"
    assert parse(client.get("/srv/en/s", headers={"Accept": "text/html"}).data).tag == "c"
    assert parse(client.get("/srv/en/s").data).tag == "response"
    wrapped = client.get("/srv/en/s?a", headers={"Accept": "application/soap+xml"})
    assert parse(wrapped.data).find("env:Body/a", NS) is not None


def test_stylesheet_is_compiled_once_and_shared_by_threads(site):
    client = site.start('<service name="s"><output sheet="copy.xsl"/></service>', default=STRINGS)
    (site.folder / "xsl/copy.xsl").unlink()

    def call(number):
        return parse(Client(client.application).get(f"/srv/en/s?n={number}").data).findtext("response/n")

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(call, range(100))) == [str(number) for number in range(100)]


@pytest.mark.parametrize(
    ("query", "target"),
    [
        ("", "home?id=a%2F%26b"),
        ("&next=s%3Fx%3D1", "s?x=1"),
        ("&next=//other.example", "home?id=a%2F%26b"),
        ("&next=https://other.example", "home?id=a%2F%26b"),
        ("&next=s%3F%0D%0AX:1", "home?id=a%2F%26b"),
    ],
)
def test_redirect_stays_on_this_site(site, query, target):
    client = site.start('<service name="s"><output redirect="home?id={id}"/></service>')
    reply = client.get(f"/geonetwork/srv/fr/s?id=a/%26b{query}")
    assert (reply.status_code, reply.location) == (303, f"/geonetwork/srv/fr/{target}")


@pytest.mark.parametrize("remove", ["y", "n"])
def test_file_output_sends_the_file_and_may_remove_it(site, remove):
    site.write("made.tmp", "a,b")
    client = site.start('<service name="s"><class name=".Attributes"/><output file=""/></service>')
    query = {"path": str(site.folder / "made.tmp"), "name": "list.csv", "remove": remove}
    reply = client.get("/srv/en/s", query_string=query, buffered=True)
    assert (reply.text, reply.mimetype) == ("a,b", "text/csv")
    assert reply.headers["Content-Disposition"] == "attachment; filename=list.csv"
    again = client.get("/srv/en/s", query_string=query, buffered=True)
    assert ('id="file-not-found"' in again.text) == (remove == "y")


def test_blob_output_is_decoded(site):
    client = site.start('<service name="s"><class name=".Attributes"/><output blob="no"/></service>')
    reply = client.get("/srv/en/s?text=AAEC&contentType=image/gif&contentDisposition=inline")
    assert (reply.data, reply.mimetype, reply.headers["Content-Disposition"]) == (
        b"\0\1\2",
        "image/gif",
        "inline",
    )


@pytest.mark.parametrize(
    ("name", "disposition"),
    [
        ("map.png", "inline; filename=map.png"),
        ("map.svg", "attachment; filename=map.svg"),
        ("page.html", "attachment; filename=page.html"),
        ("é.zip", "attachment; filename=e.zip; filename*=UTF-8''%C3%A9.zip"),
        ('a"\r\nb', 'attachment; filename="a\\"__b"'),
    ],
)
def test_only_plain_images_are_shown_inline(site, name, disposition):
    reply = site.start(SEND).get("/srv/en/send", query_string={"name": name, "inline": "true"})
    assert reply.headers["Content-Disposition"] == disposition


def test_download_from_disk_serves_ranges_and_says_when_it_is_gone(site):
    site.write("data.bin", "0123456789")
    client, query = site.start(SEND), {"name": "d", "path": str(site.folder / "data.bin")}

    def get(**headers):
        return client.get("/srv/en/send", query_string=query, headers=headers, buffered=True)

    assert get(Range="bytes=2-4").text == "234"
    assert get(**{"If-None-Match": get().headers["ETag"]}).status_code == 304
    beyond = get(Range="bytes=10-")
    assert (beyond.status_code, beyond.headers["Content-Range"]) == (416, "bytes */10")
    (site.folder / "data.bin").unlink()
    assert (get().status_code, parse(get().data).get("id")) == (400, "file-not-found")


@pytest.mark.parametrize("count", [0, 3, 20_000])
@pytest.mark.parametrize("accept", ["*/*", "application/soap+xml"])
def test_streamed_result_is_whole(site, count, accept):
    reply = site.start(ROWS.format("")).get(f"/srv/en/rows?count={count}", headers={"Accept": accept})
    assert ("Content-Length" in reply.headers) == (count < 20_000)
    assert parse(reply.data).xpath("//response[end]/rows/row/text()") == [str(n) for n in range(count)]


def test_streamed_result_can_be_tested_and_styled(site):
    client = site.start(ROWS.format('<output test="rows/row[2]" sheet="copy.xsl"/>'))
    assert len(parse(client.get("/srv/en/rows?count=2").data).find("response/rows")) == 2
    assert len(parse(client.get("/srv/en/rows?count=1").data).find("rows")) == 1


def test_early_fault_in_a_stream_is_an_error_document(site):
    assert site.start(ROWS.format("")).get("/srv/en/rows?broken=on").status_code == 503
