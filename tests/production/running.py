"""Runs the files of deploy/ as an administrator would, and talks to what they start."""

import os
import re
import shlex
import signal
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress
from pathlib import Path

import requests
from lxml import etree

from jeeves import dates
from jeeves.harvest.addresses import node_request
from jeeves.upkeep.check import check
from jeeves.xml import NS, E
from tests.support.records import iso
from tests.support.servers import ADMIN_PASSWORD, PROJECT, environment, wait_for
from tests.support.sources import OaiSource

PATIENCE = 180  # seconds


def deployed(name, replacements):
    """The text of a file in deploy/, with a test's own paths and ports."""
    text = (PROJECT / "deploy" / name).read_text()
    for old in replacements:
        assert old in text, f"{name} lacks {old}"
    return re.sub("|".join(map(re.escape, replacements)), lambda found: str(replacements[found[0]]), text)


def unit_command(name):
    """What a systemd unit runs."""
    text = deployed(name, {"/opt/jeeves/bin/": f"{shlex.quote(sys.executable)} -m "})
    words = shlex.split(re.search("^ExecStart=(.*)", text, re.M)[1])
    return [word.replace("/etc/jeeves", str(PROJECT / "deploy")) for word in words]


@contextmanager
def started(command, home, database_url="", **variables):
    """A process in a group of its own, whose `log()` is all that it has written."""
    log = Path(home).with_name(f"{os.urandom(4).hex()}.log")
    with log.open("wb") as file:
        env = environment(home, database_url, **variables)
        process = subprocess.Popen(command, env=env, stdout=file, stderr=file, start_new_session=True)
    process.log = lambda: log.read_text(errors="replace")
    try:
        yield process
    finally:
        kill(process)
        print(process.log()[-1500:])  # pytest shows it if the test fails


def kill(process):
    if process.poll() is None:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait(PATIENCE)


def logged(process, pattern):
    """Wait for a line of the log."""
    wait_for(lambda: re.search(pattern, process.log()) or process.poll() is not None, PATIENCE)
    found = re.search(pattern, process.log())
    assert found, f"the process ended:\n{process.log()}"
    return found


@contextmanager
def gunicorn(home, *options, database_url="", through=(), **variables):
    """The server of jeeves.service, with its address as `origin` and its base as `url`."""
    command = [*through, *unit_command("jeeves.service"), "--bind", "127.0.0.1:0", *options]
    with started(command, home, database_url, **variables) as process:
        process.origin = logged(process, r"Listening at: (\S+)")[1]
        process.url = f"{process.origin}/geonetwork"
        yield process


def worker(home, database_url=""):
    return started(unit_command("jeeves-worker.service"), home, database_url)


def children(pid):
    return [
        int(n)
        for task in Path(f"/proc/{pid}/task").iterdir()
        for n in (task / "children").read_text().split()
    ]


class Caller(requests.Session):
    """Each request has a connection of its own, so any process may get it."""

    def __init__(self, base, cookies=(), verify=True):
        super().__init__()
        self.base, self.trust_env, self.verify = base, False, verify
        self.headers["Connection"] = "close"
        self.cookies.update(dict(cookies))

    def request(self, method, url, **options):
        address = url if "://" in url[:8] else self.base + (url if url[0] == "/" else f"/srv/en/{url}")
        return super().request(method, address, **{"timeout": PATIENCE, **options})

    def call(self, service, files=None, /, **parameters):
        """The root of a reply that must be a success."""
        reply = self.post(service, parameters, files=files)
        assert reply.status_code == 200, f"{service}: {reply.status_code} {reply.text[:1000]}"
        return etree.fromstring(reply.content)

    def log_in(self):
        self.call("xml.user.login", username="admin", password=ADMIN_PASSWORD)
        return self

    def insert(self, uuid, title="Untitled", **more):
        return self.call("xml.metadata.insert", group=2, data=iso(uuid, title, **more)).findtext("id")

    def found(self, **parameters):
        return self.call("xml.search", **parameters).xpath("metadata/geonet:info/uuid/text()", namespaces=NS)


def refusal(reply):
    """The status, error id and message."""
    error = etree.fromstring(reply.content)
    return (
        reply.status_code,
        error.get("id"),
        f"{error.findtext('message')} {error.findtext('reason', '')}".strip(),
    )


class Repository(OaiSource):
    """A source whose pages after the first wait while `flowing` is clear."""

    def __init__(self, count, prefix="r", size=50):
        super().__init__(0)
        self.records = {f"{prefix}{n:04}": f"Harvested {n}" for n in range(count)}
        self.flowing, self.reached, self.size = threading.Event(), threading.Event(), size
        self.flowing.set()

    def page(self, start, keys=None):
        if start:
            self.reached.set()
            self.flowing.wait(PATIENCE)
        return keys[start : start + self.size], start + self.size if start + self.size < len(keys) else None

    @contextmanager
    def served(self):
        with super().served() as url:
            try:
                yield url
            finally:
                self.flowing.set()


def add_node(site, url, due=True):
    nodes = site.harvests.nodes
    request = node_request(nodes.type("oaipmh"), url)
    request.append(E.privileges(E.group(E.operation(name="view"), id=1)))
    node = nodes.add(request).id
    if due:
        nodes.plan(node, dates.now())
    return node


def statuses(site, node):
    query = "SELECT status FROM harvest_run WHERE node = ? ORDER BY id"
    return [row[0] for row in site.store.sql(query, (node,)).fetchall()]


def finished(site, node):
    """The statuses of the node's runs, once the last has come to an end of its own."""
    unfinished = ([], ["queued"], ["running"], ["interrupted"])
    wait_for(lambda: statuses(site, node)[-1:] not in unfinished, PATIENCE)
    return statuses(site, node)


def findings(site):
    return [finding.text for finding in check(site)]
