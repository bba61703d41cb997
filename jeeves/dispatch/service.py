"""The base of every handler."""

from collections.abc import Mapping
from typing import Any, ClassVar

from jeeves.dispatch.params import Params
from jeeves.dispatch.results import Result


class Service:
    """XML in, XML out. One instance serves every thread, so keep no request's data on it."""

    # In a service that writes, the handler runs in one transaction. That holds the write lock, so a handler
    # that waits (on a peer, a password hash, a large file) turns this off and opens its own.
    atomic: ClassVar[bool] = True

    def __init__(self, settings: Mapping[str, str]) -> None:
        """`settings` are the `param` children of the config's `class` element."""
        self.settings = settings

    def run(self, request: Params, context: Any) -> Result:
        """Answer one request. `context` is a `jeeves.context.Context`."""
        raise NotImplementedError
