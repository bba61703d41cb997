"""The manual shows the files that the other tests run, and the rest are checked as far as they can be."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.production.running import deployed
from tests.support import needs
from tests.support.servers import PROJECT

FILES = sorted(path.name for path in (PROJECT / "deploy").iterdir() if path.is_file())


@pytest.mark.parametrize("name", [name for name in FILES if name != "jeeves-worker.service"])
def test_the_manual_shows_the_very_file(name):
    blocks = re.findall(r"^```\w*\n(.*?)^```", (PROJECT / "docs/deployment.md").read_text(), re.M | re.S)
    assert (PROJECT / "deploy" / name).read_text() in blocks


def test_the_workers_unit_is_the_servers_with_another_command():
    server, worker = (
        set((PROJECT / "deploy" / n).read_text().splitlines())
        for n in ("jeeves.service", "jeeves-worker.service")
    )
    assert {line.partition("=")[0] for line in server ^ worker} == {"Description", "ExecStart"}


@pytest.mark.parametrize("name", ["jeeves.service", "jeeves-worker.service"])
def test_systemd_finds_no_fault_in_a_unit(tmp_path, name):
    (tmp_path / name).write_text(deployed(name, {"/opt/jeeves/bin": Path(sys.executable).parent}))
    command = [needs.program("systemd-analyze", "systemd"), "verify", tmp_path / name]
    verdict = subprocess.run(command, capture_output=True, text=True, check=False)
    assert verdict.returncode == 0 and name not in verdict.stderr, verdict.stderr
