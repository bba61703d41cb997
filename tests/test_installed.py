"""The product as pip installs it, away from the checkout, with the plugin that docs/plugins.md shows."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig

import pytest
import requests
from werkzeug.middleware.shared_data import SharedDataMiddleware

from tests.support.needs import program
from tests.support.records import iso
from tests.support.servers import ADMIN_PASSWORD, PROJECT, free_port, wait_for
from tests.support.web import serve

PLUGIN_PROJECT = """
[project]
name = "shelfmark"
version = "1"
{entry_point}
[tool.setuptools]
packages = ["shelfmark"]
package-data = {{ shelfmark = ["config/**/*"] }}
"""


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def copy_of_project(target):
    left_out = shutil.ignore_patterns(".*", "*.egg-info", "__pycache__", "build", "dist", "jeeves-home")
    return shutil.copytree(PROJECT, target, ignore=left_out)


def as_wheel(folder):
    """By way of the source distribution, so that both are tried."""
    source = copy_of_project(folder / "source")
    run(sys.executable, "-m", "build", "--no-isolation", "--skip-dependency-check", "-o", folder, source)
    return next(folder.glob("*.whl"))


def as_git_url(folder):
    source, git = copy_of_project(folder / "source"), program("git", "git")
    for arguments in (
        ["init"],
        ["add", "."],
        ["-c", "user.name=t", "-c", "user.email=t@example.org", "commit", "-m", "t"],
    ):
        run(git, *arguments, cwd=source)
    return f"git+{source.as_uri()}"


def documented_plugin(folder):
    page = (PROJECT / "docs/plugins.md").read_text("utf-8")
    for name, content in [
        ("shelfmark/__init__.py", ""),
        *re.findall(r"`(shelfmark/\S+)`.*:\n\n```\w+\n([^`]*)```", page),
    ]:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(content)
    entry_point = re.search(r"```toml\n([^`]*)```", page)[1]
    (folder / "pyproject.toml").write_text(PLUGIN_PROJECT.format(entry_point=entry_point))
    return folder


@pytest.mark.parametrize("package", [as_wheel, as_git_url])
def test_an_installed_copy_imports_harvests_and_serves_with_a_plugin(tmp_path, package):
    target = tmp_path / "installed"
    pip = (
        sys.executable,
        "-m",
        "pip",
        "install",
        "--no-deps",
        "--no-build-isolation",
        "--no-index",
        "--target",
        target,
    )
    run(*pip, package(tmp_path), documented_plugin(tmp_path / "plugin"))
    shutil.rmtree(tmp_path / "source")
    # -S leaves out the link that an editable install makes to the checkout.
    jeeves = (sys.executable, "-S", target / "bin/jeeves")
    path = os.pathsep.join([str(target), sysconfig.get_path("purelib"), sysconfig.get_path("platlib")])
    variables = {
        "PYTHONPATH": path,
        "JEEVES_HOME": str(tmp_path / "home"),
        "JEEVES_ADMIN_PASSWORD": ADMIN_PASSWORD,
    }
    here = {"cwd": tmp_path, "env": {**os.environ, **variables}}

    assert re.match(r"[1-9]\d* added", run(*jeeves, "import", target / "jeeves/samples", "--public", **here))
    (tmp_path / "web").mkdir()
    (tmp_path / "web/a.xml").write_bytes(iso("a", "Quagga ranges"))
    (tmp_path / "web/records.txt").write_text("a.xml 2020-01-01\nEND\n")
    with serve(SharedDataMiddleware(None, {"/": str(tmp_path / "web")})) as url:
        assert "1 added" in run(
            *jeeves, "harvest", f"{url.rstrip('/')}/records.txt", "--type", "listing", "--public", **here
        )

    port = free_port()
    with subprocess.Popen(
        [*jeeves, "serve", "--port", str(port), "--workers", "1"], stderr=subprocess.PIPE, **here
    ) as server:
        try:
            wait_for(lambda: server.stderr.readline().startswith(b"Serving") or server.poll() is not None)
            base = f"http://127.0.0.1:{port}/geonetwork/srv/en"
            assert "<count>1</count>" in requests.get(f"{base}/shelfmark.count?word=quagga", timeout=60).text
            page = requests.get(f"{base}/main.search?any=quagga", headers={"Accept": "text/html"}, timeout=60)
            assert "ranges" in page.text
            sheet = re.search(r'href="([^"]+\.css[^"]*)"', page.text)[1]
            assert requests.get(f"http://127.0.0.1:{port}{sheet}", timeout=60).ok
        finally:
            server.terminate()
