import gzip
import io
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from jeeves.errors import LimitExceeded
from jeeves.limits import Limits
from jeeves.net import Account, AddressRefused, HttpError, Stopped
from jeeves.xml import E

ACCOUNT = {"account": Account("me", "hush"), "preemptive": True}


class Pauses(threading.Event):
    """A stop event that notes each pause and does not wait."""

    def __init__(self):
        super().__init__()
        self.seconds = []

    def wait(self, timeout):
        self.seconds += [round(timeout)] if timeout else []
        return False


def moved(url, status=302):
    return "", status, {"Location": url}


def test_importing_the_package_loads_no_http_library():
    code = "import sys, jeeves.net; assert not {'requests', 'urllib3', 'zeep'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_get_adds_parameters_and_headers(client, server):
    url, seen = server(("é", 200, {"ETag": '"1"'}))
    reply = client().get(f"{url}/a b/é?x=1#part", {"q": ["é&", 2]}, {"User-Agent": "mine"})
    assert (reply.status, reply.headers["etag"], reply.content) == (200, '"1"', "é".encode())
    assert reply.url == f"{url}/a%20b/%C3%A9?x=1&q=%C3%A9%26&q=2"
    assert seen[0].headers["User-Agent"] == "mine"


def test_post_sends_elements_text_and_forms(client, server):
    (url, seen), http = server(""), client()
    http.post(url, E.a("é"))
    http.post(url, "é", "text/plain")
    http.post(url, {"a": "é"})
    assert [(request.mimetype, request.data.decode()) for request in seen] == [
        ("application/xml", "<a>é</a>"),
        ("text/plain", "é"),
        ("application/x-www-form-urlencoded", "a=%C3%A9"),
    ]


def test_header_with_a_line_break_is_not_sent(client, server):
    url, seen = server("")
    with pytest.raises(AddressRefused, match="header"):
        client().get(url, headers={"If-None-Match": "a\r\nX: 1"})
    assert not seen


def test_cookies_return_to_their_own_host_only(client, server):
    url, seen = server(("", 302, {"Set-Cookie": "id=1; Path=/", "Location": "/next"}), "")
    http = client(allowed=["other.test"])
    http.get(url)
    http.get(url.replace("own", "other"))
    assert [request.cookies.get("id") for request in seen] == [None, "1", None]


@pytest.mark.parametrize("status", [301, 302, 307, 308])
def test_redirect_to_https_keeps_method_body_and_login(client, server, certificate, status):
    secure, seen = server("done", certificate=certificate)
    url, _ = server(moved(f"{secure}/csw", status))
    reply = client(ca_file=certificate.ca_file, **ACCOUNT).post(url, "<a/>", secret=True)
    assert reply.url == f"{secure}/csw"
    assert (seen[0].method, seen[0].data, seen[0].authorization.password) == ("POST", b"<a/>", "hush")


def test_see_other_becomes_a_get(client, server):
    url, seen = server(moved("/é", 303), "")
    client().post(url, "<a/>")
    assert (seen[1].method, seen[1].data, seen[1].content_type) == ("GET", b"", None)


@pytest.mark.parametrize("host", ["other", "own"])
def test_redirect_to_another_host_or_port_drops_credentials(client, server, host):
    other, seen = server("")
    url, first = server(moved(other.replace("own", host)))
    http = client(allowed=["other.test"], **ACCOUNT)
    http.get(url, headers={"Cookie": "a=1", "Authorization": "Bearer x"})
    assert first[0].authorization
    assert not {"Authorization", "Cookie"} & set(seen[0].headers.keys())
    with pytest.raises(AddressRefused, match="password is not sent on"):
        http.post(url, "<password/>", secret=True)
    assert len(seen) == 1


@pytest.mark.parametrize(
    "target", ["http://other.test:{}/", "http://127.0.0.1:{}/", "file:///a", "http://[/"]
)
def test_redirect_obeys_the_address_rule(client, raw, target):
    def talk(handler):
        seen.append(handler.rfile.readline())
        handler.wfile.write(f"HTTP/1.0 302 Found\r\nLocation: {target.format(port)}\r\n\r\n".encode())

    seen, port = [], raw(talk)
    with pytest.raises(AddressRefused):
        client().get(f"http://own.test:{port}")
    assert len(seen) == 1


