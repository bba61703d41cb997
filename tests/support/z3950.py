"""Z39.50 peers on loopback: our own server, and the client and the test server of YAZ."""

import socket
import subprocess
from contextlib import contextmanager

from services.z3950.server import Server
from tests.support import needs
from tests.support.servers import free_port, wait_for


@contextmanager
def z3950(site):
    """Yields the site's server, with the address of its database as `url`."""
    server = Server(site, "127.0.0.1", 0)
    server.url = f"z3950://127.0.0.1:{server.port}/geonetwork"
    try:
        yield server
    finally:
        server.close()


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def ztest():
    """Yields the address of yaz-ztest. A term that is a number has that many hits."""
    port = free_port()
    command = [needs.program("yaz-ztest", "yaz"), "-T", f"tcp:127.0.0.1:{port}"]
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        wait_for(lambda: is_listening(port))
        yield f"z3950://127.0.0.1:{port}/Default"
    finally:
        process.kill()  # it often outlives SIGTERM
        process.wait()


def yaz(folder, *commands):
    """What yaz-client prints."""
    script = "\n".join([*commands, "quit\n"]).encode()
    program = needs.program("yaz-client", "yaz")
    done = subprocess.run(
        [program], input=script, capture_output=True, cwd=folder, env={"HOME": str(folder)}, check=True
    )
    return done.stdout.decode(errors="replace")
