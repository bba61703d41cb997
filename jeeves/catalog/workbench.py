"""A helper process of `Workshop`. It prepares what it is sent, and ends when its input does."""

import gc
import os
import pickle
import sys
from contextlib import suppress
from typing import Any

from jeeves.catalog.prepare import Prepared, Preparer
from jeeves.plugins import Registry
from jeeves.schemas import Schemas
from jeeves.xml import Stylesheets


def serve() -> None:
    output, sys.stdout = sys.stdout.buffer, sys.stderr  # a plugin may print

    def answer(message: object) -> None:
        packed = pickle.dumps(message, pickle.HIGHEST_PROTOCOL)
        output.write(len(packed).to_bytes(8) + packed)
        output.flush()

    if hasattr(os, "nice"):
        os.nice(10)  # searches come first
    schemas, resources, limits = pickle.load(sys.stdin.buffer)
    registry = Registry()
    for schema in schemas:
        registry.add(schema)
    preparer = Preparer(Schemas(registry), Stylesheets(resources), limits)
    gc.freeze()
    gc.set_threshold(20_000)
    with suppress(EOFError, BrokenPipeError, pickle.UnpicklingError):
        answer(True)
        while True:
            answer([_prepared(preparer, *job) for job in pickle.load(sys.stdin.buffer)])
    os._exit(0)  # with nobody to read it, the output cannot be flushed


def _prepared(preparer: Preparer, document: bytes, name: str, options: dict[str, Any]) -> Prepared | None:
    try:
        return preparer.prepare(document, name, **options)
    except Exception:
        return None