def test_connection_goes_to_the_address_that_was_checked(client, server):
    url, seen = server("")
    answers = [["127.0.0.1"]]  # a second look-up would fail
    client(own=(), allowed=["127.0.0.1"], resolver=lambda host: answers.pop()).get(url)
    assert seen[0].host.startswith("own.test:")


def test_redirect_loop_ends(client, server):
    with pytest.raises(HttpError, match="more than 8 redirects"):
        client().get(server(moved("/"))[0])


def test_passing_faults_are_retried_with_growing_pauses(client, server):
    url, _ = server(("", 503), ("", 500), ("", 502), "done")
    pauses = Pauses()
    assert client(stop=pauses, attempts=4, backoff=2).get(url).content == b"done"
    assert pauses.seconds == [2, 4, 8]


def test_retry_after_is_honoured(client, server):
    pauses = Pauses()
    client(stop=pauses).get(server(("", 429, {"Retry-After": "120"}), "")[0])
    assert pauses.seconds == [120]


@pytest.mark.parametrize(
    ("status", "headers", "tries", "passing"),
    [(404, {}, 1, False), (302, {}, 1, False), (503, {}, 3, True), (503, {"Retry-After": "86400"}, 1, True)],
)
def test_failure_carries_the_reply_and_names_the_address(client, server, status, headers, tries, passing):
    url, seen = server(("why", status, headers))
    with pytest.raises(HttpError, match=rf"^{url}/\?password=\*\*\* answered HTTP {status}") as raised:
        client().get(url, {"password": "hush"})
    error = raised.value
    assert (error.status, error.passing, error.reply.content, len(seen)) == (status, passing, b"why", tries)


def test_stop_ends_a_pause(client, server):
    stop = threading.Event()
    url, seen = server(lambda request: (threading.Timer(0.1, stop.set).start(), ("", 503))[1])
    with pytest.raises(Stopped):
        client(stop=stop, backoff=299).get(url)
    assert len(seen) == 1


@pytest.mark.parametrize("pack", ["plain", "chunked", "gzip"])
def test_size_cap_counts_decoded_bytes(client, server, pack):
    def answer(request):
        body = b"x" * int(request.args["size"])
        if pack == "gzip":
            return gzip.compress(body), 200, {"Content-Encoding": "gzip"}
        return iter([body]) if pack == "chunked" else body

    (url, _), http = server(answer), client(limits=Limits(remote_reply_size=100_000))
    assert len(http.get(url, {"size": 100_000}).content) == 100_000
    with pytest.raises(LimitExceeded, match="100,000 bytes"):
        http.get(url, {"size": 100_001})


def test_download_keeps_only_a_whole_reply(client, server, tmp_path):
    cut = (lambda request: (iter([b"x" * 70_000]), 200, {"Content-Length": "99999"}),)
    url, _ = server(*cut, ("busy", 503), "whole", *cut, "whole", ("", 304), ("gone", 404))
    http, file, path = client(), io.BytesIO(), tmp_path / "a.mef"
    file.write(b"kept ")
    assert http.download(url, file).content == b""
    assert file.getvalue() == b"kept whole"
    http.download(url, path)
    assert http.download(url, path).status == 304
    with pytest.raises(HttpError):
        http.download(url, path)
    assert [found.read_bytes() for found in tmp_path.iterdir()] == [b"whole"]


def test_four_requests_at_once_for_a_host_across_clients(client, server):
    together, running, counts = threading.Barrier(4, timeout=20), [], []

    def answer(request):
        running.append(1)
        together.wait()
        threading.Event().wait(0.05)
        counts.append(len(running))
        running.pop()
        return request.args["n"]

    (url, _), clients = server(answer), [client(), client()]
    with ThreadPoolExecutor(12) as pool:
        replies = pool.map(lambda n: int(clients[n % 2].get(url, {"n": n}).content), range(12))
        assert list(replies) == list(range(12))
    assert max(counts) == 4
