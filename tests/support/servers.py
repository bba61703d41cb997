"""Runs a site as its users do: on a port in this process, or as the `jeeves` command."""

import os
import re
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

from jeeves.application import create_application
from tests.support.web import serve

PROJECT = Path(__file__).resolve().parents[2]
ADMIN_PASSWORD = "correct horse"


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def wait_for(condition, seconds=60):
    """The first true value of `condition`."""
    deadline = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.03)
    return value


@contextmanager
def live(site):
    """Yields the site's base address. No scheduler runs: start a `Background` for that."""
    with serve(create_application(site)) as url:
        yield f"{url.rstrip('/')}/geonetwork"


def environment(home, database_url="", **more):
    path = os.pathsep.join(filter(None, [str(PROJECT), os.environ.get("PYTHONPATH")]))
    own = {
        "JEEVES_HOME": str(home),
        "JEEVES_DATABASE_URL": database_url,
        "JEEVES_ADMIN_PASSWORD": ADMIN_PASSWORD,
    }
    return {**os.environ, "PYTHONPATH": path, **own, **more}


def jeeves(home, *arguments, database_url="", input=None, **variables):
    """Run a command in a process of its own."""
    command = [sys.executable, "-m", "jeeves", *map(str, arguments)]
    env = environment(home, database_url, **variables)
    return subprocess.run(command, env=env, input=input, capture_output=True, text=True, check=False)


@contextmanager
def served(home, *arguments, database_url="", **variables):
    """`jeeves serve` in a process group of its own. Yields the process, with its base address as `url`."""
    log = Path(home).with_name(f"serve-{os.urandom(4).hex()}.log")
    command = [sys.executable, "-m", "jeeves", "serve", "--port", "0", "--workers", "1", *map(str, arguments)]
    with log.open("wb") as file:
        env = environment(home, database_url, **variables)
        process = subprocess.Popen(command, env=env, stdout=file, stderr=file, start_new_session=True)
    try:
        wait_for(lambda: "Serving" in log.read_text() or process.poll() is not None)
        assert process.poll() is None, log.read_text()
        process.url, process.log = re.search(r"http://\S+", log.read_text())[0], log
        yield process
    finally:
        process.terminate()
        process.wait(60)
