import os

import pytest
from werkzeug import Request, Response

from harvesters.waf import read_index
from jeeves.harvest.addresses import recognise
from jeeves.net import Reply
from tests.support import needs
from tests.support.apache import apache
from tests.support.records import iso
from tests.support.servers import jeeves, wait_for
from tests.support.sources import Harvesting
from tests.support.web import serve, webdav

COMPRESSING = "Options +Indexes\nIndexOptions FancyIndexing HTMLTable\nSetOutputFilter DEFLATE"


def write(path, document, age=1_600_000_000):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(document)
    os.utime(path, (age, age))


def pages(contents, asked=None, headers=lambda body: {}):
    """Serves a dict of bodies by path, which the test may change."""

    def answer(request):
        body = contents.get(request.path)
        kind = "text/html" if request.path.endswith("/") else "text/xml"
        response = (
            Response(status=404) if body is None else Response(body, mimetype=kind, headers=headers(body))
        )
        response.make_conditional(request)
        if asked is not None and request.method in ("GET", "HEAD"):
            asked.append((request.path, response.status_code if request.method == "GET" else "HEAD"))
        return response

    return serve(Request.application(answer))


def test_a_live_apache_index_is_followed(site):
    with apache(COMPRESSING, ("autoindex", "dir", "deflate")) as server:
        top = server.documents / "records"
        write(top / "a.xml", iso("a", "Soils"))
        write(top / "deep er/b ö&#%:.XML", iso("b", "Roads"))
        write(top / "notes.txt", b"no record")
        write(server.documents / "outside.xml", iso("outside"))
        node = Harvesting(site, f"{server.url}/records", "waf")
        assert node.run() == {"added": 2}
        assert node.run() == {"unchanged": 2}
        wait_for(lambda: sum(line.startswith("304") for line in server.requests()) == 2)
        write(top / "a.xml", iso("a", "Spoil"), 1_600_000_001)
        (top / "deep er/b ö&#%:.XML").unlink()
        assert node.run() == {"updated": 1, "removed": 1}
    assert node.titles() == ["Spoil"]


def test_the_command_recognises_an_index_and_ends_in_a_loop_of_links(tmp_path):
    with apache() as server:
        write(server.documents / "a.xml", iso("a"))
        (server.documents / "again").symlink_to(".")
        done = jeeves(tmp_path / "home", "harvest", server.url)
    assert (done.returncode, "1 added" in done.stdout) == (0, True), done.stderr


@pytest.mark.parametrize(
    ("sample", "folder", "files", "folders"),
    [
        ("apache", "/apache-folder/", ["record-1.xml"], ["subfolder/"]),
        ("apache-subfolder", "/apache-folder/subfolder/", ["record-2.xml"], []),
        ("iis", "/iis-folder/", ["record-1.xml"], ["subfolder/"]),
        ("nginx", "/nginx/", ["record-1.xml"], ["subfolder/"]),
        ("plain", "/waf/", ["wales1.xml", "wales2.xml"], []),
    ],
)
def test_each_servers_index_is_read(sample, folder, files, folders):
    url = f"http://127.0.0.1{folder}"
    index = read_index(Reply(url, 200, {}, needs.corpus(f"replies/waf-{sample}.html").read_bytes()))
    assert (index.files, index.folders) == (tuple(url + n for n in files), tuple(url + n for n in folders))
    assert index.generated and index.whole


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "latin-1"])
def test_links_are_resolved_as_addresses_and_stay_under_the_folder(encoding):
    hrefs = ["é.xml", "/Top/b.xml", "sub/../c.xml#x", "http://127.0.0.1/top/sub/?C=N", "../top2/x.xml", "/"]
    hrefs += ["?C=M", "%2e%2e/x.xml", "//localhost/top/x.xml", "._a.xml", "mailto:a.xml", "http://[", "./"]
    page = "".join(f"<A HREF='{href}'>link</A>" for href in hrefs)
    index = read_index(Reply("http://127.0.0.1/top/", 200, {}, page.encode(encoding)))
    assert [link.removeprefix(index.folder) for link in index.files + index.folders] == [
        "b.xml",
        "c.xml",
        "é.xml",
        "sub/",
    ]


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        (lambda body: {"ETag": f'"{hash(body)}"'}, 304),
        (lambda body: {"Last-Modified": f"Mon, 01 Jan 2024 10:00:0{int(b'Spoil' in body)} GMT"}, "HEAD"),
        (lambda body: {"Last-Modified": f"Mon, 01 Jan 2024 10:00:0{int(b'Soils' in body)} GMT"}, "HEAD"),
        (lambda body: {}, 200),
    ],
    ids=["etag", "date", "older date", "content"],
)
def test_an_edit_is_found_though_the_listing_stays_the_same(site, headers, status):
    index = '<html><h1>Index of /n/</h1><pre><a href="../">../</a>\n<a href="a.xml">a.xml</a> 7 brumaire 9</pre></html>'
    contents, asked = {"/n/": index.encode(), "/n/a.xml": iso("a", "Soils")}, []
    with pages(contents, asked, headers) as url:
        node = Harvesting(site, f"{url}/n/", "waf")
        asked.clear()
        node.run()
        assert (node.run(), asked[-1]) == ({"unchanged": 1}, ("/n/a.xml", status))
        contents["/n/a.xml"] = iso("a", "Spoil")
        assert node.run() == {"updated": 1}
    assert {path for path, _ in asked} == set(contents)


def test_a_notice_in_place_of_a_subfolders_list_removes_nothing_that_is_still_there(site):
    contents = {"/": "<a href='sub/'>", "/sub/": "<a href='a.xml'><a href='b.xml'>"}
    contents |= {"/sub/a.xml": iso("a"), "/sub/b.xml": iso("b"), "/c.xml": iso("c")}
    contents["/"] += "<a href='c.xml'>"
    with pages(contents) as url:
        node = Harvesting(site, url, "waf")
        node.run()
        contents["/sub/"] = "<html>Back soon</html>"
        del contents["/sub/b.xml"]
        assert node.run() == {"unchanged": 1, "removed": 1}
        assert sorted(node.cards()) == ["a", "c"]


def test_subfolders_can_be_left_out(site):
    with pages({"/": "<a href='a.xml'><a href='sub/'>", "/a.xml": iso("a")}) as url:
        node = Harvesting(site, url, "waf", {"options/recurse": "false"})
        assert (node.run(), node.status) == ({"added": 1}, "ok")


def test_a_webdav_folder_that_also_has_an_index_stays_webdav(site, tmp_path):
    write(tmp_path / "shelf/a.xml", iso("a"))
    with webdav(tmp_path / "shelf") as url:
        assert recognise(site, site.harvests.nodes, url).name == "webdav"
