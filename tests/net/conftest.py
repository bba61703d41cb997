"""Scripted servers on loopback, and clients for which every name leads to loopback."""

import socketserver
import threading
from contextlib import ExitStack

import pytest
from werkzeug import Request, Response

from jeeves.net import AddressRule, Http
from tests.support.tls import Certificate
from tests.support.web import serve


@pytest.fixture
def stack():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def certificate(tmp_path):
    return Certificate(tmp_path, "own.test")


@pytest.fixture
def client(stack):
    """Makes a client whose own host is own.test."""

    def client(own=("own.test",), allowed=(), resolver=lambda host: ["127.0.0.1"], **options):
        return stack.enter_context(Http(AddressRule(own, allowed, resolver), **{"backoff": 0, **options}))

    return client


@pytest.fixture
def server(stack):
    """Starts own.test, and gives its URL and the requests seen. The last answer repeats."""

    def server(*answers, certificate=None):
        seen = []

        @Request.application
        def app(request):
            request.get_data()
            seen.append(request)
            answer = answers[min(len(seen), len(answers)) - 1]
            answer = answer(request) if callable(answer) else answer
            return Response(*answer) if isinstance(answer, tuple) else Response(answer)

        return stack.enter_context(serve(app, certificate)).replace("127.0.0.1", "own.test"), seen

    return server


@pytest.fixture
def raw(stack):
    """Starts a TCP server that calls `talk(handler)` for each connection, and gives its port."""

    def raw(talk):
        server = socketserver.ThreadingTCPServer(
            ("127.0.0.1", 0), type("Handler", (socketserver.StreamRequestHandler,), {"handle": talk})
        )
        server.daemon_threads, server.handle_error = True, lambda *_: None
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        stack.callback(server.server_close)
        stack.callback(server.shutdown)
        return server.server_address[1]

    return raw
