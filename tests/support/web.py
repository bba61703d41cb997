"""Real web servers on loopback."""

import threading
from contextlib import contextmanager

from werkzeug.serving import WSGIRequestHandler, make_server


class _Quiet(WSGIRequestHandler):
    disable_nagle_algorithm = True

    def log(self, *_):
        pass


@contextmanager
def serve(app, certificate=None, port=0):
    """Yields the base URL, with no slash at its end. With a `certificate` (see tls.py) it is https."""
    server = make_server("127.0.0.1", port, app, threaded=True, request_handler=_Quiet)
    if certificate:
        server.ssl_context = certificate.server_context()
        server.socket = server.ssl_context.wrap_socket(server.socket, server_side=True)
    thread = threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True)
    thread.start()
    try:
        yield f"{'https' if certificate else 'http'}://127.0.0.1:{server.port}"
    finally:
        server.shutdown()
        thread.join()


def webdav_app(folder, auth=None, username="reader", password="secret", **config):
    """wsgidav's WSGI application over a folder, for a test that wraps it to inject faults."""
    from wsgidav.wsgidav_app import WsgiDAVApp

    assert auth in (None, "basic", "digest")
    return WsgiDAVApp(
        {
            "provider_mapping": {"/": str(folder)},
            "simple_dc": {"user_mapping": {"*": {username: {"password": password}} if auth else True}},
            "http_authenticator": {
                "accept_basic": auth != "digest",
                "accept_digest": auth == "digest",
                "default_to_digest": auth == "digest",
            },
            "verbose": 0,
            "logging": {"enable": False},
            **config,
        }
    )


def webdav(folder, auth=None, username="reader", password="secret", certificate=None, **config):
    """Serves a folder, like `serve`. `auth` is None, "basic" or "digest"."""
    return serve(webdav_app(folder, auth, username, password, **config), certificate)
