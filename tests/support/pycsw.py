"""A live pycsw, which runs in a virtual environment of its own."""

import socket
import subprocess
from contextlib import contextmanager
from pathlib import Path

from tests.support import needs

_CONFIG = """
[server]
home={folder}
url={url}
mimetype=application/xml; charset=UTF-8
encoding=UTF-8
language=en-US
maxrecords={page_size}
profiles=apiso

[manager]
transactions=true
allowed_ips=127.0.0.1
csw_harvest_pagesize=10

[metadata:main]
identification_title=pycsw
identification_abstract=A peer for tests
identification_keywords=catalogue
identification_keywords_type=theme
identification_fees=None
identification_accessconstraints=None
provider_name=Tests
provider_url={url}
contact_name=Tests
contact_email=tests@example.org
contact_role=pointOfContact

[repository]
database=sqlite:///{folder}/records.db
table=records

[metadata:inspire]
enabled=false
"""
_LOAD = """
import sys
from pycsw.core import admin, config
folder = sys.argv[1]
admin.setup_db(f"sqlite:///{folder}/records.db", "records", folder)
admin.load_records(config.StaticContext(), f"sqlite:///{folder}/records.db", "records", f"{folder}/records")
"""


@contextmanager
def pycsw(folder, documents=(), page_size=1000):
    """Yields the address of a server that holds the documents, given as bytes or paths.

    It takes Transaction and Harvest from anyone, and speaks OAI-PMH at `?mode=oaipmh`.
    """
    programs, folder = needs.pycsw_environment() / "bin", Path(folder)
    (folder / "records").mkdir(parents=True)
    for number, document in enumerate(documents):
        data = document if isinstance(document, bytes) else document.read_bytes()
        (folder / f"records/{number:06}.xml").write_bytes(data)
    env = {"PYCSW_CONFIG": str(folder / "pycsw.cfg"), "HOME": str(folder)}
    loaded = subprocess.run(
        [programs / "python", "-c", _LOAD, folder], env=env, capture_output=True, check=False
    )
    assert loaded.returncode == 0, loaded.stderr.decode()
    # Requests wait on the listener until the worker is ready.
    with socket.create_server(("127.0.0.1", 0)) as listener, (folder / "log").open("wb") as log:
        url, descriptor = f"http://127.0.0.1:{listener.getsockname()[1]}/csw", listener.fileno()
        (folder / "pycsw.cfg").write_text(_CONFIG.format(folder=folder, url=url, page_size=page_size))
        command = [
            programs / "gunicorn",
            "--bind",
            f"fd://{descriptor}",
            "--timeout=120",
            "pycsw.wsgi:application",
        ]
        process = subprocess.Popen(
            command, env=env, cwd=folder, stdout=log, stderr=log, pass_fds=[descriptor]
        )
    try:
        yield url
    finally:
        process.terminate()
        process.wait(60)


def ogc_schemas():
    """The folder of OGC's XSDs that pycsw carries."""
    return next(needs.pycsw_environment().glob("lib/*/site-packages/pycsw/core/schemas/ogc"))
