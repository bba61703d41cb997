"""Loads and starts the two catalogues, each under gunicorn with the same workers. Linux only."""

import os
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import click

PROJECT = Path(__file__).resolve().parents[1]
PASSWORD = "benchmark"

_PYCSW_CONFIG = """
[server]
home={folder}
url=http://127.0.0.1/csw
maxrecords=1000
profiles=apiso
[manager]
transactions=false
[metadata:main]
[metadata:inspire]
enabled=false
[repository]
database=sqlite:///{folder}/records.db
table=records
"""
_PYCSW_LOAD = """
import sys
from pycsw.core import admin, config
database = f"sqlite:///{sys.argv[1]}/records.db"
admin.setup_db(database, "records", sys.argv[1])
admin.load_records(config.StaticContext(), database, "records", sys.argv[2])
"""


@dataclass(frozen=True)
class Finished:
    seconds: float
    megabytes: float  # the peak of its main process
    output: str


@dataclass(frozen=True)
class Server:
    port: int
    base: str
    csw: str
    master: int

    def megabytes(self) -> float:
        """The peak resident size of its largest worker."""
        workers = Path(f"/proc/{self.master}/task/{self.master}/children").read_text().split()
        return max(_peak(int(worker)) for worker in workers)


def timed(command: Sequence[object], variables: Mapping[str, str]) -> Finished:
    began, peak = time.perf_counter(), 0.0
    with tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen(
            list(map(str, command)), env={**os.environ, **variables}, stdout=log, stderr=log
        )
        while (
            process.poll() is None
        ):  # getrusage would report this process's size, which the child began with
            peak = max(peak, _peak(process.pid))
            time.sleep(0.02)
        seconds = time.perf_counter() - began
        log.seek(0)
        output = log.read()
    if process.returncode:
        raise click.ClickException(f"{command[:4]} failed:\n{output[-2000:]}")
    return Finished(seconds, peak, output)


def _peak(process: int) -> float:
    """Its greatest resident size so far, in megabytes."""
    lines = Path(f"/proc/{process}/status").read_text().splitlines()
    return sum(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) / 1024


@contextmanager
def _gunicorn(
    python: object, application: str, workers: int, variables: Mapping[str, str], base: str, csw: str
) -> Iterator[Server]:
    with socket.create_server(("127.0.0.1", 0), backlog=256) as listener:
        command = [str(python), "-m", "gunicorn", f"--bind=fd://{listener.fileno()}", f"--workers={workers}"]
        process = subprocess.Popen(
            [*command, "--timeout=600", application],
            env={**os.environ, **variables},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
        )
        port = listener.getsockname()[1]
    try:
        yield Server(port, base, csw, process.pid)
    finally:
        process.terminate()
        process.wait()


class Jeeves:
    def __init__(self, home: Path, workers: int, database: str = "") -> None:
        self.home, self._workers = home, workers
        self.variables = {
            "JEEVES_HOME": str(home),
            "JEEVES_DATABASE_URL": database,
            "JEEVES_ADMIN_PASSWORD": PASSWORD,
            "PYTHONPATH": str(PROJECT),
        }

    def run(self, *arguments: object) -> Finished:
        return timed([sys.executable, "-m", "jeeves", *arguments], self.variables)

    @contextmanager
    def serving(self) -> Iterator[Server]:
        base = "/geonetwork/srv/en/"
        with _gunicorn(
            sys.executable, "jeeves.wsgi:application", self._workers, self.variables, base, f"{base}csw"
        ) as server:
            yield server

    def disk(self) -> float:
        return sum(path.stat().st_size for path in self.home.rglob("*") if path.is_file()) / 1e6


class Pycsw:
    def __init__(self, folder: Path, workers: int) -> None:
        self._folder, self._workers = folder, workers
        self._python = Path(os.environ.get("PYCSW_VENV") or PROJECT / ".venv-pycsw", "bin/python")

    def load(self, records: Path) -> float:
        """The seconds that it took, now or when the kept database was made."""
        if not self._python.exists():
            raise click.ClickException("pycsw is not installed: run `make .venv-pycsw`")
        note = self._folder / "load-seconds"
        if note.exists():
            print(f"pycsw's database and load time are those kept in {self._folder}.\n")
        else:
            self._folder.mkdir(parents=True, exist_ok=True)
            (self._folder / "records.db").unlink(missing_ok=True)
            note.write_text(str(timed([self._python, "-c", _PYCSW_LOAD, self._folder, records], {}).seconds))
        return float(note.read_text())

    @contextmanager
    def serving(self) -> Iterator[Server]:
        config = self._folder / "pycsw.cfg"
        config.write_text(_PYCSW_CONFIG.format(folder=self._folder))
        variables = {"PYCSW_CONFIG": str(config), "PYTHONPATH": ""}
        with _gunicorn(
            self._python, "pycsw.wsgi:application", self._workers, variables, "/", "/csw"
        ) as server:
            yield server

    def disk(self) -> float:
        return (self._folder / "records.db").stat().st_size / 1e6
