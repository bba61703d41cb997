"""A live Apache on loopback."""

import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

from tests.support import needs
from tests.support.servers import free_port, wait_for

_MODULES = Path("/usr/lib/apache2/modules")
_CONFIG = """
ServerName 127.0.0.1
Listen 127.0.0.1:{port}
PidFile {folder}/pid
DefaultRuntimeDir {folder}
ErrorLog {folder}/errors
CustomLog {folder}/requests "%>s %r"
User #65534
Group #65534
DocumentRoot {folder}/documents
TypesConfig /dev/null
AddType application/xml .xml
"""


class Apache:
    """Put files under `documents`. Started by root it reads them as nobody, so they lie outside `tmp_path`."""

    def __init__(self, folder, port):
        self.folder, self.documents, self.url = folder, folder / "documents", f"http://127.0.0.1:{port}"

    def requests(self):
        """The status and request line of each request so far."""
        return (self.folder / "requests").read_text().splitlines()


def _answers(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def apache(directives="Options +Indexes +FollowSymLinks", modules=("autoindex", "dir")):
    """Yields an `Apache`. `modules` are named as in `mod_<name>.so`."""
    program, port = needs.program("apache2", "apache2"), free_port()
    with tempfile.TemporaryDirectory(prefix="apache-") as name:
        server = Apache(Path(name), port)
        server.folder.chmod(0o755)
        server.documents.mkdir()
        loaded = [
            f"LoadModule {m}_module {_MODULES}/mod_{m}.so"
            for m in ("mpm_event", "authz_core", "mime", *modules)
        ]
        config = server.folder / "apache.conf"
        config.write_text("\n".join([*loaded, _CONFIG.format(port=port, folder=name), directives, ""]))
        # It signals its whole process group when it stops.
        process = subprocess.Popen(
            [program, "-d", name, "-f", config, "-DFOREGROUND"], start_new_session=True
        )
        try:
            wait_for(lambda: process.poll() is not None or _answers(port))
            assert process.poll() is None, "Apache did not start"
            yield server
        finally:
            process.terminate()
            process.wait(60)
