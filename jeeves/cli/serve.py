"""jeeves serve."""

import os
import socket
import sys
from typing import Any

import click

from jeeves.application import create_application
from jeeves.cli.console import open_site, say

_THREADS = 4


@click.command("serve")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port", default=8080, show_default=True, type=click.IntRange(0, 65535), help="0 takes a free one."
)
@click.option("--workers", type=click.IntRange(1), help="Server processes.  [default: one a core, up to 4]")
def command(host: str, port: int, workers: int | None) -> None:
    """Run the server and the harvest scheduler."""
    site = open_site()
    create_application(site)  # a broken config stops here, once, with its file and line
    site.store.close()
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=1024
        )
    except OSError as error:
        raise click.ClickException(
            f"cannot listen on {host}:{port}: {error.strerror}; try another --port"
        ) from None
    shown = "localhost" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
    say(f"Serving {site.home} at http://{shown}:{listener.getsockname()[1]}/geonetwork")
    if sys.platform == "win32":
        import waitress

        from jeeves.wsgi import application

        waitress.serve(
            application,
            sockets=[listener],
            threads=_THREADS * 2,
            max_request_body_size=site.limits.upload_size,
        )
    else:
        _gunicorn(listener, workers or min(os.cpu_count() or 1, 4))


def _gunicorn(listener: socket.socket, workers: int) -> None:
    from gunicorn.app.base import BaseApplication

    settings = {
        "bind": f"fd://{listener.detach()}",
        "workers": workers,
        "worker_class": "gthread",
        "threads": _THREADS,
        "loglevel": "warning",
        "forwarded_allow_ips": "",  # the setting server/trustedProxies decides
        "limit_request_line": 8190,
        "control_socket_disable": True,
    }

    class Server(BaseApplication):
        def load_config(self) -> None:
            for name, value in settings.items():
                if name in self.cfg.settings:
                    self.cfg.set(name, value)

        def load(self) -> Any:
            from jeeves.wsgi import application

            return application

    Server().run()
