import gzip
import select
import socket
import threading
import time

import pytest

from jeeves.errors import BadServerCertificate
from jeeves.limits import Limits
from jeeves.net import AddressRefused, HttpError, Proxy, Stopped, Unreachable
from jeeves.net.logins import basic

OK = b"HTTP/1.1 200 OK\r\n"
STALLS = {"head": OK + b"X: ", "body": OK + b"Content-Length: 99999\r\n\r\n", "unsized body": OK + b"\r\n"}


def read_head(handler):
    lines = []
    while line := handler.rfile.readline().strip():
        lines.append(line.decode())
    return lines


def trickle(start, then=lambda: None):
    def talk(handler):
        read_head(handler)
        handler.wfile.write(start)
        then()
        while True:
            handler.wfile.write(b"x")
            time.sleep(0.02)

    return talk


@pytest.fixture
def proxy(raw):
    """The port of a proxy that wants a login and can tunnel to loopback, and the request lines it saw."""
    seen = []

    def talk(handler):
        line, *headers = read_head(handler)
        seen.append(line)
        if f"Proxy-Authorization: {basic('me', 'hü@sh')}" not in headers:
            handler.wfile.write(b"HTTP/1.0 407 Login\r\n\r\n")
        elif line.startswith("CONNECT"):
            with socket.create_connection(("127.0.0.1", int(line.split()[1].split(":")[1]))) as far:
                handler.wfile.write(OK + b"\r\n")
                ends = {far: handler.connection, handler.connection: far}
                while data := (ready := select.select(ends, [], [])[0][0]).recv(65536):
                    ends[ready].sendall(data)
        else:
            handler.wfile.write(OK + b"\r\nby proxy")

    return raw(talk), seen


@pytest.mark.parametrize("start", STALLS.values(), ids=STALLS)
def test_trickle_meets_the_whole_request_deadline(client, raw, start):
    with pytest.raises(Unreachable, match="remote_request_time"):
        client(limits=Limits(remote_request_time=0.2)).get(f"http://own.test:{raw(trickle(start))}")


def test_silence_meets_the_idle_deadline(client, raw):
    port = raw(lambda handler: handler.rfile.read())
    with pytest.raises(Unreachable, match="remote_idle_time"):
        client(limits=Limits(remote_idle_time=0.05)).get(f"http://own.test:{port}")


@pytest.mark.parametrize("start", STALLS.values(), ids=STALLS)
def test_stop_works_in_mid_reply(client, raw, start):
    stop = threading.Event()
    with pytest.raises(Stopped):
        client(stop=stop).get(f"http://own.test:{raw(trickle(start, stop.set))}")


@pytest.mark.timeout(30)
def test_stop_works_in_a_handshake_and_in_a_look_up(client, raw):
    stop, never = threading.Event(), threading.Event()
    port = raw(lambda handler: (handler.rfile.read(1), stop.set(), handler.rfile.read()))
    with pytest.raises(Stopped):
        client(stop=stop).get(f"https://own.test:{port}")
    stop.clear()
    with pytest.raises(Stopped):
        client(stop=stop, resolver=lambda host: (stop.set(), never.wait(40))).get(f"http://own.test:{port}")
    never.set()


def test_connection_is_kept_alive_and_still_watched(client, raw):
    connections = []

    def talk(handler):
        connections.append(handler)
        for status in (b"200 OK", b"503 Busy", b"200 OK"):
            read_head(handler)
            handler.wfile.write(b"HTTP/1.1 %s\r\nContent-Length: 1\r\n\r\nx" % status)
        trickle(STALLS["head"], stop.set)(handler)

    stop = threading.Event()
    http, url = client(stop=stop), f"http://own.test:{raw(talk)}"
    assert [http.get(url).content for _ in range(2)] == [b"x", b"x"]
    with pytest.raises(Stopped):
        http.get(url)
    assert len(connections) == 1


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        (b"", "closed connection"),
        (b"220 mail ready\r\n", "not HTTP"),
        (OK + b"Content-Length: 9\r\n\r\nx", "cut short"),
        (OK + b"Transfer-Encoding: chunked\r\n\r\n1\r\nx\r\n", "cut short"),
        (OK + b"Content-Encoding: gzip\r\n\r\nplain", "damaged"),
        (OK + b"Content-Encoding: gzip\r\n\r\n" + gzip.compress(bytes(range(256)))[:-30], "damaged"),
    ],
    ids=range(6),
)
def test_broken_reply_is_retried_and_explained(client, raw, reply, cause):
    tries = []
    port = raw(lambda handler: (tries.append(read_head(handler)), handler.wfile.write(reply)))
    with pytest.raises(Unreachable, match=f"own.test:{port}/: .*{cause}"):
        client().get(f"http://own.test:{port}")
    assert len(tries) == 3


def test_closed_port_is_explained(client):
    with socket.socket() as idle, pytest.raises(Unreachable, match="refused"):
        idle.bind(("127.0.0.1", 0))
        client().get(f"http://own.test:{idle.getsockname()[1]}")


def test_certificate_must_be_trusted_and_name_the_host(client, server, certificate, tmp_path):
    url, seen = server("", certificate=certificate)
    with pytest.raises(BadServerCertificate, match=r"self.signed"):
        client().get(url)
    with pytest.raises(BadServerCertificate, match="mismatch"):
        client(own=["other.test"], ca_file=certificate.ca_file).get(url.replace("own", "other"))
    with pytest.raises(BadServerCertificate, match=r"absent\.pem cannot be read"):
        client(ca_file=str(tmp_path / "absent.pem")).get(url)
    assert not seen


def test_https_to_a_plain_port_is_explained(client, raw):
    port = raw(lambda handler: (handler.connection.recv(9999), handler.wfile.write(OK)))
    with pytest.raises(Unreachable, match="TLS failed"):
        client().get(f"https://own.test:{port}")


def test_proxy_is_used_with_its_login_except_for_bypassed_hosts(client, server, proxy, certificate):
    (port, lines), (url, _) = proxy, server("direct")
    secure, seen = server("tunnelled", certificate=certificate)
    http = client(
        allowed=["near.test"],
        proxy=Proxy("127.0.0.1", port, "me", "hü@sh", ["near.test"]),
        ca_file=certificate.ca_file,
    )
    replies = [http.get(address).content for address in (url, secure, url.replace("own", "near"))]
    assert replies == [b"by proxy", b"tunnelled", b"direct"]
    assert "Proxy-Authorization" not in seen[0].headers
    with pytest.raises(AddressRefused):
        http.get(url.replace("own", "other"))
    assert [line.split()[:2] for line in lines] == [["GET", f"{url}/"], ["CONNECT", secure[8:]]]


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_wrong_proxy_login_is_named(client, proxy, scheme):
    with pytest.raises((HttpError, Unreachable), match="the proxy refused the login"):
        client(proxy=Proxy("127.0.0.1", proxy[0], "me", "wrong")).get(f"{scheme}://own.test/")
    assert len(proxy[1]) == 1


def test_proxies_in_the_environment_are_ignored(client, server, proxy, monkeypatch):
    monkeypatch.setenv("http_proxy", f"http://127.0.0.1:{proxy[0]}")
    assert client().get(server("direct")[0]).content == b"direct"
