"""Starts a PostgreSQL server of the tests' own, on loopback."""

import itertools
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from tests.support.needs import lacking
from tests.support.servers import free_port


class Postgres:
    def __init__(self):
        on_path = filter(None, [shutil.which("initdb")])
        found = [*on_path, *sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))]
        if not found:
            lacking("PostgreSQL (apt-get install postgresql)")
        self._programs = Path(found[-1]).resolve().parent
        self._user = "postgres" if os.geteuid() == 0 else None  # it refuses to run as root
        self._folder = Path(tempfile.mkdtemp(prefix="jeeves-postgres-"))
        if self._user:
            shutil.chown(self._folder, self._user)
        self.port, self._numbers = free_port(), itertools.count()
        self._run(
            "initdb", "-D", "data", "-U", "jeeves", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"
        )
        self.start()

    def start(self, options="-c fsync=off"):
        settings = f"-p {self.port} -h 127.0.0.1 -k {self._folder} -c max_connections=200 {options}"
        self._run("pg_ctl", "-D", "data", "-l", "log", "-o", settings, "-w", "start")

    def stop(self, mode="immediate"):
        self._run("pg_ctl", "-D", "data", "-m", mode, "-w", "stop")

    def close(self):
        self.stop()
        shutil.rmtree(self._folder)

    def new_database(self):
        """The URL of an empty database."""
        name = f"site{next(self._numbers)}"
        self.execute(f"CREATE DATABASE {name}")
        return self.url(name)

    def drop_database(self, url):
        self.execute(f"DROP DATABASE {url.rpartition('/')[2]} WITH (FORCE)")

    def url(self, name):
        return f"postgresql://jeeves@127.0.0.1:{self.port}/{name}"

    def dump(self, url):
        script = subprocess.run([self._programs / "pg_dump", "--no-owner", url], check=True, capture_output=True)
        lines = script.stdout.splitlines(keepends=True)  # older versions of psql lack these commands
        return b"".join(line for line in lines if not line.startswith((b"\\restrict", b"\\unrestrict")))

    def load(self, url, script):
        command = [self._programs / "psql", "-qXv", "ON_ERROR_STOP=1", url]
        subprocess.run(command, input=script, check=True, capture_output=True)

    def execute(self, statement):
        import psycopg

        with psycopg.connect(self.url("postgres"), autocommit=True) as connection:
            connection.execute(statement)

    def _run(self, program, *arguments):
        command = [self._programs / program, *arguments]
        subprocess.run(command, cwd=self._folder, user=self._user, check=True, capture_output=True)
