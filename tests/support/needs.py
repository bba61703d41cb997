"""Skips a test whose outside needs are absent. With CI=true it fails instead."""

import os
import shutil
from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[3] / "shared"


def lacking(what):
    if os.environ.get("CI") == "true":
        pytest.fail(f"CI lacks {what}")
    pytest.skip(f"needs {what}")


def corpus(name=""):
    """A path in the corpus of real records, which is kept beside the checkout."""
    if not (SHARED / "corpus").is_dir():
        lacking("the corpus of real records in ../shared/corpus")
    return SHARED / "corpus" / name


def program(name, package):
    """The path of a system program."""
    return shutil.which(name, path=f"{os.environ['PATH']}:/usr/sbin") or lacking(
        f"{name} (apt-get install {package})"
    )


def pycsw_environment():
    """The virtual environment that holds pycsw."""
    folder = Path(os.environ.get("PYCSW_VENV") or Path(__file__).resolve().parents[2] / ".venv-pycsw")
    if not (folder / "bin/gunicorn").exists():
        lacking("pycsw (make .venv-pycsw)")
    return folder
